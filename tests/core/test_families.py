import math
import random
import subprocess
import sys
from fractions import Fraction

import pytest

from tailproof import InputError, reference
from tailproof._families import FAMILIES, FIRST_FAMILIES, Parameter, family_named
from tailproof._families.drawing import SHAPE
from tailproof._families.family import HALF_LINE, Continuous, Discrete
from tailproof._families.parameter import POSITIVE, REAL, Range, Tied, falls, no_trend, whole_from


def test_bind_is_exact_and_fills_in_loc_and_scale():
    assert FAMILIES["nct"].bind({"nc": -2, "df": "0.1"}) == {
        "df": Fraction(1, 10),
        "nc": -2,
        "loc": 0,
        "scale": 1,
    }


def test_bind_leaves_out_the_unknown():
    assert FAMILIES["r2"].bind({"p": 3, "rho2": 0}, unknown="n") == {"p": 3, "rho2": 0, "loc": 0, "scale": 1}
    with pytest.raises(InputError, match="nc is the unknown"):
        FAMILIES["nct"].bind({"df": 1, "nc": 1}, unknown="nc")


@pytest.mark.parametrize(
    ("family", "given", "message"),
    [
        ("nct", {"df": 0, "nc": 1}, "df must be positive, not 0"),
        ("nct", {"df": "inf", "nc": 1}, "df must be finite"),
        ("nct", {"df": 1}, "needs the parameter nc"),
        ("nct", {"df": 1, "ncp": 1}, "has no parameter 'ncp'"),
        ("t", {"df": 1, "nc": 1}, "has no parameter 'nc'"),
        ("ncx2", {"df": 1, "nc": "-1e-500"}, "nc must be zero or positive, not -1e-500"),
        ("r2", {"n": 5, "p": 5, "rho2": 0}, "p must be above 1 and below n"),
        ("r2", {"n": 5, "p": 2, "rho2": 1}, "rho2 must be"),
        ("ncx2_pearson7", {"df": 4, "nc": 0, "m": 2, "nu": 1}, "m must be above df/2"),
        ("ncx2_kotz", {"df": 2, "nc": 0, "m": 0, "beta": 1, "gamma": 1}, "m must be above 1 - df/2"),
        ("norm", {"scale": 0}, "scale must be positive"),
        ("student", {}, "unknown family 'student'"),
    ],
)
def test_a_bad_parameter_is_named(family, given, message):
    with pytest.raises(InputError, match=message):
        family_named(family).bind(given)


def test_a_rising_kotz_generator_has_no_trend_in_nc():
    """Its mass lies in a shell, which a small sphere meets only at a middling distance."""
    shapes = {"df": 2, "m": 5, "beta": 1, "gamma": 1}
    near, middling, far = (reference.ncx2_kotz.cdf(0.25, nc=nc, digits=5, **shapes).ball for nc in (0, 4, 25))
    assert near < middling > far
    assert [FAMILIES["ncx2_kotz"].trend("nc", {"m": m}, 1) for m in (1, 1.001)] == [-1, 0]


def test_nothing_that_a_proof_or_a_draw_needs_has_a_default():
    with pytest.raises(TypeError, match="'trend' and 'sizes'"):
        Parameter("nc", REAL)
    with pytest.raises(TypeError, match="'support'"):
        Continuous("new", "new", (), place=None)
    with pytest.raises(TypeError, match="'place'"):
        Continuous("new", "new", (), HALF_LINE)


C = Parameter("c", POSITIVE, falls, SHAPE)


@pytest.mark.parametrize(
    ("parameter", "support", "options", "fault"),
    [
        (C._replace(name="scale"), HALF_LINE, {}, "name of a parameter is taken"),
        (C._replace(name="x"), HALF_LINE, {}, "name of a parameter is taken"),
        (C, lambda d: (0, d), {}, "no parameter d"),
        (C, (0, math.pi), {}, "support is a float"),
        (C, (1, 0), {}, "support is empty"),
        (C, HALF_LINE, {"solvable": ("d",)}, "no parameter d"),
        (C, HALF_LINE, {"drawn_solves": ("c",)}, "not among the solvable"),
        (C._replace(range=Range("above 0.1", 0.1)), HALF_LINE, {}, "c has a float as an end"),
        (C._replace(range=Range("above d", Tied("d"))), HALF_LINE, {}, "only to an earlier parameter"),
        (C._replace(range=whole_from(1)), HALF_LINE, {"solvable": ("c",)}, "cannot be solved for"),
        (C._replace(is_list=True), HALF_LINE, {"solvable": ("c",)}, "cannot be solved for"),
        (
            C._replace(range=REAL._replace(condition=max)),
            HALF_LINE,
            {"solvable": ("c",)},
            "cannot be solved for",
        ),
        (C._replace(range=REAL, trend=no_trend), HALF_LINE, {"solvable": ("c",)}, "only on a half line"),
    ],
)
def test_a_wrong_declaration_is_refused(parameter, support, options, fault):
    with pytest.raises(TypeError, match=f"the declaration of new is wrong: .*{fault}"):
        Continuous("new", "new", (parameter,), support, place=None, **options)


def test_a_support_that_moves_is_checked_where_it_is_used():
    with pytest.raises(TypeError, match="no whole number"):
        Discrete("new", "new", (C,), lambda c: (0, c), place=None).support_at({"c": 0.5})
    with pytest.raises(TypeError, match="is a float"):
        Continuous("new", "new", (C,), lambda c: (0, c**0.5), place=None).support_at({"c": 2})


def test_a_condition_beyond_the_interval():
    nonzero = Range("other than 0", condition=lambda value, _: value != 0)
    family = Continuous("new", "new", (C._replace(range=nonzero),), HALF_LINE, place=None)
    assert [family.allows({"c": c}) for c in (-1, 0, 1)] == [True, False, True]


def test_a_tie_bounds_both_of_its_parameters():
    assert FAMILIES["r2"].range_of("n", {"p": 4}) == (4, math.inf)
    assert FAMILIES["r2"].range_of("p", {"n": 4}) == (1, 4)
    assert FAMILIES["ncx2_pearson7"].range_of("df", {"m": 4}) == (1, 8)
    assert FAMILIES["ncx2_kotz"].range_of("df", {"m": -4}) == (10, math.inf)


def test_the_first_families_come_first():
    assert tuple(FAMILIES)[:15] == FIRST_FAMILIES


def test_a_value_imports_the_laws_of_its_kind_alone():
    code = "import sys; from tailproof import reference; reference.norm.sf(1); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.split()
    assert [name for name in loaded if "._laws." in name] == ["tailproof.reference._laws.elementary"]
    assert [name for name in loaded if ".kinds." in name] == ["tailproof._families.kinds.elementary"]


def test_an_unknown_family_gets_one_short_line():
    with pytest.raises(InputError, match=r"^unknown family 'lomx';.{,60}did you mean lomax\?$"):
        family_named("lomx")


@pytest.mark.parametrize("name", FAMILIES)
def test_doubles_are_bound_as_their_fractions_are(name):
    family, rng = FAMILIES[name], random.Random(name)

    def outcome(given):
        try:
            return family.bind(given, limits=given)
        except InputError as error:
            return str(error)

    marks = [-1.0, 0.0, 1 / 3, 0.5, 1.0, 2.0, 3.0, math.pi, 10.0, 1e300]
    doubles = [math.nextafter(mark, way) for mark in marks for way in (-math.inf, mark, math.inf)]
    for _ in range(200):
        given = {parameter: rng.choice(doubles) for parameter in family.accepted}
        assert outcome(given) == outcome({parameter: Fraction(value) for parameter, value in given.items()})
