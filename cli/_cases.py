"""`tailproof cases`."""

import sys

from tailproof import suites
from tailproof.cli._arguments import Parser, keywords, whole_number
from tailproof.cli._terminal import tidy_termination


def run(arguments: list[str]) -> int:
    parser = Parser(
        "cases",
        "Write the cases of one or more sets, as doubles.\n"
        "An output in C, Python or R has the true values too.",
        "tails --family nct --function cdf -o tails.h",
    )
    parser.add_argument("sets", nargs="+", metavar="SET", help="a case set from `tailproof list`")
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="a .csv, .json, .parquet, .h, .hpp, .py or .R file, or - for standard output",
    )
    parser.add_argument(
        "--family", action="append", metavar="NAME", help="only this family, or all for every one"
    )
    parser.add_argument("--function", action="append", metavar="NAME", help="only this function")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="of the drawn sets (default: 0)")
    parser.add_argument(
        "--draws",
        type=whole_number(1, 10**6),
        default=40,
        metavar="N",
        help="cases of each --function, or else of each tail, for each family and set (default: 40)",
    )
    parser.add_workers_option()
    options = parser.parse_intermixed_args(arguments)

    given = keywords(options, "sets", "output", "family", "function", "draws", "seed", "workers")
    with tidy_termination():
        summary = suites.cases_file(**given)

    notes = [*summary.warnings, *(f"case {number}: {status}" for number, status in summary.examples)]
    notes += [f"first at case {number}: {caveat}" for caveat, number in summary.caveats.items()]
    left_out = f", {summary.refused:,} left out" * bool(summary.refused)
    destination = "standard output" if options.output == "-" else options.output
    notes.append(f"{summary.rows - summary.refused:,} cases{left_out}, written to {destination}")
    print(*notes, sep="\n", file=sys.stderr)
    return 1 if summary.refused else 0
