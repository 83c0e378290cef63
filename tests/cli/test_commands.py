import re
import runpy
from pathlib import Path

import pytest

from tailproof import __version__, reports

ROOT = Path(__file__).parents[2]


def test_version_and_overview(tailproof):
    assert tailproof("--version").out == f"tailproof {__version__}\n"
    bare, asked = tailproof(""), tailproof("--help")
    assert (bare.status, asked.status) == (2, 0)
    assert bare.err == asked.out


@pytest.mark.parametrize(
    "command", ["value", "truth", "list", "report", "sweep", "check", "audit", "hunt", "compare"]
)
def test_every_flag_is_in_the_manual(tailproof, capfd, command):
    with pytest.raises(SystemExit, match="0"):
        tailproof(f"{command} --help")
    flags = set(re.findall(r"--[a-z-]+", capfd.readouterr().out))
    assert "--help" in flags
    assert flags <= set(re.findall(r"--[a-z-]+", (ROOT / "docs/commands.md").read_text("utf-8")))


def test_list(tailproof):
    result = tailproof("list")
    first_words = {line.split()[0] for line in result.out.splitlines() if line.startswith("  ")}
    assert result.status == 0
    assert {
        "nct",
        "pearson4",
        "method1",
        "method2",
        "scipy",
        "everyday",
        *reports.table_names(),
    } <= first_words


@pytest.mark.parametrize(
    ("arguments", "folder", "full"), [("", "tailproof-report", False), ("-o there --full", "there", True)]
)
def test_report_passes_its_options_on_and_prints_the_page(tailproof, monkeypatch, arguments, folder, full):
    calls = []

    def write_report(directory, **options):
        calls.append(options)
        return directory / "index.html"

    monkeypatch.setattr(reports, "write_report", write_report)
    assert tailproof(f"report {arguments}").out == f"{Path(folder, 'index.html')}\n"
    assert calls == [{"papers": [], "tables": [], "full": full}]


def test_report_into_a_file_is_one_line_and_status_2(tailproof):
    Path("taken").write_text("mine")
    result = tailproof("report -o taken")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert Path("taken").read_text() == "mine"


@pytest.mark.parametrize(
    ("row", "passes"),
    [
        ("1,1,0.75", True),
        ("1,1,0.750000000000000000000000000002", False),
        ("1,-1,0.75", False),
        ("1,1,", False),
    ],
)
def test_the_check_of_expected_values_can_fail(tmp_path, row, passes):
    cases = tmp_path / "cases.csv"
    cases.write_text(f"family,function,x,df,expected\nt,cdf,{row}\n")
    assert runpy.run_path(str(ROOT / ".ci/check_expected.py"))["check"](str(cases)) is passes


@pytest.mark.parametrize("page", ["README.md", "docs/commands.md"])
def test_the_manual_shows_what_is_printed(tailproof, page):
    examples = re.findall(r"^\$ tailproof (.+)\n(.+\n)", (ROOT / page).read_text("utf-8"), re.MULTILINE)
    assert examples
    assert [(line, tailproof(line).out) for line, _ in examples] == examples


@pytest.mark.parametrize("name", ["index.html", "cells.csv"])
def test_a_report_replaces_only_what_tailproof_wrote(tailproof, name):
    assert [tailproof("report --paper nag -o docs").status for _ in range(2)] == [0, 0]
    Path("docs", name).write_text("Our notes on tailproof")
    assert f"would replace docs/{name}" in tailproof("report --paper nag -o docs").err
    assert Path("docs", name).read_text() == "Our notes on tailproof"
