"""What a long-running command needs from its terminal."""

import contextlib
import signal
import sys
from collections.abc import Iterator


@contextlib.contextmanager
def tidy_termination() -> Iterator[None]:
    """Make `kill` unwind as Ctrl-C does, so that no worker or half-written file stays behind."""
    previous = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
