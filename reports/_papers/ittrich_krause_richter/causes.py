"""What the tables of Ittrich, Krause and Richter share: the reruns, and the search for why a cell differs."""

from collections.abc import Mapping
from functools import lru_cache

from tailproof._cases import Case, as_doubles
from tailproof._papers.ittrich_krause_richter import SIMPSON_STEPS
from tailproof.algorithms import registered
from tailproof.reference import Certified
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import Explanation, compare_with_value, explain
from tailproof.reports._recomputing.digits import format_like, last_place, number
from tailproof.reports._recomputing.model import Cell, CellVerdict
from tailproof.suites import true_value

Printed = Mapping[str, str]

DAMAGED = "The text of this row is visibly garbled."
SLIP = "One digit is not ours, or two have changed places, as in a slip of printing or reading."


def proven(case: Case) -> Certified:
    """Return the true value to 20 digits, or to 14 for a Kotz quantile, which is slow and printed with 11."""
    return true_value(case, 14 if (case.family, case.function) == ("ncx2_kotz", "isf") else 20)


def rerun(name: str, case: Case, **options: float) -> float:
    return float(registered()[name].prepare_cases([as_doubles(case)], **options)().values[0])


def simpson(case: Case) -> float:
    """Run the paper's own rule. The value is cached, since several tables ask for the same one."""
    return _simpson(*case[:3], tuple(case.parameters.items()))


@lru_cache(maxsize=1024)
def _simpson(family: str, function: str, x: str, parameters: tuple[tuple[str, str], ...]) -> float:
    return rerun("simpson", Case(family, function, x, dict(parameters)), steps=SIMPSON_STEPS)


def is_damaged(row: Mapping[str, object]) -> bool:
    return row.get("damaged") == "1"


def gives(printed: str, value: float) -> bool:
    return compare_with_value(printed, value).verdict == CellVerdict.AGREES


def explain_cell(cell: Cell, row: Printed, *candidates: Explanation, otherwise: str = "") -> Cell:
    """Try the given causes, and then those that any cell of this paper can have."""
    return explain(
        cell,
        *candidates,
        Explanation(Cause.GARBLED, DAMAGED, lambda: is_damaged(row)),
        Explanation(Cause.MISPRINT, SLIP, lambda: is_slip(cell.printed, cell.computed)),
        otherwise=otherwise,
    )


def is_slip(printed: str, value: float | str) -> bool:
    """Test for one wrong digit or two swapped ones. A wrong last digit is no slip, but any small error."""
    exact = number(str(value))
    if exact is None:
        return False
    for shift in (0, -last_place(printed) / 2):  # rounded, or cut off
        ours = format_like(printed, str(exact + shift))
        places = [place for place, pair in enumerate(zip(printed, ours, strict=False)) if pair[0] != pair[1]]
        if len(ours) != len(printed) or not places or places[0] == len(ours) - 1:
            continue
        first = places[0]
        if len(places) == 1 or (places == [first, first + 1] and sorted(ours) == sorted(printed)):
            return True
    return False
