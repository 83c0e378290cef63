"""Errors and verdicts, at true values that are known in closed form."""

import hashlib
import math
import sys

import mpmath
import numpy as np
import pytest

from tailproof import NotCertified, reference
from tailproof._cases import Case, inputs_of
from tailproof._families import FIRST_FAMILIES
from tailproof.algorithms import Algorithm
from tailproof.algorithms._framework.routines import Library
from tailproof.suites import case_sets
from tailproof.suites._judging import measuring as _measuring
from tailproof.suites._judging.measuring import measure
from tailproof.suites._judging.verdicts import Standard

EPS = sys.float_info.epsilon


def uniform(x, function="cdf", **placement):
    return Case("beta", function, x, {"a": 1.0, "b": 1.0, **placement})


def exponential_tail(exponent):
    return Case("gamma", "sf", float(exponent), {"a": 1.0})


def judge(case, value, **limit):
    found = _measuring.judge(case, value, **limit)
    return found.verdict, found.ulps


@pytest.mark.parametrize(
    ("case", "value", "verdict", "ulps"),
    [
        (uniform(0.75), 0.75, "ok", 0),
        (uniform(0.75), 0.75 + 15 * EPS / 2, "ok", 15),
        (uniform(0.75), 0.75 - 17 * EPS / 2, "inaccurate", 17),
        (uniform(0.75), 0.75 + 2**-21, "inaccurate", 2**32),
        (uniform(0.75), 0.75 + 2**-20, "wrong", 2**33),
        (uniform(0.75), math.nan, "wrong", math.inf),
        (uniform(0.75), math.inf, "wrong", math.inf),
        (uniform(2.0), 1 - EPS, "ok", 1),
        (uniform(2.0), 1 + EPS, "wrong", 1),
        (uniform(-1.0), 0.0, "ok", 0),
        (uniform(-1.0), 1e-17, "wrong", 1e-17 / 5e-324),
        (uniform(-1.0, "logcdf"), -math.inf, "ok", 0),
        (uniform(-1.0, "logcdf"), math.inf, "wrong", math.inf),
        (uniform(-1.0, "logcdf"), -1e308, "wrong", math.inf),
        (uniform(0.75, "ppf", loc=4.0, scale=2.0), 5.5, "ok", 0),
        (uniform(1.0, "ppf"), 1 + EPS, "wrong", 1),
        (uniform(0.5e-320, "pdf", scale=1e-320), math.inf, "ok", 0),
        (uniform(3 * 5e-324), 4 * 5e-324, "ok", 1),
        (uniform(100 * 5e-324), 0.0, "wrong", 100),
        (exponential_tail(800), 0.0, "ok", 0),
        (exponential_tail(1e13), 0.0, "ok", 0),
        (exponential_tail(1e13), -5e-324, "wrong", 1),
        (exponential_tail(1e13), 1e-300, "wrong", 1e-300 / 5e-324),
    ],
)
def test_verdict_and_ulps(case, value, verdict, ulps):
    assert judge(case, value) == (verdict, pytest.approx(ulps, rel=1e-9, abs=1e-9))


def test_ulps_are_taken_from_the_ball_and_not_from_its_nearest_double():
    with mpmath.workdps(50):
        expected = float(abs(mpmath.mpf(math.exp(-1)) - mpmath.exp(-1)) * 2**54)
        precise = mpmath.exp(-1) + mpmath.mpf("1e-25")
    assert judge(exponential_tail(1), math.exp(-1), max_ulps=0.1) == ("inaccurate", pytest.approx(expected))
    truth = reference.evaluate(*exponential_tail(1))
    assert Standard().error(precise, truth).absolute == pytest.approx(1e-25, rel=1e-4, abs=0)


def test_every_failure_is_a_result_in_its_place(monkeypatch):
    def fragile(x, a, b):
        if (x == 0.25).any():
            raise OverflowError("at\n0.25")
        return np.where(x == 0.625, np.nan, x)

    def refusing(case, *settings):
        if case.x > 0.5:
            raise NotCertified("out of time")
        return reference.evaluate(*case)

    monkeypatch.setattr(_measuring, "true_value", refusing)
    algorithm = Algorithm("fragile", "", "", {("beta", "cdf"): Library(lambda: fragile)})
    cases = [uniform(0.5), uniform(0.5, "sf"), uniform(0.25), uniform(0.75), uniform(0.625), uniform(0.125)]
    assert [(result.case, result.verdict, result.remark) for result in measure(algorithm, cases)] == [
        (cases[0], "ok", ""),
        (cases[1], "unsupported", ""),
        (cases[2], "error", "OverflowError: at 0.25"),
        (cases[3], "unjudged", "out of time"),
        (cases[4], "wrong", "out of time"),
        (cases[5], "ok", ""),
    ]


@pytest.mark.parametrize("name", case_sets())
def test_case_sets_hold_doubles(name):
    cases = case_sets()[name].cases
    assert cases
    assert all(type(number) is float for case in cases for number in inputs_of(case).values())


# Users' baselines name these cases, so a set that changes needs a new version. A new family only adds to it.
DIGESTS = {
    ("everyday", 1): "ed40888105b1",
    ("tails", 1): "024770965f72",
    ("large", 1): "9f09eadafb43",
    ("edges", 1): "37b0ab61248e",
    ("reported", 1): "83248facb5b8",
}


@pytest.mark.parametrize("name", [name for name, _ in DIGESTS])
def test_a_version_of_a_set_never_changes(name):
    found = case_sets()[name]
    cases = tuple(found.drawn(wanted=lambda family, _: family in FIRST_FAMILIES))
    assert hashlib.sha256(repr(cases).encode()).hexdigest()[:12] == DIGESTS[name, found.version]


def test_more_draws_extend_a_set_and_another_seed_replaces_it():
    def drawn(seed, draws):
        return list(case_sets()["tails"].drawn(seed, draws, lambda *routine: routine == ("nct", "sf")))

    assert drawn(3, 20)[:5] == drawn(3, 5)
    assert not any(case in drawn(3, 20) for case in drawn(4, 20))


def test_a_value_is_judged_at_the_doubles_that_its_code_saw():
    # The tail at the decimal 30.1 is 224 ulps from that at the double.
    with mpmath.workdps(40):
        value = float(mpmath.ncdf(-mpmath.mpf(30.1)))
    assert judge(Case("norm", "sf", "30.1", {}), value)[0] == "ok"


@pytest.mark.parametrize(
    ("truth", "ulps"),
    [
        (lambda: reference.norm.cdf(13), 4),  # 1 − 6e-39
        (lambda: reference.norm.cdf(30), 4),
        (lambda: reference.beta.sf(0.04, 34, 0.25), 4),
        (lambda: reference.norm.cdf(10), 8),  # 1 − 8e-24, where the doubles are twice as close
    ],
)
def test_a_truth_that_is_one_to_thirty_digits_has_the_ulp_of_one(truth, ulps):
    assert Standard().error(1 - 4 * EPS, truth()).ulps == pytest.approx(ulps)
