"""Putting cases to sandboxed targets and judging their answers. This is what a worker does."""

import threading
from collections.abc import Sequence
from typing import NamedTuple

from tailproof._cases import Case
from tailproof.algorithms import Outcome, Status
from tailproof.suites._execution.failure import Failure
from tailproof.suites._judging.measuring import Measurement, judged, with_declines
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._targets.naming import Target
from tailproof.suites._targets.runner import Sandbox
from tailproof.suites._targets.subjects import Answer

_local = threading.local()


class Result(NamedTuple):
    """Plain data, which survives a trip through JSON."""

    value: float | None
    truth: str
    ulps: float | None
    verdict: str
    remark: str = ""
    seconds: float | None = None

    def cells(self) -> tuple[str, ...]:
        """As in `RESULT_COLUMNS`."""
        value = "" if self.value is None else repr(self.value)
        return value, self.truth, "" if self.ulps is None else ulps_text(self.ulps), self.verdict, self.remark


RESULT_COLUMNS = ("value", "truth", "ulps", "verdict", "remark")


class Bench(NamedTuple):
    targets: Sequence[Target]
    timeout: float
    max_ulps: float
    token: str  # tells one run from the next, as a cluster's workers outlive both
    timed: bool = False

    def sandboxes(self) -> list[Sandbox]:
        """Kept between calls, one set a thread."""
        if getattr(_local, "token", None) != self.token:
            release_sandboxes()
            _local.token = self.token
            _local.sandboxes = [Sandbox(target, self.timeout, self.timed) for target in self.targets]
        return list(_local.sandboxes)


def release_sandboxes() -> None:
    for sandbox in _local.__dict__.pop("sandboxes", ()):
        sandbox.close()
    _local.token = None


def measured(
    sandbox: Sandbox, cases: Sequence[Case], max_ulps: float
) -> list[tuple[Measurement, float | None]]:
    """With the seconds that each call took."""
    return [
        (judge_answer(case, answer, max_ulps), answer.seconds if isinstance(answer, Answer) else None)
        for case, answer in zip(cases, sandbox.answers(cases), strict=True)
    ]


def judge_answer(case: Case, answer: Answer | Failure, max_ulps: float) -> Measurement:
    outcome = outcome_of(answer)
    return with_declines(judged(case, outcome, max_ulps), outcome)


def outcome_of(answer: Answer | Failure) -> Outcome | Failure:
    return answer if isinstance(answer, Failure) else Outcome(answer.value, 0, Status(answer.status))


def result_of(measurement: Measurement, seconds: float | None = None) -> Result:
    _, verdict, outcome, truth, error, reason = measurement
    value, text = None if outcome is None else outcome.value, "" if truth is None else str(truth)
    return Result(value, text, None if error is None else error.ulps, verdict.value, reason, seconds)


def refusal(reason: str) -> Result:
    return Result(None, "", None, Verdict.UNJUDGED.value, reason)


def ulps_text(ulps: float) -> str:
    """Six digits, and 0 for what is only the width of the ball."""
    return "0" if ulps < 1e-9 else f"{ulps:.6g}"
