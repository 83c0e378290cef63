"""The geometric method against closed forms, SciPy, the reference and the paper."""

import math

import mpmath
import numpy as np
import pytest
from scipy import integrate, special, stats

from tailproof import InputError, reference
from tailproof._papers import printed_rows
from tailproof.algorithms import Status, registered
from tailproof.algorithms.geometric import (
    Distribution,
    Kotz,
    MeanTest,
    NotConverged,
    PearsonVII,
    acceptance_robustness,
    intersection_percentage,
    rejection_robustness,
)

SIMPSON, SPLIT = registered()["simpson"], registered()["simpson_split"]


@pytest.mark.parametrize("df", [2, 3, 4, 5, 12, 31, 2.5, 2000])
@pytest.mark.parametrize(("x", "nc"), [(24, 4), (10, 16), (9, 9)])
def test_the_share_of_a_sphere_is_an_incomplete_beta_function(df, x, nc):
    radii = np.linspace(0.01, 8, 60)
    cosines = np.clip((radii**2 + nc - x) / (2 * radii * math.sqrt(nc)), -1, 1)
    expected = special.betainc((df - 1) / 2, (df - 1) / 2, (1 - cosines) / 2)
    np.testing.assert_allclose(intersection_percentage(radii, x, df, nc), expected, rtol=1e-9, atol=1e-300)


def test_the_published_rule_repeats_the_papers_own_error():
    # Table 14 has this value. The true quantile is 6.770130260953.
    assert Distribution(2, 1, steps=100_000).isf(0.1) == pytest.approx(6.770130446893, abs=1e-12)


@pytest.mark.parametrize(("algorithm", "df", "order"), [(SIMPSON, 2, 1.5), (SIMPSON, 4, 2.5), (SPLIT, 2, 4)])
def test_order_of_convergence(algorithm, df, order):
    # With c = 3 and δ = 1 the kink at c − δ is a node of both grids.
    values = [algorithm.run("ncx2", "cdf", 9, {"df": df, "nc": 1}, steps=n).values for n in (400, 800)]
    coarse, fine = np.array(values) - stats.ncx2.cdf(9, df, 1)
    assert math.log2(coarse / fine) == pytest.approx(order, abs=0.1)


@pytest.mark.parametrize(
    ("family", "generator", "own"),
    [
        ("ncx2_kotz", Kotz(1.5, 0.75, 1.25), lambda r: r**0.5 * mpmath.exp(-0.75 * r**1.25)),
        ("ncx2_pearson7", PearsonVII(3, 2), lambda r: 7 * (1 + r / 2) ** -3),
    ],
)
def test_named_and_own_generators(family, generator, own):
    given = {"df": 3, "nc": 2, **vars(generator)}
    laws = Distribution(3, 2, generator), Distribution(3, 2, lambda r: float(own(r)), tolerance=1e-4)
    for function, x in (("pdf", 3), ("cdf", 1e-8), ("sf", 40), ("isf", 1e-12)):
        truth = float(reference.evaluate(family, function, x, given, digits=12))
        for law in laws[: 1 if function == "isf" and family == "ncx2_kotz" else 2]:
            assert getattr(law, function)(x) == pytest.approx(truth, rel=law.tolerance, abs=0)


def test_mpmath_runs_the_same_rule_for_a_named_and_an_own_generator():
    named, own = (
        Distribution(5, "2.1", generator, steps=16, digits=30).cdf("7.3")
        for generator in (PearsonVII(4, 1), lambda r: (1 + r) ** -4)
    )
    assert abs(named - own) < 1e-27
    assert Distribution(5, 2.1, PearsonVII(4, 1), steps=16).cdf(7.3) == pytest.approx(float(named), rel=1e-14)
    # The density's integrand is periodic for even df, so Simpson's rule reaches full precision.
    density = Distribution(4, 1, steps=64, digits=30).pdf(3)
    assert abs(density - density.context.mpf(str(reference.ncx2.pdf(3, 4, 1)))) < 1e-28


def test_a_generator_with_bounded_support():
    # Two unit balls whose centres are 1 apart share 5/16 of their volume.
    assert Distribution(3, 1, lambda r: r < 1, tolerance=1e-2).cdf(1) == pytest.approx(5 / 16, rel=1e-2)


def test_the_central_case_and_the_ends():
    law, x = Distribution(4, 0, Kotz(-0.6, 2, 0.7)), np.array([1e-9, 0.5, 30])
    np.testing.assert_allclose(law.sf(x), special.gammaincc(0.4 / 0.7, 2 * x**0.7), rtol=1e-8)
    np.testing.assert_allclose(Distribution(3).pdf(x), stats.chi2.pdf(x, 3), rtol=1e-8)
    assert Distribution(2, 3).pdf(0) == pytest.approx(math.exp(-1.5) / 2)
    assert Distribution(3, 1).cdf([-1, 0, 1e300, math.inf]).tolist() == [0, 0, 1, 1]
    assert Distribution(3, 1).ppf([0, 1]).tolist() == [0, math.inf]


@pytest.mark.parametrize("algorithm", [SIMPSON, SPLIT], ids=["simpson", "simpson_split"])
def test_too_few_steps_are_reported(algorithm):
    # At nc = 1e12 every node misses the peak, and the sum is a smooth 0.
    results = algorithm.run("ncx2", "cdf", [5, 1e12, 5], {"df": [7, 7, 1], "nc": [1, 1e12, 1]})
    assert results.statuses.tolist() == [Status.OK, Status.ITERATION_LIMIT, Status.UNDEFINED]
    with pytest.raises(NotConverged, match="not within 1e-08"):
        Distribution(7, 1e20).cdf(1e20)


def test_gaussian_mean_test_and_umbrella():
    test, steps = MeanTest(5, 4, 0.01), np.array([0, -0.3, 0.8])
    assert test.critical_value == pytest.approx(stats.chi2.isf(0.01, 5), rel=1e-7)
    expected = stats.ncx2.sf(test.critical_value, 5, 4 * steps**2 * np.sum(np.array([0, 1, 2, 1, 0]) ** 2))
    np.testing.assert_allclose(test.umbrella_power(steps), expected, rtol=1e-6)


def test_a_multivariate_t_sample_has_an_f_statistic():
    test = MeanTest(3, 4, generator=PearsonVII((12 + 5) / 2, 5))
    assert test.critical_value == pytest.approx(3 * stats.f.isf(0.05, 3, 5), rel=1e-7)
    # Given the common scale, the sample is Gaussian.
    mixed = integrate.quad(
        lambda w: stats.chi2.pdf(w, 5) * special.chndtr(test.critical_value * w / 5, 3, 4 * 4 * w / 5), 0, 200
    )
    assert test.power(2) == pytest.approx(1 - mixed[0], rel=1e-6)


def test_the_marginal_of_any_other_generator_is_integrated():
    # T² is the squared radius of all six numbers, times an independent Beta(1, 2).
    critical = MeanTest(2, 3, generator=Kotz(2, 1, 1.5), tolerance=1e-2).critical_value
    level = integrate.quad(lambda b: 2 * (1 - b) * special.gammaincc(4 / 1.5, (critical / b) ** 1.5), 0, 1)
    assert level[0] == pytest.approx(0.05, rel=1e-4)


@pytest.mark.parametrize(("table", "nc"), [("5a", 0), ("5b", 2)])
def test_the_robustness_studies_find_the_papers_parameters(table, nc):
    limits = acceptance_robustness(4, 0.95, nc)
    for name, (low, high) in limits.items():
        printed = [float(row[name]) for row in printed_rows(f"ittrich-krause-richter-table-{table}")]
        assert (math.ceil(low * 1000) / 1000, math.floor(high * 1000) / 1000) == (min(printed), max(printed))


def test_the_first_study_at_a_usual_level():
    critical = stats.chi2.isf(0.05, 4)
    expected = special.gammainccinv(2, [0.06, 0.04]) / critical
    assert rejection_robustness(4, 0.05)["beta"] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Distribution(1.5), "df must be from 2"),
        (lambda: Distribution(3, -1), "nc must be"),
        (lambda: Distribution(3, steps=7), "steps must be an even number"),
        (lambda: Distribution(3, digits=0), "digits must be"),
        (lambda: Distribution(4, 1, PearsonVII(2, 1)), "m must be above df/2"),
        (lambda: Distribution(3, 1, "kotz"), "a generator is"),
        (lambda: Distribution(3, 1, Kotz), "a generator is"),
        (lambda: Distribution(3, 1, lambda r: 1 / (1 + r)), "does not converge"),
        (lambda: Distribution(3000, 1, lambda r: math.exp(-r / 2)), "leaves the range of doubles"),
        (lambda: Distribution(3, 1, lambda r: 1 - r), "not negative"),
        (lambda: Distribution(3, 1, lambda r: 0), "is 0 wherever"),
        (lambda: Distribution(3).isf(1.5), "p must be from 0 to 1"),
        (lambda: Distribution(3).cdf(math.nan), "x must be"),
        (lambda: intersection_percentage(-1, 2, 3, 1), "not negative"),
        (lambda: MeanTest(3, 0), "n must be"),
        (lambda: MeanTest(3, 4, generator=PearsonVII(5, 1)), "m must be above"),
        (lambda: MeanTest(4, 2).umbrella_power(1), "odd df"),
        (lambda: rejection_robustness(4, 0), "alpha must be"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
