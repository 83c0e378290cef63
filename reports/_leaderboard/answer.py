"""Which method wins where: the sentences and the tables of winners. All of it is read from the rows."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from tailproof._families import FAMILIES
from tailproof.algorithms import registered
from tailproof.reports._leaderboard.board import (
    REGIMES,
    Board,
    Row,
    best_of,
    family_title,
    is_reliable,
    share_text,
)

_PLACES = {
    "everyday": "in everyday cases",
    "upper": "far in the upper tail",
    "lower": "far in the lower tail",
    "large": "with large parameters",
}
_EXAMPLE = "ncx2"  # the family with the most rivals
_CLEARLY = 100  # times smaller, for one error to beat another
_MOST_OF_YOURS = 2


class Winners(NamedTuple):
    published: Row | None
    overall: Row | None  # of all entries but the reference


class WinnersTable(NamedTuple):
    title: str
    task: str
    rows: dict[str, list[Winners]]  # by family, for each regime


class Example(NamedTuple):
    family: str
    task: str
    entries: Sequence[Row]
    rows: dict[str, list[Row]]  # by regime, that of each entry


def winners_tables(board: Board) -> list[WinnersTable]:
    """Return the tables, the most important first."""
    tables = []
    for task in ("tail", "quantile"):
        for is_noncentral, laws in ((True, "noncentral"), (False, "other")):
            families = [
                f for f in board.families if board.has(f, task) and _is_noncentral(f) == is_noncentral
            ]
            rows = {f: [_winners(board.cell(f, task, regime)) for regime in REGIMES] for f in families}
            if rows:
                tables.append(WinnersTable(f"{task.capitalize()}s of the {laws} laws", task, rows))
    return tables


def _is_noncentral(family: str) -> bool:
    return FAMILIES[family].main_parameter in ("nc", "rho2")


def _winners(rows: Sequence[Row]) -> Winners:
    return Winners(
        best_of(row for row in rows if row["kind"] == "published"),
        best_of(row for row in rows if row["kind"] != "reference"),
    )


def example_of(board: Board, table: WinnersTable) -> Example:
    """Follow the table's winners, SciPy and the user's first targets through the regimes of one family."""
    family = _EXAMPLE if _EXAMPLE in table.rows else next(iter(table.rows))
    winners = (found.published for row in table.rows.values() for found in row)
    names = {"scipy", *(row["algorithm"] for row in winners if row and is_reliable(row))}
    cells = {regime: rows for regime in REGIMES if (rows := board.cell(family, table.task, regime))}
    entries = list(next(iter(cells.values())))
    shown = [row for row in entries if row["algorithm"] in names and _has_default_options(row)]
    shown += [row for row in entries if row["kind"] == "yours"][:_MOST_OF_YOURS]
    followed = {
        regime: [row for entry in shown for row in rows if _is_same_entry(row, entry)]
        for regime, rows in cells.items()
    }
    return Example(family, table.task, shown, followed)


def _has_default_options(row: Row) -> bool:
    defaults = registered()[row["algorithm"]].settings()
    given = (option.split("=") for option in row["options"].split(",") if option)
    return all(float(value) == defaults[name] for name, value in given)


def _is_same_entry(row: Row, other: Row) -> bool:
    return (row["algorithm"], row["options"]) == (other["algorithm"], other["options"])


def conclusions(board: Board, table: WinnersTable) -> list[str]:
    """Say in a few sentences what the table shows."""
    rows = [row for row in board.rows if row["task"] == table.task and row["family"] in table.rows]
    reversal = _reversal(board, example_of(board, table))
    found = (*_yours(board), reversal, _gaps(table, rows), _libraries(board, rows))
    return [sentence for sentence in found if sentence]


def _reversal(board: Board, example: Example) -> str:
    """Find two regimes whose most accurate published methods clearly beat each other, each on its ground."""
    published = [at for at, row in enumerate(example.entries) if row["kind"] == "published"]
    medians = {regime: [row["median_error"] for row in rows] for regime, rows in example.rows.items()}
    for (here, near), (there, far) in combinations(medians.items(), 2) if published else ():
        first, second = (min(published, key=errors.__getitem__) for errors in (near, far))
        if _CLEARLY * near[first] < near[second] and _CLEARLY * far[second] < far[first]:
            one, other = (board.label(example.entries[at]) for at in (first, second))
            a, b, c, d = map(_digits, (near[first], near[second], far[second], far[first]))
            return (
                f"The ranking reverses. For {example.task}s of the {family_title(example.family)}, {one} "
                f"typically has {a or 'no'} correct digit{'s' * (a != 1)} {_PLACES[here]}, where {other} has "
                f"{b or 'none'}. {_PLACES[there].capitalize()}, {other} has {c or 'none'} and {one} has "
                f"{d or 'none'}."
            )
    return ""


def _digits(error: float) -> int:
    return math.floor(-math.log10(max(error, 1e-16))) if error < 1 else 0


def _gaps(table: WinnersTable, rows: Sequence[Row]) -> str:
    if not any(row["kind"] == "published" for row in rows):
        return "No published method here covers these."
    served = zip(
        *([is_reliable(found.published) for found in row] for row in table.rows.values()), strict=True
    )
    counts = dict(zip(REGIMES, map(sum, served), strict=True))
    total = len(table.rows)
    if gaps := [_PLACES[regime] for regime, count in counts.items() if 2 * count < total]:
        subject = "There is" if total == 1 else "Most of these laws have"
        return f"{subject} no reliable published method {_listed(gaps, 'or')}."
    return ""


def _libraries(board: Board, rows: Sequence[Row]) -> str:
    found = {name: [row for row in rows if row["algorithm"] == name] for name in ("fast", "scipy", "r")}
    shares = [f"{_share_of(own)} for {board.looks[name].label}" for name, own in found.items() if own]
    return f"Among libraries, the share of cases with six digits is {_listed(shares, 'and')}." * bool(shares)


def _yours(board: Board) -> Iterator[str]:
    entries: dict[str, list[Row]] = {}
    for row in board.rows:
        if row["kind"] == "yours":
            entries.setdefault(board.full_label(row), []).append(row)
    for name, own in entries.items():
        indirect = " That counts the other tail, taken by complement." * any(r["complement"] for r in own)
        yield (
            f"{name} has six digits on {_share_of(own)} of its cases.{indirect} It is on the frontier of "
            f"accuracy against time in {sum(row['frontier'] for row in own)} of its {len(own)} contests."
        )


def _share_of(rows: Sequence[Row]) -> str:
    return share_text(sum(r["six_digits"] * r["cases"] for r in rows) / sum(r["cases"] for r in rows))


def _listed(items: Sequence[str], word: str) -> str:
    return f" {word} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))
