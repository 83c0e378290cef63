"""`tailproof sweep`."""

from textwrap import shorten

from tailproof._progress import progress_bar
from tailproof.cli._arguments import Parser, positive_seconds, whole_number
from tailproof.cli._terminal import tidy_termination

_FAULTS_SHOWN = 20


def run(arguments: list[str]) -> int:
    parser = Parser(
        "sweep",
        "Check the reference against itself on seeded draws from its whole range.\n"
        "It fails if a draw is refused, or if the series and the integral give disjoint balls.",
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
    options = parser.parse_args(arguments)

    from tailproof.suites._spelling import truth_command
    from tailproof.suites._sweep import sweep

    with tidy_termination(), progress_bar("Sweeping", options.draws) as advance:
        summary = sweep(options.draws, options.seed, options.series_budget, advance)

    for label, faults in (("DISJOINT", summary.disjoint), ("refused", summary.refused)):
        for case, reason in faults[:_FAULTS_SHOWN]:
            print(f"{label}: {reason}\n  {truth_command(case)} --verify")
    for kind, (seconds, case) in sorted(summary.slowest.items()):
        print(f"{kind}: median {summary.median_seconds(kind) * 1e3:.2f} ms, slowest {seconds * 1e3:.0f} ms")
        print(f"  {shorten(truth_command(case), 300, placeholder=' ...')}")
    print(
        f"{options.draws:,} draws, {len(summary.refused):,} refused; "
        f"{summary.compared:,} answered by both routes, {len(summary.disjoint):,} disjoint"
    )
    return 1 if summary.refused or summary.disjoint else 0
