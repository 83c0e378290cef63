"""Placing the name of each series beside one of its points, clear of the other names and points."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

Position: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]  # left, top, right, bottom

_HEIGHT, _CHARACTER_WIDTH, _DOT_RADIUS = 12, 6.1, 4
_GAPS = (6, 17, 30, 46)  # from the point. Beyond the first, a line leads to the name.
_DIRECTIONS = ((1, 0), (-1, 0), (0, -1), (0, 1), (0.7, -0.7), (0.7, 0.7), (-0.7, 0.7), (-0.7, -0.7))
# What each fault of a place costs, in the units of the gap.
_OVER_A_NAME, _OVER_A_POINT, _OVER_A_LINE, _OUTSIDE = 300, 70, 7, 1000


class Label(NamedTuple):
    text: str
    box: Box
    leader: tuple[Position, Position] | None


def place_labels(texts: Sequence[str], series: Sequence[Sequence[Position]], frame: Box) -> list[Label]:
    """Give each name its cheapest place in turn, and then once more now that the others have theirs."""
    points = [_around(point, _DOT_RADIUS) for line in series for point in line]
    lines = [_around(point, 1) for line in series for pair in pairwise(line) for point in _along(*pair)]
    options = [
        [
            (gap + _OUTSIDE * (not _holds(frame, label.box)) + _crowding(label.box, points, lines), label)
            for gap, label in _places(text, [point for point in line if point[1] >= frame[1]])
        ]
        for text, line in zip(texts, series, strict=True)
    ]
    placed: dict[int, Label] = {}
    for index in 2 * sorted(range(len(texts)), key=lambda index: len(options[index])):
        taken = [label.box for other, label in placed.items() if other != index]
        costs = (cost + _OVER_A_NAME * _overlaps(label.box, taken) for cost, label in options[index])
        placed[index] = options[index][min((cost, at) for at, cost in enumerate(costs))[1]][1]
    return [placed[index] for index in range(len(texts))]


def _places(text: str, points: Sequence[Position]) -> Iterator[tuple[float, Label]]:
    """Yield the places around the two ends of a series, each with its gap."""
    half_width, half_height = len(text) * _CHARACTER_WIDTH / 2, _HEIGHT / 2
    for x, y in dict.fromkeys((points[-1], points[0])):
        for gap in _GAPS:
            for right, down in _DIRECTIONS:
                edge = round(x + right * gap, 1), round(y + down * gap, 1)
                across, up = edge[0] + _sign(right) * half_width, edge[1] + _sign(down) * half_height
                box = across - half_width, up - half_height, across + half_width, up + half_height
                yield gap, Label(text, box, ((x, y), edge) if gap > _GAPS[0] else None)


def _crowding(box: Box, points: Sequence[Box], lines: Sequence[Box]) -> float:
    return _OVER_A_POINT * _overlaps(box, points) + _OVER_A_LINE * _overlaps(box, lines)


def _overlaps(box: Box, others: Sequence[Box]) -> int:
    left, top, right, bottom = box
    return sum(1 for a, b, c, d in others if b < bottom and top < d and a < right and left < c)


def _holds(outer: Box, inner: Box) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and inner[2] <= outer[2] and inner[3] <= outer[3]


def _around(point: Position, radius: float) -> Box:
    return point[0] - radius, point[1] - radius, point[0] + radius, point[1] + radius


def _along(start: Position, end: Position) -> Iterator[Position]:
    steps = math.ceil(math.dist(start, end) / _HEIGHT)
    for step in range(1, steps):
        yield start[0] + (end[0] - start[0]) * step / steps, start[1] + (end[1] - start[1]) * step / steps


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)
