"""Argument parsing that the commands share. It is argparse because that is the quickest to import."""

import argparse
import contextlib
import math
from collections.abc import Callable
from functools import partial
from typing import Any, NoReturn

from tailproof import InputError

FILE_HELP = "text, xlsx, JSON or Parquet, perhaps compressed, or - for standard input"
EXECUTION = ("workers", "scheduler", "resume")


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
        from tailproof.reference import MAX_DIGITS

        self.add_argument(
            "--digits",
            type=whole_number(1, MAX_DIGITS),
            default=30,
            metavar="N",
            help="significant digits (default: 30)",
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
            type=positive_seconds,
            default=10.0,
            metavar="SECONDS",
            help="refuse a value that takes longer (default: 10)",
        )

    def add_routine_options(self) -> None:
        for name in ("family", "function"):
            self.add_argument(f"--{name}", metavar="NAME", help=f"for a file without the column {name}")

    def add_workers_option(self) -> None:
        self.add_argument(
            "--workers", type=whole_number(1, 1024), metavar="N", help="processes (default: one a core)"
        )

    def add_execution_options(self) -> None:
        self.add_argument("--resume", action="store_true", help="go on with a run that was cut short")
        self.add_workers_option()
        self.add_argument(
            "--scheduler", metavar="ADDRESS", help="run on this dask.distributed cluster, as tcp://host:8786"
        )


def keywords(options: argparse.Namespace, *names: str) -> dict[str, Any]:
    """Pick the options that a public function takes under the same names."""
    return {name: getattr(options, name) for name in names}


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        with contextlib.suppress(ValueError):
            if least <= int(text) <= most:
                return int(text)
        raise argparse.ArgumentTypeError(
            f"must be a whole number from {least} to {most}, not {text.strip()!r}"
        )

    return parse


def positive_seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise argparse.ArgumentTypeError(f"must be a positive number of seconds, not {text.strip()!r}")
    return seconds
