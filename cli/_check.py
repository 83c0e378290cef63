"""`tailproof check`."""

import os
import sys

from tailproof import reports, suites
from tailproof._formatting import call_text, counts_text
from tailproof.cli._arguments import EXECUTION, FILE_HELP, Parser, keywords, whole_number
from tailproof.cli._judging import add_limit, asks_for_gate, fails_gate, print_refusals, standard_keywords
from tailproof.cli._terminal import tidy_termination
from tailproof.cli._truth import add_wide_option


def run(arguments: list[str]) -> int:
    parser = Parser(
        "check",
        "Judge the column value of a file of cases, adding the columns truth, ulps, verdict and remark.",
        "results.csv -o judged.csv --max-ulps 16",
    )
    parser.add_argument("results", metavar="RESULTS.csv", help=FILE_HELP)
    parser.add_argument(
        "-o",
        "--output",
        default=os.devnull,
        metavar="OUT.csv",
        help="a .csv, .json, .parquet, .h, .hpp, .py or .R file, or - for standard output (default: none)",
    )
    parser.add_argument(
        "--page", metavar="DIR", help="also write an audit's page and tables into this folder"
    )
    parser.add_argument(
        "--value-column", default="value", metavar="NAME", help="the column of results (default: value)"
    )
    add_wide_option(parser)
    add_limit(parser)
    parser.add_argument(
        "--printed-digits",
        type=whole_number(1, 100),
        metavar="N",
        help="significant digits that the values were printed to, 17 for exact (default: as they look)",
    )
    parser.add_argument(
        "--printed-decimals",
        type=whole_number(0, 400),
        metavar="N",
        help="decimal places that the values were printed to",
    )
    parser.add_argument(
        "--input-digits",
        type=whole_number(1, 100),
        metavar="N",
        help="significant digits that the inputs were rounded to, 17 for exact",
    )
    parser.add_routine_options()
    parser.add_execution_options()
    options = parser.parse_args(arguments)

    piped = options.output == "-"
    given = keywords(
        options, "printed_digits", "printed_decimals", "input_digits", "family", "function", *EXECUTION
    )
    given.update(keywords(options, "value_column", "wide"), audit_folder=options.page)
    with tidy_termination():
        progress = not (piped and sys.stdout.isatty())
        found = suites.check_file(
            options.results, options.output, **standard_keywords(options), **given, progress=progress
        )
        pages = [reports.write_audit(found.audit, options.page)] if found.audit else []

    for warning in found.warnings:
        print(warning, file=sys.stderr)
    print_refusals(options.results, found.unjudged)
    lines = [
        f"line {line}, {fault.verdict}: {call_text(fault.case)} is {fault.truth}, not {fault.outcome}"
        + f" ({fault.remark})" * bool(fault.remark and fault.value is not None)
        for line, fault in found.worst
    ]
    written = "" if piped or options.output == os.devnull else f", written to {options.output}"
    lines += [found.reading, counts_text(found.verdicts, suites.Verdict) + written]
    print(*lines, *pages, sep="\n", file=sys.stderr if piped else sys.stdout)
    if fails_gate(options, found.gate_failure):
        return 1
    if asks_for_gate(options) and found.unresolved:
        print(
            f"warning: {found.unresolved:,} of the values are right as far as they were printed, which is "
            "too few digits to show that they are within the limit",
            file=sys.stderr,
        )
    return int(bool(found.refused))
