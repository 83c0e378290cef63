"""`tailproof report`."""

from pathlib import Path

from tailproof.cli._arguments import Parser
from tailproof.cli._terminal import tidy_termination


def run(arguments: list[str]) -> int:
    parser = Parser(
        "report",
        "Rank the algorithms, and recompute the papers' tables beside the proven truth.\n"
        "Writes index.html, leaderboard.csv, cells.csv and each table as CSV, LaTeX and Markdown.\n"
        "Prints the page's path. With --paper or --table there is no leaderboard.",
        "-o tailproof-report --paper benton --table 3",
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
        "--paper",
        action="append",
        default=[],
        metavar="NAME",
        help="only this paper; the start of its name will do, and the option can be repeated",
    )
    parser.add_argument(
        "--table",
        action="append",
        default=[],
        metavar="NAME",
        help="only this table, named as in `tailproof list` or, with --paper, by its number",
    )
    parser.add_argument(
        "--full", action="store_true", help="judge every call of the timing tables, not a sample of them"
    )
    options = parser.parse_args(arguments)

    from tailproof.reports import write_report

    with tidy_termination():
        page = write_report(options.output, papers=options.paper, tables=options.table, full=options.full)
    print(page)
    return 0
