"""`out=`, Series and masked arrays in `fast`. At df = 2 the upper tail of χ² is exp(−x/2)."""

import math
import subprocess
import sys

import numba
import numpy as np
import pandas as pd
import pytest

from tailproof import InputError
from tailproof.algorithms import fast

X = np.array([9.0, 1, 30, 4, 0.5, 2])


def assert_is_tail(found, x):
    np.testing.assert_allclose(found, np.exp(-np.asarray(x) / 2), rtol=2 * sys.float_info.epsilon)


@pytest.mark.parametrize(
    ("x", "out"), [(X, np.empty(6)), (X, np.empty((6, 2)).T), (X, np.empty((2, 6))), (3.0, np.empty(()))]
)
def test_out_is_filled_and_returned(x, out):
    assert fast.chi2.sf(x, 2, out=out) is out
    assert_is_tail(out, np.broadcast_to(x, out.shape))


@pytest.mark.parametrize("step", [1, -1])
def test_out_may_overlap_an_argument(step):
    x = np.linspace(0.1, 60, 9000)
    before = x[::step].copy()
    fast.chi2.sf(x[::step], 2, out=x)
    assert_is_tail(x, before)


@pytest.mark.parametrize(
    ("out", "complaint"),
    [
        *[(bad, "writeable NumPy array of float64") for bad in ([0.0] * 6, np.empty(6, "f4"), pd.Series(X))],
        (np.broadcast_to(0.0, 6), "writeable"),
        *[(np.empty(shape), r"arguments' \(6,\) does not broadcast") for shape in ((), 1, 5, (6, 2))],
    ],
)
def test_an_out_that_does_not_fit_is_refused(out, complaint):
    with pytest.raises(InputError, match=complaint):
        fast.chi2.sf(X, 2, out=out)


def test_out_and_a_central_family_in_numba_code():
    out = np.zeros(6)
    numba.njit(lambda x, out: fast.gamma.sf(x, 1, scale=2, out=out))(X, out)
    assert_is_tail(out, X)


def test_a_series_keeps_its_index_and_name():
    x = pd.Series(X, list("abcdef"), name="statistic")
    found = fast.chi2.sf(x, np.full(6, 2))
    assert (found.name, list(found.index)) == ("statistic", list("abcdef"))
    assert_is_tail(found, X)
    assert fast.chi2.sf(x, pd.Series(2, x.index, name="df")).name is None
    assert fast.ncx2.solve_nc(40, df=2, sf=x / 100).index.equals(x.index)


def test_a_missing_value_in_a_series_gives_nan():
    assert_is_tail(fast.chi2.sf(pd.Series([2, None], dtype="Int64"), 2), [2, math.nan])
    with pytest.raises(InputError, match="real numbers"):
        fast.chi2.sf(pd.Series([1j]), 2)


@pytest.mark.parametrize("dtype", [object, "category"])
def test_a_missing_value_among_objects_gives_nan(dtype):
    assert_is_tail(fast.chi2.sf(pd.Series([2, pd.NA], dtype=dtype), 2), [2, math.nan])


@pytest.mark.parametrize("df", [pd.Series(2, range(6, 0, -1)), np.full((3, 1), 2)])
def test_a_result_that_no_index_fits_is_a_plain_array(df):
    found = fast.chi2.sf(pd.Series(X), df)
    assert type(found) is np.ndarray
    assert_is_tail(found, np.broadcast_to(X, found.shape))


def test_masks_are_joined_and_not_shared():
    x, df = np.ma.array([1, 2, 3], mask=[0, 1, 0]), np.ma.array([[2], [2]], mask=[[0], [1]])
    found = fast.chi2.sf(x, df)
    assert found.mask.tolist() == [[False, True, False], [True, True, True]]
    assert_is_tail(found.compressed(), [1, 3])
    fast.chi2.sf(x, 2)[0] = np.ma.masked
    assert x.mask.tolist() == [False, True, False]
    assert fast.chi2.sf(np.ma.masked, 2) is np.ma.masked


def test_a_masked_point_is_masked_or_nan_in_out():
    x = np.ma.array([1, 2], mask=[0, 1])
    assert fast.chi2.sf(x, 2, out=np.ma.array([0.0, 0], mask=[1, 0])).mask.tolist() == [False, True]
    assert_is_tail(fast.chi2.sf(x, 2, out=np.zeros(2)), [1, math.nan])


def test_pandas_is_not_imported():
    code = "import sys, tailproof.algorithms.fast as f; f.chi2.sf([2], 2); print('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"
