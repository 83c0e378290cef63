"""The leaderboard, read back as its users would. No test depends on how long anything takes."""

import math
import re
import time

import numpy as np
import pandas as pd
import pytest
from browser import measured, needs_chromium
from scipy import special

from tailproof import InputError, reports, suites
from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.cli import main
from tailproof.reports._leaderboard.board import best_of, share_text
from tailproof.reports._render.labels import place_labels
from tailproof.suites._ranking.cases import draw_tails
from tailproof.suites._ranking.scoring import as_offered
from tailproof.suites._targets.naming import select
from tailproof.suites._targets.runner import open_runner

COLUMNS = "family task regime algorithm options cases answered median_error worst_error microseconds frontier"
HOSTILE = '=1+<script a="b">'


def exact(x):
    return special.ndtr(-x)


def thousandth_high(x):
    return 1.001 * math.erfc(x / math.sqrt(2)) / 2


def upper_half_only(x):
    return special.ndtr(-x) if x > 0 else math.nan


def raises_far_out(x):
    if x > 5:
        raise ValueError(HOSTILE)
    return special.ndtr(-x)


def huge(x):
    return 1.0


huge.__name__ = HOSTILE


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("leaderboard")
    targets = (exact, thousandth_high, upper_half_only, raises_far_out, huge, "g_transform[n=4]", "scipy")
    reports.leaderboard(*targets, family="norm", function="sf", draws=21, output=folder, workers=0)
    return folder


@pytest.fixture(scope="module")
def rows(folder):
    return pd.read_csv(folder / "leaderboard.csv").fillna({"options": "", "remark": ""})


def row_of(rows, algorithm, regime):
    (row,) = rows[(rows.algorithm == algorithm) & (rows.regime == regime)].itertuples()
    return row


def test_every_entry_has_a_row_in_every_regime(rows):
    assert list(rows.columns[:11]) == COLUMNS.split()
    assert (set(rows.family), set(rows.task), set(rows.cases)) == ({"norm"}, {"tail"}, {21})
    assert set(rows.groupby(["algorithm", "options"]).regime.agg(tuple)) == {
        ("everyday", "upper", "lower", "large")
    }
    assert {"hawkes", "scipy", "reference", "exact"} <= set(rows.algorithm)
    assert list(rows[rows.algorithm == "g_transform"].options[:6]) == [f"n={n}" for n in (1, 2, 3, 4, 5, 8)]


def test_a_planted_error_is_measured(rows):
    row = row_of(rows, "thousandth_high", "upper")
    assert (row.median_error, row.worst_error, row.answered, row.six_digits) == (0.001, 0.001, 1, 0)


def test_the_other_tail_is_taken_by_complement_and_marked(rows):
    upper, lower = (row_of(rows, "exact", regime) for regime in ("upper", "lower"))
    assert (upper.complement, lower.complement) == (0, 1)
    assert upper.worst_error < 1e-12
    assert lower.median_error == 1  # 1 − sf is 0 below a tail of 1e-16
    assert row_of(rows, "scipy", "lower").complement == 0
    asked = as_offered(Case("norm", "ppf", 0.25, {}), [("norm", "isf")])
    assert asked == Case("norm", "isf", 0.75, {})


def test_failures_are_neither_dropped_nor_clipped(rows):
    positive = sum(found.case.x > 0 for found in draw_tails("norm", "everyday", 21, 0))
    half = row_of(rows, "upper_half_only", "everyday")
    assert (half.answered, half.worst_error) == (pytest.approx(positive / 21), math.inf)
    assert f"{21 - positive} NaN" in half.remark
    raising = row_of(rows, "raises_far_out", "upper")
    assert (raising.answered, raising.median_error, raising.frontier) == (0, math.inf, False)
    assert "21 error (ValueError" in raising.remark
    assert row_of(rows, f"'{HOSTILE}", "upper").median_error > 1e12


def test_the_frontier_is_what_nothing_beats(rows):
    for _, cell in rows.groupby("regime"):
        for row in cell.itertuples():
            no_worse = (cell.microseconds <= row.microseconds) & (cell.median_error <= row.median_error)
            better = (cell.microseconds < row.microseconds) | (cell.median_error < row.median_error)
            assert row.frontier == (row.median_error < 1 and not (no_worse & better).any())


def test_a_function_is_timed_over_arrays_only_if_it_takes_them(rows):
    assert row_of(rows, "exact", "upper").remark == ""
    assert "one call a case" in row_of(rows, "thousandth_high", "upper").remark
    # This one takes an array, but gives other values for it.
    runner = open_runner(lambda x: x / np.size(x), select("norm", "sf"), 3, isolate=False, timed=False)
    assert "one call a case" in runner.time([Case("norm", "sf", 1.0, {})] * 2, 60).remark


@pytest.mark.skipif(not registered()["r"].installed, reason="R is not installed")
def test_the_clock_of_r_runs_only_while_it_computes():
    peer, call = registered()["r"].peer, registered()["r"].prepare("t", "cdf", np.arange(1e4), {"df": 3})
    before, start = peer.clock(), time.perf_counter()
    call()
    after, passed = peer.clock(), time.perf_counter() - start
    assert 0 < after - before < passed
    assert peer.clock() == after


def test_the_page_shows_the_targets_and_keeps_their_text_as_text(folder):
    html = (folder / "index.html").read_text("utf-8")
    assert "<script" not in html
    assert "&lt;script" in html
    assert re.search(r'<text class="name"[^>]*>thousandth_high</text>', html)
    assert "thousandth_high has six digits on 0% of its cases" in html
    assert set(re.findall(r'href="#([^"]*)"', html)) <= set(re.findall(r'\bid="([^"]*)"', html))


@needs_chromium
def test_the_page_loads_offline_and_fits_a_telephone(folder, tmp_path):
    found = measured(folder / "index.html", 380, tmp_path)
    assert (found["overflow"], found["fetched"]) == (0, 0)


def test_the_ranking_reverses_and_the_maps_name_only_methods_that_have_the_digits():
    ranking = suites.rank(family="ncf", function="sf", draws=15, workers=0)
    error = {(r["algorithm"], r["options"], r["regime"]): r["median_error"] for r in ranking.rows}
    method2, g = ("method2", "tolerance=1e-12"), ("g_transform", "n=3")
    assert error[*method2, "everyday"] < 1e-10 < 1e-6 < error[*g, "everyday"]
    assert error[*g, "upper"] < 1e-10 < 0.5 < error[*method2, "upper"]

    assert {point["algorithm"] for point in ranking.fastest} <= {
        "",
        "method1",
        "method2",
        "g_transform",
        "g_automatic",
        "mudholkar",
    }
    assert any(not point["algorithm"] for point in ranking.fastest)
    for point in [point for point in ranking.fastest if point["algorithm"]][::7]:
        algorithm, case = registered()[point["algorithm"]], point["case"]
        options = {
            name: float(v) if "e" in v else int(v) for name, v in re.findall(r"(\w+)=(.*)", point["options"])
        }
        own = "cdf" if algorithm.supports("ncf", "cdf") else "sf"
        value = float(algorithm.run("ncf", own, case.x, case.parameters, **options).values)
        truth = float(suites.true_value(case))
        assert (value if own == case.function else 1 - value) == pytest.approx(
            truth, rel=10.0 ** -point["digits"], abs=0
        )
        assert truth == pytest.approx(point["tail"], rel=0.5, abs=0)


@pytest.mark.parametrize(
    ("regime", "functions", "greatest"),
    [("everyday", {"cdf", "sf"}, 0.5), ("upper", {"sf"}, 1e-12), ("lower", {"cdf"}, 1e-12)],
)
def test_a_case_asks_for_the_smaller_tail_of_its_regime(regime, functions, greatest):
    cases = [found.case for found in draw_tails("gamma", regime, 40, 3)]
    tails = [
        (special.gammainc if c.function == "cdf" else special.gammaincc)(c.parameters["a"], c.x)
        for c in cases
    ]
    assert {case.function for case in cases} == functions
    assert 0 < min(tails) < max(tails) <= greatest


def test_the_command_survives_a_target_that_crashes(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "frail.py").write_text(
        "import os, statistics\n"
        "def ppf(q):\n    if q < 1e-200 or q == 1:\n        os.abort()\n"
        "    return statistics.NormalDist().inv_cdf(q)\n"
    )
    assert (
        main(
            [
                "leaderboard",
                "frail:ppf",
                "--family",
                "norm",
                "--function",
                "ppf",
                "--draws",
                "2",
                "--workers",
                "1",
                "-o",
                "out",
            ]
        )
        == 0
    )
    rows = pd.read_csv("out/leaderboard.csv")
    assert set(rows.task) == {"quantile"}
    assert row_of(rows, "frail:ppf", "everyday").worst_error < 1e-12
    assert "crash" in row_of(rows, "frail:ppf", "upper").remark
    assert re.search(r"frail:ppf +norm quantile everyday +\d+% +100%", capsys.readouterr().out)


def test_bad_requests_are_named(tmp_path):
    (tmp_path / "leaderboard.csv").write_text("mine")
    for arguments, message in (
        ({"output": tmp_path}, "tailproof did not write"),
        ({"function": "pdf"}, "ranks cdf, sf, ppf, isf, and not pdf"),
        ({"draws": 0}, "draws must be"),
        ({"family": "pearson4", "function": "ppf", "workers": 0}, "no algorithm has a quantile of pearson4"),
    ):
        with pytest.raises(InputError, match=message):
            reports.leaderboard(**arguments)
    with pytest.raises(InputError, match="method2 offers none"):
        reports.leaderboard("method2[tolerance=1e-10]", family="norm")
    assert (tmp_path / "leaderboard.csv").read_text() == "mine"


def test_the_winner_is_the_fastest_reliable_entry_or_else_the_most_reliable():
    slow, quick, rough = (
        {"six_digits": share, "microseconds": time} for share, time in ((1, 9), (0.9, 2), (0.8, 1))
    )
    assert best_of([slow, quick, rough]) is quick
    assert best_of([{"six_digits": 0.1, "microseconds": 0.1}, rough]) is rough
    assert [share_text(share) for share in (0.999, 0.29, 0.001, 0)] == ["99%", "29%", "<1%", "0%"]


def test_the_names_of_crowded_points_do_not_overlap():
    labels = place_labels(["a long name"] * 6, [[(200 + 3 * i, 150)] for i in range(6)], (0, 0, 400, 300))
    for index, (left, top, right, bottom) in enumerate(label.box for label in labels):
        for a, b, c, d in (label.box for label in labels[:index]):
            assert right <= a or c <= left or bottom <= b or d <= top


def test_an_audit_page_shows_five_targets_their_times_and_the_true_values(tmp_path):
    targets = (exact, thousandth_high, upper_half_only, raises_far_out, huge)
    audit = suites.audit(*targets, family="norm", function="sf", cases="everyday", draws=5, workers=0)
    html = reports.write_audit(audit, tmp_path).read_text("utf-8")
    summary, diagram = (
        html[html.index(f'id="{name}"') :].partition("</section>")[0] for name in ("summary", "time")
    )
    assert summary.count('<td class="label">thousandth_high</td>') == 2
    assert diagram.count("<circle") == 5
    assert (
        f"true value <code>{audit.worst_inputs['thousandth_high'][0].truth}</code></span></summary>" in html
    )
