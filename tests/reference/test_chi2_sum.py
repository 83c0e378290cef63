"""The weighted sum of χ² variables against closed forms, and each of its bounds."""

import random
from fractions import Fraction

import mpmath
import pytest
from flint import acb, arb, fmpq
from mpmath import mp, mpf

from tailproof import InputError, NotCertified, reference
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws import law_of
from tailproof.reference._laws.chi2_sum import contour, ruben
from tailproof.reference._laws.chi2_sum.form import Inversion, Term
from tailproof.reference._numerics.quadrature import Quadrature

chi2_sum = reference.chi2_sum


@pytest.fixture(autouse=True)
def ample_precision():
    with reference.working_precision(250), mp.workdps(60):
        yield


def number(ball):
    return mpf(tuple(map(int, ball.mid().man_exp())))


def assert_holds(ball, truth, bits=100):
    assert ball.is_finite()
    assert ball.rel_accuracy_bits() >= bits
    assert abs(number(ball) - truth) <= number(ball.rad()) + abs(truth) * mpf(10) ** -45


def exponentials(weights, x, density=False):
    """Return the tail beyond x, away from 0, or the density, for df = 2, by partial fractions."""
    weights, x = [mpf(w) for w in weights], mpf(x)
    return mpmath.fsum(
        mpmath.fprod(w / (w - v) for v in weights if v != w)
        * mpmath.exp(-x / (2 * w))
        / abs(2 * w) ** density
        for w in weights
        if (w > 0) == (x >= 0)
    )


@pytest.mark.parametrize("weights", [["2", "-1", "0.3"], ["1e-9", "1", "-1e8", "-3"], ["-1e-40", "1", "5"]])
@pytest.mark.parametrize("x", ["0", "1e-1000", "-1e-45", "2.5", "-7", "23000"])
def test_sums_of_exponentials(weights, x):
    with mp.workdps(200):
        for function, density in (("sf" if x[0] != "-" else "cdf", False), ("pdf", True)):
            found = getattr(chi2_sum, function)(x, weights, df=2, route="integral")
            assert_holds(found.ball, exponentials(weights, x, density))


@pytest.mark.parametrize("df", ["1e-9", "0.3", "1", "2", "7"])
@pytest.mark.parametrize("x", ["1e-1000", "-1e-12", "3", "-4600"])
def test_a_difference_has_a_bessel_density(df, x):
    a, y = mpf(df) / 2, abs(mpf(x)) / 2
    truth = (y / 2) ** (a - 0.5) * mpmath.besselk(a - 0.5, y) / (2 * mpmath.sqrt(mp.pi) * mpmath.gamma(a))
    assert_holds(chi2_sum.pdf(x, [1, -1], df=df).ball, truth)


@pytest.mark.parametrize(("df", "nc"), [(("1e-6", "1e-3"), 0), ((1, 1), 0), ((1, 2), 5), ((300, "0.5"), 40)])
def test_the_tail_at_zero_is_that_of_a_beta_law(df, nc):
    a, b, m = mpf(df[0]) / 2, mpf(df[1]) / 2, mpf(nc) / 2
    truth = mpmath.fsum(
        mpmath.exp(-m) * m**j / mpmath.factorial(j) * mpmath.betainc(a + j, b, 0, 0.25, regularized=True)
        for j in range(120 if nc else 1)
    )
    assert_holds(chi2_sum.cdf(0, [3, -1], df=df, nc=[nc, 0]).ball, truth)


@pytest.mark.parametrize("sigma", ["1e-12", "1", "50"])
@pytest.mark.parametrize("score", [-67, 0, 3])
def test_an_exponential_and_a_normal_term(sigma, score):
    s, x = mpf(sigma), Fraction(sigma) * score
    density = mpmath.exp(s * s / 8 - s * score / 2) * mpmath.ncdf(score - s / 2) / 2
    assert_holds(chi2_sum.pdf(x, [1], df=2, sigma=sigma).ball, density)
    assert_holds(chi2_sum.sf(-x, [-1], df=2, sigma=sigma).ball, mpmath.ncdf(score) - 2 * density)


@pytest.mark.parametrize("function", ["cdf", "sf", "pdf"])
@pytest.mark.parametrize("x", ["1e-300", "0.7", "12", "400"])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_routes_agree(function, x, sign):
    given = {"weights": [sign, sign * 0.4, sign * 3], "df": [0.01, 1, 4], "nc": [2, 0, 9]}
    assert reference.evaluate("chi2_sum", function, sign * Fraction(x), given, verify=True).route == (
        "integral and series"
    )


def test_a_hundred_weights_at_1e_minus_1000():
    rng = random.Random(1)
    weights = [rng.uniform(-1, 1) for _ in range(100)]
    with mp.workdps(200):
        assert_holds(chi2_sum.sf(4700, weights, df=2).ball, exponentials(weights, 4700))


@pytest.mark.parametrize(
    ("function", "q", "given"),
    [
        ("isf", "1e-1000", {"weights": [2, -1]}),
        ("isf", "1e-1000", {"weights": [-2, -1]}),
        ("ppf", "0.3", {"weights": [2, -1], "df": "1e-3"}),
        ("ppf", "1e-60", {"weights": [1, 0.5, -1e-60]}),
        ("ppf", "0.4", {"weights": [2, -1], "nc": 1e10, "sigma": 3}),
        ("ilogsf", "-2e7", {"weights": [-1e7, 1.7, -70], "df": [1, 0.6, 1]}),
    ],
)
def test_a_quantile_leads_back(function, q, given):
    x = reference.evaluate("chi2_sum", function, q, given, digits=20, time_budget=120).ball.mid()
    back = {"isf": "sf", "ppf": "cdf", "ilogsf": "logsf"}[function]
    assert abs(number(reference.evaluate("chi2_sum", back, x, given).ball) / mpf(q) - 1) < 1e-12


def test_zero_and_repeated_weights():
    assert_holds(chi2_sum.sf(9, [2, 0, -1, 2], df=[0.5, 7, 2, 1.5]).ball, exponentials([2, -1], 9))
    assert_holds(chi2_sum.sf(9, [2, 2, 0]).ball, mpmath.exp(-2.25))
    assert_holds(chi2_sum.sf(9, [0], sigma=2).ball, mpmath.ncdf(-4.5))
    assert (chi2_sum.cdf(0, [0, 0]), chi2_sum.cdf("-1e-9", [0, 0])) == (1, 0)


def test_exact_values():
    assert chi2_sum.ppf(0.5, [2, -1, 1, -2], nc=[3, 0, 0, 3], sigma=1) == 0
    assert chi2_sum.logpdf(0, [0.25, 1]) == 0 == chi2_sum.logpdf(0, [0.25, -0.25], df=2)
    assert chi2_sum.cdf(0, [3, -1], df=2).ball == 0.25
    assert chi2_sum.ppf(0.25, [3, -1], df=2) == 0
    assert float(chi2_sum.pdf(0, [2, -1])) == float("inf") == float(chi2_sum.pdf(0, [-2, -1], df=0.9))
    assert chi2_sum.sf(0, [-2, -1]) == 0 == chi2_sum.pdf(0, [2, 1], df=1.1)
    assert_holds(chi2_sum.pdf(0, [2, 1], nc=1).ball, mpmath.exp(-1) / mpmath.sqrt(8))


@pytest.mark.parametrize("function", ["cdf", "sf", "pdf"])
def test_the_residues_agree_with_the_integral(function):
    question = "chi2_sum", function, 0, {"weights": [3, -1, "0.7", -5], "df": [6, 2, 4, 8]}
    exact = reference.evaluate(*question, digits=50)
    assert exact.route == "closed form"
    assert_holds(reference.evaluate(*question, route="integral").ball, number(exact.ball))


def test_vast_arguments():
    assert_holds(chi2_sum.logsf("1e3000", [2, -1]).ball, -mpf("2.5e2999"))
    assert float(chi2_sum.cdf("1e100000", [2, 1])) == 1


def test_what_is_refused():
    with pytest.raises(NotCertified, match="1,000 weights at most, not 1,001"):
        chi2_sum.sf(1, [*range(1001)])
    with pytest.raises(NotCertified, match="needs weights of one sign"):
        chi2_sum.sf(1, [1, -2], verify=True)
    for name in ("df", "nc"):
        with pytest.raises(
            InputError, match=rf"{name} must be one number or one for each weight \(3\), not 2"
        ):
            chi2_sum.sf(1, [1, 2, 3], **{name: [1, 2]})


# Each bound.


def inversion_of(terms, variance, x):
    return Inversion([Term(*map(arb, term)) for term in terms], arb(variance), arb(x))


def f_of(terms, variance, x):
    return lambda z: (
        mpmath.exp(variance * z * z / 2 - x * z)
        * mpmath.fprod((1 - z / p) ** -a * mpmath.exp(m * z / (p - z)) for p, a, m in terms)
    )


def integral_of_size(f, z, direction):
    with mp.workdps(8):
        return mpmath.quad(lambda t: abs(f(z + t * direction) * direction), [0, 1, 10, 100, mp.inf])


@pytest.mark.parametrize(
    ("form", "z"),
    [
        (([(1, 0.75, 0), (-2, 0.5, 0)], 0, 0), 50j),  # a power that barely converges
        (([(1, 3, 12)], 0, 0), 2 + 1j),  # a noncentral factor that still rises
        (([(1, 0.25, 0)], 1, 1), 0.5 + 2j),
    ],
)
def test_the_bound_up_a_vertical_line(form, z):
    bound = contour.Integrand(inversion_of(*form)).bound_above(acb(z))
    assert 1 <= number(bound) / integral_of_size(f_of(*form), z, 1j) < 1000


@pytest.mark.parametrize(
    ("form", "z"),
    [
        (([(1e6, 0.25, 0)], 0, 2), 1j),
        (([(10, 40, 0)], 0, 3), 0.1j),  # the ray nears a pole of high order
        (([(10, 0.5, 20)], 0, 1.5), 0.1j),
    ],
)
def test_the_bound_along_a_ray(form, z):
    integrand = contour.Integrand(inversion_of(*form))
    assert number(integrand.bound_along(acb(z), acb(0.75, 1))) >= integral_of_size(f_of(*form), z, 0.75 + 1j)
    assert integrand.bound_along(acb(z), acb(0.75, 1)).is_finite()
    assert not integrand.bound_along(acb(z), acb(-0.75, 1)).is_finite()


@pytest.mark.parametrize("form", [([(1, 5, 0)], 0, 5), ([(1, 0.01, 5)], 0, 5), ([(1, 0.01, 0)], 9, 0)])
def test_the_bound_on_a_disc(form):
    integrand, f = contour.Integrand(inversion_of(*form)), f_of(*form)
    largest = max(abs(f(0.01j + 0.6 * mpmath.expjpi(mpf(k) / 8))) for k in range(16))
    assert mpmath.log(largest) <= number(integrand.log_sizes(acb(0.01j), arb(0.6))[1]) < 100
    assert not integrand.log_sizes(acb(0.01j), arb(1.1))[1].is_finite()


@pytest.mark.parametrize("x", [0, 0.001])
def test_the_expansion_holds_the_truth_only_with_its_remainder(x):
    form = [(1, 1.5, 2), (-2, 1, 0)], 0, x
    inversion, z, f = inversion_of(*form), acb(10, 400), f_of(*form)
    quadrature = Quadrature(contour.Integrand(inversion), z, arb(1e5), bits=4)
    found = contour.Expansion(inversion, arb(2.5)).integrate_above(z, quadrature).real
    with mp.workdps(20):
        truth = mpmath.quad(lambda t: f(10 + 400j + t * (1 + 1j)) * (1 + 1j), [0, 100, 1e4, mp.inf]).real
    assert 1e-12 < abs(number(found) / truth - 1) < 1e-2
    assert abs(number(found) - truth) <= number(quadrature.error) < 1


@pytest.mark.parametrize("density", [False, True])
def test_the_series_holds_the_truth_only_with_its_remainder(density):
    terms = [(fmpq(1, 2), fmpq(1), fmpq(0)), (fmpq(1, 6), fmpq(1), fmpq(0))]
    truth = exponentials([1, 3], 5, True) if density else 1 - exponentials([1, 3], 5)
    found = ruben.sum_series(terms, arb(5), density, bits=6, most_terms=100)
    assert number(found.lower()) < truth * (1 - mpf(10) ** -9)
    assert_holds(found, truth, bits=6)


def test_a_tail_near_one_holds_the_other_tail():
    law = law_of(
        "chi2_sum", {"weights": (fmpq(2), fmpq(-1)), "df": (fmpq(2),), "nc": (fmpq(0),), "sigma": fmpq(0)}
    )
    effort = Effort(4)
    effort.work_at()
    found = law.tail(Argument(fmpq(400)), False, effort)
    assert number(found.rad()) >= exponentials([2, -1], 400)
    assert_holds(found, 1 - exponentials([2, -1], 400), bits=40)
