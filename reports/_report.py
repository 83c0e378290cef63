"""The main job: recompute the declared tables and write the results."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from tailproof._output import PAGE_MARK, atomic_write, check_replaceable, make_folder
from tailproof._papers import printed_rows
from tailproof._progress import progress_bar
from tailproof.reports._recomputing.model import Paper, PlotGroup, Sheet, Table
from tailproof.reports._recomputing.selection import all_papers, select_tables
from tailproof.reports._recomputing.sheets import recompute

if TYPE_CHECKING:
    import pandas as pd

    from tailproof.reports._page import Chapter, RenderedPlots

_CELLS_MARK = rb"table,row,column,printed,computed,verdict"


def table_names() -> list[str]:
    """Return the names of the tables that the report covers, in its order."""
    return [table.name for paper in all_papers() for table in paper.tables]


def table(name: str, *, full: bool = False) -> pd.DataFrame:
    """Recompute one table of a paper. Its cells are text, and its index counts the rows from 1."""
    from tailproof.reports._render.frames import sheet_frame

    ((_, (declared,)),) = select_tables((), [name])
    return sheet_frame(recompute(declared, full=full))


def write_report(
    directory: str | os.PathLike[str],
    *,
    papers: Iterable[str] = (),
    tables: Iterable[str] = (),
    full: bool = False,
    progress: bool = True,
) -> Path:
    """Write index.html, cells.csv, leaderboard.csv and tables/ into `directory`, and return the page's path.

    `papers` and `tables` narrow it down, and leave the leaderboard out. With `full`, the reference
    judges every call of the timing tables and not a sample of them.
    """
    folder, chosen = Path(directory), select_tables(papers, tables)
    check_replaceable(folder / "index.html", PAGE_MARK)
    check_replaceable(folder / "cells.csv", _CELLS_MARK)
    everything = [table.name for _, kept in chosen for table in kept] == table_names()

    from tailproof import suites
    from tailproof.reports._leaderboard.view import CSV_MARK, CSV_NAME, write_rows
    from tailproof.reports._page import page
    from tailproof.reports._peers import compare_peers, fast_compiled_meanwhile

    if everything:
        check_replaceable(folder / CSV_NAME, CSV_MARK)
    make_folder(folder / "tables")
    # The page is opened first, so that a folder that cannot be written is refused before the work.
    with atomic_write(folder / "index.html") as index:
        with (
            fast_compiled_meanwhile() if everything else contextlib.nullcontext(),
            progress_bar("Recomputing", sum(_steps(*choice) for choice in chosen), progress) as advance,
        ):
            chapters = [_chapter(paper, kept, full, advance) for paper, kept in chosen]
        ranking, peers = (
            (suites.rank(progress=progress), compare_peers(progress)) if everything else (None, None)
        )
        index.write(page(chapters, ranking, peers, full=full))
        _write_tables(folder, [sheet for chapter in chapters for sheet in chapter.sheets])
        if ranking:
            write_rows(ranking, folder)
    return folder / "index.html"


def _is_whole(paper: Paper, tables: Sequence[Table]) -> bool:
    """Say whether all of a paper's tables are chosen, without which its findings and plots are left out."""
    return len(tables) == len(paper.tables)


def _steps(paper: Paper, tables: Sequence[Table]) -> int:
    return sum(len(printed_rows(table.name)) for table in tables) + _is_whole(paper, tables) * len(
        paper.plots
    )


def _chapter(paper: Paper, tables: Sequence[Table], full: bool, advance: Callable[[], object]) -> Chapter:
    from tailproof.reports._page import Chapter

    sheets = [recompute(table, full=full, advance=advance) for table in tables]
    if not _is_whole(paper, tables):
        return Chapter(paper, sheets, (), ())
    return Chapter(paper, sheets, paper.findings(sheets), _render_plots(paper.plots, advance))


def _render_plots(plots: Sequence[PlotGroup], advance: Callable[[], object]) -> list[RenderedPlots]:
    from tailproof.reports._render.plots import svg

    drawn: list[RenderedPlots] = []
    for group in plots:
        drawn.append((group, [svg(panel) for panel in group.panels]))
        advance()
    return drawn


def _write_tables(folder: Path, sheets: Sequence[Sheet]) -> None:
    from tailproof.reports._render.frames import cells_frame, sheet_frame
    from tailproof.reports._render.text_tables import latex, markdown

    files = {"cells.csv": cells_frame(sheets).to_csv(index=False, lineterminator="\n")}
    for sheet in sheets:
        stem = f"tables/{sheet.table.name}"
        files[f"{stem}.csv"] = sheet_frame(sheet).to_csv(index=False, lineterminator="\n")
        files[f"{stem}.tex"], files[f"{stem}.md"] = latex(sheet), markdown(sheet)
    for name, text in files.items():
        with atomic_write(folder / name) as file:
            file.write(text)
