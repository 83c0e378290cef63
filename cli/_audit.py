"""`tailproof audit`."""

import os
import sys

from tailproof import InputError, reports, suites
from tailproof._casefile.writer import check_output, format_warnings
from tailproof._formatting import counts_text
from tailproof._output import check_writable, is_same_file
from tailproof.cli._arguments import EXECUTION, Parser, keywords, positive_seconds, whole_number
from tailproof.cli._judging import (
    TARGET_HELP,
    add_argument_order,
    add_limit,
    fails_gate,
    fault_line,
    print_refusals,
    standard_keywords,
)
from tailproof.cli._terminal import plain_warnings, tidy_termination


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
    parser.add_argument(
        "--worst", metavar="FILE", help="also write the worst inputs here, such as test data in .h, .py or .R"
    )
    for flag, metavar, meaning in (
        ("--cases", "SET", "a case set (default: all), or your own case file"),
        ("--family", "NAME", "only this family, or all to rank every one; a plain function needs one"),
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

    given = keywords(
        options, "family", "function", "cases", "draws", "seed", "timeout", "arguments", "output", *EXECUTION
    )
    if options.worst is not None:
        _check_worst_file(options.worst, options.cases, options.output)
    with tidy_termination(), plain_warnings():
        audit = suites.audit(*options.targets, **standard_keywords(options), **given)
        page = reports.write_audit(audit, options.output)
        if options.worst is not None:
            audit.write_worst(options.worst)
    _print(audit)
    print(page)
    print_refusals("".join(options.cases), audit.refusals)
    return int(fails_gate(options, audit.gate_failure) or bool(audit.refusals))


def _check_worst_file(path: str, sources: list[str], folder: str) -> None:
    """Refuse before the audit runs what would be refused after it. The file may lie in the audit's folder."""
    if any(is_same_file(source, path) for source in sources):
        raise InputError(f"the audit would replace its own cases, {path}; choose another file")
    check_output("", path)
    if os.path.dirname(os.path.abspath(path)) != os.path.abspath(folder):
        check_writable(path)
    for warning in format_warnings(path):
        print(warning, file=sys.stderr)


def _print(audit: "suites.Audit") -> None:
    print(reports.audit_text(audit))
    print(f"\nErrors are in ulps, and ok means within {audit.standard}. The cases come from {audit.cases}.")
    for name, worst in audit.worst_inputs.items():
        print(f"\n{name} ({audit.versions[name]}): {counts_text(audit.verdicts[name], suites.Verdict)}")
        for found in worst[:5]:
            print(f"  {fault_line(found)}")
        if worst and worst[0].verdict.is_fault:
            print("  For a bug report:", *worst[0].snippet.splitlines(), sep="\n    ")
        if declined := [row for row in audit.declined if row["target"] == name]:
            print("  Declined, and left out of the errors above:")
            for row in declined[:5]:
                print(f"    {row['inputs']:,} such as {row['example']}: {row['reason']}")
    print()
