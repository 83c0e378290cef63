"""The simplest closed forms."""

from flint import arb, fmpq

from tailproof.reference._formulas import ClosedForm, Joined
from tailproof.reference._law import CLOSED_FORM, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.balls import ONE, ball
from tailproof.reference._numerics.factored import Factored, exp, power1p


def _expon() -> Law:
    return ClosedForm(sf=lambda x: exp(-x.number()), pdf=lambda x: exp(-x.number()), at_ends=(1, 0))


def _uniform() -> Law:
    return ClosedForm(cdf=lambda x: x.above(0), sf=lambda x: x.below(1), pdf=lambda x: 1, at_ends=(1, 1))


def _logistic() -> Law:
    def cdf(x: Value) -> Factored:
        return power1p(exp(-x), -1)

    return ClosedForm(
        cdf=lambda x: cdf(x.number()),
        sf=lambda x: cdf(-x.number()),
        pdf=lambda x: cdf(x.number()) * cdf(-x.number()),
        centre=0,
    )


def _laplace() -> Law:
    return Joined(_expon(), _expon(), fmpq(1, 2))


def _cauchy() -> Law:
    def sf(x: Value) -> Value:
        return (2 - x) / 4 if x in (-1, 0, 1) else arb.atan2(ONE, ball(x)) / arb.pi()

    return ClosedForm(
        cdf=lambda x: sf(-x.number()),
        sf=lambda x: sf(x.number()),
        pdf=lambda x: 1 / (arb.pi() * (1 + x.value() * x.value())),
        centre=0,
    )


def _lomax(c: fmpq) -> Law:
    return ClosedForm(
        sf=lambda x: power1p(x.number(), -c), pdf=lambda x: power1p(x.number(), -c - 1) * c, at_ends=(c, 0)
    )


LAWS = (
    LawEntry("expon", _expon, (CLOSED_FORM,)),
    LawEntry("uniform", _uniform, (CLOSED_FORM,)),
    LawEntry("logistic", _logistic, (CLOSED_FORM,)),
    LawEntry("laplace", _laplace, (CLOSED_FORM,)),
    LawEntry("cauchy", _cauchy, (CLOSED_FORM,)),
    LawEntry("lomax", _lomax, (CLOSED_FORM,)),
)
