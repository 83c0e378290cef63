"""The main job, run once, and read back as its users would."""

import csv
import re
from collections import Counter
from decimal import Decimal
from pathlib import Path

import pytest
from browser import measured, needs_chromium

from tailproof import InputError, reports
from tailproof._cases import Case
from tailproof._papers import printed_rows
from tailproof.algorithms import registered
from tailproof.reports._page import Chapter, page
from tailproof.reports._papers.benton_krishnamoorthy import timing
from tailproof.reports._papers.benton_krishnamoorthy.plots import stalls
from tailproof.reports._recomputing import sheets
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.model import Cell, CellVerdict, Finding, Paper, PrintedRow, Sheet, Table

BENTON = "benton-krishnamoorthy-2003-table-"


def written(tmp_path_factory, **selection):
    folder = tmp_path_factory.mktemp("report") / "new folder"
    assert reports.write_report(folder, progress=False, **selection) == folder / "index.html"
    return folder


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    return written(tmp_path_factory)


@pytest.fixture(scope="module", params=["part", pytest.param("whole", marks=pytest.mark.sweep)])
def folder(request, tmp_path_factory):
    """A report on four tables, and the whole one, which goes through all 2,081 cells."""
    if request.param == "whole":
        return request.getfixturevalue("whole")
    return written(tmp_path_factory, tables=[f"{BENTON}{number}" for number in range(1, 5)])


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.sweep
def test_every_table_keeps_the_papers_rows_and_columns(whole):
    names = [name + suffix for name in reports.table_names() for suffix in (".csv", ".md", ".tex")]
    assert sorted(path.name for path in (whole / "tables").iterdir()) == sorted(names)
    for name in reports.table_names():
        found = read(whole / "tables" / f"{name}.csv")
        for printed, row in zip(printed_rows(name), found, strict=True):
            assert printed.items() <= row.items()


@pytest.mark.sweep
def test_cells_cover_every_printed_result(whole):
    cells = read(whole / "cells.csv")
    assert ",".join(cells[0]) == "table,row,column,printed,computed,verdict,cause,wrong,same_as"
    assert {cell["verdict"] for cell in cells} == {"agrees", "differs", "quoted", "timing", "unreadable"}
    assert all(printed_rows(c["table"])[int(c["row"]) - 1][c["column"]] == c["printed"] for c in cells)
    counts = Counter(cell["table"] for cell in cells)
    # Rows times columns of results. Table 6 has one dash.
    assert [counts[f"{BENTON}{number}"] for number in range(1, 7)] == [20, 16, 30, 48, 52, 63]


def test_the_interval_entries_that_are_off(folder):
    # These three were also found with 40-digit floating point, apart from the reference.
    rows = read(folder / "tables" / f"{BENTON}3.csv")
    assert [number for number, row in enumerate(rows, 1) if row["interval_verdict"] != "agrees"] == [1, 8, 10]


def test_method2_and_the_counts_of_table_4_agree_with_the_paper(folder):
    cells = [cell for cell in read(folder / "cells.csv") if cell["table"].startswith(BENTON)]
    method2 = [cell for cell in cells if cell["column"].startswith("alg_7")]
    # These two prints are 4.7e-12 and 1.5e-12 from the truth, and the paper's tolerance is 1e-12.
    beyond = [(cell["printed"], cell["cause"]) for cell in method2 if cell["verdict"] != "agrees"]
    assert (len(method2), beyond) == (
        28,
        [("0.433940873305539", "rounding"), ("0.464277993696865", "rounding")],
    )
    counts = [cell for cell in cells if cell["table"] == f"{BENTON}4" and cell["column"] in ("k1", "k2")]
    assert [cell["verdict"] for cell in counts] == ["agrees"] * 24


def test_every_difference_has_a_note(folder):
    rows = [row for path in (folder / "tables").glob("*.csv") for row in read(path)]
    notes = [row[name.replace("_verdict", "_note")] for row in rows for name in row if row[name] == "differs"]
    assert notes
    assert all(notes)


@pytest.mark.sweep
def test_a_cell_beyond_its_last_digit_has_a_cause_and_agrees_only_by_a_rule(whole):
    rules = set()
    for cell in read(whole / "cells.csv"):
        if cell["verdict"] == "differs":
            assert cell["cause"]
        elif cell["verdict"] == "agrees" and cell["printed"] != "overflow":
            printed = Decimal(cell["printed"])
            if abs(printed - Decimal(cell["computed"])) > Decimal(10) ** printed.as_tuple().exponent:
                rules.add(cell["cause"])
    assert rules == {"stopping_rule", "sampling", "interval_end"}


@pytest.mark.sweep
def test_the_page_and_the_docs_give_the_counts_of_the_csv_by_cause(whole):
    cells = [cell for cell in read(whole / "cells.csv") if cell["wrong"] and not cell["same_as"]]
    counts = Counter((cell["cause"], cell["wrong"]) for cell in cells)
    wrong = sum(cell["wrong"] == "yes" for cell in cells)
    headline = re.search(r'id="headline">(.*?)</p>', (whole / "index.html").read_text("utf-8"), re.S)[1]
    docs = (Path(__file__).parents[2] / "docs" / "report.md").read_text("utf-8")
    assert f"Proven wrong: {wrong} (" in headline
    for (cause, is_wrong), count in counts.items():
        assert re.search(rf"{Cause(cause).label}, {count}\b", headline)
        assert f"| {count} | {is_wrong} | `{cause}` |" in docs


@pytest.mark.sweep
def test_the_truth_sides_with_method2(whole):
    rows = read(whole / "tables" / f"{BENTON}6.csv")
    assert {(row["judged"], row["rejected_method2"]) for row in rows} == {("100", "0")}
    failing = [row["k1"] in ("10000", "") for row in rows]
    assert [row["rejected_method1"] for row in rows] == ["100" if fails else "0" for fails in failing]


def test_full_judges_every_call(monkeypatch):
    monkeypatch.setattr(timing, "CALLS", 150)
    printed = {**printed_rows(f"{BENTON}6")[15], "k1": "150", "k2": "150"}
    entries = timing.timing_row("ncx2", PrintedRow(16, printed, full=True))
    assert [entries[name] for name in ("judged", "rejected_method1", "rejected_method2")] == [150, 150, 0]


@pytest.mark.sweep
def test_the_page_opens_with_the_answer_and_has_its_plots(whole):
    html = (whole / "index.html").read_text("utf-8")
    assert html.count('src="data:image/svg') >= 6
    places = [html.index(f'id="{name}"') for name in ("answer", "findings", "tables", "methods")]
    assert places == sorted(places)
    assert "The ranking reverses" in html[places[0] : places[1]]


@pytest.mark.sweep
def test_the_leaderboard_has_every_algorithm_and_family(whole):
    rows = read(whole / "leaderboard.csv")
    installed = {name for name, algorithm in registered().items() if algorithm.installed}
    assert {row["algorithm"] for row in rows} == {*installed, "reference"}
    assert {row["family"] for row in rows} == {
        f for a in registered().values() if not a.peer for f in a.families
    }
    for row in rows:
        is_slow = row["family"] in ("ncx2_kotz", "ncx2_pearson7", "chi2_sum")
        assert row["cases"] == ({"tail": "40", "quantile": "10"}[row["task"]] if is_slow else "200")
    assert all(float(row["microseconds"]) > 0 for row in rows)


def test_method2_stalls_by_rounding_alone():
    """The plot's caption blames the rounding of the first weight, so more digits must cure it."""
    cases = [Case("ncx2", "cdf", 10.0 + nc, {"df": 10.0, "nc": float(nc)}) for nc in range(60_000, 60_040, 2)]
    stalled = stalls(cases)
    assert 0 < stalled.sum() < len(cases)
    case, method2 = cases[stalled.argmax()], registered()["method2"]
    assert method2.run(*case).iterations > 5 * method2.run_precise(*case, digits=30).iterations


def test_the_page_stands_alone_and_its_links_resolve(folder):
    html = (folder / "index.html").read_text("utf-8")
    targets = re.findall(r'(?:href|src)="([^"]*)"', html)
    anchors = {f"#{name}" for name in re.findall(r'\bid="([^"]*)"', html)}
    assert {target for target in targets if not target.startswith("data:")} <= anchors
    assert "model-transcribed" in html
    # The true value is 0.433940873300811.
    assert "0.43394087330<mark>5539</mark>" in html


def test_a_misprint_changes_the_verdict(monkeypatch):
    rows = printed_rows(f"{BENTON}2")[:2]
    rows[0]["alg_7_2"] = "0.801888999713917"
    monkeypatch.setattr(sheets, "printed_rows", lambda name: rows)
    assert reports.table(f"{BENTON}2")["alg_7_2_verdict"].to_dict() == {1: "differs", 2: "agrees"}


def test_text_stays_text():
    text = '<script a="b">'
    table = Table("t", text, text, {"x": text, "y": text}, dict, text)
    sheet = Sheet(table, [{"x": text, "y": Cell(text, text, CellVerdict.DIFFERS, note=text)}])
    paper = Paper("p", text, text, text, (table,), list)
    html = page([Chapter(paper, [sheet], [Finding(text, text)], [])], full=False)
    assert "<script" not in html
    assert "&lt;script" in html


def test_bad_requests_are_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"cannot create .*file"):
        reports.write_report(tmp_path / "file")
    with pytest.raises(InputError, match="unknown table 'seven'"):
        reports.table("seven")


@needs_chromium
def test_the_page_loads_offline_and_fits_a_narrow_window(folder, tmp_path):
    found = measured(folder / "index.html", 380, tmp_path)
    assert (found["overflow"], found["fetched"], all(found["images"])) == (0, 0, True)
    assert found["tables"] >= len(list((folder / "tables").glob("*.csv"))) >= 4
