"""The reference's self-validation: every draw is answered, two routes overlap, and round trips come back."""

import contextlib
import statistics
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from tailproof import NoSolution, NotCertified, NotUnique, reference
from tailproof._cases import Case
from tailproof._formatting import truth_command
from tailproof._functions import QUANTILES
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.pool import ordered_map
from tailproof.suites._sweep.draws import Draw, draw
from tailproof.suites._sweep.spherical import SPHERICAL
from tailproof.suites._sweep.trips import Trip, fault_of, pose

_TIME_BUDGET = 10.0
_OPTIONAL_ROUTE = "series"  # it gets long with size, so it has a short time; any other route must answer


class Routes(NamedTuple):
    """A family's two routes, of which the second opinion is the first that did not give the answer."""

    names: tuple[str, str] = ("integral", "series")
    prefix: str = ""  # of the family's rows in the table of times


_ROUTES: Mapping[str, Routes] = dict.fromkeys(SPHERICAL, Routes(("angular", "radial"), "generalized "))


class Outcome(NamedTuple):
    kind: str  # the row in the table of times
    command: str  # that repeats the question
    seconds: float | None = None  # of processor time, for the answer by the default route
    compared: bool = False
    returned: bool = False  # from a round trip, with its start or with other proven solutions
    too_flat: bool = False  # for a round trip to be posed
    refusal: str | None = None
    disagreement: str | None = None
    wrong_return: str | None = None


def examine(drawn: Draw, second_budget: float) -> Outcome:
    if drawn.unknown is None:
        return _compare_routes(drawn, second_budget)
    try:
        trip = pose(drawn, _time_budget(drawn.digits))
    except NotCertified as refusal:
        return _blank(drawn.case, drawn.digits)._replace(refusal=f"on the way out, {refusal}")
    if trip is None:
        return _blank(drawn.case, drawn.digits)._replace(too_flat=True)
    return _travel_back(trip, drawn.digits)


def _time_budget(digits: int) -> float:
    """Allow the default budget up to the default 30 digits, and beyond them as the cost grows."""
    return _TIME_BUDGET * max(1, digits / 30) ** 2


def _blank(case: Case, digits: int, flags: str = "") -> Outcome:
    kind = "quantiles" if case.function in QUANTILES else "tails and densities"
    kind = "solves" if case.function.startswith("solve_") else kind
    flags += "" if digits == 30 else f" --digits {digits}"
    return Outcome(_ROUTES.get(case.family, Routes()).prefix + kind, truth_command(case) + flags)


def _compare_routes(drawn: Draw, second_budget: float) -> Outcome:
    case, outcome = drawn.case, _blank(drawn.case, drawn.digits, " --verify")
    started = time.process_time()
    try:
        first = reference.evaluate(*case, digits=drawn.digits, time_budget=_time_budget(drawn.digits))
    except NotCertified as refusal:
        return outcome._replace(seconds=time.process_time() - started, refusal=str(refusal))
    outcome = outcome._replace(seconds=time.process_time() - started)
    other = next(name for name in _ROUTES.get(case.family, Routes()).names if name != first.route)
    optional = other == _OPTIONAL_ROUTE
    try:
        budget = second_budget if optional else _time_budget(drawn.digits)
        second = reference.evaluate(*case, digits=drawn.digits, route=other, time_budget=budget)
    except NotCertified as refusal:
        return outcome if optional else outcome._replace(refusal=f"by the {other} route, {refusal}")
    both_finite = first.ball.is_finite() and second.ball.is_finite()
    if first.ball.overlaps(second.ball) if both_finite else first.ball == second.ball:  # as at a pole
        return outcome._replace(compared=first.route != second.route)
    disagreement = f"{first.route} gives {first}, {second.route} gives {second}"
    return outcome._replace(compared=True, disagreement=disagreement)


def _travel_back(trip: Trip, digits: int) -> Outcome:
    """The command line takes no bracket, so one is noted beside the command."""
    case, outcome = trip.case, _blank(trip.case, digits)
    given: dict[str, object] = dict(case.parameters)
    if trip.bracket:
        given["bracket"] = trip.bracket
        outcome = outcome._replace(command=f"{outcome.command}  # in Python, with bracket={trip.bracket}")
    started = time.process_time()
    try:
        try:
            answer: reference.Certified | NotUnique = reference.evaluate(
                case.family, case.function, case.x, given, digits=digits, time_budget=_time_budget(digits)
            )
        except NotUnique as several:
            answer = several
        outcome = outcome._replace(seconds=time.process_time() - started)
        fault = fault_of(trip, answer, _time_budget(digits))
    except NoSolution as denial:
        return outcome._replace(wrong_return=f"a solution is proven to exist, yet: {denial}")
    except NotCertified as refusal:
        return outcome._replace(refusal=str(refusal))
    return outcome._replace(returned=fault is None, wrong_return=fault)


def _examine_draw(seed: int, kind: str | None, second_budget: float, index: int) -> Outcome:
    return examine(draw(seed, index, kind), second_budget)


@dataclass
class Summary:
    """Each fault is a reason and a command. The times are keyed by the kind of outcome."""

    compared: int = 0
    returned: int = 0
    too_flat: int = 0
    refused: list[tuple[str, str]] = field(default_factory=list)
    disjoint: list[tuple[str, str]] = field(default_factory=list)
    wrong_returns: list[tuple[str, str]] = field(default_factory=list)
    seconds: dict[str, list[float]] = field(default_factory=dict)
    slowest: dict[str, tuple[float, str]] = field(default_factory=dict)

    def add(self, outcome: Outcome) -> None:
        self.compared += outcome.compared
        self.returned += outcome.returned
        self.too_flat += outcome.too_flat
        for faults, reason in (
            (self.refused, outcome.refusal),
            (self.disjoint, outcome.disagreement),
            (self.wrong_returns, outcome.wrong_return),
        ):
            if reason:
                faults.append((reason, outcome.command))
        if (seconds := outcome.seconds) is not None:
            self.seconds.setdefault(outcome.kind, []).append(seconds)
            if outcome.kind not in self.slowest or seconds > self.slowest[outcome.kind][0]:
                self.slowest[outcome.kind] = seconds, outcome.command

    def median_seconds(self, kind: str) -> float:
        return statistics.median(self.seconds[kind])


def sweep(
    draws: int, seed: int, second_budget: float, advance: Callable[[], None], kind: str | None = None
) -> Summary:
    summary, work = Summary(), partial(_examine_draw, seed, kind, second_budget)
    outcomes = ordered_map(work, range(draws), timeout=12 * _TIME_BUDGET + second_budget)
    with contextlib.closing(outcomes):
        for index, outcome in outcomes:
            if isinstance(outcome, Failure):
                drawn = draw(seed, index, kind)
                reason = outcome.reason + (f", on a round trip for {drawn.unknown}" if drawn.unknown else "")
                summary.add(_blank(drawn.case, drawn.digits)._replace(refusal=reason))
            else:
                summary.add(outcome)
            advance()
    return summary
