"""The yardstick for speed has to compute the same thing as the reference."""

import pytest
from mpmath import mp
from oracles import oracle

from tailproof._cases import Case
from tailproof.suites._timing import boost_peer
from tailproof.suites._timing import mpmath_baseline as baseline


@pytest.mark.parametrize("function", ["cdf", "sf"])
@pytest.mark.parametrize(
    ("family", "arguments"), [("nct", (1.5, 5, 2)), ("ncx2", (9, 4, 3)), ("ncf", (1.5, 4, 12, 3))]
)
def test_the_baseline_is_right_at_everyday_sizes(family, arguments, function):
    with mp.workdps(baseline.DIGITS):
        value = baseline.TAILS[family](function == "sf", *map(mp.mpf, arguments))
        assert abs(value / oracle(family, function, *arguments) - 1) < 1e-30


@pytest.mark.sweep
def test_boost_is_timed_on_the_same_tails(tmp_path):
    if not boost_peer.build(program := tmp_path / "boost"):
        pytest.skip("needs g++, Boost's headers and libquadmath")
    for family, given in (
        ("nct", {"df": 5.0, "nc": 2.0}),
        ("ncx2", {"df": 4.0, "nc": 3.0}),
        ("ncf", {"dfn": 4.0, "dfd": 12.0, "nc": 3.0}),
    ):
        batches = [[Case(family, function, x, given) for x in (0.1, 1.5)] for function in ("cdf", "sf")]
        found = boost_peer.race(program, batches, rounds=1)
        assert found.missed == 0
        assert found.ours > 0 < found.boost
    # Boost takes this tail, which is 1e-204, as a difference.
    assert (
        boost_peer.race(program, [[Case("nct", "cdf", -4.0, {"df": 4.0, "nc": 30.0})]], rounds=1).missed == 1
    )
