"""The series route, for positive poles and σ = 0: the sum as a mixture of gamma laws.

After Ruben, "Probability content of regions under spherical normal distributions, IV". Let P be the greatest
pole and q = p/P. In t = 1/(1 − s/P), the moment generating function is t^A Σ cₖ t^k, where A = Σ a and

    Σ cₖ t^k = Π q^a exp(−m) (1 − (1 − q)t)^−a exp(m q t/(1 − (1 − q)t)).

The cₖ are positive and sum to 1, so P·X is a gamma variable with the shape A + k, where k has the masses cₖ.
With y = Px and hₖ = y^(A+k) exp(−y)/Γ(A + k + 1),

    cdf = Σ hₖ (c₀ + … + cₖ),      density = P Σ cₖ hₖ₋₁.

In both, the terms after the kth are at most hₖ + hₖ₊₁ + …, whose ratios are below y/(A + k + 1).
"""

from collections.abc import Sequence
from itertools import islice

from flint import arb, fmpq

from tailproof.reference._laws.chi2_sum.form import taylor_coefficients
from tailproof.reference._numerics.balls import ZERO, geometric_sum, power_of_two, up_to
from tailproof.reference._numerics.effort import TooCostly

TOO_LONG = "not certified: Ruben's series is too long here"


def sum_series(
    terms: Sequence[tuple[fmpq, fmpq, fmpq]], x: arb, density: bool, bits: int, most_terms: int
) -> arb:
    """Return the cdf or the density, for terms (p, a, m)."""
    rate, shape = max(p for p, _, _ in terms), arb(sum(a for _, a, _ in terms))
    y, tolerance = x * rate, power_of_two(-bits - 4)
    first = sum((arb(p / rate).log() * a - m for p, a, m in terms), ZERO).exp()
    coefficients = taylor_coefficients([(arb(1 - p / rate), arb(a), arb(m * p / rate)) for p, a, m in terms])
    before = ((shape - 1) * y.log() - y - shape.lgamma()).exp()  # hₖ₋₁
    total = cumulative = ZERO
    for k, coefficient in enumerate(islice(coefficients, most_terms)):
        mass, step = first * coefficient, before * y / (shape + k)
        cumulative += mass
        total += mass * before if density else cumulative * step
        rest = geometric_sum(step, y / (shape + k + 1))
        if rest.upper() < total.upper() * tolerance:
            return (total + up_to(rest)) * (rate if density else 1)
        before = step
    raise TooCostly(TOO_LONG)
