"""Sparing the reference the cases on which the target agrees with `fast`, which is a thousand times cheaper.

This only steers the search. Whatever might be wrong goes to the reference, and so does all that is reported.
"""

import math
from collections.abc import Sequence

from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.suites._hunt.proposals import PLACEMENT
from tailproof.suites._targets.naming import Target

_AGREEMENT = 1e-7  # ten times closer than a value has to be to escape the verdict wrong


def can_screen(target: Target, family: str, function: str) -> bool:
    """Tell whether `fast` has this function, and the target is not `fast` itself under any name."""
    is_ours = target.name == "fast" or (
        target.source is not None and target.source.module.startswith("tailproof")
    )
    return registered()["fast"].supports(family, function) and not is_ours


def estimates(cases: Sequence[Case]) -> list[float]:
    alike = [case._replace(parameters={**PLACEMENT, **case.parameters}) for case in cases]
    return registered()["fast"].prepare_cases(alike)().values.tolist() if cases else []


def ulps_apart(value: float, estimate: float) -> float | None:
    """Return the distance between two values in ulps if they nearly agree, and otherwise None."""
    if value == estimate:
        return 0.0
    distance = abs(value - estimate)
    return distance / math.ulp(estimate) if distance < _AGREEMENT * abs(estimate) else None
