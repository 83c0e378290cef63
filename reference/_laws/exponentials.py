"""Laws with an exponential tail. Most are written by their cumulative hazard H = −log sf."""

from flint import arb, fmpq

from tailproof.reference._formulas import ClosedForm, FactoredLaw, Formula, Joined, limit_of_power
from tailproof.reference._law import CLOSED_FORM, Argument, Effort, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import ONE, ZERO, ball
from tailproof.reference._numerics.charts import Chart, LightHalfLine
from tailproof.reference._numerics.factored import (
    Factored,
    Operand,
    complement,
    exp,
    expm1,
    factored,
    power,
    power1p,
    power1pm1,
)


class _DoubleExponential(Chart):
    """In this chart exp(x^b) − 1 grows only like t², so that no probe goes beyond the reach of a ball."""

    def __init__(self, b: fmpq) -> None:
        super().__init__(ONE, ONE)
        self._b, self._hazard = b, LightHalfLine(ONE, ONE)

    def point(self, t: arb) -> Argument:
        return Argument((self._hazard.point(t).value().log1p().log() / self._b).exp().mid())

    def resolution(self, t: arb) -> arb:
        return t.max(ONE) * min(self._b, fmpq(1)) / 4


class _SignedRoot(Chart):
    """In this chart |x|^c = |t|. For a small c, quantiles in the body are too near 0 for any other."""

    limits = None, None

    def __init__(self, c: fmpq) -> None:
        super().__init__(ZERO, ONE)
        self._c = c

    def point(self, t: arb) -> Argument:
        return Argument((t.sgn() * abs(t) ** arb(1 / self._c)).mid())

    def resolution(self, t: arb) -> arb:
        return abs(t) * min(self._c, fmpq(1))


def _by_hazard(cumulative: Formula, hazard: Formula, at_start: Operand, chart: Chart | None = None) -> Law:
    return ClosedForm(
        cdf=lambda x: -expm1(-cumulative(x)),
        sf=lambda x: exp(-cumulative(x)),
        pdf=lambda x: exp(-cumulative(x)) * hazard(x),
        at_ends=(at_start, 0),
        chart=chart,
    )


def _cdf_power(cumulative: Factored, exponent: fmpq | int) -> Factored:
    """Return (1 − exp(−H))^exponent."""
    if cumulative.value() > 1:
        return power1p(-exp(-cumulative), exponent)
    return power(-expm1(-cumulative), exponent)


def _rayleigh() -> Law:
    return _by_hazard(lambda x: x.number() * x.number() / 2, lambda x: x.number(), 0)


def _gompertz(c: fmpq) -> Law:
    return _by_hazard(
        lambda x: expm1(x.number()) * c, lambda x: exp(x.number()) * c, c, _DoubleExponential(fmpq(1))
    )


def _exponpow(b: fmpq) -> Law:
    return _by_hazard(
        lambda x: expm1(power(x.number(), b)),
        lambda x: exp(power(x.number(), b)) * power(x.number(), b - 1) * b,
        limit_of_power(b - 1),
        _DoubleExponential(b),
    )


def _genexpon(a: fmpq, b: fmpq, c: fmpq) -> Law:
    """H is at least ax, so it cancels by no more than the bits of b/a."""
    return _by_hazard(
        lambda x: (a + b) * x.number() + expm1(-c * x.number()).value() * b / c,
        lambda x: power1p(expm1(-c * x.number()) * (-b / a), 1) * a,
        a,
    )


def _exponweib(a: fmpq, c: fmpq) -> Law:
    def sf(y: Factored) -> Factored:
        return -power1pm1(-exp(-y), a) if y.value() > 1 else complement(_cdf_power(y, a))

    def pdf(x: Value) -> Factored:
        if (y := power(x, c)).value() > 1:
            return power(x, c - 1) * _cdf_power(y, a - 1) * exp(-y) * a * c
        # With 1 − exp(−y) = y (1 − y/2 · ₁F₁(1; 3; −y)), the powers of x are joined, and vanish if ac = 1.
        shortfall = y * ball(-y.value()).hypgeom_1f1(1, 3) / 2
        return power(x, a * c - 1) * power1p(-shortfall, a - 1) * exp(-y) * a * c

    return ClosedForm(
        cdf=lambda x: _cdf_power(power(x.number(), c), a),
        sf=lambda x: sf(power(x.number(), c)),
        pdf=lambda x: pdf(x.number()),
        at_ends=(limit_of_power(a * c - 1), 0),
    )


def _invweibull(c: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: exp(-power(x.number(), -c)),
        sf=lambda x: -expm1(-power(x.number(), -c)),
        pdf=lambda x: power(x.number(), -c - 1) * exp(-power(x.number(), -c)) * c,
        at_ends=(0, 0),
    )


class _DoubleWeibull(Joined):
    def __init__(self, c: fmpq) -> None:
        half = law_of("weibull_min", {"c": c})
        super().__init__(half, half, fmpq(1, 2))
        self._chart = _SignedRoot(c)


def _truncweibull(c: fmpq, a: fmpq, b: fmpq | float) -> Law:
    def rise(start: Value, step: Value) -> Factored:
        """Return (start + step)^c − start^c."""
        return power(step, c) if start == 0 else power(start, c) * power1pm1(step / start, c)

    def hazard(x: Value) -> Factored:
        return factored(limit_of_power(c - 1)) if x == 0 else power(x, c - 1) * c

    if isinstance(b, float):
        return _by_hazard(lambda x: rise(a, x.above(a)), lambda x: hazard(x.number()), hazard(a))

    def normalize(value: Factored) -> Factored:
        return value * _cdf_power(rise(a, b - a), -1)

    return ClosedForm(
        cdf=lambda x: normalize(-expm1(-rise(a, x.above(a)))),
        sf=lambda x: normalize(exp(-rise(a, x.above(a))) * -expm1(-rise(x.number(), x.below(b)))),
        pdf=lambda x: normalize(exp(-rise(a, x.above(a))) * hazard(x.number())),
        at_ends=(
            limit_of_power(c - 1, normalize(factored(1))) if a == 0 else normalize(hazard(a)),
            normalize(exp(-rise(a, b - a)) * hazard(b)),
        ),
    )


def _laplace_asymmetric(kappa: fmpq) -> Law:
    def half(rate: fmpq) -> Law:
        return _by_hazard(lambda x: x.number() * rate, lambda x: rate, rate)

    return Joined(half(1 / kappa), half(kappa), kappa**2 / (1 + kappa**2))


def _genlogistic(c: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: power1p(exp(-x.number()), -c),
        sf=lambda x: -power1pm1(exp(-x.number()), -c),
        pdf=lambda x: power1p(exp(-x.number()), -c) * power1p(exp(x.number()), -1) * c,
    )


class _HalfLogistic(FactoredLaw):
    """The cdf is F/(2 − F), where F is that of genpareto at −c."""

    def __init__(self, c: fmpq) -> None:
        super().__init__((fmpq(1, 2), limit_of_power(1 - c, 2)), None, None)
        self._base = law_of("genpareto", {"c": -c})

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        half = self._base.tail_factors(point, False, effort) / 2
        return power1p(-half, -1) * (self._base.tail_factors(point, True, effort) if upper else half)

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        half = self._base.tail_factors(point, False, effort) / 2
        return power1p(-half, -2) * self._base.density_factors(point, effort) / 2


LAWS = (
    LawEntry("rayleigh", _rayleigh, (CLOSED_FORM,)),
    LawEntry("gompertz", _gompertz, (CLOSED_FORM,)),
    LawEntry("exponpow", _exponpow, (CLOSED_FORM,)),
    LawEntry("genexpon", _genexpon, (CLOSED_FORM,)),
    LawEntry("exponweib", _exponweib, (CLOSED_FORM,)),
    LawEntry("invweibull", _invweibull, (CLOSED_FORM,)),
    LawEntry("dweibull", _DoubleWeibull, (CLOSED_FORM,)),
    LawEntry("truncweibull_min", _truncweibull, (CLOSED_FORM,)),
    LawEntry("truncexpon", lambda b: _truncweibull(fmpq(1), fmpq(0), b), (CLOSED_FORM,)),
    LawEntry("laplace_asymmetric", _laplace_asymmetric, (CLOSED_FORM,)),
    LawEntry("genlogistic", _genlogistic, (CLOSED_FORM,)),
    LawEntry("halflogistic", lambda: _HalfLogistic(fmpq(0)), (CLOSED_FORM,)),
    LawEntry("genhalflogistic", _HalfLogistic, (CLOSED_FORM,)),
)
