"""What a target gives for one case."""

import math
from typing import Any, NamedTuple

from tailproof.algorithms import Status
from tailproof.suites._execution.failure import Failure


class Answer(NamedTuple):
    """A value, or else the `failure` that stands in for it. Only a registered method reports a status."""

    value: Any = math.nan  # a float, or an mpf from a run in mpmath
    seconds: float | None = None
    status: Status = Status.OK
    iterations: int = 0
    failure: Failure | None = None
