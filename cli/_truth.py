"""`tailproof truth`."""

import sys

from tailproof import suites
from tailproof._casefile.writer import is_export
from tailproof.cli._arguments import EXECUTION, FILE_HELP, Parser, keywords
from tailproof.cli._terminal import tidy_termination


def add_wide_option(parser: Parser) -> None:
    parser.add_argument(
        "--wide",
        metavar="HEADINGS",
        help="read a table as books print it, whose headings are probabilities (cdf, upper, two-sided or "
        "confidence) or values of one input (such as dfn)",
    )


def run(arguments: list[str]) -> int:
    parser = Parser(
        "truth",
        "Copy a file of cases, adding the columns truth, radius, double and status.\n"
        "It needs the columns family, function and x, and one column a parameter.",
        "cases.csv -o truth.csv --doubles",
    )
    parser.add_argument("cases", metavar="CASES.csv", help=FILE_HELP)
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT.csv",
        help="a .csv, .json or .parquet file, which may be CASES.csv itself; "
        "test data as .h, .hpp, .py or .R; or - for standard output",
    )
    parser.add_routine_options()
    add_wide_option(parser)
    parser.add_reference_options()
    parser.add_argument(
        "--float32",
        action="store_true",
        help="round the inputs to single precision, and add a column float32",
    )
    parser.add_argument(
        "--provenance", action="store_true", help="add a column with the versions, settings and route"
    )
    parser.add_execution_options()
    options = parser.parse_args(arguments)

    rows_on_screen = options.output == "-" and sys.stdout.isatty()
    given = keywords(
        options, "digits", "doubles", "verify", "time_budget", "provenance", "family", "function", *EXECUTION
    )
    with tidy_termination():
        summary = suites.truth_file(
            options.cases,
            options.output,
            **given,
            **keywords(options, "wide", "float32"),
            progress=not rows_on_screen,
        )

    notes = [*summary.warnings]
    notes += [f"{options.cases}, line {line}: {status}" for line, status in summary.examples]
    if summary.refused > len(summary.examples):
        advice = "; see the column status" * (not options.wide and not is_export(options.output))
        notes.append(f"... and {summary.refused - len(summary.examples):,} more{advice}")
    notes += [f"{options.cases}, first at line {line}: {caveat}" for caveat, line in summary.caveats.items()]
    if summary.disagreements:
        notes.append(f"ROUTES DISAGREE on {summary.disagreements:,} of the rows; please report this bug")
    destination = "standard output" if options.output == "-" else options.output
    notes.append(
        f"{summary.rows - summary.refused:,} ok, {summary.refused:,} refused, written to {destination}"
    )
    print(*notes, sep="\n", file=sys.stderr)
    return 1 if summary.refused else 0
