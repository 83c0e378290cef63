"""The leaderboard as a frame, a page, and plain text."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from tailproof._formatting import aligned
from tailproof._output import PAGE_MARK, atomic_write, check_replaceable, check_writable, make_folder

if TYPE_CHECKING:
    import pandas as pd


def leaderboard(
    *targets: object,
    family: str | Iterable[str] | None = None,
    function: str | Iterable[str] | None = None,
    arguments: str | Iterable[str] | None = None,
    draws: int = 200,
    seed: int = 0,
    timeout: float = 3.0,
    output: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    progress: bool = True,
) -> pd.DataFrame:
    """Rank every algorithm, and yours, by accuracy and time. This is `tailproof leaderboard`.

    Args:
        targets: Your own, given as to `suites.audit`. The registered algorithms always take part.
        family: Only these families. A plain function needs one.
        function: Only the task of `"cdf"`, `"sf"`, `"ppf"` or `"isf"`. A plain function needs one.
        arguments: The order in which a plain function takes them, such as `"a,x"`.
        draws: Cases for each family, task and regime. Where the reference is slow there are fewer.
        seed: Of the cases.
        timeout: Seconds for one call of a library or a target.
        output: A folder for index.html and leaderboard.csv.
        workers: The number of processes: by default one a core. One gives the steadiest times.
        progress: Show a progress bar, in a terminal or a notebook.

    Returns:
        The rows of leaderboard.csv: one for each family, task, regime, algorithm and setting of its options.
    """
    import pandas as pd

    from tailproof import suites
    from tailproof.reports._leaderboard.view import CSV_MARK, CSV_NAME, view_of, write_rows
    from tailproof.reports._render.html import render

    for name, mark in (("index.html", PAGE_MARK), (CSV_NAME, CSV_MARK)) if output is not None else ():
        make_folder(output or "")
        check_replaceable(Path(output or "", name), mark)
        check_writable(Path(output or "", name))
    ranking = suites.rank(
        *targets,
        family=family,
        function=function,
        arguments=arguments,
        draws=draws,
        seed=seed,
        timeout=timeout,
        workers=workers,
        progress=progress,
    )
    if output is not None:
        write_rows(ranking, output)
        with atomic_write(Path(output, "index.html")) as file:
            file.write(render("leaderboard.html", {}, ranking=view_of(ranking), seed=seed))
    return pd.DataFrame(ranking.rows)


def leaderboard_text(frame: pd.DataFrame) -> str:
    """Return what `tailproof leaderboard` prints: the conclusions, the winners, and your targets' rows."""
    from tailproof.reports._leaderboard import answer, board

    shown = board.Board(frame.to_dict("records"))  # type: ignore[arg-type]
    tables = answer.winners_tables(shown)
    winners = [("best published method", *board.REGIMES)] + [
        (
            f"{family} {table.task}",
            *(
                shown.label(w.published) if w.published and board.is_reliable(w.published) else "none"
                for w in row
            ),
        )
        for table in tables
        for family, row in table.rows.items()
        if any(found.published for found in row)
    ]
    yours = [
        ("your targets", "contest", "by complement", "answered", "median", "worst", "a call", "frontier")
    ] + [
        (
            shown.full_label(row),
            " ".join((row["family"], row["task"], row["regime"])),
            *(board.share_text(row[name]) for name in ("complement", "answered")),
            *(board.error_text(row[name]) for name in ("median_error", "worst_error")),
            board.duration_text(row["microseconds"]),
            "yes" if row["frontier"] else "no",
        )
        for row in shown.rows
        if row["kind"] == "yours"
    ]
    blocks = (aligned(rows, left) for rows, left in ((winners, 5), (yours, 2)) if len(rows) > 1)
    return "\n\n".join(map("\n".join, (answer.conclusions(shown, tables[0]), *blocks))).strip()
