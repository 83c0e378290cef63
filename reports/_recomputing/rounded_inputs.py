"""Whether a quoted true value that misses at the printed x is right at one that its source may have used."""

from decimal import Decimal

from tailproof._cases import Case, as_doubles
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import Explanation
from tailproof.reports._recomputing.digits import distance, last_place
from tailproof.reports._recomputing.model import Cell
from tailproof.suites import true_value


def by_double_input(cell: Cell, case: Case) -> Explanation:
    return Explanation(
        Cause.DOUBLE_INPUT,
        "Rounding x to a double moves the proven value as far as the print, or past it.",
        lambda: _lies_between(cell.printed, case, as_doubles(case), last_place(cell.printed)),
    )


def by_rounded_input(cell: Cell, case: Case, leeway: float) -> Explanation:
    """Explain a miss by a rounded x, if it is within the `leeway` that the rest of the row leaves."""

    def applies() -> bool:
        x, half = Decimal(case.x), last_place(str(case.x)) / 2
        low, high = (case._replace(x=str(end)) for end in (x - half, x + half))
        return distance(cell.printed, cell.computed) <= leeway and _lies_between(cell.printed, low, high)

    return Explanation(
        Cause.POSSIBLY_ROUNDED_INPUT,
        "It is right at an x that rounds to the printed one. The row neither confirms nor rules out that x.",
        applies,
    )


def _lies_between(printed: str, first: Case, second: Case, margin: Decimal = Decimal(0)) -> bool:
    """Test whether the print is between the true values at two points, and so is true at one between."""
    low, high = sorted(Decimal(str(true_value(case))) for case in (first, second))
    return low - margin <= Decimal(printed) <= high + margin
