"""How `fast` is called: arguments, numba code, threads and the cache."""

import math
import multiprocessing
import pickle
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pytest

from tailproof import InputError
from tailproof._cases import Point
from tailproof.algorithms import Observed, Status, fast, registered
from tailproof.algorithms.fast import _kernels, _threads
from tailproof.suites import fast_scorecard as _fast_scorecard
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._timing.fast_accuracy import columns_of, draw_cases

CENTRAL = ("t", "chi2", "f", "gamma", "beta")
MANY = np.linspace(0.1, 60, 50_001)


def run(code):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_scalars_in_and_scalars_out():
    """With two degrees of freedom and nc = 0 the tail is exp(−x/2)."""
    for x in (2, 2.0, np.float32(2), np.int8(2), np.array(2.0)):
        value = fast.ncx2.sf(x, 2, 0)
        assert type(value) is np.float64
        assert value == math.exp(-1)


def test_scipys_keywords():
    assert fast.ncf.cdf(x=7, nc=3, dfd=9, dfn=4, scale=2, loc=1) == fast.ncf.cdf(3, 4, 9, 3)
    assert fast.nct.isf(q=0.1, df=4, nc=1, loc=1, scale=2) == fast.nct.isf(0.1, 4, 1, 1, 2)
    with pytest.raises(TypeError, match=r"r2\.cdf.*rho2"):
        fast.r2.cdf(0.5, n=10, p=3)


def test_broadcasting_and_layouts():
    x, df = np.arange(1.0, 13).reshape(3, 4).T[::-1], np.array([1, 2, 5], ">i4")
    x.flags.writeable = False
    expected = [[fast.ncx2.cdf(x[i, j], df[j], 2) for j in range(3)] for i in range(4)]
    assert fast.ncx2.cdf(x, df, [[2]]).tolist() == expected
    assert fast.ncx2.cdf(np.empty((0, 3)), df, 2).shape == (0, 3)
    assert fast.ncx2.cdf(x[:1, :1], 1, 2).tolist() == [expected[0][:1]]


@pytest.mark.parametrize("family", ["nct", "ncx2", "ncf", "ncbeta", "r2", *CENTRAL])
@pytest.mark.parametrize("name", ["sf", "pdf", "ppf"])
def test_a_value_does_not_depend_on_its_neighbours(family, name):
    function = getattr(getattr(fast, family), name)
    columns = columns_of([case for regime in REGIMES for case in draw_cases(regime, family, name, 5, 37)])
    columns[1, ::10] = math.nan
    np.testing.assert_array_equal(function(*columns), [function(*case) for case in columns.T])


@pytest.mark.parametrize(
    ("family", "parameters"),
    [
        *[("nct", bad) for bad in ((0, 1), (-1, 1), (-math.inf, 1), (1, math.inf), (1, math.nan))],
        *[("ncx2", bad) for bad in ((0, 1), (1, -1e-300), (1, 1, math.inf), (1, 1, 0, 0), (1, 1, 0, -1))],
        *[(name, bad) for name in ("ncf", "ncbeta") for bad in ((0, 1, 1), (1, 0, 1), (1, 1, -1))],
        *[("r2", bad) for bad in ((5, 1, 0.5), (5, 5, 0.5), (5, 2, 1), (5, 2, -0.1))],
    ],
)
def test_invalid_parameters_give_nan(family, parameters):
    for name in ("pdf", "logpdf", "cdf", "logsf", "ppf"):
        assert np.isnan(getattr(getattr(fast, family), name)([-1, 0, 0.5, 1], *parameters)).all()


def test_invalid_points_give_nan():
    assert np.isnan(fast.nct.ppf([-0.1, 1.1, math.nan], 3, 1)).all()
    assert np.isnan([fast.nct.cdf(math.nan, 3, 1), fast.ncbeta.pdf(math.nan, 3, 1, 1)]).all()


@pytest.mark.parametrize("bad", ["2", None, 1j, [1, [2, 3]], 10**400, np.full((9, 9), "a")])
def test_what_is_not_a_number_is_refused(bad):
    with pytest.raises(InputError, match=r"^arguments must be real numbers.*$"):
        fast.nct.cdf(bad, 3, 1)


def test_shapes_that_do_not_broadcast_are_refused():
    with pytest.raises(InputError, match=r"\(2,\), \(3,\) do not broadcast"):
        fast.nct.cdf([1, 2], [1, 2, 3], 1)


def test_families_and_functions_can_be_pickled():
    assert pickle.loads(pickle.dumps((fast.nct, fast.r2.isf))) == (fast.nct, fast.r2.isf)


def test_the_same_spelling_in_numba_code():
    def user(x):
        return fast.ncx2.sf(x, 3, 2.5) + fast.ncx2.logcdf(x, nc=1, df=4.0, scale=2)

    assert numba.njit(user)(7.5) == user(7.5)


def test_arrays_in_numba_code():
    def user(x, df):
        return fast.ncx2.sf(x, df, nc=2)

    x, df = np.linspace(1, 9, 6).reshape(2, 3).T, np.array([3, 4])
    np.testing.assert_array_equal(numba.njit(user)(x, df), user(x, df))


def test_running_without_the_compiler_is_refused(monkeypatch):
    monkeypatch.setattr(numba.config, "DISABLE_JIT", True)
    with pytest.raises(RuntimeError, match="NUMBA_DISABLE_JIT"):
        _kernels._compile(lambda x: x, "identity", (numba.float64,))


def test_threads_change_no_value():
    expected = np.concatenate([fast.ncx2.sf(part, 3, 9) for part in np.array_split(MANY, 20)])
    with ThreadPoolExecutor(3) as pool:
        for found in pool.map(lambda _: fast.ncx2.sf(MANY, 3, 9), range(3)):
            np.testing.assert_array_equal(found, expected)


@pytest.mark.skipif(numba.config.NUMBA_NUM_THREADS < 2, reason="numba is limited to one thread")
@pytest.mark.parametrize("count", [1, 2])
def test_the_number_of_threads_is_numbas(count):
    seen, together, before = set(), threading.Barrier(count, timeout=30), numba.get_num_threads()

    def work(_):
        together.wait()
        seen.add(threading.get_ident())

    numba.set_num_threads(count)
    try:
        _threads.run_in_pieces(work, 80, 10)
    finally:
        numba.set_num_threads(before)
    assert len(seen) == count


def test_a_failure_in_a_thread_is_raised():
    with pytest.raises(ZeroDivisionError):
        _threads.run_in_pieces(lambda part: 1 / (part.start - 30), 80, 10)


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="there is no fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_can_use_threads():
    expected = fast.ncx2.sf(MANY, 3, 9)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        np.testing.assert_array_equal(pool.apply_async(fast.ncx2.sf, (MANY, 3, 9)).get(60), expected)


def test_the_first_use_of_a_family_can_be_inside_numba_code():
    code = (
        "import numba; from tailproof.algorithms import fast;"
        "print(numba.njit(lambda x: fast.ncx2.sf(x, 2, 0))(2.0))"
    )
    assert float(run(code)) == pytest.approx(np.exp(-1), rel=1e-15)


def test_a_second_process_reads_the_cache_and_needs_no_reference():
    fast.ncx2.sf(2, 2, 0)
    code = (
        "import sys; from tailproof.algorithms import fast; fast.ncx2.sf(2, 2, 0);"
        "print(len(fast._kernels.compiled_kernel('ncx2', 'tail').stats.cache_hits),"
        "{'flint', 'tailproof.reference', 'scipy.special', 'scipy.stats'} & set(sys.modules))"
    )
    assert run(code) == "1 set()\n"


@pytest.mark.parametrize(
    ("step", "failure"), [("FunctionCache.__init__", RuntimeError), ("FunctionCache.save_overload", OSError)]
)
def test_a_cache_that_cannot_be_written_is_done_without(monkeypatch, tmp_path, step, failure):
    def refuse(*_):
        raise failure

    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(f"numba.core.caching.{step}", refuse)
    assert _kernels._compile(lambda x: x + 1, "successor", (numba.float64,))(1.0) == 2


@pytest.mark.parametrize(("function", "x"), [("sf", 3), ("logpdf", 3), ("isf", 1e-5)])
def test_the_claim_is_broken_by_twenty_eps(function, x):
    (claim,) = registered()["fast"].claims
    error = 20 * sys.float_info.epsilon
    point = Point("ncx2", function, x, {"df": 3, "nc": 2})
    assert claim.error_ratio(point, [Observed({}, Status.OK, 0, error, error)]) > 1


def test_the_scorecard_has_a_row_for_each_family_and_does_without_r(monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")
    _fast_scorecard._print_accuracy(seed=1, count=1)
    _fast_scorecard._print_against_r(seed=1)
    *rows, _, last = capsys.readouterr().out.splitlines()[3:]
    assert [row.split()[0] for row in rows] == ["nct", "ncx2", "ncf", "ncbeta", "r2", *CENTRAL]
    assert last == "Rscript was not found, so ncbeta is not compared with R."
