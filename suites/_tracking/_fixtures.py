"""What the fixtures `accuracy` and `speed_ratio` do."""

import contextlib
import math
import os
import sys
import timeit
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import pytest

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof.algorithms._algorithm import Algorithm
from tailproof.algorithms._arithmetic import Outcome
from tailproof.suites._case_sets import DEFAULT_DRAWS
from tailproof.suites._failure import Failure
from tailproof.suites._faults import outcome_text
from tailproof.suites._judging import DEFAULT_MAX_ULPS, Verdict
from tailproof.suites._measuring import Measurement, judged, measure
from tailproof.suites._sandbox import Sandbox
from tailproof.suites._sources import open_source
from tailproof.suites._spelling import call_text, truth_command
from tailproof.suites._subjects import Routine, UsersObject, attempt
from tailproof.suites._targets import check_routines, target_named
from tailproof.suites._tracking._baseline import SPEED, Section, entry_of
from tailproof.suites._tracking._comparison import Slack, compare
from tailproof.suites._tracking._tracker import Tracker
from tailproof.suites._trial import measured, outcome_of, result_of

_MOST_SHOWN = 5
_Measure = Callable[[Sequence[Case]], Sequence[Measurement]]


class _Fixture:
    def __init__(self, tracker: Tracker, test: str, records: list[Any]) -> None:
        self._tracker, self._test, self._records = tracker, " ".join(test.split()), records

    def _hold(
        self, section: Section, slack: Slack, details: Callable[[str], list[str]], optional: bool = False
    ) -> None:
        """Record the results. Fail if they are worse than the baseline or, unless `optional`, not in it."""
        name = self._test + f" #{len(self._records) + 1}" * bool(self._records)
        self._records.append((name, {call: list(entry) for call, entry in section.items()}, list(slack)))
        worse, _, added, _ = compare(self._tracker.baseline.get(name, {}), section, slack)
        path = os.path.relpath(self._tracker.path)
        if self._tracker.updating:
            return
        if worse:
            lines = [f"{len(worse):,} of {len(section):,} results are worse than in {path}:"]
            for change in worse[:_MOST_SHOWN]:
                lines += [f"  {change}", *(f"      {line}" for line in details(change.call))]
            pytest.fail(
                "\n".join([*lines, "If that is intended, run pytest --tailproof-update."]), pytrace=False
            )
        if added and not optional:
            path += "" if self._tracker.path.exists() else ", which does not exist"
            advice = "Record them with pytest --tailproof-update."
            pytest.fail(
                f"{len(added):,} results are not in {path}, such as {added[0]}. {advice}", pytrace=False
            )


class Accuracy(_Fixture):
    def check(
        self,
        target: object,
        family: str | None = None,
        function: str | None = None,
        *,
        cases: str | os.PathLike[str] | Sequence[str] = ("everyday", "tails", "large"),
        draws: int = DEFAULT_DRAWS,
        seed: int = 0,
        max_ulps: float = DEFAULT_MAX_ULPS,
        slack: float | None = None,
        slack_ulps: float | None = None,
        timeout: float = 10.0,
    ) -> Counter[str]:
        """Judge `target`, and fail if any case is worse than its baseline. Returns the count of each verdict.

        A function or an object is called in this process. A name, as for `tailproof audit`, runs in a process
        of its own, where a crash or a call that exceeds `timeout` costs one case.
        """
        families, functions = [family] if family else [], [function] if function else []
        names = [os.fspath(cases)] if isinstance(cases, str | os.PathLike) else list(cases)
        with _plainly():
            check_routines(families, functions)
            allowed = self._tracker.slack(slack, slack_ulps)
            with _opened(target, families, functions, max_ulps, timeout) as (routines, run):
                wanted = {(f, g) for f, g in routines if f == (family or f) and g == (function or g)}
                found = {call_text(m.case): m for m in run(_cases(names, seed, draws, wanted))}
            if all(m.verdict in (Verdict.UNJUDGED, Verdict.UNSUPPORTED) for m in found.values()):
                raise InputError(f"{', '.join(names)}: no case there could be put to this target and judged")
            section = {call: entry_of(m.verdict, m.error and m.error.ulps) for call, m in found.items()}
            self._hold(section, allowed, lambda call: _details(found[call]))
        return Counter(entry.verdict for entry in section.values())


class SpeedRatio(_Fixture):
    def __init__(self, tracker: Tracker, test: str, records: list[Any], benchmark: Any) -> None:
        super().__init__(tracker, test, records)
        self._benchmark = benchmark

    def __call__(
        self, function: Callable[..., Any], *arguments: Any, yardstick: Callable[[], object] | None = None
    ) -> Any:
        """Time `function(*arguments)` as a multiple of the yardstick's time, and return its result."""
        yardstick = yardstick or _default_yardstick
        function(*arguments)  # it may compile
        before = _least_seconds(yardstick)
        result = self._benchmark(function, *arguments)
        if self._benchmark.stats is not None:  # benchmarks can be disabled
            ratio = self._benchmark.stats.stats.min / min(before, _least_seconds(yardstick))
            self._benchmark.extra_info["yardsticks"] = ratio
            with _plainly():
                slack = self._tracker.slack()
                self._hold(
                    {"time": entry_of(SPEED, ratio)}, slack, lambda _: [], optional=slack.speed is None
                )
        return result


def _default_yardstick() -> float:
    """Stored ratios depend on this, so it can never change."""
    return math.fsum(map(math.lgamma, range(1, 10_001)))


def _least_seconds(function: Callable[[], object]) -> float:
    return min(timeit.repeat(function, number=1, repeat=15))


@contextlib.contextmanager
def _plainly() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise pytest.fail.Exception(f"tailproof: {error}", pytrace=False) from None


@contextlib.contextmanager
def _opened(
    target: object, families: Sequence[str], functions: Sequence[str], max_ulps: float, timeout: float
) -> Iterator[tuple[Sequence[Routine], _Measure]]:
    if isinstance(target, Algorithm):
        yield list(target.routines), lambda cases: measure(target, cases, max_ulps=max_ulps)
    elif isinstance(target, str):
        with contextlib.closing(Sandbox(target_named(target, families, functions, sys.path), timeout)) as box:
            yield list(box.describe().routines), lambda cases: [m for m, _ in measured(box, cases, max_ulps)]
    else:
        subject = UsersObject(target, getattr(target, "__name__", "the target"), families, functions)
        yield (
            subject.routines,
            lambda cases: [judged(case, _outcome(subject, case), max_ulps) for case in cases],
        )


def _outcome(subject: UsersObject, case: Case) -> Outcome | Failure:
    answers = attempt(subject, [case])
    return outcome_of(answers if isinstance(answers, Failure) else answers[0])


def _cases(names: Sequence[str], seed: int, draws: int, routines: set[Routine]) -> list[Case]:
    def wanted(family: str, function: str) -> bool:
        return (family, function) in routines

    with open_source(names, seed, draws, wanted, wanted) as source:
        rows = list(source.rows())
    for row in rows:
        if row.case is None:
            raise InputError(f"{names[0]}, line {row.line}: {row.problem}")
    return [row.case for row in rows if row.case is not None]


def _details(measurement: Measurement) -> list[str]:
    result = result_of(measurement)
    return [f"value: {outcome_text(result)}", f"truth: {result.truth}, by {truth_command(measurement.case)}"]
