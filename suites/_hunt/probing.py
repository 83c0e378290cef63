"""What a worker does in a hunt: judging a batch of cases, surveying noise, or shrinking one find."""

import math
import time
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import NamedTuple

from tailproof._cases import Case
from tailproof.suites._hunt.noise import Survey, noisiest_cases
from tailproof.suites._hunt.placement import without
from tailproof.suites._hunt.proposals import (
    PLACEMENT,
    case_at,
    in_format,
    inputs_as_doubles,
    is_fraction,
    is_placed,
)
from tailproof.suites._hunt.screening import can_blame, estimated_error, estimates
from tailproof.suites._hunt.symptoms import NEARLY_RIGHT, is_far_out, symptom_of, ulps_of
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.measuring import judge_answers
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Standard, Verdict, is_impossible
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.runner import Runner, Runners

SCREEN = "screen"  # the route of a measurement whose truth is only the estimate of `fast`
_DIGITS = 19  # enough for a hundredth of an ulp
_TIME_BUDGET = 3.0
_MOST_TRIES, _TRIES_FOR_PLACEMENT = 30, 20


class Task(NamedTuple):
    cases: Sequence[Case]
    deadline: float  # a value of `time.time`
    screen: bool = False
    shrink: bool = False
    survey: Survey | None = None  # it supplies the cases


def perform(runners: Runners, standard: Standard, task: Task) -> list[Measurement]:
    """Measure the task's cases, in order, and stop short at its deadline."""
    (runner,) = runners
    prober = _Prober(runner, standard, task)
    found = prober.measure(noisiest_cases(runner, task.survey, task.deadline) if task.survey else task.cases)
    return list(map(prober.shrink if task.shrink else prober.prefer_unplaced, found))


class _Prober(NamedTuple):
    runner: Runner
    standard: Standard
    task: Task

    def measure(self, cases: Sequence[Case]) -> list[Measurement]:
        answers = self.runner.answer(cases, self.task.deadline)
        guesses = estimates(cases[: len(answers)]) if self.task.screen else [math.nan] * len(answers)
        screened = list(map(self._screen, cases, answers, guesses))
        left = [at for at, probe in enumerate(screened) if probe is None]
        open_cases, open_answers = [cases[at] for at in left], [answers[at] for at in left]
        proven = iter(judge_answers(open_cases, open_answers, self.standard, _DIGITS, _TIME_BUDGET))
        return [self._discount(probe or next(proven)) for probe in screened]

    def prefer_unplaced(self, find: Measurement) -> Measurement:
        """Return the find without `loc` and `scale` if it stays about as bad, since they are not to blame."""
        if not (find.verdict.is_fault and is_placed(find.case) and (case := without(find.case, *PLACEMENT))):
            return find
        for plain in self._measure_variant(case):
            if plain.verdict.is_fault and (plain.verdict.rank > 1 or ulps_of(plain) > ulps_of(find) / 16):
                return plain
        return find

    def shrink(self, find: Measurement) -> Measurement:
        """Round each input in turn to as few digits as keep the fault, and by less than a factor of two."""
        best, tries = find, 0
        most = _MOST_TRIES + _TRIES_FOR_PLACEMENT * is_placed(find.case)
        most //= 5 if find.verdict == Verdict.TIMEOUT else 1
        for name in reversed(inputs_as_doubles(find.case)):  # x goes last, as it is the most delicate
            for case in filter(None, _simpler_cases(best.case, name)):
                if tries >= most or time.time() > self.task.deadline:
                    return best
                tries += 1
                if kept := [tried for tried in self._measure_variant(case) if _is_same_fault(tried, find)]:
                    best = kept[0]
                    break
        return best

    def _measure_variant(self, case: Case) -> list[Measurement]:
        """Measure a case that was made from a find, unless the format cannot hold it."""
        rounded = in_format(case, self.standard.format)
        return self.measure([rounded]) if rounded else []

    def _screen(self, case: Case, answer: Answer, estimate: float) -> Measurement | None:
        """Judge an answer by the estimate, or return None if that takes the reference."""
        error = estimated_error(answer.value, estimate, self.standard.format)
        if error is None or is_impossible(case, answer.value, self.standard.format):
            return None
        verdict = Verdict.OK if self.standard.allows(error) else Verdict.INACCURATE
        if verdict.is_fault and not can_blame(case):
            return None
        return Measurement(
            case,
            verdict,
            answer.value,
            repr(estimate),
            absolute_error=error.absolute,
            ulps=error.ulps,
            route=SCREEN,
        )

    def _discount(self, probe: Measurement) -> Measurement:
        """Keep the search, which climbs ulps, from far tails where an absolute limit forgives any number."""
        limit = self.standard.max_absolute
        if not limit or probe.absolute_error is None or probe.ulps is None:
            return probe
        return probe._replace(ulps=min(probe.ulps, DEFAULT_MAX_ULPS * probe.absolute_error / limit))


def _is_same_fault(tried: Measurement, find: Measurement) -> bool:
    is_as_large = find.verdict not in NEARLY_RIGHT or ulps_of(tried) >= ulps_of(find) / 2
    return is_as_large and (symptom_of(tried), is_far_out(tried)) == (symptom_of(find), is_far_out(find))


def _simpler_cases(case: Case, name: str) -> Iterator[Case | None]:
    """Yield the case without this input if it is `loc` or `scale`, and then with it rounded."""
    if name in PLACEMENT:
        yield without(case, name)
    inputs = inputs_as_doubles(case)
    for value in _rounder(inputs[name], is_fraction(case, name)):
        yield case_at(case, {**inputs, name: value})


def _rounder(value: float, is_fraction: bool) -> Iterator[float]:
    """Yield shorter numbers nearby, the shortest first. Next to 1, the digits of 1 − value count."""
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
