"""The pytest plugin. Every pytest run loads it, so it imports little until a test asks for a fixture."""

from __future__ import annotations

from collections.abc import Generator
from typing import TYPE_CHECKING, Any

import pytest

from tailproof._errors import InputError
from tailproof.suites._tracking.collection import Collection, owner_of

if TYPE_CHECKING:
    from tailproof.suites._tracking.fixtures import Accuracy, SpeedRatio
    from tailproof.suites._tracking.tracker import Tracker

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
    from tailproof.suites._tracking.fixtures import Accuracy

    return Accuracy(*_context(request))


@pytest.fixture
def speed_ratio(request: pytest.FixtureRequest) -> SpeedRatio:
    """`speed_ratio(f, *arguments)` times f with pytest-benchmark, as a ratio to a yardstick."""
    from tailproof.suites._tracking.fixtures import SpeedRatio

    if not request.config.pluginmanager.hasplugin("benchmark"):
        pytest.fail("tailproof: speed_ratio needs pytest-benchmark, which is not loaded", pytrace=False)
    option = request.config.getoption
    gated = option("tailproof_speed_gate") is not None
    benchmark = None if gated and option("benchmark_skip") else request.getfixturevalue("benchmark")
    # pytest-benchmark also turns itself off under pytest-xdist, where nobody asked it to.
    return SpeedRatio(*_context(request), benchmark, wanted=gated or not option("benchmark_disable"))


def _context(request: pytest.FixtureRequest) -> tuple[Tracker, str, list[Any]]:
    session: Any = request.config.pluginmanager.getplugin(_NAME)
    return session.tracker(), request.node.nodeid, request.node.stash.setdefault(_RECORDS, [])


class _Session:
    """Results travel on the tests' reports, which is how pytest-xdist brings them to the main process."""

    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._records: dict[str, list[Any]] = {}  # by test, of its latest attempt
        self._passed: set[str] = set()
        self._cut_short: set[str] = set()
        self._collection = Collection(set(), set(), set(), set())
        self._tracker: Tracker | None = None
        self._lines: list[str] = []

    def tracker(self) -> Tracker:
        from tailproof.suites._tracking.tracker import Tracker

        self._tracker = self._tracker or Tracker(self._config)
        return self._tracker

    def pytest_itemcollected(self, item: pytest.Item) -> None:
        self._collection.tests.add(item.nodeid)

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        _, files, skipped, failed = self._collection
        (files if report.passed else skipped if report.skipped else failed).add(
            report.nodeid.partition("::")[0]
        )

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: Any) -> None:
        """Take over what a worker of pytest-xdist collected, since the main process collects nothing."""
        for ours, theirs in zip(
            self._collection, getattr(node, "workeroutput", {}).get(_NAME, ()), strict=False
        ):
            ours.update(theirs)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if _RECORDS in item.stash:  # the test is being run again
            item.stash[_RECORDS] = []

    # The older form of a wrapper, since this must load beside any project's own pytest.
    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, Any, None]:
        outcome = yield
        if _RECORDS in item.stash:
            outcome.get_result().tailproof = item.stash[_RECORDS].copy()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if hasattr(report, "tailproof"):
            self._records[report.nodeid] = report.tailproof
        if report.failed or report.skipped:
            self._cut_short.add(report.nodeid)
        elif report.passed and report.when == "call":
            self._passed.add(report.nodeid)

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        option = self._config.getoption
        records = [record for records in self._records.values() for record in records]
        asked = any(option(f"tailproof_{name}") for name in ("update", "summary", "save", "speed_gate"))
        if not (records or asked) or option("collectonly") or option("setuponly", False):
            return
        if hasattr(self._config, "workeroutput"):
            self._config.workeroutput[_NAME] = list(map(list, self._collection))
            return
        # After an interruption, neither the collection nor the last test need be complete.
        complete = session.exitstatus in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED)
        idle = {test for test, made in self._records.items() if not made}  # it may have returned early
        passed = set(map(owner_of, self._passed - self._cut_short - idle)) if complete else set()
        try:
            if not self.tracker().finish(records, passed, self._collection if complete else None):
                session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED
            self._lines = self.tracker().lines
        except InputError as error:
            self._lines, session.exitstatus = [str(error)], session.exitstatus or pytest.ExitCode.USAGE_ERROR

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if self._lines:
            terminalreporter.section("tailproof")
            for line in self._lines:
                terminalreporter.line(line)
