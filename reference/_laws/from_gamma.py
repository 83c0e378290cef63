"""Laws of functions of a gamma variable, a noncentral χ² or a beta variable."""

import math

from flint import arb, ctx, fmpq

from tailproof.reference._formulas import (
    AtEnds,
    ClosedForm,
    FactoredLaw,
    Formula,
    Joined,
    Transformed,
    limit_of_power,
)
from tailproof.reference._law import CLOSED_FORM, INTEGRAL, SERIES, Argument, Effort, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws import entry_of, law_of
from tailproof.reference._laws.from_normal import standard_normal
from tailproof.reference._numerics.argument import image
from tailproof.reference._numerics.balls import ONE, PLUS_MINUS_ONE, ZERO, ball, power_of_two, up_to
from tailproof.reference._numerics.charts import Chart, LightHalfLine
from tailproof.reference._numerics.factored import Factored, complement, exp, expm1, factored, log, power
from tailproof.reference._numerics.normal_tails import mills, normal_pdf

_ONE, _HALF = fmpq(1), fmpq(1, 2)
_LARGEST_FACTORIAL = 1000  # that is kept exact


def _gamma_function(a: fmpq) -> Factored:
    if a.q == 1 and a <= _LARGEST_FACTORIAL:
        return Factored(fmpq(math.factorial(int(a.p) - 1)))
    return exp(arb(a).lgamma())


class GammaTransform(FactoredLaw):
    """The law of X, where y = `inner`(X) is a gamma variable, and `front` is y^(shape − 1) |dy/dx|.

    Unlike `Transformed`, it needs only log y where y is minute or vast, so y itself may be out of reach.
    """

    def __init__(
        self, shape: fmpq, inner: Formula, front: Formula, falling: bool, at_ends: AtEnds | None = None
    ) -> None:
        super().__init__(at_ends, None, None)
        self._shape, self._inner, self._front, self._falling = shape, inner, front, falling

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        a, y, upper = self._shape, factored(self._inner(point)), upper != self._falling
        if a == 1:
            return exp(-y) if upper else -expm1(-y)
        if log(y) < -ctx.prec:  # in the integral of t^(a − 1) exp(−t) up to y, 1 − y ≤ exp(−t) ≤ 1
            lower = power(y, a) / _gamma_function(a + 1) * (1 - up_to(power_of_two(-ctx.prec)))
            return complement(lower) if upper else lower
        if log(y / (a + 1)) > ctx.prec:
            if not upper:  # by Markov's inequality, the upper tail is at most a/y
                return Factored(1 - up_to(power_of_two(-ctx.prec)))
            # Γ(a, y) = y^(a − 1) exp(−y) ∫ (1 + t/y)^(a − 1) exp(−t) dt, and the power in the integral
            # lies between exp(±rt), where r = (a + 1)/y < 2^−prec. So the integral lies between 1/(1 ± r).
            integral = 1 / (1 + PLUS_MINUS_ONE * power_of_two(-ctx.prec))
            return power(y, a - 1) * exp(-y) / _gamma_function(a) * integral
        at = image(lambda end: Argument(factored(self._inner(point)).value()).above(end))
        return law_of("gamma", {"a": a}).tail_factors(at, upper, effort)

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        return exp(-factored(self._inner(point))) * self._front(point) / _gamma_function(self._shape)


def _gengamma(a: fmpq, c: fmpq = _ONE, rate: fmpq = _ONE) -> Law:
    """rate·X^c is a gamma variable."""
    at_zero = limit_of_power(a * c - 1, power(rate, a) * c / _gamma_function(a)) if c > 0 else 0
    return GammaTransform(
        a,
        inner=lambda x: power(x.number(), c) * rate,
        front=lambda x: power(x.number(), a * c - 1) * power(rate, a) * abs(c),
        falling=c < 0,
        at_ends=(at_zero, 0),
    )


def _loggamma(c: fmpq, sign: int = 1, rate: fmpq = _ONE) -> Law:
    """rate·exp(sign·X) is a gamma variable."""

    def inner(x: Argument) -> Factored:
        return exp(sign * x.number()) * rate

    return GammaTransform(c, inner, front=lambda x: power(inner(x), c), falling=sign < 0)


class _AroundPole(Chart):
    """In this chart x = t·exp(−1/(shape·|t|)), since a small shape puts quantiles at ±exp(−1/shape)."""

    limits = None, None

    def __init__(self, shape: fmpq) -> None:
        super().__init__(ZERO, ONE)
        self._shape = shape

    def point(self, t: arb) -> Argument:
        return Argument(t if t.is_zero() else (t * (-1 / (self._shape * abs(t))).exp()).mid())

    def resolution(self, t: arb) -> arb:
        return t * t / (abs(t) + 1 / self._shape)


class _DoubleGamma(Joined):
    """The law of ±G^(1/c), where G is a gamma variable. The mass within x of 0 goes as x^(ac)."""

    def __init__(self, a: fmpq, c: fmpq = _ONE) -> None:
        super().__init__(_gengamma(a, c), _gengamma(a, c), _HALF)
        self._chart = _AroundPole(a * c) if a * c < 1 else None


def _pearson3(skew: fmpq) -> Law:
    if skew == 0:
        return standard_normal()
    rate = 2 / skew
    at_end = limit_of_power(rate * rate - 1)
    return Transformed(
        _gengamma(rate * rate),
        inner=lambda x: x.above(-rate) * rate,
        slope=lambda x: abs(rate),
        falling=skew < 0,
        at_ends=(at_end, at_end),
    )


def _rice(b: fmpq) -> Law:
    if b == 0:
        return _gengamma(_ONE, fmpq(2), _HALF)
    typical = arb(b * b + 2).sqrt()
    return Transformed(
        law_of("ncx2", {"df": fmpq(2), "nc": b * b}),
        inner=lambda x: x.number() * x.number(),
        slope=lambda x: 2 * x.number(),
        at_ends=(0, 0),
        chart=LightHalfLine(typical, 1 / typical),
    )


def _argus(chi: fmpq) -> Law:
    """w = chi·√(1 − X²) has Maxwell's law, given that it is below chi. That has the density 2w²φ(w)."""

    def w(x: Argument) -> arb:
        return ball(x.below(1) * x.above(-1)).sqrt() * chi

    def maxwell_cdf(z: Value) -> arb:
        if z > 2:
            return 1 - ball((normal_pdf(z) * (z + mills(z)) * 2).value())
        return ball(z * z / 2).gamma_lower(1.5, regularized=1)

    def pdf(x: Argument) -> Factored:
        return normal_pdf(w(x)) * (2 * chi * chi * x.value() * w(x) / maxwell_cdf(chi))

    def cdf(x: Argument) -> Factored | arb:
        square = x.value() * x.value()
        if (drift := square * (1 + chi * chi)) < power_of_two(-ctx.prec):
            # For t ≤ x, the log of pdf(t)/t is log(1 − t²)/2 + chi² t²/2, but for a constant. It moves by
            # less than the drift.
            return pdf(x) * (x.value() / 2 * (PLUS_MINUS_ONE * drift).exp())
        if chi < 2:
            return 1 - maxwell_cdf(w(x)) / maxwell_cdf(chi)
        beyond = (-square * chi * chi / 2).exp() * (chi + mills(chi))
        return normal_pdf(w(x)) * (2 * (w(x) + mills(w(x)) - beyond) / maxwell_cdf(chi))

    return ClosedForm(cdf=cdf, sf=lambda x: maxwell_cdf(w(x)) / maxwell_cdf(chi), pdf=pdf, at_ends=(0, 0))


def _rdist(c: fmpq) -> Law:
    at_end = limit_of_power(c / 2 - 1, _HALF)
    return Transformed(
        law_of("beta", {"a": c / 2, "b": c / 2}),
        inner=lambda x: x.above(-1) / 2,
        inner_complement=lambda x: x.below(1) / 2,
        slope=lambda x: _HALF,
        at_ends=(at_end, at_end),
        centre=0,
    )


def _jf_skew_t(a: fmpq, b: fmpq) -> Law:
    def share(x: Value) -> Value:
        """Return (1 + x/√(a + b + x²))/2, a beta variable."""
        root = power(a + b + x * x, _HALF).value()
        if x < 0:
            return (a + b) / (2 * root * (root - x))
        return _HALF if x == 0 else (1 + x / root) / 2

    return Transformed(
        law_of("beta", {"a": a, "b": b}),
        inner=lambda x: share(x.number()),
        inner_complement=lambda x: share(-x.number()),
        slope=lambda x: power(a + b + x.number() * x.number(), -3 * _HALF) * (a + b) / 2,
        centre=0 if a == b else None,
    )


_ROUTES = (SERIES, INTEGRAL)

LAWS = (
    LawEntry("argus", _argus, (CLOSED_FORM,)),
    LawEntry("dgamma", _DoubleGamma, _ROUTES),
    entry_of("gamma")._replace(name="erlang", unknowns={}),
    LawEntry("gengamma", _gengamma, _ROUTES),
    LawEntry("gennorm", lambda beta: _DoubleGamma(1 / beta, beta), _ROUTES),
    LawEntry("halfgennorm", lambda beta: _gengamma(1 / beta, beta), _ROUTES),
    LawEntry("jf_skew_t", _jf_skew_t, _ROUTES),
    LawEntry("loggamma", _loggamma, _ROUTES),
    LawEntry("maxwell", lambda: _gengamma(3 * _HALF, fmpq(2), _HALF), _ROUTES),
    LawEntry("moyal", lambda: _loggamma(_HALF, -1, _HALF), _ROUTES),
    LawEntry("nakagami", lambda nu: _gengamma(nu, fmpq(2), nu), _ROUTES),
    LawEntry("pearson3", _pearson3, _ROUTES),
    LawEntry("rdist", _rdist, _ROUTES),
    LawEntry("rice", _rice, _ROUTES),
)
