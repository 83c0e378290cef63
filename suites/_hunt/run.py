"""A hunt from start to end: rounds of search, shrinking the finds, and writing them.

The number of rounds follows from an estimate of their cost, and not from the clock, so that a seed gives the
same finds again. The clock only ends a hunt that turns out slower than the estimate.
"""

from __future__ import annotations

import contextlib
import math
import os
import time
from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from tailproof._casefile.writer import check_output, write_cases
from tailproof._cases import Case
from tailproof._checks import positive_seconds, whole_number
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES, TAILS, is_density, unknown_of
from tailproof._output import check_writable
from tailproof._progress import progress_bar
from tailproof.algorithms import registered
from tailproof.suites._cases.frames import frame_of
from tailproof.suites._cases.sources import case_cells, parameter_columns
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.jobs import Execution
from tailproof.suites._execution.pool import Workers
from tailproof.suites._hunt.cells import Region, WorstByCell
from tailproof.suites._hunt.noise import POINTS, Survey
from tailproof.suites._hunt.placement import accepted_placement
from tailproof.suites._hunt.probing import SCREEN, Task, perform
from tailproof.suites._hunt.proposals import is_placed
from tailproof.suites._hunt.screening import can_screen
from tailproof.suites._hunt.search import Search
from tailproof.suites._hunt.symptoms import is_far_out, symptom_of
from tailproof.suites._judging.argument_order import check_argument_order
from tailproof.suites._judging.diagnosis import diagnose
from tailproof.suites._judging.measurement import (
    RESULT_COLUMNS,
    Measurement,
    condition_cell,
    result_cells,
    severity,
    standard_column,
)
from tailproof.suites._judging.measuring import run_and_judge, warn_of_doubles
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Standard, Verdict, gate_failure, standard_of
from tailproof.suites._keywords import keywords_in_errors
from tailproof.suites._provenance import provenance
from tailproof.suites._targets.naming import Names, select
from tailproof.suites._targets.runner import Runner, Runners

if TYPE_CHECKING:
    import pandas as pd

_MOST_REGIONS, _MOST_PLACED_REGIONS = 30, 10
_BATCHES = 16
# What a case is reckoned to cost, in seconds, with room for a slower machine: proposing it, which is not
# shared among the workers; calling the target; and the true value of a tail, by its route.
_PROPOSAL_COST, _CALL_COST, _SLOWEST_TRUTH = 1.8e-4, 5e-4, 9e-3
_TRUTH_COSTS = {SCREEN: 0.0, "closed form": 3e-4, "tail bound": 5e-4, "series": 1.6e-3}
_INVERSE_COST = 8  # of a quantile or a solve, in tails
# The sites that a round surveys for noise, and the cost of a call there, by whether the target takes arrays.
_SURVEY_SITES, _SURVEY_CALL_COSTS = {True: 1024, False: 192}, {True: 7e-5, False: 3e-4}
_START_SECONDS = 2.0  # of the workers
_SEARCH_SHARE = 0.85  # of the time; the rest is for shrinking
_LEAST_ROUND_SECONDS = 4.0
_LEAST_SHRINKING_SECONDS = 5.0

_Pool: TypeAlias = Workers[Task, list[Measurement]]


class _HuntFields(NamedTuple):
    """Programs unpack these, so they stay as they are."""

    finds: list[tuple[str, list[Measurement]]]
    regions: int
    tried: int
    unjudged: int
    rounds: int
    timed_out: bool
    placement: Sequence[str]
    gate_failure: str


class HuntSummary(_HuntFields):
    """What `hunt_file` found.

    Attributes:
        finds: A description of each region of faults, with its plainest and its worst input. If nothing was
            beyond the limit, there is one entry with no description, which has the largest errors.
        regions: How many regions there are. Only the first 40 are among the finds.
        tried: How many cases were tried.
        unjudged: How many of those say nothing about accuracy.
        rounds: With the same seed, this many rounds repeat the hunt on any machine.
        timed_out: Whether the clock ended the search.
        placement: Those of `loc` and `scale` that were tried.
        gate_failure: Why the target is not shown to be within the limit. It is empty if no fault was found.
        standard: All that `ok` is within, in words.
    """

    standard = str(Standard())

    @property
    def worst(self) -> Measurement | None:
        """The worst of the finds, if there is any."""
        return max((found for _, picks in self.finds for found in picks), key=severity, default=None)


class _Plan(NamedTuple):
    family: str
    function: str
    seed: int
    seconds: float
    rounds: int | None  # instead of the seconds
    standard: Standard
    workers: int
    screen: bool
    takes_arrays: bool
    placement: Sequence[str]


def hunt(
    target: object,
    family: str,
    function: str,
    seconds: float = 20.0,
    seed: int = 0,
    *,
    rounds: int | None = None,
    max_ulps: float = DEFAULT_MAX_ULPS,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
    timeout: float = 1.0,
    arguments: Names = None,
    workers: int | None = None,
    progress: bool = True,
) -> pd.DataFrame:
    """Search for the inputs at which a target is worst, and return them with the worst first.

    The search takes at most `seconds`, or exactly `rounds` rounds. The finds are shrunk to round numbers. The
    columns are those of a case, then `value`, `truth`, `ulps`, `verdict`, `remark`, `region` and `condition`.
    The other arguments are as for `audit`.
    """
    options: dict[str, Any] = {
        "rounds": rounds,
        "max_ulps": max_ulps,
        "float32": float32,
        "max_relative": max_relative,
        "max_absolute": max_absolute,
        "timeout": timeout,
        "arguments": arguments,
    }
    found = hunt_file(
        target, family, function, os.devnull, seconds, seed, **options, workers=workers, progress=progress
    )
    header, rows, doubles, _ = _table(found.finds, standard_of(max_ulps, float32, max_relative, max_absolute))
    return frame_of(header, rows, {*doubles, "region"})


@keywords_in_errors()
def hunt_file(
    target: object,
    family: str,
    function: str,
    output: str | os.PathLike[str],
    seconds: float = 20.0,
    seed: int = 0,
    *,
    rounds: int | None = None,
    max_ulps: float = DEFAULT_MAX_ULPS,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
    timeout: float = 1.0,
    arguments: Names = None,
    workers: int | None = None,
    progress: bool = True,
) -> HuntSummary:
    """Do as `hunt` does, write the finds to a file, and return a summary. This is `tailproof hunt`."""
    check_output("", output)
    check_writable(output)
    standard = standard_of(max_ulps, float32, max_relative, max_absolute)
    selection = select([family], [function], arguments)._replace(float32=float32)
    if len(selection.families) != 1 or len(selection.functions) != 1:
        raise InputError("a hunt takes one family and one function")
    routine = selection.families[0], selection.functions[0]
    if not positive_seconds(seconds, "seconds") <= 1e7:
        raise InputError("seconds must be at most 1e7")
    rounds = None if rounds is None else whole_number(rounds, "rounds", 1, 10**7)
    with contextlib.ExitStack() as stack:
        runners = stack.enter_context(
            contextlib.closing(Runners(positive_seconds(timeout, "timeout"), False))
        )
        runner = runners.add(target, selection, isolate=workers != 0)
        if routine not in runner.description.routines:
            raise InputError(f"{runner.target.name} has no {'.'.join(routine)}")
        if failure := runner.load(routine):  # compiling is not on the clock
            raise InputError(f"cannot load {runner.target.name}: {failure.reason}")
        if screen := can_screen(runner.target, *routine):
            registered()["fast"].load(*routine)
        count = Execution(workers).within(runners.can_be_copied).worker_count()
        placement, takes_arrays = accepted_placement(runner, *routine), runner.description.takes_arrays
        plan = _Plan(
            *routine, seed, seconds, rounds, standard, max(count, 1), screen, takes_arrays, placement
        )
        pool = stack.enter_context(
            contextlib.closing(Workers(partial(perform, runners, standard), 3600, count))
        )
        cells, rounds, timed_out = _search(plan, pool, progress)
        check_argument_order(runner, routine, cells.verdicts)
        regions = cells.regions()
        shown = [region for region in regions if not is_placed(region.worst.case)][:_MOST_REGIONS]
        shown += [region for region in regions if is_placed(region.worst.case)][:_MOST_PLACED_REGIONS]
        finds = _shrink_finds(plan, shown, cells, pool, runner)
    picked = [found for _, picks in finds for found in picks]
    warn_of_doubles(runner.target.name, picked, standard.format)
    header, rows, doubles, cases = _table(finds, standard)
    doubles -= {*FAMILIES[routine[0]].list_names}  # in a file a list is text
    about = provenance(
        target=runner.target.name,
        version=runner.description.version,
        seed=seed,
        rounds=rounds,
        **standard_column(standard),
    )
    with write_cases(output, header, (), doubles=doubles, provenance=about) as write:
        for row, case in zip(rows, cases, strict=True):
            write(row, (), case)
    failures = gate_failure(Counter(found.verdict for found in picked), False)
    tried = cells.verdicts.total()
    summary = HuntSummary(finds, len(regions), tried, cells.unjudged, rounds, timed_out, placement, failures)
    summary.standard = str(standard)
    return summary


def _relative_cost(plan: _Plan) -> int:
    """Estimate how many ordinary tails one true value of this function costs."""
    return FAMILIES[plan.family].cost * (
        1 if plan.function in TAILS or is_density(plan.function) else _INVERSE_COST
    )


def _search(plan: _Plan, pool: _Pool, progress: bool) -> tuple[WorstByCell, int, bool]:
    """Return what was seen, the number of rounds, and whether the clock ended them."""
    truth_cost, workers, screen = _relative_cost(plan), plan.workers, plan.screen
    # Drawing a solve takes a true value, and so does placing a point where the family has no formula for it.
    places_by_quantile = FAMILIES[plan.family].place is None and plan.function not in QUANTILES
    is_dear = places_by_quantile or unknown_of(plan.function)
    # The screen shows an error in one call, which no survey can beat.
    sites = 0 if screen else _SURVEY_SITES[plan.takes_arrays] // (8 if is_dear else 1)
    size = 16 if screen else max(1, 16 // truth_cost)
    search = Search(plan.family, plan.function, plan.seed, size, plan.placement, sites, plan.standard.format)
    seconds = (
        math.inf if plan.rounds else max(_SEARCH_SHARE * plan.seconds - _START_SECONDS, plan.seconds / 2)
    )
    deadline, spent, rounds = time.time() + seconds + _START_SECONDS, 0.0, 0
    with progress_bar("Hunting", plan.rounds or 100, progress) as advance:
        while spent < seconds and rounds != plan.rounds:
            cases = search.propose()
            if not rounds:  # a slow start must not leave the first round without time
                deadline = max(deadline, time.time() + _LEAST_ROUND_SECONDS)
            probes, noisy = _run_round(pool, cases, search.surveys(), deadline, screen)
            # Part of a round would depend on the clock, so it counts only if there is nothing else.
            if time.time() > deadline:
                if not rounds:
                    search.learn(probes)
                return search.cells, rounds, True
            search.learn(probes)
            for probe in noisy:
                search.cells.add(probe)
            probes += noisy
            truths = truth_cost * sum(
                _TRUTH_COSTS.get(probe.route, _SLOWEST_TRUTH) for probe in probes if probe
            )
            cost = len(probes) * (_PROPOSAL_COST + _CALL_COST / workers) + truths / workers
            cost += _INVERSE_COST * truths * places_by_quantile  # proposing is not shared among the workers
            cost += sites * POINTS * _SURVEY_CALL_COSTS[plan.takes_arrays] / workers
            spent, rounds = spent + cost, rounds + 1
            advance(1 if plan.rounds else 100 * cost / seconds)
    return search.cells, rounds, False


def _run_round(
    pool: _Pool, cases: Sequence[Case], surveys: Sequence[Survey], deadline: float, screen: bool
) -> tuple[list[Measurement | None], list[Measurement]]:
    """Return a measurement for each case that was tried, and those of the surveys' noisiest points."""
    noisy: list[Measurement] = []
    probes: list[Measurement | None] = [None] * len(cases)
    tasks = [Task(cases[start::_BATCHES], deadline, screen) for start in range(_BATCHES)]
    tasks += [Task((), deadline, survey=survey) for survey in surveys]
    for start, (task, done) in enumerate(pool.map(tasks, 1)):
        for place, probe in enumerate([] if isinstance(done, Failure) else done):
            if task.survey:
                noisy.append(probe)
            else:
                probes[start + place * _BATCHES] = probe
    return probes, noisy


def _shrink_finds(
    plan: _Plan, regions: Sequence[Region], cells: WorstByCell, pool: _Pool, runner: Runner
) -> list[tuple[str, list[Measurement]]]:
    picks = [(_describe(r), [r.plainest, r.worst][: 1 + (r.worst is not r.plainest)]) for r in regions]
    picks = picks or [("", cells.worst_of_each(Verdict.OK)[:5])]
    seconds = math.inf if plan.rounds else max((1 - _SEARCH_SHARE) * plan.seconds, _LEAST_SHRINKING_SECONDS)
    tasks = [
        Task([probe.case], time.time() + seconds, shrink=True) for _, probes in picks for probe in probes
    ]
    shrunk = iter(
        [
            task.cases[0] if isinstance(done, Failure) or not done else done[0].case
            for task, done in pool.map(tasks, 1)
        ]
    )
    finds = []
    for description, probes in picks:
        cases = [next(shrunk) for _ in probes]
        cases = [case for place, case in enumerate(cases) if case not in cases[:place]]
        judged = run_and_judge(runner, cases, plan.standard)
        finds.append((description, [diagnose(runner, found, plan.standard.format) for found in judged]))
    return finds


def _describe(region: Region) -> str:
    where = "far out" if is_far_out(region.worst) else "in the body"
    bounds = (
        f"{name} {low:.3g}" + f" to {high:.3g}" * (high != low) for name, (low, high) in region.bounds.items()
    )
    return f"{symptom_of(region.worst)}, {where}; {region.count:,} found at {', '.join(bounds)}"


def _table(
    finds: Sequence[tuple[str, list[Measurement]]], standard: Standard
) -> tuple[list[str], list[list[str]], set[str], list[Case]]:
    """Return the header, the rows with the worst first, the columns that hold doubles, and the cases."""
    numbered = [
        (str(at) * bool(region), found) for at, (region, picks) in enumerate(finds, 1) for found in picks
    ]
    numbered.sort(key=lambda pair: severity(pair[1]), reverse=True)
    names = parameter_columns(name for _, found in numbered for name in found.case.parameters)
    recorded = standard_column(standard)
    rows = [
        [*case_cells(m.case, names), *result_cells(m), number, condition_cell(m), *recorded.values()]
        for number, m in numbered
    ]
    header = ["family", "function", "x", *names, *RESULT_COLUMNS, "region", "condition", *recorded]
    return header, rows, {"x", *names, "value", "ulps", "condition"}, [found.case for _, found in numbered]
