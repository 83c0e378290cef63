"""Running targets over cases, and gathering what the report of an audit shows."""

import contextlib
import os
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from tailproof._casefile.reader import Row
from tailproof._casefile.writer import RowWriter, write_cases
from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._output import PAGE_MARK, check_replaceable, is_same_file, make_folder
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS
from tailproof.suites._cases.sources import Source, open_source
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._judging.diagnosis import Fault, fault_of
from tailproof.suites._judging.tally import Tally
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Verdict
from tailproof.suites._targets.argument_order import check_argument_order
from tailproof.suites._targets.naming import target_named
from tailproof.suites._targets.runner import Sandbox
from tailproof.suites._trial import (
    RESULT_COLUMNS,
    Bench,
    Result,
    measured,
    refusal,
    release_sandboxes,
    result_of,
)

# With the pattern of the start that marks each as ours.
_OUTPUTS = {
    "results.csv": rb"(?i)"
    + b"".join(rb"(?=[^\n]*\b%b\b)" % n.encode() for n in ("target", *RESULT_COLUMNS)),
    "summary.csv": rb"target,family,function,regime,median_ulps,p99_ulps,",
    "worst.csv": rb"target,family,function,x,[^\n]*,condition,diagnosis",
    "index.html": PAGE_MARK,
}
_BATCH = 64
_LONG_RUN = 50_000  # cases
_FAULTS_SHOWN = 15
_EXAMPLES_KEPT = 5


class Plan(NamedTuple):
    targets: Sequence[str]
    cases: Sequence[str] = ()  # names of sets, by default all, or one file
    families: Sequence[str] = ()
    functions: Sequence[str] = ()
    seed: int = 0
    draws: int = DEFAULT_DRAWS
    max_ulps: float = DEFAULT_MAX_ULPS
    timeout: float = 3.0
    arguments: Sequence[str] = ()  # the order in which a plain function takes them
    evenly: bool = False  # every function gets `draws` cases, and not its share of them


class Audited(NamedTuple):
    name: str
    version: str
    tally: Tally
    faults: Sequence[Fault]


class Audit(NamedTuple):
    targets: Sequence[Audited]
    cases: str  # a description
    size: int
    max_ulps: float
    refused: Sequence[tuple[int, str]]  # line and cause of the first few rows of a file that were unjudged


def run_audit(
    plan: Plan, folder: str | os.PathLike[str], execution: Execution, notify: Callable[[str], None]
) -> Audit:
    """Also writes results.csv into `folder`: a row for each case and target, in the order of the cases."""
    output = os.path.join(folder, "results.csv")
    _check_folder(folder, plan.cases)
    with _prepared(plan) as (bench, source):
        make_folder(folder)
        for warning in source.warnings:
            notify(warning)
        if source.size >= _LONG_RUN:
            notify(f"auditing {source.size:,} cases")
        identity = {
            "command": "audit",
            "targets": [(box.target.name, box.describe().fingerprint) for box in bench.sandboxes()],
            "cases": (source.identity, plan.families, plan.functions),
            "--arguments": plan.arguments,
            "--max-ulps": plan.max_ulps,
        }
        # A sandbox stops its own target. This is for a call that is stuck inside the reference.
        timeout = 3600 + _BATCH * len(bench.targets) * 2 * plan.timeout
        work, failed = partial(_results, bench), partial(_lost, len(bench.targets))
        job = Job("Auditing", identity, partial(_batches, source), source.size, work, failed, timeout, _BATCH)
        with (
            results_of(job, output, execution) as results,
            write_cases(output, source.columns, ("target", *RESULT_COLUMNS)) as write,
        ):
            return _gathered(bench, source, results, write)


def _check_folder(folder: str | os.PathLike[str], inputs: Sequence[str]) -> None:
    for name, mark in _OUTPUTS.items():
        path = os.path.join(folder, name)
        if any(is_same_file(given, path) for given in inputs):
            raise InputError(f"the audit would replace its own cases, {path}; choose another folder")
        check_replaceable(path, mark)


def audit_here(plan: Plan) -> Audit:
    """The same with no pool and no file, so that a script can call it with no guard around its main part."""
    with _prepared(plan) as (bench, source):
        results = ((batch, _results(bench, batch)) for batch in _batches(source))
        return _gathered(bench, source, results, lambda cells, added: None)


@contextlib.contextmanager
def _prepared(plan: Plan) -> Iterator[tuple[Bench, Source]]:
    named = (target_named(name, plan.families, plan.functions, (), plan.arguments) for name in plan.targets)
    targets = list({target.name: target for target in named}.values())
    if plan.arguments and not any(target.location for target in targets):
        raise InputError("--arguments is for a function of your own; a registered algorithm knows its order")
    bench = Bench(targets, plan.timeout, plan.max_ulps, uuid.uuid4().hex, timed=True)

    def kept(family: str, function: str) -> bool:
        return family in (plan.families or [family]) and function in (plan.functions or [function])

    try:
        offered = {
            routine for box in bench.sandboxes() for routine in box.describe().routines if kept(*routine)
        }
        if not offered:
            raise InputError(f"{' and '.join(plan.targets)}: none of the chosen functions is offered")
        with open_source(
            plan.cases, plan.seed, plan.draws, lambda *routine: routine in offered, kept, plan.evenly
        ) as source:
            if not source.size:
                raise InputError(f"the chosen cases hold nothing for {' or '.join(plan.targets)} to compute")
            yield bench, source
    finally:
        release_sandboxes()


def _batches(source: Source) -> Iterator[list[tuple[str, Row]]]:
    rows = ((source.regime_of(row), row) for row in source.rows())
    while batch := list(islice(rows, _BATCH)):
        yield batch


def _results(bench: Bench, rows: Sequence[tuple[str, Row]]) -> list[list[Result]]:
    """For each target, a result for each row. An array has one time, so it holds one regime only."""
    regimes: defaultdict[str, dict[int, Case]] = defaultdict(dict)
    for index, (regime, row) in enumerate(rows):
        if row.case is not None:
            regimes[regime][index] = row.case
    columns = []
    for sandbox in bench.sandboxes():
        column = [refusal(row.problem) for _, row in rows]
        for cases in regimes.values():
            for index, found in zip(cases, measured(sandbox, [*cases.values()], bench.max_ulps), strict=True):
                column[index] = result_of(*found)
        columns.append(column)
    return columns


def _lost(targets: int, rows: Sequence[object], failure: Failure) -> list[list[Result]]:
    return [[refusal(failure.reason)] * len(rows)] * targets


def _gathered(
    bench: Bench,
    source: Source,
    results: Iterable[tuple[Sequence[tuple[str, Row]], Sequence[Sequence[Result]]]],
    write: RowWriter,
) -> Audit:
    tallies = [Tally() for _ in bench.targets]
    refused: dict[int, str] = {}
    for rows, columns in results:
        for (regime, row), *answers in zip(rows, *columns, strict=True):
            for target, tally, fields in zip(bench.targets, tallies, answers, strict=True):
                result = Result(*fields)
                write(row.cells, (target.name, *result.cells()))
                tally.add(regime, row.case, result)
                if row.line and result.verdict == Verdict.UNJUDGED and len(refused) < _EXAMPLES_KEPT:
                    refused[row.line] = result.remark
    audited = [_audited(sandbox, tally) for sandbox, tally in zip(bench.sandboxes(), tallies, strict=True)]
    return Audit(audited, source.description, source.size, bench.max_ulps, list(refused.items()))


def _audited(sandbox: Sandbox, tally: Tally) -> Audited:
    for routine in tally.worst:
        check_argument_order(sandbox, routine, tally.verdicts_of(*routine))
    faults = [fault_of(sandbox, *specimen) for specimen in tally.worst_inputs(_FAULTS_SHOWN)]
    return Audited(sandbox.target.name, sandbox.describe().version, tally, faults)
