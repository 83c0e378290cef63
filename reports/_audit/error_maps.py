"""The worst error over two inputs, laid out as cells for the page to draw."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from tailproof._families import FAMILIES
from tailproof._formatting import call_text
from tailproof.suites import Audit, Measurement, Verdict

# As in `Audit.worst_by_cell`, whose outermost cells take in all that lies beyond them.
_CELLS_A_DECADE, _LEAST_DECADE, _MOST_DECADE = 2, -3, 8
# Up to so many ulps. The shades darken in order, so they can be told apart without their hue.
_SHADES = (
    (4, "#dcefe3", "to 4 ulps"),
    (16, "#a8d5b8", "to 16"),
    (1e3, "#f6cf65", "to 1e3"),
    (1e6, "#ee9b3a", "to 1e6"),
)
_BEYOND, _WRONG, _NO_ANSWER = "#d4652b", "#9b1c1c", "#3b2a5e"
LEGEND = (
    *((colour, label) for _, colour, label in _SHADES),
    (_BEYOND, "more"),
    (_WRONG, "wrong"),
    (_NO_ANSWER, "error or timeout"),
)


class Axis(NamedTuple):
    label: str
    cells: int
    ticks: list[tuple[int, str]]  # counted in cells from the start


class ErrorMap(NamedTuple):
    family: str
    across: Axis
    up: Axis
    cells: list[tuple[int, int, str, str]]  # column, row from the bottom, colour and description


def error_maps(audit: Audit, target: str) -> list[ErrorMap]:
    maps: dict[tuple[str, str, str], list[Any]] = {}
    for cell in audit.worst_by_cell:
        if cell["target"] == target:
            maps.setdefault((cell["family"], cell["across"], cell["up"]), []).append(cell)
    keys = sorted(maps, key=lambda key: (list(FAMILIES).index(key[0]), key[2] == "x"))
    return [_lay_out(*key, maps[key]) for key in keys]


def _lay_out(family: str, across: str, up: str, cells: Sequence[Any]) -> ErrorMap:
    columns, rows = ([round(cell[edge] * _CELLS_A_DECADE) for cell in cells] for edge in ("left", "bottom"))
    (left, horizontal), (bottom, vertical) = _axis(across, columns), _axis(up, rows)
    drawn = [
        (column - left, row - bottom, _colour(cell["worst"]), _describe(cell["worst"]))
        for column, row, cell in zip(columns, rows, cells, strict=True)
    ]
    return ErrorMap(family, horizontal, vertical, drawn)


def _axis(name: str, cells: list[int]) -> tuple[int, Axis]:
    """Return the first cell and an axis that runs from one whole decade to another."""
    first, last = min(cells) // _CELLS_A_DECADE, max(cells) // _CELLS_A_DECADE + 1
    marks = {_LEAST_DECADE: "≤", _MOST_DECADE: "≥"}
    ticks = [
        (
            (decade - first) * _CELLS_A_DECADE,
            marks.get(decade, "") + (f"{10.0**decade:g}" if abs(decade) < 3 else f"1e{decade}"),
        )
        for decade in range(first, last + 1, 1 + (last - first) // 6)
    ]
    return first * _CELLS_A_DECADE, Axis(f"|{name}|", (last - first) * _CELLS_A_DECADE, ticks)


def _describe(found: Measurement) -> str:
    return f"{call_text(found.case)}: {found.outcome}"


def _colour(found: Measurement) -> str:
    verdict, ulps = found.verdict, found.ulps
    if verdict == Verdict.WRONG:
        return _WRONG
    if ulps is None:
        return _NO_ANSWER
    return next((colour for limit, colour, _ in _SHADES if ulps <= limit), _BEYOND)
