"""The law of Σ wᵢ χ²(dfᵢ, ncᵢ) + σZ."""

import math
from collections.abc import Sequence

from flint import arb, ctx, fmpq

from tailproof._errors import NotCertified
from tailproof._families.kinds.chi2_sum import terms_of
from tailproof.reference._law import INTEGRAL, SERIES, Argument, Effort, Law, TooCostly, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws.chi2_sum import contour, residues, ruben
from tailproof.reference._laws.chi2_sum.charts import JoinedHalfLines
from tailproof.reference._laws.chi2_sum.form import Inversion, Term, find_saddle
from tailproof.reference._laws.mixture.limits import PointMass
from tailproof.reference._laws.mixture.variables import GammaMixture
from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO, bit_size, power_of_two, up_to
from tailproof.reference._numerics.charts import Chart, LightHalfLine

MOST_WEIGHTS = 1000
_MOST_STEPS = 500_000  # terms of the series times weights, where that route is asked for
_LONGEST_POWER = 100_000  # in bits, of a rational whose root may be exact


class WeightedSum(Law):
    """The terms are (p, a, m) as in form.py, with distinct poles. If σ = 0 there is at least one."""

    def __init__(self, terms: Sequence[tuple[fmpq, fmpq, fmpq]], sigma: fmpq) -> None:
        self.terms, self.sigma = terms, sigma
        self.shape = sum((a for _, a, _ in terms), fmpq(0))
        # The pole next to 0 on each side that has one.
        self.nearest = {1 if p > 0 else -1: p for p, _, _ in sorted(terms, key=lambda term: -abs(term[0]))}
        self.is_one_sided = len(self.nearest) == 1 and sigma == 0
        if sorted(terms) == sorted((-p, a, m) for p, a, m in terms):
            self.symmetry_centre = fmpq(0)
        is_rational = sigma == 0 and all(a.q == 1 and m == 0 for _, a, m in terms)
        self.has_exact_tails = is_rational and len(self.nearest) == 2 and self.shape <= residues.MOST_SHAPE

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        if self._is_exact_at(point, effort):
            above = residues.sum_residues(self.terms, density=False)
            return above if upper else 1 - above
        return effort.choose(
            lambda: self._by_series(point, upper, effort), lambda: self._by_contour(point, upper, effort)
        )

    def density(self, point: Argument, effort: Effort) -> Value:
        if self.sigma == 0 and self.shape <= 1 and point.value().is_zero():
            return (
                INFINITY  # it is ∫ f₊(t) f₋(t) dt over the two signs' densities, whose product is ~ t^(A−2)
            )
        if self._is_exact_at(point, effort):
            return residues.sum_residues(self.terms, density=True)
        return effort.choose(
            lambda: self._by_series(point, None, effort), lambda: self._by_contour(point, None, effort)
        )

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        """Near 0 the density is |x|^(A−1) Π |p|^a exp(−m) / Γ(A), which is the first term of the series."""
        if self.shape != 1:
            return INFINITY if self.shape < 1 else ZERO
        order = math.lcm(*(int(a.q) for _, a, _ in self.terms))
        if all(m == 0 and order * p.height_bits() < _LONGEST_POWER for p, _, m in self.terms):
            power = math.prod((abs(p) ** int(a * order) for p, a, _ in self.terms), start=fmpq(1))
            if (root := fmpq(power.p.root(order), power.q.root(order))) ** order == power:
                return root
        return sum((arb(abs(p)).log() * a - m for p, a, m in self.terms), ZERO).exp()

    def chart(self) -> Chart:
        at_zero = self._inversion(ZERO)
        mean, deviation = at_zero.slope(), at_zero.curvature().sqrt()
        if self.is_one_sided:
            return LightHalfLine(abs(mean), deviation / abs(mean))
        return JoinedHalfLines(mean, deviation)

    def _is_exact_at(self, point: Argument, effort: Effort) -> bool:
        return self.has_exact_tails and effort.route is None and point.value().is_zero()

    def _inversion(self, x: arb) -> Inversion:
        return Inversion([Term(*map(arb, term)) for term in self.terms], arb(self.sigma**2), x)

    def _by_series(self, point: Argument, upper: bool | None, effort: Effort) -> arb:
        """Return a tail, or the density if `upper` is None. The tail away from 0 is 1 less the other."""
        if not self.is_one_sided:
            raise TooCostly("not certified: Ruben's series needs weights of one sign, and sigma = 0")
        ((side, nearest),) = self.nearest.items()
        terms, x = [(abs(p), a, m) for p, a, m in self.terms], abs(point.value())
        most_terms = _MOST_STEPS // len(terms) if effort.route else 5 * effort.bits
        if not x * max(p for p, _, _ in terms) < most_terms:
            raise TooCostly(ruben.TOO_LONG)
        is_complement = upper == (side > 0)
        # The complement is rarely far below exp(−|x·nearest|). If it is, the driver adds more bits.
        bits = effort.bits + (int(1.5 * float(x * abs(nearest))) + 8 if is_complement else 0)
        size = (self.shape + sum(m for _, _, m in terms) + most_terms) * (1 + abs(x.log()))
        effort.work_at(bits - effort.bits + bit_size(size))
        value = ruben.sum_series(terms, abs(point.value()), upper is None, bits, most_terms)
        return 1 - value if is_complement else value

    def _by_contour(self, point: Argument, upper: bool | None, effort: Effort) -> arb:
        """Return a tail, or the density if `upper` is None.

        The tail on the side of c is the integral for the density with f(s)/|c| · 1/(1 + (s − c)/c) for f(s).
        After the tilt to c, that last factor is one more term, with the pole −c and the shape 1.
        """
        inversion = self._inversion(point.value())
        side = 1 if inversion.slope() < 0 else -1
        if upper == (side < 0) and (other := self._chernoff_bound(inversion, side)) < power_of_two(-ctx.prec):
            return 1 - up_to(other)
        effort.work_at(self._bits_to_tilt(inversion, side))
        inversion = self._inversion(point.value())
        ends = {sign: arb(pole) for sign, pole in self.nearest.items()}
        if upper is not None:
            ends[-side] = ZERO
        c = find_saddle(inversion, ends.get(-1), ends.get(1))
        if not all(sign * (end - c) > 0 for sign, end in ends.items()):
            return arb.nan()
        factor, tilted = inversion.log_value(c).exp(), inversion.tilt(c)
        effort.work_at(bit_size(sum((a + m for _, a, m in tilted.terms), ONE)))
        if upper is None:
            return factor * contour.invert(tilted, arb(self.shape), effort.bits)
        tilted = tilted._replace(terms=[*tilted.terms, Term(-c, ONE, ZERO)])
        value = factor / abs(c) * contour.invert(tilted, arb(self.shape + 1), effort.bits)
        return value if upper == (side > 0) else 1 - value

    def _chernoff_bound(self, inversion: Inversion, side: int) -> arb:
        """Bound the tail on one side by f(c). The curvature keeps this c halfway to the poles at most."""
        curvature = sum(((1 + a + 2 * m) / (p * p) for p, a, m in inversion.terms), inversion.variance)
        return inversion.log_value((side * curvature.rsqrt() / 2).mid()).upper().max(arb(-2 * ctx.prec)).exp()

    def _bits_to_tilt(self, inversion: Inversion, side: int) -> int:
        """Return the bits that may cancel in log f(c), and in the distance from c to a pole."""
        size = sum((a + m for _, a, m in inversion.terms), ONE)
        unit = max(self.sigma, abs(1 / self.nearest[side]) if side in self.nearest else fmpq(0))
        if unit == 0:  # towards the end of the support, c is about −A/x
            return bit_size(size * (1 + abs(abs(inversion.x).log())))
        reach = sum(((a + m) / abs(p) for p, a, m in inversion.terms), abs(inversion.x)) / unit
        return bit_size(size + reach * reach)


def _chi2_sum(weights: Sequence[fmpq], df: Sequence[fmpq], nc: Sequence[fmpq], sigma: fmpq) -> Law:
    if len(weights) > MOST_WEIGHTS:
        raise NotCertified(
            f"not certified: chi2_sum takes {MOST_WEIGHTS:,} weights at most, not {len(weights):,}"
        )
    merged: dict[fmpq, tuple[fmpq, fmpq]] = {}  # terms of one weight add up to one χ²
    for weight, degrees, noncentrality in terms_of(weights, df, nc):
        a, m = merged.get(weight, (fmpq(0), fmpq(0)))
        merged[weight] = a + degrees / 2, m + noncentrality / 2
    terms = [(1 / (2 * weight), a, m) for weight, (a, m) in merged.items()]
    if not terms and sigma == 0:
        return PointMass(fmpq(0))
    if len(terms) == 1 and sigma == 0 and terms[0][0] > 0:
        return GammaMixture(*terms[0][1:], rate=terms[0][0])
    return WeightedSum(terms, sigma)


LAWS = (LawEntry("chi2_sum", _chi2_sum, (INTEGRAL, SERIES)),)
