"""`tailproof audit`."""

from __future__ import annotations

import os
import sys
from typing import TYPE_CHECKING

from tailproof.cli._arguments import Parser, positive_seconds, whole_number
from tailproof.cli._judging import (
    TARGET_HELP,
    add_argument_order,
    add_limit,
    fault_line,
    gate_failed,
    limit_of,
    print_refusals,
)
from tailproof.cli._terminal import aligned, tidy_termination

if TYPE_CHECKING:
    from tailproof.suites._audit import Audit


def run(arguments: list[str]) -> int:
    parser = Parser(
        "audit",
        "Run algorithms over the case sets and judge every result. Several are compared side by side.\n"
        "Writes index.html, results.csv, summary.csv and worst.csv.",
        "mylib:nct_cdf --family nct --function cdf -o audit",
    )
    parser.add_argument("targets", nargs="+", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument(
        "-o", "--output", default="tailproof-audit", metavar="DIR", help="default: tailproof-audit"
    )
    for flag, metavar, meaning in (
        ("--cases", "SET", "a case set (default: all), or your own case file"),
        ("--family", "NAME", "only this family; a plain function needs it"),
        ("--function", "NAME", "only this function; a plain function needs it"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar=metavar, help=meaning)
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="of the drawn sets (default: 0)")
    parser.add_argument(
        "--draws",
        type=whole_number(1, 10**6),
        metavar="N",
        help="cases of each --function, or else of each tail, for each family and regime",
    )
    parser.add_argument(
        "--timeout", type=positive_seconds, default=3.0, metavar="SECONDS", help="for one call (default: 3)"
    )
    add_argument_order(parser)
    add_limit(parser)
    parser.add_execution_options()
    options = parser.parse_intermixed_args(arguments)

    from tailproof.reports._audit_report import write_audit_report
    from tailproof.suites._audit import Plan, run_audit
    from tailproof.suites._cases.case_sets import DEFAULT_DRAWS
    from tailproof.suites._execution.jobs import Execution

    draws = options.draws or DEFAULT_DRAWS * (10 if options.function else 1)
    families, functions = (
        [part.strip().lower() for item in items for part in item.split(",")]
        for items in (options.family, options.function)
    )
    cases = [part for item in options.cases for part in ([item] if os.path.exists(item) else item.split(","))]
    plan = Plan(
        options.targets,
        cases,
        families,
        functions,
        options.seed,
        draws,
        limit_of(options),
        options.timeout,
        options.arguments,
        evenly=bool(options.function and options.draws),
    )
    with tidy_termination():
        execution = Execution(options.workers, options.scheduler, options.resume, True)
        audit = run_audit(plan, options.output, execution, lambda text: print(text, file=sys.stderr))
        page = write_audit_report(audit, options.output)
    _print(audit)
    print(page)
    print_refusals("".join(options.cases), audit.refused)
    return int(
        bool(audit.refused) or any(gate_failed(options, t.tally.total.verdicts) for t in audit.targets)
    )


def _print(audit: Audit) -> None:
    from tailproof.reports._audit_tables import (
        by_function,
        counts_text,
        declined_inputs,
        figures,
        verdicts_seen,
    )

    verdicts, several = verdicts_seen(audit), len(audit.targets) > 1
    rows = [("function", "regime", *["target"] * several, "median", "99%", "worst", *verdicts, "a call")]
    for labels, groups in by_function(audit).rows:
        pairs = zip(audit.targets, groups, strict=True)
        rows += [(*labels, *[t.name] * several, *figures(group, verdicts)) for t, group in pairs if group]
    print(*aligned(rows, left=2 + several), sep="\n")
    print(f"\nErrors are in ulps, and ok means within {audit.max_ulps:g}. The cases come from {audit.cases}.")
    for target in audit.targets:
        print(f"\n{target.name} ({target.version}): {counts_text(target.tally.total.verdicts)}")
        for fault in target.faults[:5]:
            print(f"  {fault_line(fault)}")
        if target.faults and target.faults[0].result.verdict != "ok":
            print("  For a bug report:", *target.faults[0].snippet.splitlines(), sep="\n    ")
        if declined := declined_inputs(target.tally):
            print("  Declined, and left out of the errors above:")
            for count, call, reason in declined[:5]:
                print(f"    {count:,} such as {call}: {reason}")
    print()
