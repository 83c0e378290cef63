"""Each remainder bound, with the truncation so early that the ball holds the truth only because of it."""

import math

import pytest
from flint import acb, arb, fmpq
from mpmath import mp, mpf
from oracles import (
    DIGITS,
    as_ball,
    assert_agrees,
    assert_tight,
    beta_function,
    gamma_function,
    negative_binomial,
    oracle,
    poisson,
)

from tailproof import NotCertified, reference
from tailproof.reference._context import budget
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws import law_of
from tailproof.reference._laws import pearson4 as _pearson4
from tailproof.reference._laws.mixture import bulk as bulk
from tailproof.reference._laws.mixture import contour as contour
from tailproof.reference._laws.mixture import series as series
from tailproof.reference._laws.mixture.form import Mixture, at_saddle, beyond_notice
from tailproof.reference._laws.nct import integral as _nct_integral
from tailproof.reference._numerics import recurrence
from tailproof.reference._numerics.balls import mills_ratio, normal_cdf, sinh_floor
from tailproof.reference._numerics.counts import NegativeBinomial, Poisson
from tailproof.reference._numerics.horner import Ratio, nested_sums, ratio_sum
from tailproof.reference._numerics.incomplete import lower_series, upper_series
from tailproof.reference._numerics.planning import Rate
from tailproof.reference._numerics.quadrature import Quadrature, panel
from tailproof.reference._numerics.staging import finish


@pytest.fixture(autouse=True)
def ample_precision():
    """Rounding errors are then far too small to hide a missing bound."""
    with reference.working_precision(250), mp.workdps(DIGITS):
        yield


@pytest.fixture
def exact_panels(monkeypatch):
    """Integrate each panel to many digits, so that only the cut-offs are early."""
    monkeypatch.setattr(Quadrature, "_pairs", lambda self, log_bound: 40)


def assert_needs_its_radius(ball, truth, widest=0.5):
    truth = truth if isinstance(truth, arb) else as_ball(truth)
    assert ball.is_finite()
    assert ball.contains(truth)
    assert abs(ball.mid() - truth) > 1e-40 * abs(truth)
    assert ball.rad() < widest * abs(truth)


def beta_steps(b, x):
    return NegativeBinomial(arb(b), arb(x), 1 - arb(x))


def ncx2(x, df, nc):
    return Mixture(arb(df / 2), Poisson(arb(nc / 2)), Poisson(arb(x / 2)))


def ncbeta(x, a, b, nc):
    return Mixture(arb(a), Poisson(arb(nc / 2)), beta_steps(b, x))


def r2(x, n, p, rho2):
    return Mixture(arb((p - 1) / 2), beta_steps((n - 1) / 2, rho2), beta_steps((n - p) / 2, x))


MIXTURES = {"ncx2": ncx2, "ncbeta": ncbeta, "r2": r2}


def slope_oracle(family, x, *parameters):
    return oracle(family, "pdf", x, *parameters) * mpf(x) * (1 if family == "ncx2" else 1 - mpf(x))


def test_the_rounding_in_horners_rule(monkeypatch):
    monkeypatch.setattr(recurrence, "COMPILED_WIDTHS", ())  # no wider than the bound asks
    third, seventh = arb(1) / 3, arb(1) / 7
    geometric, other = Ratio((third, arb(0)), (arb(1), arb(0))), Ratio((seventh, arb(0)), (arb(1), arb(0)))
    assert_needs_its_radius(ratio_sum(geometric, 9, bits=4), sum(third**k for k in range(10)))
    pairs = [(i, k) for i in range(10) for k in range(10)]
    _, double = nested_sums(geometric, other, 9, 4, from_start=True)
    assert_needs_its_radius(double, sum(seventh**i * third**k for i, k in pairs if k >= i))
    _, double = nested_sums(geometric, other, 9, 4, from_start=False)
    assert_needs_its_radius(double, sum(seventh ** (i - 9) * third ** (k - 9) for i, k in pairs if k <= i))


def test_horners_rule_carries_the_radius_of_its_coefficients():
    ratio = Ratio((arb(0.5, 1e-6), arb(0)), (arb(1), arb(0)))
    assert_needs_its_radius(ratio_sum(ratio, 9, bits=100), sum(arb(0.5 + 0.99e-6) ** k for k in range(10)))


@pytest.mark.parametrize("terms", [1, 4])
def test_incomplete_function_remainders(terms):
    assert_needs_its_radius(
        lower_series(Poisson(arb(3)), arb(9.5), terms, 200), gamma_function("cdf", 9.5, 3)
    )
    assert_needs_its_radius(
        upper_series(Poisson(arb(40)), arb(9.5), terms, 200), gamma_function("sf", 9.5, 40)
    )
    for b in (0.25, 3.0):  # the ratio rises for b < 1 and falls for b > 1
        steps = beta_steps(b, 0.375)
        assert_needs_its_radius(
            lower_series(steps, arb(1.5), terms, 200), beta_function("cdf", 1.5, b, 0.375)
        )
    upper = upper_series(beta_steps(7, 0.75), arb(1.5), terms, 200)
    assert_needs_its_radius(upper, beta_function("sf", 1.5, 7, 0.75))


WINDOWS = [
    ("ncx2", (20.0, 3.0, 60.0), 9, 200),
    ("ncx2", (20.0, 3.0, 60.0), 0, 25),
    ("ncx2", (150.0, 3.0, 60.0), 33, 200),
    ("ncx2", (150.0, 3.0, 60.0), 0, 62),
    ("ncbeta", (0.5, 2.0, 5.0, 60.0), 9, 200),
    ("ncbeta", (0.96875, 2.0, 5.0, 60.0), 0, 48),
    ("r2", (0.25, 61.0, 4.0, 0.625), 7, 200),
    ("r2", (0.875, 2.5, 1.5, 0.5), 0, 8),
]


@pytest.mark.parametrize(("family", "arguments", "first", "last"), WINDOWS)
def test_terms_outside_the_window(family, arguments, first, last):
    tilted, window = at_saddle(MIXTURES[family](*arguments)), series.Window(first, last)
    mixture, upper = tilted.mixture, tilted.upper_is_small
    index, function = mpf(float(mixture.shape)) + (first if upper else last + 1), "sf" if upper else "cdf"
    if family == "ncx2":
        seed = gamma_function(function, index, arguments[0] / 2)
    else:
        seed = beta_function(function, index, float(mixture.steps.size), arguments[0])
    ball = series.sum_tail(tilted, window, as_ball(seed), 200)
    assert_needs_its_radius(ball, oracle(family, function, *arguments))
    assert_needs_its_radius(series.sum_slope(mixture, window, 200), slope_oracle(family, *arguments))


@pytest.mark.parametrize(("first", "last"), [(60.0, 20.0), (math.inf, 20.0), (math.nan, 20.0), (0.0, -9.0)])
@pytest.mark.parametrize("function", ["cdf", "pdf"])
def test_a_window_that_runs_backwards_is_declined(monkeypatch, function, first, last):
    monkeypatch.setattr(Rate, "reaches", lambda self, level, above: last if above else first)
    monkeypatch.setattr(bulk, "plan", lambda *_: None)
    call = getattr(reference.ncx2, function)
    with pytest.raises(NotCertified, match="series"):
        call(1, 3, 200, route="series")
    result = call(1, 3, 200)
    assert result.route == "integral"
    assert_agrees(result, oracle("ncx2", function, 1, 3, 200))


def upper_tail_at_shape_zero(family, x, known):
    """The term j = 0 is an atom at 0, so the sum starts at 1."""
    x = mpf(x)
    if family == "ncx2":
        weight, term = poisson(mpf(known["nc"]) / 2), lambda j: gamma_function("sf", j, x / 2)
    elif family == "ncbeta":
        weight, term = poisson(mpf(known["nc"]) / 2), lambda j: beta_function("sf", j, known["b"], x)
    else:
        size = mpf(known["n"] - 1) / 2
        weight, term = negative_binomial(size, known["rho2"]), lambda j: beta_function("sf", j, size, x)
    return mp.fsum(weight(mpf(j)) * term(j) for j in range(1, 260))


@pytest.mark.parametrize(
    ("family", "x", "known"),
    [
        ("ncx2", 2, {"nc": 2}),
        ("ncx2", 2**-40, {"nc": 120}),  # the lower tail is nearly all atom
        ("ncx2", 300, {"nc": 1}),
        ("ncx2", 2**-10, {"nc": 2**-60}),
        ("ncbeta", 0.375, {"b": 2.5, "nc": 3}),
        ("ncbeta", 2**-30, {"b": 0.25, "nc": 100}),
        ("ncbeta", 1 - 2**-20, {"b": 9, "nc": 2**-20}),
        ("r2", 0.5, {"n": 9, "rho2": 0.25}),
        ("r2", 2**-20, {"n": 121, "rho2": 0.25}),
        ("r2", 1 - 2**-12, {"n": 1.5, "rho2": 0.125}),
    ],
)
def test_the_law_at_shape_zero(family, x, known):
    end = {"ncx2": {"df": 0}, "ncbeta": {"a": 0}, "r2": {"p": 1}}[family]
    law = law_of(family, {name: fmpq(*value.as_integer_ratio()) for name, value in {**known, **end}.items()})
    with mp.workdps(DIGITS + 30):
        truths = {True: (sf := upper_tail_at_shape_zero(family, x, known)), False: 1 - sf}
    for route in ("series", "integral"):
        for upper, truth in truths.items():
            with budget(10):
                effort = Effort(140, route)
                effort.work_at()
                tail = law.tail(Argument(fmpq(*x.as_integer_ratio())), upper, effort)
            assert_tight(tail, 20)
            assert tail.overlaps(as_ball(truth)), (route, upper)


@pytest.mark.parametrize(
    ("family", "arguments"),
    [
        ("ncx2", (20.0, 3.0, 16.0)),
        ("ncx2", (80.0, 40.0, 0.0)),
        ("ncbeta", (0.25, 2.0, 9.0, 3.0)),
        ("ncbeta", (0.9375, 20.0, 1.5, 3.0)),
        ("r2", (0.9375, 5.0, 2.0, 0.75)),
        ("r2", (0.984375, 4.0, 2.0, 0.953125)),  # both series fall slowly
    ],
)
def test_terms_left_out_of_the_bulk(family, arguments):
    ball = finish(bulk.lower_tail(MIXTURES[family](*arguments), bits=24))
    assert_needs_its_radius(ball, oracle(family, "cdf", *arguments))
    ball = finish(bulk.upper_tail(MIXTURES[family](*arguments), bits=24))
    assert_needs_its_radius(ball, oracle(family, "sf", *arguments))


def test_a_tail_beyond_notice():
    ball = beyond_notice(lambda: ncx2(70.0, 3.0, 2.0), True, Effort(10))
    assert ball.contains(as_ball(oracle("ncx2", "sf", 70.0, 3.0, 2.0)))
    assert ball.rad() < 1e-5
    assert beyond_notice(lambda: ncx2(30.0, 3.0, 2.0), True, Effort(10)) is None  # 1.4e-4
    assert beyond_notice(lambda: ncx2(70.0, 3.0, 2.0), False, Effort(10)) is None


@pytest.mark.parametrize(("nc", "route"), [(7, "tail bound"), (-7, "series")])
def test_the_mass_of_nct_between_zero_and_a_point_is_beyond_notice(monkeypatch, nc, route):
    """That mass, 2e-9 at nc = 7, is far above Φ(−7). At nc = −7 the whole tail is below the bound."""
    monkeypatch.setattr(bulk, "plan", lambda *_: None)
    effort = Effort(10)
    ball = law_of("nct", {"df": fmpq(30), "nc": fmpq(nc)}).tail(Argument(fmpq(1)), True, effort)
    assert effort.used == route
    assert ball.contains(as_ball(oracle("nct", "sf", 1.0, 30.0, float(nc))))
    assert ball.rel_accuracy_bits() >= 7


def test_tails_that_round_to_one_keep_their_distance_from_it():
    with reference.working_precision(8):
        near_one = normal_cdf(arb(9))
    assert near_one.contains(as_ball(mp.ncdf(9)))
    for result in (reference.invgauss.cdf(1e6, 1), reference.invgauss.sf(1e-6, 1), reference.norm.cdf(1e3)):
        assert result.ball.contains(1 - arb(2) ** -200)


@pytest.mark.parametrize("terms", [1, 2, 3])
def test_mills_ratio_remainder(terms):
    assert_needs_its_radius(mills_ratio(arb(5), terms), mp.ncdf(-5) / mp.npdf(5))


class Exponential:
    def value(self, at):
        return at.exp()


@pytest.mark.parametrize("pairs", [0, 1, 2])
def test_panel_error(pairs):
    value, error = panel(Exponential(), arb(0), arb(1), pairs, log_bound=arb(2))
    assert 1e-7 < abs(value - 2 * arb(1).sinh()) < error


def test_panel_errors_reach_the_ball(monkeypatch):
    monkeypatch.setattr(Quadrature, "_pairs", lambda self, log_bound: 2)
    integrand = _pearson4.PearsonIntegrand(fmpq(3), fmpq(1))
    quadrature = Quadrature(integrand, arb(0), arb(0.01), bits=100)
    stop = quadrature.advance(arb(0), arb(1))
    end = mp.sinh(mpf(stop.mid().str(70, radius=False)))
    truth = oracle("pearson4", "sf", 0, 3, 1) - oracle("pearson4", "sf", end, 3, 1)
    assert_needs_its_radius(quadrature.enclose(quadrature.total), truth)


@pytest.mark.usefixtures("exact_panels")
@pytest.mark.parametrize(
    ("family", "arguments"),
    [
        ("ncx2", (130.0, 100.0, 60.0)),  # leaves out a vertical piece
        ("ncbeta", (0.25, 0.25, 0.25, 0.125)),  # leaves out the rest of the line
    ],
)
def test_the_cut_off_contour(family, arguments):
    tilted = at_saddle(MIXTURES[family](*arguments))
    tail = oracle(family, "sf" if tilted.upper_is_small else "cdf", *arguments)
    assert_needs_its_radius(contour.small_tail(tilted, bits=0), tail)
    assert_needs_its_radius(contour.slope(tilted, bits=0), slope_oracle(family, *arguments))


@pytest.mark.parametrize("mixture", [lambda: ncx2(3.0, 0.0, 2.0), lambda: ncbeta(0.5, 0.0, 0.25, 2.0)])
@pytest.mark.parametrize("radius", [30, 3000])
def test_the_closing_arc_vanishes(mixture, radius):
    """At shape 0 the factor e^(au) gives no help. The arc starts on the inversion path through u₀ = 0.5."""
    inversion, level = contour.Inversion(mixture(), density=False), math.exp(-0.5)
    start, steps = math.acos(level / radius), mixture().steps
    # Most of the gamma arc's integral lies within a few 1/T of π/2.
    angles = [start + (math.pi - start) * (k / 400) ** 4 for k in range(401)]
    sizes = [float(abs(inversion.value(acb(-math.log(radius), angle)))) for angle in angles]
    upper_sum = sum(max(sizes[k : k + 2]) * (angles[k + 1] - angles[k]) for k in range(400))
    if isinstance(steps, Poisson):
        y = float(steps.lead)
        bound = math.pi / (2 * radius) * (level * math.exp(y * (level - 1)) + 1 / y)
    else:
        x = float(steps.limit)
        bound = math.pi * ((1 - x) / (x * radius - 1)) ** float(steps.size)
    assert bound / 30 < upper_sum < bound / (1 - 1 / radius)


@pytest.mark.usefixtures("exact_panels")
@pytest.mark.parametrize("function", ["cdf", "pdf"])
def test_the_cut_off_nct_integral(function):
    integrand = _nct_integral.ScaleMixture(arb(-1.5), arb(0.5), arb(1), density=function == "pdf")
    assert_needs_its_radius(_nct_integral.integrate(integrand, bits=0), oracle("nct", function, -1.5, 0.5, 1))


@pytest.mark.parametrize(("x", "nc", "at", "side"), [(-1.5, 1, -2, -1), (3, 6, 0.25, -1), (3, 1, 0.5, 1)])
def test_the_rest_of_the_nct_integral(x, nc, at, side):
    def density(s):  # of S with df = 3, times Φ
        return 2 * mpf(1.5) ** 1.5 / mp.gamma(1.5) * s * s * mp.exp(-1.5 * s * s) * mp.ncdf(x * s - nc)

    rest = as_ball(mp.quad(density, [0, mp.exp(at)] if side < 0 else [mp.exp(at), 5, 20]))
    assert rest < _nct_integral.ScaleMixture(arb(x), arb(3), arb(nc), False).rest(arb(at), side) < 10 * rest


def test_the_rest_of_the_nct_integral_where_the_slope_flattens():
    """For a small df nearly all of S lies far to the left, where Φ(xS − nc) is at least Φ(−nc)."""
    least = gamma_function("cdf", mpf(1) / 64, mp.exp(-2) / 64) * mp.ncdf(-1)
    assert _nct_integral.ScaleMixture(arb(3), arb(1) / 32, arb(1), False).rest(arb(-1), -1) > as_ball(least)


@pytest.mark.usefixtures("exact_panels")
@pytest.mark.parametrize("nu", [-1, 9])
def test_the_cut_off_pearson4_integral(nu):
    integrand, truth = _pearson4.PearsonIntegrand(fmpq(3, 2), fmpq(nu)), oracle("pearson4", "sf", 1, 1.5, nu)
    assert_needs_its_radius(_pearson4.upper_integral(integrand, arb(1).asinh(), bits=0), truth)
    assert integrand.rest(arb(1).asinh()) > as_ball(truth)


def circle(centre, radius):
    return [centre + radius * acb(fmpq(step, 24)).exp_pi_i() for step in range(48)]


def assert_bounded_on_discs(integrand, value, centres, radii):
    """By the maximum principle the circle is enough."""
    finite = 0
    for centre in centres:
        for radius in map(arb, radii):
            bound = integrand.log_sizes(centre, radius)[1]
            if bound.is_finite():
                finite += 1
                assert all(abs(value(at)).log() < bound for at in circle(centre, radius)), (centre, radius)
    assert finite >= len(centres)


@pytest.mark.parametrize("density", [False, True])
@pytest.mark.parametrize(
    "arguments",
    [
        (ncx2, 9.0, 3.0, 40.0),
        (ncx2, 0.01, 0.01, 0.0),
        (ncbeta, 0.25, 60.0, 90.0, 0.0),
        (r2, 0.125, 90.0, 80.0, 0.5),
    ],
)
def test_the_bound_of_the_inversion_integrand(arguments, density):
    mixture = arguments[0](*arguments[1:])
    inversion = contour.Inversion(mixture, density)
    centres = [acb(at_saddle(mixture).tilt, 0.03), acb(0, 0.5), acb(-1, 1), acb(1, 3), acb(-6, 3)]
    assert_bounded_on_discs(inversion, inversion.value, centres, (0.02, 0.2, 0.45, 0.9, 2.5))


@pytest.mark.parametrize("density", [False, True])
@pytest.mark.parametrize(
    ("x", "df", "nc"), [(-2, 3, 4), (9, 0.01, 8), (20, 0.01, -3), (0.1, 50, 30), (20, 50, 0), (0.5, 0.01, 0)]
)
def test_the_bound_of_the_nct_integrand(x, df, nc, density):
    integrand = _nct_integral.ScaleMixture(arb(x), arb(df), arb(nc), density)

    def value(at):
        z, weight = x * at.exp() - nc, integrand.log_constant + df * (at - (2 * at).exp() / 2)
        kernel = (
            (at - z * z / 2).exp() / (2 * arb.pi()).sqrt() if density else (-z / arb(2).sqrt()).erfc() / 2
        )
        return weight.exp() * kernel

    centres = [_nct_integral.find_peak(integrand), arb(-3), arb(0), arb(1)]
    assert_bounded_on_discs(integrand, value, centres, (0.01, 0.1, 0.4, 1.2))


@pytest.mark.parametrize(("m", "nu"), [(40, 0), (1, 30), (1, -30)])
def test_the_bound_of_the_pearson4_integrand(m, nu):
    integrand = _pearson4.PearsonIntegrand(fmpq(m), fmpq(nu))

    def value(at):
        return (
            integrand.log_constant - (2 * m - 1) * at.cosh().log() - 2 * nu * (at / 2).tanh().atan()
        ).exp()

    assert_bounded_on_discs(integrand, value, [arb(0), arb(0.75), arb(-3)], (0.1, 0.7, 1.4))


@pytest.mark.parametrize("centre", [acb(0, 0.4), acb(0.3, 1.5), acb(-2, 0.1), acb(0.2, -2.9), acb(5, 1)])
@pytest.mark.parametrize("radius", [0.1, 0.35, 1.3, 4])
def test_sinh_floor(centre, radius):
    floor = sinh_floor(centre, arb(radius))
    assert all(abs(at.sinh()) > floor for at in circle(centre, arb(radius)))
    holds_a_root = any(abs(centre - acb(0, k * arb.pi())) < radius for k in (-1, 0, 1))
    assert floor.is_zero() == holds_a_root
