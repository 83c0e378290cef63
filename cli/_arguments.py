"""Argument parsing that the commands share. It is argparse because that is the quickest to import."""

import argparse
import math
from functools import partial
from typing import NoReturn

from tailproof import InputError


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, description: str, example: str = "") -> None:
        super().__init__(
            prog=f"tailproof {command}",
            description=description,
            epilog=f"example:\n  tailproof {command} {example}" if example else None,
            # Without a width, argparse imports shutil, and with it three compression libraries.
            formatter_class=partial(argparse.RawDescriptionHelpFormatter, width=100),
            # An abbreviation that works today would break when a flag is added.
            allow_abbrev=False,
        )

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")

    def add_reference_options(self) -> None:
        self.add_argument(
            "--digits", type=_digits, default=30, metavar="N", help="significant digits (default: 30)"
        )
        self.add_argument(
            "--doubles",
            action="store_true",
            help="round the inputs to doubles first; otherwise 0.1 means exactly one tenth",
        )
        self.add_argument(
            "--verify", action="store_true", help="also take the second route, and fail if the two disagree"
        )
        self.add_argument(
            "--time-budget",
            type=_seconds,
            default=10.0,
            metavar="SECONDS",
            help="refuse a value that takes longer (default: 10)",
        )


def _digits(text: str) -> int:
    from tailproof.reference import MAX_DIGITS

    try:
        digits = int(text)
    except ValueError:
        digits = 0
    if not 1 <= digits <= MAX_DIGITS:
        raise argparse.ArgumentTypeError(
            f"must be a whole number from 1 to {MAX_DIGITS}, not {text.strip()!r}"
        )
    return digits


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise argparse.ArgumentTypeError(f"must be a positive number of seconds, not {text.strip()!r}")
    return seconds
