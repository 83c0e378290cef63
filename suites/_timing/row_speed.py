"""The processor time of a row, as a ratio to what Arb needs to compute and print it: `make bench-rows`.

The rows are of `norm` `sf`, the cheapest, so that all around the proof shows. A time is that of a command and
its workers. That of a run on a few rows is taken off, which leaves out the start-up.
"""

import argparse
import contextlib
import ctypes
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from flint import arb

from tailproof import reference
from tailproof.suites._execution.timer import time_call

_FEW_ROWS, _FLOOR_ROWS = 200, 10_000
_BITS = 150  # about what the reference works at for 30 digits
_COMMANDS = {
    "truth": "truth {cases} -o out.csv",
    "check": "check {cases} -o out.csv",
    "audit": "audit scipy --cases {cases} -o audit",
}
_PR_SET_CHILD_SUBREAPER = 36
_HUNT_ROUNDS = 21
_HUNTS = ("scipy norm sf", "scipy ncx2 cdf", "scipy.special:ndtr norm cdf")


def _arb_tails(points: Sequence[str] | Sequence[float]) -> list[str]:
    """Have Arb read each point, compute its tail and print 30 digits."""
    with reference.working_precision(_BITS):
        return [((arb(x) / arb(2).sqrt()).erfc() / 2).str(30, radius=False) for x in points]


def _arb_seconds(points: Sequence[str]) -> float:
    return time_call(lambda: _arb_tails(points), budget=0, clock=time.process_time)[0] / len(points)


def _adopt_orphans() -> None:
    """A target's process outlives its worker, and its time counts only if this one can wait for it."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    else:
        print("On this system, the time of a target's own process is left out.")


def _wait_for_orphans() -> None:
    if sys.platform == "linux":
        with contextlib.suppress(ChildProcessError):
            while True:
                os.wait()


def _run(arguments: str, folder: str) -> tuple[float, str]:
    """Return the processor time of a command and of all the processes that it started, and its output."""
    command = [sys.executable, "-m", "tailproof.cli", *arguments.split()]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}  # cached, as after any install
    before = os.times()
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    _wait_for_orphans()
    after = os.times()
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:  # 1 says that a fault was found
        raise RuntimeError(f"tailproof {arguments} failed: {done.stderr}")
    seconds = after.children_user + after.children_system - before.children_user - before.children_system
    return seconds, done.stdout + done.stderr


def _write_cases(path: Path, points: Sequence[str], has_values: bool) -> None:
    """The values are right, as most of those of a sound library are."""
    header = "family,function,x" + ",value" * has_values
    tails = (
        [f",{float(tail)!r}" for tail in _arb_tails([*map(float, points)])]
        if has_values
        else [""] * len(points)
    )
    path.write_text(
        "\n".join((header, *(f"norm,sf,{x}{tail}" for x, tail in zip(points, tails, strict=True))))
    )


def _time_rows(name: str, points: Sequence[str], rounds: int, folder: str) -> None:
    """The floor is timed before and after each run, since the speed of a shared machine drifts."""
    for file, count in (("few.csv", _FEW_ROWS), ("many.csv", len(points))):
        _write_cases(Path(folder, file), points[:count], name == "check")
    few, many = (_COMMANDS[name].format(cases=file) for file in ("few.csv", "many.csv"))
    _run(few, folder)  # this one may have to compile
    rows, floors = [], [_arb_seconds(points[:_FLOOR_ROWS])]
    for _ in range(rounds):
        rows.append((_run(many, folder)[0] - _run(few, folder)[0]) / (len(points) - _FEW_ROWS))
        floors.append(_arb_seconds(points[:_FLOOR_ROWS]))
    row, floor = median(rows), median(floors)
    print(f"{name:6}{row * 1e6:7.0f} µs{floor * 1e6:7.1f} µs{row / floor:7.1f}×", flush=True)


def _time_hunt(hunt: str, folder: str) -> None:
    """A short hunt is taken off a long one, which leaves out the start-up and most of the shrinking."""
    seconds, cases = [], []
    for rounds in (1, 1, _HUNT_ROUNDS):
        command = f"hunt {hunt} --rounds {rounds} -o finds.csv"
        spent, printed = _run(command, folder)
        seconds.append(spent)
        cases.append(int(re.findall(r"([\d,]+) cases", printed)[-1].replace(",", "")))
    print(f"{hunt:30}{(cases[-1] - cases[-2]) / (seconds[-1] - seconds[-2]):8,.0f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=3, help="runs of each file, of which the median counts")
    parser.add_argument("--only", choices=(*_COMMANDS, "hunt"), action="append")
    options = parser.parse_args()
    if options.rows <= _FEW_ROWS or options.rounds < 1:
        parser.error(f"it takes more than {_FEW_ROWS} rows, and at least one round")
    if os.name == "nt":
        parser.error("Windows does not report the processor time of a command's workers")
    wanted, rng = options.only or (*_COMMANDS, "hunt"), random.Random(0)
    points = [repr(rng.uniform(-4, 4)) for _ in range(options.rows)]
    _adopt_orphans()
    with tempfile.TemporaryDirectory() as folder:
        print(f"{'':6}{'a row':>10}{'Arb':>10}{'ratio':>8}")
        for name in filter(wanted.__contains__, _COMMANDS):
            _time_rows(name, points, options.rounds, folder)
        if "hunt" in wanted:
            print("Cases of a hunt for each second of processor time")
            for hunt in _HUNTS:
                _time_hunt(hunt, folder)


if __name__ == "__main__":
    main()
