"""Every family, through the checks of `family_checks`. Select one with `-k NAME`."""

import family_checks as checks
import pytest
import scipy.stats
import trial_families
from flint import fmpq

from tailproof._families import FAMILIES
from tailproof.reference import _driver
from tailproof.reference._formulas import ClosedForm
from tailproof.reference._numerics.balls import rational
from tailproof.reference._numerics.factored import power1p

_MOST_COST = 20  # of a family that `make test` checks


def families(names):
    names = [name for name in names if name != "vonmises"]  # it is vonmises_line, but refuses at the ends
    marks = {name: [pytest.mark.sweep] * (FAMILIES[name].cost > _MOST_COST) for name in names}
    return pytest.mark.parametrize("name", [pytest.param(name, marks=marks[name]) for name in marks])


every_family = families(FAMILIES)
scipys_families = families(name for name in FAMILIES if hasattr(scipy.stats, name))


@scipys_families
def test_the_body_is_scipys(name):
    for given in (*checks.examples_of(name), checks.drawn_case(name).parameters):
        checks.check_against_scipy(name, given)


@pytest.mark.sweep
@scipys_families
def test_the_body_is_scipys_at_more_draws(name):
    for seed in range(1, 5):
        checks.check_against_scipy(name, checks.drawn_case(name, seed=seed).parameters)


@every_family
def test_the_ends(name):
    for given in checks.examples_of(name):
        checks.check_ends(name, given)


@every_family
def test_the_cdf_follows_each_declared_trend(name):
    for seed in range(4):
        checks.check_trends(name, seed)


@every_family
def test_a_round_trip_in_each_tail(name):
    for upper in (False, True):
        checks.check_round_trip(name, checks.examples_of(name)[0], upper, 30)


@pytest.mark.sweep
@every_family
def test_round_trips_at_any_depth(name):
    for given, upper in checks.both_tails_of(name):
        for depth in (1, 300, 1000):
            checks.check_round_trip(name, given, upper, depth)


@pytest.mark.sweep
@every_family
def test_the_far_tails_are_integrals_of_the_density(name):
    for given, upper in checks.both_tails_of(name):
        for depth in (60, 1000):
            checks.check_far_tail(name, given, upper, depth)


@pytest.mark.parametrize("name", ["trial_binom", "trial_dlaplace"])
def test_the_checks_take_a_discrete_family(name):
    with trial_families.installed():
        for given, upper in checks.both_tails_of(name):
            checks.check_ends(name, given)
            checks.check_round_trip(name, given, upper, 1000)
            checks.check_far_tail(name, given, upper, 60)


def plant_lomax(monkeypatch, sf, pdf, at_zero=lambda c: c):
    def law_of(name, shapes):
        c = rational(shapes["c"])
        law = ClosedForm(
            sf=lambda x: sf(x.number(), c), pdf=lambda x: pdf(x.number(), c), at_ends=(at_zero(c), 0)
        )
        law.support = FAMILIES[name].support
        return law

    monkeypatch.setattr(_driver, "law_of", law_of)


def sf(x, c):
    return power1p(x, -c)


def pdf(x, c):
    return power1p(x, -c - 1) * c


@pytest.mark.parametrize(
    ("formulas", "check"),
    [
        (
            (lambda x, c: sf(2 * x, c), lambda x, c: pdf(2 * x, c) * 2),
            lambda: checks.check_against_scipy("lomax", {"c": 2}),
        ),
        ((lambda x, c: sf(x, c + 1), pdf), lambda: checks.check_against_scipy("lomax", {"c": 2})),
        (
            (lambda x, c: sf(x, c) * (fmpq(10**8 + 1, 10**8) if x > 10**9 else 1), pdf),
            lambda: checks.check_far_tail("lomax", {"c": 2}, True, 60),
        ),
        ((sf, pdf, lambda c: 1), lambda: checks.check_ends("lomax", {"c": 2})),
        ((lambda x, c: sf(x, 1 / c), pdf), lambda: checks.check_trends("lomax", 0)),
    ],
    ids=["another convention", "a wrong tail", "wrong only far out", "a wrong limit", "a wrong trend"],
)
def test_a_planted_fault_is_caught(monkeypatch, formulas, check):
    plant_lomax(monkeypatch, sf, pdf)
    check()
    plant_lomax(monkeypatch, *formulas)
    with pytest.raises(AssertionError):
        check()
