"""The time of every algorithm and of the reference, on the same cases. Run by `make bench`.

A round is one pass over a batch of cases. Compiling, importing and checking arguments happen before it.
"""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import pytest

from tailproof import reference
from tailproof._cases import Case
from tailproof.algorithms import Algorithm, registered
from tailproof.suites._execution.timer import time_call
from tailproof.suites._ranking import cases as ranked
from tailproof.suites._ranking.entries import (
    REFERENCE,
    families_with_methods,
    options_text,
    registered_entries,
)
from tailproof.suites._ranking.scoring import as_offered
from tailproof.suites._targets.naming import Selection
from tailproof.suites._targets.runner import open_runner
from tailproof.suites._tracking.parameters import batches, marked

# The drawn sets make times comparable. A routine that they do not reach is timed on the first set that does.
_TIMED_SETS = ("everyday", "tails", "large")
# Arrays are repeated up to this length, so that the fixed cost of a call does not count.
_ARRAY_LENGTH = 1000
_SLOW_SECONDS = 1e-3  # a batch that takes this long needs no repeating
_MOST_CASES = 20


def _timed_batches(algorithm: Algorithm) -> list[tuple[str, list[Case]]]:
    chosen = [(name, cases) for name, cases in batches(algorithm) if name in _TIMED_SETS]
    for name, cases in batches(algorithm):
        if all(cases[0][:2] != others[0][:2] for _, others in chosen):
            chosen.append((name, cases))
    return chosen


_INSTALLED = [algorithm for algorithm in registered().values() if algorithm.installed]
_RUNS = [(algorithm, *batch) for algorithm in _INSTALLED for batch in _timed_batches(algorithm)]
_BATCHES = {(name, *cases[0][:2]): cases[:_MOST_CASES] for _, name, cases in _RUNS}


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    ("algorithm", "name", "cases"),
    [
        marked((algorithm, name, cases), (algorithm.name, cases[0].family, name), cases[0].function)
        for algorithm, name, cases in _RUNS
    ],
)
def test_algorithm(benchmark: Any, algorithm: Algorithm, name: str, cases: list[Case]) -> None:
    sound = _without_failures(algorithm, cases[:_MOST_CASES])
    is_slow = time_call(algorithm.prepare_cases(sound), budget=0)[0] > _SLOW_SECONDS
    length = len(sound) if is_slow else _ARRAY_LENGTH
    repeated = [sound[index % len(sound)] for index in range(length)]
    results = _time(benchmark, algorithm.prepare_cases(repeated), name, repeated, "")
    assert len(results.values) == length


@pytest.mark.parametrize(
    ("name", "cases"),
    [
        marked((name, cases), ("reference", family, name), function)
        for (name, family, function), cases in _BATCHES.items()
    ],
)
def test_reference(benchmark: Any, name: str, cases: list[Case]) -> None:
    values = _time(
        benchmark, lambda: [reference.evaluate(*case) for case in cases], name, cases, "reference, "
    )
    assert len(values) == len(cases)


@pytest.mark.leaderboard
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    ("name", "options", "cell"),
    [
        marked((name, options, (family, task, regime)), (name, family, regime), task, options_text(options))
        for family in families_with_methods()
        for task, functions in ranked.TASKS.items()
        for regime in ranked.RANKED_REGIMES
        for name, options in (*registered_entries(), (REFERENCE, {"digits": ranked.DIGITS}))
        if name == REFERENCE or any(registered()[name].supports(family, one) for one in functions)
    ],
)
def test_leaderboard(
    benchmark: Any, name: str, options: Mapping[str, Any], cell: tuple[str, str, str]
) -> None:
    cases = _ranked_cases(*cell)
    benchmark.group = f"leaderboard, {', '.join(cell)}, {len(cases)} calls a round"
    if name == REFERENCE:  # which is too slow for several rounds
        values = benchmark.pedantic(lambda: [reference.evaluate(*case, **options) for case in cases])
    else:
        algorithm = registered()[name]
        cases = _without_failures(algorithm, [as_offered(case, [*algorithm.routines]) for case in cases])
        arrays = ([c for c in cases if c.function == function] for function in ranked.TASKS[cell[1]])
        calls = [algorithm.prepare_cases(array, **options) for array in arrays if array]
        values = [
            value for results in benchmark(lambda: [call() for call in calls]) for value in results.values
        ]
    benchmark.extra_info["calls"] = len(cases)
    assert len(values) == len(cases)


@cache
def _ranked_cases(family: str, task: str, regime: str) -> list[Case]:
    tails = ranked.draw_tails(family, regime, ranked.case_count(family, task, ranked.DEFAULT_DRAWS), 0)
    return [found.case for found in tails] if task == "tail" else list(ranked.quantile_cases(tails))


def _without_failures(algorithm: Algorithm, cases: list[Case]) -> list[Case]:
    """A peer that raises on one case would end the whole array. That is the audit's to report."""
    if not algorithm.peer:
        return cases
    answers = open_runner(algorithm, Selection(), math.inf, isolate=False, timed=False).answer(cases)
    if not (sound := [case for case, answer in zip(cases, answers, strict=True) if not answer.failure]):
        pytest.skip("it raises on every case")
    return sound


def _time(benchmark: Any, call: Callable[[], Any], name: str, cases: list[Case], prefix: str) -> Any:
    benchmark.group = f"{prefix}{cases[0].family}.{cases[0].function}, {name}, {len(cases)} calls a round"
    benchmark.extra_info["calls"] = len(cases)
    return benchmark(call)
