"""The path that all measuring takes: cases → the target's answers → the reference → verdicts."""

import contextlib
import math
import warnings
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

from tailproof import reference
from tailproof._cases import Case, as_doubles
from tailproof._errors import InputError, NotCertified
from tailproof._families import FAMILIES
from tailproof._floats import FLOAT64, FloatFormat
from tailproof.algorithms import Status
from tailproof.suites._judging.discrete_quantiles import is_discrete_quantile, is_quantile_nearby
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.rounding import remark_on_rounding, round_inputs
from tailproof.suites._judging.verdicts import (
    DEFAULT_MAX_ULPS,
    Error,
    Standard,
    Verdict,
    is_degenerate,
    is_impossible,
    standard_of,
)
from tailproof.suites._keywords import keywords_in_errors
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.naming import Selection, target_of
from tailproof.suites._targets.runner import Runner

# A proven value, or the reason why there is none.
Truth: TypeAlias = reference.Certified | InputError | NotCertified

_FAILURES = {"timeout": Verdict.TIMEOUT, "error": Verdict.ERROR, "crash": Verdict.ERROR}


def true_value(case: Case, digits: int = 30, time_budget: float = 10.0) -> reference.Certified:
    """Prove the value of a case. Recent values are remembered, since many targets are judged at the same."""
    return _prove(case.family, case.function, case.x, tuple(case.parameters.items()), digits, time_budget)


@lru_cache(maxsize=4096)
def _prove(
    family: str,
    function: str,
    x: str | float,
    parameters: tuple[tuple[str, str | float], ...],
    digits: int,
    seconds: float,
) -> reference.Certified:
    return reference.evaluate(family, function, x, dict(parameters), digits=digits, time_budget=seconds)


def truth_or_refusal(case: Case, digits: int = 30, time_budget: float = 10.0) -> Truth:
    try:
        return true_value(case, digits, time_budget)
    except (InputError, NotCertified) as refusal:
        return refusal.with_traceback(None)  # which would keep all the working of the proof in memory


@keywords_in_errors()
def measure(
    target: object,
    cases: Sequence[Case],
    *,
    options: Mapping[str, float] | None = None,
    digits: int | None = None,
    max_ulps: float = DEFAULT_MAX_ULPS,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
    timeout: float = math.inf,
) -> list[Measurement]:
    """Run a target on a list of cases, and judge each answer. A failure is a result like any other.

    This is the step that `audit` repeats, with no workers and no tables. An object runs in this process.
    `options` are those of an algorithm, which runs in mpmath if `digits` is given. The limits are as
    for `audit`.
    """
    standard = standard_of(max_ulps, float32, max_relative, max_absolute)
    families, functions = [*{case.family for case in cases}], [*{case.function for case in cases}]
    named = target_of(target, Selection(families, functions, float32=float32), isolate=False)
    named = named._replace(options={**named.options, **(options or {})}, digits=digits)
    with contextlib.closing(Runner(named, timeout)) as runner:
        return run_and_judge(runner, list(map(as_doubles, cases)), standard)


def judge(
    case: Case,
    value: float,
    max_ulps: float = DEFAULT_MAX_ULPS,
    *,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
) -> Measurement:
    """Judge one value that was computed elsewhere, at the inputs rounded to doubles or to float32."""
    return judge_rounded(case, value, standard_of(max_ulps, float32, max_relative, max_absolute))


def judge_rounded(case: Case, value: Any, standard: Standard, truth: Truth | None = None) -> Measurement:
    """Judge a value at the inputs rounded to the format of the standard."""
    found = judge_value(round_inputs(case, standard.format), value, standard, truth)
    return remark_on_rounding(found, case, standard.format)


def run_and_judge(runner: Runner, cases: Sequence[Case], standard: Standard) -> list[Measurement]:
    """Measure a target on cases that hold doubles. It gets them rounded to the format of the standard."""
    digits, format = max(30, runner.target.digits or 0), standard.format
    rounded = cases if format == FLOAT64 else [round_inputs(case, format) for case in cases]
    judged = judge_answers(rounded, runner.answer(rounded), standard, digits)
    return [remark_on_rounding(found, given, format) for given, found in zip(cases, judged, strict=True)]


def warn_of_doubles(name: str, measurements: Iterable[Measurement], format: FloatFormat) -> None:
    """Warn if a target returns more digits than the format has, since its verdicts then flatter it."""
    values = (found.value for found in measurements if found.value is not None and math.isfinite(found.value))
    if any(v not in (format.nearest(v), float(f"{v:.{format.full_digits}g}")) for v in map(float, values)):
        warnings.warn(
            f"{name} returns doubles, so it may not be computing in {format.name}; "
            "a Python function gets floats, which numpy.float32 converts exactly",
            stacklevel=2,
        )


def judge_answers(
    cases: Sequence[Case],
    answers: Sequence[Answer],
    standard: Standard,
    digits: int = 30,
    time_budget: float = 10.0,
) -> list[Measurement]:
    """Judge a target's answer to each case. All are proven first, which is quicker, as with `Stages`."""
    truths = [
        None
        if answer.failure and answer.failure.kind == "unsupported"
        else truth_or_refusal(case, digits, time_budget)
        for case, answer in zip(cases, answers, strict=True)
    ]
    return [_judge_answer(*each, standard) for each in zip(cases, answers, truths, strict=True)]


def _judge_answer(case: Case, answer: Answer, truth: Truth | None, standard: Standard) -> Measurement:
    """The truth is None if the target lacks the function."""
    failure = answer.failure
    if truth is None:
        return Measurement(case, Verdict.UNSUPPORTED, remark=failure.reason if failure else "")
    found = judge_value(case, None if failure else answer.value, standard, truth)
    if failure and found.verdict != Verdict.UNJUDGED:
        found = found._replace(verdict=_FAILURES[failure.kind], remark=failure.reason)
    if found.verdict in (Verdict.WRONG, Verdict.ERROR) and (reason := _reason_for_declining(case, answer)):
        found = found._replace(verdict=Verdict.DECLINED, remark=reason)
    return found._replace(seconds=answer.seconds, status=answer.status, iterations=answer.iterations)


def judge_value(case: Case, value: Any, standard: Standard, truth: Truth | None = None) -> Measurement:
    """Set a value beside the truth. The value None, for no answer, is an error unless the case is invalid.

    `truth` is that of the case, if the caller has proven it already.
    """
    truth = truth_or_refusal(case) if truth is None else truth
    if isinstance(truth, InputError):  # no answer is right, and failing is fair
        return Measurement(case, Verdict.UNJUDGED, value, remark=str(truth))
    if isinstance(truth, NotCertified):
        verdict = Verdict.ERROR if value is None else Verdict.UNJUDGED
        if value is not None and is_impossible(case, value, standard.format):
            verdict = Verdict.WRONG
        return Measurement(case, verdict, value, remark=str(truth))
    found = Measurement(case, Verdict.ERROR, value, str(truth), route=truth.route)
    if value != value and FAMILIES[case.family].is_at_limit(case.parameters):
        return found._replace(verdict=Verdict.DECLINED, remark="NaN, with a parameter at its limit")
    return found if value is None else with_error(found, standard.error(value, truth), standard)


def with_error(measurement: Measurement, error: Error, standard: Standard) -> Measurement:
    """Return the measurement with this error, and the verdict that follows from it."""
    verdict = standard.verdict(measurement.case, measurement.value, error)
    remark = standard.remark(verdict, error)
    if is_discrete_quantile(measurement.case) and error.ulps >= 0.5:
        try:
            is_nearby = is_quantile_nearby(measurement.case, float(measurement.value), standard)
        except NotCertified as refusal:
            return measurement._replace(verdict=Verdict.UNJUDGED, remark=str(refusal))
        if is_nearby:
            verdict, error = Verdict.OK, Error(0.0, 0.0, 0.0)
            remark = "the quantile of a probability within the limit"
        elif standard.format.ulp(measurement.value) <= 1:  # beyond that, ulps are coarser than steps
            verdict = Verdict.INACCURATE if verdict == Verdict.OK else verdict
            remark = f"off by {error.absolute:.6g}" * math.isfinite(error.absolute)
    return measurement._replace(
        verdict=verdict,
        remark=remark,
        absolute_error=error.absolute,
        relative_error=error.relative,
        ulps=error.ulps,
    )


def _reason_for_declining(case: Case, answer: Answer) -> str:
    """Say how a target has shown that it does not take this input. A crash or a hang shows no such thing."""
    if answer.status in (Status.UNDEFINED, Status.SINGULAR):
        return f"the method reports the status {answer.status.name.lower()}"
    if answer.failure.kind == "error" if answer.failure else math.isnan(answer.value):
        sign = answer.failure.reason if answer.failure else "NaN"
        if is_degenerate(case):
            return f"{sign}, at an end of the support or beyond it"
        if FAMILIES[case.family].is_at_limit(case.parameters):
            return f"{sign}, with a parameter at its limit"
    return ""
