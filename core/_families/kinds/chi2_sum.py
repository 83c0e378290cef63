"""The weighted sum Σ wᵢ χ²(dfᵢ, ncᵢ) + σZ, which is the law of a quadratic form in normal variables.

A term moves the sum in the direction of its weight, and σ spreads it about no fixed point, so no parameter
has a trend.
"""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from tailproof._errors import InputError
from tailproof._families.drawing import Sampler, Sizes, log_uniform
from tailproof._families.family import LINE, Continuous, Support
from tailproof._families.parameter import NON_NEGATIVE, POSITIVE, REAL, Parameter, Parameters, Range, no_trend
from tailproof._families.placing import Depth, Place, gamma_offset

if TYPE_CHECKING:
    from random import Random


def terms_of(weights: Sequence[Any], df: Sequence[Any], nc: Sequence[Any]) -> list[tuple[Any, Any, Any]]:
    """Return (weight, df, nc) for each weight other than 0. A single df or nc stands for all."""
    df, nc = ([*given] * len(weights) if len(given) == 1 else given for given in (df, nc))
    return [term for term in zip(weights, df, nc, strict=True) if term[0] != 0]


def _support(weights: Sequence[Any], sigma: Any) -> Support:
    if sigma or min(weights) < 0 < max(weights):
        return LINE
    return (-math.inf, 0) if min(weights) < 0 else (0, math.inf)


def _per_weight(name: str, allowed: Range, sizes: Sizes, default: int) -> Parameter:
    def fits(entries: Sequence[Any], earlier: Parameters) -> bool:
        if len(entries) not in (1, count := len(earlier["weights"])):
            raise InputError(
                f"{name} must be one number or one for each weight ({count}), not {len(entries)} numbers"
            )
        return True

    return Parameter(name, allowed._replace(condition=fits), no_trend, sizes, True, Fraction(default))


def _place(given: Mapping[str, Any], at: Depth) -> Place:
    """Place a point as for a gamma law towards a finite end, and as for a sub-gamma law otherwise."""
    terms, sigma = terms_of(given["weights"], given["df"], given["nc"]), given["sigma"]
    side, reach = 1 if at.upper else -1, math.sqrt(2 * at.depth)
    mean = sum(w * (df + nc) for w, df, nc in terms)
    deviation = math.hypot(*(w * math.sqrt(2 * df + 4 * nc) for w, df, nc in terms))
    if (largest := max((side * w for w, _, _ in terms), default=0)) >= 0:
        x = mean + side * (math.hypot(deviation, sigma) * reach + 2 * largest * at.depth)
    else:
        offset = gamma_offset((mean / deviation) ** 2, at.depth, upper=False)
        if not sigma:
            return Place(math.log(abs(mean)) + offset)
        x = mean * math.exp(offset) + side * sigma * reach
    return Place(math.log(abs(x) or 1), x < 0)


def _sweep_draw(rng: "Random") -> tuple[str, dict[str, str]]:
    """Draw what one size for each parameter would miss: σ = 0, one sign, repeats, and x at or beside 0."""

    def size() -> float:
        return log_uniform(rng, *rng.choice(((0.1, 10), (0.1, 10), (1e-3, 1e3), (1e-12, 1e10))))

    count, signs = rng.choice((1, 2, 2, 3, 3, 5, 12)), rng.choice(((1,), (1,), (-1,), (1, -1), (1, -1)))
    weights = [rng.choice(signs) * size() for _ in range(count)]
    weights += rng.choice(([], [], [0.0], weights[:1]))
    df = [rng.choice((1.0, 2.0, size())) for _ in range(rng.choice((1, len(weights))))]
    nc = [rng.choice((0.0, size())) for _ in range(rng.choice((1, len(weights))))]
    lists, sigma = {"weights": weights, "df": df, "nc": nc}, rng.choice((0.0, 0.0, 0.0, size()))
    depth = log_uniform(rng, *rng.choice(((1e-3, 3), (3, 2300))))
    at = _place({**lists, "sigma": sigma}, Depth(depth, rng.random() < 0.5, 1))
    exponent, fraction = divmod(max(at.logarithm / math.log(10), -1e4), 1)
    x = f"{'-' * (at.negative or (signs == (-1,) and not sigma))}{10**fraction:.12f}e{exponent:.0f}"
    if _support(weights, sigma) == LINE and rng.random() < 0.3:
        x = rng.choice(("0", f"{rng.choice((1, -1))}e-{rng.randint(1, 1000)}"))
    return x, {**{name: ";".join(map(repr, row)) for name, row in lists.items()}, "sigma": repr(sigma)}


def _weight(sampler: Sampler) -> float:
    return sampler.between(0.02, 1) * (-1 if sampler.rng.random() < 0.2 else 1)


# In practice most terms are central and have few degrees of freedom, and there is no normal term.
_DF = Sizes(lambda sampler: math.ceil(math.sqrt(sampler.degrees()) / 2))
_NC = Sizes(lambda sampler: sampler.noncentrality() if sampler.rng.random() < 0.4 else 0.0)
_SIGMA = Sizes(lambda sampler: sampler.between(0.1, 10) if sampler.rng.random() < 0.15 else 0.0)

DECLARED = (
    Continuous(
        "chi2_sum",
        "weighted sum of chi-squares",
        (
            Parameter("weights", REAL, no_trend, Sizes(_weight), is_list=True),
            _per_weight("df", POSITIVE, _DF, default=1),
            _per_weight("nc", NON_NEGATIVE, _NC, default=0),
            Parameter("sigma", NON_NEGATIVE, no_trend, _SIGMA, default=Fraction(0)),
        ),
        _support,
        place=_place,
        cost=20,
        main_parameter="nc",
        sweep_draw=_sweep_draw,
    ),
)
