"""What the six recomputed tables of Benton and Krishnamoorthy show. Every figure is read from the sheets."""

from collections.abc import Sequence

from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.reports._papers.benton_krishnamoorthy.timing import CALLS
from tailproof.reports._papers.benton_krishnamoorthy.values import COLUMNS, TOLERANCE
from tailproof.reports._recomputing.digits import brief, distance, last_place, number, units_apart
from tailproof.reports._recomputing.disproved import count_misses
from tailproof.reports._recomputing.model import Cell, CellVerdict, Finding, Sheet, cells_in
from tailproof.suites import true_value

_OUTWARD, _UPWARD = zip(*COLUMNS.values(), strict=True)


def findings(sheets: Sequence[Sheet]) -> list[Finding]:
    values, timings = sheets[:3], sheets[3:]
    return [
        Finding("Method 2, Algorithms 7.1 to 7.3", _method2(cells_in(values, _OUTWARD))),
        Finding("Method 1, the AS algorithms", _method1(cells_in(values, _UPWARD))),
        Finding("Which method is right", _rejections(timings)),
        Finding("Speed", _speed(timings)),
        Finding("The interval column of Table 3", _intervals(cells_in(values, ["interval"]))),
        Finding("Small probabilities", _far_tail()),
    ]


def _agreeing(cells: Sequence[Cell]) -> str:
    return f"{sum(cell.verdict == CellVerdict.AGREES for cell in cells)} of the {len(cells)}"


def _by_rule(cells: Sequence[Cell]) -> int:
    return sum(cell.verdict == CellVerdict.AGREES and cell.cause is not None for cell in cells)


def _error(cell: Cell) -> float:
    return distance(cell.printed, str(cell.truth))


def _method2(cells: Sequence[Cell]) -> str:
    return (
        f"Our rerun agrees with {_agreeing(cells)} printed values, {_by_rule(cells)} of them only by the "
        "paper’s error tolerance. The print is always within "
        f"{brief(max(map(_error, cells)))} of the truth. In "
        f"{sum(_error(cell) > last_place(cell.printed) for cell in cells)} the last printed digits are not "
        f"right, and {sum(_error(cell) > TOLERANCE for cell in cells)} miss by more than the tolerance of "
        f"{TOLERANCE:g}, which does not cover rounding."
    )


def _method1(cells: Sequence[Cell]) -> str:
    zeros = [cell for cell in cells if cell.printed == "0"]
    lost = [float(cell.truth) for cell in zeros if cell.truth is not None]
    overflows = [cell for cell in cells if cell.printed == "overflow"]
    return (
        f"Today’s arithmetic gives {_agreeing(zeros)} printed zeros, where the truth lies between "
        f"{min(lost):.2f} and {max(lost):.2f}, and {_agreeing(overflows)} overflows. It also gives "
        f"{_agreeing([cell for cell in cells if number(cell.printed)])} other values, "
        f"{_by_rule(cells)} of them only by the tolerance. "
        "Short of underflow, a subnormal first weight loses digits without warning."
    )


def _rejections(sheets: Sequence[Sheet]) -> str:
    judged, upward, outward = (
        sum(count for sheet in sheets for row in sheet.rows if isinstance(count := row[column], int))
        for column in ("judged", "rejected_method1", "rejected_method2")
    )
    counts = [cell for cell in cells_in(sheets, ["k1", "k2"]) if cell.verdict != CellVerdict.UNREADABLE]
    return (
        f"Tables 4 to 6 count disagreements, and our rerun matches {_agreeing(counts)} counts. The proof "
        f"says which side is at fault: of {judged:,} calls judged, out of "
        f"{CALLS * sum(len(sheet.rows) for sheet in sheets):,}, it rejects {upward:,} results of Method 1 "
        f"and {outward:,} of Method 2."
    )


def _speed(sheets: Sequence[Sheet]) -> str:
    outward, upward = (
        cells_in(sheets, [f"seconds_{name}" for name in names]) for names in (_OUTWARD, _UPWARD)
    )
    pairs = [pair for pair in zip(outward, upward, strict=True) if pair[1].verdict == CellVerdict.TIMING]
    here = sum(float(new.computed) < float(old.computed) for new, old in pairs)
    then = sum(float(new.printed) < float(old.printed) for new, old in pairs)
    micro = sorted(float(new.computed) / CALLS * 1e6 for new in outward)
    return (
        f"Method 2 is the faster in {here} of {len(pairs)} timed rows here, and in {then} in the paper. "
        f"A call takes from {micro[0]:.2f} to {micro[-1]:.0f} µs on this machine."
    )


def _intervals(cells: Sequence[Cell]) -> str:
    worst = max(units_apart(cell.printed, cell.computed) for cell in cells)
    return (
        f"Of the values quoted from Wang and Kennedy’s interval computation, {_agreeing(cells)} are within "
        f"one unit of their last digit. The furthest is {worst:.1f} units from the proven value. "
        f"{count_misses(cells).summary()}"
    )


def _far_tail() -> str:
    case = Case("ncx2", "cdf", 200.0, {"df": 4.0, "nc": 1000.0})
    value = float(registered()["method2"].run(*case).values)
    return (
        "The stopping rules bound the absolute error only, so a far tail can have no correct digit. For the "
        f"noncentral χ² at x=200, n=4, λ=1000, Algorithm 7.3 gives {brief(value)}, and the truth is "
        f"{brief(float(true_value(case)))}."
    )
