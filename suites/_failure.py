"""What stands in for a result that never came."""

import signal
from typing import Literal, NamedTuple


class Failure(NamedTuple):
    kind: Literal["error", "timeout", "crash", "unsupported"]
    reason: str


def failure_from(error: BaseException) -> Failure:
    reason = " ".join(f"{type(error).__name__}: {error}".split()).removesuffix(":")
    return Failure("unsupported" if isinstance(error, NotImplementedError) else "error", reason[:500])


def timed_out(seconds: float) -> Failure:
    return Failure("timeout", f"stopped after {seconds:g} s with no answer")


def crashed(exit_code: int) -> Failure:
    names = {-member.value: member.name for member in signal.Signals}
    return Failure("crash", f"the worker process died ({names.get(exit_code, f'exit status {exit_code}')})")
