"""The nine tables of the two G-transform papers."""

from collections import Counter

import pytest

from tailproof._papers import printed_rows
from tailproof.reports._papers.gray_wang import PAPERS, causes
from tailproof.reports._recomputing.model import PrintedRow
from tailproof.reports._recomputing.sheets import recompute

TABLES = [table for paper in PAPERS for table in paper.tables]

# By row, for the six central tables and then the three noncentral ones. These cells were also found with
# 40-digit floating point, apart from this code. The Edgeworth column is left out.
DIFFERING = [
    {7: "q_l2"},
    {4: "g3"},
    {10: "g3"},
    {5: "true", 7: "true", 8: "true"},
    {2: "true b2 c2", 4: "c2 g3", 5: "true c2", 8: "b2", 10: "true b2 c2", 13: "true b2 c2"},
    {7: "g3", 9: "true g2 g3 g4"},
    {1: "g3", 2: "true g1 g2 g3", **dict.fromkeys((4, 5, 7, 8, 9, 10), "g3")},
    {6: "g3", 10: "g3", 11: "g3", 12: "true"},
    {1: "g1 g2 g3", **dict.fromkeys((2, 3, 4, 5, 6), "g2 g3"), 9: "g3"},
]


@pytest.fixture(scope="module")
def sheets():
    return [recompute(table) for table in TABLES]


def test_the_cells_that_differ(sheets):
    for sheet, expected in zip(sheets, DIFFERING, strict=True):
        found = {
            (row, column.removeprefix("relerr_"))
            for row, column, cell in sheet.cells()
            if cell.verdict == "differs" and column != "relerr_edgeworth"
        }
        assert found == {(row, name) for row, names in expected.items() for name in names.split()}


def test_every_result_is_judged(sheets):
    cells = [(column, cell) for sheet in sheets for _, column, cell in sheet.cells()]
    assert [len(list(sheet.cells())) for sheet in sheets] == [66, 35, 64, 108, 60, 36, 48, 48, 36]
    assert Counter(column for column, cell in cells if cell.verdict == "quoted") == {"q_h2": 11, "q_2": 7}
    for column, cell in cells:
        assert (cell.verdict == "unreadable") == (cell.printed == "")
        assert bool(cell.note) == (cell.verdict == "differs")
        assert cell.misses_truth == (column == "true" and cell.verdict == "differs")


def test_the_edgeworth_series_is_near_the_print(sheets):
    assert all(abs(float(c.printed) - float(c.computed)) < 5e-4 for c in sheets[7].column("relerr_edgeworth"))


def test_rows_that_belong_to_another_x(sheets):
    assert "fits x = 34.0," in sheets[5].rows[8]["g4"].note
    assert "fits x = 0.154285," in sheets[4].rows[1]["c2"].note
    assert all(words in sheets[6].rows[1]["relerr_g3"].note for words in ("fits x = 12,", causes.FROM_G4))


@pytest.mark.parametrize(
    ("change", "phrase"),
    [
        ({"g3": ".015622"}, causes.SHIFTED),
        ({"g3": ".15561"}, causes.COPIED),
        ({"g3": ".15922"}, causes.ONE_DIGIT),
        ({"g3": ".15625"}, causes.LAST_DIGIT),
        ({"g3": ".27311"}, causes.UNKNOWN),
        ({"x": "9"}, f"{causes.OTHER_X} 8,"),
    ],
)
def test_a_planted_slip_is_diagnosed(change, phrase):
    table = TABLES[2]
    cell = table.recipe(PrintedRow(6, {**printed_rows(table.name)[5], **change}, False))["g3"]
    assert cell.verdict == "differs"
    assert phrase in cell.note


@pytest.mark.parametrize("printed", ["0", "1.5624", "-.15624"])
def test_a_true_value_that_is_no_probability_is_only_disproved(printed):
    table = TABLES[2]
    assert table.recipe(PrintedRow(6, {**printed_rows(table.name)[5], "true": printed}, False))[
        "true"
    ].disproved


def test_a_true_value_at_a_rounded_x_is_not_called_wrong(sheets):
    found = {
        (table, row): (cell.cause, cell.disproved)
        for table, sheet in enumerate(sheets)
        for row, _, cell in sheet.cells()
        if cell.misses_truth
    }
    assert found == {
        **{(3, row): ("last_digit", True) for row in (5, 7, 8)},  # G₂ to G₄ fit x = 6, and not x = 5.9997
        **{(4, row): ("rounded_input", False) for row in (2, 5, 10, 13)},
        (5, 9): ("other_input", True),  # 34 for 32.0
        (6, 2): ("other_input", True),  # 12 for 13
        (7, 12): ("misprint", True),
    }


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({}, "rounded_input"),  # the row belongs to x = 0.154285
        ({"x": ".150"}, "other_input"),
        ({"x": ".16"}, "other_input"),
        ({"b2": "", "c2": ""}, "unknown"),  # G₃ is left, and fits x = .15
        ({"b2": "", "c2": "", "g3": ""}, "possibly_rounded_input"),
    ],
)
def test_a_rounded_x_must_round_to_the_print_and_suit_the_row(change, cause):
    table = TABLES[4]
    assert (
        table.recipe(PrintedRow(2, {**printed_rows(table.name)[1], **change}, False))["true"].cause == cause
    )


def test_findings_count_the_sheets(sheets):
    central, noncentral = PAPERS[0].findings(sheets[:6]), PAPERS[1].findings(sheets[6:])
    assert "186 of the 193" in central[0].text
    assert "4 are proven wrong, by the last digit alone or another input" in central[2].text
    assert "60 of the 87" in noncentral[1].text
