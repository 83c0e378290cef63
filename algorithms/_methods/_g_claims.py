"""What the G-transform and the methods compared with it promise. All control the relative error of the tail.

The papers prove convergence and give no bounds. Those here were found by measuring, and the suites test them.
"""

import math
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from tailproof.algorithms._arithmetic import Status
from tailproof.algorithms._claims import Claim, Observed, Point, Run

GRAY_WANG = (
    "Gray and Wang, “A general method for approximating tail probabilities”, "
    "Southern Methodist University report SMU/DS/TR-227 (1989)"
)
WANG_GRAY = (
    "Wang and Gray, “Approximating tail probabilities of noncentral distributions”, "
    "Southern Methodist University report SMU/DS/TR-245 (1990)"
)

_SMALL_TAIL = 1e-3
_SETTLED_MARGIN = 30

# The model is a series in 1/x. It converges slowly until x is a few of these units away from 0.
_UNITS: Mapping[str, Callable[[Mapping[str, float]], float]] = {
    **dict.fromkeys(("norm", "t", "nct", "gamma"), lambda given: 1.0),
    **dict.fromkeys(("chi2", "ncx2"), lambda given: 2.0),
    **dict.fromkeys(("f", "ncf"), lambda given: 2 / given["dfn"]),
    "invgauss": lambda given: 2 * given["mu"] ** 2,
    "pearson4": lambda given: (2 * given["m"]) ** -0.5,
}


def standardized(point: Point) -> float:
    return (point.x - point.parameters.get("loc", 0)) / point.parameters.get("scale", 1)


def tail_strain(point: Point, run: Observed, bound: float) -> float:
    """The tail's relative error, as a share of `bound` plus an estimate of what rounding adds.

    The density is the exponential of a sum of logarithms, as large as ln Γ of the parameters or as its own.
    """
    given = {name: abs(value) for name, value in point.parameters.items() if name not in ("loc", "scale")}
    size = 2 + sum(given.values()) + 1 / given.get("mu", math.inf)
    if point.family == "nct":
        size += given["nc"] ** 2
    error, depth = run.relative_error, -math.log(sys.float_info.min)
    if point.function == "logsf":
        error, depth = run.absolute_error, max(depth, _true_size(run))
    return error / (bound + 16 * sys.float_info.epsilon * (size * math.log(size) + depth))


def _true_size(run: Observed) -> float:
    """|truth|, from the two errors. It is NaN where they do not tell."""
    return run.absolute_error / run.relative_error if run.relative_error else math.nan


def _in_the_tail(point: Point, observed: Sequence[Observed]) -> bool:
    if not standardized(point) >= 2 * _UNITS[point.family](point.parameters):
        return False
    if point.function == "logsf":
        return any(-math.log(_SMALL_TAIL) <= _true_size(run) < math.inf for run in observed)
    return any(_true_size(run) <= _SMALL_TAIL for run in observed)


def _pairs_of_orders(
    bound: Callable[[Point, int], float], point: Point, observed: Sequence[Observed]
) -> float | None:
    """Runs come in pairs of orders, since any one order has poles. A negative tail excuses nothing."""
    if not _in_the_tail(point, observed):
        return None
    strains = []
    for pair in zip(observed[::2], observed[1::2], strict=True):
        if all(run.status in (Status.OK, Status.UNDEFINED) for run in pair):
            limit = bound(point, int(pair[1].options["n"]))
            strains.append(min(tail_strain(point, run, limit) for run in pair))
    return max(strains, default=None)


def _g_bound(point: Point, n: int) -> float:
    return {3: 5e-3, 8: 2e-5}[n]


def _b_bound(point: Point, n: int) -> float:
    """On a tail that falls as x^−α, B_n stays low by the share n! / ((α + 1) ⋯ (α + n)) however far out."""
    alpha = 2 * point.parameters.get("m", math.inf) - 1
    return {3: 5e-3, 6: 2e-4}[n] + math.prod(j / (alpha + j) for j in range(1, n + 1))


def _settled(point: Point, observed: Sequence[Observed]) -> float | None:
    strains = (
        tail_strain(point, run, _SETTLED_MARGIN * run.options["tolerance"])
        for run in observed
        if run.status == Status.OK and run.iterations > 0
    )
    return max(strains, default=None)


ORDER_CLAIM = Claim(
    "orders",
    "In a tail below 0.001 and away from x = 0, the better of n = 2 and 3 is within a relative 5e-3, and "
    "the better of n = 7 and 8 within 2e-5.",
    partial(_pairs_of_orders, _g_bound),
    tuple(Run({"n": n}) for n in (2, 3, 7, 8)),
)
SETTLED_CLAIM = Claim(
    "settled",
    f"Where the status is OK, the relative error is within {_SETTLED_MARGIN} times the tolerance.",
    _settled,
    (Run({"tolerance": 1e-6}), Run()),
)
B_CLAIM = Claim(
    "orders",
    "In a tail below 0.001 and away from x = 0, the better of n = 2 and 3 is within a relative 5e-3, and "
    "the better of n = 5 and 6 within 2e-4, beyond the bias that B has on a power tail.",
    partial(_pairs_of_orders, _b_bound),
    tuple(Run({"n": n}) for n in (2, 3, 5, 6)),
)
