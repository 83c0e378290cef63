"""A method that does less work than it claims breaks its claim, and no claim is fitted to the fixed cases."""

import dataclasses
import math
from typing import Any, NamedTuple

import mpmath
import pytest

from tailproof import reference
from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.algorithms.g_transform._claims import convergent_error
from tailproof.suites import case_sets
from tailproof.suites._judging.claims import coverage_shortfall, trials
from tailproof.suites._tracking.parameters import batches

pytestmark = pytest.mark.sweep  # each test reruns a weakened method over every case set

OURS = {name: algorithm for name, algorithm in registered().items() if algorithm.claims}
# The constants of these claims were fitted by us, so they are also tested for being neither slack nor narrow.
CLOSED_FORMULAS = ["hawkes", "good", "shenton_carpenter", "mudholkar", "patnaik", "abdel_aty", "sankaran_z1"]
CLOSED_FORMULAS += ["sankaran_z2", "dinges"]
WITH_FLOORS = [*CLOSED_FORMULAS, "amos", "fast", "g_transform", "g_automatic", "b_transform", "method1"]
WITH_FLOORS += ["method2", "ashour_abdel_samad", "simpson", "simpson_split"]
WITH_FLOORS += ["large_deviation", "large_deviation_corrected"]
G_FAMILIES = OURS["g_transform"].families


class Weakened(NamedTuple):
    """A routine that runs with another value of one option than it is given."""

    routine: Any
    option: str
    change: Any

    def changed(self, options):
        return {**options, self.option: self.change(options[self.option])}

    def prepare(self, function, x, parameters, options):
        return self.routine.prepare(function, x, parameters, self.changed(options))

    def run_precise(self, function, x, parameters, options, digits):
        return self.routine.run_precise(function, x, parameters, self.changed(options), digits)


def weakened(name, option, change):
    routines = {key: Weakened(routine, option, change) for key, routine in OURS[name].routines.items()}
    return dataclasses.replace(OURS[name], routines=routines)


def cases_of(algorithm, family):
    return [cases for _, cases in batches(algorithm) if cases[0].family == family]


def reaches(error_ratio, algorithm, claim, family):
    found = (trial for cases in cases_of(algorithm, family) for trial in trials(algorithm, claim, cases))
    return any(error_ratio < trial.error_ratio < math.inf for trial in found)


@pytest.mark.parametrize(
    ("name", "family", "option", "replaced"),
    [
        *[("g_transform", family, "n", {3: 2, 2: 1}) for family in G_FAMILIES],
        *[("g_transform", family, "n", {8: 5, 7: 4}) for family in G_FAMILIES],
        *[("g_transform", "gamma", "n", {n: lower}) for n, lower in ((2, 1), (3, 2), (7, 6), (8, 7), (8, 5))],
        *[("b_transform", "chi2", "n", {n: n - 1}) for n in (2, 3, 5, 6)],
        ("b_transform", "pearson4", "n", {6: 5, 5: 4}),
        *[
            ("large_deviation_corrected", "ncx2", "order", {order: lower})
            for order, lower in ((1, 0), (2, 1), (8, 5), (8, 2))
        ],
        *[("large_deviation_corrected", "ncx2_kotz", "order", {n: m}) for n, m in ((2, 1), (8, 5))],
        *[("large_deviation", "ncx2", "order", {order: 0}) for order in (1, 2, 8)],
        ("large_deviation", "ncx2", "order", {8: 1}),
    ],
    ids=str,
)
def test_a_lower_order_exceeds_the_limit(name, family, option, replaced):
    algorithm = weakened(name, option, lambda order: replaced.get(order, order))
    assert reaches(1, algorithm, algorithm.claims[0], family)


@pytest.mark.parametrize(
    ("name", "family", "option", "factor"),
    [
        *[
            (name, family, "tolerance", 10)
            for name in ("method1", "method2")
            for family in ("nct", "ncx2", "r2")
        ],
        ("amos", "nct", "tol", 100),
        ("ashour_abdel_samad", "ncx2", "tolerance", 10),
        *[("g_automatic", family, "tolerance", 100) for family in ("ncx2", "beta", "ncbeta")],
        ("simpson", "ncx2", "tolerance", 100),
        ("simpson_split", "ncx2", "tolerance", 1000),
    ],
)
def test_a_looser_tolerance_exceeds_the_limit(name, family, option, factor):
    algorithm = weakened(name, option, lambda tolerance: min(factor * tolerance, 0.01))
    assert all(reaches(1, algorithm, claim, family) for claim in algorithm.claims)


@pytest.mark.parametrize(
    ("name", "family", "option", "divisor"),
    [
        ("method1", "ncx2", "max_iterations", 100),
        ("method2", "ncx2", "max_iterations", 10),
        ("amos", "nct", "maxit", 4),
        ("ashour_abdel_samad", "ncx2", "max_iterations", 1000),
        *[("g_automatic", family, "max_n", 2) for family in ("chi2", "beta")],
        ("g_automatic", "ncbeta", "max_n", 4),
        ("simpson", "ncx2", "steps", 2),
        ("simpson_split", "ncx2", "steps", 2),
    ],
)
def test_fewer_steps_fall_below_the_floor(name, family, option, divisor):
    """These methods report that they did not converge, so it is their coverage that shrinks."""
    algorithm = weakened(name, option, lambda steps: steps // divisor)
    claim, found = algorithm.claims[0], cases_of(algorithm, family)
    assert "floor" in coverage_shortfall(claim, found, lambda i: len(trials(algorithm, claim, found[i])))


@pytest.mark.parametrize("name", CLOSED_FORMULAS)
def test_a_closed_formula_uses_a_third_of_its_limit(name):
    algorithm = OURS[name]
    assert reaches(1 / 3, algorithm, algorithm.claims[0], algorithm.families[0])


@pytest.mark.parametrize("name", WITH_FLOORS)
def test_every_claim_has_a_floor_for_every_family(name):
    algorithm = OURS[name]
    assert (
        min(claim.least_coverage(family) for claim in algorithm.claims for family in algorithm.families) > 0.2
    )


@pytest.mark.parametrize(
    "name", ["g_transform", "b_transform", "large_deviation", "large_deviation_corrected"]
)
def test_the_empirical_constants_hold_on_another_seed(name):
    algorithm = OURS[name]
    sets = [case_sets()[regime] for regime in ("everyday", "tails", "large")]
    found = trials(
        algorithm, algorithm.claims[0], [c for s in sets for c in s.drawn(7, 20, algorithm.supports)]
    )
    assert len(found) >= 10
    assert found[0].error_ratio <= 1


@pytest.mark.parametrize(
    "case",
    [
        Case("ncf", "sf", 4.51921295, {"dfn": 0.5479859, "dfd": 253.752, "nc": 0.01090662}),
        Case("f", "sf", 33.062541, {"dfn": 0.05581443, "dfd": 450.4624}),
        Case("invgauss", "sf", 182671.423, {"mu": 194.6531}),
        Case("pearson4", "sf", 2.12190416, {"m": 0.6767468, "nu": 1.225399}),
    ],
)
def test_g_claims_no_more_than_it_gives_where_a_tail_is_small_near_zero(case):
    algorithm = OURS["g_transform"]
    assert not [trial for trial in trials(algorithm, algorithm.claims[0], [case]) if trial.error_ratio > 1]


@pytest.mark.parametrize("n", [1, 2, 3, 8])
@pytest.mark.parametrize("z", [0.5, 2, 12])
def test_the_bound_on_a_convergent_holds_and_is_nearly_reached(z, n):
    with mpmath.workdps(40):
        denominator = mpmath.mpf(z)
        for j in range(n - 1, 0, -1):
            denominator = z + j / denominator
        error = abs(mpmath.npdf(z) / denominator / mpmath.ncdf(-z) - 1)
    assert (0.9 if z == 12 else 0.2) < error / convergent_error(z, n) < 1


@pytest.mark.parametrize("n", [1, 2, 3, 8])
def test_g_errs_as_the_convergent_does_where_a_gamma_law_is_nearly_normal(n):
    shape, z = 10**8, 4
    x = shape + z * 10**4
    truth = reference.gamma.sf(x, shape, digits=20)
    value = OURS["g_transform"].run_precise("gamma", "sf", x, {"a": shape}, digits=40, n=n).value
    assert 0.6 < abs(float(value) / float(truth) - 1) / convergent_error(z, n) < 1
