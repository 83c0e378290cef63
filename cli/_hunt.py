"""`tailproof hunt`."""

import sys
from collections import Counter
from collections.abc import Iterator

from tailproof import suites
from tailproof._casefile.writer import format_warnings
from tailproof._formatting import call_text, counts_text
from tailproof.cli._arguments import Parser, keywords, positive_seconds, whole_number
from tailproof.cli._judging import (
    TARGET_HELP,
    add_argument_order,
    add_limit,
    fails_gate,
    fault_line,
    standard_keywords,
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
        hunted = suites.hunt_file(**given, **standard_keywords(options))
    lines = [*_finds(hunted), "", *_summary(hunted, options.seed)]
    print(*lines, sep="\n", file=sys.stderr if options.output == "-" else sys.stdout, flush=True)
    if options.output != "-":
        print(f"The finds are written to {options.output}.", file=sys.stderr)
    return int(fails_gate(options, hunted.gate_failure))


def _finds(hunted: "suites.HuntSummary") -> Iterator[str]:
    for number, (region, faults) in enumerate(hunted.finds, 1):
        if region:
            yield f"Region {number}: {region}"
        elif faults:
            yield f"Nothing was beyond {hunted.standard}. The largest errors:"
        else:
            yield "No case could be judged."
        for fault in faults:
            yield f"  {fault_line(fault)}"
            if fault.truth:
                yield f"    true value: {fault.truth}"
    if hunted.regions > len(hunted.finds):
        yield f"... and {hunted.regions - len(hunted.finds):,} more regions"


def _summary(hunted: "suites.HuntSummary", seed: int) -> Iterator[str]:
    shown, worst = [faults[-1].verdict for region, faults in hunted.finds if region], hunted.worst
    if shown and worst:
        counts = counts_text(Counter(shown), suites.Verdict)
        which = f", of which {len(shown)} are shown" * (hunted.regions > len(shown))
        regions = f"{hunted.regions:,} region{'s' * (hunted.regions > 1)}"
        yield f"Found faults in {regions}{which}: {counts}. The limit was {hunted.standard}."
        truth = f" The true value is {worst.truth}." * bool(worst.truth)
        yield f"The worst is {call_text(worst.case)}: {worst.outcome}.{truth}"
    elif not hunted.gate_failure:
        yield "Found no fault, which does not prove that there is none."
    unjudged = f", {hunted.unjudged:,} of them unjudged" * bool(hunted.unjudged)
    ending = ", until the time ran out" * hunted.timed_out
    again = f" To repeat it on any machine: --seed {seed} --rounds {hunted.rounds}" * bool(hunted.rounds)
    placed = f", some with {' and '.join(hunted.placement)}" * bool(hunted.placement)
    yield f"Tried {hunted.tried:,} cases{unjudged}{placed}{ending}.{again}"
