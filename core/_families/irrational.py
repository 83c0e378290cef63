"""An irrational end of a support, such as π/4, with exact comparisons.

python-flint is imported late, since the algorithms read the declarations too and do not need it.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from tailproof._errors import NotCertified
from tailproof._exact import to_double

if TYPE_CHECKING:
    from flint import arb, fmpq

_MOST_BITS = 2**20


class Irrational:
    """The number offset + factor·constant, where `formula(*arguments)` is a ball around the constant.

    The formula gets the arguments as balls. Sums and rational multiples are exact, and so is the difference
    of two numbers with one constant. Should the constant be rational after all, a comparison with its very
    value is refused.
    """

    def __init__(self, formula: Callable[..., "arb"], *arguments: Fraction) -> None:
        self._constant = formula, arguments
        self._factor, self._offset = Fraction(1), Fraction(0)

    def enclose(self, bits: int) -> "arb":
        """Return a ball with this relative accuracy, however much the two terms cancel."""
        from flint import arb, ctx

        (formula, arguments), precision = self._constant, bits + 16
        while precision <= _MOST_BITS:
            with ctx.workprec(precision):
                constant = formula(*(arb(_as_fmpq(argument)) for argument in arguments))
                value = constant * _as_fmpq(self._factor) + _as_fmpq(self._offset)
            if value.is_finite() and value.rel_accuracy_bits() >= bits:
                return value
            precision *= 2
        raise NotCertified("not certified: the point cannot be told from an end of the support")

    def bounds(self, bits: int = 128) -> tuple[Fraction, Fraction]:
        """Return a binary fraction on either side, each with this relative accuracy."""
        value = self.enclose(bits)
        middle, radius = (_as_fraction(part.fmpq()) for part in (value.mid(), value.rad()))
        return middle - radius, middle + radius

    def __float__(self) -> float:
        return to_double(self.bounds()[0])

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, Irrational):
            return self._with(self._factor, self._offset + _as_fraction(other))
        if other._constant != self._constant:
            return NotImplemented
        return self._with(self._factor + other._factor, self._offset + other._offset)

    def __mul__(self, other: Any) -> Any:
        return self._with(self._factor * _as_fraction(other), self._offset * _as_fraction(other))

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Any) -> Any:
        return self * (1 / _as_fraction(other))

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __abs__(self) -> Any:
        return self if self > 0 else -self

    def __lt__(self, other: Any) -> bool:
        return self._side_of(other) < 0

    def __le__(self, other: Any) -> bool:
        return self._side_of(other) <= 0

    def __gt__(self, other: Any) -> bool:
        return self._side_of(other) > 0

    def __ge__(self, other: Any) -> bool:
        return self._side_of(other) >= 0

    def _side_of(self, other: Any) -> int:
        if other in (-math.inf, math.inf):
            return 1 if other < 0 else -1
        gap = self - other
        gap = gap.enclose(4) if isinstance(gap, Irrational) else gap
        return int(gap > 0) - int(gap < 0)

    def _with(self, factor: Fraction, offset: Fraction) -> Any:
        if not factor:
            return offset
        number = Irrational(self._constant[0], *self._constant[1])
        number._factor, number._offset = factor, offset
        return number


def rational_power(base: Any, exponent: Any, most_bits: int) -> Fraction | None:
    """Return a power of a positive rational, if it is a rational of no more than about `most_bits` bits."""
    base, exponent = _as_fmpq(base), _as_fmpq(exponent)
    if base == 1 or exponent == 0:
        return Fraction(1)
    if exponent.q > base.height_bits() or abs(exponent) * base.height_bits() > most_bits:
        return None
    top, bottom = (whole.root(int(exponent.q)) for whole in (base.p, base.q))
    if top**exponent.q != base.p or bottom**exponent.q != base.q:
        return None
    return Fraction(int(top), int(bottom)) ** int(exponent.p)


def _as_fraction(number: Any) -> Fraction:
    return Fraction(int(number.p), int(number.q)) if hasattr(number, "q") else Fraction(number)


def _as_fmpq(number: Any) -> "fmpq":
    from flint import fmpq

    return number if isinstance(number, fmpq) else fmpq(number.numerator, number.denominator)


def _pi() -> "arb":
    from flint import arb

    return arb.pi()


PI = Irrational(_pi)
