"""Error against time on logarithmic axes, laid out for a template to draw as SVG.

A leaderboard has over a hundred of these. Drawn in this way they take a second, where matplotlib takes a
minute, and each point can say what it is.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tailproof._formatting import time_text
from tailproof.reports._render.labels import Label, Position, place_labels
from tailproof.reports._render.methods import Look

# The edges of the plot. Errors beyond the scale, failures among them, lie in a band above it.
LEFT, RIGHT, BAND, TOP, BOTTOM = 46, 432, 22, 44, 292
_MARGIN = 10


class Dot(NamedTuple):
    microseconds: float
    error: float
    is_sound: bool  # False draws it hollow
    description: str


class Series(NamedTuple):
    look: Look
    dots: Sequence[Dot]
    label: str = ""  # with one, the dots are joined by a line and named in the plot


class Scale(NamedTuple):
    """The vertical axis, between two powers of ten."""

    title: str
    least: int
    most: int
    step: int


class Trace(NamedTuple):
    series: Series
    points: Sequence[tuple[Position, Dot]]


class Diagram(NamedTuple):
    title: str
    scale: Scale
    time_ticks: Sequence[tuple[float, str]]
    error_ticks: Sequence[tuple[float, str]]
    traces: Sequence[Trace]
    labels: Sequence[tuple[Label, Look]]
    frontier: Sequence[Position]
    proven_at: float | None  # the time of the reference


def time_range(microseconds: Sequence[float]) -> tuple[int, int]:
    """Return the powers of ten that span these times, so that several diagrams can share an axis."""
    logs = [math.log10(time) for time in microseconds if 0 < time < math.inf] or [0.0]
    return math.floor(min(logs)), math.floor(max(logs)) + 1


def lay_out_diagram(
    title: str,
    series: Sequence[Series],
    scale: Scale,
    times: tuple[int, int],
    frontier: Sequence[Dot] = (),
    proven_in: float | None = None,
) -> Diagram:
    def across(time: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * (math.log10(time) - times[0]) / (times[1] - times[0]), 1)

    def up(error: float) -> float:
        share = (math.log10(max(error, 10.0**scale.least)) - scale.least) / (scale.most - scale.least)
        return round(BOTTOM - _MARGIN - (BOTTOM - _MARGIN - TOP) * share, 1)

    def at(dot: Dot) -> Position:
        return across(dot.microseconds), up(dot.error) if dot.error < 10.0**scale.most else (BAND + TOP) / 2

    traces = [Trace(one, [(at(dot), dot) for dot in one.dots if dot.microseconds > 0]) for one in series]
    named = [t for t in traces if t.series.label and any(y >= TOP for (_, y), _ in t.points)]
    labels = place_labels(
        [trace.series.label for trace in named],
        [[position for position, _ in trace.points] for trace in named],
        (LEFT + 2, TOP, RIGHT + 6, BOTTOM),
    )
    return Diagram(
        title,
        scale,
        [(across(10.0**power), _time_tick(power)) for power in _thinned(range(times[0], times[1] + 1))],
        [
            (up(10.0**power), _power_text(power))
            for power in range(scale.least, scale.most)
            if power % scale.step == 0
        ],
        traces,
        [(label, trace.series.look) for label, trace in zip(labels, named, strict=True)],
        sorted(map(at, frontier)),
        across(proven_in) if proven_in else None,
    )


def _thinned(powers: range) -> range:
    return powers[:: math.ceil(len(powers) / 9)]


def _time_tick(power: int) -> str:
    return f"{10 ** (power + 3):g} ns" if power < 0 else time_text(10.0 ** (power - 6))


def _power_text(power: int) -> str:
    return f"1e{power}" if power else "1"
