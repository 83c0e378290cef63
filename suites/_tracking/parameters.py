"""The parameters of the accuracy suites and benchmarks, read from the registry and the case sets."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import Any

import pytest

from tailproof._cases import Case
from tailproof._families import FIRST_FAMILIES
from tailproof.algorithms import Algorithm
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS, CaseSet, case_sets
from tailproof.suites._cases.regimes import REGIMES, draw_counts, draws


def marked(values: Iterable[object], markers: Iterable[str], *details: str) -> Any:
    names = list(markers)
    marks = [getattr(pytest.mark, name) for name in names]
    return pytest.param(*values, id="-".join(filter(None, (*names, *details))), marks=marks)


def batches(algorithm: Algorithm) -> Iterator[tuple[str, list[Case]]]:
    """The cases of each set, for each of the algorithm's routines that it has any for.

    The sets hold no later family, so its cases are drawn here. A peer has too many families for that.
    """
    for family, function in algorithm.routines:
        for name, case_set in case_sets().items():
            if cases := _by_routine(case_set).get((family, function)):
                yield name, cases
            elif name in REGIMES and family not in FIRST_FAMILIES and not algorithm.peer:
                count = draw_counts(family, DEFAULT_DRAWS, evenly=False).get(function, DEFAULT_DRAWS // 4)
                yield name, list(islice(draws(name, family, function, 0), count))


@cache
def _by_routine(case_set: CaseSet) -> dict[tuple[str, str], list[Case]]:
    found: dict[tuple[str, str], list[Case]] = {}
    for case in case_set.cases:
        found.setdefault(case[:2], []).append(case)
    return found
