"""What the G-transform and the methods compared with it promise. All control the relative error of the tail.

The papers prove convergence and give no bounds. The limits here come from the case in which a law is nearly
normal and far from 0. There the powers of x in the model become polynomials in the distance s from the point,
so G_n and B_n both take the tail to be P(s) φ(z + s), with P of degree n − 1 and P′ − (z + s) P = −1 up to
s^(n−1). That makes P(0) the nth convergent of Laplace's continued fraction for Mills' ratio. That no other
case is much worse, at the same size of tail, is empirical, as are the margins and the least x of each family.
"""

import math
import sys
from collections.abc import Callable, Mapping, Sequence
from statistics import NormalDist

from tailproof._exact import exact, to_double
from tailproof.algorithms import Claim, Observed, Point, Run, Status
from tailproof.algorithms.g_transform._densities import ELL
from tailproof.algorithms.g_transform._finite_support import F_FAMILIES, exact_odds

_GREATEST_TAIL, _LEAST_DEVIATE = 0.3, 0.5
_SETTLED_MARGIN = 30

# The model is a series in 1/x. Nearer to 0 than this, it converges more slowly than in the normal case.
_LEAST_X: Mapping[str, Callable[[Mapping[str, float]], float]] = {
    **dict.fromkeys(("norm", "t", "gamma"), lambda given: 0.5),
    **dict.fromkeys(("nct", "chi2", "ncx2"), lambda given: 1.0),
    "f": lambda given: 1 / given["dfn"],
    # At nc = 0 the system of m = 2 is singular, and near there the orders converge unevenly at a small x.
    "ncf": lambda given: (2 if given["nc"] >= 0.5 else 8) / given["dfn"],
    "invgauss": lambda given: given["mu"] ** 2,
    "pearson4": lambda given: 2 * (2 * given["m"]) ** -0.5,
}
# These densities fall as exp(−x/L), at least near 0, with this L. It is doubled for the noncentral laws,
# whose margin is smaller, and Pearson IV with nu > 0 is given one too. Both are empirical.
_DECAY_LENGTHS: Mapping[str, Callable[[Mapping[str, float]], float]] = {
    "gamma": lambda given: 1.0,
    "chi2": lambda given: 2.0,
    "ncx2": lambda given: 4.0,
    "f": lambda given: 2 / given["dfn"],
    "ncf": lambda given: 4 / given["dfn"],
    "invgauss": lambda given: 2 * given["mu"] ** 2,
    "pearson4": lambda given: given["nu"] / (given["m"] - 0.5),
}


def standard_x(point: Point) -> float:
    return (point.x - point.parameters.get("loc", 0)) / point.parameters.get("scale", 1)


def _as_f(point: Point) -> Point:
    """Restate a point of a beta law as that of the F law with the same G_n. Any other is left as it is."""
    if point.family not in F_FAMILIES:
        return point
    given = dict(point.parameters)
    a, b = given.pop("a"), given.pop("b")
    loc, scale = exact(given.pop("loc", 0), "loc"), exact(given.pop("scale", 1), "scale")
    odds = to_double(exact_odds(exact(point.x, "x"), loc, loc + scale))
    return Point(
        F_FAMILIES[point.family], point.function, odds * b / a, {"dfn": 2 * a, "dfd": 2 * b, **given}
    )


def tail_error_ratio(point: Point, run: Observed, bound: float) -> float:
    """Divide the tail's relative error by `bound` plus an estimate of what rounding adds.

    The density is the exponential of a sum of logarithms, as large as ln Γ of the parameters or as its own.
    """
    given = {name: abs(value) for name, value in point.parameters.items() if name not in ("loc", "scale")}
    size = 2 + sum(given.values()) + 1 / given.get("mu", math.inf)
    if point.family == "nct":
        size += given["nc"] ** 2
    error, depth = run.relative_error, -math.log(sys.float_info.min)
    if point.function == "logsf":
        error, depth = run.absolute_error, max(depth, -run.truth)
        if run.value < run.truth:  # a tail that is low by the share s has a logarithm off by more than s
            error = -math.expm1(-error)
    return error / (bound + 16 * sys.float_info.epsilon * (size * math.log(size) + depth))


def convergent_error(z: float, n: int) -> float:
    """Bound the relative error of the nth convergent of 1/(z + 1/(z + 2/(z + …))), which is Mills' ratio.

    The ratio lies between convergents A_n/B_n and A_(n+1)/B_(n+1), which differ by n!/(B_n B_(n+1)). The
    bound is that difference over the smaller of the two. It falls as n!/z^(2n).
    """
    a, next_a, b, next_b = 0.0, 1.0, 1.0, z
    for j in range(1, n + 1):
        a, next_a, b, next_b = next_a, z * next_a + j * a, next_b, z * next_b + j * b
    return math.factorial(n) / min(a * next_b, next_a * b)


def _normal_deviate(point: Point, truth: float) -> float | None:
    """Return the z whose normal tail is the true tail, or None at a point that the claims leave out.

    A small shape makes the tail small even near 0. Order n then errs as the exponential integral's fraction
    does, by exp(−4 √(n x/L)) against Laplace's exp(−2z √n), so z counts only up to 2 √(x/L).
    """
    x, tail = standard_x(point), math.exp(truth) if point.function == "logsf" else truth
    if not _LEAST_X[point.family](point.parameters) <= x < math.inf or tail > _GREATEST_TAIL:
        return None
    if tail >= sys.float_info.min:
        z = -NormalDist().inv_cdf(tail)
    elif point.function == "logsf" and truth > -math.inf:
        depth = min(-truth, 1e12)  # beyond that, only rounding is left
        z = math.sqrt(2 * depth - math.log(4 * math.pi * depth))
    else:
        return None
    if point.family in _DECAY_LENGTHS and (length := _DECAY_LENGTHS[point.family](point.parameters)) > 0:
        z = min(z, 2 * math.sqrt(x / length))
    return z if z >= _LEAST_DEVIATE else None


def _margin(family: str, n: int) -> float:
    """Return the multiple of the convergent's bound that is allowed. Some models do better than it."""
    if family == "norm":  # ℓ = −1 gives the model the tail's own powers of x
        return 1.25 / n**2
    return 2 if len(ELL[family]) == 1 else 0.7


def _order_error_ratio(point: Point, z: float, run: Observed, bias: float = 0.0) -> float:
    n = int(run.options["n"])
    rounding = sys.float_info.epsilon * 10**n  # each order loses about one more digit
    return tail_error_ratio(point, run, _margin(point.family, n) * convergent_error(z, n) + bias + rounding)


def _better_of_pairs(ratios: Sequence[float], observed: Sequence[Observed]) -> float | None:
    """Count the runs in pairs, for a law at which each order has poles. A negative tail excuses nothing."""
    pairs = [slice(first, first + 2) for first in range(0, len(observed), 2)]
    if any(all(run.status == Status.SINGULAR for run in observed[pair]) for pair in pairs):
        return None
    return max(min(ratios[pair]) for pair in pairs)


def _g_error_ratio(point: Point, observed: Sequence[Observed]) -> float | None:
    point = _as_f(point)
    if (z := _normal_deviate(point, observed[0].truth)) is None:
        return None
    ratios = [_order_error_ratio(point, z, run) for run in observed]
    return max(ratios) if len(ELL[point.family]) == 1 else _better_of_pairs(ratios, observed)


def _b_error_ratio(point: Point, observed: Sequence[Observed]) -> float | None:
    """Allow for B_n's bias: on a tail like x^−α it stays low by the share n! / ((α + 1) ⋯ (α + n))."""
    if (z := _normal_deviate(point, observed[0].truth)) is None:
        return None
    alpha = 2 * point.parameters.get("m", math.inf) - 1
    biases = (math.prod(j / (alpha + j) for j in range(1, int(run.options["n"]) + 1)) for run in observed)
    ratios = [_order_error_ratio(point, z, run, bias) for run, bias in zip(observed, biases, strict=True)]
    return max(ratios) if alpha == math.inf else _better_of_pairs(ratios, observed)


def _settled_error_ratio(point: Point, observed: Sequence[Observed]) -> float | None:
    ratios = (
        tail_error_ratio(_as_f(point), run, _SETTLED_MARGIN * run.options["tolerance"])
        for run in observed
        if run.status == Status.OK and run.iterations > 0
    )
    return max(ratios, default=None)


_WITHIN_CONVERGENT = (
    f"In a tail of at most {_GREATEST_TAIL} and away from x = 0, order n is within twice the bound on the "
    "nth convergent of Laplace’s fraction for a normal tail of that size"
)
ORDER_CLAIM = Claim(
    "orders",
    f"{_WITHIN_CONVERGENT}, and within 1.25/n² times it for the normal law. For a noncentral law, one of "
    "n = 2 and 3 is within 0.7 times it, and one of n = 7 and 8.",
    _g_error_ratio,
    tuple(Run({"n": n}) for n in (2, 3, 7, 8)),
    {
        **dict.fromkeys(("gamma", "chi2", "f"), 0.39),
        **dict.fromkeys(("norm", "t", "ncx2"), 0.34),
        **dict.fromkeys(("invgauss", "ncf"), 0.31),
        **dict.fromkeys(("pearson4", "nct"), 0.22),
        "beta": 0.36,
        "ncbeta": 0.25,
    },
)
SETTLED_CLAIM = Claim(
    "settled",
    f"Where the status is OK, the relative error is within {_SETTLED_MARGIN} times the tolerance.",
    _settled_error_ratio,
    (Run({"tolerance": 1e-6}), Run()),
    {
        **dict.fromkeys(("gamma", "chi2", "f", "beta"), 0.48),
        **dict.fromkeys(("ncx2", "ncf"), 0.4),
        **dict.fromkeys(("norm", "t", "invgauss"), 0.29),
        **dict.fromkeys(("pearson4", "nct"), 0.23),
        "ncbeta": 0.38,
    },
)
B_CLAIM = Claim(
    "orders",
    f"{_WITHIN_CONVERGENT}, beyond the bias that B has on a power tail. On such a tail, "
    "one of n = 2 and 3 is, and one of n = 5 and 6.",
    _b_error_ratio,
    tuple(Run({"n": n}) for n in (2, 3, 5, 6)),
    {"chi2": 0.39, "pearson4": 0.22},
)
