"""What the sixteen recomputed tables of Ittrich, Krause and Richter show. Every figure is from the sheets."""

from collections.abc import Iterator, Mapping, Sequence

from tailproof.reports._papers.ittrich_krause_richter.causes import is_damaged
from tailproof.reports._papers.ittrich_krause_richter.exact import norming_excess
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
        Finding("Theorem 1 gives the printed probabilities.", _probabilities(simpson)),
        Finding(
            "Simpson’s rule spoils some “exact” Gaussian quantiles.", _gaussian(cells("10 13 14 15", "exact"))
        ),
        Finding("One inexact Γ spoils most “exact” Kotz quantiles.", _kotz(cells("11 12", "exact"))),
        Finding(
            "The large-deviation quantiles are as printed, and approximate.",
            _iterations(iterated, cells("10", "plain"), cells("10", "corrected")),
        ),
        Finding("Many printed errors are measured from a wrong quantile.", _relative_errors(errors)),
        Finding(
            "Of the older formulas, Dinges’ is the closer.",
            _formulas(cells("14", "sankaran"), cells("14", "dinges")),
        ),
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
        f"Our rerun agrees with {_share(found, CellVerdict.AGREES)}, and is within "
        f"{_worst(found, 'computed', False)} of the truth. Another "
        f"{len(_caused_by(found, Cause.OTHER_INPUT))} belong to a slightly different c² than the text states."
    )


def _wrong(found: _Found, cause: Cause) -> int:
    return count_misses(cell for _, cell in found).wrong.get(cause, 0)


def _gaussian(found: _Found) -> str:
    return (
        "The rule steps across the kinks of its integrand, which costs the most at k = 2. That makes "
        f"{_wrong(found, Cause.SIMPSON_ERROR)} entries wrong, by up to "
        f"{_worst(_caused_by(found, Cause.SIMPSON_ERROR), 'printed', False)}."
    )


def _kotz(found: _Found) -> str:
    normed = _caused_by(found, Cause.NORMING_CONSTANT)
    excess = max((norming_excess(row) for row, _ in normed), default=0.0)
    return (
        f"The Lanczos series of Numerical Recipes makes the Γ in the norming constant too small, by up to a "
        f"relative {brief(excess)}. That makes {_wrong(found, Cause.NORMING_CONSTANT)} of {len(found)} "
        f"entries wrong, by up to {_worst(normed, 'printed', False)}."
    )


def _iterations(found: _Found, plain: _Found, corrected: _Found) -> str:
    far = [(row, cell) for row, cell in (*plain, *corrected) if float(str(row["alpha"])) <= 1e-6]
    return (
        f"With one exponent of Appendix A repaired, we reproduce {_share(found, CellVerdict.AGREES)}. Even "
        f"for α ≤ 1e-6, those of Table 10 are off by up to a relative {_worst(far, 'printed')}."
    )


def _relative_errors(found: _Found) -> str:
    return (
        f"Against the proven quantiles, {_share(found, CellVerdict.DIFFERS)} differ. Of these, "
        f"{len(_caused_by(found, Cause.INHERITED))} inherit the error of a quantile printed beside them."
    )


def _formulas(sankaran: _Found, dinges: _Found) -> str:
    return (
        f"In Table 14 it is off by up to a relative {_worst(dinges, 'computed')}, and Sankaran’s by "
        f"{_worst(sankaran, 'computed')}."
    )
