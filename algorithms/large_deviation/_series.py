"""The large-deviation expansion of the upper tail under a Kotz generator, and the iteration that inverts it.

Equation numbers are those of Ittrich, Krause and Richter. The tail at c² is K(c) exp(−β(c − δ)^(2γ)). The
plain K has f of (8) and b₁ of (21); the corrected one has f̃ of (19) and b̃₁ of (20). The coefficients of
Appendix A are repaired as docs/large-deviation.md sets out.
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms.geometric._routine import ISF, LOGSF

STARTING_ORDER = -1  # the starting value itself, which the tables mark S
# Term i has the power c^(a − 2γb). The remainder of (9) has a = 3 and b = 3.
POWERS = ((1, 1), (0, 1), (-1, 1), (2, 2), (1, 2), (0, 2), (-1, 2), (-2, 2))
SAME_POWER = 2.0**-30  # γ is rounded, so powers this close are equal


class KotzLaw(NamedTuple):
    k: Real
    delta: Real
    m: Real
    beta: Real
    gamma: Real


@portable
def constants(ar: Arithmetic, law: KotzLaw) -> tuple[Real, Real]:
    """Return ln a₀ and θ of (16)."""
    k, delta, m, beta, gamma = law
    shape = (k / 2 + m - 1) / gamma
    log_a0 = (shape - (k + 1) / 2) * ar.log(beta) - (k - 1) / 2 * ar.log(gamma * delta)
    log_a0 += ar.lgamma(k / 2) - ar.lgamma(shape) - ar.log(4 * ar.pi) / 2
    return log_a0, (3 * k - 1) / 2 - gamma * (k + 1) + 2 * m - 2


@portable
def terms(ar: Arithmetic, law: KotzLaw, c: Real) -> tuple[Real, ...]:
    """Return the eight D_j c^j of Appendix A, over b̃₁, in the order of `POWERS`.

    Their common factors cancel against b̃₁. What is left of c₁, c₂ and c₃ is h, e and t.
    """
    k, delta, m, beta, gamma = law
    rate = beta * gamma * ar.exp(2 * gamma * ar.log(c - delta))
    h, v = 1 / (rate - (m - 1)), c / delta
    e = -(rate * (gamma - 1) + (m - 1)) * h * h / 2
    t = e * e - (rate * (gamma - 1) * (gamma - 2) - 2 * (m - 1)) * h * h * h / 12
    return (
        -(k - 1) * (k - 3) * h * v / 16,
        (k + 1) * ((k - 3) * h / 8 + (k + 3) * e / 4),
        -(k - 1) * (k + 1) * h / (16 * v),
        (k - 5) * (k - 3) * (k - 1) * (k + 1) * h * h * v * v / 512,
        -(k - 3) * (k - 1) * (k + 3) * ((k - 5) * h / 128 + (k + 5) * e / 64) * h * v,
        (k + 1)
        * (k + 3)
        * (3 * (k - 5) * (k - 3) * h * h / 256 + (k + 5) * (((k - 3) * h + (k - 1) * e) * e / 32 + t / 4)),
        -(k - 1) * (k + 1) * (k + 3) * ((k - 5) * h / 128 + (k + 5) * e / 64) * h / v,
        (k - 3) * (k - 1) * (k + 1) * (k + 3) * h * h / (512 * v * v),
    )


@portable
def least_power(ar: Arithmetic, gamma: Real, order: int) -> Real:
    """Return a number just below the power of c in A_order. All the terms of one power make one A_l."""
    least = ar.inf
    for _ in range(order):
        following = -ar.inf
        for a, b in POWERS:
            if a - 2 * gamma * b < least:
                following = max(following, a - 2 * gamma * b)
        least = following - SAME_POWER
    return least


@portable
def _log_correction(ar: Arithmetic, law: KotzLaw, c: Real, least: Real, corrected: bool) -> Real:
    """Return ln(K(c) / (a₀ c^θ)), with the terms whose power is above `least`, or NaN if K < 0."""
    if least == ar.inf and not corrected:
        return 0.0
    k, delta, m, beta, gamma = law
    log_u = ar.log1p(-delta / c)
    slowing = 1 - (m - 1) / (beta * gamma * ar.exp(2 * gamma * ar.log(c - delta)))
    log_ratio = (k - gamma * (k + 1)) * log_u - (k + 1) / 2 * ar.log(slowing)  # of b̃₁ to b₁
    total, values = 0.0, terms(ar, law, c)
    for index, (a, b) in enumerate(POWERS):
        if a - 2 * gamma * b > least:
            total += values[index]
    if corrected:
        return log_ratio + (2 * m - 2) * log_u + ar.log1p(total)
    return ar.log1p(ar.exp(log_ratio) * total)


def kotz_kernel(
    ar: Arithmetic,
    x: Real,
    df: Real,
    nc: Real,
    m: Real,
    beta: Real,
    gamma: Real,
    _power: Real,
    _nu: Real,
    function: int,
    corrected: bool,
    order: int,
    tolerance: float,
    limit: int,
    start: float,
) -> Outcome:
    """Compute a tail or a quantile. An UNDEFINED quantile failed at step `iterations`, 0 being the start."""
    inside = 0 < x < 1 if function == ISF else nc < x < ar.inf
    if not (inside and nc > 0 and gamma > 0.5):
        return Outcome(ar.nan, 0, Status.UNDEFINED)
    law = KotzLaw(df, ar.sqrt(nc), m, beta, gamma)
    (log_a0, theta), least = constants(ar, law), least_power(ar, gamma, order)
    if function != ISF:
        c = ar.sqrt(x)
        log_tail = log_a0 + theta * ar.log(c) + _log_correction(ar, law, c, least, corrected)
        log_tail -= beta * ar.exp(2 * gamma * ar.log(c - law.delta))
        value = log_tail if function == LOGSF else ar.exp(log_tail)
        if not log_tail <= 0:
            return Outcome(value, 0, Status.UNDEFINED)
        return Outcome(value, 0, Status.UNDERFLOW if abs(value) < ar.tiny else Status.OK)

    depth = log_a0 - ar.log(x)
    c = _radius(ar, law, depth + theta / (2 * gamma) * ar.log(depth / beta))  # (15)
    if start > 0:
        c = ar.sqrt(start)
    count, settled = 0, order == STARTING_ORDER
    while law.delta < c < ar.inf and not settled and count < limit:
        count += 1
        following = _radius(
            ar, law, depth + theta * ar.log(c) + _log_correction(ar, law, c, least, corrected)
        )
        c, settled = following, abs(following - c) <= tolerance * following
    if not law.delta < c < ar.inf:
        return Outcome(ar.nan, count, Status.UNDEFINED)
    return Outcome(c * c, count, Status.OK if settled else Status.ITERATION_LIMIT)


@portable
def _radius(ar: Arithmetic, law: KotzLaw, exponent: Real) -> Real:
    """Return the c at which β(c − δ)^(2γ) is `exponent`, as in (18)."""
    return law.delta + ar.exp(ar.log(exponent / law.beta) / (2 * law.gamma))
