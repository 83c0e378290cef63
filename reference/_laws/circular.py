"""Laws of an angle. Each tail is one function of the distance d from its end of the support."""

from flint import arb, fmpq

from tailproof._families.irrational import PI
from tailproof.reference._formulas import ClosedForm
from tailproof.reference._law import CLOSED_FORM, Argument, Law
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.argument import End
from tailproof.reference._numerics.balls import ball
from tailproof.reference._numerics.factored import Operand, power1p


def _room(x: Argument, low: End, high: End) -> arb:
    """Return the distance from the nearer end."""
    return x.minus(low).min(-x.minus(high))


def _square(value: arb) -> arb:
    return value * value


def _anglit() -> Law:
    """The tails are sin² d, and the density is cos 2x = 1 − 2 sin² x = sin 2d."""
    low, high = -PI / 4, PI / 4

    def pdf(x: Argument) -> Operand:
        if 2 * abs(x.value()) < 1:
            return power1p(-2 * _square(x.value().sin()), 1)
        return (2 * _room(x, low, high)).sin()

    return ClosedForm(
        cdf=lambda x: _square(x.minus(low).sin()),
        sf=lambda x: _square(x.minus(high).sin()),
        pdf=pdf,
        at_ends=(0, 0),
        centre=0,
    )


def _cosine() -> Law:
    """The tails are (d − sin d)/2π, and d − sin d = d³/6 · ₁F₂(1; 2, 5/2; −d²/4)."""

    def tail(d: arb) -> arb:
        return d * d * d * (-d * d / 4).hypgeom([1], [2, 2.5]) / (12 * arb.pi())

    return ClosedForm(
        cdf=lambda x: tail(x.minus(-PI)),
        sf=lambda x: tail(-x.minus(PI)),
        pdf=lambda x: _square((_room(x, -PI, PI) / 2).sin()) / arb.pi(),
        at_ends=(0, 0),
        centre=0,
    )


def _wrapcauchy(c: fmpq) -> Law:
    """A tail is the angle whose tangent is tan(d/2)·(1 + c)/(1 − c), over π."""
    high = 2 * PI

    def sine(x: Argument) -> arb:
        return (_room(x, 0, high) / 2).sin()

    def tail(x: Argument, d: arb) -> arb:
        return arb.atan2(sine(x) * (1 + c), (d / 2).cos() * (1 - c)) / arb.pi()

    peak = ball((1 + c) / (1 - c)) / (2 * arb.pi())
    return ClosedForm(
        cdf=lambda x: tail(x, x.value()),
        sf=lambda x: tail(x, -x.minus(high)),
        pdf=lambda x: (1 - c * c) / (2 * arb.pi() * (_square(sine(x)) * 4 * c + (1 - c) ** 2)),
        at_ends=(peak, peak),
    )


LAWS = (
    LawEntry("anglit", _anglit, (CLOSED_FORM,)),
    LawEntry("cosine", _cosine, (CLOSED_FORM,)),
    LawEntry("wrapcauchy", _wrapcauchy, (CLOSED_FORM,)),
)
