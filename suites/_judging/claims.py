"""Testing an algorithm's claim over cases, and saying where it broke."""

import math
import shlex
from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

from tailproof._cases import Case, point_of
from tailproof._formatting import call_text, truth_command
from tailproof.algorithms import Algorithm, Claim, Observed, Run, registered
from tailproof.suites._cases.case_sets import case_sets
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.measuring import measure
from tailproof.suites._judging.verdicts import Verdict


class Trial(NamedTuple):
    """A case that a claim covers. Its `error_ratio` is the error over what the claim allows."""

    error_ratio: float
    measurements: tuple[Measurement, ...]  # one for each run of the claim


def check_claims(algorithm: Algorithm, cases: Sequence[Case] | None = None) -> list[str]:
    """Test an algorithm's claims, and return a report of each that is broken or covers too few cases.

    The cases are by default those of all the case sets. An empty list means that every claim holds.
    """
    every = [case for named in case_sets().values() for case in named.cases] if cases is None else cases
    groups = ([case for case in every if case[:2] == routine] for routine in algorithm.routines)
    batches, reports = list(filter(None, groups)), []
    for claim, family in product(algorithm.claims, algorithm.families):
        own = [batch for batch in batches if batch[0].family == family]
        found = [trials(algorithm, claim, batch) for batch in own]
        reports += [
            describe_worst(algorithm, claim, tried) for tried in found if tried and tried[0].error_ratio > 1
        ]
        counts = list(map(len, found))
        if (
            shortfall := coverage_shortfall(claim, own, counts.__getitem__)
            if own
            else f"no case is of {family}"
        ):
            reports.append(f"{algorithm.name}, {claim.name}: {shortfall}")
    return reports


def trials(algorithm: Algorithm, claim: Claim, cases: Sequence[Case]) -> list[Trial]:
    """The covered cases, worst first. An exception breaks any claim; so does a case with no truth."""
    found = []
    for measurements in zip(
        *(measure(algorithm, cases, options=run.options, digits=run.digits) for run in claim.runs),
        strict=True,
    ):
        if measurements[0].verdict == Verdict.UNSUPPORTED:
            continue
        error_ratio = _error_ratio(algorithm, claim, measurements)
        if error_ratio is not None:
            found.append(Trial(math.inf if math.isnan(error_ratio) else error_ratio, measurements))
    return sorted(found, key=lambda trial: -trial.error_ratio)


def _error_ratio(algorithm: Algorithm, claim: Claim, measurements: Sequence[Measurement]) -> float | None:
    observed = []
    for run, found in zip(claim.runs, measurements, strict=True):
        if found.absolute_error is None or found.relative_error is None:
            return math.inf
        options = algorithm.settings(**run.options)
        numbers = found.absolute_error, found.relative_error, float(found.value), float(found.truth)
        observed.append(Observed(options, found.status, found.iterations, *numbers))
    return claim.error_ratio(point_of(measurements[0].case), observed)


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
    worst, broken = found[0], sum(trial.error_ratio > 1 for trial in found)
    case, truth = worst.measurements[0].case, worst.measurements[0].truth
    lines = [
        f"{algorithm.name} breaks its claim in {broken} of {len(found)} cases: {claim.statement}",
        f"worst: {call_text(case)}, {worst.error_ratio:.3g} times the limit",
        f"truth: {truth or 'none'}",
        f"  {truth_command(case)}",
    ]
    for run, measured in zip(claim.runs, worst.measurements, strict=True):
        lines += [f"value: {_described(measured)}", f"  {_run_command(algorithm, case, run)}"]
    return "\n".join(lines)


def _described(found: Measurement) -> str:
    if found.value is None:
        return found.remark
    size = found.remark if found.ulps is None else f"off by {found.absolute_error:.3g}, {found.ulps:.3g} ulps"
    return f"{found.value} ({size}; {found.iterations} iterations, status {found.status.name})"


def _run_command(algorithm: Algorithm, case: Case, run: Run) -> str:
    keywords = {**run.options, **({} if run.digits is None else {"digits": run.digits})}
    arguments = [*map(repr, case._replace(parameters=dict(case.parameters)))]
    arguments += [f"{name}={value!r}" for name, value in keywords.items()]
    call = f"registered()[{algorithm.name!r}].{'run' if run.digits is None else 'run_precise'}"
    if registered().get(algorithm.name) is not algorithm:  # we cannot know how to import it
        return f"{algorithm.name}{call[call.rindex('.') :]}({', '.join(arguments)})"
    code = (
        "from math import inf; from tailproof.algorithms import registered; "
        f"print({call}({', '.join(arguments)})[0])"
    )
    return shlex.join(["python", "-c", code.replace("'", '"')])
