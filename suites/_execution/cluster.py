"""A function mapped over a stream on a dask.distributed cluster, in order."""

import contextlib
import logging
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError
from itertools import islice
from typing import Any, TypeVar

from tailproof import __version__
from tailproof._errors import InputError, TailproofError
from tailproof.suites._execution.failure import Failure, failure_from

Item = TypeVar("Item")
Result = TypeVar("Result")

_CONNECT_SECONDS = 10
_PATIENCE_SECONDS = 120.0  # with a scheduler that has no workers


def cluster_map(
    function: Callable[[Item], Result], items: Iterable[Item], address: str, chunk_size: int
) -> Generator[tuple[Item, Result | Failure], None, None]:
    """Each item with its outcome. Dask gives the chunks of a lost worker to the others."""
    source = iter(items)
    pending: deque[tuple[list[Item], Any]] = deque()
    with _client(address) as client:
        window, checked = 0, -float("inf")
        while True:
            if time.monotonic() > checked + 5:  # workers come and go
                window, checked = 8 + 4 * sum(client.nthreads().values()), time.monotonic()
            while len(pending) < window and (chunk := list(islice(source, chunk_size))):
                pending.append((chunk, client.submit(_work, __version__, function, chunk, pure=False)))
            if not pending:
                return
            chunk, future = pending.popleft()
            yield from zip(chunk, _outcomes(client, function, chunk, future), strict=True)


@contextlib.contextmanager
def _client(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs dask.distributed, which tailproof's extra `dask` installs"
        ) from None
    # Their tracebacks become our one line. Dask gives its client's logger a level of its own.
    for name in ("distributed", "distributed.client", "tornado", "asyncio"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach the scheduler at {address}: {' '.join(str(error).split())}") from None
    try:
        yield client
    except (OSError, CancelledError) as error:
        raise TailproofError(f"lost the scheduler at {address}") from error
    finally:
        with contextlib.suppress(OSError):
            client.close(timeout=_CONNECT_SECONDS)


def _outcomes(
    client: Any, function: Callable[[Item], Result], chunk: Sequence[Item], future: Any
) -> list[Result | Failure]:
    from distributed import KilledWorker

    attended = time.monotonic()
    while True:
        try:
            outcomes: list[Result | Failure] = future.result(timeout=5)
            return outcomes
        except TimeoutError:
            if client.nthreads():
                attended = time.monotonic()
            elif time.monotonic() > attended + _PATIENCE_SECONDS:
                raise TailproofError(f"the scheduler has had no worker for {_PATIENCE_SECONDS:g} s") from None
        except KilledWorker:
            break
        except (ImportError, RuntimeError) as error:
            raise InputError(
                f"the cluster needs tailproof {__version__} too: {failure_from(error).reason}"
            ) from None
    if len(chunk) == 1:
        return [Failure("crash", "the worker process died")]
    singles = (([item], client.submit(_work, __version__, function, [item], pure=False)) for item in chunk)
    return [_outcomes(client, function, *single)[0] for single in singles]


def _work(version: str, function: Callable[[Item], Result], chunk: Sequence[Item]) -> list[Result | Failure]:
    if version != __version__:
        raise RuntimeError(f"a worker has tailproof {__version__}")
    outcomes: list[Result | Failure] = []
    for item in chunk:
        try:
            outcomes.append(function(item))
        except Exception as error:
            outcomes.append(failure_from(error))
    return outcomes
