"""The reference's speed as ratios from one run on one core: `make bench-reference`."""

import argparse
import os
import random
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial

import mpmath
from mpmath import mp

from tailproof import reference
from tailproof._cases import Case, as_doubles
from tailproof.suites._cases.data import case_of, data_rows
from tailproof.suites._execution.timer import time_call
from tailproof.suites._timing import boost_peer
from tailproof.suites._timing import mpmath_baseline as baseline

_ROUNDS = 5


def _seconds_a_case(evaluate: Callable[[Case], object], cases: Sequence[Case], rounds: int) -> float:
    return time_call(lambda: list(map(evaluate, cases)), rounds=rounds, clock=time.process_time)[0] / len(
        cases
    )


def _by_reference(case: Case) -> reference.Certified:
    found: reference.Certified = reference.evaluate(*case)
    return found


def _by_mpmath(case: Case) -> object:
    with mp.workdps(baseline.DIGITS):
        return baseline.TAILS[case.family](
            case.function == "sf", *map(mp.mpf, (case.x, *case.parameters.values()))
        )


def _start_up(*arguments: str) -> float:
    """With bytecode cached, as after any install."""
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    command = partial(
        subprocess.run, [sys.executable, *arguments], check=True, capture_output=True, env=environment
    )
    return time_call(command, rounds=4 * _ROUNDS)[0]


def main() -> None:
    parser = argparse.ArgumentParser(prog="make bench-reference", description=__doc__)
    parser.add_argument("--seed", type=int, help="of the cases for Boost (default: a new one)")
    seed = parser.parse_args().seed
    boost_peer.compare(random.randrange(10**6) if seed is None else seed)
    print(f"\nEveryday tails at 30 digits, against mpmath {mpmath.__version__} ({mpmath.libmp.BACKEND})")
    print(f"{'':6}{'mpmath':>10}{'reference':>12}{'ratio':>8}{'quantile/tail':>15}")
    slow_total = fast_total = 0.0
    for family in baseline.TAILS:
        rows = [row for row in data_rows("drawn") if (row["regime"], row["family"]) == ("everyday", family)]
        tails = [as_doubles(case_of(row)) for row in rows]
        quantiles = [
            case._replace(function={"cdf": "ppf", "sf": "isf"}[case.function], x=float(row["expected"]))
            for case, row in zip(tails, rows, strict=True)
        ]
        slow, fast = _seconds_a_case(_by_mpmath, tails, 2), _seconds_a_case(_by_reference, tails, _ROUNDS)
        cost = _seconds_a_case(_by_reference, quantiles, _ROUNDS) / fast
        print(f"{family:6}{slow * 1e3:7.1f} ms{fast * 1e3:9.3f} ms{slow / fast:7.0f}×{cost:15.1f}")
        slow_total, fast_total = slow_total + slow, fast_total + fast
    print(f"{'total':28}{slow_total / fast_total:7.0f}×")
    flint = _start_up("-c", "import flint")
    value = _start_up("-m", "tailproof.cli", "value", "nct", "cdf", "3", "df=12", "nc=2")
    print(f"tailproof value: {value * 1e3:.0f} ms, {value / flint:.2f}× a Python that only imports flint")


if __name__ == "__main__":
    main()
