"""The accuracy of `fast` on fresh cases, and its speed as ratios from one run.

python -m tailproof.suites.fast_scorecard [--seed N] [--cases N] [--only accuracy|speed]
"""

import argparse
import math
import random
import shutil
import subprocess
import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numba
import numpy as np
import scipy
from scipy import special, stats

from tailproof.algorithms import fast
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._execution.timer import time_call
from tailproof.suites._timing.fast_accuracy import Doubles, columns_of, draw_cases, errors_in_eps, prove_cases

_FAMILIES, _IN_SCIPY = ("nct", "ncx2", "ncf", "ncbeta", "r2"), ("nct", "ncx2", "ncf")
_CENTRAL = ("t", "chi2", "f", "gamma", "beta")
# SciPy's ufunc for each cdf, and the place of x among its arguments.
_UFUNCS = {"nct": (special.nctdtr, 2), "ncx2": (special.chndtr, 0), "ncf": (special.ncfdtr, 3)}
_TAILS, _QUANTILES = ("cdf", "sf"), ("ppf", "isf")
# Each group's functions, and their share of the cases. A true quantile costs some eight tails.
_GROUPS = {
    "tails": (_TAILS, 1.0),
    "density": (("pdf",), 1.0),
    "logarithms": (("logcdf", "logsf", "logpdf"), 0.25),
    "quantiles": (_QUANTILES, 0.25),
    "nc": (("solve_nc",), 0.125),
}
_ROUNDS, _TIMED_TAILS, _TIMED_QUANTILES, _THREADED = 5, 4000, 1000, 1_000_000

# Reads x, a, b and nc by rows, and prints the least seconds that both tails of them all took.
_R_TIMING = """
v <- matrix(scan("stdin", quiet = TRUE), ncol = 4)
both <- function() for (lower in c(TRUE, FALSE)) pbeta(v[, 1], v[, 2], v[, 3], v[, 4], lower.tail = lower)
seconds <- function() sum(system.time(suppressWarnings(for (i in 1:5) both()))[1:2]) / 5
cat(min(replicate(3, seconds())))
"""


def _print_accuracy(seed: int, count: int) -> None:
    print(
        f"\nError in eps, median/worst, on {count} cases a tail and regime; inverses over max(1, condition)"
    )
    print(f"{'':8}" + "".join(f"{group:>14}" for group in _GROUPS) + "   SciPy's tails beyond 16 eps")
    for family in (*_FAMILIES, *_CENTRAL):
        line, peer = f"{family:8}", []
        for functions, share in _GROUPS.values():
            errors = []
            if not hasattr(getattr(fast, family), functions[0]):
                line += " " * 14
                continue
            for function in functions:
                size = math.ceil(count * share)
                cases = prove_cases(
                    [case for regime in REGIMES for case in draw_cases(regime, family, function, seed, size)]
                )
                errors.append(errors_in_eps(getattr(getattr(fast, family), function), cases))
                if family in (*_IN_SCIPY, *_CENTRAL) and function in _TAILS:
                    peer.append(errors_in_eps(getattr(getattr(stats, family), function), cases))
            joined = np.concatenate(errors)
            line += f"{np.median(joined):9.2f}/{joined.max():4.2f}"
        print(line + (f"{np.mean(np.concatenate(peer) > 16):11.0%}" if peer else ""), flush=True)


def _seconds(work: Callable[[], object], clock: Callable[[], float] = time.process_time) -> float:
    return time_call(work, budget=0, clock=clock)[0]


def _accepted(function: Callable[..., Any], columns: Doubles) -> Doubles:
    """The cases on which SciPy raises no error, since one would end its whole call."""

    def accepts(case: Doubles) -> bool:
        try:
            function(*case)
        except ArithmeticError:
            return False
        return True

    return columns[:, [accepts(case) for case in columns.T]].copy()


def _race(family: str, regime: str, functions: tuple[str, ...], seed: int) -> str:
    """Rounds alternate between the two, so that both see the same machine."""
    totals = np.zeros(2)
    for name in functions:
        ours, theirs = getattr(getattr(fast, family), name), getattr(getattr(stats, family), name)
        columns = columns_of(
            draw_cases(regime, family, name, seed, _TIMED_TAILS if name in _TAILS else _TIMED_QUANTILES)
        )
        if name in _QUANTILES:
            columns = _accepted(theirs, columns)
        rounds = [[_seconds(partial(f, *columns)) for f in (theirs, ours)] for _ in range(_ROUNDS)]
        totals += np.min(rounds, axis=0) / columns.shape[1] / len(functions)
    return f"{totals[0] * 1e9:10.0f}{totals[1] * 1e9:8.0f}{totals[0] / totals[1]:7.1f}×"


def _print_against_scipy(seed: int) -> None:
    print(f"\nNanoseconds a point on one thread, against SciPy {scipy.__version__}")
    print(f"{'':16}{'cdf and sf':>26}{'ppf and isf':>26}")
    print(f"{'':16}" + f"{'SciPy':>10}{'fast':>8}{'ratio':>8}" * 2)
    for family in _IN_SCIPY:
        for regime in REGIMES:
            races = (_race(family, regime, functions, seed) for functions in (_TAILS, _QUANTILES))
            print(f"{family:6}{regime:10}" + "".join(races), flush=True)


def _call_each(function: Callable[..., Any], rows: list[list[float]]) -> None:
    for row in rows:
        function(*row)


def _print_scalars(seed: int) -> None:
    print("\nNanoseconds a call of cdf with Python floats, against SciPy's ufunc, and our time over its time")
    print(f"{'':16}{'SciPy':>10}{'fast':>8}{'ratio':>8}")
    for family, (ufunc, place) in _UFUNCS.items():
        for regime in REGIMES:
            rows = columns_of(draw_cases(regime, family, "cdf", seed, _TIMED_QUANTILES)).T.tolist()
            reordered = [[*others[:place], x, *others[place:]] for x, *others in rows]
            calls = (
                partial(_call_each, ufunc, reordered),
                partial(_call_each, getattr(fast, family).cdf, rows),
            )
            theirs, ours = np.min([list(map(_seconds, calls)) for _ in range(_ROUNDS)], axis=0) / len(rows)
            print(
                f"{family:6}{regime:10}{theirs * 1e9:10.0f}{ours * 1e9:8.0f}{ours / theirs:8.2f}", flush=True
            )


def _print_against_r(seed: int) -> None:
    if not (rscript := shutil.which("Rscript")):
        print("\nRscript was not found, so ncbeta is not compared with R.")
        return
    print(f"\n{'ncbeta, cdf and sf':18}{'R':>8}{'fast':>8}{'ratio':>8}")
    for regime in REGIMES:
        columns = columns_of(draw_cases(regime, "ncbeta", "cdf", seed, _TIMED_TAILS))
        numbers = " ".join(map(repr, columns.ravel().tolist()))
        ran = subprocess.run([rscript, "-e", _R_TIMING], input=numbers, capture_output=True, text=True)
        if ran.returncode:
            print(f"Rscript failed with status {ran.returncode}, so ncbeta is not compared with R.")
            return
        theirs = float(ran.stdout) / (2 * _TIMED_TAILS)
        calls = [partial(function, *columns) for function in (fast.ncbeta.cdf, fast.ncbeta.sf)]
        ours = min(sum(map(_seconds, calls)) for _ in range(_ROUNDS)) / (2 * _TIMED_TAILS)
        print(f"{'':6}{regime:10}{theirs * 1e9:10.0f}{ours * 1e9:8.0f}{theirs / ours:7.1f}×", flush=True)


def _print_threads(seed: int) -> None:
    if numba.config.NUMBA_NUM_THREADS < 2:
        print("\nNUMBA_NUM_THREADS is 1, so two threads are not timed.")
        return
    print(f"\nTwo threads against one, by the wall clock, on {_THREADED:,} everyday values of cdf")
    for family in _IN_SCIPY:
        columns = np.tile(
            columns_of(draw_cases("everyday", family, "cdf", seed, _TIMED_TAILS)), _THREADED // _TIMED_TAILS
        )
        least = {1: math.inf, 2: math.inf}
        for threads in (1, 2) * _ROUNDS:
            numba.set_num_threads(threads)
            seconds = _seconds(partial(getattr(fast, family).cdf, *columns), time.perf_counter)
            least[threads] = min(least[threads], seconds)
        print(f"{family:6}{least[1] / least[2]:6.2f}×", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description="Measure the accuracy and speed of tailproof.algorithms.fast."
    )
    parser.add_argument("--seed", type=int, default=random.randrange(10**6), help="default: a fresh one")
    parser.add_argument("--cases", type=int, default=400, help="cases for each tail, family and regime")
    parser.add_argument("--only", choices=("accuracy", "speed"))
    given = parser.parse_args()
    if given.cases < 1:
        parser.error("--cases must be at least 1")
    print(f"Seed {given.seed}")
    warnings.simplefilter("ignore", RuntimeWarning)  # SciPy's, about its own convergence
    numba.set_num_threads(1)
    if given.only != "speed":
        _print_accuracy(given.seed, given.cases)
    if given.only != "accuracy":
        _print_against_scipy(given.seed)
        _print_scalars(given.seed)
        _print_against_r(given.seed)
        _print_threads(given.seed)


if __name__ == "__main__":
    main()
