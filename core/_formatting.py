"""Cases and figures as text."""

import shlex
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from tailproof._cases import Case, inputs_of, parameter_text, with_inputs


def call_text(case: Case) -> str:
    """As in nct.cdf(1.5, df=3.0, nc=2.0)."""
    arguments = (case.x, *(f"{name}={value}" for name, value in case.parameters.items()))
    return f"{case.family}.{case.function}({', '.join(map(str, arguments))})"


def truth_command(case: Case) -> str:
    """Text means the exact decimal to `tailproof value`, so a double that is not short needs --doubles."""
    inputs = inputs_of(case)
    numbers = inputs.values()
    inexact = any(
        isinstance(number, float) and Decimal(repr(number)) != Decimal(number) for number in numbers
    )
    # --doubles would round a text too, so beside one a double goes in hexadecimal.
    in_hex = inexact and any(isinstance(number, str) for number in numbers)
    texts = {name: n if isinstance(n, str) else n.hex() if in_hex else repr(n) for name, n in inputs.items()}
    _, _, x, given = with_inputs(case, texts)
    assignments = (f"{name}={parameter_text(value)}" for name, value in given.items())
    flags = ["--doubles"] * (inexact and not in_hex)
    return shlex.join(("tailproof", "value", case.family, case.function, str(x), *assignments, *flags))


def counts_text(counts: Mapping[Any, int], order: Iterable[str]) -> str:
    """As in "1,200 ok, 3 wrong"."""
    return ", ".join(f"{counts[name]:,} {name}" for name in order if counts.get(name)) or "no rows"


def size_text(value: float | None) -> str:
    """Two or three digits: 0.42, 17, 350, 1.2e5."""
    if value is None or value != value:
        return ""
    if value >= 999.5 and value != float("inf"):
        return f"{Decimal(value):.1e}".replace("e+", "e")
    return f"{value:.0f}" if value >= 9.95 else f"{value:.2g}" if value >= 0.01 else "0"


def time_text(seconds: float | None) -> str:
    if seconds is None or seconds != seconds:
        return ""
    return f"{size_text(seconds * 1e6)} µs" if seconds < 999.5e-6 else f"{size_text(seconds * 1e3)} ms"


def aligned(rows: Sequence[Sequence[str]], left: int) -> Iterator[str]:
    """Yield lines in which the first `left` columns are flush left, and the others flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        pairs = enumerate(zip(row, widths, strict=True))
        yield "  ".join(
            cell.ljust(width) if at < left else cell.rjust(width) for at, (cell, width) in pairs
        ).rstrip()
