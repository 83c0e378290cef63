"""What an editor makes of calls to the reference. `make typecheck` has mypy and pyright read this file."""

# An ignore that is not needed is an error, so each one below asserts that its line is refused.
# pyright: reportUnnecessaryTypeIgnoreComment=true

from fractions import Fraction
from typing import Any, assert_type

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tailproof import reference
from tailproof.reference import Certified, nct

assert_type(reference.nct.cdf(1, df=Fraction(5), nc="0.1", digits=50), Certified)
assert_type(nct.sf(reference.t.isf(q="0.025", df=30), np.int64(30), np.float32(2)), Certified)
assert_type(nct.solve_nc(2, df=5, cdf=0.3, bracket=(0, 9)), Certified)
assert_type(nct.solve("nc", 2, df=5, sf=0.3), Certified)
assert_type(reference.evaluate("t", "cdf", 1, {"df": 3}), Certified)
assert_type(reference.marcum_q(1, 2, 3) < 0.05, bool)

assert_type(nct.cdf([1, 2], df=5, nc=1), NDArray[Any])
assert_type(nct.cdf(1, df=np.ones(3), nc=1), NDArray[Any])
assert_type(nct.cdf(1, df=5, nc=pd.Series([1.0])), NDArray[Any])

any_family: reference.Distribution = nct
any_family.cdf(1, 2, 3)

nct.cdf(1, df=5)  # type: ignore[call-overload]
nct.cdf(1, df=5, nc=1, mu=2)  # type: ignore[call-overload]
reference.norm.solve_nc(1)  # type: ignore[attr-defined]
