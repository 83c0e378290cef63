"""The equation of an inverse problem: a tail at x, as a function of one parameter, equals its target."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from flint import arb, ctx, fmpq

from tailproof._errors import NotCertified
from tailproof.reference._context import check_time
from tailproof.reference._functions import tail_inside
from tailproof.reference._inverse.residuals import cdf_excess
from tailproof.reference._inverse.roots import Probe, RootSearch
from tailproof.reference._law import GUARD_BITS, Effort, Law, Point, PrecisionLost
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import ZERO, bit_size, rational
from tailproof.reference._numerics.charts import InvertibleChart
from tailproof.reference._request import Request, Target

_LARGEST_EXPONENT = 10_000  # in bits, of a parameter or of its distance from the end of its range
_NEAR = arb(2**-8)
FIRST_BITS = 32  # the accuracy at which a sign is tried first
SAMPLE_BITS = 16  # the least relative accuracy of an excess that is to guide a search


class Range(NamedTuple):
    """The unknown is `origin + length · point`, where the point is in the range of the chart."""

    origin: fmpq
    length: fmpq
    chart: InvertibleChart


class Sample(NamedTuple):
    """A value of the unknown, and the excess of the cdf there, whose sign is proven."""

    value: fmpq
    excess: arb

    @property
    def sign(self) -> int:
        return 0 if self.excess.is_zero() else 1 if self.excess > 0 else -1


class Equation:
    def __init__(self, request: Request, target: Target, x: Fraction, span: Range, effort: Effort) -> None:
        self.request, self.target, self.effort, self.x = request, target, effort, Point(rational(x))
        self.known = {name: rational(value) for name, value in request.shapes.items()}
        self.probability = rational(target.probability)
        self.origin, self.length, self.chart = span

    def law_at(self, value: fmpq) -> Law:
        return law_of(self.request.family, {**self.known, self.request.unknown: value})

    def excess(self, law: Law, bits: int) -> arb:
        """Return a ball with the sign of the law's cdf less its target, or NaN if the bits are too few."""
        check_time()
        attempt = Effort(bits, self.effort.route)
        attempt.work_at()
        try:
            excess = cdf_excess(law, self.x, self.probability, self.target.upper, attempt)
        except PrecisionLost:
            excess = arb.nan()
        self.effort.used, self.effort.precision = attempt.used, max(self.effort.precision, attempt.precision)
        return excess

    def holds_exactly(self, law: Law, bits: int) -> bool:
        """Tell whether a rational closed form shows that the law's tail is the target."""
        tail = tail_inside(law, self.x, self.target.upper, Effort(bits, self.effort.route))
        return isinstance(tail, fmpq) and tail == self.probability

    def decide(self, law: Law) -> arb:
        """Raise the accuracy until the excess has a proven sign, or is exactly 0."""
        bits = FIRST_BITS
        while not is_decided(excess := self.excess(law, bits)):
            if excess.is_finite() and self.holds_exactly(law, bits):
                return ZERO
            bits *= 2
        return excess

    def sample(self, value: fmpq) -> Sample:
        return Sample(value, self.decide(self.law_at(value)))

    def enclose_root(self, trend: int, ends: Iterable[Sample] = ()) -> arb:
        """Enclose a root through which the excess rises (trend 1) or falls (−1), between any `ends`."""

        def residual(point: Point, attempt: Effort) -> arb:
            law = self.law_at(self._parameter(point, largest_exponent))
            return trend * cdf_excess(law, self.x, self.probability, self.target.upper, attempt)

        search, largest_exponent = RootSearch(residual, self.chart, self.effort), _LARGEST_EXPONENT
        at_limit = None
        for end in ends:
            point = (end.value - self.origin) / self.length
            largest_exponent = max(largest_exponent, point.height_bits())
            with ctx.workprec(self.effort.bits + 2 * GUARD_BITS + point.height_bits()):
                t = self.chart.coordinate(point)
            if t.is_finite():
                search.keep(Probe(t.mid(), Point(point), trend * end.excess))
            else:  # a chart does not reach the end of the range, such as nc = 0
                at_limit = trend * end.excess
        if not search.probes:
            search.probe(ZERO)
        start = None if at_limit is None else self._start_near_origin(at_limit, search.probes[0])
        return search.enclose(start) * self.length + self.origin

    def _start_near_origin(self, at_origin: arb, probe: Probe) -> arb | None:
        """Next to the origin the excess is linear in the parameter, and flat in a chart's coordinate."""
        share = at_origin / (at_origin - probe.residual)
        if not (abs(at_origin) < _NEAR and 0 < share < _NEAR and -bit_size(share) < _LARGEST_EXPONENT):
            return None
        return self.chart.coordinate((probe.point.value() * share).mid().fmpq())

    def _parameter(self, point: Point, largest_exponent: int) -> fmpq:
        given = point.given
        if isinstance(given, arb):
            if abs(bit_size(given)) > largest_exponent or not given.is_finite():
                raise NotCertified(f"not certified: {self.request.unknown} is too extreme for the search")
            given = given.fmpq()
        return self.origin + self.length * (1 - given if point.mirrored else given)


def is_decided(excess: arb) -> bool:
    return excess.is_finite() and not excess.is_zero() and excess.rel_accuracy_bits() >= SAMPLE_BITS
