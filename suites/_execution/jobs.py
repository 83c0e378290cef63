"""Running a long job in order: on all cores or on a cluster, with a progress bar, and resumably."""

import contextlib
import os
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

from tailproof._output import check_writable, is_stream
from tailproof._progress import progress_bar
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.journal import journal_for
from tailproof.suites._execution.pool import CHUNK, ordered_map, usable_cores


class Execution(NamedTuple):
    workers: int | None = None  # all cores
    scheduler: str | None = None
    resume: bool = False
    progress: bool = False


class Job(NamedTuple):
    """`work` turns an item into a result that JSON can hold. `failed` stands in if it hangs or crashes."""

    label: str
    identity: Mapping[str, object]  # all that the results depend on
    items: Callable[[], Iterable[Any]]
    rows: int
    work: Callable[[Any], Any]
    failed: Callable[[Any, Failure], Any]
    timeout: float  # for an item
    rows_an_item: int = 1


@contextlib.contextmanager
def results_of(
    job: Job, output: str | os.PathLike[str], execution: Execution
) -> Iterator[Iterator[tuple[Any, Any]]]:
    """Each item with its result, for the block to write to `output`.

    Unless that is a stream, all work is done first, into a journal. So a kill leaves no half-written output.
    """
    if is_stream(output):
        with contextlib.closing(_computed(job, 0, execution)) as pairs:
            yield pairs
        return
    check_writable(output)
    with journal_for(output, job.identity, execution.resume) as journal:
        with contextlib.closing(_computed(job, journal.count, execution)) as pairs:
            for _, result in pairs:
                journal.append(result)
        yield zip(job.items(), journal, strict=True)


def _computed(job: Job, done: int, execution: Execution) -> Generator[tuple[Any, Any], None, None]:
    items, chunk_size = islice(job.items(), done, None), max(1, CHUNK // job.rows_an_item)
    if execution.scheduler:
        from tailproof.suites._execution.cluster import cluster_map

        outcomes = cluster_map(job.work, items, execution.scheduler, 4 * chunk_size)
    else:
        workers = min(execution.workers or usable_cores(), -(-job.rows // job.rows_an_item))
        outcomes = ordered_map(job.work, items, timeout=job.timeout, workers=workers, chunk_size=chunk_size)
    with contextlib.closing(outcomes), progress_bar(job.label, job.rows, execution.progress) as advance:
        advance(done * job.rows_an_item)
        for item, outcome in outcomes:
            yield item, job.failed(item, outcome) if isinstance(outcome, Failure) else outcome
            advance(job.rows_an_item)
