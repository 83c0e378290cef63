"""Sharing an array among threads.

The threads last for one call, and the kernels release the GIL. So nothing is left to break in a forked child,
and any number of Python threads may call at once, which numba's own threading layers do not all allow.
"""

import contextlib
import threading
from collections.abc import Callable

import numba


def _thread_count() -> int:
    try:
        numba.threading_layer()
    except ValueError:  # `set_num_threads` was never called, and asking would start numba's own threads
        return int(numba.config.NUMBA_NUM_THREADS)
    return int(numba.get_num_threads())


def run_in_pieces(work: Callable[[slice], object], size: int, piece: int) -> None:
    """Call `work` on each slice, in whichever thread is free. An interrupt is seen between slices."""
    pieces = iter([slice(start, start + piece) for start in range(0, size, piece)])
    failures: list[BaseException] = []

    def drain() -> None:
        try:
            for part in pieces:
                if failures:
                    return
                work(part)
        except BaseException as failure:
            failures.append(failure)

    helpers = []
    with contextlib.suppress(RuntimeError):  # no more threads can be started, so fewer do the work
        for _ in range(min(_thread_count(), size // piece) - 1):
            helper = threading.Thread(target=drain)
            helper.start()
            helpers.append(helper)
    drain()
    for helper in helpers:
        helper.join()
    if failures:
        raise failures[0]
