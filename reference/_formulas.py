"""Laws that are written in a few lines: a closed form, or a function of variables whose laws we have.

A formula gets the point as an `Argument`, and returns a rational, a ball or a `Factored`.
"""

from abc import abstractmethod
from collections.abc import Callable
from typing import TypeAlias

from flint import arb, ctx, fmpq

from tailproof.reference._law import GUARD_BITS, Argument, Effort, Law, PrecisionLost, Value
from tailproof.reference._numerics.argument import End, as_term, image
from tailproof.reference._numerics.balls import INFINITY, PLUS_MINUS_ONE, ball, bit_size
from tailproof.reference._numerics.charts import Chart
from tailproof.reference._numerics.factored import Factored, Operand, complement, factored

Formula: TypeAlias = Callable[[Argument], Operand]
# The limits of the density at the lower and the upper end. That at an infinite end is never read.
AtEnds: TypeAlias = tuple[Operand, Operand]


def limit_of_power(exponent: fmpq, coefficient: Operand = 1) -> Operand:
    """Return the limit of coefficient·d^exponent as d falls to 0, for a density at an end."""
    return coefficient if exponent == 0 else INFINITY if exponent < 0 else 0


class FactoredLaw(Law):
    """A law whose values come as `Factored`. It foresees the bits that a large exponent costs."""

    has_exact_tails = True

    def __init__(self, at_ends: AtEnds | None, centre: fmpq | int | None, chart: Chart | None) -> None:
        self._at_ends, self._chart = at_ends, chart
        self.symmetry_centre = None if centre is None else fmpq(centre)

    @abstractmethod
    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored: ...

    @abstractmethod
    def density_factors(self, point: Argument, effort: Effort) -> Factored: ...

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        return _multiply_out(lambda: self.tail_factors(point, upper, effort), effort)

    def density(self, point: Argument, effort: Effort) -> Value:
        return _multiply_out(lambda: self.density_factors(point, effort), effort)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        if self._at_ends is None:
            raise TypeError("a law whose support has an end needs at_ends")
        return factored(self._at_ends[upper]).value()

    def chart(self) -> Chart | None:
        return self._chart


class ClosedForm(FactoredLaw):
    """A law from its formulas. A tail that is left out is the `complement` of the other.

    `centre` is a point at which the cdf is exactly 1/2, and `chart` speeds the search for quantiles.
    """

    def __init__(
        self,
        *,
        pdf: Formula,
        cdf: Formula | None = None,
        sf: Formula | None = None,
        at_ends: AtEnds | None = None,
        centre: fmpq | int | None = None,
        chart: Chart | None = None,
    ) -> None:
        super().__init__(at_ends, centre, chart)
        self._pdf, self._tails = pdf, (cdf, sf)

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        if formula := self._tails[upper]:
            return factored(formula(point))
        if other := self._tails[not upper]:
            return complement(other(point))
        raise TypeError("a closed form needs a cdf or an sf")

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        return factored(self._pdf(point))


class Transformed(FactoredLaw):
    """The law of X, where `inner`(X) has the law `base`, and `slope` is |d inner/dx|.

    `inner` rises, unless `falling`, and maps the support onto that of the base. If that ends at 1, give
    1 − inner as `inner_complement`, in a form that does not cancel.
    """

    def __init__(
        self,
        base: Law,
        inner: Formula,
        slope: Formula,
        *,
        inner_complement: Formula | None = None,
        falling: bool = False,
        at_ends: AtEnds | None = None,
        centre: fmpq | int | None = None,
        chart: Chart | None = None,
    ) -> None:
        super().__init__(at_ends, centre, chart)
        self._base, self._falling = base, falling
        self._inner, self._inner_complement, self._slope = inner, inner_complement, slope

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        return _tail(self._base, self._image(point), upper != self._falling, effort)

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        return factored(self._slope(point)) * _density(self._base, self._image(point), effort)

    def _image(self, point: Argument) -> Argument:
        def above(end: End) -> Value:
            if self._inner_complement and end == 1:
                return -factored(self._inner_complement(point)).value()
            return Argument(factored(self._inner(point)).value()).above(end)

        return image(above)


class Reflected(FactoredLaw):
    """The law of −Y, where Y has the law `base`."""

    def __init__(self, base: Law) -> None:
        super().__init__(None, None if base.symmetry_centre is None else -base.symmetry_centre, None)
        self._base = base

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        return _tail(self._base, _moved(point, -1), not upper, effort)

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        return _density(self._base, _moved(point, -1), effort)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return self._base.density_at_end(not upper, effort)


class Joined(FactoredLaw):
    """The law of −L with the probability `left_share`, and else of R. The supports of both start at 0.

    The density at 0 is its limit from the right.
    """

    def __init__(self, left: Law, right: Law, left_share: fmpq, at_ends: AtEnds | None = None) -> None:
        super().__init__(at_ends, 0 if 2 * left_share == 1 else None, None)
        self._halves, self._shares = (left, right), (left_share, 1 - left_share)

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        if not (sign := _sign(point)):
            return Factored(self._shares[upper])
        is_right = sign > 0
        part = _tail(self._halves[is_right], _moved(point, sign), upper == is_right, effort)
        part *= self._shares[is_right]
        return part if upper == is_right else Factored(part.value() + self._shares[upper])

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        if not (sign := _sign(point)):
            return Factored(self._halves[1].density_at_end(False, effort) * self._shares[1])
        return _density(self._halves[sign > 0], _moved(point, sign), effort) * self._shares[sign > 0]


class Folded(FactoredLaw):
    """The law of |Y + shift|, where shift ≥ 0 and `base` is a law on the line that is symmetric about 0.

    The density of the base has to hold at every point of a ball, as one without branches does.
    """

    def __init__(self, base: Law, shift: fmpq | int = 0) -> None:
        super().__init__(None, None, None)
        self._base, self._shift = base, fmpq(shift)

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        near, far = _moved(point, 1, self._shift), _moved(point, -1, self._shift)
        if upper:
            return _sum(_tail(self._base, near, True, effort), _tail(self._base, far, False, effort))
        if bit_size(point.value()) < -ctx.prec:  # by the mean value theorem, it is 2x times a density between
            between = image(lambda end: PLUS_MINUS_ONE * point.value() + Argument(-self._shift).above(end))
            return _density(self._base, between, effort) * 2 * point.value()
        return _sum(_tail(self._base, near, False, effort), -_tail(self._base, far, False, effort))

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        near, far = (_density(self._base, _moved(point, sign, self._shift), effort) for sign in (1, -1))
        return near * 2 if self._shift == 0 else _sum(near, far)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return 2 * self._base.density(Argument(self._shift), effort)


def _multiply_out(compute: Callable[[], Factored], effort: Effort) -> Value:
    """Return the value. An exponent of n bits has to be known to n bits more."""
    found = compute()
    if (extra := bit_size(ball(found.exponent))) > GUARD_BITS // 2:
        effort.work_at(extra)
        found = compute()
    return found.value()


def _tail(law: Law, point: Argument, upper: bool, effort: Effort) -> Factored:
    return Factored(fmpq(1, 2)) if law.is_centre(point) else law.tail_factors(point, upper, effort)


def _density(law: Law, point: Argument, effort: Effort) -> Factored:
    x = point.number()
    factors = law.factored_density(x) if isinstance(x, fmpq) else None
    return Factored(*factors) if factors else law.density_factors(point, effort)


def _moved(point: Argument, sign: int, shift: fmpq | int = 0) -> Argument:
    """Return the point sign·x − shift, which keeps its distance from any end."""
    return image(lambda end: point.above((as_term(end) + shift) * sign) * sign)


def _sign(point: Argument) -> int:
    x = point.number()
    if isinstance(x, arb) and x.contains(0) and not x.is_zero():
        raise PrecisionLost
    return int(x > 0) - int(x < 0)


def _sum(larger: Factored, smaller: Factored) -> Factored:
    if larger.exponent == 0:
        return Factored(larger.factor + smaller.value())
    return larger * (1 + (smaller / larger).value())
