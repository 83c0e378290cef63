"""Each bound of the generalized χ², truncated so early that the ball holds the truth only because of it."""

import pytest
from flint import acb, arb, fmpq
from mpmath import mp, mpf
from oracles import as_ball, gamma_function, oracle

from tailproof import reference
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws.spherical import angular as angular
from tailproof.reference._laws.spherical import panels as panels
from tailproof.reference._laws.spherical import radial as radial
from tailproof.reference._laws.spherical.discs import Disc, Variable
from tailproof.reference._laws.spherical.generators import KotzGenerator, PearsonVIIGenerator
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._laws.spherical.laws import kotz

BITS = 150
ONE, HALF = fmpq(1), fmpq(1, 2)


@pytest.fixture(autouse=True)
def ample_precision():
    """Rounding errors are then far too small to hide a missing bound."""
    with reference.working_precision(250), mp.workdps(25):
        yield


def assert_holds_by_its_radius(ball, truth, widest=1):
    truth = as_ball(truth, 20)
    assert ball.contains(truth)
    assert 1e-18 * truth < abs(ball.mid() - truth) < ball.rad() < widest * truth


def circle():
    return [acb(fmpq(step, 12)).exp_pi_i() for step in range(24)]


def gaussian(x, df, nc):
    return Sphere(Argument(fmpq(x)), fmpq(df), fmpq(nc)), KotzGenerator(fmpq(df), ONE, HALF, ONE)


def span_of(piece, low, high):
    low, high = None if low is None else arb(low), arb(high)
    return panels.Span(piece, low, high, piece.probability(low), piece.probability(high))


def near_shells(x, nc, low, high, upper=False):
    """A span of the radial route for the Gaussian generator and df = 3, where caps are elementary."""
    c, delta = mp.sqrt(x), mp.sqrt(nc)
    ends = [mp.sqrt((c - delta) ** 2 + 4 * c * delta * (0 if u is None else mp.exp(u))) for u in (low, high)]

    def integrand(r):
        share = (x - (r - delta) ** 2) / (4 * r * delta)
        return 2 * r * r * mp.npdf(r) * (1 - share if upper else share)

    return mp.quad(integrand, ends)


@pytest.mark.parametrize(
    "formula",
    [
        lambda z: z.exp(),
        lambda z: (z + 1).log(),
        lambda z: z * z,
        lambda z: (z * z).exp(),
        lambda z: (z * z + 1).log(),
        lambda z: (z * z + 5) * (z + 3),
        lambda z: (z + 3) * (z * z + 5),
        lambda z: z.exp() * -7 - z * z,
    ],
)
def test_disc_arithmetic(formula):
    disc = formula(Disc(arb(0), arb(0.75)))
    largest = max(float(abs(formula(z * 0.75) - disc.centre - z * disc.slope)) for z in circle())
    assert largest * (1 - 1e-12) < disc.rest < 1.5 * largest


def test_a_disc_that_holds_a_singularity_has_no_bound():
    for centre in (0.5, -3):
        singular = Disc(arb(centre), arb(1)).log()
        for disc in (singular, (singular - 1000).exp(), singular * singular, (singular + 9).log()):
            assert not disc.rest.is_finite()


@pytest.mark.parametrize("terms", [3, 6])
@pytest.mark.parametrize(
    ("x", "nc", "low", "high", "upper"),
    [
        (9, 1, -2, -1.5, False),
        (9, 1, None, -3, False),
        (9, 1, None, -3, True),  # A₀ = 0, so the bound rests on G
        (1, 9, None, -3, False),
    ],
)
def test_the_remainder_of_a_series(x, nc, low, high, upper, terms):
    span = span_of(radial.ShellTail(*gaussian(x, 3, nc), True, upper, BITS), low, high)
    ball = span.integral(terms, 4.0, span.majorant(4.0)[0])
    assert_holds_by_its_radius(ball, near_shells(x, nc, low, high, upper), widest=20)


class Steep(panels.Piece):
    """f = t^α and A = start + t^β/(1 − t), whose series is nearly as slow as Cauchy's bound allows."""

    bits = BITS

    def __init__(self, alpha, beta, start):
        self.powers, self.start = (alpha, beta), start

    def formula(self, at):
        alpha, beta = map(arb, self.powers)
        exponent = at.log_t * beta - (-at.t + 1).log() * 2
        return panels.Formula(at.log_t * alpha, None, ((at.t * (1 - beta) + beta, exponent),))

    def log_square(self, at):
        raise AssertionError("f does not depend on S")

    def probability(self, log_t):
        return arb(self.start) + (0 if log_t is None else (log_t * self.powers[1]).exp() / (1 - log_t.exp()))


@pytest.mark.parametrize("low", [None, -3.5])
@pytest.mark.parametrize("start", [0, 100])
@pytest.mark.parametrize("powers", [(ONE, ONE), (ONE / 64, ONE / 64), (ONE * 9, ONE)])
def test_the_majorant_exceeds_every_term(powers, start, low):
    span = span_of(Steep(*powers, start), low, -3)
    majorant, sums = span.majorant(4.0)[0], [span.integral(terms, 4.0, arb(0)) for terms in range(2, 9)]
    assert abs(sums[0]) < majorant * 1.25
    assert all(abs(sums[n - 1] - sums[n - 2]) < majorant / 4**n for n in range(2, 8))


def test_the_majorant_where_a_starts_from_nothing():
    piece = Steep(ONE, ONE, 0)
    piece.probability = lambda log_t: log_t.exp() / (1 - log_t.exp()) - 1 / arb(3).expm1()
    span = span_of(piece, -3.25, -2.75)
    ball = span.integral(3, 4.0, span.majorant(4.0)[0])
    truth = mp.quad(lambda t: t / (1 - t) - 1 / mp.expm1(3), [mp.exp(-3.25), mp.exp(-2.75)])
    assert_holds_by_its_radius(ball, truth, widest=20)


def test_the_damping_left_out_at_the_origin():
    span = span_of(radial.ShellTail(*gaussian(4, 3, 4), True, False, BITS), None, -9)
    ball = span.integral(60, 4.0, span.majorant(4.0)[0])
    assert_holds_by_its_radius(ball, near_shells(4, 4, None, -9), widest=0.01)


@pytest.mark.parametrize("low", [None, -4.25])
def test_a_probability_taken_out_of_the_integral(low):
    piece = radial.ShellTail(*gaussian(9, 3, 1), True, False, BITS)
    ends = piece.probability(None if low is None else arb(low)), piece.probability(arb(-4))
    piece.bits = 0
    span = panels.Span(piece, None if low is None else arb(low), arb(-4), *ends)
    assert span.flat
    ball = span.integral(60, 4.0, span.majorant(4.0)[0])
    assert_holds_by_its_radius(ball, near_shells(9, 1, low, -4), widest=0.05)


@pytest.mark.parametrize(
    ("x", "nc", "low", "high"),
    [
        (9, 1, None, -3),
        (9, 1, -9, -5),
        (400, 100, -3, -2),
        (1, 9, -5, -4),
        (4, 4, -5, -0.75),
        (4, 4, None, -3),
    ],
)
def test_the_bound_of_a_dropped_span(x, nc, low, high):
    truth = as_ball(near_shells(x, nc, low, high), 20)
    assert (
        truth
        < span_of(radial.ShellTail(*gaussian(x, 3, nc), True, False, BITS), low, high).bound()
        < 1e4 * truth
    )


def test_the_bound_of_a_span_with_a_slow_power():
    assert span_of(Steep(ONE / 64, ONE, 1), None, -3).bound() > 64 * arb(-3 / 64).exp()


def test_the_widest_cap_may_lie_inside_a_span():
    """There sin θ = c/δ = 3/5, and the share is (1 − cos θ)/2."""
    span = span_of(radial.ShellTail(*gaussian(9, 3, 25), True, False, BITS), -4, -0.75)
    assert span.values.upper() >= fmpq(1, 10)


@pytest.mark.parametrize("route", [radial, angular])
def test_dropped_spans_reach_the_ball(route, monkeypatch):
    planned = panels.plan
    monkeypatch.setattr(panels, "plan", lambda span, known, bits: planned(span, known, 90))
    assert_holds_by_its_radius(route.density(*gaussian(100, 5, 9), bits=1), oracle("ncx2", "pdf", 100, 5, 9))


def test_a_long_series_gets_nearly_the_widest_disc():
    """The pole at t = 1 lies three half-widths from the middle."""
    chosen = panels.plan(span_of(Steep(ONE, ONE, 0), -1.5, -0.75), arb(0), bits=1000)
    assert 2.5 < chosen.radius < 3


def pieces(x, nc, generator):
    sphere = Sphere(Argument(fmpq(x)), fmpq(6), fmpq(nc))
    for first in (True, False):
        yield radial.ShellDensity(sphere, generator, first)
        yield radial.ShellTail(sphere, generator, first, False, 30)
        yield angular.RayDensity(sphere, generator, first, -1)
        yield (
            angular.Inside(sphere, generator, first, 1, True, 30)
            if x > nc
            else angular.Outside(sphere, generator, first, 30)
        )


@pytest.mark.parametrize(("x", "nc"), [(101, 100), (1, 4)])
@pytest.mark.parametrize("generator", [(KotzGenerator, 3, 1, fmpq(7, 10)), (PearsonVIIGenerator, 5, 2)])
def test_the_formulas_on_discs(generator, x, nc):
    """The same formulas in complex balls. By the maximum principle the circle is enough."""
    middle, radius = arb(-2), arb(0.4)

    def exponents(piece, z):
        log_t = z * radius + middle
        at = Variable(log_t.exp(), log_t, middle.exp())
        formula = piece.formula(at)
        return [piece.log_f(at, formula), *(exponent for _, exponent in formula.slopes)]

    for piece in pieces(x, nc, generator[0](fmpq(6), *map(fmpq, generator[1:]))):
        discs = exponents(piece, Disc(arb(0), arb(1)))
        for z in circle()[:13]:
            for disc, value in zip(discs, exponents(piece, z), strict=True):
                assert abs(value - disc.centre - z * disc.slope) - 1e-60 < disc.rest < 100


@pytest.mark.parametrize(("low", "high", "peak"), [(1, 2, 2), (2, 9, 3), (9, 4, 4)])
def test_the_ceiling_of_the_radial_density(low, high, peak):
    ceiling = gaussian(1, 3, 1)[1].ceiling(arb(low).log(), arb(high).log())
    assert ceiling.exp().overlaps(as_ball(peak * oracle("ncx2", "pdf", peak, 3, 0), 20))


def test_a_far_gamma_tail():
    generator, truth = gaussian(1, 3, 1)[1], gamma_function("sf", 1.5, 15)
    assert_holds_by_its_radius(1 - generator.tail(arb(30).log(), False, bits=1), truth, widest=1e4)
    assert_holds_by_its_radius(generator.tail(arb(30, 0.01).log(), True, bits=1), truth, widest=1e4)


def test_a_narrow_shell_by_the_mean_value():
    low, high = (gamma_function("cdf", 1.5, mp.exp(2 + side / mpf(64)) / 2) for side in (-1, 1))
    ball = angular.between(gaussian(1, 3, 1)[1], arb(2), arb(1) / 64, bits=1)
    assert_holds_by_its_radius(ball, high - low)


def test_a_tail_beyond_notice():
    law, effort = kotz(fmpq(3), ONE, ONE, HALF, ONE), Effort(10)
    ball = law.tail(Argument(fmpq(50)), False, effort)
    assert effort.used == "tail bound"
    assert_holds_by_its_radius(ball, oracle("ncx2", "cdf", 50, 3, 1))
    law.tail(Argument(fmpq(30)), False, effort)  # the other tail is 2e-5
    assert effort.used == "radial"
