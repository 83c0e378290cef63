"""Choosing tables, and the forms in which a sheet is written."""

import csv
import shutil
import subprocess

import pytest
from markdown_it import MarkdownIt

from tailproof import InputError, reference, reports
from tailproof._escaping import latex_text
from tailproof.reports._recomputing.cells import compare_with_truth, compare_with_value, quote_beside_truth
from tailproof.reports._recomputing.disproved import list_misses
from tailproof.reports._recomputing.layout import lay_out
from tailproof.reports._recomputing.model import Cell, CellVerdict, Sheet, Table
from tailproof.reports._recomputing.selection import select_tables
from tailproof.reports._render.text_tables import latex, markdown

BENTON = "benton-krishnamoorthy-2003-table-"
QUARTER = reference.t.sf(1, df=1)
HOSTILE = r"a|b *c* <i>[d](e) \input{f} 5% & #1 $x^2_y$ ~ δ² ≤ ℓ₁ Γ ½"


def names(papers, tables):
    return [table.name for _, kept in select_tables(papers, tables) for table in kept]


def test_papers_and_tables_are_chosen_by_short_names():
    assert names(["Benton"], []) == [f"{BENTON}{number}" for number in range(1, 7)]
    assert names("benton", ["3", 1]) == [f"{BENTON}1", f"{BENTON}3"]
    assert names([], ["nag-g01gbf-example.csv", f"{BENTON}2"]) == [f"{BENTON}2", "nag-g01gbf-example"]


@pytest.mark.parametrize(
    ("papers", "tables", "cause"),
    [
        (["smith"], [], "unknown paper 'smith'"),
        ([""], [], "unknown paper"),
        (["nag"], ["2"], "unknown table '2'"),
    ],
)
def test_a_bad_choice_is_refused_before_anything_is_written(tmp_path, papers, tables, cause):
    with pytest.raises(InputError, match=cause):
        reports.write_report(tmp_path / "out", papers=papers, tables=tables)
    assert not (tmp_path / "out").exists()


def test_a_report_of_one_table(tmp_path):
    html = reports.write_report(tmp_path, papers=["benton"], tables=["2"]).read_text("utf-8")
    with (tmp_path / "cells.csv").open(encoding="utf-8") as file:
        assert {row["table"] for row in csv.DictReader(file)} == {f"{BENTON}2"}
    assert html.count("<table>") == 1
    assert 'id="headline"' not in html
    assert "(by rule)" in (tmp_path / "tables" / f"{BENTON}2.md").read_text("utf-8")


def test_only_an_entry_offered_as_true_is_proven_wrong():
    cells = {
        "near": compare_with_truth("0.2503", QUARTER),
        "far": compare_with_truth("0.27000", QUARTER),
        "right": compare_with_truth("0.2501", QUARTER),
        "method": compare_with_value("0.27", 0.29, QUARTER),
        "quoted": quote_beside_truth("0.28", QUARTER),
    }
    sheet = Sheet(Table("t", "", "", {name: name for name in cells}, dict), [cells])
    assert [(entry.column, entry.units) for entry in list_misses(sheet, {}) if entry.wrong] == [
        ("far", "2.0e3"),
        ("near", "3.0"),
    ]


def test_a_grid_is_shown_with_its_inputs_in_the_column_heads():
    rows = [
        {"k": k, "a": a, "q": Cell(k + a, "", CellVerdict.AGREES)} for k, a in ("2x", "2y", "3x", "3y", "4y")
    ]
    layout = lay_out(Sheet(Table("t", "", "", {"k": "K", "a": "A", "q": "Q"}, dict, grid=("k",)), rows))
    assert layout.groups == [("", 1), ("K = 2", 1), ("K = 3", 1), ("K = 4", 1)]
    shown = [[entry.lines[0].right for entry in row] for row in layout.rows]
    assert shown == [["x", "2x", "3x", ""], ["y", "2y", "3y", "4y"]]


@pytest.fixture
def hostile_sheet():
    cell = compare_with_value("0.2571", 0.2573, QUARTER)._replace(note=HOSTILE)
    return Sheet(
        Table("t", "T", HOSTILE, {"x": HOSTILE, "y": "y"}, dict, HOSTILE), [{"x": HOSTILE, "y": cell}]
    )


def test_markdown_keeps_text_as_text(hostile_sheet):
    html = MarkdownIt().enable("table").render(markdown(hostile_sheet))
    assert html.count(HOSTILE.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")) == 5
    assert "<td>0.25<strong>71</strong> (differs) [1]</td>" in html
    assert html.count("<td>") == 6


def test_latex_spells_symbols_out():
    assert (
        latex_text(r"5% \x ρ² ≤ k₁")
        == r"5\% \textbackslash{}x $\rho$\textsuperscript{2} $\le$ k\textsubscript{1}"
    )


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="LaTeX is not installed")
def test_latex_compiles(hostile_sheet, tmp_path):
    body = latex(hostile_sheet)
    document = rf"\documentclass{{article}}\usepackage{{longtable}}\begin{{document}}{body}\end{{document}}"
    (tmp_path / "t.tex").write_text(document, "utf-8")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "t.tex"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
