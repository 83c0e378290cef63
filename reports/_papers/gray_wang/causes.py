"""Why a printed result differs from ours: a few slips are tried in turn, and each is tested by computing."""

import sys
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import product

from tailproof._cases import Case
from tailproof.algorithms import g_transform
from tailproof.reports._papers.gray_wang.values import DIGITS, ERROR, entry, sides, signed_error
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import compare_with_value
from tailproof.reports._recomputing.digits import brief, format_like, last_place, number
from tailproof.reports._recomputing.model import CellVerdict
from tailproof.suites import true_value

# Each note holds one or more of these phrases.
OTHER_X = "fits x ="
FROM_G4 = "fits the distance from G₄"
SHIFTED = "has its decimal point one place off"
COPIED = "repeats the entry to its left"
ONE_DIGIT = "differs from ours in one inner digit"
LAST_DIGIT = "is off in its last digit only"
ROUNDING = "is within the reach of rounding"
UNKNOWN = "differs for no cause that we could find"

_Found = tuple[Cause, str]  # with the words that follow "The print"


def find_cause(column: str, case: Case, results: Mapping[str, str]) -> tuple[Cause, str]:
    """Return the cause and its note. `results` holds the row's results that we can compute, in order."""
    if column == f"{ERROR}edgeworth":
        return Cause.UNKNOWN, _edgeworth(column, case, results[column])
    cause, words = (
        _try_other_readings(column, case, results)
        or _try_rounded_x(column, case, results)
        or _try_misprints(column, case, results)
        or _try_rounding_error(column, case, results[column])
    )
    return cause, f"The print {words}."


def _fits(printed: str, value: float) -> bool:
    return compare_with_value(printed, value).verdict == CellVerdict.AGREES


def _try_other_readings(column: str, case: Case, results: Mapping[str, str]) -> _Found | None:
    """Try another x, another standard for the errors and a shifted point, the fewest changes first."""
    standards = {"true": "", "g4": f"{FROM_G4}, not from the true tail"}
    places = {str(case.x): "", **dict(_other_places(case, results))}
    shifts = {1.0: "", 10.0: SHIFTED, 0.1: SHIFTED}
    readings = product(
        places.items(), list(standards.items())[: 1 + column.startswith(ERROR)], shifts.items()
    )
    for reading in sorted(readings, key=lambda changes: sum(bool(words) for _, words in changes)):
        (x, _), (standard, _), (factor, _) = reading
        if _fits(results[column], factor * entry(column, case._replace(x=x), standard)):
            if factor != 1:
                cause = Cause.MISPRINT
            elif x != case.x:
                cause = Cause.ROUNDED_INPUT if _rounds_to(x, case) else Cause.OTHER_INPUT
            else:
                cause = Cause.OTHER_STANDARD
            return cause, ", and ".join(words for _, words in reading if words)
    return None


def _rounds_to(x: str, case: Case) -> bool:
    return abs(Decimal(x) - Decimal(case.x)) <= last_place(str(case.x)) / 2


def _x_of_true_value(case: Case, results: Mapping[str, str], digits: int) -> str | None:
    if not 0 < (number(results["true"]) or 0) < 1:
        return None
    tail = str(Decimal(results["true"]) / sides(case))
    return f"{float(true_value(case._replace(function='isf', x=tail))):.{digits}g}"


def _other_places(case: Case, results: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yield the x whose tail is the printed true value, if it mends another entry too, in a short form."""
    if (root := _x_of_true_value(case, results, 6)) is None:
        return
    wrong = [name for name, text in results.items() if name != "true" and not _fits(text, entry(name, case))]
    for x in (format_like(str(case.x), root), root):
        there = case._replace(x=x)
        if _fits(results["true"], entry("true", there)) and any(
            _fits(results[name], entry(name, there)) for name in wrong
        ):
            rounding = f"which rounds to {case.x} and " if _rounds_to(x, case) else ""
            yield x, f"{OTHER_X} {x}, {rounding}where the tail is the row’s printed true value"
            return


def _try_rounded_x(column: str, case: Case, results: Mapping[str, str]) -> _Found | None:
    """Try an x that rounds to the printed one. An entry that fits only the printed x rules that out."""
    x = _x_of_true_value(case, results, 12) if column == "true" else None
    if x is None or not _rounds_to(x, case):
        return None
    fitting = (name for name, text in results.items() if _fits(text, entry(name, case)))
    if not all(_fits(results[name], entry(name, case._replace(x=x))) for name in fitting):
        return None
    words = f"{OTHER_X} {x}, which rounds to {case.x}. The row neither confirms nor rules out that x"
    return Cause.POSSIBLY_ROUNDED_INPUT, words


def _try_misprints(column: str, case: Case, results: Mapping[str, str]) -> _Found | None:
    printed, value, names = results[column], entry(column, case), list(results)
    if column.startswith(ERROR):  # with two digits, any near miss would look like a slip
        return None
    if column != names[0] and results[names[names.index(column) - 1]] == printed:
        return Cause.MISPRINT, COPIED
    gap = Decimal(printed) - Decimal(value)
    ours = format_like(printed, str(value))
    if abs(gap) < 5 * last_place(printed):
        side = "high" if gap > 0 else "low"
        size = brief(float(abs(gap)))
        return Cause.LAST_DIGIT, f"{LAST_DIGIT}: it is {side} by {size}, which suggests a coarser computation"
    if len(ours) == len(printed) and sum(a != b for a, b in zip(ours, printed, strict=True)) == 1:
        return Cause.MISPRINT, f"{ONE_DIGIT}, like a slip in copying"
    return None


def _try_rounding_error(column: str, case: Case, printed: str) -> _Found:
    if not column.startswith(ERROR):
        return Cause.UNKNOWN, UNKNOWN
    gap = abs(float(printed) - entry(column, case, "g4"))
    reach = sys.float_info.epsilon * sum(
        g_transform.condition_number(case.family, case.x, case.parameters, n=n, digits=DIGITS)
        for n in (int(column[-1]), 4)
    )
    if gap <= reach:
        effect = f"move the distance from G₄ by {brief(reach)}" if reach < 1 else "leave G₄ no correct digit"
        words = f"{ROUNDING}. The system is ill-conditioned, and derivatives held in doubles can {effect}"
        return Cause.ROUNDING, words
    nearby = (case._replace(x=float(case.x) * (1 + step / 50)) for step in range(-5, 6))
    errors = [entry(column, there) for there in nearby]
    return Cause.UNKNOWN, (
        f"{UNKNOWN}. Neither G₄ as the standard nor rounding explains it. Within 10% of this point, "
        f"our error runs from {brief(min(errors))} to {brief(max(errors))}"
    )


def _shortfall(column: str, case: Case, printed: str) -> float:
    """Return the least relative rise of our tail that gives the printed error, which has no sign."""
    ours = signed_error(column, case)
    rises = [sign * float(printed) - ours for sign in (-1, 1)]
    return min(rises, key=lambda rise: (rise < 0, abs(rise)))


def _edgeworth(column: str, case: Case, printed: str) -> str:
    return (
        "The paper gives no formula, and our reading misses. The print fits our tail times "
        f"{1 + _shortfall(column, case, printed):.5f}."
    )
