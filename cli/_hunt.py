"""`tailproof hunt`."""

import sys
from collections.abc import Iterator

from tailproof import suites
from tailproof._casefile.writer import format_warnings
from tailproof.cli._arguments import Parser, keywords, positive_seconds, whole_number
from tailproof.cli._judging import (
    TARGET_HELP,
    add_argument_order,
    add_limit,
    fails_gate,
    fault_line,
    limit_of,
)
from tailproof.cli._terminal import plain_warnings, tidy_termination


def run(arguments: list[str]) -> int:
    parser = Parser(
        "hunt",
        "Search the parameter space for an algorithm's worst errors.\n"
        "The finds are shrunk to round numbers, grouped by region, and written as `check` writes them.",
        "scipy nct cdf -o worst.csv --seconds 20",
    )
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument("family", metavar="FAMILY", type=str.lower, help="such as nct")
    parser.add_argument("function", metavar="FUNCTION", type=str.lower, help="such as cdf")
    parser.add_argument(
        "-o",
        "--output",
        default="tailproof-hunt.csv",
        metavar="OUT.csv",
        help="a .csv, .json, .parquet, .h, .hpp, .py or .R file, or - for standard output "
        "(default: tailproof-hunt.csv)",
    )
    length = parser.add_mutually_exclusive_group()
    length.add_argument(
        "--seconds",
        type=positive_seconds,
        default=20.0,
        metavar="N",
        help="search at most this long (default: 20)",
    )
    length.add_argument(
        "--rounds",
        type=whole_number(1, 10**7),
        metavar="N",
        help="exactly this many rounds, however long they take",
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    parser.add_argument(
        "--timeout", type=positive_seconds, default=1.0, metavar="SECONDS", help="for one call (default: 1)"
    )
    add_argument_order(parser)
    add_limit(parser)
    parser.add_workers_option()
    options = parser.parse_args(arguments)

    given = keywords(
        options,
        "target",
        "family",
        "function",
        "output",
        "seconds",
        "seed",
        "rounds",
        "timeout",
        "arguments",
        "workers",
    )
    for warning in format_warnings(options.output):
        print(warning, file=sys.stderr)
    with tidy_termination(), plain_warnings():
        hunted = suites.hunt_file(**given, max_ulps=limit_of(options))
    lines = _lines(hunted, options.seed, limit_of(options))
    print(*lines, sep="\n", file=sys.stderr if options.output == "-" else sys.stdout)
    return int(fails_gate(options, hunted.gate_failure))


def _lines(hunted: "suites.HuntSummary", seed: int, max_ulps: float) -> Iterator[str]:
    for number, (region, faults) in enumerate(hunted.finds, 1):
        if region:
            yield f"Region {number}: {region}"
        elif faults:
            yield f"Nothing was beyond {max_ulps:g} ulps. The largest errors:"
        else:
            yield "No case could be judged."
        yield from (f"  {fault_line(fault)}" for fault in faults)
    if hunted.regions > len(hunted.finds):
        yield f"... and {hunted.regions - len(hunted.finds):,} more regions"
    unjudged = f", {hunted.unjudged:,} of them unjudged" * bool(hunted.unjudged)
    ending = ", until the time ran out" * hunted.timed_out
    again = f" To repeat it on any machine: --seed {seed} --rounds {hunted.rounds}" * bool(hunted.rounds)
    placed = f", some with {' and '.join(hunted.placement)}" * bool(hunted.placement)
    yield f"Tried {hunted.tried:,} cases{unjudged}{placed}{ending}.{again}"
