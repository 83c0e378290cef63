"""The example in NAG's document for G01GBF."""

from collections.abc import Mapping, Sequence

from tailproof._papers.nag_g01gbf import NAME, case_at
from tailproof.algorithms import registered
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import Explanation, allow, compare_with_value
from tailproof.reports._recomputing.digits import brief, distance, last_place
from tailproof.reports._recomputing.model import (
    CellContent,
    CellVerdict,
    Finding,
    Paper,
    PrintedRow,
    Sheet,
    Table,
)
from tailproof.suites import true_value

_TOL, _MAXIT = 0.5e-5, 50


def _row(row: PrintedRow) -> Mapping[str, CellContent]:
    case = case_at(row.printed)
    results, truth = registered()["amos"].run(*case, tol=_TOL, maxit=_MAXIT), true_value(case)
    cell = compare_with_value(row.printed["probability"], float(results.values), truth)
    rule = Explanation(
        Cause.STOPPING_RULE,
        "The print is within TOL of our rerun.",
        lambda: distance(cell.printed, cell.computed) <= float(last_place(cell.printed)) + _TOL,
    )
    probability = allow(cell, rule)
    return {"truth": truth, "probability": probability, "terms": int(results.iterations)}


def _findings(sheets: Sequence[Sheet]) -> list[Finding]:
    cells = sheets[0].column("probability")
    agreeing = sum(cell.verdict == CellVerdict.AGREES for cell in cells)
    worst = max(distance(cell.computed, str(cell.truth)) for cell in cells)
    text = (
        f"Our derivation of the series gives {agreeing} of the {len(cells)} printed values. Its largest "
        f"error is {brief(worst)}, for a tolerance of {brief(_TOL)}."
    )
    return [Finding("Amos’s series gives the document’s example.", text)]


PAPERS = (
    Paper(
        NAME,
        "NAG, G01GBF",
        "NAG Fortran Library Routine Document, “G01GBF”, NP3390/19.",
        "The routine sums Amos’s series for the noncentral t. Its document only names the series, so ours is "
        "derived from the hypergeometric form of the density, and keeps the routine’s contract.",
        (
            Table(
                f"{NAME}-example",
                "Example",
                "Noncentral t, P(T ≤ t)",
                {
                    "t": "T",
                    "df": "DF",
                    "delta": "DELTA",
                    "truth": "Proven value",
                    "probability": "PROB",
                    "terms": "Terms",
                },
                _row,
                f"Run with TOL = {brief(_TOL)} and MAXIT = {_MAXIT}. Terms counts our longer sum.",
            ),
        ),
        _findings,
    ),
)
