"""The state of one pytest session: the baseline, the results so far, and the files written at the end."""

import math
import os
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from tailproof._errors import InputError
from tailproof._output import atomic_write, is_same_file, make_folder
from tailproof.suites._tracking._baseline import Entry, Run, read_run, write_run
from tailproof.suites._tracking._comparison import Comparison, Slack, compare
from tailproof.suites._tracking._summary import headline, markdown_summary

_MOST_SHOWN = 10


class Tracker:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        given = config.getoption("tailproof_baseline")
        self.path = (
            self._from_start(given) if given else config.rootpath / config.getini("tailproof_baseline")
        )
        self.updating: bool = config.getoption("tailproof_update")
        self._run: Run = {}
        self._slacks: dict[str, Slack] = {}

    @cached_property
    def baseline(self) -> Run:
        return read_run(self.path) if self.path.exists() else {}

    def slack(self, factor: object = None, ulps: object = None) -> Slack:
        """The configured one, but for what is given."""
        config, gate = self._config, self._config.getoption("tailproof_speed_gate")
        return Slack(
            _number("the slack", config.getini("tailproof_slack") if factor is None else factor, 1),
            _number("the slack in ulps", config.getini("tailproof_slack_ulps") if ulps is None else ulps, 0),
            None if gate is None else _number("--tailproof-speed-gate", gate, 1),
        )

    def record(self, name: str, entries: dict[str, Any], slack: Any) -> None:
        """It comes as plain data, since under pytest-xdist it was measured in another process."""
        self._run[name] = {call: Entry(*entry) for call, entry in entries.items()}
        self._slacks[name] = Slack(*slack)

    def finish(self) -> list[str]:
        """Write the files that were asked for, and return the lines for the terminal."""
        comparisons = {
            name: compare(self.baseline.get(name, {}), self._run[name], self._slacks[name])
            for name in sorted(self._run)
        }
        if summary := self._output("summary"):
            # GitHub's summary is shared by all that a step runs.
            shared = is_same_file(summary, os.environ.get("GITHUB_STEP_SUMMARY", ""))
            earlier = summary.read_text("utf-8") if shared else ""
            with atomic_write(summary) as file:
                file.write(
                    earlier + markdown_summary(self.baseline, dict(sorted(self._run.items())), comparisons)
                )
        if saved := self._output("save"):
            write_run(saved, self._run)
        if self.updating:  # the sections of tests that did not run are kept
            write_run(self._with_folder(self.path), {**self.baseline, **self._run})
        return self._lines(comparisons)

    def _lines(self, comparisons: dict[str, Comparison]) -> list[str]:
        better = [f"better: {change}" for found in comparisons.values() for change in found.better]
        cases, path = sum(map(len, self._run.values())), os.path.relpath(self.path)
        ending = (
            f"; updated {path}" if self.updating else "; --tailproof-update records the gains" * bool(better)
        )
        return [*better[:_MOST_SHOWN], f"{cases:,} results against {path}: {headline(comparisons)}{ending}"]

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
