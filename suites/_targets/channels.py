"""The two ways of reaching a target: in a process of its own, or in this one. Both have a time limit.

A request is an action and its argument. It gets one reply, or one for each group of cases, so the first
reply that does not come names the case to blame.
"""

import contextlib
import math
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
import warnings
from collections.abc import Iterator
from typing import IO, Any, Protocol

from tailproof._errors import InputError
from tailproof.suites._execution.failure import Failure, crashed, failure_from, timed_out
from tailproof.suites._targets.naming import Target
from tailproof.suites._targets.subjects import Subject


class Channel(Protocol):
    is_open: bool  # False once the rest of a request's replies are lost

    def send(self, action: str, argument: Any, limit: float) -> None: ...

    def receive(self, limit: float) -> Any:
        """Return the next reply, or a `Failure` if none comes within `limit` seconds."""

    def close(self) -> None: ...


class Server:
    """Answers requests, in whichever process the target lives."""

    def __init__(self, target: Target, timed: bool) -> None:
        self._target, self._timed = target, timed
        self._subject: Subject | None = None

    def replies(self, action: str, argument: Any) -> Iterator[object]:
        """`action` is a method of `Subject`. For "answer", the argument is a list of groups of cases."""
        for item in argument if action == "answer" else [argument]:
            try:
                with warnings.catch_warnings(action="ignore"):  # the value is what is judged
                    self._subject = self._subject or self._target.load(self._timed)
                    reply = getattr(self._subject, action)(*[item] * (item is not None))
            except (Exception, SystemExit) as error:
                is_ours = isinstance(error, InputError) and action != "answer"
                reply = Failure("error", str(error)) if is_ours else failure_from(error)
            yield reply


class Subprocess:
    """A crash or a hang ends only that process, and the judge is safe from what it does to its memory."""

    def __init__(self, target: Target, timed: bool) -> None:
        self._setup = (target, timed, os.getpid())
        self._process: subprocess.Popen[bytes] | None = None
        self._replies: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self.is_open = False

    def send(self, action: str, argument: Any, limit: float) -> None:
        if self._process is None:
            # With -P, a file of the user's such as random.py cannot stand in for a module that we import.
            command, pipe = [sys.executable, "-P", "-m", f"{__package__}.child"], subprocess.PIPE
            self._process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, start_new_session=True
            )
            self._replies, self.is_open = queue.SimpleQueue(), True
            threading.Thread(target=_relay, args=(self._process.stdout, self._replies), daemon=True).start()
            self._write(self._setup)
        self._write((action, argument, limit))

    def receive(self, limit: float) -> Any:
        process = self._process
        assert process is not None
        try:
            reply = self._replies.get(timeout=min(limit, threading.TIMEOUT_MAX))
        except queue.Empty:
            self.close()
            return timed_out(limit)
        if reply is EOFError:
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(1)
            self.close()
            return crashed(process.returncode)
        if isinstance(reply, Failure) and reply.kind == "crash":  # of an interpreter, which must load anew
            self.close()
        return reply

    def close(self) -> None:
        process, self._process, self.is_open = self._process, None, False
        if process is not None:
            with contextlib.suppress(OSError):
                kill_with_descendants(process.pid)
            process.kill()
            with contextlib.suppress(OSError):
                process.stdin.close()  # type: ignore[union-attr]
            process.wait()

    def _write(self, message: object) -> None:
        assert self._process is not None
        assert self._process.stdin is not None
        with contextlib.suppress(OSError):  # the missing reply will show that it has died
            pickle.dump(message, self._process.stdin)
            self._process.stdin.flush()


def kill_with_descendants(process_id: int) -> None:
    """Kill a target's process, and any that it has started."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(process_id)], capture_output=True, check=False)
    else:
        os.killpg(process_id, signal.SIGKILL)  # it leads a session of its own


def _relay(pipe: IO[bytes], replies: "queue.SimpleQueue[Any]") -> None:
    with pipe, contextlib.suppress(Exception):  # a process that dies may leave half a reply
        while True:
            replies.put(pickle.load(pipe))
    replies.put(EOFError)


class InProcess:
    """For an object that has to stay where it is. A signal stops Python code, but not a loop in C."""

    def __init__(self, target: Target, timed: bool) -> None:
        self._server = Server(target, timed)
        self._replies: Iterator[object] = iter(())
        self.is_open = False

    def send(self, action: str, argument: Any, limit: float) -> None:
        self._replies, self.is_open = self._server.replies(action, argument), True

    def receive(self, limit: float) -> Any:
        try:
            with _alarm(limit):
                return next(self._replies)
        except _Overdue:
            self.close()
            return timed_out(limit)

    def close(self) -> None:
        self._replies, self.is_open = iter(()), False


class _Overdue(BaseException):
    """It is no `Exception`, so that the target's own handlers let it pass."""


@contextlib.contextmanager
def _alarm(seconds: float) -> Iterator[None]:
    """Raise `_Overdue` after so long, where signals allow it. Another's alarm is set again afterwards."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    if sys.platform == "win32" or not (math.isfinite(seconds) and in_main_thread):
        yield
        return

    def interrupt(number: int, frame: object) -> None:
        raise _Overdue

    handler, start = signal.signal(signal.SIGALRM, interrupt), time.monotonic()
    delay, interval = signal.setitimer(signal.ITIMER_REAL, min(max(seconds, 1e-3), 1e8))
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler)
        if delay:
            signal.setitimer(signal.ITIMER_REAL, max(delay - (time.monotonic() - start), 1e-3), interval)
