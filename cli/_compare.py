"""`tailproof compare`."""

import os
import sys

from tailproof import InputError, reports, suites
from tailproof._output import atomic_write, is_same_file
from tailproof.cli._arguments import Parser
from tailproof.cli._judging import at_least_zero


def run(arguments: list[str]) -> int:
    parser = Parser(
        "compare",
        "Summarize, in Markdown, how the last of the runs differs from the first.\n"
        "A run is an audit's folder or results.csv, a baseline, or a file from `pytest --tailproof-save`.",
        "audit-of-main audit-of-branch -o comment.md",
    )
    parser.add_argument("runs", nargs="+", metavar="RUN", help="two or more, the oldest first")
    parser.add_argument("-o", "--output", default="-", metavar="OUT.md", help="default: standard output")
    parser.add_argument(
        "--plot", metavar="FILE", help="also plot all the runs, into a .svg, .png or .pdf file"
    )
    parser.add_argument(
        "--slack",
        type=at_least_zero,
        default=2.0,
        metavar="N",
        help="factor by which an error may grow (default: 2)",
    )
    parser.add_argument(
        "--slack-ulps", type=at_least_zero, default=2.0, metavar="N", help="ulps on top of that (default: 2)"
    )
    parser.add_argument(
        "--gate",
        action="store_true",
        help="exit with 1 if any case got worse or was lost, none was judged, or the standards differ",
    )
    options = parser.parse_intermixed_args(arguments)
    if len(options.runs) < 2:
        parser.error("it takes two runs or more")
    if options.slack < 1:
        parser.error("argument --slack: must be at least 1")
    files = (*options.runs, *(os.path.join(path, "results.csv") for path in options.runs))
    if any(is_same_file(path, options.output) for path in files):
        raise InputError(f"cannot write {options.output}: it is one of the runs")

    found = suites.compare_runs(options.runs[0], options.runs[-1], options.slack, options.slack_ulps)
    if options.plot:
        reports.plot_runs(options.runs, options.plot)
    with atomic_write(options.output) as file:
        file.write(found.markdown)
    if options.gate and found.gate_failure:
        print(f"tailproof: the gate fails: {found.gate_failure}", file=sys.stderr)
        return 1
    return 0
