"""The reference against Boost.Math in float128, which is the quickest way to 30 unproven digits."""

import math
import shutil
import subprocess
import tempfile
import time
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from tailproof import reference
from tailproof._cases import Case
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._execution.timer import time_call
from tailproof.suites._timing.fast_accuracy import columns_of, draw_cases

_FAMILIES = ("nct", "ncx2", "ncf")
_DRAWS = 100  # of each tail
# A shared machine changes speed within seconds, so a short race needs many rounds to find its least time.
_ROUNDS = {"everyday": 40, "tails": 40, "large": 8}


class Race(NamedTuple):
    """The seconds that a tail takes, and the cases on which Boost has fewer than 29 correct digits."""

    ours: float
    boost: float
    missed: int


def compare(seed: int) -> None:
    """Print the times of both, on cases drawn from this seed."""
    with tempfile.TemporaryDirectory() as folder:
        if not build(program := Path(folder, "boost_float128")):
            print("Boost.Math in float128 is left out: it needs g++, Boost's headers and libquadmath")
            return
        print(f"Microseconds a tail at 30 digits: the reference over arrays, Boost in float128 (seed {seed})")
        print(
            f"{'':10}{''.join(f'{family:>16}' for family in _FAMILIES)}{'our speed':>11}{'Boost misses':>14}"
        )
        for regime in REGIMES:
            races = [race(program, _draw(regime, family, seed), _ROUNDS[regime]) for family in _FAMILIES]
            cells = "".join(f"{f'{one.ours * 1e6:.0f}, {one.boost * 1e6:.0f}':>16}" for one in races)
            ours, boost, missed = map(sum, zip(*races, strict=True))
            misses = f"{missed} of {2 * _DRAWS * len(races)}"
            print(f"{regime:10}{cells}{boost / ours:10.2f}×{misses:>14}", flush=True)


def build(program: Path) -> bool:
    source = Path(__file__).with_name("boost_float128.cpp")
    command = ["g++", "-O2", "-std=gnu++17", str(source), "-o", str(program), "-lquadmath"]
    return (
        bool(shutil.which("g++"))
        and subprocess.run(command, capture_output=True, check=False).returncode == 0
    )


def _draw(regime: str, family: str, seed: int) -> list[list[Case]]:
    return [draw_cases(regime, family, function, seed, _DRAWS) for function in ("cdf", "sf")]


def race(program: Path, batches: Sequence[Sequence[Case]], rounds: int) -> Race:
    """Time batches of one family, each of one function. The two take turns, so that both meet any noise."""
    cases = [case for batch in batches for case in batch]
    rows = ((int(case.function == "sf"), case.x, *case.parameters.values()) for case in cases)
    lines = "".join(" ".join(map(repr, row)) + "\n" for row in rows)
    calls = list(map(_as_arrays, batches))
    ours = boost = math.inf
    for _ in range(rounds):
        seconds, truths = time_call(
            lambda: [truth for call in calls for truth in reference.evaluate(*call)], clock=time.process_time
        )
        # Boost's first round fills its tables, so it gets two.
        command = [str(program), cases[0].family, "2"]
        done = subprocess.run(command, input=lines, capture_output=True, text=True, check=True)
        boost_seconds, *values = done.stdout.split()
        ours, boost = min(ours, seconds), min(boost, float(boost_seconds))
    missed = sum(not _has_29_digits(value, truth) for value, truth in zip(values, truths, strict=True))
    return Race(ours / len(cases), boost / len(cases), missed)


def _as_arrays(cases: Sequence[Case]) -> Case:
    family, function, _, names = cases[0]
    x, *parameters = columns_of(cases)
    return Case(family, function, x, dict(zip(names, parameters, strict=True)))


def _has_29_digits(text: str, truth: reference.Certified) -> bool:
    value, true = Decimal(text), Decimal(f"{truth:.33e}")
    return value.is_finite() and abs(value - true) <= Decimal("1e-29") * true
