"""Reported inputs in many families, and seeded weighted sums of χ².

In data/wider.csv, a row with a `source` has the inputs of that public bug report, and the others are seeded
draws. Every input is a double. `expected` comes from two formulas or two precisions in mpmath, and not from
tailproof. It has 24 digits in the seeded rows.
"""

from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from commands import rows_of

from tailproof import Case, reference
from tailproof._cases import as_doubles

ROWS = rows_of(Path(__file__).parents[1] / "data" / "wider.csv")


def is_slow(row):
    return row["family"] == "studentized_range" or row["parameters"].count(";") > 20


@pytest.mark.parametrize(
    "row",
    [
        pytest.param(row, marks=[pytest.mark.sweep] * is_slow(row), id=f"{line}-{row['family']}")
        for line, row in enumerate(ROWS, 2)
    ],
)
def test_a_row_is_met_to_its_last_digit(row):
    _, digits, exponent = Decimal(row["expected"]).as_tuple()
    given = dict(pair.split("=") for pair in row["parameters"].split())
    case = as_doubles(Case(row["family"], row["function"], row["x"], given))
    found = reference.evaluate(*case, digits=len(digits) + 2, time_budget=120)
    # A quantile of a discrete law is a whole number, and so has to be met exactly.
    last_place = Fraction(10) ** exponent if "." in row["expected"] else 0
    assert abs(Fraction(str(found)) - Fraction(row["expected"])) <= last_place
