"""The verdicts and causes in the tables of Ittrich, Krause and Richter.

The cells that are expected to differ were also found with 40-digit floating point, apart from the reference.
"""

from collections import Counter

import pytest
from scipy import optimize, stats

from tailproof._papers import printed_rows
from tailproof.reports._papers.ittrich_krause_richter import PAPERS
from tailproof.reports._papers.ittrich_krause_richter.causes import DAMAGED, is_slip
from tailproof.reports._papers.ittrich_krause_richter.exact import IN_ALPHA, INHERITED, NORMING_ERROR, TENTH
from tailproof.reports._recomputing.model import PrintedRow
from tailproof.reports._recomputing.sheets import recompute

TABLES = {table.label.removeprefix("Table "): table for table in PAPERS[0].tables}


def entries(table, number, **changes):
    printed = {**printed_rows(TABLES[table].name)[number - 1], **changes}
    return TABLES[table].recipe(PrintedRow(number, printed, False))


@pytest.mark.parametrize(
    ("table", "results", "differing"),
    [
        ("1", 78, {"patnaik_exact": [9, 15], "patnaik_approx": [1, 8, 12], "abdel_aty": [9]}),
        ("2", 21, {"wang_kennedy_upper": [3], "wang_kennedy_lower": [6, 7], "theorem_1": [6]}),
        ("3", 44, {"fraction": [2]}),
        ("5a", 6, {"probability": [1, 2, 3, 4, 5, 6]}),
        ("5b", 6, {}),
        ("7", 21, {}),
        ("9", 47, {"quantile": [14]}),
        ("13", 42, {"patnaik": [5], "exact": [2, 3, 4]}),
    ],
)
def test_the_cells_that_differ(table, results, differing):
    cells, found = list(recompute(TABLES[table]).cells()), {}
    for number, column, cell in cells:
        if cell.verdict == "differs":
            found.setdefault(column, []).append(number)
    assert (len(cells), found) == (results, differing)


def test_sankaran_and_dinges_are_reproduced_and_simpson_explains_the_exact_columns():
    sheets = [recompute(TABLES[table]) for table in ("14", "15")]
    sankaran, dinges, exact = (
        [cell for sheet in sheets for cell in sheet.column(name)] for name in ("sankaran", "dinges", "exact")
    )
    assert [cell.verdict for cell in sankaran] == ["agrees"] * 24
    assert Counter("deviate" in cell.note for cell in dinges if cell.verdict != "agrees") == {True: 3}
    assert {(cell.disproved, cell.cause) for cell in exact} == {
        (False, None),
        (False, "stated_accuracy"),
        (True, "simpson_error"),
    }
    rows = [row for sheet in sheets for row in sheet.rows]
    for row, cell in zip(rows, exact, strict=True):
        miss = stats.ncx2.sf(float(cell.printed), int(row["k"]), 1) - float(row["alpha"])
        assert cell.disproved == (abs(miss) > 1e-12)


@pytest.mark.parametrize(
    ("miss", "cause"),
    [
        (0.9e-12, "stated_accuracy"),
        (-0.9e-12, "stated_accuracy"),
        (1.1e-12, "unknown"),
        (-1.1e-12, "unknown"),
    ],
)
def test_the_stated_accuracy_is_twelve_digits_of_the_cdf(miss, cause):
    x = optimize.brentq(lambda x: stats.ncx2.sf(x, 5, 1) - (1e-6 + miss), 40, 43, xtol=1e-13)
    cell = entries("14", 14, exact=f"{x:.12f}")["exact"]
    assert (cell.cause, cell.disproved) == (cause, cause == "unknown")


@pytest.mark.parametrize(
    ("table", "number", "column", "change", "verdict", "cause"),
    [
        ("11", 20, "corrected", {}, "differs", "misprint"),  # 118.98183151 for 118.98183251
        ("11", 20, "corrected", {"corrected": "118.98183251"}, "agrees", None),
        ("11", 20, "plain", {}, "agrees", "stopping_rule"),
        # The fixed point is 116.09481541 and the slope 0.114, so the rule reaches 30 units either way.
        ("11", 20, "plain", {"plain": "116.09481569"}, "agrees", "stopping_rule"),
        ("11", 20, "plain", {"plain": "116.09481575"}, "differs", "unknown"),
        ("11", 20, "plain", {"plain": "116.09481507"}, "differs", "unknown"),
        ("12", 19, "plain", {}, "differs", "last_digit"),  # a starting value, 14.25978045 for 14.25978049
        ("11", 12, "corrected_relerr", {}, "differs", "inherited"),
        # The norming constant is predicted and not fitted, so 20 units in 165,000 are enough to fail.
        ("11", 22, "exact", {}, "differs", "norming_constant"),
        ("11", 22, "exact", {"exact": "184.10439493"}, "differs", "unknown"),
        ("13", 3, "exact", {}, "differs", "simpson_error"),
        ("13", 3, "exact", {"exact": "33.05421475"}, "differs", "unknown"),
        ("2", 6, "wang_kennedy_lower", {}, "differs", "double_input"),
        ("2", 6, "wang_kennedy_upper", {}, "agrees", "interval_end"),
        ("2", 3, "wang_kennedy_upper", {}, "differs", "possibly_rounded_input"),
        ("2", 3, "wang_kennedy_upper", {"wang_kennedy_upper": "0.81251987850640000"}, "differs", "unknown"),
        ("2", 6, "theorem_1", {}, "differs", "stated_accuracy"),
        ("2", 6, "theorem_1", {"theorem_1": "0.735595671030671999"}, "differs", "unknown"),
        ("1", 9, "patnaik_exact", {}, "differs", "unknown"),
        ("1", 9, "patnaik_exact", {"c2": "24"}, "differs", "possibly_rounded_input"),  # right at 24.08
    ],
)
def test_each_cause_has_a_test_that_a_cell_can_fail(table, number, column, change, verdict, cause):
    cell = entries(table, number, **change)[column]
    assert (cell.verdict, cell.cause) == (verdict, cause)


@pytest.mark.parametrize(
    ("table", "number", "column", "note"),
    [
        ("10", 1, "plain_relerr", IN_ALPHA),
        ("10", 25, "corrected", "the value of order 0"),
        ("10", 42, "plain", "added inside its bracket"),
        ("10", 50, "exact", DAMAGED),
        ("11", 8, "exact", NORMING_ERROR),
        ("11", 8, "plain_relerr", INHERITED),
        ("11", 12, "exact", "A zero has dropped out"),
        ("11", 25, "plain", "not real here"),
        ("11", 35, "exact", NORMING_ERROR),
        ("11", 39, "exact", TENTH),
    ],
)
def test_causes(table, number, column, note):
    cell = entries(table, number)[column]
    assert cell.verdict == "differs"
    assert note in cell.note


def test_verdicts_follow_the_printed_text():
    assert entries("10", 25, corrected_order="0")["corrected"].verdict == "agrees"
    assert entries("11", 39, exact="358.17846972")["exact"].verdict == "agrees"
    assert entries("4", 1, pearson_vii="0.025627")["pearson_vii"].verdict == "differs"
    assert {cell.verdict for cell in entries("10", 52).values()} == {"unreadable"}
    assert entries("13", 1)["sankaran_closer"].verdict == "quoted"


def test_a_slip_is_one_digit_or_a_swap_before_the_last_place():
    slips = [is_slip(text, 0.4774291) for text in ("0.4747291", "0.4784291", "0.4774295", "0.4884291")]
    assert slips == [True, True, False, False]
