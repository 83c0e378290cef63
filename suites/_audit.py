"""Running targets over cases, and judging every answer."""

from __future__ import annotations

import contextlib
import os
import sys
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice

from tailproof._casefile.reader import Row
from tailproof._casefile.writer import RowWriter, write_cases
from tailproof._cases import Case
from tailproof._checks import positive_seconds
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._floats import FloatFormat
from tailproof._functions import unknown_of
from tailproof._output import make_folder
from tailproof.suites._audit_catalogue import (
    CATALOGUE_DRAWS,
    CATALOGUE_SETS,
    AuditTally,
    family_batches,
    measure_within_allowance,
)
from tailproof.suites._audit_tables import Audit, TargetFindings, audit_columns, check_folder
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS, Drawing
from tailproof.suites._cases.frames import Table
from tailproof.suites._cases.sources import Source, are_sets, open_source, split_sources
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._judging.argument_order import check_argument_order
from tailproof.suites._judging.diagnosis import diagnose
from tailproof.suites._judging.measurement import (
    Measurement,
    restore,
    result_cells,
    standard_column,
    unjudged,
)
from tailproof.suites._judging.measuring import run_and_judge, warn_of_doubles
from tailproof.suites._judging.rounding import fit_to_format
from tailproof.suites._judging.tally import Tally
from tailproof.suites._judging.verdicts import (
    DEFAULT_MAX_ULPS,
    Standard,
    Verdict,
    journal_identity,
    standard_of,
)
from tailproof.suites._keywords import keywords_in_errors
from tailproof.suites._targets.naming import Names, Selection, select
from tailproof.suites._targets.runner import Runner, Runners

_BATCH = 64
_LONG_RUN = 50_000  # cases
_FAULTS_SHOWN = 15
_EXAMPLES_KEPT = 5

_Batch = Sequence[tuple[str, Row]]  # each row with its regime


@keywords_in_errors()
def audit(
    *targets: object,
    family: Names = None,
    function: Names = None,
    cases: Names | Table = None,
    draws: int | None = None,
    seed: int = 0,
    max_ulps: float = DEFAULT_MAX_ULPS,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
    timeout: float = 3.0,
    arguments: Names = None,
    output: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: bool = True,
) -> Audit:
    """Run one or more targets over cases, and judge every answer. This is `tailproof audit`.

    Args:
        targets: Names as the command takes them, algorithms, objects shaped like `scipy.stats` or one of its
            distributions, or plain functions such as lambdas. Each is copied to a process of its own, where
            a crash or a hang costs one case. One that cannot be copied runs in this process.
        family: Only these families. A plain function needs one. Without it, the sets give those of the
            first release. `"all"` ranks every family, on fewer draws, and leaves out what takes too long.
        function: Only these functions. A plain function needs one.
        cases: Names of case sets, by default all; or a frame or a case file.
        draws: Cases for each regime, family and function named; if none is named, for each tail. By default
            a tail gets 40, or 400 if a function is named, and the other functions get fewer.
        seed: Of the drawn sets.
        max_ulps: The limit for the verdict `ok`. Its default gives way to `max_relative` and `max_absolute`.
        float32: Round the inputs to single precision, and judge in its ulps and its range.
        max_relative: A relative error within which a value is `ok`. Of several limits, any one is enough.
        max_absolute: An absolute error within which a value is `ok`, unless it is impossible.
        timeout: Seconds for one call.
        arguments: The order in which a plain function takes them, such as `"a,x"`.
        output: A folder for the CSV files. The results are then streamed to it, and not held in memory.
        workers: The number of processes: by default one a core. With 0, objects are called in this one.
        scheduler: The address of a dask.distributed cluster.
        resume: Go on with a run into `output` that was cut short.
        progress: Show a progress bar, in a terminal or a notebook.
    """
    standard = standard_of(max_ulps, float32, max_relative, max_absolute)
    selection = select(family, function, arguments)._replace(float32=float32)
    is_catalogue = selection.is_all and are_sets(cases)
    if is_catalogue:
        cases = split_sources(cases) or CATALOGUE_SETS
    usual_draws = (CATALOGUE_DRAWS if is_catalogue else DEFAULT_DRAWS) * (10 if selection.functions else 1)
    drawing = Drawing(
        seed, usual_draws if draws is None else draws, bool(selection.functions and draws), draws is None
    ).checked()
    path = None if output is None else os.path.join(output, "results.csv")
    if output is not None:
        check_folder(output, cases)
    with contextlib.ExitStack() as stack:
        runners = Runners(positive_seconds(timeout, "timeout"), timed=not is_catalogue)
        stack.enter_context(contextlib.closing(runners))
        offered = _load(runners, targets, selection, isolate=workers != 0)
        if is_catalogue and not selection.functions:  # few families have solves, so they are not ranked
            offered = {(family, name) for family, name in offered if not unknown_of(name)} or offered
        source = stack.enter_context(open_source(cases, drawing, selection, lambda *both: both in offered))
        source = fit_to_format(source, standard.format)
        if not source.size:
            raise InputError(f"the chosen cases hold nothing for {' or '.join(_labels(runners))} to compute")
        for warning in source.warnings:
            warnings.warn(warning, stacklevel=3)
        if progress and source.size >= _LONG_RUN:
            print(f"auditing {source.size:,} cases", file=sys.stderr)
        if output is not None:
            make_folder(output)
        execution = Execution(workers, scheduler, resume, progress).within(runners.can_be_copied)
        job = _job(runners, source, standard, timeout)
        if is_catalogue:
            job = job._replace(
                items=partial(family_batches, source),
                work=partial(measure_within_allowance, runners, standard, timeout),
                rows_an_item=-(-source.size // len({family for family, _ in offered})),
            )
        results = stack.enter_context(results_of(job, path, execution))
        kept: list[tuple[Sequence[str], Sequence[str]]] = []
        write: RowWriter = lambda cells, added, case=None: kept.append((cells, added))  # noqa: E731
        if path:
            write = stack.enter_context(write_cases(path, source.columns, audit_columns(source, standard)))
        findings, refusals = _gather(runners, results, write, source, standard)
    size = next(iter(findings.values())).tally.verdicts.total()  # a ladder may lack some of its rungs
    found = Audit(findings, source._replace(size=size), standard, refusals, path or kept)
    if output is not None:
        found.write_tables(output)
    return found


def _load(
    runners: Runners, targets: Sequence[object], selection: Selection, isolate: bool
) -> set[tuple[str, str]]:
    """Start each target, and return the selected functions that any of them offers."""
    if not targets:
        raise InputError("an audit needs a target: a name such as scipy, or a function")
    keys = (target.lower() if isinstance(target, str) else id(target) for target in targets)
    for target in dict(zip(keys, targets, strict=True)).values():
        runners.add(target, selection, isolate)
    if selection.arguments and all(runner.description.is_algorithm for runner in runners):
        raise InputError("--arguments is for a function of your own; a registered algorithm knows its order")
    offered = {
        pair for runner in runners for pair in runner.description.routines if selection.includes(*pair)
    }
    if not offered:
        raise InputError(f"{' and '.join(_labels(runners))}: none of the chosen functions is offered")
    return offered


def _labels(runners: Runners) -> list[str]:
    """Return the targets' names. Where several have the same, as lambdas do, the later ones are numbered."""
    labels, seen = [], Counter[str]()
    for name in (runner.target.name for runner in runners):
        seen[name] += 1
        labels.append(name if seen[name] == 1 else f"{name} #{seen[name]}")
    return labels


def _job(runners: Runners, source: Source, standard: Standard, timeout: float) -> Job:
    targets = [(runner.target.name, runner.description.fingerprint) for runner in runners]
    identity = {
        "command": "audit",
        "targets": targets,
        "cases": source.identity,
        **journal_identity(standard),
        "functions or --arguments": next(iter(runners)).target.selection,
    }
    return Job(
        label="Auditing",
        identity=identity,
        items=partial(_batches, source),
        rows=source.size,
        work=partial(_measure_batch, runners, standard),
        failed=lambda rows, failure: [[unjudged(row.case, failure.reason) for _, row in rows]] * len(targets),
        restore=lambda columns: [list(map(restore, column)) for column in columns],
        # A runner stops its own target. This is for a call that is stuck inside the reference.
        timeout=3600 + _BATCH * len(targets) * 2 * timeout,
        rows_an_item=_BATCH,
    )


def _batches(source: Source) -> Iterator[_Batch]:
    rows = ((source.regime_of(row), row) for row in source.rows())
    while batch := list(islice(rows, _BATCH)):
        yield batch


def _measure_batch(runners: Runners, standard: Standard, rows: _Batch) -> list[list[Measurement]]:
    """Measure each target on each row. An array has one time, so it holds one regime only."""
    regimes: defaultdict[str, dict[int, Case]] = defaultdict(dict)
    for index, (regime, row) in enumerate(rows):
        if row.case is not None:
            regimes[regime][index] = row.case
    columns = []
    for runner in runners:
        found: dict[int, Measurement] = {}
        for cases in regimes.values():
            found.update(zip(cases, run_and_judge(runner, [*cases.values()], standard), strict=True))
        columns.append([found.get(at) or unjudged(None, row.problem) for at, (_, row) in enumerate(rows)])
    return columns


def _gather(
    runners: Runners,
    results: Iterable[tuple[_Batch, Sequence[Sequence[Measurement]]]],
    write: RowWriter,
    source: Source,
    standard: Standard,
) -> tuple[dict[str, TargetFindings], list[tuple[int, str]]]:
    """Write every measurement, and return what is kept of each target and the first rows left unjudged."""
    tallies = {label: AuditTally(standard.format) for label in _labels(runners)}
    refusals: dict[int, str] = {}
    recorded, in_table = standard_column(standard, source.columns).values(), False
    for rows, columns in results:
        for (regime, row), *measurements in zip(rows, *columns, strict=True):
            in_table = bool(row.line)
            for (label, tally), found in zip(tallies.items(), measurements, strict=True):
                write(row.cells, (label, *result_cells(found), *recorded))
                tally.add(regime, found)
                if row.line and found.verdict == Verdict.UNJUDGED and len(refusals) < _EXAMPLES_KEPT:
                    refusals[row.line] = found.remark
    pairs = zip(runners, tallies.values(), strict=True)
    findings = (_conclude(runner, tally, standard.format, in_table) for runner, tally in pairs)
    return dict(zip(tallies, findings, strict=True)), list(refusals.items())


def _conclude(runner: Runner, tally: AuditTally, format: FloatFormat, in_table: bool) -> TargetFindings:
    for (family, function), statistics in tally.grouped(("family", "function")).items():
        check_argument_order(runner, (family, function), statistics.verdicts)
    worst = [diagnose(runner, found, format) for found in tally.worst_inputs(_FAULTS_SHOWN)]
    warn_of_doubles(runner.target.name, worst, format)
    unanswered = _unanswered(runner.target.selection, tally, in_table)
    return TargetFindings(runner.description.version, tally, worst, unanswered, tally.rungs, tally.left_out)


def _unanswered(selection: Selection, tally: Tally, in_table: bool) -> list[str]:
    """List what was asked for, by name or by the rows of a table, and has no result that was judged."""
    groups, (families, functions) = tally.grouped(("family", "function")), selection[:2]
    families = () if selection.is_all else families  # no target is expected to have them all
    silent = {Verdict.UNSUPPORTED, Verdict.UNJUDGED}
    judged = [routine for routine, statistics in groups.items() if statistics.verdicts.keys() - silent]
    pairs = [
        (family, name) for family in families for name in functions if name in FAMILIES[family].functions
    ]
    asked = [*map(".".join, groups if in_table else pairs), *families, *functions]
    missing = [name for name in asked if not any(name in (*pair, ".".join(pair)) for pair in judged)]
    # A family or a function that is part of a missing pair need not be named again.
    return [
        name
        for name in dict.fromkeys(missing)
        if not any(name in other.split(".") for other in missing if other != name)
    ]
