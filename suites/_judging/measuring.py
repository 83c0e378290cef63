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
from tailproof.algorithms import Algorithm, Outcome, Results, Run, Status
from tailproof.suites._execution.failure import Failure, failure_from
from tailproof.suites._judging.verdicts import (
    DEFAULT_MAX_ULPS,
    Error,
    Verdict,
    error_of,
    impossible,
    is_degenerate,
    verdict_of,
)
from tailproof.suites._targets.subjects import prepared

__all__ = ["Measurement", "best_time", "judged", "measure", "prepared", "select", "truth_of"]

_IN_DOUBLE = Run()


class Measurement(NamedTuple):
    case: Case
    verdict: Verdict
    outcome: Outcome | None = None
    truth: reference.Certified | None = None
    error: Error | None = None
    reason: str = ""  # why there is no outcome or no truth


def truth_of(case: Case, digits: int = 30, time_budget: float = 10.0) -> reference.Certified:
    """The reference's value, remembered, since many algorithms are judged at the same case."""
    return _truth(case.family, case.function, case.x, tuple(case.parameters.items()), digits, time_budget)


@lru_cache(maxsize=4096)
def _truth(
    family: str,
    function: str,
    x: str | float,
    parameters: tuple[tuple[str, str | float], ...],
    digits: int,
    seconds: float,
) -> reference.Certified:
    return reference.evaluate(family, function, x, dict(parameters), digits=digits, time_budget=seconds)


def measure(
    algorithm: Algorithm, cases: Sequence[Case], run: Run = _IN_DOUBLE, max_ulps: float = DEFAULT_MAX_ULPS
) -> list[Measurement]:
    """One measurement for each case, in order. The cases hold doubles."""
    algorithm.settings(**run.options)  # a bad option is the caller's mistake, and no result
    groups: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
    for index, case in enumerate(cases):
        if algorithm.supports(case.family, case.function):
            groups[case.family, case.function, *sorted(case.parameters)].append(index)
    outcomes: dict[int, Outcome | Failure] = {}
    for indices in groups.values():
        outcomes.update(zip(indices, _outcomes(algorithm, [cases[i] for i in indices], run), strict=True))
    digits = max(30, run.digits or 0)
    unsupported = Failure("unsupported", "")
    answers = [outcomes.get(index, unsupported) for index in range(len(cases))]
    return [with_declines(judged(c, a, max_ulps, digits), a) for c, a in zip(cases, answers, strict=True)]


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


def _outcomes(algorithm: Algorithm, cases: Sequence[Case], run: Run) -> list[Outcome | Failure]:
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
                return [failure_from(error)]
    # One case may have spoiled the whole array, so each is run alone.
    return [_outcomes(algorithm, [case], run)[0] for case in cases]


def with_declines(measurement: Measurement, outcome: Outcome | Failure) -> Measurement:
    """Set apart a failure by which the target only says that it does not take this input."""
    if measurement.verdict not in (Verdict.WRONG, Verdict.ERROR):
        return measurement
    if isinstance(outcome, Outcome) and outcome.status in (Status.UNDEFINED, Status.SINGULAR):
        reason = f"the method reports the status {outcome.status.name.lower()}"
    elif is_degenerate(measurement.case) and (
        outcome.kind == "error" if isinstance(outcome, Failure) else math.isnan(outcome.value)
    ):
        reason = f"{measurement.reason or 'NaN'}, at an end of the support or beyond it"
    else:
        return measurement
    return measurement._replace(verdict=Verdict.DECLINED, reason=reason)


def judged(
    case: Case, outcome: Outcome | Failure, max_ulps: float, digits: int = 30, time_budget: float = 10.0
) -> Measurement:
    if isinstance(outcome, Failure) and outcome.kind == "unsupported":
        return Measurement(case, Verdict.UNSUPPORTED, reason=outcome.reason)
    truth, reason = None, ""
    try:
        truth = truth_of(case, digits, time_budget)
    except InputError as refusal:  # no answer is right, and failing is fair
        return Measurement(
            case, Verdict.UNJUDGED, None if isinstance(outcome, Failure) else outcome, reason=str(refusal)
        )
    except NotCertified as refusal:
        reason = str(refusal)
    if isinstance(outcome, Failure):
        verdict = Verdict.TIMEOUT if outcome.kind == "timeout" else Verdict.ERROR
        return Measurement(case, verdict, truth=truth, reason=outcome.reason)
    if truth is None:
        verdict = Verdict.WRONG if impossible(case, outcome.value) else Verdict.UNJUDGED
        return Measurement(case, verdict, outcome, reason=reason)
    error = error_of(outcome.value, truth)
    return Measurement(case, verdict_of(case, outcome.value, error, max_ulps), outcome, truth, error)
