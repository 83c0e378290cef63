"""A function mapped over a stream on all cores, in order, where a hang or crash costs one item.

Items travel in chunks. A worker hands back what it has after a short slice of time, and the rest of its
chunk is dealt out again. So slow items spread over the cores, and a chunk is overdue as soon as one item
is. The items of a chunk that hung or crashed are tried again one by one, to find the one to blame. Chunks
of quick items grow.
"""

import contextlib
import math
import os
import signal
import sys
import time
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from multiprocessing import current_process, resource_tracker
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType
from typing import Any, Generic, TypeAlias, TypeVar

from pebble import ProcessExpired, ProcessPool

from tailproof.suites._execution.failure import Failure, crashed, failure_from, timed_out
from tailproof.suites._execution.stages import Stages

Item = TypeVar("Item")
Result = TypeVar("Result")
_Done: TypeAlias = tuple[list[Result | Failure], float]  # the outcomes of a chunk, and the seconds they took

CHUNK = 64
_SLICE_SECONDS = 0.25
# How far the other workers may run ahead of one slow item, in chunks. This bounds the memory.
_WINDOW = 128
# Sending a chunk costs as much as dozens of the quickest items. So a chunk is made to last about this long,
# with up to so many times the items of the first.
_QUICK_SECONDS, _MOST_GROWTH = 0.05, 16


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def ordered_map(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    *,
    timeout: float,
    workers: int | None = None,
    chunk_size: int = CHUNK,
) -> Generator[tuple[Item, Result | Failure], None, None]:
    """Each item with its outcome. `timeout` is in seconds an item. Closing the generator ends the workers.

    The workers are new interpreters, so `function` must be importable and the items must pickle. With
    0 of them, the work is done in this process.
    """
    with contextlib.closing(
        Workers(function, timeout, usable_cores() if workers is None else workers)
    ) as pool:
        yield from pool.map(items, chunk_size)


class Workers(Generic[Item, Result]):
    """Processes that stay for one `map` after another. Outcomes are keyed by their position in the stream."""

    def __init__(self, function: Callable[[Item], Result], timeout: float, count: int) -> None:
        self._outcomes: dict[int, Result | Failure] = {}
        self._function, self._timeout, self._count = function, timeout, count
        self._pool: ProcessPool | None = None
        self._running: dict[Future[_Done[Result]], tuple[int, Sequence[Item]]] = {}
        self._losses: Counter[int] = Counter()
        self._pace = 0.0  # the items a second of the last chunk

    def map(self, items: Iterable[Item], chunk_size: int) -> Iterator[tuple[Item, Result | Failure]]:
        if not self._count or current_process().daemon:  # which may have no processes of its own
            yield from ((item, self._function(item)) for item in items)
            return
        source, reported = iter(items), 0
        unreported: deque[Item] = deque()
        self._losses.clear()
        self._pace = 0.0
        # However large the chunks, the window holds enough of them to keep every worker busy. They also stay
        # a small share of the stream so far, so that a short one is still spread evenly.
        largest = chunk_size * min(_MOST_GROWTH, _WINDOW // (4 * self._count))
        while True:
            size = max(chunk_size, int(min(self._pace * _QUICK_SECONDS, largest, reported // 8)))
            while len(self._running) < 3 * self._count and len(unreported) < _WINDOW * chunk_size:
                if not (chunk := list(islice(source, size))):
                    break
                self._submit(reported + len(unreported), chunk)
                unreported.extend(chunk)
            if not unreported:
                return
            self._collect()
            while reported in self._outcomes:
                yield unreported.popleft(), self._outcomes.pop(reported)
                reported += 1

    def _submit(self, start: int, chunk: Sequence[Item]) -> None:
        timeout = self._timeout + _SLICE_SECONDS if math.isfinite(self._timeout) else None
        future: Future[_Done[Result]]
        with _interrupts_held():
            if self._pool is None:
                # Forking is unsafe beside the threads of the pool and the progress bar.
                context: Any = _WorkerContext()  # Pebble's annotation knows no pipes of Windows
                self._pool = ProcessPool(self._count, context=context)
            try:
                future = self._pool.schedule(_work, (self._function, chunk), timeout=timeout)
            except RuntimeError:  # the pool has just broken; `_collect` deals with that
                future = Future()
                future.set_exception(BrokenProcessPool())
        self._running[future] = (start, chunk)

    def _collect(self) -> None:
        """Wait briefly for chunks to end, and deal out again whatever they leave undone."""
        for future in wait(self._running, timeout=1, return_when=FIRST_COMPLETED).done:
            try:
                outcomes, seconds = future.result()
            except BrokenProcessPool:
                self._restart()
                return
            except TimeoutError:
                self._blame(future, timed_out(self._timeout))
            except ProcessExpired as error:
                self._blame(future, crashed(error.exitcode))
            except Exception as error:  # an item or result that does not pickle
                self._blame(future, failure_from(error))
            else:
                start, chunk = self._running.pop(future)
                self._outcomes.update(enumerate(outcomes, start))
                # As many items as fitted in this slice will probably fit in the next.
                done = len(outcomes)
                self._pace = done / max(seconds, 1e-3)
                for offset in range(done, len(chunk), done):
                    self._submit(start + offset, chunk[offset : offset + done])

    def close(self) -> None:
        if self._pool is not None:
            with _interrupts_held():
                self._pool.stop()  # type: ignore[no-untyped-call]
                self._pool.join()
            self._pool = None

    def _blame(self, future: Future[_Done[Result]], failure: Failure) -> None:
        start, chunk = self._running.pop(future)
        if len(chunk) == 1:
            self._outcomes[start] = failure
        else:
            for position, item in enumerate(chunk, start):
                self._submit(position, [item])

    def _restart(self) -> None:
        """Replace a pool that lost a worker without knowing what it was doing.

        The oldest item is blamed at its third such loss, so that a pool that can never work still ends.
        """
        self.close()
        lost = sorted(self._running.values(), key=lambda task: task[0])
        self._running.clear()
        oldest, chunk = lost[0]
        self._losses[oldest] += 1
        if self._losses[oldest] == 3:
            self._outcomes[oldest] = Failure("crash", "the worker process died")
            lost[0] = (oldest + 1, chunk[1:])
        for start, chunk in lost:
            if chunk:
                self._submit(start, chunk)


class _WorkerProcess(SpawnProcess):
    """A worker that does not run the user's script again, so the script needs no `if __name__` guard."""

    @staticmethod
    def _Popen(process: Any) -> Any:
        main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
        try:
            return SpawnProcess._Popen(process)
        finally:
            sys.modules["__main__"] = main


class _WorkerContext(SpawnContext):
    Process = _WorkerProcess


def _work(function: Callable[[Item], Result], chunk: Sequence[Item]) -> _Done[Result]:
    began = time.monotonic()
    if isinstance(function, Stages):
        started = _for_a_slice(_outcome(function.start, item) for item in chunk)
        # Finishing may be slow too. An item that it does not reach is dealt out and started again.
        outcomes = _for_a_slice(
            made if isinstance(made, Failure) else _outcome(function.finish, item, made)
            for item, made in zip(chunk, started, strict=False)
        )
    else:
        outcomes = _for_a_slice(_outcome(function, item) for item in chunk)
    return outcomes, time.monotonic() - began


def _for_a_slice(outcomes: Iterator[Result]) -> list[Result]:
    """Take outcomes until a slice of time is over, and always the first."""
    deadline, taken = time.monotonic() + _SLICE_SECONDS, []
    for outcome in outcomes:
        taken.append(outcome)
        if time.monotonic() > deadline:
            break
    return taken


def _outcome(function: Callable[..., Result], *arguments: object) -> Result | Failure:
    try:
        return function(*arguments)
    except BaseException as error:  # even a call of sys.exit is that item's own failure
        return failure_from(error)


@contextlib.contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers inherit the mask, so Ctrl-C cannot make one print a traceback while it is starting."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # its start would lift the mask
    previous = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous)
