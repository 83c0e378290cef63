"""Enclose the root of a monotone probability between two points at which its sign is proven.

Probes come from inverse interpolation through the best earlier ones, which converges with an order near 2 at
one evaluation a step, safeguarded by bisection. Each probe is set off its prediction by a fraction of the
tolerance, towards the farther end of the bracket, so that the last two straddle the root.
"""

from collections.abc import Callable
from typing import NamedTuple

from flint import arb

from tailproof._errors import NotCertified
from tailproof.reference._context import check_time, set_precision
from tailproof.reference._numerics.argument import Argument
from tailproof.reference._numerics.balls import ONE, ZERO, bit_size, power_of_two
from tailproof.reference._numerics.charts import Chart, HeavyLine
from tailproof.reference._numerics.effort import GUARD_BITS, Effort, PrecisionLost

_INTERPOLATED_PROBES = 6
_MOST_RETREATS = 12
_PATIENCE = 10  # probes, after which a cusp is suspected

# Given a point and an accuracy, a ball for a function of the point that rises through 0 at the root.
Residual = Callable[[Argument, Effort], arb]


class Probe(NamedTuple):
    t: arb
    point: Argument
    residual: arb


class RootSearch:
    def __init__(self, residual: Residual, chart: Chart, effort: Effort) -> None:
        self.residual, self.chart, self.effort = residual, chart, effort
        self.probes: list[Probe] = []  # nearest the root first
        self.below: Probe | None = None
        self.above: Probe | None = None
        self._spare_bits = 0  # grows while a sign cannot be decided
        self._least_bits = 0  # what it took to decide one
        self._stalls = 0
        self._steps: list[arb] = []  # as interpolation proposed them
        self._refused: list[arb] = []
        self._stride = chart.spread
        self._tolerance = ONE

    def enclose(self, start: arb | None) -> arb:
        """Return a ball around the root. Without a `start`, go on from the probes already kept."""
        if start is None:
            self._set_precision(self.probes[0].t)
        else:
            try:
                self.probe(start.mid())
            except NotCertified:
                if start.is_zero() or not self._retreat(start.mid()):
                    raise
                self.probe(ZERO)
        while True:
            if self.below and self.above:
                root = self.below.point.value().union(self.above.point.value())
                if root.rel_accuracy_bits() >= self.effort.bits:
                    return root
                if len(self._steps) >= _PATIENCE and (closer := self._search_at_cusp(root)):
                    return closer.enclose(None)
            t = self._next()
            if any(end and t == end.t for end in (self.below, self.above)):
                raise PrecisionLost
            try:
                self.probe(t)
            except NotCertified:
                if not self._retreat(t):
                    raise

    def probe(self, t: arb) -> None:
        """Evaluate at t, raising the accuracy until the sign is proven, and keep the point.

        If t seems to be the root itself, a neighbour is taken instead. Its sign has to be decided at any
        cost, since a residual that is just as small there is flat, and shows nothing about the root.
        """
        self._set_precision(t)
        point, moved, self._spare_bits = self.chart.point(t), False, 0
        while True:
            check_time()
            residual = self._evaluate(point)
            self._set_precision(t)
            if residual.is_finite() and not residual.is_zero() and residual.rel_accuracy_bits() > 3:
                self._least_bits -= max(min(residual.rel_accuracy_bits(), self._least_bits) - 48, 0)
                return self.keep(Probe(t, point, residual))
            if not moved and residual.is_finite() and self._is_root(residual):
                t, moved = self._set_off(t), True
                point = self.chart.point(t)
            else:
                self._spare_bits = 2 * self._spare_bits + 32
                self._least_bits = self._bits_to_evaluate() + self._spare_bits

    def keep(self, probe: Probe) -> None:
        """Take in a probe whose sign is proven, as an end of the bracket and for interpolation."""
        rising, probe = probe.residual > 0, probe._replace(residual=probe.residual.mid())
        if not rising and (self.below is None or probe.t > self.below.t):
            self.below = probe
        if rising and (self.above is None or probe.t < self.above.t):
            self.above = probe
        progress = not self.probes or 2 * abs(probe.residual) < abs(self.probes[0].residual)
        self._stalls = 0 if progress else self._stalls + 1
        self.probes = sorted([probe, *self.probes], key=lambda kept: abs(kept.residual))[
            :_INTERPOLATED_PROBES
        ]

    def _evaluate(self, point: Argument) -> arb:
        attempt = Effort(self._bits_to_evaluate(), self.effort.route)
        attempt.work_at()
        try:
            residual = self.residual(point, attempt)
        except PrecisionLost:
            residual = arb.nan()
        self.effort.used = attempt.used
        self.effort.precision = max(self.effort.precision, attempt.precision)
        return residual

    def _search_at_cusp(self, bracket: arb) -> "RootSearch | None":
        """Set up a search in the log of the distance from the chart's cusp, if the bracket holds it."""
        cusp = self.chart.cusp
        if cusp is None or not (bracket.overlaps(cusp) and cusp < 4 * bracket < 16 * cusp):
            return None
        chart = HeavyLine(cusp, cusp * power_of_two(-self.effort.bits - 4), ONE)
        search = RootSearch(self.residual, chart, self.effort)
        search._least_bits = self.effort.bits  # its first probes may be within the tolerance of the root
        for end in filter(None, (self.below, self.above)):
            search.keep(end._replace(t=chart.coordinate(end.point.value()).mid()))
        search.probe(ONE)
        if search.above and search.above.t <= 1:
            search.probe(-ONE)
        return search

    def _retreat(self, t: arb) -> bool:
        """Note that a probe was refused, and tell whether it may only have overshot the root."""
        check_time()
        self._refused.append(t)
        self._least_bits = 0
        self._set_precision(self.probes[0].t if self.probes else ZERO)
        return not (self.below and self.above) and len(self._refused) <= _MOST_RETREATS

    def _is_root(self, residual: arb) -> bool:
        """Tell whether a probe seems to have hit the root, where no precision would decide the sign.

        Next to x = 0 the tolerance is minute, and a residual that is only small beside 1 is mere noise.
        """
        unnoticed = self._tolerance.min(power_of_two(-self.effort.bits))
        return self._spare_bits > 0 and residual.rad() < unnoticed * power_of_two(-self._spare_bits // 2)

    def _set_precision(self, t: arb) -> None:
        resolution = self.chart.resolution(t).mid()
        resolution = resolution if resolution > 0 else self._tolerance
        # A step of the tolerance must stay small in t, and must not be lost in the rounding of t or of x.
        self._tolerance = (resolution * power_of_two(-self.effort.bits - 4)).min((1 + abs(t)) / 4096).mid()
        set_precision(GUARD_BITS + bit_size(resolution.max(1 + abs(t)) / self._tolerance))

    def _bits_to_evaluate(self) -> int:
        """Choose the accuracy of a probe: low at first, and at last enough to resolve the tolerance."""
        if len(self.probes) < 2:
            return max(48, self._least_bits)
        best, second = self.probes[:2]
        slope = abs((best.residual - second.residual) / (best.t - second.t))
        final = 8 - bit_size(slope * self._tolerance) if slope > 0 else self.effort.bits
        # Where the function is flat, a small residual does not mean that the root is near.
        nearness = -bit_size((abs(best.residual) / slope.min(ONE)).min(ONE)) if slope > 0 else 0
        return max(min(final, 48 - bit_size(best.residual) + 5 * nearness), 48, self._least_bits)

    def _set_off(self, t: arb) -> arb:
        """Move by the tolerance, towards the farther or the missing end of the bracket."""
        below, above = self.below, self.above
        if below and above:
            margin = self._tolerance.min((above.t - below.t) / 4)
            return (t - margin if t - below.t > above.t - t else t + margin).mid()
        return (t + self._tolerance if below else t - self._tolerance).mid()

    def _next(self) -> arb:
        below, above, t = self.below, self.above, self._interpolate()
        trusted = not self._creeps(t) and self._stalls < 3
        if below and above:
            margin = self._tolerance.min((above.t - below.t) / 4)
            retry = self._stalls % 6 == 5  # bisection alone never improves on a probe next to the root
            if (trusted or retry) and below.t - margin < t < above.t + margin:
                return self._set_off(t)
            return _bisect(below.t, above.t)
        end, side = (below, 1) if below else (above or self.probes[0], -1)
        if trusted and -self._tolerance < side * (t - end.t) < 16 * (self._stride + abs(end.t)):
            t = self._set_off(t)
        else:
            # The strides grow faster than geometrically, since a root may lie at t = 1e17.
            self._stride = ((self._stride + abs(end.t)) * (2 << min(self._stalls, 8))).mid()
            t = (end.t + side * self._stride).mid()
        if self._refused and side * end.t < side * self._refused[-1] <= side * t:
            return _bisect(*sorted((end.t, self._refused[-1])))
        return t

    def _creeps(self, t: arb) -> bool:
        """Tell whether the steps fail to shrink, as they do towards a flat root while residuals fall."""
        self._steps.append(step := abs(t - self.probes[0].t))
        return len(self._steps) > 5 and 4 * step > self._steps[-6] and step > 4 * self._tolerance

    def _interpolate(self) -> arb:
        """Predict the root by Neville's scheme, raising the order for as long as the corrections shrink."""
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
