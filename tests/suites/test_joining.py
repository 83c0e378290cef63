"""A new family joins the case files, the drawn sets, the audit, the hunt and the sweep by itself."""

import math
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import trial_families
from scipy import stats

from tailproof import InputError, suites
from tailproof._casefile.header import locate
from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof.algorithms._framework.arrays import flatten_arguments
from tailproof.cli import main
from tailproof.suites._judging.sensitivity import condition_number
from tailproof.suites._sweep.draws import draw
from tailproof.suites._sweep.run import SweepSummary, examine

HERE = {"workers": 0, "progress": False}
pytestmark = pytest.mark.filterwarnings("error:.*is passed through")
EACH_FAMILY = pytest.mark.parametrize("family", trial_families.NAMES)


@pytest.fixture(autouse=True)
def _trial_families():
    with trial_families.installed():
        yield


def mixture_cdf(x, weights, shift):
    return sum(stats.norm.cdf(x - shift - mean) for mean in weights) / len(weights)


def truth_of(tmp_path, text):
    (path := tmp_path / "cases.csv").write_text(text)
    return suites.truth(path, 5, **HERE)


def test_the_value_command(capsys):
    assert main(["value", "trial_binom", "pmf", "0", "n=3", "p=0.5"]) == 0
    assert main(["value", "trial_mixture", "cdf", "0.5", "weights=2;-1", "--digits", "5", "--doubles"]) == 0
    assert main(["value", "trial_t", "sf", "2", "df=inf", "loc=3"]) == 0
    assert capsys.readouterr().out.split() == ["0.125", "0.50000", "0.841344746068542948585232545632"]


def test_a_users_own_columns_pass_through(tmp_path):
    """As parameters, the two named k would clash, and the decimal comma would make 1.250 ambiguous."""
    found = truth_of(tmp_path, 'family,function,x,a,b,k,K,c,weights\nbeta,cdf,1.250,1,1,7,8,"0,5",heavy\n')
    assert found[["truth", "status", "k", "c", "weights"]].values.tolist() == [
        ["1", "ok", "7", "0,5", "heavy"]
    ]


def test_a_column_is_a_parameter_only_beside_its_family(tmp_path):
    rows = (
        "norm,cdf,0,1,",
        "trial_genpareto,sf,3,1,",
        "trial_mixture,cdf,1,7,0;2",
        'trial_mixture,cdf,1,,"0,5;1,5"',
    )
    found = truth_of(tmp_path, "\n".join(("family,function,x,c,weights", *rows)))
    assert list(map(float, found.truth)) == [0.5, 0.25, 0.5, 0.5]
    assert (
        "has no parameter df"
        in truth_of(tmp_path, "family,function,x,c,df\ntrial_genpareto,sf,3,1,2").status[0]
    )


def test_a_parameter_is_not_taken_for_a_column_that_changes_the_question():
    rows = [("trial_mixture", "cdf", 1, 0, 1, 0.25), ("norm", "cdf", 1, None, 1, 0.5)]
    frame = pd.DataFrame(rows, columns=["family", "function", "x", "weights", "shift", "value"])
    with pytest.warns(UserWarning, match="the column shift is passed through"):
        assert suites.check(frame, **HERE).verdict.tolist() == ["wrong", "unjudged"]


def test_names_that_differ_only_in_capitals_are_kept_apart():
    assert locate(["N", "m", "n"], ["n", "M", "N"], "") == {"N": 0, "M": 1, "n": 2}
    assert locate(["n"], ["n", "N"], "") == {"n": 0}
    with pytest.raises(InputError, match="both mean n"):
        locate(["n", "n"], ["n", "N"], "")


def test_check_judges_masses_quantiles_and_lists():
    rows = [
        ("trial_binom", "cdf", 0, 3, 0.5, None, 0.125, "ok"),
        ("trial_binom", "cdf", 0, 3, 0.5, None, 0.0, "wrong"),
        ("trial_binom", "pmf", 3, 3, 0.5, None, math.nan, "wrong"),
        ("trial_binom", "pmf", 1, 3, 1.0, None, 0.0, "ok"),
        ("trial_binom", "pmf", 3, 3, 1.0, None, 1 + 2**-52, "wrong"),
        ("trial_binom", "ppf", 0.5, 3, 0.5, None, 1.0, "ok"),
        ("trial_binom", "ppf", 0.5, 3, 0.5, None, 3.0, "wrong"),
        ("trial_binom", "ppf", 0, 3, 0.5, None, -1.0, "ok"),
        ("trial_mixture", "cdf", 0.5, None, None, [2, -1], 0.5, "ok"),
        ("trial_mixture", "cdf", 0.5, None, None, "2;-1.5", 0.5, "wrong"),
    ]
    frame = pd.DataFrame(rows, columns=["family", "function", "x", "n", "p", "weights", "value", "expected"])
    assert suites.check(frame, **HERE).verdict.tolist() == frame.expected.tolist()


def test_an_algorithm_has_every_whole_number_of_an_array_checked():
    with pytest.raises(InputError, match=r"n must be a whole number from 0 up, not 2\.5"):
        flatten_arguments(FAMILIES["trial_binom"], "cdf", 1, {"n": [2, 2.5, 3], "p": 0.5})


def test_a_jump_is_not_taken_for_ill_conditioning():
    # The sf is p³.
    assert condition_number(Case("trial_binom", "sf", 2.0, {"n": 3.0, "p": 0.5})) == pytest.approx(3)


@EACH_FAMILY
def test_drawn_cases_are_answered_and_reach_both_tails(family):
    frame = suites.truth(suites.cases(["everyday", "tails", "large"], family=family, draws=8), **HERE)
    assert set(frame.status) == {"ok"}
    assert {*frame.function} >= {*FAMILIES[family].densities, "ppf"}
    cdf = frame[(frame.function == "cdf") & (frame.regime == "tails")].double
    assert cdf.min() < 0.1 < 0.9 < cdf.max()
    if FAMILIES[family].is_discrete:
        assert not (frame[frame.function == "cdf"].x % 1).any()


def test_limits_and_lists_are_drawn():
    assert 0 < (suites.cases("everyday", family="trial_t").df == math.inf).mean() < 0.3
    assert {*map(len, suites.cases("everyday", family="trial_mixture").weights)} == {1, 2, 3, 4, 5}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("family", "function", "right", "faulty"),
    [
        ("trial_binom", "cdf", stats.binom.cdf, lambda x, n, p: stats.binom.cdf(x - (n > 50), n, p)),
        ("trial_genpareto", "sf", stats.genpareto.sf, lambda x, c: stats.genpareto.sf(x, max(c, -0.5))),
        ("trial_mixture", "cdf", mixture_cdf, lambda x, weights, shift: mixture_cdf(x, weights[:4], shift)),
        ("trial_t", "sf", stats.t.sf, lambda x, df: stats.t.sf(x, df) if df < math.inf else math.nan),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_audit_and_hunt_find_a_planted_fault(tmp_path, family, function, right, faulty):
    found = suites.audit(right, faulty, family=family, function=function, cases="everyday", draws=40, **HERE)
    verdicts = found.results.verdict.tolist()
    assert set(verdicts[::2]) <= {"ok", "inaccurate"}
    assert "wrong" in verdicts[1::2]
    summary = suites.hunt_file(faulty, family, function, tmp_path / "finds.json", rounds=1, **HERE)
    assert summary.unjudged == 0
    assert "wrong" in summary.gate_failure


@pytest.mark.sweep
@EACH_FAMILY
def test_the_sweep_answers_every_draw_and_comes_back(family):
    summary = SweepSummary()
    for kind in ("values", "quantiles", "solves")[: 2 + bool(FAMILIES[family].solvable)]:
        for index in range(15):
            summary.add(examine(draw(3, index, kind, [family]), 0.02))
    assert summary.refused + summary.disjoint + summary.wrong_returns == []
    assert summary.returned >= 5
    assert any(draw(3, index).case.family == family for index in range(20 * len(FAMILIES)))


def test_the_commands_with_their_workers(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import trial_families\ntrial_families.install()\n")
    folders = os.pathsep.join((str(tmp_path), str(Path(trial_families.__file__).parent)))
    command = [sys.executable, "-m", "tailproof.cli", "sweep", "--draws", "20", "--family", "trial_binom"]
    done = subprocess.run(command, env={**os.environ, "PYTHONPATH": folders}, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "20 draws, 0 refused" in done.stdout


def test_a_rounded_count_may_stand_for_its_neighbours():
    # The tail is exp(−a(x + 1))/(1 + exp(−a)), here at x = 1234564.
    value = f"{math.exp(-1e-4 * 1234565) / (1 + math.exp(-1e-4)):g}"
    frame = pd.DataFrame({"x": ["1.23456e+06"], "a": "0.0001", "value": value})
    named = {"family": "trial_dlaplace", "function": "sf", **HERE}
    assert suites.check(frame, **named).verdict[0] in ("wrong", "inaccurate")
    assert suites.check(frame, input_digits=6, **named).verdict[0] == "ok"
