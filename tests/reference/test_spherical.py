"""The generalized χ² against other laws, closed forms, mpmath and the tables of Ittrich, Krause & Richter."""

import math
import time
import warnings
from fractions import Fraction

import pytest
from flint import ctx
from mpmath import mp, mpf
from oracles import as_ball, assert_agrees, assert_tight

from tailproof import NoSolution, NotCertified, NotUnique, UniquenessWarning, reference
from tailproof._papers import printed_rows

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


GENERATORS = {
    "ncx2_kotz": lambda m, beta, gamma: lambda s: s ** (m - 1) * mp.exp(-beta * s**gamma),
    "ncx2_pearson7": lambda m, nu: lambda s: (1 + s / nu) ** -m,
}


@pytest.mark.parametrize(
    ("family", "x", "nc", "shapes"),
    [
        ("ncx2_kotz", 9, 2, (2.5, 0.75, 0.625)),
        ("ncx2_kotz", 1, 3, (0.25, 2, 1.5)),
        ("ncx2_kotz", 3, 3, (0.5, 1, 0.5)),
        ("ncx2_pearson7", 9, 2, (3, 0.5)),
        ("ncx2_pearson7", 2, 2, (2.5, 4)),
    ],
)
def test_three_dimensions_against_mpmath(family, x, nc, shapes):
    """By Archimedes, the share of a cap is linear in its height."""
    with mp.workdps(30):
        generator, c, delta = GENERATORS[family](*map(mpf, shapes)), mp.sqrt(x), mp.sqrt(nc)

        def mass(*ends, weight=lambda r: 1):
            return mp.quad(lambda r: r * r * generator(r * r) * weight(r), ends)

        total, cut = mass(0, 1, 10, mp.inf), (abs(c - delta), c + delta)
        caps = mass(*cut, weight=lambda r: (x - (r - delta) ** 2) / (4 * r * delta))
        cdf = (caps + mass(0, max(c - delta, 0) + mpf("1e-99"))) / total
        expected = {
            "cdf": cdf,
            "sf": 1 - cdf,
            "pdf": mass(*cut, weight=lambda r: 1 / (4 * r * delta)) / total,
        }
    for function, value in expected.items():
        found = getattr(getattr(reference, family), function)(x, 3, nc, *shapes, digits=25, verify=True)
        assert_agrees(found, value, digits=25, expected_digits=24)


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(("x", "df", "nu"), [(3, 4, 5), (10**9, "2.5", "0.01"), ("1e-9", 300, 70)])
def test_a_student_vector_with_a_tiny_shift_gives_f(x, df, nu, route):
    df, nu = Fraction(df), Fraction(nu)
    for function in ("cdf", "sf", "pdf"):
        central = getattr(reference.f, function)(x, df, nu, scale=df)
        assert_same(getattr(pearson7, function)(x, df, 0, (df + nu) / 2, nu), central)
        shifted = getattr(pearson7, function)(x, df, "1e-70", (df + nu) / 2, nu, route=route)
        assert_same(shifted, central)


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("x", ["1e-30", 1, 4, 30, "1e40"])
def test_closed_forms(x, route):
    with mp.workdps(150):
        c, square = mp.sqrt(mpf(x)), mpf(x)
        cauchy = (mp.atan(c - 2) + mp.atan(c + 2)) / mp.pi
        laplace = mp.exp(-2) * mp.sinh(c) if c < 2 else None
        plane = (1 + (square - 5) / mp.sqrt((square - 5) ** 2 + 4 * square)) / 2  # a cap of Riemann's sphere
        assert_agrees(pearson7.sf(x, 1, 4, m=1, nu=1, route=route), 1 - cauchy)
        assert_agrees(pearson7.cdf(x, 2, 4, m=2, nu=1, route=route), plane)
        assert_agrees(pearson7.sf(x, 2, 4, m=2, nu=1, route=route), 1 - plane)
        if laplace:
            assert_agrees(kotz.cdf(x, 1, 4, m=1, beta=1, gamma=0.5, route=route), laplace)


@pytest.mark.parametrize(("df", "nc"), [(1, 0), (2, 0), (3, 0), (1.5, 3), (2, 3), (2.5, 3)])
def test_the_density_at_zero(df, nc):
    assert float(kotz.pdf(0, df, nc, *GAUSSIAN)) == float(reference.ncx2.pdf(0, df, nc))


def test_the_density_at_zero_follows_the_generator():
    assert float(kotz.pdf(0, 4, 0, m=0, beta=3, gamma=1)) == 3  # an exponential law
    assert float(kotz.pdf(0, 4, 0, m=-0.5, beta=3, gamma=1)) == math.inf
    assert float(kotz.pdf(0, 1, 0, m=2, beta=3, gamma=1)) == 0
    assert float(pearson7.pdf(0, 2, 4, m=2, nu=1)) == 1 / 25


def test_the_density_where_the_sphere_meets_a_pole_of_the_generator():
    for df, m in [(3, 0), (3, -0.25), (1, 0.75)]:
        assert float(kotz.pdf(4, df, 4, m, 1, 1)) == float(kotz.logpdf(4, df, 4, m, 1, 1)) == math.inf
    with mp.workdps(60):  # Corollary 1 for df = 3 is an incomplete gamma function
        m = mpf("1e-9")
        expected = (mp.gamma(m) - mp.gammainc(m, 16)) / (8 * mp.gamma(m + 0.5))
    assert_agrees(kotz.pdf(4, 3, 4, "1e-9", 1, 1, verify=True), expected)


@pytest.mark.parametrize(
    ("law", "parameters"),
    [
        (kotz, (2, 1, 1, 0.5, "0.7")),
        (kotz, (4, 1, "-0.9", 1, 1)),
        (kotz, (3, 0, 4, 2, "0.001")),
        (pearson7, (4, 100, "2.1", "0.01")),
    ],
)
@pytest.mark.parametrize(("inverse", "tail", "level"), [("isf", "sf", "1e-8"), ("ppf", "cdf", "0.2")])
def test_quantiles_invert_the_other_route(law, parameters, inverse, tail, level):
    x = getattr(law, inverse)(level, *parameters, digits=20)
    back = getattr(law, tail)(str(x), *parameters, digits=12, route="angular")
    assert_agrees(back, level, digits=12, expected_digits=12)


def test_gaussian_quantiles():
    assert_same(kotz.isf("1e-500", 3, 10, *GAUSSIAN), reference.ncx2.isf("1e-500", 3, 10))
    assert_same(kotz.ilogcdf(-70, 3, 10, *GAUSSIAN, scale=2), reference.ncx2.ilogcdf(-70, 3, 10, scale=2))


def test_a_falling_generator_has_one_noncentrality():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        found = kotz.solve_nc(10, cdf="0.1", df=4, m=1, beta=0.5, gamma=1, digits=15)
        assert_same(found, reference.ncx2.solve_nc(10, cdf="0.1", df=4), digits=15)
        assert (
            float(pearson7.solve_nc(5, cdf="0.5", df=2, m=2, nu=1, digits=15)) == 4
        )  # see test_closed_forms
    with pytest.raises(NoSolution, match="falls from there"):
        pearson7.solve_nc(5, cdf="0.9", df=2, m=2, nu=1)


def test_a_generator_with_a_hollow_may_have_two():
    shapes = {"df": 1, "m": 5, "beta": 0.5, "gamma": 1, "digits": 10}
    with pytest.raises(NotUnique):
        kotz.solve_nc(1, cdf="0.05", **shapes)
    with pytest.warns(UniquenessWarning):
        kotz.solve_nc(1, cdf="1e-9", **shapes)


def test_many_digits():
    assert_same(kotz.sf(25, 4, 1, *GAUSSIAN, digits=200), reference.ncx2.sf(25, 4, 1, digits=200), digits=200)


@pytest.mark.parametrize(("x", "digits"), [("1e3000", 30), ("1e1000000", 30), (25, 3000)])
def test_a_hard_question_is_refused_in_time(x, digits):
    start, cap = time.process_time(), ctx.cap
    with pytest.raises(NotCertified):
        kotz.sf(x, 4, 1, 1, 1, "0.9", digits=digits, time_budget=0.1)
    assert time.process_time() - start < 3
    assert ctx.cap == cap


def test_a_quantile_where_the_law_gathers_at_nc():
    """With σ = 1e-60, S is below 1e-100 but for a probability of 3e-58."""
    m = Fraction("1e-60") + Fraction(1, 2)
    assert_agrees(kotz.ppf("0.7", 1, 3, m, 1, 1, digits=5), "3", digits=5)


def test_a_quantile_beyond_the_first_precision():
    """gamma·log S is the log of a gamma variable with shape 1.5e48, so it is log 1.5e48 to 25 digits."""
    found = kotz.isf("0.1", 3, 1, m=1, beta=1, gamma="1e-48", digits=5)
    assert_tight(found.ball, 5)
    with reference.working_precision(200):
        assert (found.ball.log() / 10**48).overlaps(as_ball(mp.log(mpf("1.5e48")), 13))


def test_a_scan_of_closed_forms_keeps_to_the_budget():
    with pytest.raises(NotCertified, match="time budget"):
        kotz.solve_nc("0.005", cdf="0.6", df=1, m=6.5, beta="0.003", gamma="3e-3111", time_budget=0.01)


@pytest.mark.parametrize("cap", [0, 1, 10**6])
def test_the_callers_context_changes_nothing(cap, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    def value():
        return pearson7.sf(10, 4, 4, 2.5, 1, digits=10, verify=True).ball

    usual = value()
    monkeypatch.setattr(ctx, "cap", cap)
    monkeypatch.setattr(ctx, "prec", 7)
    found = value()
    assert (ctx.prec, ctx.cap) == (7, cap)
    for inside in ("_laws.spherical.panels.Span._series", "_laws.mixture.variables.RatioMixture.steps"):
        with monkeypatch.context() as patch:
            patch.setattr(f"tailproof.reference.{inside}", interrupt)
            with pytest.raises(KeyboardInterrupt):
                value()
        assert (ctx.prec, ctx.cap) == (7, cap)
    assert (found.mid(), found.rad()) == (usual.mid(), usual.rad())


def test_the_default_route():
    assert kotz.cdf(3, 4, 1, *GAUSSIAN).route == "radial"
    assert kotz.cdf(3, 1, 1, *GAUSSIAN).route == "angular"
    assert kotz.cdf(3, 4, 0, *GAUSSIAN).route == "closed form"
    assert kotz.cdf(3, 4, 1, *GAUSSIAN, verify=True).route == "radial and angular"


def test_a_wide_panel_does_not_cost_the_digits_next_to_the_noncentrality():
    # The tail at x = nc has other end panels, and differs from this one by about 1e-61.
    shapes = {"df": "12.56", "nc": "8.055", "m": "39.9", "nu": "0.0002127"}
    beside = pearson7.cdf("8.055" + "0" * 59 + "1", **shapes, digits=118)
    assert beside.precision < 600
    assert_same(beside, pearson7.cdf("8.055", **shapes, digits=50), digits=50)


def test_a_long_series_that_loses_its_digits_is_halved_and_not_given_more_bits():
    given = {"df": 1512, "m": 1, "beta": "135.4", "gamma": "4.580"}
    x = Fraction("6.081e-7")
    beside = reference.ncx2_kotz.cdf(x, nc=x * (1 + Fraction(1, 10**64)), **given, digits=98, time_budget=60)
    assert beside.precision < 600
    assert str(beside)[:50] == str(reference.ncx2_kotz.cdf(x, nc=x, **given, digits=60))[:50]
