"""The G-transform as its users meet it, and the power of its claims."""

import math

import mpmath
import numpy as np
import pytest

from tailproof import InputError, reference
from tailproof.algorithms import g_transform, registered
from tailproof.algorithms.g_transform import Equation, _densities, _derivatives, logsf, sf
from tailproof.suites import case_sets
from tailproof.suites._judging.claims import trials

NORMAL = Equation([[0, 1], [1]], mpmath.npdf)


def error(value, truth):
    with mpmath.workdps(60):
        return abs(value / mpmath.mpf(str(truth)) - 1)


@pytest.mark.parametrize(
    ("family", "x", "parameters"),
    [
        ("norm", 1e100, {}),
        ("t", 1e300, {"df": 7}),
        ("pearson4", 1e250, {"m": 2.5, "nu": -3}),
        ("gamma", 1e200, {"a": 0.3}),
        ("chi2", 5000, {"df": 11}),
        ("f", 1e308, {"dfn": 40, "dfd": 5}),
        ("invgauss", 1e6, {"mu": 2}),
        ("ncx2", 1e7, {"df": 3, "nc": 50}),
        ("ncf", 1e200, {"dfn": 3, "dfd": 9, "nc": 20}),
        ("nct", 1e200, {"df": 5, "nc": 3}),
        ("nct", 30, {"df": 200, "nc": -35}),
    ],
)
def test_the_logarithm_survives_where_the_tail_underflows(family, x, parameters):
    found = logsf(family, x, parameters)
    assert found.status == "ok"
    assert found.value == pytest.approx(float(reference.evaluate(family, "logsf", x, parameters)), rel=1e-12)
    assert sf(family, x, parameters)[::2] == (0, "underflow")


def test_the_automatic_mode_goes_as_far_as_the_tolerance_needs():
    point = "ncx2", 43, {"df": 5, "nc": 10}
    truth = reference.ncx2.sf(43, 5, 10, digits=40)
    loose, tight = (sf(*point, tolerance=tolerance, digits=70) for tolerance in (1e-5, 1e-25))
    assert (loose.status, tight.status) == ("ok", "ok")
    assert error(tight.value, truth) < 1e-25 < error(loose.value, truth) < 1e-5
    assert tight.value == sf(*point, n=tight.n, digits=70).value
    assert sf(*point, n=4, tolerance=1e-25, digits=70)[1:] == (4, "iteration_limit")


def test_an_exact_order_is_exact():
    assert sf("chi2", 9, {"df": 6}, n=3).value == pytest.approx(
        math.exp(-4.5) * (1 + 4.5 + 4.5**2 / 2), 1e-14
    )


@pytest.mark.parametrize("digits", [None, 30])
@pytest.mark.parametrize(
    ("point", "options"),
    [
        (("t", 1, {"df": 10}), {"n": 1}),  # the denominator is x² − 1
        (("chi2", 3, {"df": 5}), {"n": 1}),  # and here x − df + 2
        (("ncx2", 9, {"df": 5, "nc": 0}), {"n": 2}),  # f′ is a rational multiple of f, so m = 2 is too many
        ((mpmath.npdf, 2), {"n": 2, "ell": (1, 0)}),
    ],
)
def test_a_singular_system_is_reported(point, options, digits):
    found = sf(*point, digits=digits, **options)
    assert found.status == "singular"
    assert math.isnan(found.value)


def test_the_automatic_mode_steps_over_a_singular_order():
    found = sf("t", 1, {"df": 10}, tolerance=1e-5)
    assert found.status == "ok"
    assert error(found.value, reference.t.sf(1, 10)) < 1e-4


def test_ends_and_points_out_of_reach():
    found = sf("chi2", [-1, 0, math.inf, math.nan, 2], {"df": 30})
    assert found.value[:3].tolist() == [1, 1, 0]
    assert found.status.tolist() == ["ok", "ok", "ok", "undefined", "undefined"]
    assert sf("norm", [-math.inf, -1, 0]).status.tolist() == ["ok", "undefined", "undefined"]
    assert sf("t", 3, {"df": 1e19}).status == "overflow"
    assert sf("ncx2", 1e30, {"df": 1, "nc": 1}, digits=30).status == "iteration_limit"


def test_arrays_broadcast_with_loc_and_scale():
    found = sf("t", [[21], [29]], {"scale": 2, "df": [3, 9], "loc": 5})
    truth = [[float(reference.t.sf(x, df)) for df in (3, 9)] for x in (8, 12)]
    np.testing.assert_allclose(found.value, truth, rtol=1e-9)


def test_an_equation_gives_its_ell_and_the_familys_value():
    def density(x):
        return mpmath.exp(-(x + 10) / 2) * (x / 10) ** 0.75 * mpmath.besseli(1.5, mpmath.sqrt(10 * x)) / 2

    equation = Equation([["-11/4", 0.25], [-0.5, 1], [0, 1]], density)
    assert (equation.ell, NORMAL.ell) == ((0, 0), (-1,))
    own, family = sf(equation, 26, n=3, digits=40), sf("ncx2", 26, {"df": 5, "nc": 10}, n=3, digits=40)
    assert abs(own.value / family.value - 1) < 1e-30


def test_an_equation_of_order_three():
    # exp(−x) (2 + sin x) has the characteristic roots −1 and −1 ± i, so G_1 with m = 3 is exact.
    equation = Equation([[2], [4], [3], [1]], lambda x: mpmath.exp(-x) * (2 + mpmath.sin(x)))
    tail = math.exp(-3) * (2 + (math.sin(3) + math.cos(3)) / 2)
    assert sf(equation, 3, n=1).value == pytest.approx(tail, rel=1e-15)


@pytest.mark.parametrize("density", [NORMAL, mpmath.npdf], ids=["equation", "function"])
def test_a_users_density_over_an_array_and_far_out(density):
    before = mpmath.mp.prec
    found = logsf(density, [3, 50, 1e25])
    assert found.status.tolist() == ["ok"] * 3
    np.testing.assert_allclose(
        found.value, [float(reference.norm.logsf(x)) for x in (3, 50, 1e25)], rtol=1e-9
    )
    assert sf(density, 50).status == "underflow"
    assert error(sf(density, 50, tolerance=1e-25, digits=50).value, reference.norm.sf(50)) < 1e-25
    assert mpmath.mp.prec == before


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sf("r2", 0.5, {"n": 9, "p": 3, "rho2": 0.5}), "a function, an Equation or one of norm, t"),
        (lambda: sf("t", 2), "needs the parameter df"),
        (lambda: sf("t", 2, 5), "parameters must map names to values"),
        (lambda: sf("norm", 2, n=0), "n must be a whole number from 1 to 80"),
        (lambda: sf("norm", 2, n=30, ell=(1, 2, 3)), "n must be a whole number from 1 to 26"),
        (lambda: sf("norm", 2, ell=1), "ell must list"),
        (lambda: sf("norm", 2, ell=[0.5]), "ell must list"),
        (lambda: sf("norm", 2, tolerance=0), "tolerance must be above 0"),
        (lambda: sf("norm", 2, digits=10**6), "digits must be a whole number from 1 to 300"),
        (lambda: sf(mpmath.npdf, -2), "x must be positive"),
        (lambda: sf(mpmath.npdf, 2, {"df": 1}), "only a family takes parameters"),
        (lambda: sf(lambda x: math.exp(-x), 2), "positive mpmath number"),
        (lambda: sf(Equation([[0, 2], [1]], mpmath.npdf), 2), "does not satisfy the equation at x = 2"),
        (lambda: Equation([0, 1], mpmath.npdf), "a list of polynomials"),
        (lambda: Equation([[1], [0]], mpmath.npdf), "the last of them not zero"),
        (lambda: Equation([[math.inf], [1]], mpmath.npdf), "finite coefficients"),
        (lambda: Equation([[1], [1]], 0.4), "must be a function"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def worst_error_ratio(name, family):
    """Of the algorithm's claim on a few far tails, in mpmath, where a patched function takes effect."""
    algorithm = registered()[name]
    (claim,) = algorithm.claims
    claim = claim._replace(runs=tuple(run._replace(digits=20) for run in claim.runs))
    cases = [case for case in case_sets()["tails"].cases if case[:2] == (family, "sf")]
    return trials(algorithm, claim, cases[:12])[0].error_ratio


@pytest.mark.parametrize("name", ["g_transform", "b_transform"])
def test_the_claim_fails_if_the_shared_recurrence_is_changed(name, monkeypatch):
    assert worst_error_ratio(name, "chi2") < 1
    rising = _derivatives.rising
    monkeypatch.setattr(_derivatives, "rising", lambda start, *rest: rising(start + (start == 1), *rest))
    assert worst_error_ratio(name, "chi2") > 1


def test_the_claim_fails_if_an_equation_is_changed(monkeypatch):
    student = _densities.student
    monkeypatch.setattr(
        _densities,
        "student",
        lambda ar, x, df: student(ar, x, df + 1)._replace(log_mass=student(ar, x, df)[1]),
    )
    assert worst_error_ratio("g_transform", "t") > 1


@pytest.mark.parametrize("n", [1, 2, 4])
def test_the_condition_number_is_that_of_a_density_with_nudged_derivatives(n):
    with mpmath.workdps(60):
        series = mpmath.taylor(lambda x: x**1.5 * mpmath.exp(-x / 2), 9, n + 1)

        def tail(place):
            terms = [term * (1 + mpmath.mpf("1e-20") * (i == place)) for i, term in enumerate(series)]

            def density(x):
                return sum(term * (x - 9) ** power for power, term in enumerate(terms))

            return sf(density, 9, n=n, ell=[0], digits=60).value

        expected = float(sum(abs(tail(place) / tail(-1) - 1) for place in range(1, n + 2)) * 10**20)
    assert g_transform.condition_number("chi2", 9, {"df": 5}, n=n) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(("norm", 0), "above loc"), ((abs, 1), "must be one of"), (("t", 1), "needs the parameter df")],
)
def test_the_condition_number_names_bad_input(arguments, message):
    with pytest.raises(InputError, match=message):
        g_transform.condition_number(*arguments, n=2)


def test_the_public_names():
    assert all(getattr(g_transform, name).__module__ == g_transform.__name__ for name in g_transform.__all__)
