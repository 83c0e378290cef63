"""A marker for each algorithm, family and case set, as in `pytest -m "method2 and nct"`."""

from typing import Any

from tailproof._families import FAMILIES
from tailproof.algorithms import registered
from tailproof.suites import case_sets


def pytest_configure(config: Any) -> None:
    markers = {
        "accuracy": "the accuracy suites",
        "leaderboard": "benchmarks on the cases of the leaderboard",
        "upper": "the far upper tails of the leaderboard",
        "lower": "the far lower tails of the leaderboard",
        "reference": "benchmarks of the reference",
        **{name: f"the algorithm {name}" for name in registered()},
        **{name: f"the family {name}" for name in FAMILIES},
        **{name: f"the case set {name}" for name in case_sets()},
    }
    for name, meaning in markers.items():
        config.addinivalue_line("markers", f"{name}: {meaning}")
