"""Single precision, limits other than ulps, gates that need evidence, and errors in Python's words."""

import math
import random
import subprocess
import sys
from fractions import Fraction
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from scipy import special, stats

from tailproof import Case, InputError, reference, suites
from tailproof._floats import FLOAT32, FLOAT64
from tailproof.suites._hunt.noise import Survey, noisiest_cases
from tailproof.suites._hunt.proposals import at_edge
from tailproof.suites._judging.rounding import round_truth
from tailproof.suites._targets.naming import select
from tailproof.suites._targets.runner import open_runner

CHI2 = {"family": "chi2", "function": "sf", "workers": 0}


def tail(x, df=2):
    return math.exp(-x / 2)


def single(value):
    return float(np.float32(value))


def table(*x, **columns):
    return pd.DataFrame({"x": x, "df": 2.0, **columns})


def judged(x, value, **standard):
    return suites.judge(Case("chi2", "sf", x, {"df": 2.0}), value, **standard)


@pytest.mark.parametrize(
    ("x", "value", "standard", "verdict"),
    [
        (1, tail(1) * (1 + 9e-9), {"max_relative": 1e-8}, "ok"),
        (1, tail(1) * (1 + 11e-9), {"max_relative": 1e-8}, "inaccurate"),
        (1, tail(1) * (1 + 1e-5), {"max_relative": 1e-8}, "wrong"),
        (1, tail(1) * (1 + 1e-5), {"max_relative": 1e-4}, "ok"),
        (1, tail(1) * (1 + 1e-5), {"max_ulps": 1e15}, "wrong"),
        (1600, 0.0, {"max_relative": 1e-8}, "ok"),
        (1480, tail(1480) + 2e-323, {"max_relative": 1e-8}, "ok"),
        (1480, 0.0, {"max_relative": 1e-8}, "wrong"),
        # The default of 16 ulps loosens no other limit, but one that is given does.
        (1, tail(1) * (1 + 1e-6), {"max_relative": 3e-7, "float32": True}, "inaccurate"),
        (1, tail(1) * (1 + 1e-6), {"max_relative": 3e-7, "float32": True, "max_ulps": 16.0}, "ok"),
        (1, tail(1) + 1e-15, {"max_absolute": 1e-20}, "inaccurate"),
        (1, tail(1), {"max_absolute": 1e-20}, "ok"),
        (100, 0.0, {"max_absolute": 1e-12}, "ok"),
        (100, -1e-20, {"max_absolute": 1e-12}, "wrong"),
        (100, 1e-11, {"max_absolute": 1e-12}, "wrong"),
        (1e-20, 1 + 1e-15, {"max_absolute": 1e-12}, "wrong"),
        (1, math.nan, {"max_absolute": 1e300, "max_relative": 0.5}, "wrong"),
        (1, tail(1) + 1e-9, {"max_absolute": 1e-12, "max_relative": 1e-8}, "ok"),
        (190, 0.0, {"float32": True}, "wrong"),
        (190, 0.0, {"float32": True, "max_absolute": 1.2e-38}, "ok"),
    ],
)
def test_how_the_limits_combine(x, value, standard, verdict):
    assert judged(x, value, **standard).verdict == verdict


def test_remarks_speak_in_the_units_of_the_limit():
    assert judged(100, 0.0, max_absolute=1e-12).remark == "within the limit, but with no correct digit"
    assert judged(1, tail(1) * (1 + 2e-8), max_relative=1e-8).remark == "relative error 2e-08"


@pytest.mark.parametrize(
    "bad",
    [
        *({"max_relative": limit} for limit in (8, -1e-8, math.nan, "1e-8", True)),
        {"max_absolute": math.inf},
        {"float32": "no"},
    ],
)
def test_a_bad_standard_is_named(bad):
    with pytest.raises(InputError, match=f"{min(bad)} must be"):
        judged(1, 0.5, **bad)


def test_rounding_agrees_with_numpy_and_is_done_once():
    rng = random.Random(0)
    for value in (rng.choice((-1, 1)) * 10 ** rng.uniform(-47, 38) for _ in range(300)):
        assert FLOAT32.nearest(value) == single(value)
        assert FLOAT32.ulp(single(value)) == abs(np.spacing(np.float32(value)))
        assert FLOAT64.ulp(value) == math.ulp(value)
    # The nearest double to each of these is a tie between two float32.
    for nudge, expected in ((1, 1 + 2**-23), (0, 1.0), (-1, 1.0)):
        loc = 1 + Fraction(1, 2**24) + Fraction(nudge, 2**70)
        assert round_truth(reference.norm.ppf(0.5, loc=loc), FLOAT32) == expected


def test_a_quantile_at_the_end_of_a_support_is_possible_in_either_precision():
    case = Case("beta", "ppf", 1.0, {"a": 2.0, "b": 2.0, "loc": 1.0, "scale": 2.0**-25})
    values = (1.0, 1 + 2.0**-25, 1 + 2.0**-23)
    assert [suites.judge(case, value, float32=True).verdict for value in values] == ["ok", "ok", "wrong"]


def test_drawn_cases_are_rounded_and_none_collapses():
    seen = []

    def quantile(p):
        seen.append(p)
        return single(special.ndtri(p))

    drawn = {"family": "norm", "function": "ppf", "draws": 30}
    found = suites.audit(quantile, cases="tails", **drawn, float32=True, max_ulps=0.51, workers=0)
    kept = [single(p) for p in suites.cases("tails", **drawn).x if 0 < single(p) < 1]
    assert seen == list(found.results.x) == kept
    assert f"less {30 - len(kept)} in which" in found.cases
    assert (found.size, found.gate_failure) == (len(kept), "")
    assert {*found.results.standard, *found.summary.standard, *found.worst.standard} == {
        "0.51 ulps of float32"
    }


def test_a_table_keeps_its_rows_and_is_told_what_rounding_did():
    cases = table(100.1, 1e-60, 1e60, 1.0, df=[2, 2, 2, 1e-60])
    found = suites.audit(lambda x, df: single(tail(x)), **CHI2, cases=cases, float32=True).results
    assert list(found.verdict) == ["ok", "ok", "ok", "unjudged"]
    assert found.value[0] == single(tail(single(100.1))) != single(tail(100.1))
    assert list(found.remark[1:3]) == ["x rounds to 0 in float32", "x rounds to inf in float32"]
    assert found.remark[3] == "df must be positive, not 0; df rounds to 0 in float32"


def test_a_target_that_stays_in_doubles_is_pointed_out():
    with pytest.warns(UserWarning, match="tail returns doubles"):
        suites.audit(tail, **CHI2, cases=table(1.0), float32=True)


def test_a_ufunc_runs_its_loop_for_float32():
    found = suites.audit(special.chdtrc, **CHI2, arguments="df,x", cases=table(0.1), float32=True)
    assert found.results.value[0] == float(special.chdtrc(np.float32(2), np.float32(0.1)))
    assert 'dtype="float32")' in found.worst_inputs["chdtrc"][0].snippet


def test_a_run_is_not_resumed_under_another_standard(tmp_path):
    calls = []

    def interrupted(x, df):
        calls.append(x)
        if len(calls) == 70:
            raise KeyboardInterrupt
        return single(tail(x))

    run = {**CHI2, "cases": table(*range(1, 80)), "output": tmp_path}
    with pytest.raises(KeyboardInterrupt, match="add resume=True to go on"):
        suites.audit(interrupted, **run, float32=True)
    for other in ({}, {"float32": True, "max_relative": 1e-3}):
        with pytest.raises(InputError, match="its format or limits; leave out resume=True"):
            suites.audit(interrupted, **run, resume=True, **other)
    assert suites.audit(interrupted, **run, resume=True, float32=True).verdicts == {"interrupted": {"ok": 79}}


def test_a_hunt_in_float32_gives_only_such_inputs_and_finds_the_fault():
    seen = []

    def faulty(x, df):
        seen.extend((x, df))
        return single(special.chdtrc(df, x) * (1 - 1e-4 * (20 < df < 40)))

    found = suites.hunt(faulty, "chi2", "sf", rounds=1, float32=True, workers=0)
    assert [value for value in seen if single(value) != value] == []
    assert (set(found.verdict), found.df.between(20, 40).all()) == ({"inaccurate"}, True)
    assert set(found.standard) == {"16 ulps of float32"}


def test_the_edges_and_the_noise_of_a_hunt_are_those_of_the_format():
    rng = random.Random(0)
    edges = {case.x for _ in range(300) if (case := at_edge(rng, Case("norm", "cdf", 2.0, {}), FLOAT32))}
    assert {2 - 2**-23, 2.0, 2 + 2**-22, 2**-149} <= edges

    def noisy(x):
        return single(math.erfc(x / 2**0.5) / 2 * (1 + 1e-4 * (1 < x < 3) * random.Random(x).random()))

    runner = open_runner(noisy, select("norm", "sf"), math.inf, False, False)
    picks = noisiest_cases(runner, Survey("norm", "sf", 0, 200, 4, FLOAT32), math.inf)
    assert [1 < case.x < 3 for case in picks] == [True] * 4


def test_a_hunt_under_an_absolute_limit_reports_the_largest_absolute_errors():
    found = suites.hunt(
        lambda x: (1 - math.erf(x / 2**0.5)) / 2, "norm", "sf", rounds=1, max_absolute=1e-12, workers=0
    )
    assert set(found.verdict) == {"ok"}
    assert all(float(truth) > 1e-17 for truth in found.truth)


class Half:
    sf = staticmethod(tail)

    @staticmethod
    def cdf(x, df):
        raise NotImplementedError


@pytest.mark.parametrize(
    ("asked", "failure"),
    [
        ({"cases": table(1, 2, function=["sf", "pdf"])}, "chi2.pdf"),
        ({"cases": table(1, 2, function=["sf", "cdf"])}, "chi2.cdf"),
        ({"cases": table(1, 2, function="sf"), "function": "sf,ppf"}, "ppf"),
        ({"cases": table(1, 2, function=["sf", "pdf"]), "function": "sf"}, ""),
        ({"cases": table(1, 2, function="sf", loc=[None, 1])}, ""),
    ],
)
def test_a_gate_needs_an_answer_for_each_function_that_was_asked(asked, failure):
    found = suites.audit(Half, family="chi2", **asked, workers=0)
    assert found.gate_failure == f"Half: nothing was judged for {failure}" * bool(failure)


def test_a_gate_over_the_sets_asks_only_for_what_is_named():
    def failures(**named):
        upper = SimpleNamespace(name="upper", sf=stats.norm.sf)
        drawn = {"family": "norm", "cases": "everyday", "draws": 1}
        return suites.audit(upper, stats.norm, **drawn, **named, max_ulps=1e6, workers=0).gate_failure

    assert failures() == ""
    assert failures(function="sf,pdf") == "upper: nothing was judged for norm.pdf"


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: suites.audit(tail, workers=0), 'as in family="nct", function="cdf"'),
        (lambda: suites.audit(Half, workers=0), 'as in family="nct"'),
        (lambda: suites.audit(tail, arguments="df,x"), 'as in family="gamma"'),
        (lambda: suites.audit("method2", family="ncx2", arguments="df,x,nc", workers=0), "^arguments is for"),
        (lambda: suites.measure(tail, [Case("chi2", f, 1, {"df": 2}) for f in ("sf", "cdf")]), "family="),
        (lambda: suites.audit(special.chdtrc, **CHI2, cases="everyday", draws=9), 'give arguments="df,x"$'),
    ],
)
def test_errors_from_python_name_keywords(call, words):
    with pytest.raises(InputError, match=words) as raised:
        call()
    assert "--" not in str(raised.value)


def test_a_baseline_is_read_only_under_its_own_standard(tmp_path):
    def run(standard, *options):
        (tmp_path / "test_it.py").write_text(
            "import math\ndef test_it(accuracy):\n"
            f"    accuracy.check(lambda x: math.erfc(x / 2**.5) / 2, 'norm', 'sf', draws=2, {standard})\n"
        )
        command = [sys.executable, "-B", "-m", "pytest", "-q", *options]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    run("max_relative=1e-8", "--tailproof-update")
    assert "# ok means within 16 ulps or a relative error of 1e-08\n" in (
        (tmp_path / "tailproof-baseline.txt").read_text()
    )
    assert run("max_relative=1e-8").returncode == 0
    other = run("")
    assert (other.returncode, "recorded under another standard" in other.stdout) == (1, True)
