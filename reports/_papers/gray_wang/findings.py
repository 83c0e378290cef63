"""What the recomputed tables of the two G-transform papers show. Every figure is read from the sheets."""

from collections.abc import Sequence
from statistics import fmean, median

from tailproof.reports._papers.gray_wang import causes
from tailproof.reports._papers.gray_wang.values import ERROR, ORDERS, RIVALS
from tailproof.reports._recomputing.digits import brief, distance
from tailproof.reports._recomputing.disproved import count_misses
from tailproof.reports._recomputing.model import Cell, CellVerdict, Finding, Sheet, cells_in


def central_findings(sheets: Sequence[Sheet]) -> list[Finding]:
    second, third = (brief(median(map(_relative_error, cells_in(sheets, [name])))) for name in ("g2", "g3"))
    shares = {label: _share_won(sheets, column) for column, label in RIVALS.items()}
    closest = min(shares, key=shares.__getitem__)
    return [
        Finding(
            "The G-transform is as printed, and gains about a digit an order.",
            f"Our rerun agrees with {_agreeing(cells_in(sheets, ORDERS))} readable values. The median "
            f"relative error is {second} for G₂ and {third} for G₃.",
        ),
        Finding(
            "G₃ beats each of the older approximations in most rows.",
            f"Its strongest rival is {closest}, and even against that it is the closer to the truth in "
            f"{shares[closest]:.0%} of the rows.",
        ),
        _true_values(sheets),
    ]


def noncentral_findings(sheets: Sequence[Sheet]) -> list[Finding]:
    errors = cells_in(sheets, [ERROR + column for column in ORDERS])
    third = [float(cell.computed) for cell in cells_in(sheets, [f"{ERROR}g3"])]
    series = cells_in(sheets, [f"{ERROR}edgeworth"])
    (f_sheet,) = (sheet for sheet in sheets if sheet.column(f"{ERROR}edgeworth"))
    pairs = zip(f_sheet.column(f"{ERROR}g3"), series, strict=True)
    return [
        Finding(
            "The G-transform works for the noncentral laws too.",
            f"The true relative error of G₃ has a median of {brief(median(third))}, and is never above "
            f"{brief(max(third))}.",
        ),
        Finding(
            "Some printed errors seem to be measured from G₄, not from the truth.",
            f"Our rerun agrees with {_agreeing(errors)}. Another "
            f"{sum(causes.FROM_G4 in cell.note for cell in errors)} fit once G₄ takes the place of "
            "the true tail.",
        ),
        Finding(
            "G₃ beats the Edgeworth series, as we read that.",
            f"It is the closer in {sum(float(g.computed) < float(other.computed) for g, other in pairs)} of "
            f"{len(series)} rows. Our reading gives only {_agreeing(series)} printed errors of the series, "
            "so it may not be the paper’s.",
        ),
        _true_values(sheets),
    ]


def _agreeing(cells: Sequence[Cell]) -> str:
    verdicts = [cell.verdict for cell in cells if cell.verdict != CellVerdict.UNREADABLE]
    return f"{verdicts.count(CellVerdict.AGREES)} of the {len(verdicts)}"


def _relative_error(cell: Cell) -> float:
    value = cell.printed if cell.verdict == CellVerdict.QUOTED else cell.computed
    return distance(value, str(cell.truth)) / float(str(cell.truth))


def _share_won(sheets: Sequence[Sheet], rival: str) -> float:
    rows = [pair for sheet in sheets for pair in zip(sheet.column("g3"), sheet.column(rival), strict=False)]
    return fmean(_relative_error(g) < _relative_error(other) for g, other in rows)


def _true_values(sheets: Sequence[Sheet]) -> Finding:
    cells = cells_in(sheets, ["true"])
    wrong = count_misses(cells).wrong
    causes = " or ".join(cause.label for cause in wrong)
    return Finding(
        "The “true” values are right, but for a few.",
        f"{_agreeing(cells)} are right to their last digit, and {sum(wrong.values())} are proven wrong, "
        f"by {causes}.",
    )
