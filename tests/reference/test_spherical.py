"""The generalized χ² against other laws, closed forms, mpmath and the tables of Ittrich, Krause & Richter."""

from fractions import Fraction

import pytest
from oracles import assert_tight

from tailproof import reference
from tailproof.suites._data import printed_rows

ROUTES = ("radial", "angular")
GAUSSIAN = (1, 0.5, 1)
kotz, pearson7 = reference.ncx2_kotz, reference.ncx2_pearson7


def assert_same(first, second, digits=30):
    assert_tight(first.ball, digits)
    assert_tight(second.ball, digits)
    assert first.ball.overlaps(second.ball), f"{first} is not {second}"


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    ("x", "df", "nc"),
    [
        (10, 4, 4),
        (1, 3, 4),
        (4, 2.5, 4),
        ("4.0001", 3, 4),
        (4, 1, 9),
        (9, 1, 4),
        (4, 1, 4),
        ("1e-90", "1.000001", 3),
        (10**6, 7, 30),
        (20, 2, 10**6),
        (600, 500, 21),
        (3, 5, "1e-40"),
        (3, 2, 0),
    ],
)
def test_the_gaussian_generator_gives_ncx2(x, df, nc, route):
    for function in ("cdf", "sf", "pdf"):
        found = getattr(kotz, function)(x, df, nc, *GAUSSIAN, route=route)
        assert_same(found, getattr(reference.ncx2, function)(x, df, nc))


def assert_rounds_to(result, printed, last_places=0.5):
    assert abs(float(result) - float(printed)) <= last_places * 10.0 ** -len(printed.split(".")[1])


def test_table_4():
    rows = printed_rows("ittrich-krause-richter-table-4")
    assert len(rows) == 19
    for row in rows:
        x, df, nc = row["c2"], int(row["k"]), row["delta2"]
        assert_rounds_to(kotz.cdf(x, df, nc, m=1, beta=1, gamma=2, digits=17), row["kotz"])
        assert_rounds_to(pearson7.cdf(x, df, nc, m=Fraction(df + 1, 2), nu=1, digits=17), row["pearson_vii"])


@pytest.mark.parametrize("table", ["5a", "5b"])
def test_tables_5(table):
    """Table 5a fits the 0.05 quantile of χ²₄, not its printed c², and to a unit in the last place."""
    rows = printed_rows(f"ittrich-krause-richter-table-{table}")
    assert len(rows) == 6
    for row in rows:
        x = str(reference.chi2.ppf("0.05", 4)) if table == "5a" else row["c2"]
        found = kotz.cdf(x, row["k"], row["delta2"], row["m"], row["beta"], row["gamma"], verify=True)
        assert_rounds_to(found, row["probability"], last_places=1 if table == "5a" else 0.5)
