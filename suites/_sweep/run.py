"""The reference's self-validation: every draw is answered, two routes overlap, and round trips come back."""

import contextlib
import statistics
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from tailproof import InputError, NoSolution, NotCertified, NotUnique, reference
from tailproof._cases import Case
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof._formatting import truth_command
from tailproof._functions import QUANTILES, unknown_of
from tailproof._progress import progress_bar
from tailproof._spellings.routines import routines_meant
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.pool import ordered_map
from tailproof.suites._sweep.draws import KINDS, Draw, draw, kinds_for
from tailproof.suites._sweep.trips import Trip, fault_of, pose
from tailproof.suites._targets.naming import Names, split_names

_TIME_BUDGET = 10.0
_OPTIONAL_ROUTE = "series"  # it gets long with size, so it has a short time; any other route must answer


class Examination(NamedTuple):
    kind: str  # the row in the table of times
    command: str  # that repeats the question
    seconds: float | None = None  # of processor time, for the answer by the default route
    compared: bool = False
    returned: bool = False  # from a round trip, with its start or with other proven solutions
    too_flat: bool = False  # for a round trip to be posed
    refusal: str | None = None
    disagreement: str | None = None
    wrong_return: str | None = None


def examine(drawn: Draw, second_budget: float) -> Examination:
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


def _blank(case: Case, digits: int, flags: str = "") -> Examination:
    kind = "quantiles" if case.function in QUANTILES else "tails and densities"
    kind = "solves" if unknown_of(case.function) else kind
    flags += "" if digits == 30 else f" --digits {digits}"
    prefix = "generalized " * bool(FAMILIES[case.family].sweep_draw)
    return Examination(prefix + kind, truth_command(case) + flags)


def _compare_routes(drawn: Draw, second_budget: float) -> Examination:
    case, found = drawn.case, _blank(drawn.case, drawn.digits, " --verify")
    started = time.process_time()
    try:
        first = reference.evaluate(*case, digits=drawn.digits, time_budget=_time_budget(drawn.digits))
    except NotCertified as refusal:
        return found._replace(seconds=time.process_time() - started, refusal=str(refusal))
    found = found._replace(seconds=time.process_time() - started)
    # A law with only one route is set against itself with more digits.
    routes = reference.routes_of(case.family)
    other = next((name for name in reversed(routes) if name != first.route), routes[0])
    optional, digits = other == _OPTIONAL_ROUTE and len(routes) > 1, drawn.digits + 10 * (len(routes) == 1)
    try:
        budget = second_budget if optional else _time_budget(digits)
        second = reference.evaluate(*case, digits=digits, route=other, time_budget=budget)
    except NotCertified as refusal:
        return found if optional else found._replace(refusal=f"by the {other} route, {refusal}")
    both_finite = first.ball.is_finite() and second.ball.is_finite()
    if first.ball.overlaps(second.ball) if both_finite else first.ball == second.ball:  # as at a pole
        return found._replace(compared=first.route != second.route and len(routes) > 1)
    disagreement = f"{first.route} gives {first}, {second.route} gives {second}"
    return found._replace(compared=True, disagreement=disagreement)


def _travel_back(trip: Trip, digits: int) -> Examination:
    """Pose the inverse problem. The command line takes no bracket, so one is noted beside the command."""
    case, found = trip.case, _blank(trip.case, digits)
    given: dict[str, object] = dict(case.parameters)
    if trip.bracket:
        given["bracket"] = trip.bracket
        found = found._replace(command=f"{found.command}  # in Python, with bracket={trip.bracket}")
    started = time.process_time()
    try:
        try:
            answer: reference.Certified | NotUnique = reference.evaluate(
                case.family, case.function, case.x, given, digits=digits, time_budget=_time_budget(digits)
            )
        except NotUnique as several:
            answer = several
        found = found._replace(seconds=time.process_time() - started)
        fault = fault_of(trip, answer, _time_budget(digits))
    except NoSolution as denial:
        return found._replace(wrong_return=f"a solution is proven to exist, yet: {denial}")
    except NotCertified as refusal:
        return found._replace(refusal=str(refusal))
    return found._replace(returned=fault is None, wrong_return=fault)


def _examine_draw(
    seed: int, kind: str | None, families: Sequence[str], second_budget: float, index: int
) -> Examination:
    return examine(draw(seed, index, kind, families), second_budget)


@dataclass
class SweepSummary:
    """What `sweep` found. Each fault is a reason and a command. Times are by the kind of question."""

    compared: int = 0
    returned: int = 0
    too_flat: int = 0
    refused: list[tuple[str, str]] = field(default_factory=list)
    disjoint: list[tuple[str, str]] = field(default_factory=list)
    wrong_returns: list[tuple[str, str]] = field(default_factory=list)
    seconds: dict[str, list[float]] = field(default_factory=dict)
    slowest: dict[str, tuple[float, str]] = field(default_factory=dict)

    def add(self, found: Examination) -> None:
        self.compared += found.compared
        self.returned += found.returned
        self.too_flat += found.too_flat
        for faults, reason in (
            (self.refused, found.refusal),
            (self.disjoint, found.disagreement),
            (self.wrong_returns, found.wrong_return),
        ):
            if reason:
                faults.append((reason, found.command))
        if (seconds := found.seconds) is not None:
            self.seconds.setdefault(found.kind, []).append(seconds)
            if found.kind not in self.slowest or seconds > self.slowest[found.kind][0]:
                self.slowest[found.kind] = seconds, found.command

    def median_seconds(self, kind: str) -> float:
        return statistics.median(self.seconds[kind])


def sweep(
    draws: int = 1000,
    seed: int = 1,
    *,
    series_budget: float = 0.1,
    only: str | None = None,
    family: Names = None,
    progress: bool = True,
) -> SweepSummary:
    """Check the reference against itself on seeded draws from its whole range. This is `tailproof sweep`.

    `series_budget` is the time in seconds that a series gets as the second route. `only` draws one kind:
    `"values"` or `"generalized"`, by two routes; `"quantiles"` or `"solves"`, as round trips. `family` draws
    only these families.
    """
    if only is not None and only not in KINDS:
        raise InputError(f"only must be one of {', '.join(KINDS)}, not {only!r}")
    families = routines_meant(split_names(family), ())[0] or list(FIRST_FAMILIES)
    if only is not None and only not in kinds_for(families):
        raise InputError(f"there are no draws of the kind {only} for {', '.join(families)}")
    summary, work = SweepSummary(), partial(_examine_draw, seed, only, families, series_budget)
    results = ordered_map(work, range(draws), timeout=12 * _TIME_BUDGET + series_budget)
    with contextlib.closing(results), progress_bar("Sweeping", draws, progress) as advance:
        for index, found in results:
            if isinstance(found, Failure):
                drawn = draw(seed, index, only, families)
                reason = found.reason + (f", on a round trip for {drawn.unknown}" if drawn.unknown else "")
                summary.add(_blank(drawn.case, drawn.digits)._replace(refusal=reason))
            else:
                summary.add(found)
            advance()
    return summary
