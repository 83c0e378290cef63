"""What the commands need from their terminal."""

import contextlib
import signal
import sys
import warnings
from collections.abc import Iterator


@contextlib.contextmanager
def tidy_termination() -> Iterator[None]:
    """Make `kill` unwind as Ctrl-C does, so that no worker or half-written file stays behind."""
    previous = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


@contextlib.contextmanager
def plain_warnings() -> Iterator[None]:
    """Print each warning at once as one line, with no file name or source code."""
    with warnings.catch_warnings():
        warnings.simplefilter("always", UserWarning)
        warnings.showwarning = lambda message, *_: print(message, file=sys.stderr)
        yield
