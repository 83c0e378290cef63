"""What a worker does in a hunt: judging a batch of cases, or shrinking one find."""

import math
import time
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._families import QUANTILES
from tailproof.suites._hunt._proposals import inputs_as_doubles, is_fraction, with_inputs
from tailproof.suites._judging import Verdict, impossible
from tailproof.suites._measuring import Measurement
from tailproof.suites._trial import Bench, measured

_DIGITS = 19  # enough for a hundredth of an ulp
_TIME_BUDGET = 3.0
_FAR_TAIL = 1e-10
_MOST_TRIES = 30

# From the best to the worst.
SYMPTOMS = ("ok", "inaccurate", "hangs", "fails", "few digits", "no correct digit", "impossible value", "NaN")


class Probe(NamedTuple):
    case: Case
    symptom: str  # empty if the case could not be judged
    ulps: float
    far_out: bool
    by_integral: bool  # which makes its true value some ten times dearer


class Task(NamedTuple):
    cases: Sequence[Case]
    deadline: float  # a value of `time.time`
    shrink: bool = False


def perform(bench: Bench, task: Task) -> list[Probe]:
    """It stops short at the deadline."""
    found = _probes(bench, task.cases, task.deadline)
    return [_shrunk(bench, probe, task.deadline) for probe in found] if task.shrink else found


def _probes(bench: Bench, cases: Sequence[Case], deadline: float) -> list[Probe]:
    (sandbox,) = bench.sandboxes()
    found = measured(
        sandbox, cases, bench.max_ulps, digits=_DIGITS, time_budget=_TIME_BUDGET, deadline=deadline
    )
    return [_probe(measurement) for measurement, _ in found]


def _probe(measurement: Measurement) -> Probe:
    case, _, _, truth, error, _ = measurement
    size = float(case.x) if case.function in QUANTILES else 0.0 if truth is None else float(truth.ball.mid())
    far_out = size < math.log(_FAR_TAIL) if "log" in case.function else size < _FAR_TAIL
    by_integral = truth is None or truth.route != "series"
    return Probe(case, _symptom(measurement), error.ulps if error else math.inf, far_out, by_integral)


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
    most = _MOST_TRIES // 5 if find.symptom == "hangs" else _MOST_TRIES
    for name in reversed(inputs_as_doubles(find.case)):  # x goes last, as it is the most delicate
        inputs = inputs_as_doubles(best.case)
        for value in _rounder(inputs[name], is_fraction(find.case, name)):
            if tries >= most or time.time() > deadline:
                return best
            if case := with_inputs(find.case, {**inputs, name: value}):
                tries += 1
                tried = next(iter(_probes(bench, [case], deadline)), None)
                as_large = find.symptom not in ("ok", "inaccurate") or (tried and tried.ulps >= find.ulps / 2)
                if tried and (tried.symptom, tried.far_out) == (find.symptom, find.far_out) and as_large:
                    best = tried
                    break
    return best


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
