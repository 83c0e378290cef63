"""Adding to a bad result all that a bug report needs."""

from tailproof import __version__
from tailproof._floats import FLOAT64, FloatFormat
from tailproof._formatting import size_text, truth_command
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.sensitivity import condition_number
from tailproof.suites._targets.runner import Runner


def diagnose(runner: Runner, measurement: Measurement, format: FloatFormat = FLOAT64) -> Measurement:
    """Add the condition number and a snippet."""
    case, truth = measurement.case, measurement.truth
    condition = condition_number(case)
    comments = [
        f"{runner.description.version}: {measurement.outcome}"
        + f", judged as {format.name}" * (format != FLOAT64)
    ]
    if truth:
        comments.append(f"true value: {truth}")
    if condition is not None:
        comments.append(f"condition number: {size_text(condition)}")
    if truth:
        comments.append(f"proven by tailproof {__version__}: {truth_command(case)}")
    snippet = f"\n{runner.description.comment} ".join((runner.snippet(case), *comments))
    return measurement._replace(condition=condition, snippet=snippet)
