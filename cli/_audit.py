"""`tailproof audit`."""

from tailproof import reports, suites
from tailproof._formatting import counts_text
from tailproof.cli._arguments import EXECUTION, Parser, keywords, positive_seconds, whole_number
from tailproof.cli._judging import (
    TARGET_HELP,
    add_argument_order,
    add_limit,
    fails_gate,
    fault_line,
    limit_of,
    print_refusals,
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

    given = keywords(
        options, "family", "function", "cases", "draws", "seed", "timeout", "arguments", "output", *EXECUTION
    )
    with tidy_termination(), plain_warnings():
        audit = suites.audit(*options.targets, max_ulps=limit_of(options), **given)
        page = reports.write_audit(audit, options.output)
    _print(audit)
    print(page)
    print_refusals("".join(options.cases), audit.refusals)
    return int(fails_gate(options, audit.gate_failure) or bool(audit.refusals))


def _print(audit: "suites.Audit") -> None:
    print(reports.audit_text(audit))
    print(f"\nErrors are in ulps, and ok means within {audit.max_ulps:g}. The cases come from {audit.cases}.")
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
