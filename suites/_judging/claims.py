"""Testing an algorithm's claim over cases, and saying where it broke."""

import math
import shlex
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tailproof._cases import Case, point_of
from tailproof._formatting import call_text, truth_command
from tailproof.algorithms import Algorithm, Claim, Observed, Run
from tailproof.suites._judging.measuring import Measurement, measure
from tailproof.suites._judging.verdicts import Verdict


class Trial(NamedTuple):
    """A case that a claim covers. Above a strain of 1 the claim is broken."""

    strain: float
    measurements: tuple[Measurement, ...]  # one for each run of the claim


def trials(algorithm: Algorithm, claim: Claim, cases: Sequence[Case]) -> list[Trial]:
    """The covered cases, worst first. An exception breaks any claim; so does a case with no truth."""
    found = []
    for measurements in zip(*(measure(algorithm, cases, run) for run in claim.runs), strict=True):
        if measurements[0].verdict == Verdict.UNSUPPORTED:
            continue
        strain = _strain(algorithm, claim, measurements)
        if strain is not None:
            found.append(Trial(math.inf if math.isnan(strain) else strain, measurements))
    return sorted(found, key=lambda trial: -trial.strain)


def _strain(algorithm: Algorithm, claim: Claim, measurements: Sequence[Measurement]) -> float | None:
    observed = []
    for run, (_, _, outcome, truth, error, _) in zip(claim.runs, measurements, strict=True):
        if outcome is None or truth is None or error is None:
            return math.inf
        options = algorithm.settings(**run.options)
        numbers = error.absolute, error.relative, float(outcome.value), float(truth.ball.mid())
        observed.append(Observed(options, outcome.status, outcome.iterations, *numbers))
    return claim.strain(point_of(measurements[0].case), observed)


def coverage_shortfall(
    claim: Claim, batches: Sequence[Sequence[Case]], count_covered: Callable[[int], int]
) -> str | None:
    """Say how the claim falls short of its floor on one family's batches, or return None if it does not.

    Each function needs a covered case too. `count_covered` takes a batch's index, and is called only for as
    many batches as it takes to decide.
    """
    family, total = batches[0][0].family, sum(map(len, batches))
    floor = math.ceil(claim.least_coverage(family) * total)
    covered, untested = 0, {cases[0].function for cases in batches}
    for index, cases in enumerate(batches):
        if (covered < floor or cases[0].function in untested) and (count := count_covered(index)):
            covered += count
            untested.discard(cases[0].function)
    if covered < floor:
        return f"the claim covers {covered} of {total} cases of {family}, and its floor is {floor}"
    return f"the claim covers no case of {family}.{min(untested)}" if untested else None


def describe_worst(algorithm: Algorithm, claim: Claim, found: Sequence[Trial]) -> str:
    worst, broken = found[0], sum(trial.strain > 1 for trial in found)
    case, truth = worst.measurements[0].case, worst.measurements[0].truth
    lines = [
        f"{algorithm.name} breaks its claim in {broken} of {len(found)} cases: {claim.statement}",
        f"worst: {call_text(case)}, {worst.strain:.3g} times the limit",
        f"truth: {truth or 'none'}",
        f"  {truth_command(case)}",
    ]
    for run, measured in zip(claim.runs, worst.measurements, strict=True):
        lines += [f"value: {_described(measured)}", f"  {_run_command(algorithm, case, run)}"]
    return "\n".join(lines)


def _described(measured: Measurement) -> str:
    outcome, error = measured.outcome, measured.error
    if outcome is None:
        return measured.reason
    size = f"off by {error.absolute:.3g}, {error.ulps:.3g} ulps" if error else measured.reason
    return f"{outcome.value} ({size}; {outcome.iterations} iterations, status {outcome.status.name})"


def _run_command(algorithm: Algorithm, case: Case, run: Run) -> str:
    keywords = {**run.options, **({} if run.digits is None else {"digits": run.digits})}
    arguments = [*map(repr, case._replace(parameters=dict(case.parameters)))]
    arguments += [f"{name}={value!r}" for name, value in keywords.items()]
    call = f"registered()[{algorithm.name!r}].{'run' if run.digits is None else 'run_precise'}"
    code = (
        "from math import inf; from tailproof.algorithms import registered; "
        f"print({call}({', '.join(arguments)})[0])"
    )
    return shlex.join(["python", "-c", code.replace("'", '"')])
