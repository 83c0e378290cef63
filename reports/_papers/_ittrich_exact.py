"""The “exact” quantiles of Ittrich, Krause and Richter, and the relative errors that are taken from them."""

import math
import statistics
import sys
from functools import cache

from tailproof._cases import Case
from tailproof.algorithms._methods.simpson import PAPER_STEPS
from tailproof.reports._cells import against_truth, against_value
from tailproof.reports._digits import last_place, number
from tailproof.reports._model import Cell
from tailproof.reports._papers._ittrich_causes import (
    Printed,
    explained,
    gives,
    is_damaged,
    is_slip,
    proven,
    rerun,
    simpson,
)
from tailproof.suites._data import printed_rows
from tailproof.suites._sets.ittrich_krause_richter import NAME, case_at

SIMPSON_ERROR = (
    f"This is the error of the paper’s method: Simpson’s rule with {PAPER_STEPS:,} steps has its root here."
)
NORMING_ERROR = (
    "Simpson’s rule has its root here if the norming constant is slightly too large, by a share that is the "
    "same, within 1%, in every row with this k. The quantile’s error then grows as 1/α."
)
TENTH = "This is near the quantile for α/10."
INHERITED = "It follows from the two quantiles printed in this row, so it inherits the error of one of them."
IN_ALPHA = "This is the relative error in α, and not that in the quantile."
_TWELVE_DIGITS = "The cdf here is 1 − α to the 12 digits that the paper claims, but the quantile needs more."
_LOST_ZERO = "A zero has dropped out of the decimals. With it, the value is like the others of this k."

_GROSS = 1e-9  # an excess beyond it is some other fault
_ROUNDING = 8 * sys.float_info.epsilon  # of a cdf near 1


def exact_cell(row: Printed) -> Cell:
    printed, case = row["exact"], case_at("isf", row)

    def is_root(x: str, excess: float) -> bool:
        """Within the last printed digit, and a hundredth of the excess."""
        unit = rerun("simpson_split", _at(case, "pdf", x)) * float(last_place(printed))
        return abs(_norming_excess(row, x) - excess) <= unit + _ROUNDING + abs(excess) / 100

    def usual() -> float:
        return 0.0 if case.family == "ncx2" else usual_excess(row["k"], row["gamma"])

    longer = (f"{printed[:place]}0{printed[place:]}" for place in range(printed.find(".") + 1, len(printed)))
    causes = (
        (SIMPSON_ERROR, lambda: is_root(printed, 0)),
        (_TWELVE_DIGITS, lambda: abs(_norming_excess(row, printed)) < 1e-12),
        (NORMING_ERROR, lambda: is_root(printed, usual())),
        (TENTH, lambda: abs(10 * _tail_ratio(case, printed) - 1) < 0.25),
        (_LOST_ZERO, lambda: any(is_root(x, usual()) for x in longer)),
    )
    cell = against_truth(printed, proven(case))
    # What is visibly garbled was never offered as the true value.
    return (
        explained(cell._replace(disproved=False), row) if is_damaged(row) else explained(cell, row, *causes)
    )


def relerr_cell(row: Printed, column: str, ours: float, slack: float = 0) -> Cell:
    """Ours is the distance of our own approximation from the proven quantile."""
    printed, case = row[f"{column}_relerr"], case_at("isf", row)
    error = abs(ours / float(proven(case)) - 1)
    cell = against_value(
        printed, f"{error:.{max(len(printed), 9)}f}" if math.isfinite(error) else "undefined", slack=slack
    )
    if number(row[column]) is None or number(row["exact"]) is None:
        return explained(cell, row)
    own = abs(float(row[column]) / float(row["exact"]) - 1)

    def in_alpha() -> bool:
        missed = abs(_tail_ratio(case, row[column]) - 1)
        return math.isclose(float(printed), missed, rel_tol=1e-4) or is_slip(printed, missed)

    return explained(
        cell,
        row,
        (INHERITED, lambda: gives(printed, own)),
        (IN_ALPHA, lambda: not is_damaged(row) and in_alpha()),
        otherwise="Neither the true quantile nor the one printed in this row gives it.",
    )


@cache
def usual_excess(k: str, gamma: str) -> float:
    """The median excess of the norming constant over the undamaged rows of one Kotz law."""
    rows = (row for table in (11, 12) for row in printed_rows(f"{NAME}-table-{table}"))
    found = [
        _norming_excess(row, row["exact"])
        for row in rows
        if (row["k"], row["gamma"], row["damaged"]) == (k, gamma, "0")
    ]
    return statistics.median([excess for excess in found if abs(excess) < _GROSS] or [0.0])


def _norming_excess(row: Printed, x: str) -> float:
    """By what share Simpson's cdf must be raised for x to be its root."""
    return (1 - float(row["alpha"])) / simpson(_at(case_at("isf", row), "cdf", x)) - 1


def _tail_ratio(case: Case, x: str) -> float:
    """The tail at x, as the paper would compute it, over α."""
    return (1 - simpson(_at(case, "cdf", x))) / float(case.x)


def _at(case: Case, function: str, x: str) -> Case:
    return case._replace(function=function, x=x)
