"""Balls and results as inputs: what is proven, what is refined, and what is refused."""

import base64
import math
import pickle
import re
import subprocess
import sys
import warnings

import mpmath
import pytest
from flint import acb, arb
from mpmath import mp, mpf
from oracles import DIGITS, assert_agrees, oracle

from tailproof import InputError, NoSolution, NotCertified, NotUnique, UniquenessWarning, reference
from tailproof.reference import beta, chi2, f, gamma, marcum_q, nct, ncx2, ncx2_kotz, norm, r2, t
from tailproof.reference._boxes import chains as _chains


def near(centre, radius=1e-45):
    return arb(centre, radius)


def from_zero(radius=1e-45):
    return arb(0, radius).nonnegative_part()


@pytest.fixture(autouse=True)
def ample_digits():
    with mp.workdps(DIGITS):
        yield


def test_a_wide_ball_is_not_taken_for_its_midpoint():
    with pytest.raises(NotCertified, match=r"input nc is too wide for 30 digits .*working_precision"):
        nct.cdf(1, 3, arb("1 +/- 0.5"))


def test_a_tolerance_factor():
    with reference.working_precision(200):
        root = arb(10).sqrt()
        factor = nct.ppf("0.95", 9, nc=norm.ppf("0.9", digits=50).ball * root, scale=1 / root)
    nc = mp.sqrt(20) * mp.erfinv(mpf("0.8"))
    assert abs(oracle("nct", "cdf", mpf(str(factor)) * mp.sqrt(10), 9, nc) - mpf("0.95")) < 1e-29


def test_the_refusal_names_digits_that_can_be_proven():
    nc = norm.ppf("0.9").ball * arb(10).sqrt()  # at 53 bits
    with pytest.raises(NotCertified, match="too wide") as refusal:
        nct.ppf("0.95", 9, nc)
    digits = int(re.search(r"digits=(\d+)", str(refusal.value))[1])
    assert 11 <= digits <= 15
    assert nct.ppf("0.95", 9, nc, digits=digits).digits == digits


def test_a_result_is_refined_beyond_its_own_digits():
    critical = t.isf("0.025", 2, digits=3)
    ball, shown = critical.ball, str(critical)
    truth = mpf("0.95") / mp.sqrt(2 * mpf("0.975") * mpf("0.025"))  # the closed form for df = 2
    assert_agrees(ncx2.sf(critical, 3, nc=critical, digits=40), oracle("ncx2", "sf", truth, 3, truth), 40)
    assert (critical.ball, str(critical)) == (ball, shown)


@pytest.mark.parametrize(
    "chain",
    [
        lambda: norm.ppf(norm.cdf(20)),  # its first ball reaches beyond 1
        lambda: norm.ppf(norm.cdf(20), loc=near(0)),
        lambda: norm.ppf(norm.cdf(20, loc=near(0, 1e-60))),
        lambda: t.ilogsf(t.logsf(20, 3, digits=1), 3),
        lambda: ncx2.solve("nc", 5, df=3, cdf=ncx2.cdf(5, 3, 20)),
        lambda: ncx2.solve("nc", ncx2.isf("1e-50", 3, 20), df=3, sf="1e-50"),
        lambda: chi2.ppf("0.3", df=chi2.solve("df", 20, cdf="0.3")),
        lambda: norm.ppf(norm.cdf(10**6 + 20, scale=10**6), loc=-(10**6), scale=10**6),
    ],
)
def test_round_trips(chain):
    result = chain()
    assert result.ball.contains(20)
    assert (str(result), float(result)) == ("20." + "0" * 28, 20)


def test_a_density_that_magnifies_its_input():
    x = mp.cot(mp.pi * mpf("1e-8"))
    assert_agrees(norm.pdf(t.isf("1e-8", 1)), mp.npdf(x), expected_digits=40)
    assert_agrees(norm.logpdf(t.isf("1e-8", 1)), mp.log(mp.npdf(x)))
    # Kotz with these shapes is ncx2. With df = 2 and nc = 0 that is exp(−x/2)/2.
    far = ncx2_kotz.pdf(t.isf("1e-20", 1), 2, 0, 1, "0.5", 1, digits=20)
    assert_agrees(far, mp.exp(-mp.cot(mp.pi * mpf("1e-20")) / 2) / 2, 20, expected_digits=35)


def test_a_long_chain_proves_each_link_a_few_times(monkeypatch):
    proofs, prove = [], _chains.prove_in_budget
    monkeypatch.setattr(_chains, "prove_in_budget", lambda *given: proofs.append(0) or prove(*given))
    value, truth = 1, mpf(1)
    for _ in range(20):
        value, truth = norm.cdf(value, digits=3), mp.ncdf(truth)
    assert_agrees(norm.cdf(value, digits=40), mp.ncdf(truth), 40)
    assert len(proofs) < 200


def test_rounding_holds_over_the_whole_ball():
    result = norm.cdf(arb(1, 1e-9), digits=5)
    assert str(result) == "0.84134"
    assert mpf(result.radius_text) >= mp.ncdf(1 + mpf(1e-9)) - mpf("0.84134")
    with pytest.raises(NotCertified, match="input x is too wide to decide the nearest double"):
        float(result)
    with pytest.raises(NotCertified, match="input q is too wide for 30 digits"):
        norm.ppf(result)
    assert float(norm.cdf(arb(1, 1e-22), digits=1)) == float(mp.ncdf(1))
    assert float(norm.cdf(norm.cdf(1, digits=1), digits=1)) == float(mp.ncdf(mp.ncdf(1)))


def test_a_ball_across_a_decimal_tie_shows_one_more_digit():
    assert str(beta.cdf(arb(0.125, 1e-9), 1, 1, digits=2)) == "0.125"


def test_a_ball_beside_a_result_takes_the_blame_alone():
    for radius in (1e-10, 10):
        with pytest.raises(NotCertified, match="the input loc is too wide"):
            norm.ppf(norm.cdf(2), loc=arb(1, radius))


def test_a_pickled_chain_can_be_refined():
    root = f.solve("dfn", near(1.5), sf="0.15", dfd=100, bracket=[arb(2), 100], digits=2)
    result = marcum_q(1, root, norm.ppf("0.9", digits=2), digits=2)
    copy = pickle.loads(pickle.dumps(result))
    assert (float(copy), str(copy), copy.caveat) == (float(result), str(result), root.caveat)
    with pytest.raises(NotCertified, match="too wide"):
        float(pickle.loads(pickle.dumps(norm.cdf(arb(1, 1e-9), digits=5))))


# chi2.isf(0.5, 2, digits=2) and beta.solve("a", x=0.5, cdf="0.3", b=1, bracket=(1, 3), digits=2).
PICKLED_BY_THE_FIRST_RELEASE = """
gASVGwIAAAAAAABdlCiME3RhaWxwcm9vZi5yZWZlcmVuY2WUjAlDZXJ0aWZpZWSUk5QpgZR9lCiMBGJhbGyUKIoIawh3Z+ALuVhKwv//
/0oprdUOSs3///90lIwFcm91dGWUjAZzZXJpZXOUjAlwcmVjaXNpb26US4iMBmNhdmVhdJROjAZkaWdpdHOUSwKMCV9xdWVzdGlvbpSM
HHRhaWxwcm9vZi5yZWZlcmVuY2UuX3JlcXVlc3SUjAdSZXF1ZXN0lJOUKIwEY2hpMpSMA2lzZpSMCWZyYWN0aW9uc5SMCEZyYWN0aW9u
lJOUSwFLAoaUUpR9lIwCZGaUaBVLAksBhpRSlHNoFUsASwGGlFKUaBVLAUsBhpRSlE50lIGUTkdAJAAAAAAAAIeUjAlfdGlnaHRlc3SU
KIoIawh3Z+ALuVhKwv///0oprdUOSs3///90lHViaAMpgZR9lChoBiiKCcMYu6d641TeAErB////SonfnTtKyf///3SUaAhoCWgKS4ho
C05oDEsCaA1oECiMBGJldGGUjAdzb2x2ZV9hlGgVSwFLAoaUUpR9lIwBYpRoFUsBSwGGlFKUc2gdaB9oDowGVGFyZ2V0lJOUiWgVSwNL
CoaUUpRoFUsBSwGGlFKUaBVLA0sBhpRSlIaUh5SBlHSUgZROR0AkAAAAAAAAh5RoIyiKCcMYu6d641TeAErB////SonfnTtKyf///3SU
dWJlLg==
"""


def test_results_pickled_by_the_first_release():
    median, shape = pickle.loads(base64.b64decode(PICKLED_BY_THE_FIRST_RELEASE))
    assert_agrees(gamma.cdf(median, 1), mpf(3) / 4)
    assert (float(median), float(shape)) == (2 * math.log(2), float(-mp.log(mpf("0.3"), 2)))


def test_a_caveat_carries_over_without_a_second_warning():
    root = f.solve("dfn", 1.5, sf="0.15", dfd=100, bracket=(2, 100))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        solved = ncx2.solve("nc", root, df=root, cdf=norm.sf(root))
    assert solved.caveat == root.caveat
    assert "may not be the only" in root.caveat
    with pytest.warns(UniquenessWarning, match="this dfd may not"):
        both = f.solve("dfd", root, dfn=3, sf="0.05", digits=5)
    assert "this dfd" in both.caveat
    assert "this dfn" in both.caveat


def test_options_reach_every_corner():
    assert ncx2.cdf(near(3), 2, near(1), verify=True).route == "series and integral"
    assert ncx2.pdf(near(3), 2, near(1), route="integral").route == "integral"
    with pytest.raises(NotCertified, match="time budget of 1e-09 s"):
        norm.cdf(t.isf("0.025", 30, digits=2), time_budget=1e-9)


def test_exact_balls_and_results_serve_as_any_parameter():
    expected = str(nct.cdf(1, 0.5, 2))
    assert str(nct.cdf(arb(1), arb(0.5), arb(2), time_budget=arb(5))) == expected
    assert str(nct.cdf(1, norm.cdf(0), 2)) == expected
    assert str(norm.cdf(arb.neg_inf(), scale=near(1))) == "0"
    assert str(norm.cdf(norm.ppf(1))) == "1"


@pytest.mark.parametrize(
    ("call", "text"),
    [
        (lambda: chi2.cdf(arb(-5, 1), 3), "0"),
        (lambda: chi2.logpdf(arb(-5, 1), arb(3, 1)), "-inf"),
        (lambda: beta.pdf(arb(5, 1), 2, 2), "0"),
        (lambda: ncx2.pdf(0, 1, arb(2, 1)), "inf"),
        (lambda: chi2.sf(near(0), 3, digits=5), "1.0000"),
        (lambda: chi2.pdf(from_zero(), 2, digits=5), "0.50000"),
        (lambda: ncx2.cdf(2, 2, from_zero(), digits=5), "0.63212"),  # 1 − 1/e
        (lambda: ncx2.pdf(0, 2, near(2), digits=5), "0.18394"),  # 1/2e
        (lambda: reference.ncbeta.pdf(1, near(2), 1, near(2), digits=5), "3.0000"),  # a + nc/2
        (lambda: ncx2_kotz.pdf(0, 2, near(1), 2, 1, 1, digits=5), "0.36788"),  # nc·exp(−nc)
        (lambda: ncx2_kotz.cdf(1, 2, from_zero(), 2, 1, 1, digits=5), "0.26424"),  # 1 − 2/e
        (lambda: ncx2_kotz.ppf(0, 2, arb(2, 1), 2, 1, 1), "0"),
        (lambda: norm.ppf(0, loc=arb(0, 5)), "-inf"),
        (lambda: t.ppf(0.5, arb(3, 1), scale=arb(3, 1)), "0"),
        (lambda: beta.logpdf(arb(0.5, 0.25), 1, 1), "0"),
        (lambda: norm.cdf(arb(0, arb((1, -(2**70)))), digits=5), "0.50000"),
    ],
)
def test_balls_at_the_ends(call, text):
    assert str(call()) == text


@pytest.mark.parametrize(
    "call",
    [
        lambda: chi2.cdf(near(0), 3),
        lambda: chi2.logcdf(from_zero(), 3),
        lambda: chi2.pdf(near(0), 2),  # a jump
        lambda: chi2.pdf(from_zero(), 1),  # a pole
        lambda: chi2.pdf(0, near(2)),
        lambda: beta.pdf(arb(0.5, 3), 2, 2),  # 0 at both ends of the ball
        lambda: beta.logpdf(arb(0.5, 3), 1, 1),
        lambda: ncx2_kotz.pdf(near(1), 2, 1, 0.25, 1, 1),  # a pole at x = nc
        lambda: ncx2.cdf(1, 3, near(0)),
        lambda: r2.cdf(0.5, 9, 3, near(1)),
        lambda: norm.cdf(1, scale=arb(1, 2)),
        lambda: norm.ppf(near(1)),
        lambda: norm.ppf(arb(0.5, 2)),
        lambda: norm.ppf(from_zero()),
        lambda: norm.ppf(near(0.5)),
        lambda: norm.ilogcdf(near(0)),
        lambda: norm.cdf(arb(0, math.inf)),
        lambda: marcum_q(1, near(0), 1),
        lambda: ncx2.solve("nc", arb(2, 1), df=2, cdf="0.7"),  # only some x have a solution
        lambda: ncx2.solve("nc", 2, df=2, cdf=from_zero()),
        # The solutions at both ends of the ball lie outside the bracket, but on either side of it.
        lambda: nct.solve("nc", arb(2, 1.5), df=30, cdf=0.5, bracket=(1.5, 2.5)),
        lambda: t.solve("df", 1, cdf=arb(0.7, 0.25)),
    ],
)
def test_balls_that_are_too_wide(call):
    with pytest.raises(NotCertified, match=r"too wide"):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: norm.cdf(arb.nan()), "x must be a number, not NaN"),
        (lambda: nct.cdf(near(1), 3, arb.pos_inf()), "nc must be finite"),
        (lambda: ncx2.cdf(1, 3, arb(-2, 1)), "nc must be zero or positive"),
        (lambda: norm.ppf(arb(3, 1)), "must be between 0 and 1"),
        (lambda: norm.cdf(near(1), nc=near(1)), "no parameter 'nc'"),
        (lambda: norm.cdf(acb(1)), "x must be one real number, not acb"),
        (lambda: norm.cdf(near(1), loc=mpmath.iv.mpf([1, 2])), "loc must be one real number, not an mpmath"),
        (lambda: norm.cdf(mpmath.pi), "x is an mpmath constant"),
        (lambda: marcum_q(1, mpmath.e, 1), "a is an mpmath constant"),
        (lambda: marcum_q(1, 1, arb(-2, 1)), "b must be zero or positive"),
        (lambda: nct.cdf(1, norm.cdf(1), 1), "df of nct must be an exact number"),
        (lambda: norm.cdf(1, time_budget=near(1)), "time budget must be an exact number"),
        (lambda: nct.solve("nc", 1, df=3, cdf=0.5, bracket=(near(0), 2)), "must be an exact number"),
        (lambda: nct.solve("nc", near(1), df=3, cdf=0.5, bracket=(norm.cdf(1), 2)), "not a result"),
    ],
)
def test_other_inexact_inputs_are_refused_by_name(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_verdict_on_a_solve_holds_over_the_whole_ball():
    with pytest.raises(NoSolution, match=r"0\.6339\d+ at nc = 0.*most favourable"):  # 1 − exp(−2.01/2)
        ncx2.solve("nc", arb(2, 0.01), df=2, cdf="0.7")
    with pytest.raises(NoSolution):
        r2.solve("p", near(0.0625), n=9, rho2=near(0.5), sf=near(0.0625))
    with pytest.raises(NoSolution):
        nct.solve("nc", near(2), df=3, cdf=0.5, bracket=(5, 6))
    with pytest.raises(NotUnique, match="solutions in"):
        f.solve("dfn", near(1.5), sf="0.15", dfd=100)


def test_a_solution_must_be_in_range_for_the_whole_ball():
    """n exceeds p by about 1e-9, which is less than the radius of p."""
    with pytest.raises(NotCertified, match="input p is too wide"):
        r2.solve("n", 0.5, p=arb(3, 1e-6), rho2=0, cdf="1e-9", digits=2)


def test_marcum_q_squares_whole_balls():
    threshold = mp.sqrt(2) * mp.erfinv(mpf("0.8"))
    truth = oracle("ncx2", "sf", threshold**2, 3, 4)
    assert_agrees(marcum_q(near(1.5), near(2), norm.ppf("0.9", digits=2)), truth)
    wide = marcum_q(1, 0, arb(2, 2**-20), digits=2).ball  # exp(−b²/2)
    assert all(
        wide.contains(float(mp.exp(-((2 + side * mpf(2) ** -20 * 0.999) ** 2) / 2))) for side in (-1, 1)
    )


def test_exact_inputs_do_not_load_any_of_this():
    program = "import sys; from tailproof import reference as r; r.marcum_q(1, 2, 3); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert "reference._api" in loaded
    assert not re.search(r"reference\._(box|chains|inputs)", loaded)
