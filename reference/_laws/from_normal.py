"""Laws whose tails are closed forms in the normal density φ and its upper tail Q."""

import math

from flint import fmpq

from tailproof.reference._formulas import ClosedForm, Folded, Reflected, Transformed, limit_of_power
from tailproof.reference._law import CLOSED_FORM, Argument, Law, PrecisionLost, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.factored import Factored, complement, exp, log, power, power1p, power1pm1
from tailproof.reference._numerics.normal_tails import mills, normal_mass, normal_pdf, normal_sf

_HALF = fmpq(1, 2)


def _add(one: Factored, other: Factored) -> Factored:
    """Return the sum, which keeps the larger exponent."""
    if other.exponent > one.exponent:
        one, other = other, one
    return Factored(one.factor + (other / exp(one.exponent)).value(), one.exponent)


def standard_normal() -> Law:
    """Return the normal law in factors, so that what is built on it has far log tails."""
    return ClosedForm(
        cdf=lambda x: normal_sf(-x.number()),
        sf=lambda x: normal_sf(x.number()),
        pdf=lambda x: normal_pdf(x.number()),
        centre=0,
    )


def _truncnorm(a: fmpq | float, b: fmpq | float) -> Law:
    def total() -> Factored:
        if isinstance(a, float):
            return Factored(fmpq(1)) if isinstance(b, float) else normal_sf(-b)
        return normal_sf(a) if isinstance(b, float) else normal_mass(a, b, b - a)

    def below(x: Argument) -> Factored:
        return normal_sf(-x.number()) if isinstance(a, float) else normal_mass(a, x.number(), x.above(a))

    def above(x: Argument) -> Factored:
        return normal_sf(x.number()) if isinstance(b, float) else normal_mass(x.number(), b, x.below(b))

    at_a, at_b = (0 if isinstance(end, float) else normal_pdf(end) / total() for end in (a, b))
    return ClosedForm(
        cdf=lambda x: below(x) / total(),
        sf=lambda x: above(x) / total(),
        pdf=lambda x: normal_pdf(x.number()) / total(),
        at_ends=(at_a, at_b),
        centre=0 if type(a) is type(b) and a == -b else None,
    )


def _halfnorm() -> Law:
    return _truncnorm(fmpq(0), math.inf)


def _levy() -> Law:
    return Transformed(
        _halfnorm(),
        inner=lambda x: power(x.number(), -_HALF),
        slope=lambda x: power(x.number(), -3 * _HALF) / 2,
        falling=True,
        at_ends=(0, 0),
    )


def _alpha(a: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: normal_sf(1 / x.number() - a) / normal_sf(-a),
        sf=lambda x: normal_mass(a - 1 / x.number(), a, 1 / x.number()) / normal_sf(-a),
        pdf=lambda x: normal_pdf(1 / x.number() - a) * power(x.number(), -2) / normal_sf(-a),
        at_ends=(0, 0),
    )


def _fatiguelife(c: fmpq) -> Law:
    return Transformed(
        standard_normal(),
        inner=lambda x: power(x.number(), -_HALF) * x.above(1) / c,
        slope=lambda x: power(x.number(), -3 * _HALF) * x.above(-1) / (2 * c),
        at_ends=(0, 0),
        centre=1,
    )


def _johnsonsb(a: fmpq, b: fmpq) -> Law:
    return Transformed(
        standard_normal(),
        inner=lambda x: a + b * log(x.above(0) / x.below(1)),
        slope=lambda x: b / (x.above(0) * x.below(1)),
        at_ends=(0, 0),
        centre=_HALF if a == 0 else None,
    )


def _johnsonsu(a: fmpq, b: fmpq) -> Law:
    return Transformed(
        standard_normal(),
        inner=lambda x: a + b * x.value().asinh(),
        slope=lambda x: b * (1 + x.value() * x.value()).rsqrt(),
        centre=0 if a == 0 else None,
    )


def _powernorm(c: fmpq) -> Law:
    """Below 0, Q(z) is taken as 1 − Q(−z), which keeps the digits of its logarithm."""

    def raised(z: Value, exponent: fmpq) -> Factored:
        return power1p(-normal_sf(-z), exponent) if z < 0 else power(normal_sf(z), exponent)

    def cdf(z: Value) -> Factored:
        return -power1pm1(-normal_sf(-z), c) if z < 0 else complement(raised(z, c))

    return ClosedForm(
        cdf=lambda x: cdf(x.number()),
        sf=lambda x: raised(x.number(), c),
        pdf=lambda x: normal_pdf(x.number()) * raised(x.number(), c - 1) * c,
    )


def _powerlognorm(c: fmpq, s: fmpq) -> Law:
    return Transformed(
        _powernorm(c),
        inner=lambda x: log(x.number()) / s,
        slope=lambda x: 1 / (x.number() * s),
        at_ends=(0, 0),
    )


def _recipinvgauss(mu: fmpq) -> Law:
    return Transformed(
        law_of("invgauss", {"mu": mu}),
        inner=lambda x: 1 / x.number(),
        slope=lambda x: power(x.number(), -2),
        falling=True,
        at_ends=(0, 0),
    )


def _crossing(z: Value, rate: fmpq) -> Factored:
    """Return P(Z ≤ z < Z + E/rate) for a normal Z and an exponential E: the sum's density over the rate."""
    if z < rate:
        return normal_pdf(z) * mills(rate - z)
    return exp(rate * (rate / 2 - z)) * normal_sf(rate - z)


def _sum_cdf(z: Value, rate: fmpq) -> Factored:
    """Return P(Z + E/rate ≤ z). The difference costs about log2(1 + (1 + |z|)/rate) bits."""
    if z < 0:
        return normal_pdf(z) * (mills(-z) - mills(rate - z))
    return _add(normal_sf(-z), -_crossing(z, rate))


def _sum_sf(z: Value, rate: fmpq) -> Factored:
    """Return P(Z + E/rate > z)."""
    return _add(normal_sf(z), _crossing(z, rate))


def _exponnorm(K: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: _sum_cdf(x.number(), 1 / K),
        sf=lambda x: _sum_sf(x.number(), 1 / K),
        pdf=lambda x: _crossing(x.number(), 1 / K) / K,
    )


def _dpareto_lognorm(u: fmpq, s: fmpq, a: fmpq, b: fmpq) -> Law:
    """(log X − u)/s is Z + E/(as) with the probability b/(a + b), and else −(Z + E/(bs))."""

    def z(x: Argument) -> Value:
        return (log(x.number()) - u) / s

    weight = a * b / (a + b)
    return ClosedForm(
        cdf=lambda x: _add(_sum_cdf(z(x), a * s) * b, _sum_sf(-z(x), b * s) * a) / (a + b),
        sf=lambda x: _add(_sum_sf(z(x), a * s) * b, _sum_cdf(-z(x), b * s) * a) / (a + b),
        pdf=lambda x: _add(_crossing(z(x), a * s), _crossing(-z(x), b * s)) * weight / x.number(),
        at_ends=(limit_of_power(b - 1, exp(s * s / 2 - u) * weight), 0),
        centre=1 if u == 0 and a == b else None,
    )


def _crystalball(beta: fmpq, m: fmpq) -> Law:
    """The density is in proportion to φ(x) above −beta, and below it to φ(beta) (1 + t)^−m."""

    def t(x: Argument) -> Value:
        return x.below(-beta) * beta / m

    def is_left(x: Argument) -> bool:
        if not (t(x) > 0 or t(x) <= 0):
            raise PrecisionLost
        return t(x) > 0

    def left_mass() -> Factored:
        return normal_pdf(beta) * (m / (beta * (m - 1)))

    def below(x: Argument) -> Factored:
        if is_left(x):
            return left_mass() * power1p(t(x), 1 - m)
        return _add(left_mass(), normal_mass(-beta, x.number(), x.above(-beta)))

    def above(x: Argument) -> Factored:
        if is_left(x):
            return _add(normal_sf(-beta), -left_mass() * power1pm1(t(x), 1 - m))
        return normal_sf(x.number())

    def height(x: Argument) -> Factored:
        return normal_pdf(beta) * power1p(t(x), -m) if is_left(x) else normal_pdf(x.number())

    def total() -> Factored:
        return _add(normal_sf(-beta), left_mass())

    return ClosedForm(
        cdf=lambda x: below(x) / total(), sf=lambda x: above(x) / total(), pdf=lambda x: height(x) / total()
    )


LAWS = (
    LawEntry("alpha", _alpha, (CLOSED_FORM,)),
    LawEntry("crystalball", _crystalball, (CLOSED_FORM,)),
    LawEntry("dpareto_lognorm", _dpareto_lognorm, (CLOSED_FORM,)),
    LawEntry("exponnorm", _exponnorm, (CLOSED_FORM,)),
    LawEntry("fatiguelife", _fatiguelife, (CLOSED_FORM,)),
    LawEntry("foldnorm", lambda c: Folded(standard_normal(), c) if c else _halfnorm(), (CLOSED_FORM,)),
    LawEntry("gibrat", lambda: law_of("lognorm", {"s": fmpq(1)}), (CLOSED_FORM,)),
    LawEntry("halfnorm", _halfnorm, (CLOSED_FORM,)),
    LawEntry("johnsonsb", _johnsonsb, (CLOSED_FORM,)),
    LawEntry("johnsonsu", _johnsonsu, (CLOSED_FORM,)),
    LawEntry("levy", _levy, (CLOSED_FORM,)),
    LawEntry("levy_l", lambda: Reflected(_levy()), (CLOSED_FORM,)),
    LawEntry("powerlognorm", _powerlognorm, (CLOSED_FORM,)),
    LawEntry("powernorm", _powernorm, (CLOSED_FORM,)),
    LawEntry("recipinvgauss", _recipinvgauss, (CLOSED_FORM,)),
    LawEntry("truncnorm", _truncnorm, (CLOSED_FORM,)),
    LawEntry("wald", lambda: law_of("invgauss", {"mu": fmpq(1)}), (CLOSED_FORM,)),
)
