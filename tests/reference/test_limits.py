"""The reference ends, says why when it refuses, and leaves its caller's state alone."""

import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from flint import ctx

from tailproof import NotCertified, RoutesDisagree, reference
from tailproof.reference._laws.mixture import contour as _mixture_contour


def endless(**options):
    return reference.nct.cdf(-3, 3, 12, digits=5000, route="integral", **options)


@pytest.fixture
def odd_context():
    with reference.working_precision(77):
        state = ctx.prec, ctx.dps, ctx.cap
        yield
        assert (ctx.prec, ctx.dps, ctx.cap) == state


@pytest.mark.usefixtures("odd_context")
def test_the_time_budget_refuses():
    with pytest.raises(NotCertified, match=r"time budget of 0\.05 s"):
        endless(time_budget=0.05)
    assert float(reference.norm.cdf(0)) == 0.5


@pytest.mark.usefixtures("odd_context")
def test_ctrl_c_interrupts():
    threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        endless(time_budget=60)


def test_the_callers_precision_has_no_effect():
    expected = "0.446304024669"  # Benton & Krishnamoorthy's Table 2
    with reference.working_precision(2):
        result = reference.nct.cdf(39, 12, 39, digits=12)
        assert (str(result), ctx.prec) == (expected, 2)
        assert float(result) == pytest.approx(float(expected), abs=1e-12)


def test_a_value_that_needs_too_much_precision_is_refused():
    with pytest.raises(NotCertified, match="working bits"):
        reference.ncx2.sf("1e100000", 3, 4)
    assert float(reference.ncx2.cdf("1e100000", 3, 4)) == 1


def test_threads_get_what_one_thread_gets():
    def work(digits):
        return str(reference.ncf.sf(2, 3.5, 9, 40, digits=digits, route="integral"))

    before, digit_counts = ctx.prec, [5, 90, 17, 60] * 4
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, digit_counts)) == list(map(work, digit_counts))
    assert ctx.prec == before


def test_verify_notices_a_faulty_route(monkeypatch):
    sound = _mixture_contour.small_tail
    monkeypatch.setattr(_mixture_contour, "small_tail", lambda *arguments: sound(*arguments) + 1e-28)
    with pytest.raises(RoutesDisagree, match=r"series .* integral"):
        reference.ncx2.cdf(3, 2, 1, verify=True)


def test_verify_refuses_where_one_route_cannot_answer():
    with pytest.raises(NotCertified, match=r"not verified.*series"):
        reference.ncf.cdf(1, 1e20, 1e20, 1, verify=True)
