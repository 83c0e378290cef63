"""What the commands need from their terminal."""

import contextlib
import signal
import sys
from collections.abc import Iterator, Sequence


@contextlib.contextmanager
def tidy_termination() -> Iterator[None]:
    """Make `kill` unwind as Ctrl-C does, so that no worker or half-written file stays behind."""
    previous = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


def aligned(rows: Sequence[Sequence[str]], left: int) -> Iterator[str]:
    """Lines in which the first `left` columns are flush left, and the others flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        pairs = enumerate(zip(row, widths, strict=True))
        yield "  ".join(
            cell.ljust(width) if at < left else cell.rjust(width) for at, (cell, width) in pairs
        ).rstrip()
