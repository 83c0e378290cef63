"""From bytes to rows of cells: encodings, line ends and quotes. Nothing here knows what a case is."""

import codecs
import contextlib
import csv
import io
import os
import shutil
import sys
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from typing import IO, NamedTuple

from tailproof._casefile.formats import as_delimited_text
from tailproof._errors import InputError

MAX_ROW_LENGTH = 1_000_000

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


class Dialect(NamedTuple):
    separator: str
    padded: bool  # spaces follow each separator, so a quote after them still opens a cell


class Record(NamedTuple):
    line: int  # where it starts, counting from 1
    cells: list[str]
    unclosed_quote: bool = False


@contextlib.contextmanager
def open_text(path: str | os.PathLike[str]) -> Iterator[IO[str]]:
    """The decoded file, which can be rewound. The path `-` is standard input."""
    with contextlib.ExitStack() as stack:
        try:
            raw: IO[bytes] = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
            # Windows replaces no open file, and the output may be this one.
            if path == "-" or not raw.seekable() or sys.platform == "win32":
                spool = stack.enter_context(tempfile.TemporaryFile())
                shutil.copyfileobj(raw, spool)
                if path != "-":
                    raw.close()
                raw = spool
            raw = as_delimited_text(raw, os.fspath(path), stack)
            raw.seek(0)
            encoding = _encoding(raw.read(256), path)
            raw.seek(0)
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror or error}") from None
        # Names and numbers are ASCII in every code page. Bytes that are not UTF-8 can only be the user's
        # own text, so they are carried along unchanged, which needs no guess at the code page.
        errors = "surrogateescape" if encoding == "utf-8-sig" else "strict"
        yield stack.enter_context(io.TextIOWrapper(raw, encoding, errors, newline=""))


def lines_of(file: IO[str], path: str | os.PathLike[str]) -> Iterator[str]:
    """Every line from the start, with its line end."""
    file.seek(0)
    number = 0
    try:
        while line := file.readline(MAX_ROW_LENGTH + 1):
            number += 1
            if len(line) > MAX_ROW_LENGTH:
                raise InputError(f"{path}, line {number}: over the limit of {MAX_ROW_LENGTH:,} characters")
            yield line
    except UnicodeError as error:
        raise InputError(f"cannot read {path}: its UTF-16 or UTF-32 text is damaged or cut short") from error
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror or error}") from None


def records(lines: Iterable[str], dialect: Dialect) -> Iterator[Record]:
    """The rows that hold anything. A quote that is never closed spoils its own line and no other."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_ROW_LENGTH))
    source = _Lookahead(lines)
    for number, line in source:
        text = line.strip() if dialect.separator == " " else line.rstrip("\r\n")
        if '"' not in text and not dialect.padded:
            record = Record(number, text.split(dialect.separator))
        else:
            # Given a second line, the csv module takes it only if the first ends inside quotes.
            reader = csv.reader((text, ""), delimiter=dialect.separator, skipinitialspace=dialect.padded)
            record = Record(number, next(reader))
            if reader.line_num > 1:
                cells = _cells_over_lines(line, source, dialect)
                record = Record(number, cells or text.split(dialect.separator), unclosed_quote=not cells)
        if "".join(record.cells).strip():
            yield record


class _Lookahead:
    """Numbered lines, of which the coming ones can be inspected before they are taken."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._numbered = enumerate(lines, 1)
        self._seen: deque[tuple[int, str]] = deque()

    def __iter__(self) -> Iterator[tuple[int, str]]:
        for numbered in self._numbered:
            yield numbered
            while self._seen:
                yield self._seen.popleft()

    def drop(self, count: int) -> None:
        """Take so many of the lines that were inspected."""
        for _ in range(count):
            self._seen.popleft()

    def peek(self) -> Iterator[str]:
        for _, line in self._seen:
            yield line
        for numbered in self._numbered:
            self._seen.append(numbered)
            yield numbered[1]


def _cells_over_lines(first: str, source: _Lookahead, dialect: Dialect) -> list[str] | None:
    """The row that starts at `first`, if its quotes close properly on later lines, which are then taken."""

    def within_limit() -> Iterator[str]:
        yield first
        length = len(first)
        for line in source.peek():
            length += len(line)
            if length > MAX_ROW_LENGTH:
                return
            yield line

    reader = csv.reader(
        within_limit(), delimiter=dialect.separator, skipinitialspace=dialect.padded, strict=True
    )
    try:
        cells = next(reader)
    except csv.Error:
        return None
    source.drop(reader.line_num - 1)
    return cells


def _encoding(start: bytes, path: str | os.PathLike[str]) -> str:
    for marks, encoding in _MARKS:
        if start.startswith(marks):
            return encoding
    # Without a mark, UTF-16 shows as a zero byte beside nearly every ASCII character.
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) // 3 > start[1 - offset :: 2].count(0):
            return encoding
    if start.count(0) > 1:
        raise InputError(f"cannot read {path}: it is a binary file of an unknown kind; save it as CSV")
    return "utf-8-sig"
