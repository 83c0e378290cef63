"""A small library under test: the noncentral chi-square cdf, as a Poisson mixture."""

import math

TERMS = 400


def ncx2_cdf(x, df, nc):
    """Σ P(J ≤ j) · (x/2)^(df/2 + j) exp(−x/2) / Γ(df/2 + j + 1), where J is Poisson with mean nc/2."""
    half = df / 2
    weight = spent = math.exp(-nc / 2)
    drop = math.exp(half * math.log(x / 2) - x / 2 - math.lgamma(half + 1))
    total = spent * drop
    for j in range(1, TERMS):
        weight *= nc / 2 / j
        spent += weight
        drop *= x / 2 / (half + j)
        total += spent * drop
    return total
