"""One bad result, with all that a bug report needs."""

import math
from typing import NamedTuple

from tailproof import __version__
from tailproof._cases import Case
from tailproof._formatting import size_text, truth_command
from tailproof.suites._judging.sensitivity import condition_number
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Verdict
from tailproof.suites._targets.runner import Sandbox
from tailproof.suites._trial import Result


class Fault(NamedTuple):
    case: Case
    result: Result
    condition: float | None
    snippet: str  # a comment starts with # in Python and in R alike

    @property
    def summary(self) -> str:
        condition = f"condition {size_text(self.condition)}" * (self.condition is not None)
        parts = (
            outcome_text(self.result),
            *((condition, self.diagnosis) if self.result.value is not None else ()),
        )
        return "; ".join(filter(None, parts))

    @property
    def diagnosis(self) -> str:
        """A stable method errs by a few times the condition number, as if the inputs had been rounded."""
        ulps, condition = self.result.ulps, self.condition
        if ulps is None or self.result.verdict == Verdict.OK:
            return self.result.remark
        if condition is not None and math.isfinite(ulps) and ulps <= DEFAULT_MAX_ULPS * condition:
            return "ill-conditioned: rounding the inputs would do about as much"
        return "the algorithm’s own error"


def fault_of(sandbox: Sandbox, case: Case, result: Result) -> Fault:
    condition = condition_number(case)
    comments = [f"{sandbox.describe().version}: {outcome_text(result)}"]
    if result.truth:
        comments.append(f"true value: {result.truth}")
    if condition is not None:
        comments.append(f"condition number: {size_text(condition)}")
    if result.truth:
        comments.append(f"proven by tailproof {__version__}: {truth_command(case)}")
    return Fault(case, result, condition, "\n# ".join((sandbox.snippet(case), *comments)))


def outcome_text(result: Result) -> str:
    if result.value is None:
        return result.remark
    return repr(result.value) + (
        f", off by {size_text(result.ulps)} ulps" if math.isfinite(result.ulps or math.inf) else ""
    )
