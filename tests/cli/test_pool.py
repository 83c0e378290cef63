import itertools
import multiprocessing
from contextlib import closing
from types import SimpleNamespace

from pool_jobs import DiesOnArrival, add_second, first_of, nap, obey

from tailproof.suites._execution import pool
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.pool import ordered_map
from tailproof.suites._execution.stages import Stages


def test_each_kind_of_failure_costs_its_own_item_only():
    orders = list(range(300))
    orders[0], orders[5], orders[6], orders[70], orders[200] = "crash", "raise", "exit", "hang", "unpicklable"
    items, outcomes = zip(*ordered_map(obey, orders, timeout=1, workers=2), strict=True)
    assert list(items) == orders
    failures = {item: outcome for item, outcome in zip(items, outcomes, strict=True) if isinstance(item, str)}
    assert failures.pop("unpicklable").kind == "error"
    assert failures == {
        "crash": Failure("crash", "the worker process died (exit status 7)"),
        "raise": Failure("error", "ValueError: as ordered"),
        "exit": Failure("error", "SystemExit: 3"),
        "hang": Failure("timeout", "stopped after 1 s with no answer"),
    }
    assert all(outcomes[item] == -item for item in items if isinstance(item, int))


def test_the_time_limit_is_for_an_item_and_slow_items_spread_over_the_workers():
    workers = {pid for _, pid in ordered_map(nap, [0.15] * 20, timeout=1, workers=2)}
    assert [type(pid) for pid in workers] == [int, int]


def test_an_endless_stream_is_read_only_a_little_ahead_and_closing_ends_the_workers():
    source, others = itertools.count(), set(multiprocessing.active_children())
    with closing(ordered_map(obey, source, timeout=60, workers=2)) as results:
        assert list(itertools.islice(results, 20_000)) == [(item, -item) for item in range(20_000)]
    assert next(source) < 30_000
    assert set(multiprocessing.active_children()) <= others


def test_workers_that_can_never_start_a_job_do_not_hang_the_run():
    assert list(ordered_map(DiesOnArrival(), [1], timeout=60, workers=1)) == [
        (1, Failure("crash", "the worker process died"))
    ]


def test_no_items():
    assert list(ordered_map(obey, [], timeout=1)) == []


def test_a_failure_in_either_stage_of_a_grown_chunk_costs_its_own_item_only():
    orders = [(number, 1) for number in range(4000)]
    spoilt = {3000: ("raise", "crash"), 3001: (1, "raise"), 3500: (1, "crash"), 3501: (1, "hang")}
    orders = [spoilt.get(at, order) for at, order in enumerate(orders)]
    outcomes = [found for _, found in ordered_map(Stages(first_of, add_second), orders, timeout=1, workers=2)]
    assert [outcomes[at].kind for at in spoilt] == ["error", "error", "crash", "timeout"]
    assert all(found == -at - 1 for at, found in enumerate(outcomes) if at not in spoilt)


def test_a_worker_hands_back_its_chunk_after_an_item_that_is_slow_in_either_stage(monkeypatch):
    spent = []
    monkeypatch.setattr(pool, "time", SimpleNamespace(monotonic=lambda: sum(spent)))
    work = Stages(
        lambda seconds: spent.append(seconds[0]), lambda seconds, _: spent.append(seconds[1]) or seconds
    )
    quick = (0, 0)
    for slow in ((60, 0), (0, 60), (60, 60)):
        assert pool._work(work, [quick, slow, quick, slow]) == ([quick, slow], sum(slow))
