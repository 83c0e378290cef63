"""The integral of a positive function over any range, with relative accuracy, wherever its peaks may lie.

The range is held as pieces, each with a rough ball around its integral. The piece with the widest ball
becomes a Gauss–Legendre panel if the integrand allows that, and is cut in two if not, until every radius is
negligible. Each piece ends in the sum, as a panel or as its ball, so their order is no part of the proof.
A singular end has to be moved to infinity by a change of variable.
"""

import heapq
import itertools
from abc import ABC, abstractmethod
from typing import TypeVar

from flint import acb, arb, ctx

from tailproof.reference._context import check_time
from tailproof.reference._numerics.balls import INFINITY, ONE, PLUS_MINUS_ONE, up_to
from tailproof.reference._numerics.effort import PrecisionLost
from tailproof.reference._numerics.quadrature import Quadrature, panel

Ball = TypeVar("Ball", arb, acb)
_CUTS_PER_BIT = 20  # more of them suggest that rounding errors hide the integrand


class PositiveIntegrand(ABC):
    """A positive function on the line. `value` and `log_sizes` are those that `Quadrature` needs."""

    @abstractmethod
    def value(self, at: arb) -> arb: ...

    @abstractmethod
    def log_sizes(self, centre: arb, radius: arb) -> tuple[arb, arb]: ...

    @abstractmethod
    def enclose(self, low: arb, high: arb) -> arb:
        """Return a rough ball around the integral from low to high, one of which may be infinite."""

    def width_at(self, at: arb) -> arb:
        """Guess the length of a panel that starts here."""
        return ONE

    def integrate(self, anchor: arb, bits: int, low: arb = -INFINITY, high: arb = INFINITY) -> arb:
        """Return the integral. The work spreads out from `anchor`, which is best near a peak."""
        if not low < high:
            raise PrecisionLost
        anchor = anchor.mid() if low < anchor.mid() < high else high if anchor > low else low
        if not anchor.is_finite():
            raise PrecisionLost
        pieces, width = _Pieces(self, anchor, bits), self.width_at(anchor)
        for end in (low, high):
            if end is not anchor:
                pieces.push(anchor, end)
        for _ in range(_CUTS_PER_BIT * ctx.prec):
            if (piece := pieces.pop_unsettled()) is None:
                return pieces.enclose(pieces.total)
            near, far = piece
            stride = (abs(near - anchor) + width).min(abs(far - near) / 2 if far.is_finite() else INFINITY)
            cut = (near + stride if far > near else near - stride).mid()
            if not (near < cut < far or far < cut < near):
                break
            pieces.push(near, cut)
            pieces.push(cut, far)
        raise PrecisionLost


class _Pieces(Quadrature[arb]):
    """This is a running integral, with a queue of the pieces that are not yet in it."""

    integrand: PositiveIntegrand

    def __init__(self, integrand: PositiveIntegrand, anchor: arb, bits: int) -> None:
        super().__init__(integrand, anchor, ONE, bits + 4)
        self._log_scale = -INFINITY
        self._queue: list[tuple[arb, int, arb, arb, arb]] = []
        self._order = itertools.count()

    def push(self, near: arb, far: arb) -> None:
        rough = self.integrand.enclose(near, far) if near < far else self.integrand.enclose(far, near)
        if rough.is_finite() and rough > 0:
            self._raise_scale(rough.lower().log())
        heapq.heappush(self._queue, (-_uncertainty(rough), next(self._order), near, far, rough))

    def pop_unsettled(self) -> tuple[arb, arb] | None:
        """Add pieces to the total, and return the ends of the first that has to be cut instead."""
        while self._queue:
            check_time()
            _, _, near, far, rough = heapq.heappop(self._queue)
            if self.absorb(_uncertainty(rough)):
                self.total += rough.mid()
            elif not (far.is_finite() and self._add_panel((near + far) / 2, abs(far - near) / 2)):
                return near, far
        return None

    def _add_panel(self, centre: arb, half: arb) -> bool:
        log_size, log_bound = self.integrand.log_sizes(centre, (2 * half).upper())
        log_length = half.log()
        if not self._acceptable(log_size + log_length, log_bound + log_length):
            return False
        self._raise_scale(log_size + log_length)
        value, error = panel(self.integrand, centre, half, self._pairs(log_bound + log_length), log_bound)
        self.total += value
        self.error += error
        return True

    def _raise_scale(self, log_size: arb) -> None:
        if log_size > self._log_scale:
            self._log_scale = log_size.mid()


class SmoothIntegrand(PositiveIntegrand):
    """This is f = exp g, where g′ is a formula without branch cuts. All bounds follow from balls of g′.

    If g′ is finite on a disc of radius r, g is analytic there, and stays within r·max |g′| of its value at
    the centre. If f falls along a ray, at rates between k₁ and k₂, its integral is between f/k₂ and f/k₁.
    """

    @abstractmethod
    def log_value(self, at: arb) -> arb: ...

    @abstractmethod
    def slope(self, at: Ball) -> Ball:
        """Return g′ on a real or a complex ball."""

    def fall_beyond(self, at: arb, side: int) -> tuple[arb, arb]:
        """Bound −side·g′ below and above, from here to side·∞. This default needs g to be concave."""
        return -side * self.slope(at), INFINITY

    def value(self, at: arb) -> arb:
        return self.log_value(at).exp()

    def log_sizes(self, centre: arb, radius: arb) -> tuple[arb, arb]:
        log_size = self.log_value(centre)
        return log_size, log_size + radius * self.slope(around(centre, radius)).abs_upper()

    def enclose(self, low: arb, high: arb) -> arb:
        if not (low.is_finite() and high.is_finite()):
            return self._ray(low, 1) if low.is_finite() else self._ray(high, -1)
        change = self.slope(low.union(high)) * (high - low) / 2 * PLUS_MINUS_ONE
        rough = (self.log_value((low + high) / 2) + change).exp() * (high - low)
        return narrowest(rough, up_to(self._ray(low, 1)), up_to(self._ray(high, -1)))

    def width_at(self, at: arb) -> arb:
        return 16 / (16 + abs(self.slope(at)).upper())

    def _ray(self, at: arb, side: int) -> arb:
        least, most = self.fall_beyond(at, side)
        return self.value(at) * (1 / least).union(1 / most) if least > 0 else INFINITY


def around(centre: arb, radius: arb) -> acb:
    """Return a complex ball that holds a disc."""
    return acb(centre + radius * PLUS_MINUS_ONE, radius * PLUS_MINUS_ONE)


def narrowest(*balls: arb) -> arb:
    """Choose among balls around one number. One that is not finite says nothing."""
    return min(balls, key=_uncertainty)


def _uncertainty(ball: arb) -> arb:
    return ball.rad() if ball.is_finite() else INFINITY


def logistic(at: Ball) -> Ball:
    """Return 1/(1 + e^−u), in a form that stays narrow on a wide ball far from 0."""
    if at.real < 0:
        growth = at.exp()
        return growth / (1 + growth)
    return 1 / (1 + (-at).exp())


def log_logistic(at: arb) -> arb:
    return at - at.exp().log1p() if at < 0 else -(-at).exp().log1p()
