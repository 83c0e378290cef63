"""The yardstick for speed has to compute the same thing as the reference."""

import pytest
from mpmath import mp
from oracles import oracle

from tailproof.suites._timing import mpmath_baseline as baseline


@pytest.mark.parametrize("function", ["cdf", "sf"])
@pytest.mark.parametrize(
    ("family", "arguments"), [("nct", (1.5, 5, 2)), ("ncx2", (9, 4, 3)), ("ncf", (1.5, 4, 12, 3))]
)
def test_the_baseline_is_right_at_everyday_sizes(family, arguments, function):
    with mp.workdps(baseline.DIGITS):
        value = baseline.TAILS[family](function == "sf", *map(mp.mpf, arguments))
        assert abs(value / oracle(family, function, *arguments) - 1) < 1e-30
