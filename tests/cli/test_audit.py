"""`tailproof audit`, on planted faults, so that no release of a peer can change the outcome."""

import math
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from browser import measured, needs_chromium
from commands import posix_only, rows_of

from tailproof._cases import Case, point_of
from tailproof.algorithms import registered
from tailproof.suites._judging.sensitivity import condition_number
from tailproof.suites._judging.tally import Histogram

MOODY = """
import ctypes, math, os, sys, types

def sf(x, df, nc):
    print("chatter", flush=True)
    if x == 2: raise ValueError("<b>=no</b>")
    if x == 3: ctypes.string_at(0)
    if x == 4:
        while True: pass
    if x == 5: sys.exit(4)
    if x == 6: return input()
    if x == 7: return "0.5"
    if x == 8: raise NotImplementedError
    return {9: math.nan, 10: 0.5}.get(x, math.exp(-x / 2))

ncx2 = types.SimpleNamespace(sf=sf)
"""
NORMAL = """
import math
def upper(x):
    return math.erfc(x / math.sqrt(2)) / 2
"""


@posix_only
def test_whatever_a_target_does_costs_one_case(tailproof):
    Path("moody.py").write_text(MOODY)
    Path("random.py").write_text("raise SystemExit")  # a file of the user's must not stand in for ours
    rows = (
        "".join(f"=r{x},ncx2,sf,{x},2,0\n" for x in range(1, 12))
        + "other,ncx2,cdf,1,2,0\nbad,ncx2,sf,1,-2,0\n"
    )
    Path("cases.csv").write_text("id,family,function,x,df,nc\n" + rows)
    result = tailproof("audit moody --cases cases.csv --timeout 1 -o out")
    assert (result.status, result.err) == (1, "cases.csv, line 14: df must be positive, not -2\n")
    found = rows_of("out/results.csv")
    assert [row["verdict"] for row in found] == [
        *(
            "ok",
            "error",
            "error",
            "timeout",
            "error",
            "error",
            "error",
            "unsupported",
            "wrong",
            "wrong",
            "ok",
        ),
        *("unsupported", "unjudged"),
    ]
    assert (found[2]["id"], found[2]["x"], found[2]["remark"]) == (
        "'=r3",
        "3",
        "the worker process died (SIGSEGV)",
    )
    assert "chatter" not in result.out
    assert "<b>=no" not in Path("out/index.html").read_text("utf-8")
    tailproof("check out/results.csv -o checked.csv --workers 1")
    assert [row["verdict"] for row in rows_of("checked.csv")] == [row["verdict"] for row in found]
    (summary, _) = rows_of("out/summary.csv")
    assert [summary[name] for name in ("ok", "wrong", "error", "timeout", "worst_ulps")] == [
        "2",
        "2",
        "5",
        "1",
        "inf",
    ]


def test_a_plain_function_over_the_sets_and_its_snippet(tailproof):
    Path("normal.py").write_text(NORMAL)
    line = "audit normal:upper --family norm --function sf --cases everyday --cases tails --draws 60 -o out"
    assert tailproof(line).status == 0
    rows, (worst, *_) = rows_of("out/results.csv"), rows_of("out/worst.csv")
    assert [row["regime"] for row in rows] == ["everyday"] * 60 + ["tails"] * 60
    assert float(worst["ulps"]) == max(float(row["ulps"]) for row in rows) > 16
    # Rounding x/√2 is all that goes wrong, and the condition number is about x².
    assert float(worst["condition"]) == pytest.approx(float(worst["x"]) ** 2, rel=0.02)
    assert worst["diagnosis"].startswith("ill-conditioned")

    gated = tailproof(f"{line} --max-ulps 16")
    imports, call = (text.strip() for text in gated.out.split("For a bug report:\n")[1].splitlines()[:2])
    again = subprocess.run(
        [sys.executable, "-c", f"{imports}; print({call})"], capture_output=True, text=True
    )
    assert (gated.status, again.stdout.strip()) == (1, worst["value"])


def test_a_function_of_arrays_that_is_slow_at_first(tailproof):
    Path("late.py").write_text(
        "import time\ncalls = []\ndef sf(x):\n    calls.append(x[0])\n    assert len(calls) > 1\n"
        "    time.sleep(1.5 * (len(calls) == 2))\n    return 0 * x + 0.5"
    )
    tailproof(
        "audit late:sf --family norm --function sf --cases everyday,tails --draws 2 --timeout 0.7 -o out"
    )
    assert [row["value"] for row in rows_of("out/results.csv")] == ["", "0.5", "0.5", "0.5"]


@pytest.mark.parametrize("arguments", ["-o .", "--cases out/worst.csv -o out"])
def test_the_users_files_are_not_replaced(tailproof, arguments):
    Path("out").mkdir()
    for name in ("results.csv", "out/worst.csv"):
        Path(name).write_text("family,function,x\nnorm,cdf,1\n")
    assert "would replace" in tailproof(f"audit scipy {arguments}").err


@needs_chromium
def test_several_targets_side_by_side(tailproof, tmp_path):
    assert tailproof("audit method2 scipy --family ncx2 --cases everyday --draws 8 -o out").status == 0
    verdicts = {
        (row["target"], row["function"], row["verdict"] == "unsupported")
        for row in rows_of("out/results.csv")
    }
    assert {("method2", "cdf", False), ("method2", "pdf", True), ("scipy", "solve_nc", False)} <= verdicts
    found = measured(tmp_path / "out/index.html", 380, tmp_path)
    assert (found["overflow"], found["fetched"], found["tables"]) == (0, 0, 3)


def test_an_algorithm_that_another_package_offers(tailproof, tmp_path, monkeypatch):
    site = tmp_path / "site"
    (site / "other-1.dist-info").mkdir(parents=True)
    (site / "other-1.dist-info/METADATA").write_text("Name: other\nVersion: 1\n")
    (site / "other-1.dist-info/entry_points.txt").write_text("[tailproof.algorithms]\ntheirs = other:upper\n")
    (site / "other.py").write_text(NORMAL)
    monkeypatch.syspath_prepend(site)
    monkeypatch.setenv("PYTHONPATH", str(site))
    assert "theirs  other:upper" in tailproof("list").out
    assert tailproof("audit theirs --family norm --function sf --cases everyday --draws 5 -o out").status == 0
    assert [row["target"] for row in rows_of("out/results.csv")] == ["theirs"] * 5


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("scpy", "did you mean scipy?"),
        ("absent:f", "cannot import absent:f: ModuleNotFoundError"),
        ("normal:lower", "no attribute 'lower'"),
        ("normal.py:upper", "--family nct --function cdf"),
        ("dies:f", "cannot load dies:f: the worker process died (exit status 3)"),
        ("elsewhere/normal.py:upper", "there is no file"),
        ("both --family nct --function cdf", "has both cdf and nct.cdf"),
        ("json:loads --family nct --function cdf", "already has a module json"),
        ("method2 --function pdf", "none of the chosen functions"),
        ("method2 --family nope", "unknown family"),
        ("method2 --cases tials", "no file and no case set"),
        ("r", "R is not installed"),
    ],
)
def test_a_bad_request_is_one_line_and_writes_nothing(tailproof, monkeypatch, arguments, cause):
    Path("normal.py").write_text(NORMAL)
    Path("dies.py").write_text("import os; os._exit(3)")
    Path("both.py").write_text("import types; cdf = max; nct = types.SimpleNamespace(cdf=abs)")
    Path("json.py").write_text("loads = abs")
    monkeypatch.setenv("PATH", "")
    result = tailproof(f"audit {arguments} -o out")
    assert (result.status, result.err.count("\n"), Path("out").exists()) == (2, 1, False)
    assert cause in result.err


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
@pytest.mark.parametrize(
    ("function", "x", "expected"),
    [
        ("sf", 7.0, math.exp(-1)),
        ("logpdf", 7.0, -1 - math.log(6)),
        ("ilogsf", -1.0, 7),
        ("ppf", 0.5, 1 + 6 * math.log(2)),
    ],
)
def test_r_is_asked_the_right_question(function, x, expected):
    r, case = registered()["r"], Case("ncx2", function, x, {"df": 2.0, "nc": 0.0, "loc": 1.0, "scale": 3.0})
    assert r.run(*case).values == pytest.approx(expected, rel=1e-9)
    printed = subprocess.run(
        ["Rscript", "-e", r.peer.snippet(point_of(case))], capture_output=True, text=True
    ).stdout
    assert float(printed.split()[1]) == pytest.approx(expected, rel=1e-9)


def test_the_condition_number_adds_up_the_inputs():
    # With z = x/scale, the log of the density moves by −z² with log x, and by z² − 1 with log scale.
    assert condition_number(Case("norm", "pdf", 3.0, {})) == pytest.approx(9)
    assert condition_number(Case("norm", "pdf", 6.0, {"scale": 2.0})) == pytest.approx(9 + 8)


def test_percentiles():
    histogram = Histogram()
    for value in (*range(1, 200), math.inf):
        histogram.add(value)
    assert [histogram.quantile(level) for level in (0.5, 0.99, 1)] == [100, 198, math.inf]
