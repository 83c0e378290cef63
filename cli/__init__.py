"""The `tailproof` command. Each subcommand is a module, imported only when it is run."""

import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

from tailproof import InputError, RoutesDisagree, TailproofError, __version__

__all__ = ["main"]

_COMMANDS = {
    "report": "recompute the papers' tables and write the report",
    "leaderboard": "rank the algorithms, and yours, by accuracy and time",
    "value": "print one proven value",
    "truth": "add proven values to a file of cases",
    "check": "judge a file of results from any program",
    "cases": "write a case set to a file, or as test data in C, Python or R",
    "audit": "run algorithms over the case sets and judge them",
    "hunt": "search for the inputs where an algorithm is worst",
    "compare": "compare audits or runs of the pytest plugin, or plot a series of them",
    "sweep": "check the reference against itself over its whole range",
    "list": "list the families, algorithms, case sets and tables",
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    for stream, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, stream) is None:  # closed by the caller, as with `>&-`
            setattr(sys, stream, open(os.devnull, mode))  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):  # a symbol that the terminal lacks must not end a run
        sys.stdout.reconfigure(errors="backslashreplace")
    if argv is None and sys.argv[1:2] == ["value"]:
        # Searching the imported modules for garbage, as they load and again at exit, takes far longer than
        # an everyday value does.
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
    try:
        try:
            return _dispatch(list(sys.argv[1:] if argv is None else argv))
        finally:
            sys.stdout.flush()  # here a closed pipe can still be caught
    except InputError as error:
        return _fail(_with_notes(str(error), error), 2)
    except RoutesDisagree as error:
        return _fail(f"ROUTES DISAGREE, which is a bug; please report it: {error}", 1)
    except TailproofError as error:
        return _fail(_with_notes(str(error), error), 1)
    except KeyboardInterrupt as error:
        return _fail(_with_notes("interrupted", error), 130)
    except OSError as error:
        # Python flushes again on exit, and would complain a second time.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return 141
        return _fail(_with_notes(str(error), error), 2)


def _dispatch(arguments: list[str]) -> int:
    if not arguments:
        print(_usage(), file=sys.stderr)
        return 2
    name, *rest = arguments
    if name in ("-h", "--help", "--version"):
        print(f"tailproof {__version__}" if name == "--version" else _usage())
        return 0
    if name not in _COMMANDS:
        raise InputError(f"unknown command {name!r}; the commands are {', '.join(_COMMANDS)}")
    status: int = importlib.import_module(f"{__name__}._{name}").run(rest)
    return status


def _usage() -> str:
    commands = "".join(f"  {name:13}{summary}\n" for name, summary in _COMMANDS.items())
    return (
        "usage: tailproof COMMAND [ARGUMENTS]\n\n"
        "Proven tail probabilities and quantiles, and the algorithms measured against them.\n\n"
        f"commands:\n{commands}\n"
        "`tailproof COMMAND --help` describes a command, and `tailproof --version` gives the version."
    )


def _with_notes(message: str, error: BaseException) -> str:
    """A function of `suites` words its errors for Python, and keeps their wording for a command beside it."""
    text, *notes = getattr(error, "with_flags", (message, *getattr(error, "__notes__", ())))
    return "; ".join((text or message, *notes))


def _fail(message: str, status: int) -> int:
    print(f"tailproof: {message}", file=sys.stderr)
    return status
