"""Sparing the reference the cases on which the target agrees with `fast`, which is far cheaper.

This only steers the search. Whatever might be wrong goes to the reference, and so does all that is reported.
"""

from collections.abc import Sequence

from tailproof._cases import Case
from tailproof._floats import FloatFormat
from tailproof._functions import QUANTILES, unknown_of
from tailproof.algorithms import registered
from tailproof.suites._hunt.proposals import PLACEMENT
from tailproof.suites._judging.verdicts import Error
from tailproof.suites._targets.naming import Target


def can_screen(target: Target, family: str, function: str) -> bool:
    """Tell whether `fast` has this function, and the target is not `fast` itself under any name.

    A solve is never screened. Many are so ill-conditioned that `fast` is thousands of ulps from the truth.
    """
    is_ours = target.name == "fast" or (
        target.source is not None and target.source.module.startswith("tailproof")
    )
    return registered()["fast"].supports(family, function) and not is_ours and not unknown_of(function)


def can_blame(case: Case) -> bool:
    """Tell whether a distance from `fast` is the target's error. A quantile may be cancelled by `loc`."""
    return not (case.function in QUANTILES and case.parameters.get("loc"))


def estimates(cases: Sequence[Case]) -> list[float]:
    alike = [case._replace(parameters={**PLACEMENT, **case.parameters}) for case in cases]
    return registered()["fast"].prepare_cases(alike)().values.tolist() if cases else []


def estimated_error(value: float, estimate: float, format: FloatFormat) -> Error | None:
    """Return the distance between two values if they nearly agree, and otherwise None."""
    if value == estimate or value == format.nearest(estimate) == 0:
        return Error(0.0, 0.0, 0.0)
    distance = abs(value - estimate)
    # That is ten times closer than a value has to be to escape the verdict wrong.
    agrees = distance < 10.0 ** -(format.least_digits + 1) * abs(estimate)
    return Error(distance, distance / abs(estimate), distance / format.ulp(estimate)) if agrees else None
