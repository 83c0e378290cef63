"""What a worker does in a hunt: judging a batch of cases, surveying noise, or shrinking one find."""

import math
import time
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._functions import QUANTILES
from tailproof.suites._execution.failure import Failure
from tailproof.suites._hunt.noise import Survey, noisiest_cases
from tailproof.suites._hunt.placement import without
from tailproof.suites._hunt.proposals import (
    PLACEMENT,
    inputs_as_doubles,
    is_fraction,
    is_placed,
    with_inputs,
)
from tailproof.suites._hunt.screening import estimates, ulps_apart
from tailproof.suites._judging.measuring import Measurement, judged
from tailproof.suites._judging.verdicts import Verdict, impossible
from tailproof.suites._targets.subjects import Answer
from tailproof.suites._trial import Bench, outcome_of

_DIGITS = 19  # enough for a hundredth of an ulp
_TIME_BUDGET = 3.0
_FAR_TAIL = 1e-10
_MOST_TRIES, _TRIES_FOR_PLACEMENT = 30, 20

# From the best to the worst.
SYMPTOMS = ("ok", "inaccurate", "hangs", "fails", "few digits", "no correct digit", "impossible value", "NaN")


class Probe(NamedTuple):
    case: Case
    symptom: str  # empty if the case could not be judged
    ulps: float
    far_out: bool
    judge: str  # "screen", or the reference's route; what the case cost follows from it


class Task(NamedTuple):
    cases: Sequence[Case]
    deadline: float  # a value of `time.time`
    screen: bool = False
    shrink: bool = False
    survey: Survey | None = None  # it supplies the cases


def perform(bench: Bench, task: Task) -> list[Probe]:
    """It stops short at the deadline."""
    (sandbox,) = bench.sandboxes()
    cases = noisiest_cases(sandbox, task.survey, task.deadline) if task.survey else task.cases
    found = _probes(bench, cases, task.deadline, task.screen)
    if task.shrink:
        return [_shrunk(bench, probe, task.deadline) for probe in found]
    return [_prefer_unplaced(bench, probe, task) for probe in found]


def _prefer_unplaced(bench: Bench, find: Probe, task: Task) -> Probe:
    """Return the find without `loc` and `scale` if it stays about as bad, since they are not to blame."""
    if find.symptom in ("", "ok") or not is_placed(find.case) or not (case := without(find.case, *PLACEMENT)):
        return find
    for plain in _probes(bench, [case], task.deadline, task.screen):
        if plain.symptom in SYMPTOMS[2:] or (plain.symptom == "inaccurate" and plain.ulps > find.ulps / 16):
            return plain
    return find


def _probes(bench: Bench, cases: Sequence[Case], deadline: float, screen: bool = False) -> list[Probe]:
    (sandbox,) = bench.sandboxes()
    answers = sandbox.answers(cases, deadline)
    guesses = estimates(cases[: len(answers)]) if screen else [math.nan] * len(answers)
    return [_probe(bench, *facts) for facts in zip(cases, answers, guesses, strict=False)]


def _probe(bench: Bench, case: Case, answer: Answer | Failure, estimate: float) -> Probe:
    value = answer.value if isinstance(answer, Answer) else math.nan
    if (ulps := ulps_apart(value, estimate)) is not None and not impossible(case, value):
        return Probe(case, SYMPTOMS[ulps > bench.max_ulps], ulps, _is_far_out(case, estimate), "screen")
    measurement = judged(case, outcome_of(answer), bench.max_ulps, _DIGITS, _TIME_BUDGET)
    truth, error = measurement.truth, measurement.error
    far_out = _is_far_out(case, 0.0 if truth is None else float(truth.ball.mid()))
    return Probe(
        case, _symptom(measurement), error.ulps if error else math.inf, far_out, truth.route if truth else ""
    )


def _is_far_out(case: Case, value: float) -> bool:
    size = float(case.x) if case.function in QUANTILES else value
    return size < math.log(_FAR_TAIL) if "log" in case.function else size < _FAR_TAIL


def _symptom(measurement: Measurement) -> str:
    case, verdict, outcome, _, error, _ = measurement
    if verdict != Verdict.WRONG or outcome is None:
        names = {
            Verdict.OK: "ok",
            Verdict.INACCURATE: "inaccurate",
            Verdict.TIMEOUT: "hangs",
            Verdict.ERROR: "fails",
        }
        return names.get(verdict, "")
    if error is None or impossible(case, outcome.value):
        return "NaN" if math.isnan(outcome.value) else "impossible value"
    return "few digits" if error.relative < 0.1 else "no correct digit"


def _shrunk(bench: Bench, find: Probe, deadline: float) -> Probe:
    """Round each input in turn to as few digits as keep the fault. It moves by less than a factor of two."""
    best, tries = find, 0
    most = _MOST_TRIES + _TRIES_FOR_PLACEMENT * is_placed(find.case)
    most //= 5 if find.symptom == "hangs" else 1
    for name in reversed(inputs_as_doubles(find.case)):  # x goes last, as it is the most delicate
        for case in _simpler_cases(best.case, name):
            if tries >= most or time.time() > deadline:
                return best
            if case:
                tries += 1
                tried = next(iter(_probes(bench, [case], deadline)), None)
                as_large = find.symptom not in ("ok", "inaccurate") or (tried and tried.ulps >= find.ulps / 2)
                if tried and (tried.symptom, tried.far_out) == (find.symptom, find.far_out) and as_large:
                    best = tried
                    break
    return best


def _simpler_cases(case: Case, name: str) -> Iterator[Case | None]:
    """Yield the case without this input if it is `loc` or `scale`, and then with it rounded."""
    if name in PLACEMENT:
        yield without(case, name)
    inputs = inputs_as_doubles(case)
    for value in _rounder(inputs[name], is_fraction(case, name)):
        yield with_inputs(case, {**inputs, name: value})


def _rounder(value: float, is_fraction: bool) -> Iterator[float]:
    """Shorter numbers nearby, the shortest first. Next to 1, the digits that count are those of 1 − value."""
    origin = 1 if is_fraction and value > 0.9 else 0
    offset, seen = Decimal(repr(value)) - origin, {value}
    for digits in (1, 2, 3, 4, 6, 9, 12):
        for rounding in (ROUND_HALF_EVEN, ROUND_FLOOR, ROUND_CEILING)[: 3 if digits < 3 else 1]:
            rounded = float(origin + Context(prec=digits, rounding=rounding).create_decimal(offset))
            if rounded == value:
                return
            if rounded not in seen and math.isfinite(rounded):
                seen.add(rounded)
                yield rounded
