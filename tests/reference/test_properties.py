"""Identities that hold at every input. A failure of one is a false proof."""

from fractions import Fraction

import pytest
from flint import arb
from hypothesis import given, settings
from hypothesis import strategies as st
from oracles import assert_tight

from tailproof import reference

seeded = settings(max_examples=60, derandomize=True, deadline=None, database=None)


def log_uniform(least, most):
    return st.floats(least, most).map(lambda exponent: 10.0**exponent)


size = log_uniform(-3, 3)
signed = st.tuples(st.sampled_from([-1, 1]), log_uniform(-3, 1.2)).map(lambda pair: pair[0] * pair[1])
unit = log_uniform(-6, 3).map(lambda odds: odds / (1 + odds))
routes = st.sampled_from([None, "series", "integral"])
digit_counts = st.integers(1, 70)


def cases_of(family, x, **parameters):
    return st.tuples(st.just(family), x, st.fixed_dictionaries(parameters))


cases = st.one_of(
    cases_of("nct", signed, df=size, nc=signed),
    cases_of("ncx2", size, df=size, nc=size),
    cases_of("ncf", size, dfn=size, dfd=size, nc=size),
    cases_of("ncbeta", unit, a=size, b=size, nc=size),
    cases_of("r2", unit, n=st.integers(21, 500), p=st.integers(2, 20), rho2=st.floats(0, 0.95)),
)


@seeded
@given(cases, routes, routes)
def test_tails_add_up_to_one(case, lower_route, upper_route):
    family, x, parameters = case
    lower = reference.evaluate(family, "cdf", x, parameters, route=lower_route).ball
    upper = reference.evaluate(family, "sf", x, parameters, route=upper_route).ball
    assert_tight(lower)
    assert_tight(upper)
    with reference.working_precision(300):
        assert (lower + upper).contains(1)


@pytest.mark.sweep
@settings(seeded, max_examples=200)
@given(
    cases,
    st.sampled_from(["pdf", "cdf", "sf", "logpdf", "logcdf", "logsf"]),
    routes,
    digit_counts,
    digit_counts,
)
def test_routes_and_precisions_overlap(case, function, route, digits, other_digits):
    family, x, parameters = case
    first = reference.evaluate(family, function, x, parameters, digits=digits, route=route)
    second = reference.evaluate(family, function, x, parameters, digits=other_digits, route="integral")
    if not first.ball.is_zero():
        assert_tight(first.ball, digits)
        assert_tight(second.ball, other_digits)
    assert first.ball.overlaps(second.ball)
    assert float(first) == float(second)


@seeded
@given(cases, st.sampled_from(["cdf", "sf"]), log_uniform(-200, -0.01), digit_counts)
def test_a_quantile_ball_brackets_its_probability(case, tail, probability, digits):
    family, _, parameters = case
    root = reference.evaluate(
        family, "ppf" if tail == "cdf" else "isf", probability, parameters, digits=digits
    )
    assert_tight(root.ball, digits)
    with reference.working_precision(1000):
        ends = root.ball.lower(), root.ball.upper()
    if abs(float(ends[0].mid().man_exp()[1])) > 1e5:
        return  # too long to write out as an input
    low, high = (
        reference.evaluate(family, tail, str(end.fmpq()), parameters, digits=digits + 30).ball for end in ends
    )
    assert low < probability < high if tail == "cdf" else low > probability > high


@seeded
@given(size, size, size, unit)
def test_zero_noncentrality_gives_the_central_law(x, first, second, share):
    """The central side goes by another route and another family, so the two share no code path."""
    n, p = 1 + 2 * (Fraction(first) + Fraction(second)), 1 + 2 * Fraction(first)
    beta = reference.beta.cdf(share, first, second, route="integral")
    odds = Fraction(share) / (1 - Fraction(share)) * Fraction(second) / Fraction(first)
    pairs = [
        (reference.ncx2.sf(x, first, 0), reference.gamma.sf(x / 2, first / 2, route="integral")),
        (reference.ncbeta.cdf(share, first, second, 0), beta),
        (reference.r2.cdf(share, n, p, 0), beta),
        (reference.ncf.cdf(odds, 2 * first, 2 * second, 0), beta),
        (reference.nct.sf(x, first, 0), reference.t.cdf(-x, first, route="integral")),
    ]
    for noncentral, central in pairs:
        assert_tight(noncentral.ball)
        assert_tight(central.ball)
        assert noncentral.ball.overlaps(central.ball)


@seeded
@given(size, size, signed)
def test_the_square_of_nct_is_ncf(x, df, nc):
    outside = reference.nct.sf(x, df, nc).ball, reference.nct.cdf(-x, df, nc).ball
    squared = reference.ncf.sf(Fraction(x) ** 2, 1, df, Fraction(nc) ** 2, route="integral").ball
    with reference.working_precision(300):
        assert_tight(sum(outside))
        assert sum(outside).overlaps(squared)


@seeded
@given(signed, log_uniform(-6, 8))
def test_pearson4_without_skew_is_student(x, df):
    root = Fraction(df**0.5)
    student = reference.t.cdf(x, root**2, route="series" if df < 1e4 else None).ball
    pearson = reference.pearson4.cdf(x, (root**2 + 1) / 2, 0, scale=root).ball
    assert_tight(pearson)
    assert pearson.overlaps(student)


@pytest.mark.parametrize("family", ["ncx2", "ncf", "ncbeta", "nct"])
def test_logs_keep_their_digits_near_zero(family):
    x, parameters = {"ncx2": (260, (3, 2)), "ncf": (1e9, (3, 10, 2)), "nct": (1e5, (9, 1))}.get(
        family, ("0.9999999999", (2, 4.5, 3))
    )
    law = getattr(reference, family)
    upper, log_lower = law.sf(x, *parameters).ball, law.logcdf(x, *parameters).ball
    assert_tight(log_lower)
    assert upper < 1e-35
    with reference.working_precision(300):
        assert (-upper * (1 + arb(0, 1e-34))).overlaps(log_lower)
