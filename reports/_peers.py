"""The comparison of today's libraries that the report ends with."""

import contextlib
import subprocess
import sys
from collections.abc import Iterator

from tailproof import suites
from tailproof.algorithms import registered

_LIBRARIES = ("fast", "scipy", "r")
_FAMILIES = ("nct", "ncx2", "ncf", "ncbeta", "r2")
_COMPILE_FAST = """
from tailproof.algorithms import registered
for routine in (fast := registered()["fast"]).routines:
    fast.load(*routine)
"""


def compare_peers(progress: bool) -> suites.Audit:
    """One worker runs them all, so that no library is timed while another has the processor."""
    installed = [name for name in _LIBRARIES if registered()[name].installed]
    sets = ("everyday", "tails", "large", "reported")
    return suites.audit(*installed, family=_FAMILIES, cases=sets, draws=20, workers=0, progress=progress)


@contextlib.contextmanager
def fast_compiled_meanwhile() -> Iterator[None]:
    """On a first run, another core fills numba's cache while the block recomputes the papers."""
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _COMPILE_FAST], stdin=quiet, stdout=quiet, stderr=quiet
    ) as process:
        try:
            yield
            process.wait()
        finally:
            process.kill()
