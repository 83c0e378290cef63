"""Guards for python-flint's one global precision, and the clock of the time budget."""

import math
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar, TypeVarTuple

from flint import ctx

from tailproof._errors import NotCertified

# One Arb call cannot be interrupted. Up to this precision none that we make takes long.
MAX_PRECISION = 2**16

_Result = TypeVar("_Result")
_Arguments = TypeVarTuple("_Arguments")

_lock = threading.RLock()
_deadline = math.inf
_budget = math.inf


def _renew_lock() -> None:
    """Give a forked child a free lock, since the thread that may hold the old one is not inherited."""
    global _lock, _deadline
    _lock, _deadline = threading.RLock(), math.inf


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew_lock)


@contextmanager
def working_precision(bits: int) -> Iterator[None]:
    """Set python-flint's precision inside a `with` block, and restore it afterwards.

    Calls to the reference from other threads wait until the block ends, as they share that precision.

    Args:
        bits: The working precision of ball arithmetic inside the block.
    """
    with _lock:
        previous = ctx.prec
        try:
            ctx.prec = bits
            yield
        finally:
            ctx.prec = previous


@contextmanager
def budget(seconds: float) -> Iterator[None]:
    """Lock flint.ctx for this thread, and let `check_time` refuse `seconds` after the lock was taken."""
    global _deadline, _budget
    with _lock:
        previous = ctx.prec, _deadline, _budget
        try:
            _deadline, _budget = time.monotonic() + seconds, seconds
            yield
        finally:
            ctx.prec, _deadline, _budget = previous


def call_in_budget(
    seconds: float, work: Callable[[*_Arguments], _Result], *arguments: *_Arguments
) -> _Result:
    """Make one call as if inside `budget`, whose generator would add a tenth to the time of a quick value."""
    global _deadline, _budget
    with _lock:
        previous = ctx.prec, _deadline, _budget
        try:
            _deadline, _budget = time.monotonic() + seconds, seconds
            return work(*arguments)
        finally:
            ctx.prec, _deadline, _budget = previous


def check_time() -> None:
    if time.monotonic() > _deadline:
        raise NotCertified(f"not certified within the time budget of {_budget:g} s")


def seconds_left() -> float:
    return _deadline - time.monotonic()


def set_precision(bits: int) -> None:
    """Set the working precision. Call it inside `budget`, which restores the caller's."""
    if bits > MAX_PRECISION:
        raise NotCertified(f"not certified: it needs more than the limit of {MAX_PRECISION:,} working bits")
    ctx.prec = bits
