"""The points of the papers' tables, and tails far enough out to test the large-deviation expansion."""

from collections.abc import Iterator
from functools import partial

from tailproof._cases import Case
from tailproof._papers import benton_krishnamoorthy, gray_wang, ittrich_krause_richter, nag_g01gbf
from tailproof.suites._cases.case_sets import CaseSet


def _far_tails() -> Iterator[Case]:
    """The smaller the terms of the expansion, and the nearer δ is to c, the more each coefficient shows."""
    for df in (2, 4, 7, 10):
        given = {"df": float(df), "nc": 900.0}
        yield from (Case("ncx2", "logsf", x, given) for x in (1e4, 4e5))
        yield Case("ncx2", "logsf", 7.2e5, {**given, "nc": 5e5})
        yield from (Case("ncx2", "sf", 4000.0, given), Case("ncx2", "isf", 1e-250, given))
    for df, nc, m, beta, gamma, x in (
        (2, 400, 1, 2, 1.5, 730),
        (6, 100, 3, 0.5, 3, 175),
        (4, 900, 2, 4, 0.7, 4600),
    ):
        given = {"df": df, "nc": nc, "m": m, "beta": beta, "gamma": gamma}
        yield from (Case("ncx2_kotz", "sf", x, given), Case("ncx2_kotz", "logsf", 3 * x, given))
    yield Case("ncx2_kotz", "isf", 1e-100, {"df": 4, "nc": 25, "m": 1, "beta": 0.5, "gamma": 1.5})


CASE_SETS = (
    CaseSet(
        benton_krishnamoorthy.NAME,
        "the points of Benton and Krishnamoorthy's Tables 1 to 3",
        benton_krishnamoorthy.printed_cases,
    ),
    CaseSet(
        gray_wang.CENTRAL,
        "the points of Gray and Wang's six tables of central laws",
        partial(gray_wang.printed_cases, gray_wang.CENTRAL),
    ),
    CaseSet(
        gray_wang.NONCENTRAL,
        "the points of Wang and Gray's three tables of noncentral laws",
        partial(gray_wang.printed_cases, gray_wang.NONCENTRAL),
    ),
    CaseSet(
        ittrich_krause_richter.NAME,
        "points of Ittrich, Krause and Richter's tables, for all three generators",
        ittrich_krause_richter.printed_cases,
    ),
    CaseSet(
        "deviations",
        "upper tails of χ² and Kotz laws in which a large-deviation expansion is sharp",
        _far_tails,
    ),
    CaseSet(nag_g01gbf.NAME, "the example in NAG's document for G01GBF", nag_g01gbf.printed_cases),
)
