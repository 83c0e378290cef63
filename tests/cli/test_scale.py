"""Going on after a kill, and running on a cluster."""

import contextlib
import json
import math
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from commands import COMMAND, journal_lines, posix_only, rows_of, wait_for

from tailproof import InputError
from tailproof.suites._execution.journal import journal_for

pytestmark = posix_only
ROWS = 1200
LOGGED = """
import math, os, time
def sf(x, df, nc):
    with open(os.path.join(os.path.dirname(__file__), "calls.txt"), "a") as calls:
        print(x, file=calls)
    time.sleep(0.001)
    return math.exp(-x / 2)
"""
LINES = {
    "truth": "truth in.csv -o out/results.csv",
    "check": "check in.csv -o out/results.csv",
    "audit": "audit logged:sf --family ncx2 --function sf --cases in.csv -o out",
}


@pytest.fixture
def output(tailproof, tmp_path):
    rows = (f"ncx2,sf,{index / 8},2,0,{math.exp(-index / 16)}\n" for index in range(ROWS))
    Path("in.csv").write_text("family,function,x,df,nc,value\n" + "".join(rows))
    Path("logged.py").write_text(LOGGED)
    Path("out").mkdir()
    return tmp_path / "out/results.csv"


@pytest.mark.parametrize(
    "command", ["truth", *(pytest.param(name, marks=pytest.mark.sweep) for name in ("check", "audit"))]
)
def test_after_a_kill_resume_finishes_with_the_same_rows(tailproof, output, command):
    line = LINES[command]
    with subprocess.Popen(
        [*COMMAND, *line.split()], stdout=subprocess.DEVNULL, start_new_session=True
    ) as process:
        wait_for(lambda: journal_lines(output) > 4)
        os.killpg(process.pid, signal.SIGKILL)
    assert not output.exists()
    with output.with_name(".results.csv.unfinished").open("ab") as journal:
        journal.write(b'["0.12')
    Path("calls.txt").unlink(missing_ok=True)

    assert tailproof(f"{line} --resume").status == 0
    if command == "audit":
        assert "0.0" not in Path("calls.txt").read_text().split()
    resumed = output.read_bytes()
    assert not list(output.parent.glob(".*"))
    tailproof(line)
    assert (resumed.count(b"\n"), resumed) == (ROWS + 1, output.read_bytes())


def test_another_run_is_not_resumed_and_nothing_is_lost(tmp_path):
    output = tmp_path / "out.csv"
    with contextlib.suppress(KeyboardInterrupt), journal_for(output, {"input": "a"}, False) as journal:
        journal.append([1])
        with (
            pytest.raises(InputError, match="another run is writing"),
            journal_for(output, {"input": "a"}, False),
        ):
            pass
        raise KeyboardInterrupt
    with pytest.raises(InputError, match="differs in its input"), journal_for(output, {"input": "b"}, True):
        pass
    with journal_for(output, {"input": "a"}, True) as journal:
        journal.append([2])
        assert list(journal) == [[1], [2]]


@pytest.fixture
def cluster(tmp_path):
    """A scheduler and two workers on loopback. Nothing restarts a worker."""
    file, processes = tmp_path / "scheduler.json", []

    def start(part, *options):
        command = [
            sys.executable,
            "-m",
            f"distributed.cli.dask_{part}",
            "--host",
            "127.0.0.1",
            "--no-dashboard",
        ]
        command += ["--scheduler-file", str(file), "--dashboard-address", "127.0.0.1:0", *options]
        processes.append(subprocess.Popen(command, stderr=subprocess.DEVNULL, start_new_session=True))

    try:
        start("scheduler", "--port", "0")
        for _ in range(2):
            start("worker", "--nthreads", "1", "--no-nanny", "--local-directory", str(tmp_path / "dask"))
        address = json.loads(
            wait_for(lambda: file.exists() and file.read_text().endswith("}") and file.read_text())
        )["address"]
        from distributed import Client

        with Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.mark.sweep
def test_a_cluster_that_loses_a_worker_gives_the_same_rows(tailproof, output, cluster):
    address, (_, worker, _) = cluster
    line = LINES["audit"]
    with subprocess.Popen(
        [*COMMAND, *line.split(), "--scheduler", address], stdout=subprocess.DEVNULL
    ) as process:
        wait_for(lambda: journal_lines(output) > 1)
        worker.kill()
        assert not output.exists()
    assert process.returncode == 0
    assert [(row["x"], row["verdict"]) for row in rows_of(output)] == [
        (str(n / 8), "ok") for n in range(ROWS)
    ]

    Path("in.csv").write_text("".join(Path("in.csv").read_text().splitlines(keepends=True)[:300]))
    for command in ("truth", "check"):
        assert (
            subprocess.run(
                [*COMMAND, *LINES[command].split(), "--scheduler", address], check=False
            ).returncode
            == 0
        )
        remote = output.read_bytes()
        tailproof(LINES[command])
        assert remote == output.read_bytes()


def test_a_bad_address_is_one_line(tailproof, output):
    result = tailproof("truth in.csv -o out.csv --scheduler nonsense://")
    assert (result.status, result.err.count("\n"), "cannot reach the scheduler" in result.err) == (2, 1, True)


@pytest.mark.sweep
def test_a_lost_scheduler_is_one_line(output, cluster):
    address, (scheduler, *_) = cluster
    command = [*COMMAND, *LINES["audit"].split(), "--scheduler", address]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        wait_for(lambda: journal_lines(output) > 1)
        scheduler.kill()
        error = process.stderr.read()
    assert (process.returncode, error.count("\n")) == (1, 1), error
    assert "lost the scheduler" in error
    assert "--resume" in error
