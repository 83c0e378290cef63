"""Our own algorithms, held to tests/baseline.txt. A peer is not, so its releases change nothing."""

from itertools import cycle, islice

import pytest
from commands import ON_BASELINE_PLATFORM

from tailproof.algorithms import registered
from tailproof.suites._tracking.parameters import batches

OURS = [name for name, algorithm in registered().items() if algorithm.peer is None]


@pytest.mark.skipif(not ON_BASELINE_PLATFORM, reason="the baseline is that of x86-64 Linux")
@pytest.mark.parametrize("name", OURS)
def test_accuracy(accuracy, name):
    accuracy.check(registered()[name], cases=["everyday", "tails", "large", "reported"], draws=8)


@pytest.mark.benchmark(max_time=0.01, group="a routine of each algorithm")
@pytest.mark.parametrize("name", OURS)
def test_speed(speed_ratio, name):
    algorithm = registered()[name]
    cases = next(cases for name, cases in batches(algorithm) if name == "everyday")
    assert len(speed_ratio(algorithm.prepare_cases(list(islice(cycle(cases), 200)))).values) == 200
