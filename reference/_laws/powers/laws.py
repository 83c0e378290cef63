"""Laws whose tail is one power of x, or the logarithm that such a power tends to."""

from fractions import Fraction

from flint import arb, fmpq

from tailproof.reference._formulas import ClosedForm, limit_of_power
from tailproof.reference._law import CLOSED_FORM, Argument, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws.powers.piecewise import IrwinHall, loglaplace, trapezoid
from tailproof.reference._laws.powers.tukey_lambda import tukeylambda
from tailproof.reference._numerics.balls import ball, rational
from tailproof.reference._numerics.factored import Factored, log1p, power, power1p, power1pm1


def _burr(c: fmpq, d: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: power1p(power(x.number(), -c), -d),
        sf=lambda x: -power1pm1(power(x.number(), -c), -d),
        pdf=lambda x: power(x.number(), c * d - 1) * power1p(power(x.number(), c), -d - 1) * c * d,
        at_ends=(limit_of_power(c * d - 1), 0),
    )


def _burr12(c: fmpq, d: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: -power1pm1(power(x.number(), c), -d),
        sf=lambda x: power1p(power(x.number(), c), -d),
        pdf=lambda x: power(x.number(), c - 1) * power1p(power(x.number(), c), -d - 1) * c * d,
        at_ends=(limit_of_power(c - 1, d), 0),
    )


def _kappa3(a: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: power1p(power(x.number(), -a) * a, -1 / a),
        sf=lambda x: -power1pm1(power(x.number(), -a) * a, -1 / a),
        pdf=lambda x: power(power(x.number(), a).value() + a, -1 / a - 1) * a,
        at_ends=(power(a, -1 / a), 0),
    )


def _pareto(b: fmpq) -> Law:
    return ClosedForm(
        sf=lambda x: power1p(x.above(1), -b), pdf=lambda x: power1p(x.above(1), -b - 1) * b, at_ends=(b, 0)
    )


def _truncpareto(b: fmpq, c: fmpq) -> Law:
    def share(excess: Value) -> Factored:
        """Return the cdf at 1 + excess."""
        return power1pm1(excess, -b) / power1pm1(c - 1, -b)

    def pdf(excess: Value) -> Factored:
        return power1p(excess, -b - 1) * -b / power1pm1(c - 1, -b)

    return ClosedForm(
        cdf=lambda x: share(x.above(1)),
        sf=lambda x: power1p(x.above(1), -b) * share(x.below(c) / x.number()),
        pdf=lambda x: pdf(x.above(1)),
        at_ends=(pdf(fmpq(0)), pdf(c - 1)),
    )


def _powerlaw(a: fmpq) -> Law:
    def raised(x: Argument, exponent: fmpq) -> Factored:
        return power1p(x.above(1), exponent) if 2 * x.number() > 1 else power(x.number(), exponent)

    return ClosedForm(
        cdf=lambda x: raised(x, a), pdf=lambda x: raised(x, a - 1) * a, at_ends=(limit_of_power(a - 1), a)
    )


def _log_share(part: Value, whole: fmpq) -> Value:
    """Return log(1 + part)/log(1 + whole), as a rational if the one is seen to be a power of the other."""
    share = ball((log1p(part) / log1p(whole)).value())
    if isinstance(part, fmpq) and share.is_finite():
        guess = rational(Fraction(float(share)).limit_denominator((1 + whole).height_bits()))
        if isinstance(exact := power1p(whole, guess).value(), fmpq) and exact == 1 + part:
            return guess
    return share


def _bradford(c: fmpq) -> Law:
    def pdf(x: Value) -> arb:
        return c / (arb(c).log1p() * (1 + c * x))

    return ClosedForm(
        cdf=lambda x: _log_share(c * x.number(), c),
        sf=lambda x: _log_share(c * x.below(1) / (1 + c * x.number()), c),
        pdf=lambda x: pdf(x.number()),
        at_ends=(pdf(fmpq(0)), pdf(fmpq(1))),
    )


def _loguniform(a: fmpq, b: fmpq) -> Law:
    def pdf(x: Value) -> Factored:
        return 1 / (log1p(b / a - 1) * x)

    return ClosedForm(
        cdf=lambda x: _log_share(x.above(a) / a, b / a - 1),
        sf=lambda x: _log_share(x.below(b) / x.number(), b / a - 1),
        pdf=lambda x: pdf(x.number()),
        at_ends=(pdf(a), pdf(b)),
    )


LAWS = (
    LawEntry("burr", _burr, (CLOSED_FORM,)),
    LawEntry("burr12", _burr12, (CLOSED_FORM,)),
    LawEntry("fisk", lambda c: _burr(c, fmpq(1)), (CLOSED_FORM,)),
    LawEntry("mielke", lambda k, s: _burr(s, k / s), (CLOSED_FORM,)),
    LawEntry("kappa3", _kappa3, (CLOSED_FORM,)),
    LawEntry("pareto", _pareto, (CLOSED_FORM,)),
    LawEntry("truncpareto", _truncpareto, (CLOSED_FORM,)),
    LawEntry("powerlaw", _powerlaw, (CLOSED_FORM,)),
    LawEntry("loguniform", _loguniform, (CLOSED_FORM,)),
    LawEntry("reciprocal", _loguniform, (CLOSED_FORM,)),
    LawEntry("bradford", _bradford, (CLOSED_FORM,)),
    LawEntry("tukeylambda", tukeylambda, (CLOSED_FORM,)),
    LawEntry("loglaplace", loglaplace, (CLOSED_FORM,)),
    LawEntry("trapezoid", trapezoid, (CLOSED_FORM,)),
    LawEntry("triang", lambda c: trapezoid(c, c), (CLOSED_FORM,)),
    LawEntry("irwinhall", IrwinHall, (CLOSED_FORM,)),
)
