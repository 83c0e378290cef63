import math
import pickle
from fractions import Fraction

import pytest
from mpmath import mp
from oracles import as_ball, assert_tight

from tailproof import InputError, reference
from tailproof._exact import exact, read_double


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1-0.05/2", Fraction(39, 40)),
        ("2^-30", Fraction(1, 2**30)),
        ("-2**2", -4),
        ("2^3^2", 512),
        ("2 * -(3 - 1e-1)", Fraction(-29, 5)),
        ("8/4/2-1-1", -1),
        ("sqrt(9/4) + 4^1.5 + exp(0) + log(1)", Fraction(21, 2)),
        ("1/(0x1.8p+1)", Fraction(1, 3)),
    ],
)
def test_rational_arithmetic_is_exact(text, value):
    assert exact(text, "x") == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(
            (text, "must be a number")
            for text in ("2024-12-15", "12/15/2024", "12.5-100", "1.5-03", "(0.25)")
        ),
        *((text, "must be a number") for text in ("1+-0.1", "2 3", "2(3)", "(1+2", "sin(1)", "inf-1", "5%")),
        ("1/(1-1)", "divides by zero"),
        ("0^-1", "divides by zero"),
        ("9^9^9", "more than 20,000 digits"),
        ("1-1e-30000", "more than 20,000 digits"),
        ("exp(-1e30)", "more than 20,000 digits"),
        ("(" * 5000, "limited to 100"),
        *((text, "finite real") for text in ("sqrt(-2)", "log(0)", "(-8)^(1/3)", "log(-1)^0", "1/(pi-pi)")),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_no_number_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        reference.norm.cdf(text)


@pytest.mark.parametrize(
    ("text", "double"),
    [
        ("0.1+0.2", 0.1 + 0.2),
        ("1-0.9999999999", 1 - 0.9999999999),
        ("sqrt(2)*sqrt(2)", math.sqrt(2) * math.sqrt(2)),
        ("10^23", 1e23),
        ("2^-1075", 0),
        ("10^400", math.inf),
        ("exp(1)-pi", math.e - math.pi),
    ],
)
def test_doubles_round_every_step(text, double):
    assert read_double(text, "x") == double


def test_an_irrational_input_is_refined_as_the_answer_needs():
    with mp.workdps(700):
        cases = [
            (reference.norm.sf("sqrt(10)", digits=200), mp.ncdf(-mp.sqrt(10))),
            (reference.norm.cdf("(exp(1e-300)-1)*1e300*pi", digits=200), mp.ncdf(mp.pi)),
            (reference.chi2.ilogsf("log(0.05)", 2, digits=200), 2 * mp.log(20)),
            (reference.marcum_q(1, 0, "2^(1/3)", digits=200), mp.exp(-mp.cbrt(4) / 2)),
        ]
        for found, expected in cases:
            assert_tight(found.ball, 200)
            assert found.ball.overlaps(as_ball(expected, 250))
        stored = pickle.loads(pickle.dumps(reference.norm.sf("sqrt(10)", digits=3)))
        assert f"{stored:.60e}"[:60] == mp.nstr(mp.ncdf(-mp.sqrt(10)) * 10**4, 80)[:60]
