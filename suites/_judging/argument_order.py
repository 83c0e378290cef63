"""Noticing that a function fails only because it takes its arguments in another order."""

import contextlib
import time
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import islice, permutations

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._families.drawing import Regime
from tailproof._functions import unknown_of
from tailproof._snippets import usual_order
from tailproof.suites._cases.regimes import draws_from
from tailproof.suites._execution.journal import PointlessRun
from tailproof.suites._judging.measuring import true_value
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._targets.runner import Runner
from tailproof.suites._targets.subjects import FamilyFunction

# Any working implementation, even a rough approximation, is within the tolerance on such cases.
_EASY = Regime("the middle of an ordinary law", df=(6, 30), nc=(1, 5), t_nc=(0.5, 2), depth=(0.2, 1.5))
_TOLERANCE = 0.05
_PROBES = 8
_SECONDS = 20


def check_argument_order(runner: Runner, routine: FamilyFunction, verdicts: Mapping[Verdict, int]) -> None:
    """Refuse to blame a function that failed often, if it works with its arguments in another order."""
    failed = sum(verdicts.get(verdict, 0) for verdict in (Verdict.WRONG, Verdict.ERROR))
    worked = sum(verdicts.get(verdict, 0) for verdict in (Verdict.OK, Verdict.INACCURATE))
    if runner.description.is_algorithm or len(runner.target.selection.families) != 1 or 4 * failed <= worked:
        return
    given = tuple(runner.target.selection.arguments or usual_order(*routine))
    if tuple(runner.description.argument_names[: len(given)]) == given:
        return  # its own signature promises this order, so a swap inside it is a fault
    if runner.target.foreign and (other := _other_tail(runner, routine)):
        raise PointlessRun(
            f"{runner.target.name} seems to compute the other tail, and was not judged; "
            f"give --function {other}"
        )
    if order := _fitting_order(runner, routine, given):
        raise PointlessRun(
            f"{runner.target.name} seems to take its arguments as ({', '.join(order)}), and was not judged; "
            f"give --arguments {','.join(order)}"
        )
    if advice := _fitting_signature(runner, routine, given):
        raise PointlessRun(f"{runner.target.name} seems to take {advice}, and was not judged")


def _other_tail(runner: Runner, routine: FamilyFunction) -> str:
    """Name the other tail, if that is what a cdf or an sf gives on all the easy cases."""
    if not (other := {"cdf": "sf", "sf": "cdf"}.get(routine[1], "")):
        return ""
    cases, truths = zip(*_probes(*routine), strict=True)
    pairs = zip(runner.answer(cases, time.time() + _SECONDS), truths, strict=False)
    fits = sum(abs(1 - one.value - truth) <= _TOLERANCE * truth for one, truth in pairs)
    return other if fits == _PROBES else ""


def _fitting_signature(runner: Runner, routine: FamilyFunction, order: Sequence[str]) -> str:
    """Say how else to call a function in another language, which does not object to a missing argument."""
    target, selection = runner.target, runner.target.selection
    if not target.foreign:
        return ""

    def count_fits(runner: Runner) -> int:
        cases, truths = zip(*_probes(*routine), strict=True)
        pairs = zip(runner.answer(cases, time.time() + _SECONDS), truths, strict=False)
        return sum(abs(answer.value - truth) <= _TOLERANCE * abs(truth) for answer, truth in pairs)

    others = {
        f"more arguments (give --arguments {','.join(longer)})": selection._replace(arguments=longer)
        for longer in ([*order, "scale"], [*order, "loc", "scale"])
        if len({*longer}) == len(longer) and not unknown_of(routine[1])
    }
    if target.foreign.kind == "library":
        advice = "doubles (leave out --float32)" if selection.float32 else "floats (give --float32)"
        others[advice] = selection._replace(float32=not selection.float32)
    for advice, other in others.items() if 2 * count_fits(runner) <= _PROBES else ():
        trial = Runner(target._replace(selection=other), _SECONDS)
        with contextlib.closing(trial), contextlib.suppress(InputError):
            if count_fits(trial) == _PROBES:
                return advice
    return ""


def _fitting_order(runner: Runner, routine: FamilyFunction, order: Sequence[str]) -> Sequence[str] | None:
    """Find an order that is right on all of some easy cases, where the given one is wrong on most of them."""
    if len(order) < 2:
        return None
    probes, deadline = _probes(*routine), time.monotonic() + _SECONDS

    def fits(other: Sequence[str], case: Case, truth: float) -> bool:
        # The function is called in the given order, so each value goes under the name of its new place.
        inputs = {"loc": 0.0, "scale": 1.0, "x": case.x, **case.parameters}
        moved = {**case.parameters, **{name: inputs[new] for name, new in zip(order, other, strict=True)}}
        (answer,) = runner.answer([case._replace(x=moved.pop("x"), parameters=moved)])
        return bool(abs(answer.value - truth) <= _TOLERANCE * abs(truth))

    if 2 * sum(fits(order, *probe) for probe in probes) > len(probes):
        return None
    for other in islice(permutations(order), 1, None):
        if all(time.monotonic() < deadline and fits(other, *probe) for probe in probes):
            return other
    return None


@cache
def _probes(family: str, function: str) -> list[tuple[Case, float]]:
    cases = islice(draws_from(_EASY, "easy", family, function), _PROBES)
    return [(case, float(true_value(case).ball.mid())) for case in cases]
