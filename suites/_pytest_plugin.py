"""The pytest plugin. Every pytest run loads it, so it imports little until a test asks for a fixture."""

from __future__ import annotations

from collections.abc import Generator
from typing import TYPE_CHECKING, Any

import pytest

from tailproof._errors import InputError

if TYPE_CHECKING:
    from tailproof.suites._tracking._fixtures import Accuracy, SpeedRatio
    from tailproof.suites._tracking._tracker import Tracker

_RECORDS = pytest.StashKey[list[Any]]()
_NAME = "tailproof-session"


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("tailproof", "accuracy against a baseline")
    group.addoption(
        "--tailproof-update", action="store_true", help="record this run's results as the baseline"
    )
    group.addoption(
        "--tailproof-baseline", metavar="FILE", help="use this baseline and not the configured one"
    )
    group.addoption("--tailproof-summary", metavar="FILE", help="write a summary in Markdown")
    group.addoption("--tailproof-save", metavar="FILE", help="save this run, for `tailproof compare`")
    group.addoption(
        "--tailproof-speed-gate", metavar="FACTOR", help="fail a time that grew by more than this"
    )
    parser.addini(
        "tailproof_baseline", "the baseline, from the root folder", default="tailproof-baseline.txt"
    )
    parser.addini("tailproof_slack", "the factor by which an error may grow", default="2")
    parser.addini("tailproof_slack_ulps", "the ulps by which it may grow on top of that", default="2")


def pytest_configure(config: pytest.Config) -> None:
    config.pluginmanager.register(_Session(config), _NAME)


@pytest.fixture
def accuracy(request: pytest.FixtureRequest) -> Accuracy:
    """`accuracy.check(f, "nct", "cdf")` judges f against proven values, and holds it to its baseline."""
    from tailproof.suites._tracking._fixtures import Accuracy

    return Accuracy(*_context(request))


@pytest.fixture
def speed_ratio(request: pytest.FixtureRequest) -> SpeedRatio:
    """`speed_ratio(f, *arguments)` times f with pytest-benchmark, as a ratio to a yardstick."""
    from tailproof.suites._tracking._fixtures import SpeedRatio

    if not request.config.pluginmanager.hasplugin("benchmark"):
        pytest.fail("tailproof: speed_ratio needs pytest-benchmark, which is not loaded", pytrace=False)
    return SpeedRatio(*_context(request), request.getfixturevalue("benchmark"))


def _context(request: pytest.FixtureRequest) -> tuple[Tracker, str, list[Any]]:
    session: Any = request.config.pluginmanager.getplugin(_NAME)
    return session.tracker(), request.node.nodeid, request.node.stash.setdefault(_RECORDS, [])


class _Session:
    """Results travel on the tests' reports, which is how pytest-xdist brings them to the main process."""

    def __init__(self, config: pytest.Config) -> None:
        self._config, self._recorded = config, False
        self._tracker: Tracker | None = None
        self._lines: list[str] = []

    def tracker(self) -> Tracker:
        from tailproof.suites._tracking._tracker import Tracker

        self._tracker = self._tracker or Tracker(self._config)
        return self._tracker

    # The older form of a wrapper, since this must load beside any project's own pytest.
    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, Any, None]:
        outcome = yield
        if call.when == "call" and _RECORDS in item.stash:
            outcome.get_result().tailproof = item.stash[_RECORDS]

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        for record in getattr(report, "tailproof", ()):
            self.tracker().record(*record)
            self._recorded = True

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self._recorded and not hasattr(self._config, "workerinput"):
            try:
                self._lines = self.tracker().finish()
            except InputError as error:
                self._lines, session.exitstatus = (
                    [str(error)],
                    session.exitstatus or pytest.ExitCode.USAGE_ERROR,
                )

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if self._lines:
            terminalreporter.section("tailproof")
            for line in self._lines:
                terminalreporter.line(line)
