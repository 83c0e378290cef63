"""Lists, arrays and Series broadcast, and each element gives what a scalar call would."""

import math
import re
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from flint import arb

from tailproof import InputError, NoSolution, NotCertified, UniquenessWarning, reference
from tailproof.reference import _context, evaluate, marcum_q, nct, norm


def texts(results):
    assert (type(results), results.dtype) == (np.ndarray, object)
    return np.vectorize(str, otypes=[object])(results).tolist()


def test_every_input_broadcasts():
    found = nct.cdf([[1], [2]], df=(3, 4), nc=pd.Series([0.5, 1]), loc=np.array([0, 1]), scale=range(1, 3))
    columns = [(3, 0.5, 0, 1), (4, 1, 1, 2)]
    assert texts(found) == [[str(nct.cdf(x, *column)) for column in columns] for x in (1, 2)]
    assert texts(evaluate("t", "ppf", 0.75, {"df": [1]}, digits=3)) == ["1.00"]
    assert marcum_q([1], 0, [[1], [2]]).astype(float).tolist() == [[math.exp(-0.5)], [math.exp(-2)]]
    assert norm.cdf(np.empty((0, 3))).shape == (0, 3)
    assert norm.cdf([]).shape == (0,)
    assert type(norm.cdf(np.array(1.0))) is type(norm.cdf(np.float32(1))) is reference.Certified


@pytest.mark.parametrize("container", [list, tuple, lambda items: pd.Series(items, dtype=object)])
def test_no_element_is_rounded(container):
    items = ["0.1", 0.1, Fraction(1, 3), 2**70 + 1, np.float32(0.1), arb(1, 1e-60), norm.ppf("0.9", digits=2)]
    assert texts(norm.logsf(container(items))) == [str(norm.logsf(item)) for item in items]


def test_numbers_keep_their_type_beside_others():
    odd, third = 2**53 + 1, np.longdouble(1) / 3
    frame = pd.DataFrame({"whole": [odd], "float": [0.5]})
    for given in ([[odd, 0.5]], frame, [[np.int64(odd), 0.5]], [pd.Series([odd, 1], dtype="Int64")]):
        assert norm.ppf(0.5, loc=given)[0, 0] == odd
    assert norm.ppf(0.5, loc=[np.array([odd]), np.array([0.5])])[0, 0] == odd
    thirds = np.array([third])
    for given in (thirds, pd.Series(thirds), pd.DataFrame({"a": thirds}), [thirds]):
        assert norm.ppf(0.5, loc=given).flat[0] == Fraction(*third.as_integer_ratio())
    assert texts(norm.cdf(np.array(["0.1"]))) == [str(norm.cdf("0.1"))]


def test_a_solve_broadcasts_its_target_and_not_its_bracket():
    found = nct.solve_nc(2, df=5, cdf=["0.1", "0.2"], bracket=[0, 9], digits=8)
    assert texts(found) == [str(nct.solve("nc", 2, df=5, cdf=p, digits=8)) for p in ("0.1", "0.2")]
    with pytest.warns(UniquenessWarning, match="2 of 2 results") as caught:
        nct.solve_df(2, nc=1, cdf=["0.8", "0.81"], digits=5)
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.raises(NoSolution, match=r"^at position 1: "):
        reference.ncx2.solve_nc(2, df=5, cdf=[0.1, 0.9])


def endless():
    items = []
    items.append(items)
    return items


@pytest.mark.parametrize(
    ("x", "df", "message"),
    [
        ([1, 2], [3, -1], "at position 1: df must be positive, not -1"),
        ([[1, 2], [None, 3]], 3, "at position (1, 0): x must be one real number, not NoneType"),
        (pd.Series([1, None], index=["a", "b"]), 3, "at position 1 (label b): x must be a number, not NaN"),
        ([1, True], 3, "at position 1: x must be a number, not True"),
        ([1, [2]], 3, "at position 1: x must be one real number, not list"),
        ([1, np.ma.masked], 3, "at position 1: x must be one real number"),
        ([[1, 2], [3]], 3, "x is ragged"),
        ([[1, 2], "12"], 3, "x is ragged"),
        ([1, 2], [1, 2, 3], "the shapes do not broadcast together: x has (2,), df has (3,)"),
        (pd.Series([1, 2]), pd.Series([1, 2], index=[1, 0]), "the indexes of x and df differ"),
        (pd.DataFrame({"a": [1], "b": [2]}), pd.Series([1, 2]), "the indexes of x and df differ"),
        (np.ma.array([1, 2], mask=[0, 1]), 3, "x is masked at position 1"),
        ([np.ma.array([1, 2], mask=[0, 1])], 3, "x is masked"),
        (np.array([1], dtype="timedelta64[ns]"), 3, "x must hold real numbers"),
        (np.ones((1001, 1)), np.ones(1000), "the arrays have more than the limit of 1,000,000"),
        ([[0] * 10**5] * 10**5, 3, "the arrays have more than the limit"),
        (range(10**30), 3, "the arrays have more than the limit"),
        (endless(), 3, "x has more than the limit of 32 dimensions"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_arrays_are_refused(x, df, message):
    with pytest.raises(InputError, match="^" + re.escape(message)):
        reference.t.cdf(x, df)


@pytest.mark.parametrize(
    "keywords", [{}, {"nc": 1, "mu": 2}, {"nc": 1, "digits": 0}, {"nc": 1, "route": "x"}]
)
def test_a_fault_of_the_whole_call_names_no_position(keywords):
    with pytest.raises(InputError) as scalar:
        nct.cdf(1, df=3, **keywords)
    with pytest.raises(InputError, match=f"^{re.escape(str(scalar.value))}$"):
        nct.cdf([1, 2], df=3, **keywords)
    with pytest.raises(InputError):
        nct.cdf([], df=3, **keywords)


def test_a_refusal_names_its_position_and_comes_after_bad_input():
    with pytest.raises(NotCertified, match=r"^at position 1: .* too wide"):
        norm.cdf([1, arb(1, 0.1)])
    with pytest.raises(InputError, match=r"^at position 1: "):
        norm.cdf([arb(1, 0.1), "one"])


def test_each_element_has_its_own_time_budget(monkeypatch):
    class Clock:
        readings = 0

        def monotonic(self):
            self.readings += 1
            return self.readings

    monkeypatch.setattr(_context, "time", clock := Clock())
    nct.ppf(0.3, 5, 1, time_budget=1e9)
    enough = clock.readings
    assert nct.ppf([0.3] * 5, 5, 1, time_budget=2 * enough).shape == (5,)
    with pytest.raises(NotCertified, match="time budget"):
        nct.ppf([0.3], 5, 1, time_budget=1)


def test_a_scalar_call_imports_no_numpy():
    program = (
        "import sys; from tailproof import reference as r;"
        "v = r.nct.solve_nc(1, df=2, cdf=0.5, bracket=(0, 3));"
        "f'{v:.3f}', v < 1, r.marcum_q(1, v, 3); assert 'numpy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
