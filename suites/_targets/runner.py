"""A target in a process of its own, where an exception, a hang or a crash costs one case.

The process answers case by case, so the first missing reply names the case to blame. The judge runs in
another process, out of reach of anything that the target does to its memory or its rounding mode.
"""

import contextlib
import json
import os
import queue
import signal
import subprocess
import sys
import threading
import time
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import IO, Any, NamedTuple

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof.suites._execution.failure import Failure, crashed, timed_out
from tailproof.suites._targets.naming import Target
from tailproof.suites._targets.subjects import Answer, Routine

_LOAD_SECONDS = 600.0
# A user's function may import or compile when it is first called.
_FIRST_CALL_SECONDS = 20.0


class Description(NamedTuple):
    version: str
    fingerprint: str
    routines: frozenset[Routine]
    takes_arrays: bool


class Sandbox:
    def __init__(self, target: Target, timeout: float, timed: bool = False) -> None:
        self.target, self._timeout, self._timed = target, timeout, timed
        self._process: subprocess.Popen[str] | None = None
        self._replies: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._loaded: set[Routine] = set()
        self._warm: set[Routine] = set()
        self._first_call: dict[Routine, float] = {}
        self._description: Description | None = None

    def describe(self) -> Description:
        if self._description is None:
            version, fingerprint, routines, takes_arrays = self._demand("describe", None)
            self._description = Description(
                version, fingerprint, frozenset(map(tuple, routines)), takes_arrays
            )
        return self._description

    def snippet(self, case: Case) -> str:
        return str(self._demand("snippet", case))

    def load(self, routine: Routine) -> Failure | None:
        if routine not in self._loaded:
            self._send("load", _LOAD_SECONDS, routine)
            if isinstance(reply := self._receive(_LOAD_SECONDS), Failure):
                return reply
            self._loaded.add(routine)
        return None

    def answers(self, cases: Sequence[Case], deadline: float = float("inf")) -> list[Answer | Failure]:
        """One for each case. It stops short at the `deadline`, a value of `time.time`."""
        groups: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
        for index, case in enumerate(cases):
            if case[:2] in self.describe().routines:
                groups[case.family, case.function, *case.parameters].append(index)
        found: dict[int, Answer | Failure] = {}
        for indices in groups.values():
            found.update(zip(indices, self._group([cases[i] for i in indices], deadline), strict=False))
        reached = min(
            (i for indices in groups.values() for i in indices if i not in found), default=len(cases)
        )
        return [found.get(index, Failure("unsupported", "")) for index in range(reached)]

    def close(self) -> None:
        process, self._process = self._process, None
        self._loaded.clear()
        self._warm.clear()
        if process is not None:
            with contextlib.suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL) if os.name == "posix" else process.kill()
            with contextlib.suppress(OSError):
                process.stdin.close()  # type: ignore[union-attr]
            process.wait()

    def _group(self, cases: Sequence[Case], deadline: float) -> Sequence[Answer | Failure]:
        routine = cases[0].family, cases[0].function
        if (
            self.describe().takes_arrays
            and len(cases) > 1
            and time.time() < deadline
            and not self.load(routine)
        ):
            self._send("run", self._timeout, [cases])
            if not isinstance(reply := self._receive(self._timeout), Failure):
                return [Answer(*answer) for answer in reply]
        found: list[Answer | Failure] = []
        while len(found) < len(cases) and time.time() < deadline:
            if failure := self.load(routine):
                return [*found, *[failure] * (len(cases) - len(found))]
            found += self._singly(routine, cases[len(found) :], deadline)
        return found

    def _singly(self, routine: Routine, cases: Sequence[Case], deadline: float) -> Iterable[Answer | Failure]:
        """Until the process is lost."""
        grace = min(self._first_call.get(routine, _FIRST_CALL_SECONDS), (deadline - time.time()) / 3)
        self._send("run", self._timeout + grace, [[case] for case in cases])
        for left in reversed(range(len(cases))):
            cold = routine not in self._warm
            start, reply = time.monotonic(), self._receive(self._timeout + grace * cold)
            if not isinstance(reply, Failure) and cold:
                self._warm.add(routine)
                needed = 2 * (time.monotonic() - start)
                self._first_call[routine] = max(self._first_call.get(routine, 0), needed)
            elif isinstance(reply, Failure) and reply.kind == "timeout":
                self._first_call.setdefault(routine, 0.0)
            yield reply if isinstance(reply, Failure) else Answer(*reply[0])
            if left and time.time() > deadline:
                self.close()
            if self._process is None:
                return

    def _demand(self, action: str, argument: object) -> Any:
        self._send(action, _LOAD_SECONDS, argument)
        if isinstance(reply := self._receive(_LOAD_SECONDS), Failure):
            self.close()
            raise InputError(
                reply.reason if reply.kind == "error" else f"cannot load {self.target.name}: {reply.reason}"
            )
        return reply

    def _send(self, action: str, limit: float, argument: object) -> None:
        if self._process is None:
            self._process, self._replies = self._start(), queue.SimpleQueue()
            threading.Thread(target=_relay, args=(self._process.stdout, self._replies), daemon=True).start()
        with contextlib.suppress(OSError):  # the missing reply will show that it has died
            print(json.dumps((action, limit, argument)), file=self._process.stdin, flush=True)

    def _start(self) -> "subprocess.Popen[str]":
        # With -P, a file of the user's such as random.py cannot stand in for a module that we import.
        setup = json.dumps((self.target, self._timed, os.getpid()))
        command = [sys.executable, "-P", "-m", f"{__package__}.child", setup]
        pipe = subprocess.PIPE
        return subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, text=True, start_new_session=True
        )

    def _receive(self, limit: float) -> Any:
        process = self._process
        assert process is not None
        try:
            line = self._replies.get(timeout=min(limit, threading.TIMEOUT_MAX))
        except queue.Empty:
            self.close()
            return timed_out(limit)
        if not line.endswith("\n"):
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(1)
            self.close()
            return crashed(process.returncode)
        reply = json.loads(line)
        return Failure(*reply["failure"]) if "failure" in reply else reply["result"]


def _relay(lines: IO[str], replies: "queue.SimpleQueue[str]") -> None:
    with lines:
        for line in lines:
            replies.put(line)
    replies.put("")
