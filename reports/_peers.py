"""The comparison of today's libraries that the report ends with."""

import contextlib
import threading
from collections.abc import Iterator

from tailproof.algorithms import registered
from tailproof.suites._audit import Audit, Plan, audit_here
from tailproof.suites._targets.naming import target_named
from tailproof.suites._targets.runner import Sandbox

_LIBRARIES = ("fast", "scipy", "r")
_FAMILIES = ("nct", "ncx2", "ncf", "ncbeta", "r2")


def compare_peers() -> Audit:
    installed = [name for name in _LIBRARIES if registered()[name].installed]
    return audit_here(Plan(installed, ("everyday", "tails", "large", "reported"), _FAMILIES, draws=20))


@contextlib.contextmanager
def fast_compiled_meanwhile() -> Iterator[None]:
    """On a first run, another core fills numba's cache while the block recomputes the papers."""
    sandbox, routines = Sandbox(target_named("fast"), timeout=1), list(registered()["fast"].routines)

    def compile_all() -> None:
        with contextlib.closing(sandbox):
            while routines and not sandbox.load(routines[-1]):
                del routines[-1:]

    thread = threading.Thread(target=compile_all, daemon=True)
    thread.start()
    try:
        yield
        thread.join()
    finally:
        del routines[:-1]  # after an interruption it ends with the routine in hand
