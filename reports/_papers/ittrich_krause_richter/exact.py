"""The “exact” quantiles of Ittrich, Krause and Richter, and the relative errors that are taken from them."""

import math
import sys
from collections.abc import Iterator, Mapping
from decimal import Decimal

from tailproof._cases import Case
from tailproof._papers.ittrich_krause_richter import SIMPSON_STEPS, case_at
from tailproof.reports._papers.ittrich_krause_richter.causes import (
    Printed,
    explain_cell,
    gives,
    is_damaged,
    is_slip,
    proven,
    rerun,
    simpson,
)
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import Explanation, compare_with_truth, compare_with_value
from tailproof.reports._recomputing.digits import last_place, number
from tailproof.reports._recomputing.model import Cell
from tailproof.suites import true_value

SIMPSON_ERROR = (
    f"This is the error of the paper’s method: Simpson’s rule with {SIMPSON_STEPS:,} steps has its root here."
)
NORMING_ERROR = (
    "Simpson’s rule has its root here if Γ in the norming constant comes from the six-term Lanczos series of "
    "Numerical Recipes, a book that the paper cites. The quantile’s error then grows as 1/α."
)
TENTH = "This is near the quantile for α/10."
INHERITED = "It follows from the two quantiles printed in this row, so it inherits the error of one of them."
IN_ALPHA = "This is the relative error in α, and not that in the quantile."
_TWELVE_DIGITS = "The proven cdf here is 1 − α to the 12 digits that the paper states, so it is not wrong."
_LOST_ZERO = "A zero has dropped out of the decimals. With it, the value is like the others of this k."
_BEFORE_LOST_ZERO = "It follows from the exact quantile of this row once a lost zero is put back."

# The paper states that the cdf at an exact quantile is 1 − α “at least for 12 digits”.
_STATED_ACCURACY = Decimal("1e-12")
_ROUNDING = 8 * sys.float_info.epsilon  # of a cdf near 1
# Lanczos's series for Γ with his parameter at 5, to the digits given by Press et al., "Numerical Recipes".
_LANCZOS = (76.18009173, -86.50532033, 24.01409822, -1.231739516, 0.120858003e-2, -0.536382e-5)
_LANCZOS_FACTOR = 2.50662827465


def exact_cell(row: Printed) -> Cell:
    printed, case = row["exact"], case_at("isf", row)
    cell = compare_with_truth(printed, proven(case))
    if is_damaged(row):  # what is visibly garbled was never offered as the true value
        return explain_cell(cell._replace(offered_as_true=False), row)
    excess = norming_excess(row)

    def is_root(x: str, excess: float) -> bool:
        """Test whether Simpson's cdf, raised by the share `excess`, is 1 − α within x's last digit."""
        unit = rerun("simpson_split", _at(case, "pdf", x)) * float(last_place(printed))
        gap = (1 + excess) * simpson(_at(case, "cdf", x)) - (1 - float(case.x))
        return abs(gap) <= unit + _ROUNDING

    return explain_cell(
        cell,
        row,
        Explanation(Cause.STATED_ACCURACY, _TWELVE_DIGITS, lambda: _has_stated_accuracy(cell, case)),
        Explanation(Cause.SIMPSON_ERROR, SIMPSON_ERROR, lambda: is_root(printed, 0)),
        Explanation(Cause.NORMING_CONSTANT, NORMING_ERROR, lambda: is_root(printed, excess)),
        Explanation(Cause.OTHER_INPUT, TENTH, lambda: abs(10 * _tail_ratio(case, printed) - 1) < 0.25),
        Explanation(
            Cause.MISPRINT, _LOST_ZERO, lambda: any(is_root(x, excess) for x in _with_a_zero(printed))
        ),
    )


def relerr_cell(row: Printed, column: str, ours: float) -> Cell:
    """Compare a printed relative error with that of our own approximation from the proven quantile."""
    printed, case = row[f"{column}_relerr"], case_at("isf", row)
    error = abs(ours / float(proven(case)) - 1)
    cell = compare_with_value(
        printed, f"{error:.{max(len(printed), 9)}f}" if math.isfinite(error) else "undefined"
    )
    if number(row[column]) is None or number(row["exact"]) is None:
        return explain_cell(cell, row)

    def follows_from(exact: str) -> bool:
        return gives(printed, abs(float(row[column]) / float(exact) - 1))

    def in_alpha() -> bool:
        missed = abs(_tail_ratio(case, row[column]) - 1)
        return math.isclose(float(printed), missed, rel_tol=1e-4) or is_slip(printed, missed)

    return explain_cell(
        cell,
        row,
        Explanation(Cause.INHERITED, INHERITED, lambda: follows_from(row["exact"])),
        Explanation(Cause.OTHER_STANDARD, IN_ALPHA, lambda: not is_damaged(row) and in_alpha()),
        Explanation(
            Cause.INHERITED,
            _BEFORE_LOST_ZERO,
            lambda: exact_cell(row).note == _LOST_ZERO and any(map(follows_from, _with_a_zero(row["exact"]))),
        ),
        otherwise="Neither the true quantile nor the one printed in this row gives it.",
    )


def norming_excess(row: Mapping[str, object]) -> float:
    """Return the share by which Lanczos's series raises the norming constant, a multiple of 1/Γ(z).

    Where 2z is whole, Γ(z) has a closed form, and the tables show no such error.
    """
    k, m, gamma = (float(str(row.get(name, 1))) for name in ("k", "m", "gamma"))
    z = (2 * m + k - 2) / (2 * gamma)
    if (2 * z).is_integer():
        return 0.0
    series = 1 + math.fsum(coefficient / (z + j) for j, coefficient in enumerate(_LANCZOS))
    return math.gamma(z) / (_LANCZOS_FACTOR * series * math.pow(z + 4.5, z - 0.5) * math.exp(-z - 4.5)) - 1


def _has_stated_accuracy(cell: Cell, case: Case) -> bool:
    """Test the proven tail one unit of the last digit nearer the truth, since the print is rounded or cut."""
    printed = Decimal(cell.printed)
    nearest = printed + last_place(cell.printed).copy_sign(Decimal(cell.computed) - printed)
    tail = true_value(_at(case, "sf", str(nearest)), 16)
    return abs(Decimal(str(tail)) - Decimal(case.x)) <= _STATED_ACCURACY


def _with_a_zero(printed: str) -> Iterator[str]:
    return (f"{printed[:place]}0{printed[place:]}" for place in range(printed.find(".") + 1, len(printed)))


def _tail_ratio(case: Case, x: str) -> float:
    """Return the tail at x, as the paper would compute it, divided by α."""
    return (1 - simpson(_at(case, "cdf", x))) / float(case.x)


def _at(case: Case, function: str, x: str) -> Case:
    return case._replace(function=function, x=x)
