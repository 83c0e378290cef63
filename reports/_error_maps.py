"""The worst error over two inputs, laid out as cells for the page to draw."""

from collections.abc import Mapping
from typing import NamedTuple

from tailproof._families import FAMILIES
from tailproof._formatting import call_text
from tailproof.suites._judging.diagnosis import outcome_text
from tailproof.suites._judging.tally import CELLS_A_DECADE, LEAST_DECADE, MOST_DECADE, Specimen, Tally
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._trial import Result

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


def error_maps(tally: Tally) -> list[ErrorMap]:
    keys = sorted(tally.maps, key=lambda key: (list(FAMILIES).index(key[0]), key[2] == "x"))
    return [_laid_out(*key, tally.maps[key]) for key in keys]


def _laid_out(family: str, across: str, up: str, cells: Mapping[tuple[int, int], Specimen]) -> ErrorMap:
    (left, horizontal), (bottom, vertical) = (
        _axis(name, [at[i] for at in cells]) for i, name in enumerate((across, up))
    )
    drawn = [
        (column - left, row - bottom, _colour(result), f"{call_text(case)}: {outcome_text(result)}")
        for (column, row), (case, result) in cells.items()
    ]
    return ErrorMap(family, horizontal, vertical, drawn)


def _axis(name: str, cells: list[int]) -> tuple[int, Axis]:
    """From one whole decade to another."""
    first, last = min(cells) // CELLS_A_DECADE, max(cells) // CELLS_A_DECADE + 1
    marks = {LEAST_DECADE: "≤", MOST_DECADE: "≥"}
    ticks = [
        (
            (decade - first) * CELLS_A_DECADE,
            marks.get(decade, "") + (f"{10.0**decade:g}" if abs(decade) < 3 else f"1e{decade}"),
        )
        for decade in range(first, last + 1, 1 + (last - first) // 6)
    ]
    return first * CELLS_A_DECADE, Axis(f"|{name}|", (last - first) * CELLS_A_DECADE, ticks)


def _colour(result: Result) -> str:
    if result.verdict == Verdict.WRONG:
        return _WRONG
    if result.ulps is None:
        return _NO_ANSWER
    return next((colour for limit, colour, _ in _SHADES if result.ulps <= limit), _BEYOND)
