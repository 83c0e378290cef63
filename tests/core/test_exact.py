import math
import random
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from flint import acb, arb
from hypothesis import given, settings
from hypothesis import strategies as st

from tailproof import InputError, algorithms, reference
from tailproof._cases import Case, as_doubles
from tailproof._exact import brief, exact, read_double, to_double

DOUBLE_TENTH = Fraction(3602879701896397, 2**55)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("0.1", Fraction(1, 10)),
        (Decimal("0.1"), Fraction(1, 10)),
        (0.1, DOUBLE_TENTH),
        (np.float64(0.1), DOUBLE_TENTH),
        (np.array(0.1), DOUBLE_TENTH),
        (np.float32(0.1), Fraction(13421773, 2**27)),
        (np.int64(2**62 + 1), 2**62 + 1),
        (mpmath.ldexp(-3, -2000), Fraction(-3, 2**2000)),
        (mpmath.mpf(0), 0),
        (mpmath.mpf("-inf"), -math.inf),
        (arb(0.1), DOUBLE_TENTH),
        (arb((-3, -2000)), Fraction(-3, 2**2000)),
        (arb(0), 0),
        (arb.neg_inf(), -math.inf),
        (" +1.0D-05 ", Fraction(1, 10**5)),
        ("1e-500", Fraction(1, 10**500)),
        ("−.5", Fraction(-1, 2)),
        ("-0x1.8p-1", Fraction(-3, 4)),
        ("-1/3", Fraction(-1, 3)),
        ("-Inf", -math.inf),
        pytest.param("1" + "0" * 5000, 10**5000, id="beyond int's limit on text"),
    ],
)
def test_exact_values(value, expected):
    assert exact(value, "x") == expected


@pytest.mark.parametrize(
    "value",
    [
        *("", "nan", "1,5", "1_000", "1/0", "0x", "1e", "1e1000001", "0x1p99999999", "1e" + "9" * 200),
        *(math.nan, np.float32("nan"), mpmath.nan, Decimal("NaN"), True, np.True_, None, 1j, np.ones(2)),
        *(arb("0.1"), arb(1, 0.5), arb(0, 1e-300), arb.nan(), arb(0, math.inf), arb((1, 2**70))),
        *(acb(1), acb(arb(1, 0.5)), mpmath.iv.mpf([1, 2]), mpmath.iv.pi, np.array(arb(1, 0.5), object)),
        pytest.param(reference.norm.cdf(1), id="a result"),
        pytest.param("1" * 100_001, id="too long"),
        pytest.param("1" * 99_999 + "x", id="long and no number"),
    ],
)
def test_what_is_no_number_is_refused_by_name(value):
    with pytest.raises(InputError, match=r"^df "):
        exact(value, "df")


def test_an_algorithm_does_not_take_a_ball_for_its_midpoint():
    run = algorithms.registered()["method2"].run_precise
    assert run("nct", "cdf", arb(1), {"df": 3, "nc": arb(2)}) == run("nct", "cdf", 1, {"df": 3, "nc": 2})
    with pytest.raises(InputError, match="nc must be an exact number here, not a ball"):
        run("nct", "cdf", 1, {"df": 3, "nc": arb(2, 0.5)})


@settings(max_examples=200, derandomize=True)
@given(st.floats(allow_nan=False))
def test_a_double_survives_as_decimal_and_as_hex(double):
    assert to_double(exact(repr(double), "x")) == double
    assert exact(double.hex(), "x") == double


def test_rounding_a_case_to_doubles():
    case = Case("nct", "cdf", "-1e400", {"df": "9007199254740993", "nc": "2.5e-324"})
    assert as_doubles(case) == Case("nct", "cdf", -math.inf, {"df": 2.0**53, "nc": 5e-324})


@pytest.mark.parametrize("text", ["3", "-0.25", "1e-500", "-2.5e400"])
def test_brief_gives_back_a_short_number(text):
    assert brief(exact(text, "x")) == text


def test_printed_decimals_are_read_as_fraction_reads_them():
    rng = random.Random(0)

    def figures():
        return "".join(rng.choices("0001599", k=rng.choice((1, 1, 3, 17, 100, 101))))

    for _ in range(3000):
        power = rng.choice((0, 5, 308, 323, 324, 999, 1000))
        exponent = rng.choice(("", f"e{power}", f"E-{power}", f"e+{power:03}"))
        text = rng.choice(("", "-")) + figures() + rng.choice(("", f".{figures()}")) + exponent
        value = Fraction(text)
        assert exact(text, "x") == value
        # As text, so that the sign of a zero counts.
        assert repr(read_double(text, "x")) == repr(to_double(value))


def test_a_double_is_read_as_itself_unless_it_is_nan_or_a_signed_zero():
    assert [repr(read_double(x, "x")) for x in (-0.0, -5e-324, -math.inf)] == ["0.0", "-5e-324", "-inf"]
    with pytest.raises(InputError, match="not NaN"):
        read_double(math.nan, "x")
