"""The generalized χ² at a few bits, where the bounds make up the ball, against values from elsewhere.

The two routes share the integrator, so their overlap says little about it.
Run as a script, this repeats the seeded tests over as many seeds as its argument says.
"""

import random
import sys
from fractions import Fraction

import pytest
from flint import arb, fmpq
from mpmath import mp, mpf
from oracles import as_ball, beta_function, gamma_function

from tailproof import reference
from tailproof.reference._law import INTEGRAL, SERIES, Argument, Effort
from tailproof.reference._laws.mixture.variables import GammaMixture
from tailproof.reference._laws.spherical import angular as angular
from tailproof.reference._laws.spherical import panels as panels
from tailproof.reference._laws.spherical import radial as radial
from tailproof.reference._laws.spherical.discs import place_at
from tailproof.reference._laws.spherical.generators import KotzGenerator, PearsonVIIGenerator, beta_odds
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._numerics.balls import rational


@pytest.fixture(autouse=True)
def ample_precision():
    with reference.working_precision(200):
        yield


def size(rng, decades):
    return Fraction(10 ** rng.uniform(-decades, decades))


def x_and_nc(rng):
    nc = size(rng, 2)
    return rng.choice([size(rng, 3), nc, nc * (1 + size(rng, 6)), nc / (1 + size(rng, 6))]), nc


def gaussian_case(rng, x, nc):
    df = rng.choice([Fraction(rng.randint(2, 6)), 1 + size(rng, 2)])
    truths = [getattr(reference.ncx2, function)(x, df, nc).ball for function in ("cdf", "sf", "pdf")]
    return rational(df), KotzGenerator(rational(df), fmpq(1), fmpq(1, 2), fmpq(1)), truths


def plane_case(rng, x, nc):
    """Pearson VII with df = m = 2 is the uniform law on Riemann's sphere, and the event is a cap."""
    nu = size(rng, 3)
    square, shift = arb(rational(x / nu)), arb(rational(nc / nu))
    height = square - shift - 1
    norm = (height * height + 4 * square).sqrt()
    truths = (1 + height / norm) / 2, (1 - height / norm) / 2, (square + shift + 1) / norm**3 / rational(nu)
    return fmpq(2), PearsonVIIGenerator(fmpq(2), fmpq(2), rational(nu)), truths


def pole_case(rng, x, nc):
    """For df = 3 a cap's share is linear in its height, which leaves incomplete moments of |X|."""
    power, beta, gamma = Fraction(1, 2) + size(rng, 1), size(rng, 1) / 10, size(rng, 0.5) / 3
    with mp.workdps(60):
        c, delta, sigma, rate, root = mp.sqrt(x), mp.sqrt(nc), *map(mp.mpmathify, (power, beta, gamma))

        def moment(order, low, high):
            ends = (rate * r ** (2 * root) for r in (low, high))
            part = mp.gammainc((sigma + mpf(order) / 2) / root, *ends) / mp.gamma(sigma / root)
            return part / rate ** (order / (2 * root))

        cut = abs(c - delta), c + delta
        pdf = moment(-1, *cut) / (4 * delta)
        caps = (c * c - delta * delta) * pdf + moment(0, *cut) / 2 - moment(1, *cut) / (4 * delta)
        cdf = caps + (moment(0, 0, c - delta) if x > nc else 0)
        truths = [as_ball(value, 20) for value in (cdf, moment(0, cut[0], mp.inf) - caps, pdf)]
    return fmpq(3), KotzGenerator(fmpq(3), *map(rational, (power - Fraction(1, 2), beta, gamma))), truths


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("case", [gaussian_case, plane_case, pole_case])
def test_a_route_at_a_few_bits(case, seed):
    rng = random.Random(seed)
    x, nc = x_and_nc(rng)
    df, generator, (cdf, sf, pdf) = case(rng, x, nc)
    sphere, bits = Sphere(Argument(rational(x)), df, rational(nc)), rng.randint(1, 12)
    for route in (radial, angular):
        pairs = [
            (route.tail(sphere, generator, False, bits), cdf),
            (route.density(sphere, generator, bits), pdf),
        ]
        if x >= nc:
            pairs.append((route.tail(sphere, generator, True, bits), sf))
        for ball, truth in pairs:
            assert ball.rad() < truth * 2 ** (3 - bits)
            assert ball.overlaps(truth)


def drawn_piece(rng):
    x, nc = x_and_nc(rng)
    df, first, upper = rational(1 + size(rng, 1)), rng.random() < 0.7, x >= nc and rng.random() < 0.5
    power, shapes = rational(size(rng, 1)), (rational(size(rng, 1)), rational(size(rng, 0.4)))
    generator = rng.choice(
        [
            KotzGenerator(df, power + fmpq(3, 2) - df / 2, *shapes),
            PearsonVIIGenerator(df, df / 2 + power, shapes[0]),
        ]
    )
    common = Sphere(Argument(rational(x)), df, rational(nc)), generator, first
    side = 1 if x == nc else rng.choice([1, -1])
    by_angle = angular.Inside(*common, side, upper, 70) if x >= nc else angular.Outside(*common, 70)
    densities = radial.ShellDensity(*common), angular.RayDensity(*common, side)
    return rng.choice([radial.ShellTail(*common, upper, 70), by_angle, *densities])


def by_quadrature(piece, low, high):
    """Gauss's rule on values of A and f. It uses no series, no disc, no derivative of A and no power."""
    total = arb(0)
    for index in range(16):
        node, weight = arb.legendre_p_root(16, index, weight=True)
        at = place_at((low + high + (high - low) * node) / 2)
        total += weight * piece.log_f(at, piece.formula(at)).exp() * piece.probability(at.log_t)
    return total * (high - low) / 2


@pytest.mark.parametrize("seed", range(60))
def test_a_panel_with_a_few_terms(seed):
    """Two end panels differ by an inner one."""
    rng = random.Random(seed)
    piece, radius, high = (
        drawn_piece(rng),
        rng.choice([1.875, 2.75, 4.0, 32.0]),
        arb(-0.7 - float(size(rng, 1))),
    )

    def span(low, high):
        return panels.Span(piece, low, high, piece.probability(low), piece.probability(high))

    def enclosure(span):
        return span.integral(rng.randint(2, 12), radius, span.majorant(radius)[0])

    width = arb(1)
    while not span(high - width, high).majorant(radius)[0] < 1e3 * span(high - width, high).bound():
        width /= 2
    width = width.min(arb(0.5))
    inner, truth = span(high - width, high), by_quadrature(piece, high - width, high) * arb(1, 1e-15)
    assert enclosure(inner).is_finite()
    assert enclosure(inner).overlaps(truth)
    assert not inner.bound() < truth
    while not span(None, high).majorant(radius)[0] < 1e3 * span(None, high).bound():
        high -= 1
    difference = enclosure(span(None, high)) - enclosure(span(None, high - width))
    assert difference.is_finite()
    assert difference.overlaps(by_quadrature(piece, high - width, high) * arb(1, 1e-15))


@pytest.mark.parametrize("route", [None, SERIES, INTEGRAL])
@pytest.mark.parametrize("width", [-25, -70, -150])
@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize(
    ("shapes", "centre"),
    [
        ((2.5,), 3),
        ((2.5,), 2.0**-70),
        ((2.5,), 900),
        ((2.0**-8,), 0.5),
        ((3000,), 3100),
        ((1.5, 4), 0.25),
        ((1.5, 4), 50),
        ((1.5, 2.0**-8), 2.0**70),
        ((700, 900), 0.75),
    ],
)
def test_a_central_tail_carries_the_radius_of_its_argument(shapes, centre, upper, width, route):
    """The widths lie on both sides of the accuracy of 60 bits, and of what the sums in fixed point accept."""
    exact = [rational(Fraction(shape)) for shape in shapes]
    law = GammaMixture(*exact, fmpq(0), rate=fmpq(1)) if len(shapes) == 1 else beta_odds(*exact)
    argument, effort = arb(centre, centre * 2.0**width), Effort(60, route)
    effort.work_at()
    ball = law.tail(Argument(argument), upper, effort)
    assert ball.rel_accuracy_bits() > min(-width, 60) - 23
    with mp.workdps(100):
        for side in (-1, 1):
            end, function = centre * (1 + side * mpf(2) ** width), "sf" if upper else "cdf"
            if len(shapes) == 1:
                truth = gamma_function(function, *shapes, end)
            else:
                truth = beta_function(function, *shapes, end / (1 + end))
            assert ball.overlaps(as_ball(truth, 60))


if __name__ == "__main__":
    with reference.working_precision(200):
        for seed in range(int(sys.argv[1])):
            test_a_panel_with_a_few_terms(seed)
            test_a_route_at_a_few_bits((gaussian_case, plane_case, pole_case)[seed % 3], seed)
