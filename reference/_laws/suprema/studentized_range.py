"""The studentized range W/S, where W is the range of k standard normal variables and df·S² is chi-square.

Its cdf, its sf and q times its density are each E K(qS), with the K of `normal_range`. Over v = log w, that
is the integral of K(e^v) g(v − log q), where g(u) = C exp(df·u − df·e^(2u)/2) is the density of log S. By the
form of K, the integrand is a mixture of shifts of exp((df + k − 1)v − e^(2v)), so `log_chi_rule` applies.

The nodes do not depend on q, so the probes for a quantile share the values of K.
"""

import math
from itertools import count

from flint import arb, fmpq

from tailproof.reference._context import check_time
from tailproof.reference._law import INTEGRAL, Argument, Effort, Law, PrecisionLost, TooCostly, Value
from tailproof.reference._laws.suprema.normal_range import (
    Majorant,
    Part,
    majorants,
    normal_range,
    rough_median,
)
from tailproof.reference._numerics.balls import HALF, INFINITY, ZERO, bit_size, power_of_two, up_to
from tailproof.reference._numerics.charts import Chart, HeavyHalfLine, LightHalfLine
from tailproof.reference._numerics.trapezoid import log_chi_rule

MOST_K = 2000
_MOST_EXACT_DF = 2000  # up to which a rational density at 0 is written out
_SPARE_BITS = 6  # for the errors of many nodes, which add up
_HEADROOM = 16  # bits, so that a rule also serves the next probes for a quantile


class StudentizedRange(Law):
    def __init__(self, k: fmpq, df: fmpq | float) -> None:
        self.k, self.df = int(k), df
        self._known: dict[tuple[Part, int], dict[int, tuple[int, arb]]] = {}

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        if isinstance(self.df, float):
            return self._mean(Part.SF if upper else Part.CDF, point, effort)
        # Integrate the tail on the side of q, since K is near 1 over a vast stretch of the other integral.
        above = point.value() > rough_median(self.k)
        value = self._mean(Part.SF if above else Part.CDF, point, effort)
        return value if above == upper else 1 - value

    def density(self, point: Argument, effort: Effort) -> Value:
        return self._mean(Part.DENSITY, point, effort) / point.value()

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        """Return 0, or for two variables the mean of S over √π."""
        if self.k > 2:
            return ZERO
        if isinstance(self.df, float):
            return 1 / arb.const_sqrt_pi()
        root = math.isqrt(int(self.df) // 2)
        if self.df == 2 * root**2 <= _MOST_EXACT_DF:  # for df = 2m the value is √m C(2m, m)/4^m
            return fmpq(root * math.comb(2 * root**2, root**2), 4 ** (root**2))
        effort.work_at(bit_size(arb(self.df)))
        half = arb(self.df / 2)
        return ((half + HALF).lgamma() - half.lgamma()).exp() / (arb.pi() * half).sqrt()

    def chart(self) -> Chart:
        median = arb(rough_median(self.k))
        spread = (0.7 / median**2 + 0.5 / arb(self.df)).sqrt()
        return (LightHalfLine if arb(self.df) > 1000 else HeavyHalfLine)(median, spread)

    def _mean(self, part: Part, point: Argument, effort: Effort) -> arb:
        """Return E K(qS)."""
        if self.k > MOST_K:
            raise TooCostly(f"not certified: studentized_range reaches k = {MOST_K:,}")
        effort.used = INTEGRAL
        if isinstance(self.df, float):
            if part is not Part.CDF:
                effort.work_at(2 * bit_size(point.value()))
            return normal_range(part, self.k, point.value(), effort.bits + _SPARE_BITS)
        bits = effort.bits + _SPARE_BITS
        ample = [earlier for same, earlier in self._known if same is part and earlier >= bits]
        bits = min(ample, default=bits + _HEADROOM if self._known else bits)
        # Terms as large as df·log df and df·log q cancel in the exponent.
        size = arb(self.df + self.k) * (1 + abs(point.value().log()))
        effort.work_at(bits - effort.bits + bit_size(size))
        known = self._known.setdefault((part, bits), {})
        return _ScaleMixture(part, self.k, self.df, point.value(), bits, known).integrate()


class _ScaleMixture:
    """This is the sum of K·g over the nodes. `known` holds earlier values of K by node, with their bits."""

    def __init__(
        self, part: Part, k: int, df: fmpq, q: arb, bits: int, known: dict[int, tuple[int, arb]]
    ) -> None:
        self.part, self.k, self.df, self.q, self.bits, self.known = part, k, arb(df), q, bits, known
        self.rule, self.majorants = log_chi_rule(df + k - 1, bits), majorants(part, k)
        half = self.df / 2
        self.log_constant = arb.const_log2() + half * half.log() - half.lgamma()

    def integrate(self) -> arb:
        """Sum outwards from about the peak. A node gets only the bits that its neighbour's size calls for."""
        step, total, start = self.rule.step, ZERO, self._start()
        for side in (1, -1):
            bits = self.bits
            for index in count(start if side > 0 else start - 1, side):
                check_time()
                w = (step * index).exp()
                kernel = self._kernel(index, w, bits)
                term = kernel * self._weight(w)
                total += term
                if not total > 0:
                    raise PrecisionLost
                bits = min(self.bits + bit_size(term / total) + 2, self.bits)
                rest = self._rest(w, kernel, side)  # which is nearly all of the sf at a minute df
                if rest.rad() < (total + rest) * power_of_two(-self.bits):
                    break
            total += rest
        return self.rule.integral(total)

    def _start(self) -> int:
        """Return the node nearest the range's median, between the peaks that the majorants times g have."""
        one, other = (
            ((bound.power + self.df) / (bound.rate + self.df / (self.q * self.q))).sqrt()
            for bound in self.majorants
        )
        w = one.max(other).min(one.min(other).max(arb(rough_median(self.k))))
        return int((w.log() / self.rule.step).mid().fmpq().floor())

    def _kernel(self, index: int, w: arb, bits: int) -> arb:
        bits = max(bits, 4)
        if index not in self.known or self.known[index][0] < bits - 2:
            self.known[index] = bits, normal_range(self.part, self.k, w, bits)
        return self.known[index][1]

    def _weight(self, w: arb) -> arb:
        s = w / self.q
        return (self.log_constant + self.df * (s.log() - s * s / 2)).exp()

    def _rest(self, w: arb, kernel: arb, side: int) -> arb:
        """Enclose the sum over the nodes beyond w, to the right (side 1) or to the left (side −1)."""
        near, far = (self._majorant_rest(bound, w, side) for bound in self.majorants)
        rest = up_to(near.min(far))
        if self.part is Part.SF and side < 0:
            # For a small df, g falls too slowly to be left out. But further left the sf is between K(w)
            # and 1, and g is its power of s times a factor between exp(−df·s²/2) and 1.
            s = w / self.q
            least = self._weight(w) / (self.df * self.rule.step).expm1()
            plateau = (least * kernel).union(least * (self.df * s * s / 2).exp())
            return plateau if plateau.rad() < rest.rad() else rest
        return rest

    def _majorant_rest(self, bound: Majorant, w: arb, side: int) -> arb:
        """The majorant times g is log-concave in v, so it falls at least as fast as its tangent."""
        s = w / self.q
        fall = side * (bound.rate * w * w + self.df * s * s - bound.power - self.df)
        return bound.at(w) * self._weight(w) / (fall * self.rule.step).expm1() if fall > 0 else INFINITY
