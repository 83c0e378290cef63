"""Writing a case file again, with columns added."""

import contextlib
import csv
import os
import re
import string
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import partial
from typing import IO, Protocol

from tailproof._casefile.exports import exported_rows
from tailproof._casefile.formats import is_packed
from tailproof._casefile.languages import LANGUAGES
from tailproof._casefile.typed import Writer, json_rows, parquet_rows
from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._output import atomic_write, is_same_file, is_stream

_TYPED = {".json": json_rows, ".parquet": parquet_rows}
_FORMATS = "the formats are .csv, .json, .parquet, .h, .hpp, .py and .R"

# A signed number in any of the forms that are read, or a lone dash. A spreadsheet can run none of them.
_HARMLESS = re.compile(
    r"[+-](?:[\d.,/]+(?:[ed][+-]?\d+|[+-]\d{3})?%?|0x[\da-f.]+(?:p[+-]?\d+)?|inf(?:inity)?|nan)?",
    re.ASCII | re.IGNORECASE,
)
_ORDINARY = (string.ascii_letters + string.digits + ",._+-").encode()
_SIGNED_WORD = re.compile(r",[+-](?![\d.]+(?:e[+-]?\d+)?(?:,|\Z))", re.ASCII)


class RowWriter(Protocol):
    def __call__(self, cells: Sequence[str], added: Sequence[str], case: Case | None = None, /) -> None:
        """Write one row. An export needs the `case` at which the row's truth was proven."""


def as_text(cell: str) -> str:
    """The cell, behind an apostrophe if a spreadsheet would run it as a formula."""
    text = cell.strip()
    return f"'{cell}" if text.startswith(("=", "+", "-", "@")) and not _HARMLESS.fullmatch(text) else cell


def is_typed(path: str | os.PathLike[str]) -> bool:
    return _suffix(path) in _TYPED


def is_export(path: str | os.PathLike[str]) -> bool:
    """Tell whether a name asks for source code, which holds doubles and their true values."""
    return _suffix(path) in LANGUAGES


def format_warnings(path: str | os.PathLike[str]) -> list[str]:
    """Return a warning if the name has an extension that we do not know."""
    is_known = _suffix(path) in ("", ".csv", *_TYPED, *LANGUAGES) or is_stream(path)
    return [] if is_known else [f"warning: {path} is written as CSV; {_FORMATS}"]


def check_output(source: str | os.PathLike[str], path: str | os.PathLike[str]) -> None:
    """Refuse a name that promises a format that we do not write, or that would change the input's kind."""
    if _suffix(path) in (".xlsx", ".xlsm", ".xls", ".ods"):
        raise InputError(f"cannot write {path}: {_FORMATS}")
    if is_same_file(source, path) and is_export(path):
        raise InputError(f"cannot write {path}: source code would replace the cases that are being read")
    if is_same_file(source, path) and os.path.isfile(path) and is_packed(os.fspath(path)):
        raise InputError(f"cannot write {path}: it is the workbook or compressed file that is being read")


@contextlib.contextmanager
def write_cases(
    path: str | os.PathLike[str],
    columns: Sequence[str],
    added: Sequence[str],
    title: Sequence[str] = (),
    doubles: Collection[str] = (),
    provenance: Mapping[str, object] | None = None,
) -> Iterator[RowWriter]:
    """Gives `write(cells, added_cells, case)`. The path `-` is standard output.

    The extension chooses the format. CSV has no `provenance`, and only JSON and Parquet need `doubles`.
    If `columns` has all the added names, it is earlier output and they are refreshed where they stand.
    If it has only some, those are the user's own, and are kept as `<name>_input`.
    """
    header, positions = extend_header(columns, added)
    extend: Callable[[Sequence[str], Sequence[str]], list[str]] = (
        (lambda cells, more: [*cells, *more])
        if len(header) > len(columns)
        else partial(extend_row, width=len(header), positions=positions)
    )
    typed, about = _TYPED.get(_suffix(path)), provenance or {}
    with atomic_write(path, "wb") as file:
        if is_export(path):
            with exported_rows(file, path, header, "double" in added, about) as export:
                yield lambda cells, added_cells, case=None: export(extend(cells, added_cells), case)
        else:
            with typed(file, header, doubles, about) if typed else _csv_rows(file, header, title) as put:
                yield lambda cells, added_cells, case=None: put(extend(cells, added_cells))


@contextlib.contextmanager
def _csv_rows(file: IO[bytes], header: Sequence[str], title: Sequence[str]) -> Iterator[Writer]:
    lines = _Lines(file.write)
    writer = csv.writer(lines, lineterminator="\r\n")
    # Excel's "sep=" line would name the wrong separator now.
    for line in title:
        if not line.lower().startswith("sep="):
            writer.writerow(map(as_text, next(csv.reader([line]))))
    writer.writerow(map(as_text, header))

    def put(row: Sequence[str]) -> None:
        line = ",".join(row)
        if line.count(",") == len(row) - 1 > 0 and _needs_no_care(line):
            lines.write(line)
        else:
            writer.writerow(map(as_text, row))

    yield put


def _needs_no_care(line: str) -> bool:
    """Tell whether cells that were joined by commas are all bare words and numbers, as most rows are."""
    unusual = line.encode("ascii", "replace").translate(None, _ORDINARY)
    return not unusual and not _SIGNED_WORD.search("," + line)


def _suffix(path: str | os.PathLike[str]) -> str:
    return os.path.splitext(path)[1].lower()


class _Lines:
    """Ends rows with LF. Only when told that they end with CR LF does the csv module quote a lone CR."""

    def __init__(self, write: Callable[[bytes], object]) -> None:
        self._write = write

    def write(self, row: str) -> None:
        # The reader holds bytes that were not UTF-8 as surrogates; they go out as they came in.
        self._write(row.removesuffix("\r\n").encode("utf-8", "surrogateescape") + b"\n")


def extend_header(columns: Sequence[str], added: Sequence[str]) -> tuple[list[str], list[int]]:
    """Return the header of the output, and the position of each added column in it."""
    header = list(columns)
    names = [name.lower() for name in columns]
    if all(names.count(name) == 1 for name in added):
        return header, [names.index(name) for name in added]
    for index, name in enumerate(columns):
        if name.lower() in added:
            while name.lower() in names:
                name += "_input"
            header[index], names[index] = name, name.lower()
    return [*header, *added], list(range(len(header), len(header) + len(added)))


def extend_row(cells: Sequence[str], added: Sequence[str], width: int, positions: Sequence[int]) -> list[str]:
    row = [*cells, *[""] * (width - len(cells))]
    for position, cell in zip(positions, added, strict=True):
        row[position] = cell
    return row
