"""Which entries are called wrong, and how they are counted."""

import pytest

from tailproof import reference
from tailproof._papers import printed_rows
from tailproof.reports._papers.benton_krishnamoorthy.values import values_row
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import compare_with_truth
from tailproof.reports._recomputing.disproved import count_misses_in
from tailproof.reports._recomputing.model import PrintedRow, Sheet, Table
from tailproof.reports._render.frames import cells_frame

QUARTER, HALF = reference.t.sf(1, df=1), reference.t.sf(0, df=1)


def sheet(name, *cells):
    return Sheet(Table(name, name, "", {"y": "y"}, dict), [{"y": cell} for cell in cells])


def entry(printed, truth=QUARTER, cause=Cause.UNKNOWN):
    return compare_with_truth(printed, truth)._replace(cause=cause)


def test_a_value_in_several_tables_counts_once_where_it_has_the_most_digits():
    sheets = [
        sheet(
            "rounded", entry("0.2568"), entry("0.2590")
        ),  # the second is another error in the same quantity
        sheet("long", entry("0.256789"), entry("0.256789", HALF)),  # the second is another quantity
        sheet("cut", entry("0.2567")),
    ]
    assert count_misses_in(sheets) == ({"unknown": 3}, {}, 2)
    assert cells_frame(sheets)["same_as"].tolist() == ["long:1:y", "", "", "", "long:1:y"]
    assert count_misses_in(sheets[:1]) == ({"unknown": 2}, {}, 0)


def test_an_excused_entry_is_counted_apart_and_keeps_its_verdict():
    cells = entry("0.2510", cause=Cause.MISPRINT), entry("0.2520", cause=Cause.STATED_ACCURACY)
    sheets = [sheet("t", *cells, compare_with_truth("0.2500", QUARTER))]
    assert cells_frame(sheets)[["verdict", "cause", "wrong"]].to_numpy().tolist() == [
        ["differs", "misprint", "yes"],
        ["differs", "stated_accuracy", "no"],
        ["agrees", "", ""],
    ]
    assert count_misses_in(sheets).summary() == (
        "Proven wrong: 1 (a slip in print or OCR, 1). Not called wrong: 1 (within the stated accuracy, 1)."
    )


@pytest.mark.parametrize(
    ("number", "column", "printed", "verdict", "cause"),
    [
        # The truth is 0.02797023600800056496 at x = 459.92612, and 0.02797023600800061966 at its double.
        (8, "interval", "0.2797023600800060e-1", "differs", "double_input"),
        (8, "interval", "0.2797023600800052e-1", "differs", "possibly_rounded_input"),
        (8, "interval", "0.2797023601800056e-1", "differs", "unknown"),
        # The truth is 0.82729187511755481, and the paper's tolerance is 1e-12.
        (2, "alg_7_3", "0.8272918751184500", "agrees", "stopping_rule"),
        (2, "alg_7_3", "0.8272918751188500", "differs", "unknown"),
    ],
)
def test_the_causes_in_bentons_table_3(number, column, printed, verdict, cause):
    row = {**printed_rows("benton-krishnamoorthy-2003-table-3")[number - 1], column: printed}
    cell = values_row("ncx2", PrintedRow(number, row, False))[column]
    assert (cell.verdict, cell.cause) == (verdict, cause)
    assert cell.disproved == (column == "interval" and cause == "unknown")
