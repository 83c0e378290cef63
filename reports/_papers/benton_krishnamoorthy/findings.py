"""What the six recomputed tables of Benton and Krishnamoorthy show. Every figure is read from the sheets."""

from collections.abc import Sequence

from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.reports._papers.benton_krishnamoorthy.values import COLUMNS, TOLERANCE
from tailproof.reports._recomputing.digits import brief, distance, units_apart
from tailproof.reports._recomputing.model import Cell, CellVerdict, Finding, Sheet, cells_in
from tailproof.suites import true_value

_OUTWARD, _UPWARD = zip(*COLUMNS.values(), strict=True)


def findings(sheets: Sequence[Sheet]) -> list[Finding]:
    values, timings = sheets[:3], sheets[3:]
    return [
        Finding(
            "Method 1 fails at a large noncentrality, as the paper says.", _method1(cells_in(values, _UPWARD))
        ),
        Finding("Where the methods disagree in Tables 4 to 6, Method 2 is right.", _rejections(timings)),
        Finding("Method 2’s last printed digits are seldom right.", _method2(cells_in(values, _OUTWARD))),
        Finding("A small probability can have no correct digit.", _far_tail()),
        Finding("Neither method is always the faster.", _speed(timings)),
        Finding(
            "The quoted intervals are off in their last digit at most.",
            _intervals(cells_in(values, ["interval"])),
        ),
    ]


def _method2(cells: Sequence[Cell]) -> str:
    worst = max(distance(cell.printed, str(cell.truth)) for cell in cells)
    return (
        f"The values are printed to more digits than the tolerance of {TOLERANCE:g} secures, and that does "
        f"not cover rounding. All are within {brief(worst)} of the truth."
    )


def _method1(cells: Sequence[Cell]) -> str:
    lost = [float(cell.truth) for cell in cells if cell.printed == "0" and cell.truth is not None]
    return (
        f"Its first weight underflows, and it gives 0 where the truth lies between {min(lost):.2f} and "
        f"{max(lost):.2f}. Short of that, a subnormal weight loses digits without warning."
    )


def _rejections(sheets: Sequence[Sheet]) -> str:
    judged, upward, outward = (
        sum(count for sheet in sheets for row in sheet.rows if isinstance(count := row[column], int))
        for column in ("judged", "rejected_method1", "rejected_method2")
    )
    return (
        f"Those tables only count the disagreements. Of {judged:,} of their calls, the proof rejects "
        f"{upward:,} results of Method 1 and {outward or 'none'} of Method 2."
    )


def _speed(sheets: Sequence[Sheet]) -> str:
    outward, upward = (
        cells_in(sheets, [f"seconds_{name}" for name in names]) for names in (_OUTWARD, _UPWARD)
    )
    pairs = [pair for pair in zip(outward, upward, strict=True) if pair[1].verdict == CellVerdict.TIMING]
    here = sum(float(new.computed) < float(old.computed) for new, old in pairs)
    then = sum(float(new.printed) < float(old.printed) for new, old in pairs)
    return f"Method 2 is the faster in {here} of {len(pairs)} timed rows here, and in {then} in the paper."


def _intervals(cells: Sequence[Cell]) -> str:
    worst = max(units_apart(cell.printed, cell.computed) for cell in cells)
    return (
        f"The furthest of Wang and Kennedy’s values in Table 3 is {worst:.1f} units of that digit from the "
        "proven one. A rounded x can account for it."
    )


def _far_tail() -> str:
    case = Case("ncx2", "cdf", 200.0, {"df": 4.0, "nc": 1000.0})
    value = float(registered()["method2"].run(*case).values)
    return (
        "The stopping rules bound the absolute error only. For the noncentral χ² at x=200, n=4, λ=1000, "
        f"Algorithm 7.3 gives {brief(value)}, and the truth is {brief(float(true_value(case)))}."
    )
