"""The work–precision diagrams and the maps of one family."""

from collections.abc import Sequence
from typing import NamedTuple

from tailproof._exact import list_entries
from tailproof._families import FAMILIES
from tailproof._formatting import call_text
from tailproof.reports._leaderboard.board import REGIMES, Board, Row, duration_text, error_text, share_text
from tailproof.reports._render.diagram import Diagram, Dot, Scale, Series, lay_out_diagram, time_range
from tailproof.reports._render.methods import Look

_SCALE = Scale("median relative error", -17, 0, 4)
_LONGEST_NAME = 28


class WorkPrecision(NamedTuple):
    diagram: Diagram
    failing: Sequence[tuple[Look, str, str]]  # the methods with no correct digit: look, name and error


class MapCell(NamedTuple):
    look: Look | None  # None if no method has the digits
    description: str


class FastestMap(NamedTuple):
    digits: int
    sizes: Sequence[str]
    rows: Sequence[tuple[bool, str, Sequence[MapCell | None]]]  # the side, the tail, and a cell for each size
    looks: Sequence[Look]


def work_precision(board: Board, family: str, task: str) -> list[WorkPrecision]:
    cells = {regime: rows for regime in REGIMES if (rows := board.cell(family, task, regime))}
    times = time_range([row["microseconds"] for rows in cells.values() for row in rows])
    return [_work_precision(board, REGIMES[regime], rows, times) for regime, rows in cells.items()]


def _work_precision(board: Board, title: str, rows: Sequence[Row], times: tuple[int, int]) -> WorkPrecision:
    methods: dict[str, list[Row]] = {}
    for row in rows:
        methods.setdefault(row["algorithm"], []).append(row)
    (proven,) = methods.pop("reference")
    series, failing = [], []
    for name, entries in methods.items():
        look = board.looks[name]
        label = _shortened(look.label) + "†" * (entries[0]["complement"] > 0)
        series.append(Series(look, [_dot(board, row) for row in entries], label))
        if (least := min(row["median_error"] for row in entries)) >= 1:
            is_silent = all(row["answered"] <= 0.5 for row in entries)
            failing.append((look, label, "no answer" if is_silent else error_text(least)))
    frontier = [_dot(board, row) for row in rows if row["frontier"] and row is not proven]
    heading = f"{title}, {proven['cases']:,} cases"
    return WorkPrecision(
        lay_out_diagram(heading, series, _SCALE, times, frontier, proven["microseconds"]), failing
    )


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else "…" + name[1 - _LONGEST_NAME :]


def _dot(board: Board, row: Row) -> Dot:
    description = (
        f"{board.full_label(row)}: median {error_text(row['median_error'])}, "
        f"worst {error_text(row['worst_error'])}, {share_text(row['answered'])} answered, "
        f"{duration_text(row['microseconds'])}"
    )
    return Dot(row["microseconds"], row["median_error"], row["worst_error"] < 1, description)


def fastest_maps(board: Board, points: Sequence[Row]) -> list[FastestMap]:
    """Lay out the points of one family, with the far upper tail at the top and the far lower one below."""
    sizes = list(dict.fromkeys(point["size"] for point in points))
    tails = sorted({point["tail"] for point in points})
    sides = [*((True, tail) for tail in tails), *((False, tail) for tail in reversed(tails))]
    maps = []
    for digits in sorted({point["digits"] for point in points}):
        cells = {
            (p["upper"], p["tail"], p["size"]): _map_cell(board, p) for p in points if p["digits"] == digits
        }
        rows = [
            (upper, _round_text(tail), [cells.get((upper, tail, size)) for size in sizes])
            for upper, tail in sides
        ]
        looks = dict.fromkeys(cell.look for cell in cells.values() if cell.look)
        maps.append(
            FastestMap(
                digits, ["" if size is None else _round_text(size) for size in sizes], rows, list(looks)
            )
        )
    return maps


def fixed_text(points: Sequence[Row]) -> str:
    """Name the parameters that a family's map holds fixed."""
    family, _, _, parameters = points[0]["case"]
    across = FAMILIES[family].main_parameter
    fixed = {name: list_entries(value, name) for name, value in parameters.items() if name != across}
    return ", ".join(f"{name} = {';'.join(f'{entry:g}' for entry in row)}" for name, row in fixed.items())


def _map_cell(board: Board, point: Row) -> MapCell:
    call = call_text(point["case"])
    if not point["algorithm"]:
        return MapCell(None, f"{call}: none")
    winner = f"{board.full_label(point)}, {duration_text(point['microseconds'])}"
    return MapCell(board.looks[point["algorithm"]], f"{call}: {winner}")


def _round_text(value: float) -> str:
    return f"{value:g}" if 0.01 <= value < 1e4 else error_text(value)
