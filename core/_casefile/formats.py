"""Telling a file's format from its first bytes, and turning every format that we read into delimited text."""

import codecs
import contextlib
import csv
import importlib
import io
import json
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import IO

from tailproof._casefile.cells import cell_text
from tailproof._casefile.typed import FORMAT
from tailproof._casefile.workbook import MAX_UNPACKED_BYTES, workbook_rows
from tailproof._errors import InputError

MAX_JSON_BYTES = 2**28  # it is parsed in memory
ZIP_SIGNATURE = b"PK\x03\x04"

_COMPRESSIONS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\x00": "lzma", b"BZh": "bz2"}
_UNREADABLE: dict[bytes | tuple[bytes, ...], str] = {
    tuple(_COMPRESSIONS): "compressed twice",
    b"\xd0\xcf\x11\xe0": "an Excel workbook of the old kind, or an encrypted one",
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"Rar!\x1a": "a RAR archive",
    b"%PDF-": "a PDF document",
    (b"\x89PNG", b"\xff\xd8\xff"): "a picture",
    (b"RDX2\n", b"RDX3\n", b"X\n\x00\x00"): "an R data file",
    b"MATLAB 5.0 MAT": "a MATLAB data file",
    (b"\x89HDF", b"MATLAB 7.3 MAT"): "an HDF5 file",
    b"\x93NUMPY": "a NumPy array file",
    (b"ARROW1", b"FEA1"): "an Arrow or Feather file",
    b"SQLite format 3\x00": "an SQLite database",
    (b"\x80\x03", b"\x80\x04", b"\x80\x05"): "a Python pickle",
    b"<stata_dta>": "a Stata data file",
    (b"<?xml", b"<!DOCTYPE", b"<!doctype", b"<html", b"<table"): "an XML or HTML document",
}

Rows = Iterable[Sequence[str]]


def as_delimited_text(raw: IO[bytes], name: str, stack: contextlib.ExitStack) -> IO[bytes]:
    """`raw` itself if it is text already, and otherwise a temporary file that lasts as long as `stack`."""
    start = _start_of(raw)
    for signature, module in _COMPRESSIONS.items():
        if start.startswith(signature):
            raw = _unpack(raw, module, name, _temporary_file(stack))
            start = _start_of(raw)
            break
    for signatures, kind in _UNREADABLE.items():
        if start.startswith(signatures):
            raise InputError(f"cannot read {name}: it is {kind}; save it as CSV")
    if (reader := _table_reader(start)) is None:
        return raw
    copy = _temporary_file(stack)
    text = io.TextIOWrapper(copy, "utf-8", "backslashreplace", newline="")
    try:
        csv.writer(text).writerows(reader(raw, name))
    finally:
        text.detach()
    return copy


def is_packed(path: str) -> bool:
    """Whether a file is a workbook or compressed, so that writing CSV in its place would change its kind."""
    with open(path, "rb") as file:
        return file.read(8).startswith((ZIP_SIGNATURE, *_COMPRESSIONS))


def _temporary_file(stack: contextlib.ExitStack) -> IO[bytes]:
    return stack.enter_context(tempfile.TemporaryFile())


def _start_of(raw: IO[bytes]) -> bytes:
    raw.seek(0)
    start = raw.read(256)
    raw.seek(0)
    return start


def _table_reader(start: bytes) -> Callable[[IO[bytes], str], Rows] | None:
    if start.startswith(ZIP_SIGNATURE):
        return workbook_rows
    if start.startswith(b"PAR1\x15"):
        return _parquet_rows
    is_json = b"".join(start.removeprefix(codecs.BOM_UTF8).split()).startswith((b'{"', b'[{"', b"[["))
    return _json_rows if is_json else None


def _unpack(raw: IO[bytes], module: str, name: str, into: IO[bytes]) -> IO[bytes]:
    try:
        with importlib.import_module(module).open(raw) as packed:
            while (block := packed.read(2**20)) and into.tell() <= MAX_UNPACKED_BYTES:
                into.write(block)
    except Exception as error:  # each library has errors of its own for a damaged file
        if isinstance(error, OSError) and error.errno:
            raise
        raise InputError(f"cannot read {name}: it is compressed, but damaged or cut short") from error
    if into.tell() > MAX_UNPACKED_BYTES:
        raise InputError(f"cannot read {name}: unpacked, it is over the limit of 1 GiB; unpack it yourself")
    return into


def _json_rows(raw: IO[bytes], name: str) -> Iterator[Sequence[str]]:
    """Read our own JSON, or a plain list of objects. Numbers stay the text that they were written as."""
    if len(content := raw.read(MAX_JSON_BYTES + 1)) > MAX_JSON_BYTES:
        raise InputError(f"cannot read {name}: it is JSON over the limit of 256 MiB; save it as CSV")
    try:
        document = json.loads(content, parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise InputError(f"cannot read {name}: it is not one valid JSON document: {error}") from None
    rows = document.get("rows") if isinstance(document, dict) else document
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise InputError(f"cannot read {name}: it is JSON, but no list of rows with named cells")
    if isinstance(document, dict) and document.get("format", "1") not in map(str, range(1, FORMAT + 1)):
        raise InputError(f"{name} has a format that this tailproof does not read; upgrade it")
    columns = list(dict.fromkeys(column for row in rows for column in row))
    yield columns
    yield from ([cell_text(row.get(column)) for column in columns] for row in rows)


def _parquet_rows(raw: IO[bytes], name: str) -> Iterator[Sequence[str]]:
    import pyarrow
    from pyarrow import parquet

    try:
        file, size = parquet.ParquetFile(raw), 0
        yield file.schema_arrow.names
        for batch in file.iter_batches(batch_size=4096):
            if (size := size + batch.nbytes) > MAX_UNPACKED_BYTES:
                raise InputError(f"cannot read {name}: unpacked, it is over the limit of 1 GiB")
            yield from zip(*(map(cell_text, column.to_pylist()) for column in batch.columns), strict=True)
    except (pyarrow.ArrowException, OSError) as error:
        raise InputError(f"cannot read {name}: it is a Parquet file, but damaged or cut short") from error
