"""The parameters of the accuracy suites and benchmarks, read from the registry and the case sets."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import pytest

from tailproof._cases import Case
from tailproof.algorithms import Algorithm
from tailproof.suites._cases.case_sets import CaseSet, case_sets


def marked(values: Iterable[object], markers: Iterable[str], *details: str) -> Any:
    names = list(markers)
    marks = [getattr(pytest.mark, name) for name in names]
    return pytest.param(*values, id="-".join(filter(None, (*names, *details))), marks=marks)


def batches(algorithm: Algorithm) -> Iterator[tuple[str, list[Case]]]:
    """The cases of each set, for each of the algorithm's routines that it has any for."""
    for family, function in algorithm.routines:
        for name, case_set in case_sets().items():
            if cases := _by_routine(case_set).get((family, function)):
                yield name, cases


@cache
def _by_routine(case_set: CaseSet) -> dict[tuple[str, str], list[Case]]:
    found: dict[tuple[str, str], list[Case]] = {}
    for case in case_set.cases:
        found.setdefault(case[:2], []).append(case)
    return found
