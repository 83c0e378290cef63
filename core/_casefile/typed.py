"""Writing rows as JSON or Parquet. Cells are text, but for the columns of doubles; an empty cell is null."""

import contextlib
import json
import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import IO, Any

FORMAT = 1
_ROWS_A_GROUP = 20_000

Writer = Callable[[Sequence[str]], None]


@contextlib.contextmanager
def json_rows(
    file: IO[bytes], header: Sequence[str], doubles: Collection[str], provenance: Mapping[str, object]
) -> Iterator[Writer]:
    """A row a line. JSON has no infinity, so that is the text "inf"."""
    names, separator = _distinct(header), ""

    def write(cells: Sequence[str]) -> None:
        nonlocal separator
        values = (
            str(v) if isinstance(v, float) and not math.isfinite(v) else v
            for v in _typed(names, cells, doubles)
        )
        file.write(
            f"{separator}\n{json.dumps(dict(zip(names, values, strict=True)), ensure_ascii=False)}".encode()
        )
        separator = ","

    file.write(f'{{"format": {FORMAT}, "provenance": {json.dumps(provenance)}, "rows": ['.encode())
    yield write
    file.write(b"\n]}\n")


@contextlib.contextmanager
def parquet_rows(
    file: IO[bytes], header: Sequence[str], doubles: Collection[str], provenance: Mapping[str, object]
) -> Iterator[Writer]:
    import pyarrow as pa
    from pyarrow import parquet

    names = _distinct(header)
    fields = [(name, pa.float64() if name in doubles else pa.string()) for name in names]
    schema = pa.schema(fields, {"tailproof": json.dumps({"format": FORMAT, "provenance": provenance})})
    rows: list[list[Any]] = []

    def flush() -> None:
        if rows:
            writer.write_table(pa.table(list(map(list, zip(*rows, strict=True))), schema=schema))
            rows.clear()

    def write(cells: Sequence[str]) -> None:
        rows.append(_typed(names, cells, doubles))
        if len(rows) == _ROWS_A_GROUP:
            flush()

    with parquet.ParquetWriter(file, schema) as writer:
        yield write
        flush()


def _typed(names: Sequence[str], cells: Sequence[str], doubles: Collection[str]) -> list[Any]:
    return [
        None if not cell else float(cell) if name in doubles else as_unicode(cell)
        for name, cell in zip(names, cells, strict=True)
    ]


def as_unicode(text: str) -> str:
    """Spell out the bytes of an unknown code page, as in \\xe9, for a format that demands UTF-8."""
    return text.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")


def _distinct(header: Sequence[str]) -> list[str]:
    names: dict[str, None] = {}
    for number, name in enumerate(map(as_unicode, header), 1):
        while not name or name in names:
            name = f"{name or 'column'}_{number}"
        names[name] = None
    return list(names)
