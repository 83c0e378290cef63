"""Roots that a search could miss, and refusals that say only what was shown."""

import pickle
from fractions import Fraction

import pytest
from flint import arb
from mpmath import mp, mpf
from oracles import assert_agrees, gamma_function, oracle

from tailproof import NoSolution, NotCertified, NotUnique, reference
from tailproof.reference._context import budget
from tailproof.reference._law import Effort
from tailproof.reference._laws.spherical.laws import GeneralizedChiSquare
from tailproof.reference._numerics.balls import ONE, ZERO
from tailproof.reference._numerics.charts import HeavyHalfLine, HeavyLine, LightHalfLine, Line, UnitInterval
from tailproof.reference._numerics.roots import RootSearch

pytestmark = pytest.mark.filterwarnings("ignore::tailproof.UniquenessWarning")

HOLLOW = {"df": 2, "m": 35, "beta": 0.5, "gamma": 1}


def solve_back(family, unknown, x, parameters, tail="cdf", digits=10, tail_digits=100, **options):
    law = getattr(reference, family)
    target = str(getattr(law, tail)(x, **parameters, digits=tail_digits))
    known = {name: value for name, value in parameters.items() if name != unknown}
    found = law.solve(unknown, x, **{tail: target}, **known, digits=digits, **options)
    assert_agrees(found, str(parameters[unknown]), digits, expected_digits=digits + 5)


def listed_brackets(error):
    return [tuple(part.split(")")[0].split(", ")) for part in str(error.value).split("(")[1:]]


@pytest.mark.parametrize("digits", [1, 10, 40])
@pytest.mark.parametrize("x", ["1e-50", "1e-35", "-1e-20"])
def test_a_tail_that_hardly_depends_on_the_unknown(x, digits):
    solve_back("nct", "df", x, {"df": 5, "nc": 1}, digits=digits, tail_digits=110)


@pytest.mark.parametrize("df", ["1", "10", "1e-12", "1e20", "1e-13", "1e21", "3e-40", "3e40", "1e-200"])
def test_a_root_on_the_grid_or_beyond_it(df):
    solve_back("nct", "df", 2, {"df": df, "nc": 1}, tail_digits=230 if df == "1e-200" else 70, digits=5)


def test_a_root_next_to_a_noncentrality_of_zero():
    solve_back("ncx2_kotz", "nc", 9, {"df": 1, "nc": "1e-30", "m": 2, "beta": 0.5, "gamma": 1})


def test_a_noncentrality_is_followed_until_the_cdf_falls():
    # |X|² is about 1e230, and below that the cdf hardly moves.
    shapes = {"df": 1, "nc": "1e240", "m": "1.000001", "beta": "0.25", "gamma": "0.01"}
    solve_back("ncx2_kotz", "nc", 1, shapes, digits=3, tail_digits=20)


def test_two_roots_between_neighbours_of_the_grid():
    with pytest.raises(NotUnique) as error:
        reference.ncx2_kotz.solve_nc(1, cdf=0.01, **HOLLOW)
    found = [
        str(reference.ncx2_kotz.solve_nc(1, cdf=0.01, **HOLLOW, bracket=ends, digits=8))
        for ends in listed_brackets(error)
    ]
    assert found == ["48.915848", "90.475845"]


@pytest.fixture(scope="module")
def peak():
    """The dfn at which the sf of F(dfn, 100) at 3/2 is largest, and that sf."""
    with mp.workdps(60):

        def sf(dfn):
            return mp.betainc(50, dfn / 2, 0, 100 / (100 + 1.5 * dfn), regularized=True)

        place = mp.findroot(lambda dfn: mp.diff(sf, dfn), 1.7)
        return Fraction(str(place)), Fraction(str(sf(place)))


@pytest.mark.parametrize("bracket", [None, (1, 3), ("1e-30", "1e30"), "from just below"])
@pytest.mark.parametrize("depth", [3, 12, 40])
def test_a_close_pair_is_found_and_its_brackets_part_it(peak, depth, bracket):
    place, height = peak
    if bracket == "from just below":
        bracket = place - Fraction(10, 10 ** (depth // 2)), 1000
    given = {"x": 1.5, "sf": height - Fraction(1, 10**depth), "dfd": 100}
    with pytest.raises(NotUnique) as error:
        reference.f.solve("dfn", **given, bracket=bracket, digits=1)
    low, high = (reference.f.solve("dfn", **given, bracket=ends) for ends in listed_brackets(error))
    assert Fraction(str(low)) < place < Fraction(str(high))


@pytest.mark.parametrize("bracket", [None, (1, 3)])
def test_a_search_that_finds_nothing_does_not_say_that_there_is_nothing(peak, bracket):
    with pytest.raises(NoSolution, match=r"^not certified whether any dfn gives .* none was found") as error:
        reference.f.solve("dfn", x=1.5, sf=peak[1] + Fraction(1, 10**20), dfd=100, bracket=bracket)
    assert isinstance(pickle.loads(pickle.dumps(error.value)), NotCertified)


def test_a_pair_just_outside_a_bracket_is_not_reported(peak):
    place, height = peak
    with pytest.raises(NoSolution):
        reference.f.solve("dfn", x=1.5, sf=height - Fraction(1, 10**12), dfd=100, bracket=(place * 1.01, 9))


def test_a_proven_absence_is_a_verdict():
    with pytest.raises(NoSolution, match=r"^no df in the bracket gives") as error:
        reference.t.solve("df", x=1, cdf="0.75", bracket=("1.000000000000000000000001", 2), digits=1)
    assert not isinstance(error.value, NotCertified)


@pytest.mark.parametrize("digits", [1, 30, 60])
@pytest.mark.parametrize(
    ("family", "unknown", "given", "root"),
    [
        ("t", "df", {"x": 1, "cdf": "3/4"}, 1),  # Cauchy
        ("f", "dfd", {"x": 1, "dfn": 2, "cdf": "5/9"}, 4),  # 1 − (1 + 2x/dfd)^(−dfd/2)
        ("beta", "a", {"x": "1/4", "b": 1, "cdf": "1/2"}, 0.5),  # x^a
        ("r2", "n", {"x": "3/4", "p": 3, "rho2": 0, "sf": "1/2"}, 4),  # (1 − x)^((n − 3)/2)
    ],
)
def test_a_root_at_either_end_of_a_bracket(family, unknown, given, root, digits):
    for ends in ((root, 2 * root), (root * 0.875, root)):
        found = getattr(reference, family).solve(unknown, **given, bracket=ends, digits=digits)
        assert found.ball.contains(arb(root))
        assert float(found) == float(str(found)) == root


def test_exact_roots_in_a_bracket_stay_exact():
    assert str(reference.nct.solve("nc", x=0, cdf=0.5, df=3, bracket=(-1, 2))) == "0"
    assert str(reference.ncbeta.solve("nc", x=0.5, cdf=0.25, a=2, b=1, bracket=(0, 2))) == "0"
    assert str(reference.beta.solve("a", x=0.5, cdf=0.25, b=1, bracket=(2, 3))) == "2"


def test_a_bracket_is_not_widened_beyond_the_range():
    near_one = 1 - Fraction(1, 10**60)
    found = reference.r2.solve("rho2", x="0.5", cdf="0.975", n=50, p=4, bracket=(0, near_one))
    assert abs(oracle("r2", "cdf", 0.5, 50, 4, str(found)) - mpf("0.975")) < 1e-15


@pytest.mark.parametrize(
    ("family", "unknown", "x", "parameters", "tail"),
    [
        ("t", "df", "-1e100000", {"df": "6e-9"}, "cdf"),
        ("r2", "rho2", "1e-100000", {"n": 1.5, "p": "1.00000000006", "rho2": "0.25"}, "cdf"),
        ("r2", "p", "1e-100000", {"n": 1.5, "p": "1.001", "rho2": "0.25"}, "cdf"),
        ("ncf", "nc", "1e100000", {"dfn": 2, "dfd": "1e-5", "nc": 3}, "sf"),
        ("nct", "nc", "1e92", {"df": 77, "nc": -47}, "sf"),
        ("gamma", "a", 1, {"a": "1e-2500"}, "sf"),  # the strides overshoot the least parameter allowed
    ],
)
def test_an_extreme_problem_with_a_modest_budget(family, unknown, x, parameters, tail):
    solve_back(family, unknown, x, parameters, tail, tail_digits=50)


def test_a_series_is_planned_correctly_at_a_vast_shape():
    # As dfn → ∞ the sf is P(dfd/2, dfd/2x), here to a relative 1e-11.
    with mp.workdps(30):
        limit = gamma_function("cdf", mpf(19500), mpf(13000))
    assert_agrees(reference.f.sf(1.5, 10**19, 39000, route="series"), limit, expected_digits=9)


@pytest.mark.parametrize("digits", [1, 3, 30, 200])
@pytest.mark.parametrize("m", [30, 10_000])
def test_a_median_where_the_cdf_is_flat(m, digits):
    # The median is where P(|X| < √x − √nc) = P(|X| > √x + √nc) < exp(−1e32), so x is nc to any digits.
    shapes = {"df": 1, "m": m, "beta": 9, "gamma": 9.7, "digits": digits}
    assert_agrees(reference.ncx2_kotz.ppf(0.5, nc=470, **shapes), "470", digits, digits + 9)
    assert_agrees(reference.ncx2_kotz.solve_nc(470, sf=0.5, **shapes), "470", digits, digits + 9)


def test_a_median_between_two_humps():
    def excess(x):
        near, far = (mp.sqrt(x) - 2) ** 2, (mp.sqrt(x) + 2) ** 2
        return gamma_function("cdf", mpf(4.5), near / 2) - gamma_function("sf", mpf(4.5), far / 2)

    with mp.workdps(60):
        assert_agrees(reference.ncx2_kotz.ppf(0.5, 1, 4, 5, 0.5, 1), mp.findroot(excess, (8, 9)))


def probes_to_enclose(function, chart, start):
    points = []

    def residual(point, effort):
        points.append(point)
        assert len(points) < 1000
        return function(point.value())

    with budget(60):
        return RootSearch(residual, chart, Effort(30)).enclose(start), len(points)


def test_a_flat_root_is_enclosed_without_creeping_or_repeating():
    for function in (lambda x: (x - 3) ** 41, lambda x: (1 + (x - 3) ** 41) - 1):
        root, probes = probes_to_enclose(function, HeavyHalfLine(ONE, ONE), ZERO)
        assert root.contains(3)
        assert probes < 150


def test_a_step_is_not_lost_in_the_rounding_of_x():
    with reference.working_precision(200):
        chart = Line(arb(2) ** 150)
    root, probes = probes_to_enclose(lambda x: x - 2**150 - 0.3, chart, ZERO)
    with reference.working_precision(300):
        assert root.contains(arb(2) ** 150 + 0.3)
    assert probes < 5


def test_a_probe_that_hits_the_root():
    root, probes = probes_to_enclose(lambda x: x - 3, Line(arb(3)), ZERO)
    assert root.contains(3)
    assert probes < 8


def test_the_search_starts_at_the_centre_of_a_narrow_law(monkeypatch):
    probes, probe = [], RootSearch.probe
    monkeypatch.setattr(RootSearch, "probe", lambda search, t: probes.append(t) or probe(search, t))
    # |X|² is about 1e-64.
    assert str(reference.ncx2_kotz.isf("1e-8", 815.7, 9.466, 1, 371900, "0.01883", digits=4)) == "9.466"
    assert len(probes) < 6


@pytest.mark.parametrize("x", [3, 3 + Fraction(1, 10**15), 3 - Fraction(1, 10**40)])
def test_a_root_at_a_cusp_takes_few_probes(monkeypatch, x):
    probes, probe = [], RootSearch.probe
    monkeypatch.setattr(RootSearch, "probe", lambda search, t: probes.append(t) or probe(search, t))
    # Nearly all of X lies within any distance of its centre, so the cdf all but jumps at x = nc.
    shapes = {"df": 1, "nc": 3, "m": "0.5002", "beta": 1, "gamma": 2}
    solve_back("ncx2_kotz", "nc", x, shapes, digits=30)
    assert len(probes) < 40


def test_a_stride_from_a_spike_stays_out_of_the_farthest_tail(monkeypatch):
    points, tail = [], GeneralizedChiSquare.tail
    monkeypatch.setattr(
        GeneralizedChiSquare, "tail", lambda law, at, *rest: points.append(at.given) or tail(law, at, *rest)
    )
    median = reference.ncx2_kotz.ppf(0.5, 7, "34.23", "-2.45378", "0.07524", "25.77")
    assert abs(median.ball - 34.23) < 0.01
    assert all(point < 1e6 for point in points)


def test_a_first_guess_too_extreme_to_evaluate():
    shapes = 5, 570200, "-1.47365", "0.0571", "24.49"
    depth = reference.ncx2_kotz.logsf(2643000, *shapes, digits=15)
    assert_agrees(reference.ncx2_kotz.ilogsf(str(depth), *shapes, digits=5), "2643000", 5, 10)


@pytest.mark.parametrize("t", [-30, -0.5, 0, 2, 30])
def test_a_chart_finds_the_coordinate_of_its_own_point(t):
    with reference.working_precision(200):
        three = arb(3)
        charts = [kind(three, ONE) for kind in (HeavyHalfLine, LightHalfLine, UnitInterval, Line)]
        for chart in (*charts, HeavyLine(three, three, ONE)):
            assert abs(chart.coordinate(chart.point(arb(t)).value().mid().fmpq()) - t) < 1e-40


def test_an_empty_search_keeps_its_type_when_it_is_verified():
    with pytest.raises(NoSolution):
        reference.nct.solve("df", x=2, nc=1, cdf=0.9, verify=True)
