"""The main job: recompute every declared table and write the results."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from tailproof._discovery import declared_in
from tailproof._errors import InputError
from tailproof._output import atomic_write
from tailproof.reports._model import Paper, Table
from tailproof.reports._sheets import recompute
from tailproof.suites._data import printed_rows

if TYPE_CHECKING:
    import pandas as pd

    from tailproof.reports._html import Chapter


def table_names() -> list[str]:
    """The tables that the report covers, in its order."""
    return list(_tables())


def table(name: str, *, full: bool = False) -> pd.DataFrame:
    """One table, recomputed. Its cells are text, and its index counts the paper's rows from 1."""
    from tailproof.reports._frames import sheet_frame

    tables = _tables()
    if name not in tables:
        raise InputError(f"unknown table {name!r}; the tables are {', '.join(tables)}")
    return sheet_frame(recompute(tables[name], full=full))


def write_report(directory: str | os.PathLike[str], *, full: bool = False, progress: bool = True) -> Path:
    """Write index.html, tables/<name>.csv and cells.csv into `directory`, and return the path of the page.

    With `full`, the reference judges every call of the timing tables and not a sample of them.
    """
    folder, papers = Path(directory), _papers()
    try:
        (folder / "tables").mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot create {error.filename}: {error.strerror}") from None

    from tailproof.reports._frames import cells_frame, sheet_frame
    from tailproof.reports._html import page

    # The page is opened first, so that a folder that cannot be written is refused before the work.
    with atomic_write(folder / "index.html") as index, _progress_bar(papers, progress) as advance:
        chapters = [_chapter(paper, full, advance) for paper in papers]
        sheets = [sheet for chapter in chapters for sheet in chapter.sheets]
        index.write(page(chapters, full=full))
        frames = {f"tables/{sheet.table.name}.csv": sheet_frame(sheet) for sheet in sheets}
        for name, frame in {**frames, "cells.csv": cells_frame(sheets)}.items():
            with atomic_write(folder / name) as file:
                frame.to_csv(file, index=False, lineterminator="\n")
    return folder / "index.html"


def _papers() -> list[Paper]:
    return list(declared_in("tailproof.reports._papers", "PAPERS").values())


def _tables() -> dict[str, Table]:
    return {table.name: table for paper in _papers() for table in paper.tables}


def _chapter(paper: Paper, full: bool, advance: Callable[[], object]) -> Chapter:
    from tailproof.reports._html import Chapter
    from tailproof.reports._plots import svg

    sheets = [recompute(table, full=full, advance=advance) for table in paper.tables]
    plates = []
    for plate in paper.plates:
        plates.append((plate, [svg(panel) for panel in plate.panels]))
        advance()
    return Chapter(paper, sheets, paper.findings(sheets), plates)


@contextlib.contextmanager
def _progress_bar(papers: Sequence[Paper], wanted: bool) -> Iterator[Callable[[], object]]:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    steps = sum(len(printed_rows(table.name)) for paper in papers for table in paper.tables)
    with Progress(console=console, transient=True, disable=not (wanted and console.is_terminal)) as bar:
        task = bar.add_task("Recomputing", total=steps + sum(len(paper.plates) for paper in papers))
        yield lambda: bar.advance(task)
