"""A discrete quantile is right for a probability within the limit, or it is a fault."""

import contextlib
import math
import random

import pytest
from scipy import stats

from tailproof import suites
from tailproof._cases import Case
from tailproof.suites._hunt.placement import accepted_placement, place
from tailproof.suites._judging.measuring import judge
from tailproof.suites._judging.sensitivity import condition_number
from tailproof.suites._targets.naming import Selection, target_of
from tailproof.suites._targets.runner import Runner

COINS, ULP = {"n": 3.0, "p": 0.5}, 2.0**-53  # the cdf at 1 is 1/2, and this is the spacing above that


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "value", "limits", "verdict"),
    [
        ("binom", "ppf", 0.5, COINS, 1, {}, "ok"),
        ("binom", "ppf", 0.5, COINS, 2, {}, "ok"),
        ("binom", "ppf", 0.5, COINS, 2, {"max_ulps": 0}, "wrong"),
        ("binom", "ppf", 0.5, COINS, 3, {}, "wrong"),
        ("binom", "ppf", 0.5, COINS, 1.5, {}, "wrong"),
        ("binom", "ppf", 0.5, COINS, 1 + 2**-52, {}, "inaccurate"),
        ("binom", "ppf", 0.5, COINS, math.nan, {}, "wrong"),
        ("binom", "ppf", 0.5 + 16 * ULP, COINS, 1, {}, "ok"),
        ("binom", "ppf", 0.5 + 17 * ULP, COINS, 1, {}, "wrong"),
        ("binom", "ppf", 0.5 + 1e-9, COINS, 1, {"max_relative": 1e-8}, "ok"),
        ("binom", "ppf", 0.5 + 1e-9, COINS, 1, {"max_absolute": 1e-8}, "ok"),
        ("binom", "ppf", 0.5 + 1e-7, COINS, 1, {"float32": True}, "ok"),
        ("binom", "ppf", 0.5, COINS, 2, {"max_ulps": math.inf}, "ok"),
        # However wide the limit, the probability goes only halfway to 1, and the cdf at 2 is 7/8.
        ("binom", "ppf", 0.5, COINS, 3, {"max_ulps": math.inf}, "wrong"),
        ("poisson", "ppf", 1 - ULP, {"mu": 3.0}, 1e300, {}, "wrong"),
        ("binom", "isf", 0.5, {**COINS, "loc": 0.1}, 2.1, {}, "ok"),
        ("binom", "ilogsf", math.log(0.5), COINS, 1, {}, "ok"),
        ("binom", "ilogsf", math.log(0.5), COINS, 2, {}, "ok"),
        ("binom", "ppf", 5e-324, COINS, -1, {}, "wrong"),
        ("poisson", "ppf", 1 - ULP, {"mu": 2.0}, math.inf, {}, "wrong"),
        ("poisson", "ppf", 0.5, {"mu": 1e15}, 1e15, {}, "ok"),
        ("poisson", "ppf", 0.5, {"mu": 1e15}, 1e15 + 1, {}, "inaccurate"),
        ("poisson", "ppf", 0.5, {"mu": 1e18, "loc": 1.0}, 1e18, {}, "ok"),
        ("poisson", "ppf", 0.5, {"mu": 1e18}, 1e18 + 128, {}, "ok"),  # one ulp
        ("poisson", "ppf", 0.5, {"mu": 1e18}, 1e18 + 17 * 128, {}, "inaccurate"),
        # A point without a mass is no quantile, except at an end of the support.
        ("binom", "ppf", 1 - ULP, {"n": 10.0, "p": 0.0}, 5, {}, "wrong"),
        ("binom", "isf", 1 - ULP, {"n": 10.0, "p": 1.0}, 5, {}, "wrong"),
        ("poisson", "ppf", 1 - ULP, {"mu": 0.0}, 1e6, {}, "wrong"),
        ("binom", "ppf", 0.0, {"n": 10.0, "p": 1.0}, 0, {}, "ok"),
        ("poisson", "ppf", 1.0, {"mu": 3.0}, 40, {}, "wrong"),
        # The greatest value lies midway between two floats, and the even one is above it.
        ("randint", "ppf", 1.0, {"low": 0.0, "high": 2.0**24 + 4}, 2**24 + 4, {"float32": True}, "ok"),
        ("binom", "ppf", 0.9, {**COINS, "loc": 2.0**53}, 2**53 + 4, {}, "ok"),
        ("binom", "ppf", 0.9, COINS, 4, {}, "wrong"),
        # A whole number need not be a float32. Here 16 ulps of the probability are 95 steps.
        ("randint", "ppf", 0.5, {"low": 0.0, "high": 1e8}, 50_000_005, {"float32": True}, "ok"),
        ("randint", "ppf", 0.5, {"low": 0.0, "high": 1e8}, 50_000_105, {"float32": True}, "inaccurate"),
    ],
)
def test_verdicts(family, function, x, given, value, limits, verdict):
    assert judge(Case(family, function, x, given), float(value), **limits).verdict == verdict


def test_a_file_of_whole_numbers_is_judged_exactly(tmp_path):
    rows = [(0.5, 1e15, 10**15), (0.5, 1e15, 10**15 + 1), (0.5, 4000, 4000), (0.5, 4000, 4001)]
    path = tmp_path / "quantiles.csv"
    path.write_text(
        "family,function,x,mu,value\n" + "".join(f"poisson,ppf,{q},{mu},{k}\n" for q, mu, k in rows)
    )
    assert list(suites.check(path).verdict) == ["ok", "inaccurate", "ok", "wrong"]


def test_a_jump_that_a_few_roundings_of_a_parameter_reach_is_ill_conditioned():
    """One rounding of p moves the cdf at 0, (1 − p)^50, by 50 roundings."""
    near, far = (
        Case("binom", "ppf", 2.0**-50 * (1 + gap), {"n": 50.0, "p": 0.5}) for gap in (2**-45, 2**-40)
    )
    assert judge(near, 0.0)._replace(condition=condition_number(near)).diagnosis.startswith("ill-conditioned")
    assert "own error" in judge(far, 0.0)._replace(condition=condition_number(far)).diagnosis


def test_a_hunt_shifts_a_discrete_law_by_whole_numbers():
    target = target_of(stats.poisson, Selection(["poisson"], ["cdf"]), isolate=False)
    with contextlib.closing(Runner(target, math.inf)) as runner:
        assert accepted_placement(runner, "poisson", "cdf") == ("loc",)
    rng, case = random.Random(0), Case("poisson", "cdf", 3.0, {"mu": 2.0})
    placed = list(filter(None, (place(rng, case, ["loc"]) for _ in range(20))))
    assert {(shifted.parameters["loc"] % 1, shifted.x - shifted.parameters["loc"]) for shifted in placed} == {
        (0, 3)
    }
