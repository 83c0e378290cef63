"""The time that a target takes for a case, measured in the same way for every target."""

import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tailproof._cases import Case
from tailproof.suites._execution.timer import time_call

# The cases are repeated until a call lasts this long or holds this many, so that its fixed cost fades.
_ROUND_SECONDS, _LONGEST = 1e-3, 2000
# A call that lasts longer than this is not repeated, since noise is a small part of it.
_SLOW_SECONDS = 0.05


class Timing(NamedTuple):
    seconds: float  # for one case
    remark: str = ""  # how the time was taken, if not over an array with start-up and pipes left out


def time_cases(
    prepare: Callable[[Sequence[Case]], Callable[[], object]],
    cases: Sequence[Case],
    clock: Callable[[], float] = time.perf_counter,
) -> float:
    """Return the seconds a case, from the best of three calls. `prepare` turns cases into such a call."""
    while True:
        call = prepare(cases)
        seconds = time_call(call, budget=0, clock=clock)[0]
        if seconds >= _ROUND_SECONDS or 2 * len(cases) > _LONGEST:
            break
        wanted = 2 * _ROUND_SECONDS / max(seconds, 1e-9)
        cases = [*cases] * int(min(wanted, _LONGEST / len(cases)))
    if seconds < _SLOW_SECONDS:
        seconds = min(seconds, time_call(call, budget=0, rounds=2, clock=clock)[0])
    return seconds / len(cases)
