"""The equation of an inverse problem: a tail at x, as a function of one parameter, equals its target."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from flint import arb, ctx, fmpq

from tailproof._errors import NotCertified
from tailproof._exact import Exact
from tailproof._families import FAMILIES
from tailproof.reference._inverse.residuals import TailComparison
from tailproof.reference._law import GUARD_BITS, Argument, Effort, Law
from tailproof.reference._law_entry import Unknown
from tailproof.reference._laws import entry_of, law_of
from tailproof.reference._numerics.balls import ZERO, as_rationals, bit_size, rational
from tailproof.reference._numerics.charts import span_of
from tailproof.reference._numerics.roots import Probe, RootSearch
from tailproof.reference._request import Request, SolveTarget

_LARGEST_EXPONENT = 10_000  # in bits, of a parameter or of its distance from the end of its range
_NEAR = arb(2**-8)


class Sample(NamedTuple):
    """A value of the unknown, and the excess of the cdf there, whose sign is proven."""

    value: fmpq
    excess: arb

    @property
    def sign(self) -> int:
        return 0 if self.excess.is_zero() else 1 if self.excess > 0 else -1


class SolveEquation:
    """The unknown lies between `ends`, and is origin + length·u for a point u of the chart."""

    def __init__(self, request: Request, target: SolveTarget, x: Fraction, effort: Effort) -> None:
        self.request, self.target, self.x, self.effort = request, target, x, effort
        self.family, self.unknown = FAMILIES[request.family], request.unknown
        self.known = as_rationals(request.shapes)
        self.comparison = TailComparison(rational(target.probability), target.upper, effort)
        self.advice = entry_of(request.family).unknowns.get(self.unknown, Unknown())
        self.ends = self.family.range_of(self.unknown, request.shapes)
        chart = self.advice.chart(self.known, Argument(rational(x))) if self.advice.chart else None
        origin, length, self.chart = span_of(self.ends, chart)
        self.origin, self.length = fmpq(origin), fmpq(length)  # the ends of a range are rational

    def law_at(self, value: fmpq | Exact) -> Law:
        return law_of(self.family.name, {**self.known, self.unknown: value})

    def allows(self, value: Exact) -> bool:
        return self.family.allows({**self.request.shapes, self.unknown: value}, limits=self.known)

    def sample(self, value: fmpq) -> Sample:
        return Sample(value, self.comparison.decide(self.law_at(value), self.x))

    def enclose_root(self, trend: int, ends: Iterable[Sample] = ()) -> arb:
        """Enclose a root through which the excess rises (trend 1) or falls (−1), between any `ends`."""
        trend = trend if self.length > 0 else -trend  # as the chart's point rises

        def residual(point: Argument, attempt: Effort) -> arb:
            law = self.law_at(self._parameter(point, largest_exponent))
            return trend * self.comparison.excess(law, self.x, attempt)

        search, largest_exponent = RootSearch(residual, self.chart, self.effort), _LARGEST_EXPONENT
        at_limit = None
        for end in ends:
            point = (end.value - self.origin) / self.length
            largest_exponent = max(largest_exponent, point.height_bits())
            with ctx.workprec(self.effort.bits + 2 * GUARD_BITS + point.height_bits()):
                t = self.chart.coordinate(point)
            if t.is_finite():
                search.keep(Probe(t.mid(), Argument(point), trend * end.excess))
            elif point == 0:  # a chart does not reach the end of the range, such as nc = 0
                at_limit = trend * end.excess
        if not search.probes:
            search.probe(ZERO)
        start = None if at_limit is None else self._start_near_origin(at_limit, search.probes[0])
        return search.enclose(start) * self.length + self.origin

    def _start_near_origin(self, at_origin: arb, probe: Probe) -> arb | None:
        """Guess a root by the origin, where the excess is linear in the parameter but flat in a chart."""
        share = at_origin / (at_origin - probe.residual)
        if not (abs(at_origin) < _NEAR and 0 < share < _NEAR and -bit_size(share) < _LARGEST_EXPONENT):
            return None
        return self.chart.coordinate((probe.point.value() * share).mid().fmpq())

    def _parameter(self, point: Argument, largest_exponent: int) -> fmpq:
        given = point.given
        if isinstance(given, arb):
            if abs(bit_size(given)) > largest_exponent or not given.is_finite():
                raise NotCertified(f"not certified: {self.unknown} is too extreme for the search")
            given = given.fmpq()
        return self.origin + self.length * (1 - given if point.mirrored else given)
