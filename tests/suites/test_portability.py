"""What macOS and Windows ask of a program, as far as any system can show it."""

import contextlib
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tailproof import suites
from tailproof.suites._execution.journal import PointlessRun, journal_for


@pytest.fixture
def as_on_windows(monkeypatch, tmp_path):
    """Fail where a file that this process holds open is removed or replaced."""
    if not os.path.isdir("/proc/self/fd"):
        pytest.skip("only Linux lists its open files")

    def guard(action):
        def guarded(*paths, **options):
            held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
            assert not held & set(map(os.path.realpath, paths))
            return action(*paths, **options)

        return guarded

    monkeypatch.chdir(tmp_path)
    for name in ("unlink", "replace"):
        monkeypatch.setattr(os, name, guard(getattr(os, name)))


def test_no_open_file_is_removed_or_replaced(as_on_windows):
    with contextlib.suppress(PointlessRun), journal_for("out.csv", {}, False):
        raise PointlessRun("a mistake")
    assert os.listdir() == []
    for _ in range(2):
        suites.audit(abs, family="norm", function="pdf", cases="everyday", draws=1, output="out", workers=0)
    assert sorted(os.listdir("out")) == ["results.csv", "summary.csv", "worst.csv"]


def test_a_script_that_spawns_needs_no_fork_and_no_guard(tmp_path):
    (tmp_path / "script.py").write_text(
        "import math, multiprocessing, os\n"
        "multiprocessing.set_start_method('spawn')\n"
        "os.fork = None\n"
        "from tailproof import suites\n"
        "cdf = lambda x: math.erfc(-x / 2**0.5) / 2\n"
        "found = suites.audit(cdf, family='norm', function='cdf', cases='everyday', draws=70, workers=2)\n"
        "print(*set(found.results.verdict))"
    )
    done = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("ok\n", "")
