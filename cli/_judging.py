"""What the commands that give verdicts share."""

import argparse
import math
import sys
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from tailproof.cli._arguments import Parser

if TYPE_CHECKING:
    from tailproof.suites._judging.diagnosis import Fault

TARGET_HELP = "a name from `tailproof list`, or module:object, imported from the current folder"


def add_limit(parser: Parser) -> None:
    parser.add_argument(
        "--max-ulps",
        type=at_least_zero,
        metavar="N",
        help="the limit for the verdict ok (default: 16); if given, any worse result makes the exit status 1",
    )


def add_argument_order(parser: Parser) -> None:
    parser.add_argument(
        "--arguments",
        type=lambda text: [name.strip().lower() for name in text.split(",")],
        default=[],
        metavar="A,X",
        help="the order in which a plain function takes its arguments (default: x, then as in SciPy)",
    )


def limit_of(options: argparse.Namespace) -> float:
    from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS

    return DEFAULT_MAX_ULPS if options.max_ulps is None else float(options.max_ulps)


def gate_failed(options: argparse.Namespace, verdicts: Mapping[str, int]) -> bool:
    """A gate that nothing was put through has failed too."""
    failures = any(map(verdicts.get, ("inaccurate", "wrong", "error", "timeout", "declined")))
    return options.max_ulps is not None and (failures or not verdicts.get("ok"))


def fault_line(fault: "Fault") -> str:
    from tailproof._formatting import call_text

    return f"{fault.result.verdict}: {call_text(fault.case)}: {fault.summary}"


def print_refusals(path: str, examples: Iterable[tuple[int, str]]) -> None:
    for line, cause in examples:
        print(f"{path}, line {line}: {cause}", file=sys.stderr)


def at_least_zero(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not number >= 0:
        raise argparse.ArgumentTypeError(f"must be zero or a positive number, not {text.strip()!r}")
    return number
