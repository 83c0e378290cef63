"""What a hunt makes of a measurement: the kind of fault, and whether it lies far out in a tail."""

import math

from tailproof._functions import QUANTILES, is_logarithmic
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.verdicts import Verdict, is_impossible

_FAR_TAIL = 1e-10
_SYMPTOMS = {
    Verdict.OK: "ok",
    Verdict.INACCURATE: "inaccurate",
    Verdict.TIMEOUT: "hangs",
    Verdict.ERROR: "fails",
}

# A search climbs the errors of values that are nearly right, and spreads from those that have failed.
NEARLY_RIGHT, FAILED = (Verdict.OK, Verdict.INACCURATE), (Verdict.ERROR, Verdict.WRONG)


def symptom_of(measurement: Measurement) -> str:
    """Name the verdict more finely. The name is empty if the case says nothing about accuracy."""
    if measurement.verdict != Verdict.WRONG:
        return _SYMPTOMS.get(measurement.verdict, "")
    if measurement.relative_error is None or is_impossible(measurement.case, measurement.value):
        return "NaN" if math.isnan(measurement.value) else "impossible value"
    return "few digits" if measurement.relative_error < 0.1 else "no correct digit"


def is_far_out(measurement: Measurement) -> bool:
    case = measurement.case
    size = float(case.x if case.function in QUANTILES else measurement.truth or 0)
    return size < math.log(_FAR_TAIL) if is_logarithmic(case.function) else size < _FAR_TAIL


def ulps_of(measurement: Measurement) -> float:
    """Return the error in ulps, which is infinite where there is no value."""
    return math.inf if measurement.ulps is None else measurement.ulps
