"""The laws that are integrals, against closed forms and series, and each bound of their integrands."""

import itertools
import math
from types import SimpleNamespace

import family_checks as checks
import mpmath as mp
import pandas
import pytest
import scipy.stats
from flint import acb, arb, fmpq

from tailproof import InputError, NotCertified, reference, suites
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws.integral import stable
from tailproof.reference._laws.integral.gausshyper import HypergeometricIntegrand
from tailproof.reference._laws.integral.hyperbolic import BesselIntegrand, MixedNormalIntegrand
from tailproof.reference._laws.integral.skewnorm import OwenIntegrand, SkewNormal
from tailproof.reference._laws.integral.vonmises import CosineIntegrand, VonMises


@pytest.fixture(autouse=True)
def precision():
    with reference.working_precision(200), mp.workdps(50):
        yield


def to_ball(value):
    return arb(mp.nstr(value, 50))


def holds(ball, value, slack=1e-40):
    return ball.is_finite() and ball.overlaps(to_ball(value) * arb(1, slack))


def stable_series(x, alpha, beta):
    """Return Bergström's series of the sf, which converges for alpha < 1 and is asymptotic otherwise."""
    tangent = beta * mp.tan(mp.pi * alpha / 2)
    angle, ratio = mp.pi * alpha / 2 + mp.atan(tangent), -mp.hypot(1, tangent) * mp.mpf(x) ** -alpha
    terms = (ratio**k * mp.gamma(k * alpha) / mp.factorial(k) * mp.sin(k * angle) for k in range(1, 60))
    return -mp.fsum(terms) / mp.pi


def airy_density(x):
    """Return the stable density for alpha = 3/2 and beta = −1."""
    y = x / mp.cbrt(18)
    return 2 / mp.cbrt(18) * mp.exp(-2 * y**3 / 3) * (y * mp.airyai(y * y) - mp.airyai(y * y, 1))


def gig_sf(x):
    """Return the sf for p = −1/2 and b = 1, which is an inverse Gaussian law."""
    return mp.ncdf((1 - x) / mp.sqrt(x)) - mp.e**2 * mp.ncdf(-(1 + x) / mp.sqrt(x))


KNOWN = {
    "skewnorm cdf -6 2": lambda: mp.mpf("7.11807919069324122948527948653e-43"),
    "skewnorm cdf -48 1": lambda: mp.ncdf(-48) ** 2,
    "skewnorm sf 68 1": lambda: 2 * mp.ncdf(-68),
    "skewnorm cdf 1e-40 1e40": lambda: mp.mpf("2e-40") * mp.npdf(0) * (mp.ncdf(1) + mp.npdf(1)),
    "skewnorm logcdf -1e300 2": lambda: mp.mpf("-2.5e600"),
    "geninvgauss sf 4600 -1/2 1": lambda: gig_sf(mp.mpf(4600)),
    "geninvgauss cdf 1/4600 1/2 1": lambda: gig_sf(mp.mpf(4600)),
    "geninvgauss pdf 2 30 1e-9": lambda: 2**28 * mp.exp(mp.mpf("-1.25e-9")) / mp.besselk(30, "1e-9"),
    "genhyperbolic sf 1e1000 -1/2 0 0": lambda: mp.mpf("1e-1000") / mp.pi,
    "genhyperbolic sf 1e100 -1/2 1 1": lambda: mp.sqrt(2 / mp.pi) * mp.mpf("1e-50"),
    "genhyperbolic pdf -3/4 1 5 3": lambda: 2 * mp.exp(-8.5) / (5 * mp.besselk(1, 4)),
    "norminvgauss pdf 3/4 5 3": lambda: 4 * mp.besselk(1, 6.25) * mp.exp(6.25) / mp.pi,
    "gausshyper cdf 1e-1000 1 1 2 3": lambda: mp.mpf("4e-1000"),
    "gausshyper pdf 1 1 1 2 3": lambda: mp.mpf(0.25),
    "gausshyper pdf 0 1 1/4 -3 -1/2": lambda: 1 / (4 * mp.hyp2f1(-3, 1, 1.25, 0.5)),
    "vonmises pdf 3 1000": lambda: mp.exp(1000 * mp.cos(3)) / (2 * mp.pi * mp.besseli(0, 1000)),
    "vonmises_line cdf 1 0": lambda: (1 + mp.pi) / (2 * mp.pi),
    "landau sf 1e1000": lambda: mp.mpf("2e-1000") / mp.pi,
    "landau pdf 1e1000": lambda: mp.mpf("2e-2000") / mp.pi,
    "landau logcdf -1000": lambda: -2 / mp.pi * mp.exp(500 * mp.pi - 1),
    "levy_stable cdf 1/4600 1/2 1": lambda: mp.erfc(mp.sqrt(2300)),
    "levy_stable cdf -1e300 1/2 -1": lambda: mp.erf(mp.sqrt("0.5e-300")),
    "levy_stable sf 90 2 0.3": lambda: mp.erfc(45) / 2,
    "levy_stable sf 1000 3/4 -1/2": lambda: stable_series(1000, mp.mpf(0.75), -0.5),
    "levy_stable cdf -1e9 7/4 1/2": lambda: stable_series(1e9, mp.mpf(1.75), -0.5),
    "levy_stable pdf 30 3/2 -1": lambda: airy_density(mp.mpf(30)),
    "levy_stable pdf 0 3/2 1": lambda: airy_density(0),
}


@pytest.mark.parametrize("question", KNOWN)
def test_known_values(question):
    family, function, *arguments = question.split()
    found = getattr(getattr(reference, family), function)(*arguments, time_budget=120).ball
    assert abs(found / to_ball(KNOWN[question]()) - 1) < 1e-28


def test_exact_values():
    assert reference.skewnorm.ppf(0.25, 1) == 0 == reference.skewnorm.isf(0.25, -1)
    assert reference.levy_stable.ppf("1/3", 1.5, -1) == 0 == reference.levy_stable.isf("1/3", 1.5, 1)
    assert reference.levy_stable.ppf(0.75, 1, 0) == 1 == reference.geninvgauss.ppf(0.5, 0, 3)
    assert reference.gausshyper.logpdf(0.3, 1, 1, 0, 3) == 0


@pytest.mark.parametrize(("alpha", "cdf"), [("2/3", 0.25), ("4/3", 0.625)])
def test_a_stable_law_with_a_beta_of_a_third_has_a_quantile_of_exactly_0(alpha, cdf):
    assert float(reference.levy_stable.cdf("1e-40", alpha, "1/3")) == cdf  # this one is an integral
    assert reference.levy_stable.ppf(cdf, alpha, "1/3", time_budget=5) == 0
    assert reference.levy_stable.isf(cdf, alpha, "-1/3", time_budget=5) == 0


def test_a_law_is_normalized_at_the_least_effort():
    assert holds(VonMises(fmpq(0)).density(Argument(fmpq(1)), Effort(0)), 1 / (2 * mp.pi))


@pytest.mark.parametrize(("function", "x"), [("cdf", 4), ("pdf", -4), ("sf", math.inf), ("ppf", 0)])
def test_vonmises_is_refused_where_scipy_goes_on_round_the_circle(function, x):
    with pytest.raises(NotCertified, match="vonmises_line"):
        reference.evaluate("vonmises", function, x, {"kappa": 1})
    assert float(reference.evaluate("vonmises_line", function, x, {"kappa": 1})) in (0, 1, -math.pi)


def test_vonmises_is_scipys_within_one_turn():
    for function, x in (("cdf", -1), ("pdf", 3), ("ppf", 0.9)):
        theirs = getattr(scipy.stats.vonmises, function)(x, 2, loc=1.5)
        assert float(getattr(reference.vonmises, function)(x, 2, loc=1.5)) == pytest.approx(theirs)


def test_scipys_vonmises_is_not_blamed_beyond_one_turn():
    questions = [("cdf", 4), ("sf", 4), ("logsf", 4), ("pdf", -4), ("ppf", 0), ("ppf", 1e-30), ("cdf", 1)]
    frame = pandas.DataFrame(questions, columns=["function", "x"]).assign(family="vonmises", kappa=1)
    frame["value"] = [
        math.nan if f == "logsf" else getattr(scipy.stats.vonmises, f)(x, 1) for f, x in questions
    ]
    frame.loc[6, "value"] = 1.5
    verdicts = list(suites.check(frame)["verdict"])
    assert verdicts == [*["unjudged"] * 5, "ok", "wrong"]


def test_a_scale_is_refused_only_where_it_would_shift_a_stable_law():
    for x, scale in ((1, 2), ("sqrt(2)", 2), (1, "sqrt(2)"), (1, arb(1, 1e-40))):
        with pytest.raises(NotCertified, match="shifts the law"):
            reference.levy_stable.cdf(x, 1, 0.5, scale=scale)
    assert reference.levy_stable.cdf(2, 1, 0, scale=2) == 0.75
    assert float(reference.landau.cdf(1, scale=2)) == pytest.approx(scipy.stats.landau.cdf(1, scale=2))


def test_b_reaches_a_only_if_p_is_negative():
    with pytest.raises(InputError, match="unless p is negative"):
        reference.genhyperbolic.cdf(1, 0, 2, -2)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("alpha", "beta"), [(0.3, -0.9), (0.7, 1), (1, -0.3), (1.0001, 0.5), (1.3, -1), (1.999999, 0.999)]
)
def test_the_far_tails_of_each_sort_of_stable_law(alpha, beta):
    checks.check_far_tail("levy_stable", {"alpha": alpha, "beta": beta}, beta < 0 or alpha < 1, 100)


# Each integrand in balls, and again in mpmath from the definition of its law.


def bessel(p, chi, psi):
    def formula(u):
        return mp.exp(p * u - (chi * mp.exp(-u) + psi * mp.exp(u)) / 2)

    return BesselIntegrand(fmpq(*p.as_integer_ratio()), arb(chi), arb(psi)), formula


def mixed_normal(p, a, b, x):
    (weight, formula), (joint, _) = bessel(p, 1, a * a - b * b), bessel(p, 1 + x * x, a * a)
    joint.offset = x * b - (2 * arb.pi()).log() / 2

    def mixed(u):
        return formula(u) * mp.erfc((b * mp.exp(u / 2) - x * mp.exp(-u / 2)) / mp.sqrt(2)) / 2

    return MixedNormalIntegrand(weight, joint, arb(x), arb(b)), mixed


def hypergeometric(*shapes):
    a, b, c, z = shapes

    def formula(u):
        x = 1 / (1 + mp.exp(-u))
        return x**a * (1 + mp.exp(u)) ** -b * (1 + z * x) ** -c

    return HypergeometricIntegrand(*(fmpq(*shape.as_integer_ratio()) for shape in shapes)), formula


def zolotarev(alpha, beta, x, kernel):
    """Write h in Nolan's angle θ, which runs from −θ₀ to π/2."""
    exponent = stable.Exponent(fmpq(*alpha.as_integer_ratio()), fmpq(*beta.as_integer_ratio()), arb(x))

    def formula(u):
        a, right = mp.mpf(alpha), mp.pi / 2
        start = right if a == 1 else mp.atan(beta * mp.tan(right * a)) / a
        share = 1 / (1 + mp.exp(u if a > 1 else -u))
        angle = (right + start) * share - start
        if a == 1:
            line = right + beta * angle
            h = line / right / mp.cos(angle) * mp.exp((line * mp.tan(angle) - right * x) / beta)
        else:
            ratio = x * mp.cos(a * start) ** (1 / a) * mp.cos(angle) / mp.sin(a * (start + angle))
            h = ratio ** (a / (a - 1)) * mp.cos(a * start + (a - 1) * angle) / mp.cos(angle)
        falling = mp.exp(-h) if h.real < 1e9 else 0
        value = {"FALLING": falling, "RISING": 1 - falling, "PEAKED": h * falling}[kernel]
        return value * (right + start) * share * (1 - share)

    return stable.ZolotarevIntegrand(exponent, getattr(stable, kernel)), formula


INTEGRANDS = {
    "owen": lambda: (OwenIntegrand(arb(1)), lambda u: mp.exp(-(mp.cosh(u) ** 2) / 2) / mp.cosh(u)),
    "bessel": lambda: bessel(2.5, 1, 3),
    "inverse gamma": lambda: bessel(-1.5, 1, 0),
    "cosine": lambda: (CosineIntegrand(fmpq(5)), lambda u: mp.exp(-5 * mp.cos(u))),
    "two peaks": lambda: hypergeometric(2, 1, 8, 100),
    "small z": lambda: hypergeometric(1, 2, -40, 0.25),
    "mixed, far out": lambda: mixed_normal(1, 2, 1, -9),
    "mixed, with a step": lambda: mixed_normal(-2, 3, 3, 4),
    "mixed, flat": lambda: mixed_normal(-1, 0, 0, 0),
    "stable": lambda: zolotarev(1.5, 0.5, 2, "RISING"),
    "stable density": lambda: zolotarev(0.75, -0.5, 1, "PEAKED"),
    "light": lambda: zolotarev(1.75, -1, 20, "FALLING"),
    "landau": lambda: zolotarev(1, 1, -3, "FALLING"),
    "alpha 1": lambda: zolotarev(1, 0.5, 1, "PEAKED"),
}
every_integrand = pytest.mark.parametrize("name", INTEGRANDS)


@every_integrand
def test_the_bound_on_a_disc_holds(name):
    (integrand, formula), finite = INTEGRANDS[name](), 0
    for centre, radius in itertools.product((-3, -1.5, 0.25, 2), (0.01, 0.3, 0.75)):
        bound = integrand.log_sizes(arb(centre), arb(radius))[1]
        with mp.workdps(30):
            largest = max(abs(formula(centre + radius * mp.expjpi(k / 4))) for k in range(5))
        assert not bound.exp() < to_ball(largest), (centre, radius)
        finite += bound.is_finite()
    assert finite >= 6


def largest_on_circle(function, radius):
    return to_ball(max(abs(function(radius * mp.expjpi(k / 12))) for k in range(13)))


@pytest.mark.parametrize(("x", "b", "radius"), [(4, 0, 0.6), (2, 2, 1), (-3, 0, 0.5)])
def test_each_bound_of_the_normal_factor_holds_alone(x, b, radius):
    """The other factor is 1 in one form and unbounded in the other, so that no slack of its own can help."""
    one, unbounded = (
        SimpleNamespace(value=lambda at: arb(1), log_sizes=lambda *_, size=size: (arb(0), arb(size)))
        for size in (0, 1e9)
    )
    for factors, is_ratio in (((one, unbounded), False), ((unbounded, one), True)):

        def factor(u, is_ratio=is_ratio):
            z = x * mp.exp(-u / 2) - b * mp.exp(u / 2)
            return mp.erfc(-z / mp.sqrt(2)) / 2 / (mp.npdf(z) if is_ratio else 1)

        bound = MixedNormalIntegrand(*factors, arb(x), arb(b)).log_sizes(arb(0), arb(radius))[1]
        assert bound > largest_on_circle(factor, radius).log()


@pytest.mark.parametrize(("kernel", "rate"), [("FALLING", 140), ("RISING", 300)])
def test_the_bound_of_a_kernel_allows_for_the_turning_of_h(kernel, rate):
    """Here h = 9·exp(rate·u), whose slope is known exactly."""
    exponent = SimpleNamespace(
        length=arb(4), value_and_weight=lambda at: (arb(9).log(), arb(1)), slope_bound=lambda disc: arb(rate)
    )
    bound = stable.ZolotarevIntegrand(exponent, getattr(stable, kernel)).log_sizes(arb(0), arb(0.01))[1]
    assert bound > largest_on_circle(lambda u: mp.exp(-9 * mp.exp(rate * u)) - (rate > 200), 0.01).log()


def test_a_rough_ball_holds_a_peak_between_its_ends_and_the_limit_beyond_them():
    peaked, falling = zolotarev(1.5, 0.5, 2, "PEAKED")[0], zolotarev(1, 1, -1000, "FALLING")[0]
    whole = reference.levy_stable.pdf(2, 1.5, 0.5).ball * arb.pi() * 2 / 3
    assert peaked.enclose(arb(-math.inf), arb(9)).contains(whole)
    assert falling.enclose(arb(0), arb(1)).contains(0)


def test_a_kernel_is_enclosed_where_h_is_beyond_the_cap():
    """The kernel 1/h keeps its digits there, so that no rounding error can stand in for the bound."""
    exponent = SimpleNamespace(length=arb(1), value_and_weight=lambda at: (arb(1000), arb(1)))
    ball = stable.ZolotarevIntegrand(exponent, stable.StableKernel(lambda h: 1 / h, None)).enclose(
        arb(0), arb(1)
    )
    assert holds(ball, mp.exp(-1000) * mp.tanh(0.5) / 2)
    assert holds(stable._survival(arb(3), cap=arb(1)), mp.exp(-mp.exp(3)))


@pytest.mark.parametrize("at", [-2, -9])
def test_the_bound_of_the_slope_next_to_a_light_end(at):
    """For Lévy's law h is a multiple of sec²(t/2), with t from 0 to π."""
    share = 1 / (1 + mp.exp(-at))
    slope = mp.tan(mp.pi * share / 2) * mp.pi * share * (1 - share)
    assert stable.Exponent(fmpq(1, 2), fmpq(1), arb(1)).slope_bound(acb(at)) > to_ball(slope)


@every_integrand
def test_the_rough_balls_hold_the_integral(name):
    integrand, formula = INTEGRANDS[name]()
    ends = (-math.inf, -3, -1, -0.875, 0.5, 0.5 + 2**-10, 3, math.inf)
    for low, high in itertools.pairwise(ends):
        ball = integrand.enclose(arb(low), arb(high))
        if math.isinf(high - low) and not ball.is_finite():
            continue
        with mp.workdps(30):
            cuts = [u for u in sorted((*ends, -30, -12, -6, -4, 4, 6, 12, 30))[1:-1] if low <= u <= high]
            integral = mp.quad(formula, cuts, method="gauss-legendre", maxdegree=2)
        assert holds(ball, integral, 1e-5), (low, high)


@pytest.mark.parametrize("bits", [-6, 0, 10, 40])
def test_an_integral_to_few_bits_holds_the_truth(bits):
    """The precision is high, so only the bounds of the panels and the pieces give the ball its width."""
    peaked, peaks = bessel(2.5, 3, 3)[0], hypergeometric(2, 1, 8, 100)[0]
    for ball, truth in (
        (peaked.integrate(arb(-40), bits), 2 * mp.besselk(2.5, 3)),
        (peaks.integrate(arb(9), bits), mp.hyp2f1(8, 2, 3, -100) / 2),
        (CosineIntegrand(fmpq(1)).integrate(arb(0), bits, arb(0), arb.pi()), mp.pi * mp.besseli(0, 1)),
    ):
        assert holds(ball, truth)
        assert ball.rad() < to_ball(truth) * 2.0**-bits


def test_a_piece_that_is_settled_without_a_panel_keeps_its_radius():
    integrand = bessel(1, 1, 1)[0]
    integrand.enclose = lambda low, high: arb(1, 2**-20)
    assert integrand.integrate(arb(0), 0).contains(arb(2, 2**-19))


def test_the_shortcuts_far_out_hold_the_truth():
    assert holds(SkewNormal(fmpq(1)).tail(Argument(fmpq(3)), False, Effort(2)), mp.ncdf(3) ** 2)
    levy = stable.Stable(fmpq(1, 2), fmpq(1))
    factors = levy.tail_factors(Argument(fmpq(1, 2000)), False, Effort(3))
    assert factors.exponent < -900
    assert holds(factors.factor.log() + factors.exponent, mp.log(mp.erfc(mp.sqrt(1000))))
