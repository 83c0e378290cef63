"""What the commands that give verdicts share."""

import argparse
import math
import sys
from collections.abc import Callable, Iterable
from typing import Any

from tailproof import suites
from tailproof._formatting import call_text
from tailproof.cli._arguments import Parser, keywords

TARGET_HELP = (
    "a name from `tailproof list`, module:object, ./lib.so:symbol, file.R:name, package::name, file.js:name, "
    "package:name from npm, or 'cmd:PROGRAM ARG ...'"
)


def add_limit(parser: Parser) -> None:
    parser.add_argument(
        "--max-ulps",
        type=at_least_zero,
        metavar="N",
        help="the limit for the verdict ok (default: 16); if given, any worse result makes the exit status 1",
    )
    parser.add_argument(
        "--max-relative",
        type=_below(1),
        metavar="E",
        help="a limit and a gate on the relative error, such as 1e-8; any one limit is enough for ok",
    )
    parser.add_argument(
        "--max-absolute", type=_below(math.inf), metavar="E", help="the same for the absolute error"
    )
    parser.add_argument(
        "--float32", action="store_true", help="round the inputs to single precision, and judge in its ulps"
    )


def add_argument_order(parser: Parser) -> None:
    parser.add_argument(
        "--arguments",
        metavar="A,X",
        help="the order in which a plain function takes its arguments (default: x, then as in SciPy)",
    )


def limit_of(options: argparse.Namespace) -> float:
    return suites.DEFAULT_MAX_ULPS if options.max_ulps is None else float(options.max_ulps)


def standard_keywords(options: argparse.Namespace) -> dict[str, Any]:
    return {"max_ulps": limit_of(options), **keywords(options, "float32", "max_relative", "max_absolute")}


def asks_for_gate(options: argparse.Namespace) -> bool:
    return (options.max_ulps, options.max_relative, options.max_absolute) != (None, None, None)


def fails_gate(options: argparse.Namespace, reason: str) -> bool:
    """Tell whether a gate was asked for and there is a reason for it to fail, which is then printed."""
    if failed := asks_for_gate(options) and bool(reason):
        print(f"The gate fails: {reason}.", file=sys.stderr)
    return failed


def fault_line(found: "suites.Measurement") -> str:
    remark = f"; {found.remark}" * (found.remark not in found.summary)
    return f"{found.verdict}: {call_text(found.case)}: {found.summary}{remark}"


def print_refusals(path: str, examples: Iterable[tuple[int, str]]) -> None:
    for line, cause in examples:
        print(f"{path}, line {line}: {cause}", file=sys.stderr)


def _below(bound: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        if (number := at_least_zero(text)) >= bound:
            raise argparse.ArgumentTypeError(f"must be below {bound}, such as 1e-8, not {text.strip()!r}")
        return number

    return parse


def at_least_zero(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not number >= 0:
        raise argparse.ArgumentTypeError(f"must be zero or a positive number, not {text.strip()!r}")
    return number
