"""What stands in for a result that never came."""

import contextlib
import signal
from typing import Literal, NamedTuple

from tailproof._interpreters import ProcessDied, RemoteError


class Failure(NamedTuple):
    kind: Literal["error", "timeout", "crash", "unsupported"]
    reason: str


def failure_from(error: BaseException) -> Failure:
    if isinstance(error, ProcessDied):
        return crashed(error.exit_code, error.program)
    text = type(error).__name__
    with contextlib.suppress(Exception):  # a user's exception may fail to describe itself
        text = str(error) if isinstance(error, RemoteError) else f"{text}: {error}"
    reason = printable(" ".join(text.split()).removesuffix(":"))
    return Failure("unsupported" if isinstance(error, NotImplementedError) else "error", reason[:500])


def printable(text: str) -> str:
    """Text that UTF-8 can hold: a byte of another encoding, or a lone surrogate, is spelled out."""
    return text.encode("utf-8", "backslashreplace").decode()


def timed_out(seconds: float) -> Failure:
    return Failure("timeout", f"stopped after {seconds:g} s with no answer")


def crashed(exit_code: int, process: str = "the worker process") -> Failure:
    names = {-member.value: member.name for member in signal.Signals}
    status = hex(exit_code) if exit_code >= 2**31 else exit_code  # as Windows lists them
    return Failure("crash", f"{process} died ({names.get(exit_code, f'exit status {status}')})")
