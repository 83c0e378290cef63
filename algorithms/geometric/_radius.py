"""The law of the radius ‖X‖ of a spherical vector X with density generator g, in any arithmetic.

Its density is ν^(k−1) g(ν²) / I. Kotz's generator, of which the Gaussian is one, and Pearson's type VII are
both r^(m−1) exp(−beta r^gamma) (1 + r/nu)^(−power), so one compiled kernel serves all three families.
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Real, portable


class Shape(NamedTuple):
    """The parameters of a generator. Pearson VII has beta = 0, and Kotz has power = 0."""

    m: Real
    beta: Real
    gamma: Real
    power: Real
    nu: Real


class Radius(NamedTuple):
    df: Real
    log_norm: Real  # ln I
    peak: Real  # the ν at which the density of ln ν is highest
    width: Real  # a grid this fine cannot step over the peak
    inner: Real  # P(‖X‖ < ν) grows as ν^inner near 0
    outer: Real  # P(‖X‖ > ν) falls at least as fast as ν^(−outer)


@portable
def log_generator(ar: Arithmetic, shape: Shape, log_r: Real) -> Real:
    """Return ln g(r). It takes ln r, since a heavy tail has mass at radii that overflow."""
    if shape.beta > 0:
        decay = shape.beta * ar.exp(shape.gamma * log_r)
        return -decay if shape.m == 1 else (shape.m - 1) * log_r - decay
    ratio = log_r - ar.log(shape.nu)
    return -shape.power * (max(ratio, 0.0) + ar.log1p(ar.exp(-abs(ratio))))


@portable
def radius_of(ar: Arithmetic, df: Real, shape: Shape) -> Radius:
    """Describe the law of the radius, with the norming constants of Corollary 2."""
    m, beta, gamma, power, nu = shape
    if beta > 0:
        inner = 2 * m + df - 2
        a = inner / (2 * gamma)
        peak = ar.exp(ar.log(a / beta) / (2 * gamma))
        log_norm = ar.lgamma(a) - a * ar.log(beta) - ar.log(2 * gamma)
        return Radius(df, log_norm, peak, peak / ar.sqrt(1 + 2 * gamma * inner), inner, 4 * gamma)
    outer = 2 * power - df
    log_beta = ar.lgamma(df / 2) + ar.lgamma(outer / 2) - ar.lgamma(power)
    log_norm = df / 2 * ar.log(nu) + log_beta - ar.log(2.0)
    return Radius(df, log_norm, ar.sqrt(nu * df / outer), ar.sqrt(nu / (2 * power)), df, outer)
