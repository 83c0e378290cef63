"""The one timer."""

import math
import time
from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")


def time_call(
    call: Callable[[], Value],
    *,
    budget: float = 0.02,
    rounds: int = 1,
    round_seconds: float = 0.0,
    clock: Callable[[], float] = time.perf_counter,
) -> tuple[float, Value]:
    """Return the least time that a call takes, in seconds, and what the last call returned.

    Noise only ever adds time, which is why the least is taken. There are at least `rounds` rounds, and more
    until `budget` seconds have passed. Each round repeats the call until it lasts `round_seconds`, so that a
    very quick call is not lost in the clock's own cost.
    """
    least, repeats, deadline = math.inf, 1, clock() + budget
    while True:
        calls, start = range(repeats), clock()
        for _ in calls:
            value = call()
        end = clock()
        if end - start < round_seconds:
            repeats *= 2
            continue
        least, rounds = min(least, (end - start) / repeats), rounds - 1
        if rounds <= 0 and end >= deadline:
            return least, value
