"""Integrals of A·f over log t, for 0 < t ≤ 1/2, by Taylor series with Cauchy's bound on the remainder.

f is positive and elementary. A is a probability with an elementary derivative g, so one incomplete gamma or
beta function a panel is enough. Let |f| ≤ F and |g| ≤ G on the disc |z| ≤ ρ of the panel's variable, which
puts their n-th coefficients below Fρ^−n and Gρ^−n.

Inside, log t = middle + h·z over −1 ≤ z ≤ 1. The n-th coefficient of A·f is below F(A₀ + nGhρ)ρ^−n, and
z^n integrates to at most 2/(n + 1). So term n of the integral is below Mρ^−n, with M = 2hF(A₀ + Ghρ).

At the end, t = T·z over 0 < z ≤ 1, and the functions are z^α f(z) and z^β g(z) with f and g analytic. The
powers are integrated exactly: A = A₀ + Σ g_j z^(β+j)/(β + j), and z^(α+n) gives 1/(α + n). Since the sum of
1/(β + j) over j ≤ n is below 1/β + n, the same holds with M = F(A₀/α + G + G/(β(α + β))).
"""

import heapq
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property
from itertools import count
from typing import Any, Generic, NamedTuple

from flint import arb, arb_poly, arb_series, ctx, fmpq

from tailproof.reference._context import check_time, seconds_left
from tailproof.reference._law import PrecisionLost, TooCostly
from tailproof.reference._laws.spherical.discs import Disc, Form, Variable, place_at
from tailproof.reference._laws.spherical.generators import Generator
from tailproof.reference._numerics.balls import INFINITY, LOG2, ONE, PLUS_MINUS_ONE, ZERO, power_of_two, up_to

_RADII = (1.875, 4.0, 32.0, 2.0**20)  # the first stays just clear of a singularity at t = 1
_LONG_SERIES = 200  # in terms
_LARGEST_SERIES = 2**27  # in bits
_MOST_SPANS = 100_000
_MOST_RETRIES = 16


class Formula(NamedTuple, Generic[Form]):
    """f is exp(log_weight), times the density of log S at `log_square` if that is given.

    g is the sum of factor·exp(exponent) over the pairs in `slopes`.
    """

    log_weight: Form
    log_square: Form | None
    slopes: tuple[tuple[Form | arb, Form], ...] = ()


class Piece(ABC):
    """A piece is one integral.

    A is monotone on either side of log t = `turn`, and log S is monotone throughout.
    """

    generator: Generator
    powers: tuple[fmpq, fmpq]  # α and β
    turn: arb | None = None
    from_origin = False  # S = 0 at t = 0
    bits = 0  # the accuracy of A

    @abstractmethod
    def formula(self, at: Variable[Form]) -> Formula[Form]: ...

    @abstractmethod
    def log_square(self, at: Variable[arb]) -> arb: ...

    @abstractmethod
    def probability(self, log_t: arb | None) -> arb:
        """Return A, where None stands for t = 0."""

    def log_radial(self, at: Variable[Form], log_square: Form) -> Form:
        """The damping need not be analytic at S = 0. An end panel there leaves it to `neglected_damping`."""
        if self.from_origin and at.middle is None:
            return self.generator.undamped(log_square)
        return self.generator.log_density(log_square)

    def log_f(self, at: Variable[Form], formula: Formula[Form]) -> Form:
        if formula.log_square is None:
            return formula.log_weight
        return formula.log_weight + self.log_radial(at, formula.log_square)


def _largest_exp(exponent: Disc) -> arb:
    top = exponent.centre + exponent.reach
    return top.upper().exp().upper() if top.is_finite() else INFINITY


class Span:
    """A span is the part of a piece from log t = `low` to `high`. If `low` is None, it starts at t = 0."""

    def __init__(self, piece: Piece, low: arb | None, high: arb, at_low: arb, at_high: arb) -> None:
        self.piece, self.low, self.high, self.at_low, self.at_high = piece, low, high, at_low, at_high
        if low is None:
            self.middle, self.half = (high - arb(0.75).max(abs(high) - 1.5)).mid(), ZERO
        else:
            self.middle, self.half = (low + high) / 2, (high - low) / 2
        self.values, turn = at_low.union(at_high), piece.turn  # encloses A over the span
        if turn is not None and not (turn > high or (low is not None and turn < low)):
            self.values = self.values.union(piece.probability(turn))
        if not self.values.is_finite():
            raise PrecisionLost
        # As f is positive, an A that hardly changes can be taken out of the integral.
        self.flat = self.values.rel_accuracy_bits() >= piece.bits + 3

    @cached_property
    def at_middle(self) -> arb:
        return self.values if self.flat else self.piece.probability(self.middle)

    @property
    def anchor(self) -> arb:
        """This is A₀: A in the middle of the span, or at t = 0 if the span starts there."""
        return self.at_low if self.low is None and not self.flat else self.at_middle

    def halves(self) -> tuple["Span", "Span"]:
        if self.low is not None and not self.half > 0:
            raise PrecisionLost
        return (
            Span(self.piece, self.low, self.middle, self.at_low, self.at_middle),
            Span(self.piece, self.middle, self.high, self.at_middle, self.at_high),
        )

    def _place(self, z: Form) -> Variable[Form]:
        if self.low is None:
            return Variable(z * self.high.exp(), z * 0 + self.high, None)
        log_t = z * self.half + self.middle
        return Variable(log_t.exp(), log_t, self.middle.exp())

    def bound(self) -> arb:
        """Return an exact upper bound of the integral, from the largest A and the largest f."""
        piece, low, at = self.piece, self.low, self._place(Disc(ZERO, ONE))
        formula = piece.formula(at)
        largest = _largest_exp(piece.log_f(at, formula))
        if low is not None and formula.log_square is not None:
            ends = piece.log_square(place_at(low)), piece.log_square(place_at(self.high))
            cruder = _largest_exp(formula.log_weight + piece.generator.ceiling(*ends))
            largest = cruder if cruder < largest else largest
        bound = largest * self.values * (1 / piece.powers[0] if low is None else 2 * self.half)
        return bound.upper() if bound.is_finite() else INFINITY

    def majorant(self, radius: float) -> tuple[arb, arb]:
        """Return M, which is finite only if f and g are analytic on the disc, and a low guess at the
        integral.
        """
        piece, at = self.piece, self._place(Disc(ZERO, arb(radius)))
        formula = piece.formula(at)
        log_f, steepest = piece.log_f(at, formula), ZERO
        for factor, exponent in () if self.flat else formula.slopes:
            size = abs(factor.centre) + factor.reach if isinstance(factor, Disc) else abs(factor)
            steepest += size * _largest_exp(exponent)
        if self.low is not None:
            largest = 2 * self.half * _largest_exp(log_f)
            guess = self.half * log_f.centre.exp() * self.anchor
            return largest * (self.anchor + steepest * self.half * radius), guess
        alpha, beta = piece.powers
        mean = self.at_low.min(self.at_high) / alpha + self.at_high / (alpha + beta)
        guess = (log_f.centre + (log_f.slope / radius).min(ZERO)).exp() * mean / 2
        return _largest_exp(log_f) * (
            self.anchor / alpha + steepest * (1 + 1 / (beta * (alpha + beta)))
        ), guess

    def neglected_damping(self) -> arb:
        """Bound the error of leaving the damping out.

        Without a damping of at most d, f or g changes by a share below d, and the integral by below dM.
        """
        if self.low is None and self.piece.from_origin:
            return self.piece.generator.damping(self.piece.log_square(place_at(self.high)))
        return ZERO

    def integral(self, terms: int, radius: float, majorant: arb) -> arb:
        left_out = arb(radius) ** (1 - terms) / (arb(radius) - 1) + self.neglected_damping()
        previous, ctx.cap = ctx.cap, terms
        try:
            return self._series(terms) + majorant * left_out * PLUS_MINUS_ONE
        finally:
            ctx.cap = previous

    def _series(self, terms: int) -> arb:
        z: Any = arb_series([0, 1], prec=terms)
        at = self._place(z)
        formula, g = self.piece.formula(at), z * 0
        for factor, exponent in () if self.flat else formula.slopes:
            check_time()
            g += exponent.exp() * factor
        check_time()
        f = self.piece.log_f(at, formula).exp()
        if self.low is not None:
            product = f * (g.integral() * self.half + self.anchor)
            primitive = arb_poly(product.coeffs()[:terms]).integral()
            return (primitive(ONE) - primitive(-ONE)) * self.half
        alpha, beta = map(arb, self.piece.powers)
        total = ZERO if self.anchor.is_zero() else self.anchor * sum(_over_powers(f, alpha), ZERO)
        return sum(_over_powers(f * arb_series(_over_powers(g, beta), prec=terms), alpha + beta), total)


def _over_powers(series: Any, power: arb) -> list[arb]:
    return [coefficient / (power + n) for n, coefficient in enumerate(series.coeffs())]


class Plan(NamedTuple):
    terms: int
    radius: float
    majorant: arb


def headroom(bits: int) -> int:
    """Return the working bits to spare for series whose terms exceed their sum."""
    return min(bits // 4, 128)


def plan(span: Span, known: arb, bits: int) -> Plan | None:
    """Plan the shortest series that is accurate beside the `known` part of the sum.

    Return None for a span too wide.
    """
    best = None
    for radius in _RADII:
        wider = _plan_on_disc(span, radius, known, bits)
        if wider is None or (best and wider.terms >= best.terms):
            break
        best = wider
        if best.terms < 32:
            break
    # Beside a long series a bound costs nothing, so it pays to look between the radii.
    while best and best.terms > _LONG_SERIES:
        wider = _plan_on_disc(span, math.ceil(best.radius * 17) / 16, known, bits)
        if wider is None or wider.terms >= best.terms:
            break
        best = wider
    return best


def _plan_on_disc(span: Span, radius: float, known: arb, bits: int) -> Plan | None:
    majorant, guess = span.majorant(radius)
    excess = (majorant / known.max(guess.mid())).upper().log()
    if not (excess.is_finite() and excess < headroom(bits) * radius / 2 + 10):
        return None
    if span.neglected_damping() * excess.exp() > power_of_two(-bits):
        return None
    terms = math.ceil(max(float(excess) + bits * LOG2 + 1, 0) / math.log(radius)) + 2
    return Plan(terms, radius, majorant)


def _check_cost(terms: int) -> None:
    """Refuse a panel that could not finish in time, since an operation on series cannot be interrupted."""
    size = terms * ctx.prec
    if size > _LARGEST_SERIES:
        raise TooCostly("not certified: so many digits need series beyond the limit of 2^27 bits")
    if size > 2**19 and size * 2e-7 > seconds_left():
        raise TooCostly("not certified: the series are too long for the time budget")


def integrate(pieces: Iterable[Piece], known: arb, bits: int) -> arb:
    """Return `known` plus the integrals.

    The span with the largest bound goes first: summed, halved or dropped.
    """
    queue: list[tuple[arb, int, Span]] = []
    serial, retries, total, high = count(), count(), known, -arb.const_log2()

    def push(span: Span) -> None:
        heapq.heappush(queue, (-span.bound(), next(serial), span))

    for piece in pieces:
        push(Span(piece, None, high, piece.probability(None), piece.probability(high)))
    while queue and not -queue[0][0] * len(queue) < total.mid() * power_of_two(-bits):
        check_time()
        if len(queue) > _MOST_SPANS:
            raise TooCostly(f"not certified: the integral needs more than {_MOST_SPANS:,} panels")
        negated_bound, _, span = heapq.heappop(queue)
        if negated_bound.is_finite() and (chosen := plan(span, total.mid(), bits + 4)):
            _check_cost(chosen.terms)
            summed = total + span.integral(*chosen)
            if not summed.is_finite():
                raise PrecisionLost
            # On a wide span, or in a long series, the radii can grow with each term. Halving the span helps
            # there, and more bits do not.
            spoilt = summed.rel_accuracy_bits() < min(bits, total.rel_accuracy_bits()) - 16
            can_grow = span.half > 1 or chosen.terms > _LONG_SERIES
            if not (spoilt and can_grow and next(retries) < _MOST_RETRIES):
                total = summed
                continue
        for half in span.halves():
            push(half)
    return total + up_to(-sum((negated_bound for negated_bound, _, _ in queue), ZERO))
