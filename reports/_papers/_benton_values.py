"""Tables 1 to 3 of Benton and Krishnamoorthy: single values of Method 2 and of the AS algorithms."""

import math
import sys
from collections.abc import Mapping

from tailproof._cases import Case, as_doubles
from tailproof.algorithms import registered
from tailproof.algorithms._claims import Point
from tailproof.algorithms._methods._mixture_claims import rounding_allowance
from tailproof.reference import Certified
from tailproof.reports._cells import against_truth, against_value
from tailproof.reports._digits import brief, distance, number
from tailproof.reports._model import Cell, CellVerdict, Entry, Row
from tailproof.suites._measuring import truth_of
from tailproof.suites._sets.benton_krishnamoorthy import case_at

# The columns of Method 2 and of Method 1.
COLUMNS = {"r2": ("alg_7_1", "as_260"), "nct": ("alg_7_2", "as_243"), "ncx2": ("alg_7_3", "as_275")}


def values_row(family: str, row: Row) -> Mapping[str, Entry]:
    case = case_at(family, row.printed)
    truth, (outward, upward) = truth_of(case), COLUMNS[family]
    point = Point(family, "cdf", float(case.x), {name: float(text) for name, text in case.parameters.items()})
    method1 = _rerun("method1", point, row.printed[upward], truth)
    entries: dict[str, Entry] = {
        "truth": truth,
        outward: _rerun("method2", point, row.printed[outward], truth),
        upward: method1._replace(note=_failure_of_method1(point, method1)),
    }
    if "interval" in row.printed:
        entries["interval"] = _interval(case, row.printed["interval"], truth)
    return entries


def _rerun(name: str, point: Point, printed: str, truth: Certified) -> Cell:
    algorithm = registered()[name]
    results = algorithm.run(*point)
    slack = algorithm.settings()["tolerance"] + rounding_allowance(point, int(results.iterations))
    return against_value(printed, float(results.values), truth, slack)


def _interval(case: Case, printed: str, truth: Certified) -> Cell:
    cell = against_truth(printed, truth)
    if cell.verdict == CellVerdict.DIFFERS:
        at_doubles = against_truth(printed, truth_of(as_doubles(case)))
        explained = "explains" if at_doubles.verdict == CellVerdict.AGREES else "does not explain"
        return cell._replace(note=f"{cell.note} Rounding x to a double {explained} it.")
    return cell


def _failure_of_method1(point: Point, cell: Cell) -> str:
    """Name the quantity that left the range of normal doubles, if one did."""
    given = point.parameters
    if point.family == "ncx2":
        decades = given["df"] / 2 * math.log10(point.x / 2)
        if number(cell.computed) is not None:
            return ""
        return f"The factor (x/2)^(n/2) is about 1e{decades:.0f}, and the largest double is 1.8e308."
    if point.family == "r2":
        log_weight = (given["n"] - 1) / 2 * math.log1p(-given["rho2"])
    else:
        log_weight = -(given["nc"] ** 2) / 2 - math.log(2)
    weight, least = math.exp(log_weight), math.ulp(0.0)
    if weight >= sys.float_info.min:
        return ""
    if weight == 0:
        decades = log_weight / math.log(10)
        return f"The first weight is about 1e{decades:.0f}. It underflows to 0, and so does the sum."
    note = (
        f"The first weight, {brief(weight)}, is subnormal. Gradual underflow keeps it, but only to a "
        f"relative {brief(least / weight)}, and the sum inherits that error."
    )
    if cell.verdict == CellVerdict.DIFFERS:
        gap = distance(cell.printed, cell.computed) / float(cell.computed)
        if gap <= 2 * least / weight:
            note += f" The two lines differ by a relative {brief(gap)}, which one such rounding accounts for."
    return note
