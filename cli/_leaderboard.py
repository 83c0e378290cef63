"""`tailproof leaderboard`."""

from pathlib import Path

from tailproof import reports
from tailproof.cli._arguments import Parser, keywords, positive_seconds, whole_number
from tailproof.cli._judging import TARGET_HELP, add_argument_order
from tailproof.cli._terminal import plain_warnings, tidy_termination


def run(arguments: list[str]) -> int:
    parser = Parser(
        "leaderboard",
        "Rank every algorithm and library by accuracy and time, on the same cases. Your targets join them.\n"
        "Writes index.html and leaderboard.csv.",
        "mylib:ncx2_sf --family ncx2 --function sf -o leaderboard",
    )
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument(
        "-o", "--output", default="tailproof-leaderboard", metavar="DIR", help="default: %(default)s"
    )
    for flag, meaning in (
        ("--family", "only this family; a plain function needs it"),
        ("--function", "only the task of cdf, sf, ppf or isf; a plain function needs it"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar="NAME", help=meaning)
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="of the cases (default: 0)")
    parser.add_argument(
        "--draws",
        type=whole_number(1, 100_000),
        default=200,
        metavar="N",
        help="cases for each family, task and regime (default: 200)",
    )
    parser.add_argument(
        "--timeout", type=positive_seconds, default=3.0, metavar="SECONDS", help="for one call (default: 3)"
    )
    add_argument_order(parser)
    parser.add_workers_option()
    options = parser.parse_intermixed_args(arguments)

    given = keywords(
        options, "family", "function", "arguments", "draws", "seed", "timeout", "output", "workers"
    )
    with tidy_termination(), plain_warnings():
        frame = reports.leaderboard(*options.targets, **given)
    print(reports.leaderboard_text(frame), end="\n\n")
    print(Path(options.output, "index.html"))
    return 0
