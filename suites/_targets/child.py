"""The process in which a target runs. It reads requests and writes replies, a line of JSON each."""

import json
import math
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from typing import Any

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof.suites._execution.failure import Failure, failure_from
from tailproof.suites._targets.naming import Target
from tailproof.suites._targets.subjects import Subject, attempt


def serve(target: Target, timed: bool, parent: int) -> None:
    # The pipes move out of the way, so that whatever the target prints or reads is harmless.
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    threading.Thread(target=_die_with, args=(parent,), daemon=True).start()
    subject = None
    for line in requests:
        action, limit, argument = json.loads(line)
        _set_alarm(limit)
        try:
            subject = subject or target.load(timed)
            for reply in _replies(subject, action, argument):
                print(
                    json.dumps({"failure" if isinstance(reply, Failure) else "result": reply}),
                    file=replies,
                    flush=True,
                )
                _set_alarm(limit)
        except Exception as error:
            failure = Failure("error", str(error)) if isinstance(error, InputError) else failure_from(error)
            print(json.dumps({"failure": failure}), file=replies, flush=True)
        _set_alarm(0)


def _replies(subject: Subject, action: str, argument: Any) -> Iterator[object]:
    if action == "describe":
        yield subject.version, subject.fingerprint(), subject.routines, subject.takes_arrays
    elif action == "load":
        subject.load(tuple(argument))
        yield None
    elif action == "snippet":
        yield subject.snippet(Case(*argument))
    else:
        for group in argument:
            yield attempt(subject, [Case(*case) for case in group])


def _die_with(parent: int) -> None:
    """End, with any process that the target started, if the one that would stop us has been killed."""
    while os.getppid() == parent:
        time.sleep(0.5)
    if os.name == "posix":
        os.killpg(0, signal.SIGKILL)


def _set_alarm(limit: float) -> None:
    """A loop in C that holds the interpreter's lock would starve the thread above, but not this signal."""
    if os.name == "posix":
        signal.alarm(math.ceil(min(limit, 1e8)) + 10 if limit else 0)


if __name__ == "__main__":
    fields, timed, parent = json.loads(sys.argv[1])
    serve(Target(*fields), timed, parent)
