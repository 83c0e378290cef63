"""The one way of running a target, in which an exception, a hang or a crash costs one case."""

import math
import threading
import time
import uuid
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof.suites._execution.failure import Failure
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.channels import Channel, InProcess, Subprocess
from tailproof.suites._targets.naming import Selection, Target, target_of
from tailproof.suites._targets.subjects import Description, FamilyFunction
from tailproof.suites._targets.timing import Timing

_LOAD_SECONDS = 600.0
# A user's function may import or compile when it is first called.
_FIRST_CALL_SECONDS = 20.0
_UNSUPPORTED = Answer(failure=Failure("unsupported", ""))


class Runner:
    """`timeout` is in seconds a call. With `timed`, a quick array is repeated until its time is telling."""

    def __init__(self, target: Target, timeout: float, timed: bool = False) -> None:
        self.target, self._timeout = target, timeout
        self._channel: Channel = (Subprocess if target.thing is None else InProcess)(target, timed)
        self._loaded: set[FamilyFunction] = set()
        self._warm: set[FamilyFunction] = set()
        self._first_call: dict[FamilyFunction, float] = {}

    @cached_property
    def description(self) -> Description:
        description: Description = self._demand("describe", None)
        return description

    def snippet(self, case: Case) -> str:
        return str(self._demand("snippet", case))

    def load(self, routine: FamilyFunction) -> Failure | None:
        """Have the target import and compile a function, and return the failure if it cannot."""
        if not (self._channel.is_open and routine in self._loaded):
            if isinstance(reply := self._ask("load", routine, _LOAD_SECONDS), Failure):
                return reply
            self._loaded.add(routine)
        return None

    def answer(self, cases: Sequence[Case], deadline: float = math.inf) -> list[Answer]:
        """Return an answer for each case, in order. The list stops short at `deadline`, a `time.time()`."""
        groups: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
        for index, case in enumerate(cases):
            groups[case.family, case.function, *case.parameters].append(index)
        found: dict[int, Answer] = {}
        for indices in groups.values():
            found.update(
                zip(indices, self._answer_group([cases[i] for i in indices], deadline), strict=False)
            )
        reached = next((index for index in range(len(cases)) if index not in found), len(cases))
        return [found[index] for index in range(reached)]

    def time(self, cases: Sequence[Case], limit: float) -> Timing | Failure:
        """Time cases that share a family, a function and the names of their parameters, within `limit` s."""
        return self.load((cases[0].family, cases[0].function)) or self._ask("time", cases, limit)

    def close(self) -> None:
        self._channel.close()

    @property
    def _limit(self) -> float:
        return self._timeout + self.description.start_seconds

    def _answer_group(self, cases: Sequence[Case], deadline: float) -> Sequence[Answer]:
        """Try one array, where the target takes them. If one case spoils that, each is run alone."""
        routine = cases[0].family, cases[0].function
        if routine not in self.description.routines:
            return [_UNSUPPORTED] * len(cases)
        if (
            self.description.takes_arrays
            and len(cases) > 1
            and time.time() < deadline
            and not self.load(routine)
        ):
            reply: list[Answer] | Failure = self._ask("answer", [cases], self._limit)
            if not isinstance(reply, Failure):
                return reply
        found: list[Answer] = []
        while len(found) < len(cases) and time.time() < deadline:
            if failure := self.load(routine):
                return [*found, *[Answer(failure=failure)] * (len(cases) - len(found))]
            found += self._answer_singly(routine, cases[len(found) :], deadline)
        return found

    def _answer_singly(
        self, routine: FamilyFunction, cases: Sequence[Case], deadline: float
    ) -> Iterator[Answer]:
        """Yield the target's answers in order, and stop early if it hangs or its process dies."""
        grace = min(self._first_call.get(routine, _FIRST_CALL_SECONDS), (deadline - time.time()) / 3)
        self._channel.send("answer", [[case] for case in cases], self._limit + grace)
        for left in reversed(range(len(cases))):
            cold = routine not in self._warm
            start, reply = time.monotonic(), self._channel.receive(self._limit + grace * cold)
            if not isinstance(reply, Failure) and cold:
                self._warm.add(routine)
                needed = 2 * (time.monotonic() - start)
                self._first_call[routine] = max(self._first_call.get(routine, 0), needed)
            elif isinstance(reply, Failure) and reply.kind == "timeout":
                self._first_call.setdefault(routine, 0.0)
            yield Answer(failure=reply) if isinstance(reply, Failure) else reply[0]
            if left and time.time() > deadline:
                self.close()
            if not self._channel.is_open:
                return

    def _ask(self, action: str, argument: object, limit: float) -> Any:
        if not self._channel.is_open:  # a new process has nothing loaded
            self._loaded.clear()
            self._warm.clear()
        self._channel.send(action, argument, limit)
        return self._channel.receive(limit)

    def _demand(self, action: str, argument: object) -> Any:
        if isinstance(reply := self._ask(action, argument, _LOAD_SECONDS), Failure):
            self.close()
            raise InputError(
                reply.reason if reply.kind == "error" else f"cannot load {self.target.name}: {reply.reason}"
            )
        return reply


def open_runner(given: object, selection: Selection, timeout: float, isolate: bool, timed: bool) -> Runner:
    """Load a target. An object whose copy cannot be loaded in another process runs in this one instead."""
    runner = Runner(target_of(given, selection, isolate), timeout, timed)
    try:
        warning = runner.description.warning
    except InputError:
        if not runner.target.pickled:
            raise
        return open_runner(given, selection, timeout, False, timed)
    if warning:
        warnings.warn(warning, stacklevel=2)
    return runner


class Runners:
    """A runner for each target of a job. A worker that gets a copy starts its own, and keeps them."""

    _in_workers = threading.local()

    def __init__(self, timeout: float, timed: bool) -> None:
        self._timeout, self._timed = timeout, timed
        self._token = uuid.uuid4().hex  # tells one job from the next, as a cluster's workers outlive both
        self._targets: list[Target] = []
        self._runners: list[Runner] | None = []  # None in a copy

    @property
    def can_be_copied(self) -> bool:
        return all(target.thing is None for target in self._targets)

    def add(self, given: object, selection: Selection, isolate: bool) -> Runner:
        assert self._runners is not None
        self._runners.append(runner := open_runner(given, selection, self._timeout, isolate, self._timed))
        self._targets.append(runner.target)
        return runner

    def close(self) -> None:
        for runner in self._runners or ():
            runner.close()

    def __iter__(self) -> Iterator[Runner]:
        if self._runners is not None:
            return iter(self._runners)
        kept = self._in_workers
        if getattr(kept, "token", None) != self._token:
            for runner in getattr(kept, "runners", ()):
                runner.close()
            kept.token = self._token
            kept.runners = [Runner(target, self._timeout, self._timed) for target in self._targets]
        return iter(kept.runners)

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_runners": None}
