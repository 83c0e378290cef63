"""Computations that pause between their stages, so that many of them can take each stage together.

A loop over little code suits the processor's caches and its prediction of branches. A bare `yield` marks a
pause. It changes only the order of the work, and no result.
"""

from collections.abc import Generator, Sequence
from typing import TypeAlias, TypeVar

from flint import ctx

from tailproof._errors import TailproofError
from tailproof.reference._context import seconds_left

_Result = TypeVar("_Result")
Staged: TypeAlias = Generator[None, None, _Result]


def finish(work: Staged[_Result]) -> _Result:
    """Run one computation without pausing."""
    try:
        while True:
            next(work)
    except StopIteration as end:
        result: _Result = end.value
        return result


def finish_together(works: Sequence[Staged[_Result]]) -> list[_Result | None]:
    """Run computations stage by stage, each at the precision that it left.

    One that fails gives None, and so do all that are unfinished when the time budget runs out.
    """
    results: list[_Result | None] = [None] * len(works)
    paused = [(index, work, ctx.prec) for index, work in enumerate(works)]
    while paused:
        running, paused = paused, []
        for index, work, precision in running:
            if seconds_left() < 0:
                return results
            if ctx.prec != precision:
                ctx.prec = precision
            try:
                next(work)
                paused.append((index, work, ctx.prec))
            except StopIteration as end:
                results[index] = end.value
            except TailproofError:
                pass
    return results
