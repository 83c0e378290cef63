"""The state of one pytest session: the baseline, the results so far, and the files written at the end."""

import itertools
import math
import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pytest

from tailproof._errors import InputError
from tailproof._output import atomic_write, is_same_file, make_folder
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._tracking.baseline import (
    Baseline,
    LabelledSection,
    Score,
    is_timing,
    read_baseline,
    read_for_update,
    write_baseline,
)
from tailproof.suites._tracking.collection import Collection, find_leftovers, owner_of
from tailproof.suites._tracking.comparison import Comparison, Slack, compare
from tailproof.suites._tracking.summary import headline, markdown_summary

_MOST_SHOWN = 10


class SectionReport(NamedTuple):
    """One check's results, as plain data, since under pytest-xdist they come from another process."""

    name: str
    scores: dict[str, Any]  # empty for a time that was not measured
    slack: list[Any]
    fit_for_baseline: bool
    standard: str


class Tracker:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        given = config.getoption("tailproof_baseline")
        self.path = (
            self._from_start(given) if given else config.rootpath / config.getini("tailproof_baseline")
        )
        self.updating: bool = config.getoption("tailproof_update")
        self.gates_speed = config.getoption("tailproof_speed_gate") is not None
        self.lines: list[str] = []  # for the terminal, once the session is finished

    @property
    def baseline(self) -> Baseline:
        return self._stored[0]

    @cached_property
    def _stored(self) -> tuple[Baseline, set[str]]:
        """The baseline's sections, and the names of those that are in a merge conflict."""
        if not self.path.exists():
            return {}, set()
        return read_for_update(self.path) if self.updating else (read_baseline(self.path), set())

    @cached_property
    def _sections(self) -> dict[str, list[str]]:
        """The names of each test's sections, in the order of its checks."""
        names = defaultdict(list)
        for name in sorted(self.baseline, key=lambda name: (len(name), name)):
            names[owner_of(name)].append(name)
        return dict(names)

    def section_name(self, test: str, timing: bool, taken: set[str]) -> str:
        """Name the test's next section. Times are matched apart, since not every run measures them."""
        stored = self._sections.get(test, ())
        alike = (name for name in stored if is_timing(self.baseline[name]) == timing)
        numbered = itertools.chain([test], (f"{test} #{number}" for number in itertools.count(2)))
        unused = (name for name in numbered if name not in stored)
        return next(name for name in itertools.chain(alike, unused) if name not in taken)

    def slack(self, factor: object = None, ulps: object = None) -> Slack:
        """The configured one, but for what is given."""
        config, gate = self._config, self._config.getoption("tailproof_speed_gate")
        return Slack(
            _number("the slack", config.getini("tailproof_slack") if factor is None else factor, 1),
            _number("the slack in ulps", config.getini("tailproof_slack_ulps") if ulps is None else ulps, 0),
            None if gate is None else _number("--tailproof-speed-gate", gate, 1),
        )

    def finish(self, records: Iterable[Any], passed: set[str], collection: Collection | None) -> bool:
        """Write the files that were asked for, and return False if a speed gate had no time to judge."""
        checks = {
            check.name: check for check in sorted((SectionReport(*r) for r in records), key=lambda r: r.name)
        }
        run: Baseline = {
            name: LabelledSection(
                {call: Score(*score) for call, score in check.scores.items()}, check.standard
            )
            for name, check in checks.items()
            if check.scores
        }
        gone, doubtful = find_leftovers(self._sections, collection, self._config)
        # A test that ran to its end has made every check that it still has.
        stale = {name for test in (*gone, *passed) for name in self._sections.get(test, ())} - checks.keys()
        comparisons = {
            **{
                name: compare(self.baseline.get(name, {}), run[name], Slack(*checks[name].slack))
                for name in run
            },
            **{name: compare(self.baseline[name], {}, Slack()) for name in sorted(stale)},
        }
        self._write_outputs(run, comparisons)
        self.lines = list(self._report(run, comparisons))
        if self.updating:
            self._update({name: run[name] for name in run if checks[name].fit_for_baseline}, stale)
        else:
            self._list("no check has this section any more; --tailproof-update removes it", stale)
        self._list("this test was not found; delete its section if it is gone for good", doubtful)
        if self.gates_speed and not any(map(is_timing, run.values())):
            self.lines.append("--tailproof-speed-gate fails: no test measured a time with speed_ratio")
            return False
        return True

    def _write_outputs(self, run: Baseline, comparisons: dict[str, Comparison]) -> None:
        if summary := self._output("summary"):
            # GitHub's summary is shared by all that a step runs.
            shared = is_same_file(summary, os.environ.get("GITHUB_STEP_SUMMARY", ""))
            earlier = summary.read_text("utf-8") if shared else ""
            with atomic_write(summary) as file:
                file.write(earlier + markdown_summary(self.baseline, run, comparisons))
        if saved := self._output("save"):
            write_baseline(saved, run)

    def _update(self, run: Baseline, stale: set[str]) -> None:
        """Replace the sections of `run`, remove the stale ones, and keep those of tests that did not run."""
        path = os.path.relpath(self.path)
        if unresolved := self._stored[1] - run.keys() - stale:
            raise InputError(
                f"{path} is unchanged: [{min(unresolved)}] has a merge conflict, so that test must run too"
            )
        if not run and not stale:
            self.lines.append(f"{path} is unchanged: there is nothing to record")
            return
        kept = {name: section for name, section in self.baseline.items() if name not in stale}
        write_baseline(self._with_folder(self.path), {**kept, **run})
        verdicts = Counter(score.verdict for section in run.values() for score in section.values())
        faults = [
            f"{verdicts[v]:,} {v}" for v in (Verdict.WRONG, Verdict.ERROR, Verdict.TIMEOUT) if verdicts[v]
        ]
        self.lines.append(f"updated {path}" + f", which now accepts {', '.join(faults)}" * bool(faults))
        self._list("removed", stale)

    def _report(self, run: Baseline, comparisons: dict[str, Comparison]) -> Iterator[str]:
        better = [f"better: {change}" for found in comparisons.values() for change in found.better]
        cases, path = sum(map(len, run.values())), os.path.relpath(self.path)
        advice = "; --tailproof-update records the gains" * (bool(better) and not self.updating)
        yield from better[:_MOST_SHOWN]
        yield f"{cases:,} results against {path}: {headline(comparisons)}{advice}"

    def _list(self, remark: str, names: set[str]) -> None:
        self.lines += [f"[{name}]: {remark}" for name in sorted(names)[:_MOST_SHOWN]]
        if len(names) > _MOST_SHOWN:
            self.lines.append(f"and so for {len(names) - _MOST_SHOWN:,} more")

    def _output(self, option: str) -> Path | None:
        if not (given := self._config.getoption(f"tailproof_{option}")):
            return None
        path = self._from_start(given)
        # Where FILE was forgotten, the option has taken the path of a test.
        if path.suffix == ".py" or path.resolve() == self.path.resolve():
            raise InputError(f"--tailproof-{option} will not write {given}: it is a test or the baseline")
        return self._with_folder(path)

    def _from_start(self, path: str) -> Path:
        return self._config.invocation_params.dir / path

    @staticmethod
    def _with_folder(path: Path) -> Path:
        make_folder(path.parent)
        return path


def _number(name: str, given: Any, least: float) -> float:
    try:
        number = float(given)
    except (TypeError, ValueError):
        number = math.nan
    if not least <= number < math.inf:
        raise InputError(f"{name} must be a number of at least {least}, not {given!r}")
    return number
