"""Running an algorithm over cases and judging each result. A failure is a result like any other."""

import math
import time
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from tailproof import reference
from tailproof._cases import Case
from tailproof._errors import InputError, NotCertified
from tailproof.algorithms._algorithm import Algorithm
from tailproof.algorithms._arithmetic import Outcome, Status
from tailproof.algorithms._claims import Run
from tailproof.algorithms._routines import Results
from tailproof.suites._judging import DEFAULT_MAX_ULPS, Error, Verdict, error_of, impossible, verdict_of

_IN_DOUBLE = Run()


class Measurement(NamedTuple):
    case: Case
    verdict: Verdict
    outcome: Outcome | None = None
    truth: reference.Certified | None = None
    error: Error | None = None
    reason: str = ""  # why there is no outcome or no truth


def truth_of(case: Case, digits: int = 30) -> reference.Certified:
    """The reference's value, remembered, since many algorithms are judged at the same case."""
    return _truth(case.family, case.function, case.x, tuple(case.parameters.items()), digits)


@lru_cache(maxsize=4096)
def _truth(
    family: str, function: str, x: str | float, parameters: tuple[tuple[str, str | float], ...], digits: int
) -> reference.Certified:
    return reference.evaluate(family, function, x, dict(parameters), digits=digits)


def measure(
    algorithm: Algorithm, cases: Sequence[Case], run: Run = _IN_DOUBLE, max_ulps: float = DEFAULT_MAX_ULPS
) -> list[Measurement]:
    """One measurement for each case, in order. The cases hold doubles."""
    algorithm.settings(**run.options)  # a bad option is the caller's mistake, and no result
    groups: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
    for index, case in enumerate(cases):
        if algorithm.supports(case.family, case.function):
            groups[case.family, case.function, *sorted(case.parameters)].append(index)
    outcomes: dict[int, Outcome | Exception] = {}
    for indices in groups.values():
        outcomes.update(zip(indices, _outcomes(algorithm, [cases[i] for i in indices], run), strict=True))
    digits = max(30, run.digits or 0)
    return [_judged(case, outcomes.get(index), digits, max_ulps) for index, case in enumerate(cases)]


def prepared(algorithm: Algorithm, cases: Sequence[Case], **options: float) -> Callable[[], Results]:
    """One call over cases that share a family, a function and their parameters' names."""
    first = cases[0]
    columns = {name: [case.parameters[name] for case in cases] for name in first.parameters}
    return algorithm.prepare(first.family, first.function, [case.x for case in cases], columns, **options)


def best_time(call: Callable[[], Results], *, budget: float = 0.02) -> tuple[float, Results]:
    """The least time of the calls started within `budget` seconds, as noise only adds, and the results."""
    best, deadline = math.inf, time.perf_counter() + budget
    while True:
        start = time.perf_counter()
        results = call()
        end = time.perf_counter()
        best = min(best, end - start)
        if end > deadline:
            return best, results


def select(cases: Iterable[Case], family: str, function: str) -> list[Case]:
    return [case for case in cases if (case.family, case.function) == (family, function)]


def _outcomes(algorithm: Algorithm, cases: Sequence[Case], run: Run) -> list[Outcome | Exception]:
    if run.digits is None or len(cases) == 1:
        try:
            with warnings.catch_warnings(action="ignore"):  # the value is what is judged
                if run.digits is not None:
                    family, function, x, given = cases[0]
                    return [
                        algorithm.run_precise(family, function, x, given, digits=run.digits, **run.options)
                    ]
                values, iterations, statuses = prepared(algorithm, cases, **run.options)()
            return list(map(Outcome, values.tolist(), iterations.tolist(), map(Status, statuses.tolist())))
        except Exception as error:
            if len(cases) == 1:
                return [error]
    # One case may have spoiled the whole array, so each is run alone.
    return [_outcomes(algorithm, [case], run)[0] for case in cases]


def _judged(case: Case, outcome: Outcome | Exception | None, digits: int, max_ulps: float) -> Measurement:
    if outcome is None:
        return Measurement(case, Verdict.UNSUPPORTED)
    if isinstance(outcome, Exception):
        return Measurement(
            case, Verdict.ERROR, reason=" ".join(f"{type(outcome).__name__}: {outcome}".split())
        )
    try:
        truth = truth_of(case, digits)
    except (NotCertified, InputError) as refusal:
        known_wrong = isinstance(refusal, NotCertified) and impossible(case, outcome.value)
        return Measurement(
            case, Verdict.WRONG if known_wrong else Verdict.UNJUDGED, outcome, reason=str(refusal)
        )
    error = error_of(outcome.value, truth)
    return Measurement(case, verdict_of(case, outcome.value, error, max_ulps), outcome, truth, error)
