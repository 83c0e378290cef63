"""Noticing that a function fails only because it takes its arguments in another order."""

import time
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import islice, permutations

from tailproof._cases import Case
from tailproof._snippets import usual_order
from tailproof.algorithms import Outcome
from tailproof.suites._cases.regimes import Regime, draws_from
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.journal import PointlessRun
from tailproof.suites._judging.measuring import truth_of
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._targets.runner import Sandbox
from tailproof.suites._targets.subjects import Answer, Routine

# Any working implementation, even a rough approximation, is within the tolerance on such cases.
_EASY = Regime("the middle of an ordinary law", df=(6, 30), nc=(1, 5), t_nc=(0.5, 2), depth=(0.2, 1.5))
_TOLERANCE = 0.05
_PROBES = 8
_SECONDS = 20


def check_argument_order(sandbox: Sandbox, routine: Routine, verdicts: Mapping[str, int]) -> None:
    """Refuse to blame a function that failed often, if it works with its arguments in another order."""
    target = sandbox.target
    if target.location and len(target.families) == 1:

        def call(case: Case) -> Answer | None:
            (answer,) = sandbox.answers([case])
            return None if isinstance(answer, Failure) else answer

        if order := fitting_order(call, routine, target.arguments, verdicts):
            raise PointlessRun(misorder_text(target.name, order, f"--arguments {','.join(order)}"))


def misorder_text(name: str, order: Sequence[str], remedy: str) -> str:
    return f"{name} seems to take its arguments as ({', '.join(order)}), and was not judged; give {remedy}"


def fitting_order(
    call: Callable[[Case], Answer | Outcome | None],
    routine: Routine,
    given: Sequence[str],
    verdicts: Mapping[str, int],
) -> Sequence[str] | None:
    """An order that is right on all of some easy cases, where the `given` one is wrong on most of them."""
    failed = sum(verdicts.get(verdict, 0) for verdict in (Verdict.WRONG, Verdict.ERROR))
    order = tuple(given or usual_order(*routine))
    if len(order) < 2 or 4 * failed <= sum(verdicts.get(v, 0) for v in (Verdict.OK, Verdict.INACCURATE)):
        return None
    probes, deadline = _probes(*routine), time.monotonic() + _SECONDS

    def fits(other: Sequence[str], case: Case, truth: float) -> bool:
        # The function is called in the given order, so each value goes under the name of its new place.
        inputs = {"x": case.x, "loc": 0.0, "scale": 1.0, **case.parameters}
        moved = {**case.parameters, **{name: inputs[new] for name, new in zip(order, other, strict=True)}}
        answer = call(case._replace(x=moved.pop("x"), parameters=moved))
        return answer is not None and abs(answer.value - truth) <= _TOLERANCE * abs(truth)

    if 2 * sum(fits(order, *probe) for probe in probes) > len(probes):
        return None
    for other in islice(permutations(order), 1, None):
        if all(time.monotonic() < deadline and fits(other, *probe) for probe in probes):
            return other
    return None


@cache
def _probes(family: str, function: str) -> list[tuple[Case, float]]:
    cases = islice(draws_from(_EASY, "easy", family, function), _PROBES)
    return [(case, float(truth_of(case).ball.mid())) for case in cases]
