"""Running one entry on the cases of a cell, and summing up its errors and its time."""

import math
import statistics
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._functions import QUANTILES
from tailproof.algorithms import Status
from tailproof.suites._execution.failure import Failure
from tailproof.suites._judging.verdicts import Standard
from tailproof.suites._ranking.cases import TASKS, Proven
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.runner import Runner
from tailproof.suites._targets.timing import Timing

_OTHER_SIDE = {one: other for pair in TASKS.values() for one, other in (pair, pair[::-1])}
# A target that has hung this often by the end of a slice of time is asked no more in that cell.
_MOST_TIMEOUTS, _SLICE_SECONDS = 3, 10.0


class Attempt(NamedTuple):
    asked: Case  # which is for the other tail, if the target has only that
    by_complement: bool
    answer: Answer
    error: float  # relative, and infinite if there is no finite answer

    @property
    def is_answered(self) -> bool:
        return not self.answer.failure and math.isfinite(self.answer.value)


class Score(NamedTuple):
    cases: int
    answered: float
    median_error: float
    worst_error: float
    microseconds: float
    six_digits: float
    complement: float
    remark: str


def attempt(runner: Runner, cases: Sequence[Proven]) -> dict[int, Attempt]:
    """Return the attempt at each case, by its position. Only repeated hangs leave some cases untried."""
    groups: defaultdict[str, dict[int, Case]] = defaultdict(dict)
    for index, (case, _, _) in enumerate(cases):
        asked = as_offered(case, runner.description.routines)
        groups[asked.function][index] = asked
    found = {}
    for group in groups.values():
        for (index, asked), answer in zip(group.items(), _answers(runner, [*group.values()]), strict=False):
            case, truth, _ = cases[index]
            by_complement = asked.function != case.function
            value = 1 - answer.value if by_complement and case.function not in QUANTILES else answer.value
            found[index] = Attempt(asked, by_complement, answer, Standard().error(value, truth).relative)
    return found


def as_offered(case: Case, routines: Sequence[tuple[str, str]]) -> Case:
    """Turn to the other tail if there is no routine for this one, as a user would: 1 − cdf, or isf(1 − q)."""
    if (case.family, case.function) in routines:
        return case
    x = 1 - float(case.x) if case.function in QUANTILES else case.x
    return case._replace(function=_OTHER_SIDE[case.function], x=x)


def _answers(runner: Runner, cases: Sequence[Case]) -> list[Answer]:
    found: list[Answer] = []
    runner.load((cases[0].family, cases[0].function))
    while len(found) < len(cases) and sum(map(_has_hung, found)) < _MOST_TIMEOUTS:
        more = runner.answer(cases[len(found) :], time.time() + _SLICE_SECONDS)
        found += more or runner.answer([cases[len(found)]])  # a long time limit may use up a whole slice
    return found


def _has_hung(answer: Answer) -> bool:
    return answer.failure is not None and answer.failure.kind == "timeout"


def time_attempts(runner: Runner, attempts: Sequence[Attempt]) -> Timing:
    """Time the calls that returned, NaN included. An exception, a hang or a crash has no telling time."""
    groups: defaultdict[str, list[Attempt]] = defaultdict(list)
    for one in attempts:
        if not one.answer.failure:
            groups[one.asked.function].append(one)
    total, remarks = 0.0, set()
    for group in groups.values():
        first_run = sum(one.answer.seconds or 0 for one in group)
        timing = runner.time([one.asked for one in group], 60 + 10 * first_run)
        if isinstance(timing, Failure):
            return Timing(math.nan, f"not timed: {timing.reason}")
        total += timing.seconds * len(group)
        remarks.add(timing.remark)
    count = sum(map(len, groups.values()))
    return Timing(total / count if count else math.nan, "; ".join(sorted(filter(None, remarks))))


def score(runner: Runner, cases: Sequence[Proven]) -> Score:
    attempts = list(attempt(runner, cases).values())
    errors, timing = sorted(one.error for one in attempts), time_attempts(runner, attempts)
    untried = f"{len(cases) - len(attempts)} more cases not tried, since it kept hanging"
    remarks = (*_failures(attempts), untried * (len(attempts) < len(cases)), timing.remark)
    return Score(
        len(attempts),
        statistics.fmean(one.is_answered for one in attempts),
        errors[len(errors) // 2],
        errors[-1],
        timing.seconds * 1e6,
        statistics.fmean(error <= 1e-6 for error in errors),
        statistics.fmean(one.by_complement for one in attempts),
        "; ".join(filter(None, remarks)),
    )


def _failures(attempts: Sequence[Attempt]) -> Iterator[str]:
    """Count what came in place of an answer, and the answers that the method itself has flagged."""
    counts: Counter[str] = Counter()
    reasons: dict[str, str] = {}
    for one in attempts:
        if failure := one.answer.failure:
            counts[f"{failure.kind} ({reasons.setdefault(failure.kind, failure.reason[:100])})"] += 1
        elif not one.is_answered:
            counts["NaN" if math.isnan(one.answer.value) else "infinite"] += 1
        elif one.answer.status != Status.OK:
            counts[f"flagged {one.answer.status.name.lower().replace('_', ' ')}"] += 1
    return (f"{count} {what}" for what, count in counts.most_common())
