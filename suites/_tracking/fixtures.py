"""What the fixtures `accuracy` and `speed_ratio` do."""

import contextlib
import math
import os
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any

import pytest

from tailproof._cases import Case
from tailproof._checks import positive_seconds
from tailproof._errors import InputError
from tailproof._floats import FloatFormat
from tailproof._formatting import call_text, truth_command
from tailproof.suites._cases import regimes
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS, Drawing
from tailproof.suites._cases.frames import Table, is_frame
from tailproof.suites._cases.sources import open_source, split_sources
from tailproof.suites._execution.timer import time_call
from tailproof.suites._judging.argument_order import check_argument_order
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.measuring import run_and_judge, warn_of_doubles
from tailproof.suites._judging.rounding import fit_to_format
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Verdict, standard_of
from tailproof.suites._keywords import as_keywords
from tailproof.suites._targets.naming import Names, select
from tailproof.suites._targets.runner import Runner, open_runner
from tailproof.suites._tracking.baseline import SPEED, LabelledSection, Section, label_of, score_of
from tailproof.suites._tracking.collection import owner_of
from tailproof.suites._tracking.comparison import Slack, change_of_standard, compare
from tailproof.suites._tracking.tracker import SectionReport, Tracker

_MOST_SHOWN = 5
_PROBES = 20


class _Fixture:
    def __init__(self, tracker: Tracker, test: str, records: list[Any]) -> None:
        self._tracker, self._test, self._records = tracker, owner_of(test), records

    def _record(self, section: Section, slack: Slack, *, timing: bool, fit_for_baseline: bool = True) -> str:
        """Add the results to the test's report, and return the name of their section."""
        name = self._tracker.section_name(self._test, timing, {record[0] for record in self._records})
        scores = {call: list(score) for call, score in section.items()}
        self._records.append(
            tuple(SectionReport(name, scores, list(slack), fit_for_baseline, label_of(section)))
        )
        return name

    def _hold(
        self,
        name: str,
        section: Section,
        slack: Slack,
        details: Callable[[str], list[str]],
        may_be_new: Container[str] = (),
    ) -> None:
        """Fail unless the results are those of the baseline's section, and none of them is worse."""
        if self._tracker.updating:
            return
        stored, path = self._tracker.baseline.get(name, {}), os.path.relpath(self._tracker.path)
        if other := change_of_standard(stored, section):
            advice = "If that is intended, run pytest --tailproof-update."
            pytest.fail(f"{path} was recorded under another standard: {other}.\n{advice}", pytrace=False)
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
        if added := [call for call in added if call not in may_be_new]:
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
        cases: Names | Table = ("everyday", "tails", "large"),
        draws: int = DEFAULT_DRAWS,
        seed: int = 0,
        max_ulps: float = DEFAULT_MAX_ULPS,
        float32: bool = False,
        max_relative: float | None = None,
        max_absolute: float | None = None,
        slack: float | None = None,
        slack_ulps: float | None = None,
        timeout: float = 10.0,
        arguments: Names = None,
    ) -> Counter[str]:
        """Judge `target`, fail if a case is lost or worse than its baseline, and count the verdicts.

        A function or an object is called in this process. A name, as for `tailproof audit`, runs in a process
        of its own, where a crash costs one case. So does a call that exceeds `timeout`. `arguments`, such as
        "a,x", is the order in which a plain function takes its arguments. `float32` and the limits are as for
        `suites.audit`.
        """
        with _plainly():
            standard = standard_of(max_ulps, float32, max_relative, max_absolute)
            selection = select(family, function, arguments)._replace(float32=float32)
            allowed, seconds = self._tracker.slack(slack, slack_ulps), positive_seconds(timeout, "timeout")
            with contextlib.closing(
                open_runner(target, selection, seconds, isolate=False, timed=False)
            ) as runner:
                chosen = _choose_cases(runner, cases, Drawing(seed, draws).checked(), standard.format)
                found = {call_text(m.case): m for m in run_and_judge(runner, chosen, standard)}
                warn_of_doubles(runner.target.name, found.values(), standard.format)
                broken = _broken_routine(runner, found.values())
            if all(m.verdict in (Verdict.UNJUDGED, Verdict.UNSUPPORTED) for m in found.values()):
                named = "the frame" if is_frame(cases) else ", ".join(split_sources(cases))
                raise InputError(f"{named}: no case there could be put to this target and judged")
            scores = {call: score_of(m.verdict, m.ulps) for call, m in found.items()}
            section = LabelledSection(scores, standard.label)
            name = self._record(section, allowed, timing=False, fit_for_baseline=broken is None)
            if broken:
                raise InputError(
                    f"{broken.case.family}.{broken.case.function} gave no number on any call, so there is "
                    f"nothing to track; {call_text(broken.case)} gave {broken.outcome}"
                )
            # A registered algorithm may gain routines with a release, which is no change of the user's.
            stored = self._tracker.baseline.get(name, {})
            gained = _calls_of_new_routines(stored, section) if runner.target.is_registered else set()
            self._hold(name, section, allowed, lambda call: _details(found[call]), gained)
        return Counter(score.verdict for score in section.values())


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
        before = _time_yardstick(yardstick)
        if benchmark is not None:
            result = benchmark(function, *arguments)
        section: Section = {}
        if (benchmarked := benchmark is not None and benchmark.stats is not None) or self._wanted:
            timed = partial(
                time_call, partial(function, *arguments), budget=0.2, rounds=5, round_seconds=5e-5
            )
            seconds = benchmark.stats.stats.min if benchmarked else timed()[0]
            ratio = seconds / min(before, _time_yardstick(yardstick))
            section["time"] = score_of(SPEED, ratio)
            if benchmarked:
                benchmark.extra_info["yardsticks"] = ratio
        with _plainly():
            slack = self._tracker.slack()
            name = self._record(section, slack, timing=True)
            if self._tracker.gates_speed:
                self._hold(name, section, slack, lambda _: [])
        return result


def _choose_cases(runner: Runner, cases: object, drawing: Drawing, format: FloatFormat) -> list[Case]:
    """Return those of the cases that the target offers to compute, and that the format can hold."""
    offered = set(runner.description.routines)
    with open_source(cases, drawing, runner.target.selection, lambda *routine: routine in offered) as source:
        rows = list(fit_to_format(source, format).rows())
    for warning in source.warnings:
        warnings.warn(warning, stacklevel=3)
    for row in rows:
        if row.case is None:
            raise InputError(f"{source.description}, line {row.line}: {row.problem}")
    return [row.case for row in rows if row.case and row.case[:2] in offered]


def _calls_of_new_routines(stored: Section, section: Section) -> set[str]:
    """Return the calls of the routines that a stored section lacks, or none if nothing is stored."""
    known = {call.partition("(")[0] for call in stored}
    return {call for call in section if known and call.partition("(")[0] not in known}


def _broken_routine(runner: Runner, measurements: Iterable[Measurement]) -> Measurement | None:
    """Return a failed call of a routine that never gives a number, if the target has such a routine.

    A few hard cases can all fail in a routine that works, so everyday cases are tried before it is blamed.
    """
    by_routine = defaultdict(list)
    for measurement in measurements:
        if measurement.verdict != Verdict.UNSUPPORTED:
            by_routine[measurement.case.family, measurement.case.function].append(measurement)
    for routine, tried in by_routine.items():
        check_argument_order(runner, routine, Counter(measurement.verdict for measurement in tried))
        probes = (
            runner.answer([case])[0] for case in islice(regimes.draws("everyday", *routine, 0), _PROBES)
        )
        values = chain((measurement.value for measurement in tried), (answer.value for answer in probes))
        if not any(value is not None and math.isfinite(value) for value in values):
            return tried[0]
    return None


def _default_yardstick() -> float:
    """Stored ratios depend on this, so it can never change."""
    return math.fsum(map(math.lgamma, range(1, 10_001)))


def _time_yardstick(yardstick: Callable[[], object]) -> float:
    return time_call(yardstick, budget=0, rounds=15)[0]


@contextlib.contextmanager
def _plainly() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise pytest.fail.Exception(f"tailproof: {as_keywords(str(error))}", pytrace=False) from None


def _details(found: Measurement) -> list[str]:
    truth = found.truth or (f"none ({found.remark})" if found.verdict == Verdict.UNJUDGED else "none")
    return [f"value: {found.outcome}", f"truth: {truth}, by {truth_command(found.case)}"]
