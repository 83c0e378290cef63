"""`tailproof sweep`."""

from textwrap import shorten

from tailproof import suites
from tailproof.cli._arguments import Parser, positive_seconds, whole_number
from tailproof.cli._terminal import tidy_termination

_FAULTS_SHOWN = 20
_KINDS = ("values", "generalized", "quantiles", "solves")


def run(arguments: list[str]) -> int:
    parser = Parser(
        "sweep",
        "Check the reference against itself on seeded draws from its whole range.\n"
        "It fails if a draw is refused, if two routes give disjoint balls, or if a quantile or a solve\n"
        "does not lead from a tail back to where it came from.",
        "--draws 100000 --seed 1",
    )
    parser.add_argument(
        "--draws", type=whole_number(1, 10**8), default=1000, metavar="N", help="default: 1000"
    )
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="default: 1")
    parser.add_argument(
        "--series-budget",
        type=positive_seconds,
        default=0.1,
        metavar="SECONDS",
        help="time for the series as the second route, whose cost grows with size (default: 0.1)",
    )
    parser.add_argument(
        "--only",
        choices=_KINDS,
        metavar="KIND",
        help="draw one kind: values or generalized, by two routes; quantiles or solves, as round trips",
    )
    parser.add_argument("--family", action="append", metavar="NAME", help="draw only these families")
    options = parser.parse_args(arguments)

    with tidy_termination():
        summary = suites.sweep(
            options.draws,
            options.seed,
            series_budget=options.series_budget,
            only=options.only,
            family=options.family,
        )

    faults = {"DISJOINT": summary.disjoint, "WRONG": summary.wrong_returns, "refused": summary.refused}
    for label, found in faults.items():
        for reason, command in found[:_FAULTS_SHOWN]:
            print(f"{label}: {reason}\n  {command}")
    for kind, (seconds, command) in sorted(summary.slowest.items()):
        print(f"{kind}: median {summary.median_seconds(kind) * 1e3:.2f} ms, slowest {seconds * 1e3:.0f} ms")
        print(f"  {shorten(command, 300, placeholder=' ...')}")
    print(
        f"round trips: {summary.returned:,} came back, {len(summary.wrong_returns):,} wrong; "
        f"{summary.too_flat:,} not posed, as the tail is too flat or too small"
    )
    print(
        f"{options.draws:,} draws, {len(summary.refused):,} refused; "
        f"{summary.compared:,} answered by both routes, {len(summary.disjoint):,} disjoint"
    )
    return 1 if any(faults.values()) else 0
