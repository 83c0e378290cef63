"""Enclosures over boxes so wide that they hold the values inside only because of their bounds.

The values inside come from exact requests, which other tests hold against mpmath.
"""

import itertools
import math
import random
from fractions import Fraction

import pytest
from flint import arb
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from tailproof import InputError, reference
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof._functions import FUNCTIONS
from tailproof.reference._boxes.box import Box
from tailproof.reference._boxes.chains import InexactRequest
from tailproof.reference._context import budget
from tailproof.reference._laws.spherical.boxes import kotz_slack
from tailproof.reference._request import checked_request

# The family, an x near its mode, the shapes, and which of them take balls.
LAWS = [
    ("nct", -0.875, {"df": 4, "nc": -1}, ["nc"]),
    ("ncx2", 4.25, {"df": 3, "nc": 4}, ["df", "nc"]),
    ("ncf", 0.75, {"dfn": 3, "dfd": 9, "nc": 3}, ["nc"]),
    ("ncbeta", 0.5, {"a": 2, "b": 3, "nc": 2}, ["a", "b", "nc"]),
    ("r2", 0.375, {"n": 12, "p": 3, "rho2": 0.25}, ["p", "rho2"]),
    ("ncx2_kotz", 2.5, {"df": 3, "nc": 1, "m": 2, "beta": 1, "gamma": 1}, ["nc"]),
    ("ncx2_pearson7", 2.25, {"df": 3, "nc": 1, "m": 4, "nu": 2}, ["nc"]),
    ("norm", 0, {}, []),
    ("t", 0, {"df": 3}, ["df"]),
    ("chi2", 3, {"df": 5}, ["df"]),
    ("gamma", 1, {"a": 2}, ["a"]),
    ("beta", 0.5, {"a": 3, "b": 3}, ["a", "b"]),
    ("f", 0.5, {"dfn": 5, "dfd": 9}, []),
    ("invgauss", 0.3125, {"mu": 1}, ["mu"]),
    ("pearson4", -0.25, {"m": 2, "nu": 1}, ["nu"]),
]
EVERY_LAW = pytest.mark.parametrize(("family", "x", "shapes", "wide"), LAWS, ids=[law[0] for law in LAWS])


def assert_encloses(family, function, centres, radii, samples=3, widest=0.9):
    """Check the centre, and points drawn from the corners, the edges and the inside."""

    def split(values):
        return values.pop("x"), values

    balls = {name: arb(centre, radii[name]) if name in radii else centre for name, centre in centres.items()}
    with budget(10):
        found = InexactRequest(family, function, *split(balls)).enclose(30, None, False).ball
    assert found.is_finite()
    assert found.rad() < widest * max(abs(found.mid()), 1)
    draw = random.Random(f"{family} {function}")
    corners = list(itertools.product((-1, 1), repeat=len(radii)))
    steps = [(0,) * len(radii), *draw.sample(corners, min(samples, len(corners)))]
    steps += [[draw.choice((-1, 1, draw.uniform(-1, 1))) for _ in radii] for _ in range(samples // 2)]
    for step in steps:
        moves = {
            name: Fraction(radii[name]) * Fraction(share) for name, share in zip(radii, step, strict=True)
        }
        point = {**centres, **{name: Fraction(centres[name]) + move for name, move in moves.items()}}
        inside = reference.evaluate(family, function, *split(dict(point)), digits=8).ball
        assert found.overlaps(inside), point


def argument_of(function, x):
    return -1.25 if function.startswith("ilog") else 0.3125 if function in ("ppf", "isf") else x


def test_each_of_the_first_families_is_here():
    assert [law[0] for law in LAWS] == list(FIRST_FAMILIES)


def with_functions(functions, for_slow_laws):
    """The generalized χ² takes a hundred times as long, and shares the code for the functions left out."""
    return pytest.mark.parametrize(
        ("family", "x", "shapes", "wide", "function"),
        [
            pytest.param(*law, function, id=f"{law[0]}-{function}")
            for law in LAWS
            for function in (for_slow_laws if "ncx2_" in law[0] else functions)
        ],
    )


@with_functions(FUNCTIONS, ["pdf", "logcdf", "isf"])
def test_every_input_as_a_ball_at_once(family, x, shapes, wide, function):
    centres = {"x": argument_of(function, 2 * x + 1), **shapes, "loc": 1, "scale": 2}
    radii = dict.fromkeys(("x", "loc", "scale", *wide), 2**-9)
    assert_encloses(family, function, centres, radii, samples=1 if "ncx2_" in family else 3, widest=0.1)


@with_functions(["pdf", "sf", "ppf"], ["pdf", "sf"])
def test_each_input_as_the_only_ball(family, x, shapes, wide, function):
    centres = {"x": argument_of(function, x + 0.125), **shapes, "loc": 0, "scale": 1}
    for name in ("x", *wide) if "ncx2_" in family else ("x", "loc", "scale", *wide):
        assert_encloses(family, function, centres, {name: 2**-6}, samples=2)


@EVERY_LAW
def test_a_density_that_peaks_inside_the_box(family, x, shapes, wide):
    assert_encloses(family, "logpdf", {"x": x, **shapes}, {"x": 0.125}, widest=3)


@EVERY_LAW
def test_the_other_shapes_refuse_a_ball(family, x, shapes, wide):
    for name in shapes.keys() - wide:
        with pytest.raises(InputError, match=f"^{name} of {family} must be an exact number"):
            reference.evaluate(family, "cdf", x, {**shapes, name: arb(shapes[name], 1e-60)})


@pytest.mark.parametrize("function", ["cdf", "logpdf", "ppf", "isf"])
@pytest.mark.parametrize("side", [-1, 0, 1])
def test_the_trend_of_t_turns_at_zero(function, side):
    x = 0.5 + side / 4 if function in ("ppf", "isf") else side
    assert_encloses("t", function, {"x": x, "df": 3, "scale": 2}, {"x": 2**-7, "df": 1, "scale": 0.25}, 8, 2)


def test_a_noncentral_density_that_peaks_in_nc():
    assert_encloses("nct", "logpdf", {"x": 2, "df": 50, "nc": 2}, {"nc": 0.25}, widest=3)
    assert_encloses("nct", "logpdf", {"x": 0, "df": 5, "nc": 0}, {"x": 0.25, "nc": 0.25}, 4, widest=3)
    assert_encloses("ncx2", "logpdf", {"x": 6, "df": 2, "nc": 4.875}, {"nc": 0.5}, widest=3)


@pytest.mark.parametrize("function", ["cdf", "sf", "ppf", "pdf"])
def test_kotz_where_the_cdf_peaks_in_nc(function):
    """A small sphere at the distance 2 sits in the densest shell, so both ends of nc give less."""
    shapes = {"df": 2, "nc": 4, "m": 5, "beta": 1, "gamma": 1}
    assert_encloses("ncx2_kotz", function, {"x": 0.015625, **shapes}, {"nc": 0.25}, widest=3)


@pytest.mark.parametrize(
    ("family", "generator"),
    [
        ("ncx2_pearson7", {"m": 4, "nu": 1}),
        ("ncx2_kotz", {"m": 1, "beta": 1, "gamma": 1}),
        ("ncx2_kotz", {"m": 1, "beta": 1, "gamma": 0.25}),
        ("ncx2_kotz", {"m": 0.75, "beta": 2**-10, "gamma": 1}),
        ("ncx2_kotz", {"m": 3, "beta": 0.5, "gamma": 1}),
    ],
)
@pytest.mark.parametrize("x", [1, 2])
def test_spherical_densities_at_and_beside_x_equal_to_nc(family, generator, x):
    centres = {"x": x, "df": 2, "nc": 1, **generator}
    assert_encloses(family, "logpdf", centres, {"nc": 0.125}, widest=3)
    assert_encloses(family, "logpdf", centres, {"x": 0.125, "nc": 0.0625}, widest=3)


@pytest.mark.parametrize(
    ("family", "shapes", "generator"),
    [
        ("ncx2_pearson7", {"m": 3, "nu": 1}, lambda s: (1 + s) ** -3),
        ("ncx2_kotz", {"m": 1, "beta": 4, "gamma": 1}, lambda s: math.exp(-4 * s)),
        ("ncx2_kotz", {"m": 1, "beta": 2, "gamma": 0.4375}, lambda s: math.exp(-2 * s**0.4375)),
    ],
)
def test_a_spherical_density_that_peaks_in_nc(family, shapes, generator):
    def mean_on_the_circle(nc):
        return quad(lambda angle: generator(1 + nc - 2 * math.sqrt(nc) * math.cos(angle)), 0, math.pi)[0]

    peak = minimize_scalar(lambda nc: -mean_on_the_circle(nc), bounds=(0, 1), method="bounded").x
    assert 0.1 < peak < 0.95
    assert_encloses(family, "logpdf", {"x": 1, "df": 2, "nc": peak, **shapes}, {"nc": 2**-5}, widest=3)


@pytest.mark.parametrize(("low", "high"), [((1, 1), (1.25, 1.25)), ((1, 0), (1, 2**-6))])
def test_the_slack_covers_the_power_in_the_kotz_generator(low, high):
    """With hardly any damping, log g moves by (m − 1) log r², here at the farthest point of the sphere."""
    shapes = {"df": 2, "m": 3, "beta": 1e-9, "gamma": 1}
    box = Box(*(checked_request("ncx2_kotz", "pdf", x, {"nc": nc, **shapes}) for x, nc in (low, high)))
    change = 4 * math.log(sum(map(math.sqrt, high)) / sum(map(math.sqrt, low)))
    assert change < kotz_slack(box.extent) < 1.5 * change


SOLVES = [(law, unknown) for law in LAWS for unknown in FAMILIES[law[0]].solvable]


@pytest.mark.parametrize(("law", "unknown"), SOLVES, ids=[f"{law[0]}-{name}" for law, name in SOLVES])
@pytest.mark.parametrize("tail", ["cdf", "sf"])
def test_solutions(law, unknown, tail):
    family, x, shapes, wide = law
    x = x + 0.25 if FAMILIES[family].support[1] == 1 else 2 * x + 1 if x >= 0 else 3 * x
    target = float(reference.evaluate(family, tail, x, shapes, digits=8))
    known = {name: value for name, value in shapes.items() if name != unknown}
    bracket = (
        {}
        if unknown in wide and "kotz" not in family
        else {"bracket": sorted((shapes[unknown] * 0.75, shapes[unknown] * 1.25))}
    )
    centres = {"x": x, tail: target, **known, **bracket, "loc": 0, "scale": 1}
    radii = dict.fromkeys(("x", tail, "loc", "scale", *(name for name in wide if name in known)), 2**-18)
    assert_encloses(
        family, f"solve_{unknown}", centres, radii, samples=1 if "ncx2_" in family else 4, widest=0.1
    )
