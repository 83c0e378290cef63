"""`tailproof hunt`."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from tailproof.cli._arguments import Parser, positive_seconds, whole_number
from tailproof.cli._judging import TARGET_HELP, add_limit, fault_line, gate_failed, limit_of
from tailproof.cli._terminal import tidy_termination

if TYPE_CHECKING:
    from tailproof.suites._hunt.run import Hunted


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
        help="a .csv, .json or .parquet file, or - for standard output (default: tailproof-hunt.csv)",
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
    add_limit(parser)
    parser.add_workers_option()
    options = parser.parse_args(arguments)
    if options.seconds > 1e7:
        parser.error("argument --seconds: must be at most 1e7")

    from tailproof.suites._hunt.run import Quest, hunt

    quest = Quest(**{name: getattr(options, name) for name in Quest._fields})._replace(
        max_ulps=limit_of(options)
    )
    with tidy_termination():
        hunted = hunt(quest, options.output, progress=True)
    print(
        *_lines(hunted, quest.seed, quest.max_ulps),
        sep="\n",
        file=sys.stderr if options.output == "-" else sys.stdout,
    )
    return int(
        gate_failed(
            options, Counter(fault.result.verdict for entry in hunted.found for fault in entry.faults)
        )
    )


def _lines(hunted: Hunted, seed: int, max_ulps: float) -> Iterator[str]:
    for number, (region, faults) in enumerate(hunted.found, 1):
        if region is None:
            yield (
                f"Nothing was beyond {max_ulps:g} ulps. The largest errors:"
                if faults
                else "No case could be judged."
            )
        else:
            where = "far out" if region.worst.far_out else "in the body"
            bounds = ", ".join(
                f"{name} {low:.3g}" + f" to {high:.3g}" * (high != low)
                for name, (low, high) in region.bounds.items()
            )
            yield f"Region {number}: {region.worst.symptom}, {where}; {region.count:,} found at {bounds}"
        yield from (f"  {fault_line(fault)}" for fault in faults)
    if hunted.regions > len(hunted.found):
        yield f"... and {hunted.regions - len(hunted.found):,} more regions"
    unjudged = f", {hunted.unjudged:,} of them unjudged" * bool(hunted.unjudged)
    ending = ", until the time ran out" * hunted.timed_out
    again = f" To repeat it on any machine: --seed {seed} --rounds {hunted.rounds}" * bool(hunted.rounds)
    placed = f", some with {' and '.join(hunted.placement)}" * bool(hunted.placement)
    yield f"Tried {hunted.probes:,} cases{unjudged}{placed}{ending}.{again}"
