"""Writing a case file again, with columns added."""

import contextlib
import csv
import os
import re
from collections.abc import Callable, Iterator, Sequence

from tailproof._output import atomic_write

RowWriter = Callable[[Sequence[str], Sequence[str]], None]

# A signed number in any of the forms that are read, or a lone dash. A spreadsheet can run none of them.
_HARMLESS = re.compile(
    r"[+-](?:[\d.,/]+(?:[ed][+-]?\d+|[+-]\d{3})?%?|0x[\da-f.]+(?:p[+-]?\d+)?|inf(?:inity)?|nan)?",
    re.ASCII | re.IGNORECASE,
)


def as_text(cell: str) -> str:
    """The cell, behind an apostrophe if a spreadsheet would run it as a formula."""
    text = cell.strip()
    return f"'{cell}" if text.startswith(("=", "+", "-", "@")) and not _HARMLESS.fullmatch(text) else cell


@contextlib.contextmanager
def write_cases(
    path: str | os.PathLike[str], columns: Sequence[str], added: Sequence[str], title: Sequence[str] = ()
) -> Iterator[RowWriter]:
    """Gives `write(cells, added_cells)`, which writes comma-separated rows. The path `-` is standard output.

    If `columns` has all the added names, it is earlier output and they are refreshed where they stand.
    If it has only some, those are the user's own, and are kept as `<name>_input`.
    """
    header, positions = _extended(columns, added)
    with atomic_write(path, "wb") as file:
        writer = csv.writer(_Lines(file.write), lineterminator="\r\n")

        def write(cells: Sequence[str], added_cells: Sequence[str]) -> None:
            row = [*cells, *[""] * (len(header) - len(cells))]
            for position, cell in zip(positions, added_cells, strict=True):
                row[position] = cell
            writer.writerow(map(as_text, row))

        # Excel's "sep=" line would name the wrong separator now.
        for line in title:
            if not line.lower().startswith("sep="):
                writer.writerow(map(as_text, next(csv.reader([line]))))
        writer.writerow(map(as_text, header))
        yield write


class _Lines:
    """Ends rows with LF. Only when told that they end with CR LF does the csv module quote a lone CR."""

    def __init__(self, write: Callable[[bytes], object]) -> None:
        self._write = write

    def write(self, row: str) -> None:
        # The reader holds bytes that were not UTF-8 as surrogates; they go out as they came in.
        self._write(row.removesuffix("\r\n").encode("utf-8", "surrogateescape") + b"\n")


def _extended(columns: Sequence[str], added: Sequence[str]) -> tuple[list[str], list[int]]:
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
