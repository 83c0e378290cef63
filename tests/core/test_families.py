from fractions import Fraction

import pytest
import scipy.stats

from tailproof import InputError
from tailproof._families import FAMILIES, family_named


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
