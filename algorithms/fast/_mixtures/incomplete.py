"""The incomplete gamma and beta functions, as multiples of their slope in log y or log z/(1 − z).

A beta function is first mirrored, if need be, into I_x(p, q) with x ≤ ½. The gamma function is its limit as q
grows with qx = y. The tail below x is a positive series. Up to 1.5 standard deviations above the mean, the
tail above x is its complement, for which double-double has bits to spare. Further out it is a continued
fraction that converges in some twenty steps. A tiny p makes the upper tail tiny everywhere, and has a formula
of its own.
"""

from dataclasses import dataclass

from tailproof.algorithms.fast._mixtures.counts import Count, PoissonCount
from tailproof.algorithms.fast._simd.elementary import expm1, log1p
from tailproof.algorithms.fast._simd.flow import loop, subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import LONGEST_PROGRESSION, Progression, Wide
from tailproof.algorithms.fast._stirling import log_rise

_TINY_SHAPE = 2.0**-6
_STRIDE = 4


@dataclass(frozen=True)
class _OrientedArguments:
    p: Wide
    q: Wide | None
    x: Wide
    scaled_x: Scaled  # y, for the gamma function
    lead: Wide  # (p + q)x, or y
    mirrored: Mask
    deviation: Lanes  # of the lead

    @staticmethod
    def of(shape: Wide, steps: Count) -> "_OrientedArguments":
        if isinstance(steps, PoissonCount):
            return _OrientedArguments(
                shape, None, steps.limit, steps.scaled_lead, steps.lead, Mask.of(False), shape.high.sqrt()
            )
        mirrored = steps.limit.high > 0.5
        p, q, x, scaled_x = where(
            mirrored,
            (steps.size, shape, steps.rest, steps.scaled_rest),
            (shape, steps.size, steps.limit, steps.scaled_limit),
        )
        deviation = (p.high * (q.high / (p.high + q.high))).sqrt()
        return _OrientedArguments(p, q, x, scaled_x, p.plus(q) * x, mirrored, deviation)

    def is_far(self) -> Mask:
        return self.lead.high - self.p.high > fma(1.5, self.deviation, 2)


def cost_class(shape: Wide, steps: Count) -> Lanes:
    """Return 0 for the continued fraction, and from 1 to 11 as the series gets longer."""
    at = _OrientedArguments.of(shape, steps)
    length = fma(at.lead.high.sqrt().sqrt(), 2.8, 10 * at.x.high)
    return where(at.is_far(), 0, length.floor().at_least(1).at_most(11))


@subroutine
def tail_over_slope(
    shape: Wide, steps: Count, upper: Mask, slope: Scaled, given: Mask, beside: Lanes
) -> Scaled:
    """Return a tail over shape·steps.mass(shape). A complement computes that slope if not `given`.

    The result is to be added to `beside`, so it needs the fewer digits the larger that is.
    """
    at = _OrientedArguments.of(shape, steps)
    above, far = upper ^ at.mirrored, at.is_far()
    tiny = above & ~far & (at.p.high < _TINY_SHAPE)
    numerator = when(~far & ~tiny, lambda: _series(at, above, beside), Wide.of(1))
    direct = Scaled.of(numerator / when(far, lambda: _fraction(at, beside), at.p))
    flipped = above ^ far

    def complement() -> Scaled:
        whole = when(~given, lambda: steps.mass(shape) * Scaled.of(shape), slope)
        return Scaled.of(when(tiny, lambda: _above_tiny_shape(at), 1 - (direct * whole).wide())) / whole

    return when(flipped, complement, direct)


def _slack(ratio: Lanes) -> Lanes:
    """Return how much a tolerance may grow, for a value that is added to one this many times as large.

    Some twenty bits are always kept, so that a sum cannot stop before its terms have begun to fall.
    """
    return ratio.at_least(1).at_most(2.0**38)


def _series(at: _OrientedArguments, for_complement: Mask, beside: Lanes) -> Wide:
    """Sum (p + q)_k x^k/(p + 1)_k over k. Once the terms are small, plain doubles serve."""
    tops, bottoms = Progression(at.lead, at.x), Progression(at.p.plus(1), 1)
    tolerance = where(for_complement, 2.0**-66, 2.0**-58)
    others = 0.125 * beside * at.p.high

    def negligible(total: Lanes) -> Lanes:
        return tolerance * total * _slack(others / total)

    def large_terms(count: Lanes, state: tuple[Lanes, Wide, Wide]) -> tuple[tuple[Lanes, Wide, Wide], Mask]:
        _, term, total = state
        for offset in range(_STRIDE):
            term = term * (tops.at(count + offset) / bottoms.at(count + offset))
            total = total.plus(term)
        return (count + _STRIDE, term, total), term.high > 2.0**51 * negligible(total.high)

    done, last, head = loop(large_terms, (Lanes.of(0), Wide.of(1), Wide.of(1)), LONGEST_PROGRESSION, _STRIDE)
    least = negligible(head.high)

    def small_terms(count: Lanes, state: tuple[Lanes, Lanes]) -> tuple[tuple[Lanes, Lanes], Mask]:
        term, total = state
        for offset in range(_STRIDE):
            index = done + (count + offset)
            term = term * (tops.roughly_at(index) / bottoms.roughly_at(index))
            total = total + term
        return (term, total), term > least

    return head.plus_smaller(loop(small_terms, (last.value(), Lanes.of(0)), LONGEST_PROGRESSION, _STRIDE)[1])


def _fraction(at: _OrientedArguments, beside: Lanes) -> Wide:
    """Sum slope/tail = β₀ + α₁/(β₁ + α₂/(β₂ + …)), the even part of Gauss's fraction, by Steed's method.

    Written in the excess (p + q)x − p, no βₙ cancels. β₀ is most of the value, so it alone is kept wide.
    """
    excess = at.lead - at.p + 1
    first = excess if at.q is None else excess * (at.q / at.q.plus(1))
    p, x = at.p.high, at.x.high
    least = 2.0**-57 * first.high * _slack(0.125 * beside * first.high)

    def coefficients(n: Lanes) -> tuple[Lanes, Lanes]:
        if at.q is None:
            return n * (p - n), fma(2, n, excess.high)
        q = at.q.high
        shrink = (1 - x) / (q + (2 * n - 1))
        share = n * ((p - n) * shrink)
        alpha = share * (q + (n - 1)) * ((p + q + (n - 1)) * shrink)
        return alpha, fma((q + n) / (q + (2 * n + 1)), fma(n, 1 + x, excess.high), n + share)

    def step(count: Lanes, state: tuple[Lanes, Lanes, Lanes]) -> tuple[tuple[Lanes, Lanes, Lanes], Mask]:
        before, term, total = state
        alpha, beta = coefficients(count + 2)
        ratio = 1 / fma(alpha, before, beta)
        term = -(term * (alpha * before)) * ratio
        return (ratio, term, total + term), abs(term) > least

    alpha, beta = coefficients(Lanes.of(1))
    return first + alpha / beta + loop(step, (1 / beta, alpha / beta, Lanes.of(0)), 500)[2]


@subroutine
def _above_tiny_shape(at: _OrientedArguments) -> Wide:
    """Return the upper tail at a tiny p, from logarithms that are each of order p.

    It is 1 − x^p Γ(p + q)/(Γ(p + 1) Γ(q))·(1 + p Σ (1 − q)_n x^n/(n! (p + n))).
    """

    def step(count: Lanes, state: tuple[Wide, Wide]) -> tuple[tuple[Wide, Wide], Mask]:
        term, total = state
        n = count + 1
        term = term * (-at.lead if at.q is None else (-at.q + n) * at.x) / n
        return (term, total + term / (at.p + n)), abs(term.high) > 2.0**-70

    total = loop(step, (Wide.of(1), Wide.of(0)), 200)[1]
    log_below = at.p * at.scaled_x.log() - log_rise(Wide.of(1), at.p) + log1p(at.p * total)
    return -expm1(log_below if at.q is None else log_below + log_rise(at.q, at.p))
