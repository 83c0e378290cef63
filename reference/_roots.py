"""Enclose the root of a monotone probability between two points at which its sign is proven.

Probes come from inverse interpolation through the best earlier ones, which converges with an order near 2 at
one evaluation a step, safeguarded by bisection. Each probe is set off its prediction by a fraction of the
tolerance, towards the farther end of the bracket, so that the last two straddle the root.
"""

from collections.abc import Callable
from typing import NamedTuple

from flint import arb

from tailproof.reference._balls import ONE, bit_size, power_of_two
from tailproof.reference._charts import Chart
from tailproof.reference._context import check_time, set_precision
from tailproof.reference._law import GUARD_BITS, Effort, Point, PrecisionLost

_INTERPOLATED_PROBES = 6

# Given a point and an accuracy, a ball for a function of the point that rises through 0 at the root.
Residual = Callable[[Point, Effort], arb]


def normal_score(log_odds: arb) -> arb:
    """A strictly increasing function of log(p/(1 − p)) that is close to the normal quantile of p."""
    return log_odds / (log_odds * log_odds / 4 + 6.5).root(4)


class Probe(NamedTuple):
    t: arb
    point: Point
    residual: arb


class RootSearch:
    def __init__(self, residual: Residual, chart: Chart, effort: Effort) -> None:
        self.residual, self.chart, self.effort = residual, chart, effort
        self.probes: list[Probe] = []  # nearest the root first
        self.below: Probe | None = None
        self.above: Probe | None = None
        self._spare_bits = 0  # grows while a sign cannot be decided
        self._stalls = 0
        self._stride = chart.spread
        self._tolerance = ONE

    def enclose(self, start: arb) -> arb:
        """A ball around the root, as a value of x."""
        t = start.mid()
        while True:
            self.probe(t)
            if self.below and self.above:
                root = self.below.point.value().union(self.above.point.value())
                if root.rel_accuracy_bits() >= self.effort.bits:
                    return root
            t = self._next()

    def probe(self, t: arb) -> Probe:
        """Evaluate at t, and keep the point as an end of the bracket if the sign there is proven."""
        check_time()
        self._set_precision(t)
        point = self.chart.point(t)
        while True:
            attempt = Effort(self._bits_to_evaluate(), self.effort.route)
            attempt.work_at()
            try:
                residual = self.residual(point, attempt)
            except PrecisionLost:
                residual = arb.nan()
            self.effort.used = attempt.used
            self.effort.precision = max(self.effort.precision, attempt.precision)
            self._set_precision(t)
            if residual.is_finite() and (residual.rel_accuracy_bits() > 3 or self._is_root(residual)):
                break
            check_time()
            self._spare_bits = 2 * self._spare_bits + 32
        probe = Probe(t, point, residual.mid())
        if residual < 0 and (self.below is None or t > self.below.t):
            self.below = probe
        if residual > 0 and (self.above is None or t < self.above.t):
            self.above = probe
        progress = not self.probes or 2 * abs(probe.residual) < abs(self.probes[0].residual)
        self._stalls = 0 if progress else self._stalls + 1
        self.probes = sorted([probe, *self.probes], key=lambda kept: abs(kept.residual))[
            :_INTERPOLATED_PROBES
        ]
        return probe

    def _is_root(self, residual: arb) -> bool:
        """A probe may hit the root itself, where no precision would decide the sign.

        Next to x = 0 the tolerance is minute, and a residual that is only small beside 1 is mere noise.
        """
        unnoticed = self._tolerance.min(power_of_two(-self.effort.bits))
        return self._spare_bits > 0 and residual.rad() < unnoticed * power_of_two(-self._spare_bits // 2)

    def _set_precision(self, t: arb) -> None:
        resolution = self.chart.resolution(t).mid()
        resolution = resolution if resolution > 0 else self._tolerance
        self._tolerance = (resolution.min(ONE + abs(t)) * power_of_two(-self.effort.bits - 4)).mid()
        set_precision(GUARD_BITS + bit_size((1 + abs(t)) / self._tolerance))

    def _bits_to_evaluate(self) -> int:
        """Early probes need few bits. The last must tell apart points that differ by the tolerance."""
        if len(self.probes) < 2:
            return 48 + self._spare_bits
        best, second = self.probes[:2]
        slope = abs((best.residual - second.residual) / (best.t - second.t))
        final = 8 - bit_size(slope * self._tolerance) if slope > 0 else self.effort.bits
        return max(min(final, 48 - 6 * bit_size(best.residual)), 48) + self._spare_bits

    def _next(self) -> arb:
        below, above, t = self.below, self.above, self._interpolate()
        if below and above:
            margin = self._tolerance.min((above.t - below.t) / 4)
            if self._stalls < 3 and below.t - margin < t < above.t + margin:
                return (t - margin if t - below.t > above.t - t else t + margin).mid()
            self._stalls = min(self._stalls, 2)
            return _bisect(below.t, above.t)
        end, side = (below, 1) if below else (above or self.probes[0], -1)
        step = side * (t - end.t)
        if self._stalls < 3 and -self._tolerance < step < 16 * (self._stride + abs(end.t)):
            return (t + side * self._tolerance).mid()
        # The strides grow faster than geometrically, since a root may lie at t = 1e17.
        self._stride = ((self._stride + abs(end.t)) * (2 << min(self._stalls, 8))).mid()
        return (end.t + side * self._stride).mid()

    def _interpolate(self) -> arb:
        """Neville's scheme for t at residual 0, raising the order for as long as the corrections shrink."""
        probes = self.probes
        if len(probes) == 1:
            return probes[0].t - probes[0].residual * self.chart.spread
        column, estimate, last_change = [probe.t for probe in probes], arb.nan(), None
        for order in range(1, len(probes)):
            column = [
                near + (far - near) * first.residual / (first.residual - last.residual)
                for near, far, first, last in zip(column, column[1:], probes, probes[order:], strict=False)
            ]
            change = abs(column[0] - (probes[0].t if order == 1 else estimate)).mid()
            if last_change is not None and not change < last_change * (1 if order == 2 else 4):
                break
            estimate, last_change = column[0], change
        return estimate.mid()


def _bisect(low: arb, high: arb) -> arb:
    """Halve the bracket, or its logarithm where it spans orders of magnitude."""
    if high - low > 4 + abs(low).min(abs(high)):
        return ((low.asinh() + high.asinh()) / 2).sinh().mid()
    return ((low + high) / 2).mid()
