"""What the tests of the commands share."""

import csv
import os
import platform
import sys
import time

import pytest

COMMAND = [sys.executable, "-m", "tailproof.cli"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="POSIX signals and pipes")


def rows_of(name):
    with open(name, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def journal_lines(output):
    try:
        return output.with_name(f".{output.name}.unfinished").read_bytes().count(b"\n")
    except FileNotFoundError:
        return 0


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


# Rounding errors differ between maths libraries, so a stored baseline holds only where it was recorded.
ON_BASELINE_PLATFORM = (sys.platform, platform.machine(), platform.libc_ver()[0]) == (
    "linux",
    "x86_64",
    "glibc",
)
