"""The rows of a ranking, sorted into cells, and the words in which they are shown."""

import math
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from tailproof._families import FAMILIES
from tailproof._formatting import time_text
from tailproof.reports._render.methods import looks_of

Row: TypeAlias = Mapping[str, Any]  # of leaderboard.csv

REGIMES = {
    "everyday": "Everyday",
    "upper": "Far upper tail",
    "lower": "Far lower tail",
    "large": "Large parameters",
}
# An entry is reliable in a cell if it has six digits on this share of the cases.
RELIABLE = 0.9


class Board:
    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows = rows
        self.families = list(dict.fromkeys(row["family"] for row in rows))
        yours = (row["algorithm"] for row in rows if row["kind"] == "yours")
        self.looks = looks_of((row["algorithm"] for row in rows), yours)
        self._cells: dict[tuple[str, str, str], list[Row]] = {}
        for row in rows:
            self._cells.setdefault((row["family"], row["task"], row["regime"]), []).append(row)

    def cell(self, family: str, task: str, regime: str) -> list[Row]:
        return self._cells.get((family, task, regime), [])

    def has(self, family: str, task: str) -> bool:
        return any(self.cell(family, task, regime) for regime in REGIMES)

    def label(self, row: Row) -> str:
        return self.looks[row["algorithm"]].label

    def full_label(self, row: Row) -> str:
        return self.label(row) + f" ({row['options']})" * bool(row["options"])


def best_of(rows: Iterable[Row]) -> Row | None:
    """Return the fastest entry that is reliable, or else the one with six digits on the most cases."""

    def rank(row: Row) -> tuple[float, float]:
        return -min(row["six_digits"], RELIABLE), time_order(row)

    return min((row for row in rows if row["six_digits"] > 0), key=rank, default=None)


def is_reliable(row: Row | None) -> bool:
    return row is not None and row["six_digits"] >= RELIABLE


def time_order(row: Row) -> float:
    return math.inf if math.isnan(row["microseconds"]) else float(row["microseconds"])


def family_title(family: str) -> str:
    return FAMILIES[family].title.replace("chi-square", "χ²").removesuffix(" generator")


def error_text(error: float) -> str:
    """One digit is enough, as in 3e-12. An error is infinite where there is no answer."""
    if error == math.inf:
        return "∞"
    return f"{error:.1g}" if error == 0 or 0.0095 <= error < 9.5 else f"{Decimal(error):.0e}".replace("+", "")


def share_text(share: float) -> str:
    """Round down, so that 100% means all. A share that is not 0 never shows as 0."""
    return "<1%" if 0 < share < 0.01 else f"{math.floor(share * 100 + 1e-9)}%"


def duration_text(microseconds: float) -> str:
    return f"{microseconds * 1e3:.0f} ns" if microseconds < 0.0995 else time_text(microseconds * 1e-6)
