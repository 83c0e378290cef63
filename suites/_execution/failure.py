"""What stands in for a result that never came."""

import contextlib
import signal
from typing import Literal, NamedTuple


class Failure(NamedTuple):
    kind: Literal["error", "timeout", "crash", "unsupported"]
    reason: str


def failure_from(error: BaseException) -> Failure:
    text = type(error).__name__
    with contextlib.suppress(Exception):  # a user's exception may fail to describe itself
        text += f": {error}"
    reason = printable(" ".join(text.split()).removesuffix(":"))
    return Failure("unsupported" if isinstance(error, NotImplementedError) else "error", reason[:500])


def printable(text: str) -> str:
    """Text that UTF-8 can hold: a byte of another encoding, or a lone surrogate, is spelled out."""
    return text.encode("utf-8", "backslashreplace").decode()


def timed_out(seconds: float) -> Failure:
    return Failure("timeout", f"stopped after {seconds:g} s with no answer")


def crashed(exit_code: int) -> Failure:
    names = {-member.value: member.name for member in signal.Signals}
    return Failure("crash", f"the worker process died ({names.get(exit_code, f'exit status {exit_code}')})")
