"""The inner loop of every series, in floating point of any width, built on integers.

A recurrence has a few rows, each a positive number. At each step every row is multiplied by the next value of
its own polynomial. From the row `first_sum` on, each then adds the new value of the row before it. There is
no division: a sum is the quotient of two rows, taken once at the end.

`advance_plainly` is the definition. compiled.py gives the same bits some forty times faster, and takes over
at a width once the plain loop has spent about as long there as compiling takes.
"""

from collections import Counter
from collections.abc import Callable
from typing import TypeAlias, cast

from flint import fmpz

# The widths that can be compiled. Each leaves one bit of its last machine word free.
COMPILED_WIDTHS = tuple(64 * words - 1 for words in (2, 3, 4, 6, 8, 12, 16))
NO_GAP = 2**60

_PLAIN_ALLOWANCE = 100_000  # in rows times steps


class Rows:
    """Row r is the number mantissas[r]·2^exponents[r], and its mantissa has exactly `width` bits.

    Its polynomial is p·2^(scales[r] − width), with 4 ≤ p < 2^width at every step. Three `differences` a row
    give p, its first difference and its second.
    """

    __slots__ = ("differences", "exponents", "first_sum", "mantissas", "scales", "width")
    differences: list[int]

    def __init__(self, width: int, first_sum: int, scales: list[int]) -> None:
        self.width, self.first_sum, self.scales = width, first_sum, scales
        self.mantissas, self.exponents = [1 << width - 1] * len(scales), [0] * len(scales)


Loop: TypeAlias = Callable[[Rows, int, int], int]

_plain_work: Counter[int] = Counter()
_loops: dict[int, Loop | None] = {}


def width_for(bits: int) -> int:
    """Round a width up to one that can be compiled, whether or not it will be, so that results never vary."""
    for width in COMPILED_WIDTHS:
        if width >= bits:
            return width
    return bits


def advance(rows: Rows, steps: int, gap: int) -> int:
    """Take some of the steps, for a few milliseconds at most, and return their number.

    It stops after any step that leaves the last row's exponent more than `gap` above the one before it. The
    differences are not updated.
    """
    width = rows.width
    if (loop := _loops.get(width)) and (taken := loop(rows, min(steps, 2**15), gap)):
        return taken
    taken = advance_plainly(rows, min(steps, 2**12, 2**21 // width + 1), gap)
    _plain_work[width] += taken * len(rows.scales)
    if _plain_work[width] > _PLAIN_ALLOWANCE and width not in _loops and width in COMPILED_WIDTHS:
        _loops[width] = _checked_loop(width)
    return taken


def advance_plainly(rows: Rows, steps: int, gap: int) -> int:
    """Take all the steps, or stop at the gap, in Python."""
    width = rows.width
    # GMP's integers have the same operators, and overtake Python's as the numbers get long.
    integer = cast(Callable[[int], int], fmpz if width > 767 else int)
    state = []
    for r, scale in enumerate(rows.scales):
        # Many polynomials have short coefficients. Dropping their final zeros gives the same bits sooner.
        value, difference, second = rows.differences[3 * r : 3 * r + 3]
        ones = value | difference | second
        zeros = (ones & -ones).bit_length() - 1
        short = integer(value >> zeros), integer(difference >> zeros), integer(second >> zeros)
        is_sum = r >= rows.first_sum
        state.append([integer(rows.mantissas[r]), rows.exponents[r], *short, width - zeros, scale, is_sum])
    taken = previous = previous_exponent = 0
    while taken < steps:
        for row in state:
            mantissa, exponent, value, difference, second, cut, scale, adds = row
            mantissa, exponent = mantissa * value >> cut, exponent + scale
            if adds:
                if exponent < previous_exponent:
                    mantissa, exponent, previous, previous_exponent = (
                        previous,
                        previous_exponent,
                        mantissa,
                        exponent,
                    )
                exponent += 1
                shift = exponent - previous_exponent
                mantissa = (mantissa >> 1) + (previous >> (shift if shift < width else width))
            shift = width - mantissa.bit_length()
            row[0] = previous = mantissa << shift
            row[1] = previous_exponent = exponent - shift
            row[2], row[3] = value + difference, difference + second
        taken += 1
        if previous_exponent - state[-2][1] > gap:
            break
    rows.mantissas, rows.exponents = [int(row[0]) for row in state], [row[1] for row in state]
    return taken


def _checked_loop(width: int) -> Loop | None:
    """Compile the loop, unless this machine forbids that or the result differs from the definition."""
    try:
        from tailproof.reference._numerics.compiled import compile_loop

        loop = compile_loop(width)
    except (ImportError, OSError, RuntimeError):
        return None
    top = 1 << width

    def outcome(run: Loop, scales: list[int]) -> object:
        rows = Rows(width, 1, scales)
        rows.differences = [term for p in (3, 5, 7) for term in (top // p, -top // 997, top // 30_011)]
        return run(rows, 100, NO_GAP), rows.mantissas, rows.exponents

    samples = [0, 1, 2], [0, 12, 23], [0, -70, -width // 2]
    return loop if all(outcome(loop, s) == outcome(advance_plainly, s) for s in samples) else None
