"""Why a printed result differs from ours: a few slips are tried in turn, and each is tested by computing."""

import sys
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import product

from tailproof._cases import Case
from tailproof._exact import exact
from tailproof.algorithms._g_densities import ELL, density_of
from tailproof.algorithms._g_derivatives import taylor_series
from tailproof.algorithms._g_system import settled
from tailproof.reports._cells import against_value
from tailproof.reports._digits import brief, last_place, number, written_like
from tailproof.reports._model import CellVerdict
from tailproof.reports._papers._gray_wang_values import DIGITS, ERROR, entry, sides, signed_error
from tailproof.suites._measuring import truth_of

# Each note holds one or more of these phrases, by which the findings count the causes.
OTHER_X = "fits x ="
FROM_G4 = "fits the distance from G₄"
SHIFTED = "has its decimal point one place off"
COPIED = "repeats the entry to its left"
ONE_DIGIT = "differs from ours in one inner digit"
LAST_DIGIT = "is off in its last digit only"
ROUNDING = "is within the reach of rounding"
UNKNOWN = "differs for no cause that we could find"


def cause(column: str, case: Case, results: Mapping[str, str]) -> str:
    """`results` holds the row's printed results that we can compute, in their order."""
    if column == f"{ERROR}edgeworth":
        return _edgeworth(column, case, results[column])
    found = _misread(column, case, results) or _mistyped(column, case, results)
    return f"The print {found or _unexplained(column, case, results[column])}."


def _fits(printed: str, value: float) -> bool:
    return against_value(printed, value).verdict == CellVerdict.AGREES


def _misread(column: str, case: Case, results: Mapping[str, str]) -> str:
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
            return ", and ".join(words for _, words in reading if words)
    return ""


def _other_places(case: Case, results: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """The x whose tail is the printed true value, if it mends another entry too. A short x is preferred."""
    if not 0 < (number(results["true"]) or 0) < 1:
        return
    tail = str(Decimal(results["true"]) / sides(case))
    root = f"{float(truth_of(case._replace(function='isf', x=tail))):.6g}"
    wrong = [name for name, text in results.items() if name != "true" and not _fits(text, entry(name, case))]
    for x in (written_like(str(case.x), root), root):
        there = case._replace(x=x)
        if _fits(results["true"], entry("true", there)) and any(
            _fits(results[name], entry(name, there)) for name in wrong
        ):
            yield x, f"{OTHER_X} {x}, where the tail is the row’s printed true value"
            return


def _mistyped(column: str, case: Case, results: Mapping[str, str]) -> str:
    printed, value, names = results[column], entry(column, case), list(results)
    if column.startswith(ERROR):  # with two digits, any near miss would look like a slip
        return ""
    if column != names[0] and results[names[names.index(column) - 1]] == printed:
        return COPIED
    gap = Decimal(printed) - Decimal(value)
    ours = written_like(printed, str(value))
    if abs(gap) < 5 * last_place(printed):
        side = "high" if gap > 0 else "low"
        return f"{LAST_DIGIT}: it is {side} by {brief(float(abs(gap)))}, which suggests a coarser computation"
    if len(ours) == len(printed) and sum(a != b for a, b in zip(ours, printed, strict=True)) == 1:
        return f"{ONE_DIGIT}, like a slip in copying"
    return ""


def _unexplained(column: str, case: Case, printed: str) -> str:
    if not column.startswith(ERROR):
        return UNKNOWN
    gap = abs(float(printed) - entry(column, case, "g4"))
    reach = sys.float_info.epsilon * (_condition(case, int(column[-1])) + _condition(case, 4))
    if gap <= reach:
        effect = f"move the distance from G₄ by {brief(reach)}" if reach < 1 else "leave G₄ no correct digit"
        return f"{ROUNDING}. The system is ill-conditioned, and derivatives held in doubles can {effect}"
    nearby = (case._replace(x=float(case.x) * (1 + step / 50)) for step in range(-5, 6))
    errors = [entry(column, there) for there in nearby]
    return (
        f"{UNKNOWN}. Neither G₄ as the standard nor rounding explains it. Within 10% of this point, "
        f"our error runs from {brief(min(errors))} to {brief(max(errors))}"
    )


def _condition(case: Case, n: int) -> float:
    """The relative change of G_n for a unit relative change of each derivative, summed over them."""
    from tailproof.algorithms._precise import precise

    ar, ell = precise(DIGITS), ELL[case.family]
    given = (case.x, *case.parameters.values(), 0, 0, 0)[:4]
    density = density_of(ar, list(ELL).index(case.family), *(ar.number(exact(text, "x")) for text in given))
    series, step = taylor_series(
        ar, density.equation, density.order, density.v, (1.0, density.slope), len(ell) * (n + 1)
    )
    nudge = ar.sqrt(ar.eps)

    def nudged(place: int) -> float:
        changed = [term * (1 + nudge * (index == place)) for index, term in enumerate(series)]
        return settled(ar, changed, step / (1 + density.offset / density.v), ell, n, 0.0).value

    value = nudged(-1)
    return float(sum(abs(nudged(place) / value - 1) for place in range(1, len(series))) / nudge)


def _shortfall(column: str, case: Case, printed: str) -> float:
    """The least relative rise of our tail that gives the printed error, whose sign is not printed."""
    ours = signed_error(column, case)
    rises = [sign * float(printed) - ours for sign in (-1, 1)]
    return min(rises, key=lambda rise: (rise < 0, abs(rise)))


def _edgeworth(column: str, case: Case, printed: str) -> str:
    return (
        "The paper gives no formula, and our reading misses. The print fits our tail times "
        f"{1 + _shortfall(column, case, printed):.5f}."
    )
