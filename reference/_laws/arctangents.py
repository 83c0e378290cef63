"""Laws whose tails are inverse trigonometric functions."""

from flint import arb, ctx, fmpq

from tailproof.reference._formulas import ClosedForm, Joined
from tailproof.reference._law import CLOSED_FORM, Argument, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.balls import INFINITY, PLUS_MINUS_ONE, ball, power_of_two, up_to
from tailproof.reference._numerics.factored import Factored, exp, power1p

_UNIT = fmpq(1)


def _angle(y: Value, x: Value) -> Value:
    """Return the angle of (x, y) over π, for y > 0. At rational points, only three such are rational."""
    if isinstance(x, fmpq) and isinstance(y, fmpq) and x in (-y, 0, y):
        return (2 - x / y) / 4
    return arb.atan2(ball(y), ball(x)) / arb.pi()


def _arcsine() -> Law:
    def tail(near: Value, far: Value) -> Value:
        if 4 * near in (1, 3):  # the angles π/6 and π/3
            return (1 + 4 * near) / 6
        return 2 * _angle(ball(near).sqrt(), ball(far).sqrt())

    return ClosedForm(
        cdf=lambda x: tail(x.above(0), x.below(1)),
        sf=lambda x: tail(x.below(1), x.above(0)),
        pdf=lambda x: ball(x.above(0) * x.below(1)).rsqrt() / arb.pi(),
        at_ends=(INFINITY, INFINITY),
        centre=fmpq(1, 2),
    )


def _semicircular() -> Law:
    """A segment of the angle d has the share (d − sin d)/2π, and d − sin d = d³/6 · ₁F₂(1; 2, 5/2; −d²/4)."""

    def tail(near: Value, far: Value) -> arb:
        half = 2 * arb.atan2(ball(near).sqrt(), ball(far).sqrt())
        return 2 * half**3 * (-half * half).hypgeom([1], [2, 2.5]) / (3 * arb.pi())

    return ClosedForm(
        cdf=lambda x: tail(x.above(-1), x.below(1)),
        sf=lambda x: tail(x.below(1), x.above(-1)),
        pdf=lambda x: 2 * ball(x.above(-1) * x.below(1)).sqrt() / arb.pi(),
        at_ends=(0, 0),
        centre=0,
    )


def _atan_of_exp(x: Value) -> Factored:
    """Return atan(exp(x)). For t < 1, atan(t)/t lies between 1 − t²/3 and 1."""
    if x < -ctx.prec:
        return exp(x) * (1 - up_to(power_of_two(-2 * ctx.prec)))
    if x > 0:
        return Factored(arb.pi() / 2 - _atan_of_exp(-x).value())
    return Factored(ball(x).exp().atan())


def _hypsecant() -> Law:
    return ClosedForm(
        cdf=lambda x: _atan_of_exp(x.number()) * 2 / arb.pi(),
        sf=lambda x: _atan_of_exp(-x.number()) * 2 / arb.pi(),
        pdf=lambda x: exp(x.number()) * power1p(exp(2 * x.number()), -1) * 2 / arb.pi(),
        centre=0,
    )


def _foldcauchy(c: fmpq, width: fmpq = _UNIT) -> Law:
    """The two arctangents of a tail add up to one angle, so they do not cancel."""

    def tail(x: Value, sign: int) -> Value:
        return _angle(2 * width * x, sign * ((x - c) * (x + c) - width**2))

    def pdf(x: Value) -> arb:
        return (width / (width**2 + (x - c) * (x - c)) + width / (width**2 + (x + c) * (x + c))) / arb.pi()

    return ClosedForm(
        cdf=lambda x: tail(x.number(), -1),
        sf=lambda x: tail(x.number(), 1),
        pdf=lambda x: pdf(x.number()),
        at_ends=(pdf(fmpq(0)), 0),
    )


def _skewcauchy(a: fmpq) -> Law:
    return Joined(_foldcauchy(fmpq(0), 1 - a), _foldcauchy(fmpq(0), 1 + a), (1 - a) / 2)


def _rel_breitwigner(rho: fmpq) -> Law:
    """The density is 4mq/πD, where D = (x² − rho²)² + rho² has the roots ±p ± iq, and m = p² + q²."""

    def roots() -> tuple[arb, arb, arb]:
        m = arb(1 + rho**2).sqrt() * rho
        p = ((m + rho**2) / 2).sqrt()
        return p, rho / (2 * p), m

    def tail(point: Argument, upper: bool) -> arb:
        x, (p, q, m) = point.value(), roots()
        if upper and (small := m / (x * x)) < power_of_two(-(ctx.prec // 2)):
            # The terms below cancel by this much. But (t² − m)² ≤ D(t) ≤ (t² + m)², since rho² ≤ m.
            return 4 * m * q / (3 * arb.pi() * x**3 * (1 + PLUS_MINUS_ONE * small) ** 2)
        logarithm = (4 * p * x / ((x - p) * (x - p) + q * q)).log1p() * q / (2 * p * arb.pi())
        return ball(
            _angle(2 * q * x, x * x - m) - logarithm if upper else _angle(2 * q * x, m - x * x) + logarithm
        )

    def pdf(x: Value) -> arb:
        (_, q, m), gap = roots(), (x - rho) * (x + rho)
        return 4 * m * q / (arb.pi() * (gap * gap + rho**2))

    return ClosedForm(
        cdf=lambda x: tail(x, False),
        sf=lambda x: tail(x, True),
        pdf=lambda x: pdf(x.number()),
        at_ends=(pdf(fmpq(0)), 0),
    )


LAWS = (
    LawEntry("arcsine", _arcsine, (CLOSED_FORM,)),
    LawEntry("semicircular", _semicircular, (CLOSED_FORM,)),
    LawEntry("hypsecant", _hypsecant, (CLOSED_FORM,)),
    LawEntry("halfcauchy", lambda: _foldcauchy(fmpq(0)), (CLOSED_FORM,)),
    LawEntry("foldcauchy", _foldcauchy, (CLOSED_FORM,)),
    LawEntry("skewcauchy", _skewcauchy, (CLOSED_FORM,)),
    LawEntry("rel_breitwigner", _rel_breitwigner, (CLOSED_FORM,)),
)
