"""One answer with its verdict: the record that every table, page and baseline is made from."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from tailproof._cases import Case
from tailproof._formatting import size_text
from tailproof.algorithms import Status
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Standard, Verdict

RESULT_COLUMNS = ("value", "truth", "ulps", "verdict", "remark")


class Measurement(NamedTuple):
    """A target's answer to one case, set beside the proven value. What is not known is None or empty."""

    case: Case
    verdict: Verdict
    value: Any = None
    """What the target returned: a float, or an mpf from a run in mpmath."""
    truth: str = ""
    """The proven digits."""
    remark: str = ""
    absolute_error: float | None = None
    relative_error: float | None = None
    ulps: float | None = None
    """The error in units of the spacing of the judged format at the true value. It is infinite for NaN."""
    seconds: float | None = None
    status: Status = Status.OK
    iterations: int = 0
    route: str = ""
    """How the true value was found."""
    condition: float | None = None
    """The condition number. Like the snippet, it is found only for the worst inputs."""
    snippet: str = ""
    """Code for a bug report, which makes the call and gives the true value in a comment."""

    @property
    def outcome(self) -> str:
        """The value and its error in words, or the reason why there is no value."""
        if self.value is None:
            return self.remark
        has_size = self.ulps and math.isfinite(self.ulps)
        return str(self.value) + (f", off by {size_text(self.ulps)} ulps" if has_size else "")

    @property
    def diagnosis(self) -> str:
        """Whose the error is. A stable method errs by a few times the condition number."""
        ulps, condition = self.ulps, self.condition
        if ulps is None or self.verdict == Verdict.OK:
            return self.remark
        if condition is not None and math.isfinite(ulps) and ulps <= DEFAULT_MAX_ULPS * condition:
            return "ill-conditioned: rounding the inputs would do about as much"
        return "the algorithm’s own error"

    @property
    def summary(self) -> str:
        """The outcome, the condition number and the diagnosis, in one line."""
        condition = f"condition {size_text(self.condition)}" * (self.condition is not None)
        details = (condition, self.diagnosis) if self.value is not None else ()
        return "; ".join(filter(None, (self.outcome, *details)))


def severity(measurement: Measurement) -> tuple[int, bool, float]:
    """Return a key by which the worst sorts last. A fault at an end of the support matters less."""
    is_inside = measurement.truth not in ("0", "1", "inf", "-inf")
    return measurement.verdict.rank, is_inside, measurement.ulps or 0.0


def unjudged(case: Case | None, reason: str) -> Measurement:
    """A row that could not be read has no case, so it gets an empty one."""
    return Measurement(case or Case("", "", math.nan, {}), Verdict.UNJUDGED, remark=reason)


def result_cells(measurement: Measurement) -> tuple[str, ...]:
    """Return the cells of `RESULT_COLUMNS`. An error that is only the width of the ball is shown as 0."""
    value, ulps = measurement.value, measurement.ulps
    error = "" if ulps is None else "0" if ulps < 1e-9 else f"{ulps:.6g}"
    return (
        "" if value is None else repr(value),
        measurement.truth,
        error,
        measurement.verdict.value,
        measurement.remark,
    )


def standard_column(standard: Standard, columns: Sequence[str] = ()) -> dict[str, str]:
    """Return the column that names an unusual standard, or replaces that of earlier output, with its cell."""
    return {"standard": str(standard)} if standard.label or {"standard", "verdict"} <= {*columns} else {}


def condition_cell(measurement: Measurement) -> str:
    return "" if measurement.condition is None else f"{measurement.condition:.3g}"


def restore(fields: Sequence[Any]) -> Measurement:
    """Rebuild a measurement that has been through JSON, which keeps its values but not their types."""
    (family, function, x, parameters), verdict, *rest = fields
    given = {name: tuple(v) if isinstance(v, list) else v for name, v in parameters.items()}
    found = Measurement(Case(family, function, x, given), Verdict(verdict), *rest)
    return found._replace(status=Status(found.status))
