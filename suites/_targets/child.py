"""The process in which a target runs. It reads pickled requests and writes pickled replies."""

import contextlib
import json  # noqa: F401  # most libraries need it, so a user's json.py must not get there first
import math
import os
import pickle
import signal
import sys
import threading
import time

from tailproof.suites._targets.channels import Server, kill_with_descendants


def serve() -> None:
    # The pipes move out of the way, so that whatever the target prints or reads is harmless.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    target, timed, parent = pickle.load(requests)
    threading.Thread(target=_die_with, args=(parent,), daemon=True).start()
    server = Server(target, timed)
    with contextlib.suppress(EOFError):
        while True:
            action, argument, limit = pickle.load(requests)
            _set_alarm(limit)
            for reply in server.replies(action, argument):
                pickle.dump(reply, replies)
                replies.flush()
                _set_alarm(limit)
            _set_alarm(0)


def _die_with(parent: int) -> None:
    """End, with any process that the target started, if the one that would stop us has been killed."""
    if sys.platform == "win32":  # where an orphan keeps its parent's id
        import _winapi

        _winapi.WaitForSingleObject(_winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent), _winapi.INFINITE)
    else:
        while os.getppid() == parent:
            time.sleep(0.5)
    kill_with_descendants(os.getpid())


def _set_alarm(limit: float) -> None:
    """A loop in C that holds the interpreter's lock would starve the thread above, but not this signal."""
    if sys.platform != "win32":
        signal.alarm(math.ceil(min(limit, 1e8)) + 10 if limit else 0)


if __name__ == "__main__":
    serve()
