"""Settings of the repository's own pytest run."""

import gc
import os

import pytest
from hypothesis import settings

# Property tests draw the same examples on every run, and no test depends on the machine's speed.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# A worker takes a whole file at a time, so the longest start first, and the reference's short ones last.
LONGEST_FILES = ("test_fast.py", "test_hunt.py", "test_plugin_gates.py", "test_report.py", "test_scale.py")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """Start one worker more than there are cores, since many tests wait for a time-out or a process."""
    return min(os.cpu_count() or 1, 7) + 1


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        claim = getattr(item, "callspec", None) and item.callspec.params.get("claim")
        if getattr(claim, "name", "") == "mpmath":  # it reruns every case set in multiple precision
            item.add_marker(pytest.mark.sweep)
    items.sort(key=lambda item: (item.path.name not in LONGEST_FILES, item.path.parent.name == "reference"))


def pytest_collection_finish():
    # Without this, every full collection of garbage walks through all the modules and tests.
    gc.freeze()
