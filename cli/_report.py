"""`tailproof report`."""

import sys
from pathlib import Path

from tailproof.cli._arguments import Parser
from tailproof.cli._terminal import tidy_termination


def run(arguments: list[str]) -> int:
    parser = Parser(
        "report",
        "Recompute the papers' tables beside the proven truth.\n"
        "Writes index.html, tables/<name>.csv and cells.csv, and prints the path of the page.",
        "-o tailproof-report",
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("tailproof-report"),
        metavar="DIR",
        help="the folder to write into (default: tailproof-report)",
    )
    parser.add_argument(
        "--full", action="store_true", help="judge every call of the timing tables, not a sample of them"
    )
    options = parser.parse_args(arguments)

    from tailproof.reports import write_report

    with tidy_termination():
        page = write_report(options.output, full=options.full, progress=sys.stderr.isatty())
    print(page)
    return 0
