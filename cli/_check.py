"""`tailproof check`."""

import os
import sys

from tailproof.cli._arguments import FILE_HELP, Parser, whole_number
from tailproof.cli._judging import add_limit, gate_failed, limit_of, print_refusals
from tailproof.cli._terminal import tidy_termination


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
        help="a .csv, .json or .parquet file, or - for standard output (default: only the summary)",
    )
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

    from tailproof._formatting import call_text
    from tailproof.reports._audit_tables import counts_text
    from tailproof.suites._check import Reading, check_file
    from tailproof.suites._execution.jobs import Execution
    from tailproof.suites._judging.diagnosis import outcome_text
    from tailproof.suites._judging.print_judging import Doubt

    piped = options.output == "-"
    execution = Execution(
        options.workers, options.scheduler, options.resume, not (piped and sys.stdout.isatty())
    )
    reading = Reading(*(getattr(options, name) for name in Reading._fields))
    with tidy_termination():
        checked = check_file(options.results, options.output, limit_of(options), reading, execution)

    for warning in checked.warnings:
        print(warning, file=sys.stderr)
    print_refusals(options.results, checked.unjudged)
    lines = [
        f"line {row.line}, {result.verdict}: {call_text(row.case)} is {result.truth}, "
        f"not {outcome_text(result)}" + f" ({result.remark})" * bool(result.remark)
        for row, result in checked.worst
        if row.case is not None and result.verdict != "ok"
    ]
    written = "" if piped or options.output == os.devnull else f", written to {options.output}"
    lines += [checked.printed.sentence(), counts_text(checked.verdicts) + written]
    print(*lines, sep="\n", file=sys.stderr if piped else sys.stdout)
    unshown = "" if options.max_ulps is None else checked.unshown()
    if unshown:
        print(f"The gate fails: {unshown}.", file=sys.stderr)
    elif options.max_ulps is not None and (count := checked.doubts.total() - checked.doubts[Doubt.NONE]):
        print(
            f"warning: {count:,} of the values are right as far as they were printed, which is too few "
            f"digits to show that they are within {options.max_ulps:g} ulps",
            file=sys.stderr,
        )
    return int(bool(checked.refused or unshown) or gate_failed(options, checked.verdicts))
