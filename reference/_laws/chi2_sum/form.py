"""The sum as its moment generating function, and the tilt that puts a saddle point of that at 0.

A term w·χ²(df, nc) has the pole p = 1/2w, the shape a = df/2 and the Poisson mean m = nc/2, and

    M(s) = exp(σ²s²/2) · Π (1 − s/p)^−a · exp(m s/(p − s)).

For c between the poles next to 0, M(c + z)/M(c) is exp(σ²cz) times a function of the same form, with the
poles p − c and the means m p/(p − c).
"""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from flint import arb, ctx

from tailproof.reference._context import check_time
from tailproof.reference._numerics.balls import ONE, ZERO
from tailproof.reference._numerics.effort import PrecisionLost


class Term(NamedTuple):
    pole: arb
    shape: arb
    mean: arb


class Inversion(NamedTuple):
    """The function f(s) = M(s) exp(−sx), whose integral up the imaginary axis is 2πi times the density."""

    terms: Sequence[Term]
    variance: arb  # σ²
    x: arb

    def log_value(self, c: arb) -> arb:
        parts = (m * c / (p - c) - a * ((p - c) / p).log() for p, a, m in self.terms)
        return sum(parts, c * (self.variance * c / 2 - self.x))

    def tilt(self, c: arb) -> "Inversion":
        """Return f(c + z)/f(c) as a function of z."""
        terms = [Term(p - c, a, m * p / (p - c)) for p, a, m in self.terms]
        return Inversion(terms, self.variance, self.x - self.variance * c)

    def slope(self) -> arb:
        """Return (log f)′ at 0."""
        return sum(((a + m) / p for p, a, m in self.terms), -self.x)

    def curvature(self) -> arb:
        """Return (log f)″ at 0."""
        return sum(((a + 2 * m) / (p * p) for p, a, m in self.terms), self.variance)


def find_saddle(inversion: Inversion, low: arb | None, high: arb | None) -> arb:
    """Return a point near the least of f/((c − low)(high − c)). An end that is None is infinite.

    An end is a pole, or 0. For a tail, the factor at 0 is part of the integrand. At a pole it keeps the point
    a fair way off, even if the shape there is minute. Any point between the ends gives a true result.
    """
    unit = inversion.curvature().rsqrt()
    t, below, above = ZERO, None, None
    for _ in range(ctx.prec + 200):
        check_time()
        c, speed = _point_between(low, high, unit, t)
        tilted = inversion.tilt(c)
        barriers = [Term(end - c, ONE, ZERO) for end in (low, high) if end is not None]
        tilted = tilted._replace(terms=[*tilted.terms, *barriers])
        slope, curvature = tilted.slope(), tilted.curvature()
        if 4 * slope * slope < curvature:
            return c
        # Where rounding has reached an end, the point has gone too far towards it.
        if slope > 0 or (not slope < 0 and t > 0):
            above = t
        else:
            below = t
        if below is None or above is None:
            t = 2 * t + (1 if above is None else -1)
        else:
            t = (t - slope / (curvature * speed)).mid()
            if not (above - below < 2 and below < t < above):
                t = ((below + above) / 2).mid()
    raise PrecisionLost


def _point_between(low: arb | None, high: arb | None, unit: arb, t: arb) -> tuple[arb, arb]:
    """Return an exact point that nears each end exponentially in t, and its derivative by t."""
    if low is not None and high is not None:
        left, right = (high - low) / (1 + (-t).exp()), (high - low) / (1 + t.exp())
        return (high - right if t > 0 else low + left).mid(), left * right / (high - low)
    if low is not None:
        return (low + (gap := (unit - low) * t.exp())).mid(), gap
    if high is not None:
        return (high - (gap := (unit + high) * (-t).exp())).mid(), gap
    return (unit * t.sinh()).mid(), unit * t.cosh()


def taylor_coefficients(factors: Sequence[tuple[arb, arb, arb]]) -> Iterator[arb]:
    """Yield the coefficients of G(t) = Π (1 − rt)^−a exp(bt/(1 − rt)), over the factors (r, a, b).

    G′ = Σ (a r U + b V) with U = G/(1 − rt) and V = U/(1 − rt), whose coefficients are running sums.
    """
    coefficient, once, twice = ONE, [ZERO] * len(factors), [ZERO] * len(factors)
    ratios, weights = [r for r, _, _ in factors], [a * r for r, a, _ in factors]
    noncentral = [(j, r, b) for j, (r, _, b) in enumerate(factors) if not b.is_zero()]
    for k in count(1):
        check_time()
        yield coefficient
        once = [coefficient + r * u for r, u in zip(ratios, once, strict=True)]
        total = sum(map(arb.__mul__, weights, once), ZERO)
        for j, r, b in noncentral:
            twice[j] = once[j] + r * twice[j]
            total += b * twice[j]
        coefficient = total / k
