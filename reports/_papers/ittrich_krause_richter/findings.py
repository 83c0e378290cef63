"""What the sixteen recomputed tables of Ittrich, Krause and Richter show. Every figure is from the sheets."""

from collections.abc import Iterator, Mapping, Sequence

from tailproof.reports._papers.ittrich_krause_richter.causes import is_damaged
from tailproof.reports._papers.ittrich_krause_richter.exact import norming_excess
from tailproof.reports._papers.ittrich_krause_richter.quantiles import STOPPING
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.digits import brief, distance
from tailproof.reports._recomputing.disproved import count_misses
from tailproof.reports._recomputing.model import Cell, CellContent, CellVerdict, Finding, Sheet

_Found = list[tuple[Mapping[str, CellContent], Cell]]


def findings(sheets: Sequence[Sheet]) -> list[Finding]:
    def cells(numbers: str, *columns: str) -> _Found:
        labels = [f"Table {number}" for number in numbers.split()]
        return list(_undamaged_cells([sheet for sheet in sheets if sheet.table.label in labels], columns))

    simpson = cells("1 4 5a 5b 6", "theorem_1", "kotz", "pearson_vii", "gauss", "probability")
    iterated = cells("7 8 9 10 11 12 13", "quantile", "plain", "corrected")
    errors = cells(
        "10 11 12 14 15", *(f"{name}_relerr" for name in ("plain", "corrected", "sankaran", "dinges"))
    )
    return [
        Finding("Theorem 1 by Simpson’s rule", _probabilities(simpson)),
        Finding("The exact Gaussian quantiles", _gaussian(cells("10 13 14 15", "exact"))),
        Finding("The exact Kotz quantiles", _kotz(cells("11 12", "exact"))),
        Finding(
            "Large-deviation quantiles", _iterations(iterated, cells("10", "plain"), cells("10", "corrected"))
        ),
        Finding("The printed relative errors", _relative_errors(errors)),
        Finding("The older formulas", _formulas(cells("14", "sankaran"), cells("14", "dinges"))),
    ]


def _undamaged_cells(
    sheets: Sequence[Sheet], columns: Sequence[str]
) -> Iterator[tuple[Mapping[str, CellContent], Cell]]:
    for sheet in sheets:
        for number, column, cell in sheet.cells():
            if column in columns and not is_damaged(row := sheet.rows[number - 1]):
                yield row, cell


def _share(found: _Found, verdict: CellVerdict) -> str:
    return f"{sum(cell.verdict == verdict for _, cell in found)} of the {len(found)}"


def _caused_by(found: _Found, cause: Cause) -> _Found:
    return [(row, cell) for row, cell in found if cell.cause == cause]


def _worst(found: _Found, line: str, relative: bool = True) -> str:
    """Format the largest distance from the truth of the printed or of the computed line."""
    errors = (
        distance(getattr(cell, line), str(cell.truth)) / (float(str(cell.truth)) if relative else 1)
        for _, cell in found
    )
    return brief(max(errors, default=0))


def _probabilities(found: _Found) -> str:
    return (
        f"Our rerun gives {_share(found, CellVerdict.AGREES)} probabilities of Tables 1 and 4 to 6, and is "
        f"itself within {_worst(found, 'computed', False)} of the truth. "
        f"{len(_caused_by(found, Cause.OTHER_INPUT))} "
        "others were computed at a slightly different c² than the text states."
    )


def _gaussian(found: _Found) -> str:
    return (
        f"{_share(found, CellVerdict.DIFFERS)} differ from the proven quantile. "
        f"{count_misses(cell for _, cell in found).summary()} Simpson’s rule steps across the kinks of its "
        "integrand, which costs the most at k = 2, and moves a wrong entry by up to "
        f"{_worst(_caused_by(found, Cause.SIMPSON_ERROR), 'printed', False)}."
    )


def _kotz(found: _Found) -> str:
    normed = _caused_by(found, Cause.NORMING_CONSTANT)
    excesses = [norming_excess(row) for row, _ in normed] or [0.0]
    return (
        f"In Tables 11 and 12, {_share(found, CellVerdict.DIFFERS)} undamaged entries differ. "
        f"{count_misses(cell for _, cell in found).summary()} The Lanczos series of Numerical Recipes makes "
        f"Γ too small by a relative {brief(min(excesses))} to {brief(max(excesses))}, which moves a "
        f"quantile by up to {_worst(normed, 'printed', False)}."
    )


def _iterations(found: _Found, plain: _Found, corrected: _Found) -> str:
    def far(cells: _Found) -> str:
        return _worst([(row, cell) for row, cell in cells if float(str(row["alpha"])) <= 1e-6], "printed")

    return (
        f"With one exponent of Appendix A repaired, we reproduce {_share(found, CellVerdict.AGREES)} "
        f"undamaged entries of Tables 7 to 13. Of these, {len(_caused_by(found, Cause.STOPPING_RULE))} "
        f"agree only by the paper’s stopping rule, a relative change of {brief(STOPPING)}. All are "
        "approximations: for α ≤ 1e-6 in Table 10, the plain values are off by up to a relative "
        f"{far(plain)} and the corrected ones by {far(corrected)}."
    )


def _relative_errors(found: _Found) -> str:
    return (
        f"Against the proven quantiles, {_share(found, CellVerdict.DIFFERS)} differ. Of these, "
        f"{len(_caused_by(found, Cause.INHERITED))} inherit the error of a quantile printed beside them, "
        f"and {len(_caused_by(found, Cause.OTHER_STANDARD))} are errors in α."
    )


def _formulas(sankaran: _Found, dinges: _Found) -> str:
    return (
        f"Sankaran’s formulas give {_share(sankaran, CellVerdict.AGREES)} entries of Table 14, and Dinges’ "
        f"gives {_share(dinges, CellVerdict.AGREES)}. Against the truth, Sankaran is off by up to a relative "
        f"{_worst(sankaran, 'computed')}, and Dinges by {_worst(dinges, 'computed')}."
    )
