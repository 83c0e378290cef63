"""What the fixtures `accuracy` and `speed_ratio` do."""

import contextlib
import math
import os
import sys
import timeit
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import Any

import pytest

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._formatting import call_text, truth_command
from tailproof.algorithms import Algorithm
from tailproof.suites._cases import regimes
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS
from tailproof.suites._cases.sources import open_source
from tailproof.suites._execution.failure import Failure
from tailproof.suites._judging.diagnosis import outcome_text
from tailproof.suites._judging.measuring import Measurement, measure
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Verdict
from tailproof.suites._targets.argument_order import fitting_order, misorder_text
from tailproof.suites._targets.naming import check_arguments, check_routines, target_named
from tailproof.suites._targets.runner import Sandbox
from tailproof.suites._targets.subjects import Answer, Routine, UsersObject, attempt
from tailproof.suites._tracking.baseline import SPEED, Section, entry_of
from tailproof.suites._tracking.collection import owner_of
from tailproof.suites._tracking.comparison import Slack, compare
from tailproof.suites._tracking.tracker import Record, Tracker
from tailproof.suites._trial import judge_answer, measured, result_of

_MOST_SHOWN = 5
_PROBES = 20
_ROUND_SECONDS, _TIMING_SECONDS, _LEAST_ROUNDS = 5e-5, 0.2, 5
_Measure = Callable[[Sequence[Case]], Sequence[Measurement]]


class _Fixture:
    def __init__(self, tracker: Tracker, test: str, records: list[Any]) -> None:
        self._tracker, self._test, self._records = tracker, owner_of(test), records

    def _record(self, section: Section, slack: Slack, *, timing: bool, fit_for_baseline: bool = True) -> str:
        """Add the results to the test's report, and return the name of their section."""
        name = self._tracker.section_name(self._test, timing, {record[0] for record in self._records})
        entries = {call: list(entry) for call, entry in section.items()}
        self._records.append(tuple(Record(name, entries, list(slack), fit_for_baseline)))
        return name

    def _hold(self, name: str, section: Section, slack: Slack, details: Callable[[str], list[str]]) -> None:
        """Fail unless the results are those of the baseline's section, and none of them is worse."""
        if self._tracker.updating:
            return
        stored, path = self._tracker.baseline.get(name, {}), os.path.relpath(self._tracker.path)
        worse, _, added, dropped = compare(stored, section, slack)
        lines = []
        if worse:
            lines.append(f"{len(worse):,} of {len(section):,} results are worse than in {path}:")
            for change in worse[:_MOST_SHOWN]:
                lines += [f"  {change}", *(f"      {line}" for line in details(change.call))]
        if missing := [call for call in dropped if call not in section]:
            lines.append(
                f"{len(missing):,} results of {path} are missing from this run, such as {missing[0]}."
            )
        if unjudged := [call for call in dropped if call in section]:
            lines.append(
                f"{len(unjudged):,} results of {path} can no longer be judged, such as {unjudged[0]}:"
            )
            lines += [f"      {line}" for line in details(unjudged[0])]
        advice = "If that is intended, run" if lines else "Record them with"
        if added:
            path += "" if self._tracker.path.exists() else ", which does not exist"
            lines.append(f"{len(added):,} results are not in {path}, such as {added[0]}.")
        if lines:
            pytest.fail("\n".join([*lines, f"{advice} pytest --tailproof-update."]), pytrace=False)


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
        arguments: str | Sequence[str] = (),
    ) -> Counter[str]:
        """Judge `target`, fail if a case is lost or worse than its baseline, and count the verdicts.

        A function or an object is called in this process. A name, as for `tailproof audit`, runs in a process
        of its own, where a crash or a call that exceeds `timeout` costs one case. `arguments`, such as
        "a,x", is the order in which a plain function takes its arguments.
        """
        families, functions = [family] if family else [], [function] if function else []
        names = [os.fspath(cases)] if isinstance(cases, str | os.PathLike) else list(cases)
        order = arguments.replace(",", " ").split() if isinstance(arguments, str) else list(arguments)
        with _plainly():
            check_routines(families, functions)
            check_arguments(order, families, functions)
            allowed = self._tracker.slack(slack, slack_ulps)
            with _opened(target, families, functions, order, max_ulps, timeout) as (routines, run):
                wanted = {(f, g) for f, g in routines if f == (family or f) and g == (function or g)}
                found = {call_text(m.case): m for m in run(_cases(names, seed, draws, wanted))}
                if family and not isinstance(target, Algorithm):
                    _check_argument_order(found.values(), run, order)
                broken = _broken_routine(found.values(), run)
            if all(m.verdict in (Verdict.UNJUDGED, Verdict.UNSUPPORTED) for m in found.values()):
                raise InputError(f"{', '.join(names)}: no case there could be put to this target and judged")
            section = {call: entry_of(m.verdict, m.error and m.error.ulps) for call, m in found.items()}
            name = self._record(section, allowed, timing=False, fit_for_baseline=broken is None)
            if broken:
                raise InputError(
                    f"{broken.case.family}.{broken.case.function} gave no number on any call, so there is "
                    f"nothing to track; {call_text(broken.case)} gave {outcome_text(result_of(broken))}"
                )
            self._hold(name, section, allowed, lambda call: _details(found[call]))
        return Counter(entry.verdict for entry in section.values())


class SpeedRatio(_Fixture):
    def __init__(self, tracker: Tracker, test: str, records: list[Any], benchmark: Any, wanted: bool) -> None:
        """If a time is `wanted`, it is measured even where pytest-benchmark measures none."""
        super().__init__(tracker, test, records)
        self._benchmark, self._wanted = benchmark, wanted

    def __call__(
        self, function: Callable[..., Any], *arguments: Any, yardstick: Callable[[], object] | None = None
    ) -> Any:
        """Time `function(*arguments)` as a multiple of the yardstick's time, and return its result."""
        yardstick, benchmark = yardstick or _default_yardstick, self._benchmark
        result = function(*arguments)  # it may compile
        before = _least_seconds(yardstick)
        if benchmark is not None:
            result = benchmark(function, *arguments)
        section: Section = {}
        if (benchmarked := benchmark is not None and benchmark.stats is not None) or self._wanted:
            seconds = benchmark.stats.stats.min if benchmarked else _time_call(partial(function, *arguments))
            ratio = seconds / min(before, _least_seconds(yardstick))
            section["time"] = entry_of(SPEED, ratio)
            if benchmarked:
                benchmark.extra_info["yardsticks"] = ratio
        with _plainly():
            slack = self._tracker.slack()
            name = self._record(section, slack, timing=True)
            if self._tracker.gates_speed:
                self._hold(name, section, slack, lambda _: [])
        return result


def _check_argument_order(measurements: Iterable[Measurement], run: _Measure, order: Sequence[str]) -> None:
    verdicts: defaultdict[Routine, Counter[str]] = defaultdict(Counter)
    for measurement in measurements:
        verdicts[measurement.case.family, measurement.case.function][measurement.verdict] += 1
    for routine, counts in verdicts.items():
        if other := fitting_order(lambda case: run([case])[0].outcome, routine, order, counts):
            raise InputError(misorder_text("the target", other, f'arguments="{",".join(other)}"'))


def _broken_routine(measurements: Iterable[Measurement], run: _Measure) -> Measurement | None:
    """Return a failed call of a routine that never gives a number, if the target has such a routine.

    A few hard cases can all fail in a routine that works, so everyday cases are tried before it is blamed.
    """
    by_routine = defaultdict(list)
    for measurement in measurements:
        if measurement.verdict != Verdict.UNSUPPORTED:
            by_routine[measurement.case.family, measurement.case.function].append(measurement)
    for routine, tried in by_routine.items():
        probes = (run([case])[0] for case in islice(regimes.draws("everyday", *routine, 0), _PROBES))
        if not any(map(_gave_number, chain(tried, probes))):
            return tried[0]
    return None


def _gave_number(measurement: Measurement) -> bool:
    return measurement.outcome is not None and math.isfinite(measurement.outcome.value)


def _time_call(call: Callable[[], object]) -> float:
    """Return the least time of a call, in rounds that are long enough for the clock."""
    timer, number = timeit.Timer(call), 1
    while (seconds := timer.timeit(number)) < _ROUND_SECONDS:
        number *= 2
    rounds = max(_LEAST_ROUNDS, int(_TIMING_SECONDS / seconds))
    return min(timer.repeat(rounds, number)) / number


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
    target: object,
    families: Sequence[str],
    functions: Sequence[str],
    order: Sequence[str],
    max_ulps: float,
    timeout: float,
) -> Iterator[tuple[Sequence[Routine], _Measure]]:
    if isinstance(target, Algorithm):
        yield list(target.routines), lambda cases: measure(target, cases, max_ulps=max_ulps)
    elif isinstance(target, str):
        with contextlib.closing(
            Sandbox(target_named(target, families, functions, sys.path, order), timeout)
        ) as box:
            yield list(box.describe().routines), lambda cases: [m for m, _ in measured(box, cases, max_ulps)]
    else:
        subject = UsersObject(target, getattr(target, "__name__", "the target"), families, functions, order)
        yield (
            subject.routines,
            lambda cases: [judge_answer(case, _answer(subject, case), max_ulps) for case in cases],
        )


def _answer(subject: UsersObject, case: Case) -> Answer | Failure:
    answers = attempt(subject, [case])
    return answers if isinstance(answers, Failure) else answers[0]


def _cases(names: Sequence[str], seed: int, draws: int, routines: set[Routine]) -> list[Case]:
    def wanted(family: str, function: str) -> bool:
        return (family, function) in routines

    with open_source(names, seed, draws, wanted, wanted) as source:
        rows = list(source.rows())
    for warning in source.warnings:
        warnings.warn(warning, stacklevel=3)
    for row in rows:
        if row.case is None:
            raise InputError(f"{names[0]}, line {row.line}: {row.problem}")
    return [row.case for row in rows if row.case is not None]


def _details(measurement: Measurement) -> list[str]:
    result = result_of(measurement)
    truth = result.truth or (f"none ({result.remark})" if result.verdict == Verdict.UNJUDGED else "none")
    return [f"value: {outcome_text(result)}", f"truth: {truth}, by {truth_command(measurement.case)}"]
