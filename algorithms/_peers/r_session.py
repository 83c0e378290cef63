"""One R process that evaluates expressions over arrays."""

import atexit
import contextlib
import threading
from collections.abc import Iterator, Mapping
from functools import cache

from tailproof._errors import InputError
from tailproof._interpreters import Interpreter, ProcessDied
from tailproof.algorithms._framework.routines import Doubles

_lock = threading.Lock()
_busy_seconds = 0.0


@cache
def _interpreter() -> Interpreter:
    interpreter = Interpreter.start_r("--vanilla", "--default-packages=stats")
    atexit.register(interpreter.close)
    return interpreter


@contextlib.contextmanager
def _session() -> Iterator[Interpreter]:
    with _lock:
        interpreter = _interpreter()
        try:
            yield interpreter
        except BaseException:  # after Ctrl-C too, the next reply would belong to this request
            interpreter.close()
            _interpreter.cache_clear()
            raise


@cache
def r_version() -> str:
    try:
        with _session() as r:
            return r.ask("version")[0]
    except ProcessDied as error:
        raise InputError(f"Rscript does not run: it ends with exit status {error.exit_code}") from None


def r_clock() -> float:
    """Return the seconds that R has spent in computing, which leaves out its start and the pipe."""
    return _busy_seconds


def evaluate_in_r(expression: str, columns: Mapping[str, Doubles]) -> Doubles:
    global _busy_seconds
    import numpy as np

    if not len(columns["x"]):
        return np.empty(0)
    with _session() as r:
        r.ask("choose", f"function({', '.join(columns)}) {expression}")
        values, seconds = r.compute("together", *(column.tobytes() for column in columns.values()))
        _busy_seconds += seconds
    return np.array(values)
