"""What the recomputed tables of the two G-transform papers show. Every figure is read from the sheets."""

from collections import Counter
from collections.abc import Sequence
from statistics import median

from tailproof.reports._papers.gray_wang import causes
from tailproof.reports._papers.gray_wang.values import ERROR, ORDERS, QUOTED, RIVALS
from tailproof.reports._recomputing.digits import brief, distance
from tailproof.reports._recomputing.disproved import count_misses
from tailproof.reports._recomputing.model import Cell, CellVerdict, Finding, Sheet, cells_in


def central_findings(sheets: Sequence[Sheet]) -> list[Finding]:
    second, third = (brief(median(map(_relative_error, cells_in(sheets, [name])))) for name in ("g2", "g3"))
    computed = [column for column in RIVALS if column not in QUOTED]
    contests = ", ".join(f"than {label} in {_wins(sheets, column)}" for column, label in RIVALS.items())
    return [
        Finding(
            "The G-transform",
            f"Our rerun agrees with {_agreeing(cells_in(sheets, ORDERS))} readable values. The median "
            f"relative error is {second} for G₂ and {third} for G₃, which is the closer in "
            f"{_wins(sheets, 'g2')} rows.",
        ),
        Finding(
            "The other methods",
            f"Our formulas give {_agreeing(cells_in(sheets, computed))} values of Q_L2, Q_R*, B₂ and C₂. "
            f"Row by row, G₃ is closer to the truth {contests}. Q_H2 and Q₂ are taken as printed, to their "
            "few digits.",
        ),
        _true_values(sheets),
        _causes(sheets),
    ]


def noncentral_findings(sheets: Sequence[Sheet]) -> list[Finding]:
    errors = cells_in(sheets, [ERROR + column for column in ORDERS])
    third = [float(cell.computed) for cell in cells_in(sheets, [f"{ERROR}g3"])]
    series = cells_in(sheets, [f"{ERROR}edgeworth"])
    (f_sheet,) = (sheet for sheet in sheets if sheet.column(f"{ERROR}edgeworth"))
    pairs = zip(f_sheet.column(f"{ERROR}g3"), series, strict=True)
    return [
        Finding(
            "The G-transform",
            f"Our rerun agrees with {_agreeing(errors)} printed errors. The true relative error of G₃ lies "
            f"between {brief(min(third))} and {brief(max(third))}, with a median of {brief(median(third))}.",
        ),
        Finding(
            "What the errors were measured from",
            f"Of the {sum(cell.verdict == CellVerdict.DIFFERS for cell in errors)} that differ, "
            f"{sum(causes.FROM_G4 in cell.note for cell in errors)} fit once G₄ takes the place of the true "
            "tail. So the paper’s standard seems to have been the next order of the transform itself.",
        ),
        Finding(
            "The Edgeworth series",
            f"Our reading of it gives {_agreeing(series)} printed errors, and is never further from one than "
            f"{brief(max(distance(cell.printed, cell.computed) for cell in series))}. G₃ is the closer "
            f"in {sum(float(g.computed) < float(other.computed) for g, other in pairs)} of these rows.",
        ),
        _true_values(sheets),
        _causes(sheets),
    ]


def _agreeing(cells: Sequence[Cell]) -> str:
    verdicts = [cell.verdict for cell in cells if cell.verdict != CellVerdict.UNREADABLE]
    return f"{verdicts.count(CellVerdict.AGREES)} of the {len(verdicts)}"


def _relative_error(cell: Cell) -> float:
    value = cell.printed if cell.verdict == CellVerdict.QUOTED else cell.computed
    return distance(value, str(cell.truth)) / float(str(cell.truth))


def _wins(sheets: Sequence[Sheet], rival: str) -> str:
    rows = [pair for sheet in sheets for pair in zip(sheet.column("g3"), sheet.column(rival), strict=False)]
    return f"{sum(_relative_error(g) < _relative_error(other) for g, other in rows)} of {len(rows)}"


def _true_values(sheets: Sequence[Sheet]) -> Finding:
    cells = cells_in(sheets, ["true"])
    return Finding(
        "The true values",
        f"{_agreeing(cells)} readable entries are within one unit of their last digit. "
        f"{count_misses(cells).summary()}",
    )


def _causes(sheets: Sequence[Sheet]) -> Finding:
    counts = Counter(cell.cause for sheet in sheets for _, _, cell in sheet.cells() if cell.cause)
    listed = "; ".join(f"{cause.label}, {count}" for cause, count in counts.most_common())
    return Finding("Why entries differ", f"Cells of every column, by cause: {listed}.")
