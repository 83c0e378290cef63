"""Running a long job in order: on all cores or on a cluster, with a progress bar, and resumably."""

import contextlib
import os
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

from tailproof._checks import whole_number
from tailproof._errors import InputError
from tailproof._output import check_writable, is_stream
from tailproof._progress import progress_bar
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.journal import journal_for
from tailproof.suites._execution.pool import CHUNK, ordered_map, usable_cores


class Execution(NamedTuple):
    workers: int | None = None  # None for all cores, and 0 for this process alone
    scheduler: str | None = None
    resume: bool = False
    progress: bool = False

    def within(self, can_be_copied: bool) -> "Execution":
        """Keep to this process if the work cannot be copied to others."""
        if not can_be_copied and self.scheduler:
            raise InputError("a target cannot be copied to the cluster; name it, as in module:function")
        return self if can_be_copied else self._replace(workers=0)

    def worker_count(self) -> int:
        return usable_cores() if self.workers is None else whole_number(self.workers, "workers", 0, 1024)


class Job(NamedTuple):
    label: str
    identity: Mapping[str, object]  # all that the results depend on
    items: Callable[[], Iterable[Any]]
    rows: int
    work: Callable[[Any], Any]  # from an item to a result that JSON can hold
    failed: Callable[[Any, Failure], Any]  # the result of an item that hung or crashed
    restore: Callable[[Any], Any]  # from JSON back to a result
    timeout: float  # for an item
    rows_an_item: int = 1


@contextlib.contextmanager
def results_of(
    job: Job, output: str | os.PathLike[str] | None, execution: Execution
) -> Iterator[Iterator[tuple[Any, Any]]]:
    """Give each item with its result, for the block to keep or to write to `output`.

    For a file, all work is done first, into a journal. So a kill leaves no half-written output.
    """
    if output is None or is_stream(output):
        with contextlib.closing(_compute(job, 0, execution)) as pairs:
            yield pairs
        return
    check_writable(output)
    with journal_for(output, job.identity, execution.resume) as journal:
        with contextlib.closing(_compute(job, journal.count, execution)) as pairs:
            for _, result in pairs:
                journal.append(result)
        yield zip(job.items(), map(job.restore, journal), strict=True)


def _compute(job: Job, done: int, execution: Execution) -> Generator[tuple[Any, Any], None, None]:
    items, chunk_size = islice(job.items(), done, None), max(1, CHUNK // job.rows_an_item)
    if execution.scheduler:
        from tailproof.suites._execution.cluster import cluster_map

        outcomes = cluster_map(job.work, items, execution.scheduler, 4 * chunk_size)
    else:
        workers = min(execution.worker_count(), -(-job.rows // job.rows_an_item))
        outcomes = ordered_map(job.work, items, timeout=job.timeout, workers=workers, chunk_size=chunk_size)
    with contextlib.closing(outcomes), progress_bar(job.label, job.rows, execution.progress) as advance:
        advance(done * job.rows_an_item)
        for item, outcome in outcomes:
            yield item, job.failed(item, outcome) if isinstance(outcome, Failure) else outcome
            advance(job.rows_an_item)
