import math
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tailproof import InputError
from tailproof._cases import Case, as_doubles
from tailproof._exact import brief, exact, to_double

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
        pytest.param("1" * 100_001, id="too long"),
        pytest.param("1" * 99_999 + "x", id="long and no number"),
    ],
)
def test_what_is_no_number_is_refused_by_name(value):
    with pytest.raises(InputError, match=r"^df "):
        exact(value, "df")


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
