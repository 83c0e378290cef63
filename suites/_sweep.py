"""The reference's self-validation: every drawn case must be answered, and its two routes must overlap."""

import contextlib
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from tailproof import NotCertified, reference
from tailproof._cases import Case
from tailproof._families import QUANTILES
from tailproof.suites._failure import Failure
from tailproof.suites._pool import ordered_map
from tailproof.suites._sweep_draws import draw

_TIME_BUDGET = 10.0


class Outcome(NamedTuple):
    seconds: float  # of processor time, for the answer by the default route
    compared: bool = False
    refusal: str | None = None
    disagreement: str | None = None


def examine(case: Case, second_budget: float) -> Outcome:
    started = time.process_time()
    try:
        first = reference.evaluate(*case, time_budget=_TIME_BUDGET)
    except NotCertified as refusal:
        return Outcome(time.process_time() - started, refusal=str(refusal))
    seconds = time.process_time() - started
    other = "series" if first.route == "integral" else "integral"
    try:
        # The series gets long with size, so it is only given a short time; the integral must always answer.
        budget = second_budget if other == "series" else _TIME_BUDGET
        second = reference.evaluate(*case, route=other, time_budget=budget)
    except NotCertified as refusal:
        return Outcome(seconds, refusal=None if other == "series" else f"by the integral route, {refusal}")
    if first.ball.is_finite() and second.ball.is_finite() and first.ball.overlaps(second.ball):
        return Outcome(seconds, compared=first.route != second.route)
    return Outcome(seconds, True, disagreement=f"{first.route} gives {first}, {second.route} gives {second}")


def _examine_draw(seed: int, second_budget: float, index: int) -> Outcome:
    return examine(draw(seed, index), second_budget)


@dataclass
class Summary:
    compared: int = 0
    refused: list[tuple[Case, str]] = field(default_factory=list)
    disjoint: list[tuple[Case, str]] = field(default_factory=list)
    # Keyed by "tails and densities" and "quantiles".
    seconds: dict[str, list[float]] = field(default_factory=dict)
    slowest: dict[str, tuple[float, Case]] = field(default_factory=dict)

    def add(self, case: Case, outcome: Outcome | Failure) -> None:
        if isinstance(outcome, Failure):
            self.refused.append((case, outcome.reason))
            return
        self.compared += outcome.compared
        if outcome.refusal:
            self.refused.append((case, outcome.refusal))
        if outcome.disagreement:
            self.disjoint.append((case, outcome.disagreement))
        kind = "quantiles" if case.function in QUANTILES else "tails and densities"
        self.seconds.setdefault(kind, []).append(outcome.seconds)
        if kind not in self.slowest or outcome.seconds > self.slowest[kind][0]:
            self.slowest[kind] = outcome.seconds, case

    def median_seconds(self, kind: str) -> float:
        return statistics.median(self.seconds[kind])


def sweep(draws: int, seed: int, second_budget: float, advance: Callable[[], None]) -> Summary:
    summary, work = Summary(), partial(_examine_draw, seed, second_budget)
    outcomes = ordered_map(work, range(draws), timeout=3 * _TIME_BUDGET + second_budget)
    with contextlib.closing(outcomes):
        for index, outcome in outcomes:
            summary.add(draw(seed, index), outcome)
            advance()
    return summary
