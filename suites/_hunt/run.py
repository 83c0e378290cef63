"""A hunt from start to end: rounds of search, shrinking the finds, and writing them.

The number of rounds follows from an estimate of their cost, and not from the clock, so that a seed gives the
same finds again. The clock only ends a hunt that turns out slower than the estimate.
"""

import contextlib
import math
import os
import time
import uuid
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from tailproof._casefile.writer import check_output, write_cases
from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._functions import DENSITIES, TAILS
from tailproof._output import check_writable
from tailproof._progress import progress_bar
from tailproof.algorithms import registered
from tailproof.suites._cases.sources import case_cells, parameter_columns
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.pool import Workers, usable_cores
from tailproof.suites._hunt.atlas import Atlas, Region
from tailproof.suites._hunt.noise import POINTS, Survey
from tailproof.suites._hunt.placement import accepted_placement
from tailproof.suites._hunt.probing import Probe, Task, perform
from tailproof.suites._hunt.proposals import is_placed
from tailproof.suites._hunt.screening import can_screen
from tailproof.suites._hunt.search import Search
from tailproof.suites._judging.diagnosis import Fault, fault_of
from tailproof.suites._judging.tally import severity
from tailproof.suites._targets.naming import target_named
from tailproof.suites._targets.runner import Sandbox
from tailproof.suites._targets.subjects import Registered
from tailproof.suites._trial import RESULT_COLUMNS, Bench, measured, release_sandboxes, result_of

MOST_REGIONS, _MOST_PLACED_REGIONS = 30, 10
_BATCHES = 16
# What a case is reckoned to cost, in seconds, with room for a slower machine: proposing it, which is not
# shared among the workers; calling the target; and the true value of a tail, by its judge.
_PROPOSAL_COST, _CALL_COST, _DEAREST_TRUTH = 1.8e-4, 5e-4, 9e-3
_TRUTH_COSTS = {"screen": 0.0, "closed form": 3e-4, "tail bound": 5e-4, "series": 1.6e-3}
# The sites that a round surveys for noise, and the cost of a call there, by whether the target takes arrays.
_SURVEY_SITES, _SURVEY_CALL_COSTS = {True: 1024, False: 192}, {True: 7e-5, False: 3e-4}
_START_SECONDS = 2.0  # of the workers
_SEARCH_SHARE = 0.85  # of the time; the rest is for shrinking
_LEAST_SHRINKING_SECONDS = 5.0

Pool = Workers[Task, list[Probe]]


class Quest(NamedTuple):
    target: str
    family: str
    function: str
    seed: int
    seconds: float
    rounds: int | None  # instead of the seconds
    max_ulps: float
    timeout: float
    workers: int | None = None


class Found(NamedTuple):
    region: Region | None  # None if nothing was beyond the limit
    faults: Sequence[Fault]


class Hunted(NamedTuple):
    found: Sequence[Found]
    regions: int  # of which only the first are among the found
    probes: int
    unjudged: int
    rounds: int
    timed_out: bool
    placement: Sequence[str] = ()  # those of `loc` and `scale` that were tried


class _Plan(NamedTuple):
    workers: int
    screen: bool
    takes_arrays: bool
    placement: Sequence[str]


def hunt(quest: Quest, output: str | os.PathLike[str], progress: bool = False) -> Hunted:
    check_output("", output)
    check_writable(output)
    target = target_named(quest.target, [quest.family], [quest.function])
    bench = Bench([target], quest.timeout, quest.max_ulps, uuid.uuid4().hex)
    workers = quest.workers or usable_cores()
    with contextlib.ExitStack() as stack:
        stack.callback(release_sandboxes)
        (sandbox,) = bench.sandboxes()
        if (quest.family, quest.function) not in sandbox.describe().routines:
            raise InputError(f"{target.name} has no {quest.family}.{quest.function}")
        if failure := sandbox.load((quest.family, quest.function)):  # compiling is not on the clock
            raise InputError(f"cannot load {target.name}: {failure.reason}")
        if screen := can_screen(target, quest.family, quest.function):
            Registered(registered()["fast"]).load((quest.family, quest.function))
        placement = accepted_placement(sandbox, quest.family, quest.function)
        plan = _Plan(workers, screen, sandbox.describe().takes_arrays, placement)
        pool = stack.enter_context(contextlib.closing(Workers(partial(perform, bench), 3600, workers)))
        atlas, rounds, timed_out = _search(quest, pool, plan, progress)
        regions = atlas.regions()
        shown = [region for region in regions if not is_placed(region.worst.case)][:MOST_REGIONS]
        shown += [region for region in regions if is_placed(region.worst.case)][:_MOST_PLACED_REGIONS]
        found = _shrunk_finds(quest, shown, atlas, pool, sandbox)
    _write(output, found)
    return Hunted(found, len(regions), atlas.probes, atlas.unjudged, rounds, timed_out, placement)


def _dearness(quest: Quest) -> int:
    """In true values of an ordinary tail."""
    return (1 if quest.function in (*TAILS, *DENSITIES) else 8) * (
        16 if quest.family.startswith("ncx2_") else 1
    )


def _search(quest: Quest, pool: Pool, plan: _Plan, progress: bool) -> tuple[Atlas, int, bool]:
    dearness, (workers, screen, takes_arrays, placement) = _dearness(quest), plan
    # The screen shows an error in one call, which no survey can beat. Drawing a solve takes a true value.
    sites = 0 if screen else _SURVEY_SITES[takes_arrays] // (8 if quest.function.startswith("solve_") else 1)
    size = 16 if screen else max(1, 16 // dearness)
    search = Search(quest.family, quest.function, quest.seed, size, placement, sites)
    seconds = (
        math.inf if quest.rounds else max(_SEARCH_SHARE * quest.seconds - _START_SECONDS, quest.seconds / 2)
    )
    deadline, spent, rounds = time.time() + seconds + _START_SECONDS, 0.0, 0
    with progress_bar("Hunting", quest.rounds or 100, progress) as advance:
        while spent < seconds and rounds != quest.rounds:
            probes, noisy = _round(pool, search.propose(), search.surveys(), deadline, screen)
            # Part of a round would depend on the clock, so it counts only if there is nothing else.
            if time.time() > deadline:
                if not rounds:
                    search.learn(probes)
                return search.atlas, rounds, True
            search.learn(probes)
            for probe in noisy:
                search.atlas.add(probe)
            probes += noisy
            truths = dearness * sum(
                _TRUTH_COSTS.get(probe.judge, _DEAREST_TRUTH) for probe in probes if probe
            )
            cost = len(probes) * (_PROPOSAL_COST + _CALL_COST / workers) + truths / workers
            cost += sites * POINTS * _SURVEY_CALL_COSTS[takes_arrays] / workers
            spent, rounds = spent + cost, rounds + 1
            advance(1 if quest.rounds else 100 * cost / seconds)
    return search.atlas, rounds, False


def _round(
    pool: Pool, cases: Sequence[Case], surveys: Sequence[Survey], deadline: float, screen: bool
) -> tuple[list[Probe | None], list[Probe]]:
    """Return a probe for each case that was tried, and the probes of the surveys' noisiest points."""
    noisy: list[Probe] = []
    probes: list[Probe | None] = [None] * len(cases)
    tasks = [Task(cases[start::_BATCHES], deadline, screen) for start in range(_BATCHES)]
    tasks += [Task((), deadline, survey=survey) for survey in surveys]
    for start, (task, done) in enumerate(pool.map(tasks, 1)):
        for place, probe in enumerate([] if isinstance(done, Failure) else done):
            if task.survey:
                noisy.append(probe)
            else:
                probes[start + place * _BATCHES] = probe
    return probes, noisy


def _shrunk_finds(
    quest: Quest, regions: Sequence[Region], atlas: Atlas, pool: Pool, sandbox: Sandbox
) -> list[Found]:
    picks: list[tuple[Region | None, list[Probe]]] = [
        (r, [r.plainest, r.worst][: 1 + (r.worst is not r.plainest)]) for r in regions
    ]
    picks = picks or [(None, atlas.summits("ok")[:5])]
    seconds = (
        max((1 - _SEARCH_SHARE) * quest.seconds, _LEAST_SHRINKING_SECONDS)
        if quest.rounds is None
        else math.inf
    )
    tasks = [
        Task([probe.case], time.time() + seconds, shrink=True) for _, probes in picks for probe in probes
    ]
    shrunk = iter(
        [
            task.cases[0] if isinstance(done, Failure) or not done else done[0].case
            for task, done in pool.map(tasks, 1)
        ]
    )
    found = []
    for region, probes in picks:
        cases = [next(shrunk) for _ in probes]
        cases = [case for place, case in enumerate(cases) if case not in cases[:place]]
        judged = zip(cases, measured(sandbox, cases, quest.max_ulps), strict=True)
        found.append(Found(region, [fault_of(sandbox, case, result_of(m)) for case, (m, _) in judged]))
    return found


def _write(output: str | os.PathLike[str], found: Sequence[Found]) -> None:
    rows = [
        (str(number) if entry.region else "", fault)
        for number, entry in enumerate(found, 1)
        for fault in entry.faults
    ]
    rows.sort(key=lambda row: severity(row[1].result), reverse=True)
    names = parameter_columns(name for _, fault in rows for name in fault.case.parameters)
    added = (*RESULT_COLUMNS, "region", "condition")
    with write_cases(
        output,
        ("family", "function", "x", *names),
        added,
        doubles={"x", *names, "value", "ulps", "condition"},
    ) as write:
        for number, (case, result, condition, _) in rows:
            write(
                case_cells(case, names),
                (*result.cells(), number, "" if condition is None else f"{condition:.3g}"),
            )
