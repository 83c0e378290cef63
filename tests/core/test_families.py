from fractions import Fraction

import pytest
import scipy.stats

from tailproof import InputError, reference
from tailproof._families import FAMILIES, Parameter, family_named


@pytest.mark.parametrize("name", [name for name in FAMILIES if hasattr(scipy.stats, name)])
def test_parameters_and_support_are_scipys(name):
    theirs = getattr(scipy.stats, name)
    assert ", ".join(FAMILIES[name].parameter_names) == (theirs.shapes or "")
    assert FAMILIES[name].support == (theirs.a, theirs.b)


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


SHAPES = {
    "nct": (4, -1),
    "ncx2": (3, 2),
    "ncf": (3, 9, 2),
    "ncbeta": (2, 3, 2),
    "r2": (12, 3, 0.25),
    "ncx2_kotz": (3, 2, 0.75, 1, 1),
    "ncx2_pearson7": (3, 2, 4, 2),
    "norm": (),
    "t": (3,),
    "chi2": (3,),
    "gamma": (2,),
    "beta": (2, 3),
    "f": (3, 9),
    "invgauss": (2,),
    "pearson4": (2, 1),
}


@pytest.mark.parametrize("name", FAMILIES)
def test_the_cdf_follows_each_declared_trend(name):
    family = FAMILIES[name]
    given = family.bind(dict(zip(family.parameter_names, SHAPES[name], strict=True)))
    for x in (0.125, 0.875) if family.support[0] == 0 else (-2, 0.5):
        before = reference.evaluate(name, "cdf", x, given, digits=10).ball
        for parameter, value in given.items():
            if trend := family.trend(parameter, given, x):
                moved = {**given, parameter: value + Fraction(1, 16)}
                after = reference.evaluate(name, "cdf", x, moved, digits=10).ball
                assert trend * (after - before) > 0, (parameter, x)


def test_a_rising_kotz_generator_has_no_trend_in_nc():
    """Its mass lies in a shell, which a small sphere meets only at a middling distance."""
    shapes = {"df": 2, "m": 5, "beta": 1, "gamma": 1}
    near, middling, far = (reference.ncx2_kotz.cdf(0.25, nc=nc, digits=5, **shapes).ball for nc in (0, 4, 25))
    assert near < middling > far
    assert [FAMILIES["ncx2_kotz"].trend("nc", {"m": m}, 1) for m in (1, 1.001)] == [-1, 0]


def test_a_parameter_has_no_default_trend():
    with pytest.raises(TypeError, match="trend"):
        Parameter("nc", "a real number", lambda value, earlier: True)
