"""Between pandas frames and tables of cases. pandas is imported late, since the commands seldom need it."""

from __future__ import annotations

import contextlib
import math
import os
import warnings
from collections.abc import Callable, Collection, Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeAlias, Union

from tailproof._casefile.reader import CaseFile, read_cases, read_rows
from tailproof._casefile.writer import extend_header
from tailproof._errors import InputError
from tailproof._exact import exact
from tailproof._families import FAMILIES

if TYPE_CHECKING:
    import pandas as pd

Table: TypeAlias = Union["pd.DataFrame", str, os.PathLike[str]]


def is_frame(thing: object) -> bool:
    return hasattr(thing, "columns") and hasattr(thing, "iloc")


@contextlib.contextmanager
def open_table(
    table: Any,
    numeric: Sequence[str] = (),
    family: str | None = None,
    function: str | None = None,
    float_text: Callable[[float], str] = repr,
    wide: str | None = None,
) -> Iterator[CaseFile]:
    """Open a file or a frame. `float_text` writes the floats of a frame, for which text has to stand."""
    if isinstance(table, str | os.PathLike):
        with read_cases(table, numeric, family, function, wide) as cases:
            yield cases
    elif is_frame(table):
        named = columns_of(table)
        columns = [[_cell_text(cell, float_text) for cell in column] for _, column in named]
        rows = list(zip(*columns, strict=True))
        header = [_cell_text(name, float_text) if wide else str(name) for name, _ in named]
        yield read_rows(header, rows, numeric, family, function, wide)
    else:
        raise InputError(
            f"cases come as a pandas DataFrame or the path of a file, not {type(table).__name__}"
        )


def columns_of(frame: Any) -> list[tuple[Any, Any]]:
    """List the columns with their names, and then the named levels of the index, which may be inputs too."""
    levels = [(at, name) for at, name in enumerate(frame.index.names) if name not in (None, *frame.columns)]
    return [*frame.items(), *((name, frame.index.get_level_values(at)) for at, name in levels)]


def _cell_text(cell: Any, float_text: Callable[[float], str]) -> str:
    """Return text that means the same number. What is no exact number becomes text that is none either."""
    import pandas as pd

    if isinstance(cell, str | bool | Decimal):
        return str(cell)
    if isinstance(cell, float):
        return float_text(float(cell))
    if isinstance(cell, list | tuple) or getattr(cell, "ndim", 0) == 1:
        return ";".join(_cell_text(entry, float_text) for entry in cell)
    if cell is None or cell is pd.NA:
        return ""
    with contextlib.suppress(InputError, ValueError):
        return str(exact(cell, "a cell"))
    return repr(cell) if cell == cell else "nan"


def extend_frame(
    table: Any, cases: CaseFile, added: Sequence[str], rows: Sequence[Sequence[str]], doubles: Collection[str]
) -> pd.DataFrame:
    """Return a copy of the table with a column for each of the `added` names. A file's cells stay text."""
    import pandas as pd

    _warn(cases)
    is_kept = is_frame(table) and not cases.wide
    frame = table.copy() if is_kept else pd.DataFrame([row.cells for row in cases], None, cases.columns)
    header, positions = extend_header(cases.columns, added)
    renamed = zip(frame.columns, cases.columns, header, strict=False)
    frame.columns = [label if new == old else new for label, old, new in renamed]
    width = len(frame.columns)
    for index, (name, position) in enumerate(zip(added, positions, strict=True)):
        cells = _typed([row[index] for row in rows], name in doubles)
        if position < width:
            frame.isetitem(position, cells)
        else:
            frame[name] = cells
    return frame


def fill_frame(table: Any, cases: CaseFile, values: Sequence[str]) -> pd.DataFrame:
    """Return a copy of a wide table with these values in its cells."""
    import pandas as pd

    assert cases.wide
    _warn(cases)
    filled = pd.DataFrame(cases.wide.filled(values), None, cases.wide.header)
    if not is_frame(table):
        return filled
    frame: pd.DataFrame = table.copy()
    for at in cases.wide.positions:
        frame.isetitem(at, filled.iloc[:, at].to_numpy())
    return frame


def _warn(cases: CaseFile) -> None:
    for warning in cases.warnings:
        warnings.warn(warning, stacklevel=4)


def frame_of(columns: Sequence[str], rows: Sequence[Sequence[str]], doubles: Collection[str]) -> pd.DataFrame:
    """Make a frame from rows of text, in which the columns named in `doubles` become floats."""
    import pandas as pd

    owners = [FAMILIES.get(row[columns.index("family")]) for row in rows] if "family" in columns else []
    lists = {name for family in set(owners) if family for name in family.list_names}

    def column(at: int, name: str) -> Any:
        cells = [row[at] for row in rows]
        if name in lists and name in doubles:
            with contextlib.suppress(ValueError):
                return _with_lists(cells, [bool(family and name in family.list_names) for family in owners])
        return _typed(cells, name in doubles)

    frame = pd.DataFrame({at: column(at, name) for at, name in enumerate(columns)})
    return frame.set_axis(list(columns), axis="columns")


def _with_lists(cells: list[str], are_lists: list[bool]) -> Any:
    """A column such as df holds tuples beside a family that takes a list, and numbers beside the others."""
    import numpy as np

    values = (
        tuple(map(float, cell.split(";"))) if cell and is_list else float(cell or math.nan)
        for cell, is_list in zip(cells, are_lists, strict=True)
    )
    return np.fromiter(values, object, len(cells))


def _typed(cells: list[str], is_double: bool) -> Any:
    """A column of doubles that holds anything else stays text, so that no cell is lost."""
    import numpy as np

    with contextlib.suppress(ValueError):
        if is_double and any(";" in cell for cell in cells):
            return _with_lists(cells, [True] * len(cells))
        if is_double:
            return np.array([float(cell) if cell else math.nan for cell in cells], np.float64)
    return cells or np.array([], object)
