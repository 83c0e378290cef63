"""The laws of extreme values. Most are built from t = (1 − kx)^(1/k), for which −t′ = t^(1 − k)."""

from flint import fmpq

from tailproof._families.kinds.extreme import kappa4_support
from tailproof.reference._formulas import ClosedForm, Reflected, limit_of_power
from tailproof.reference._law import CLOSED_FORM, Argument, Law
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.balls import fraction
from tailproof.reference._numerics.factored import (
    Factored,
    Operand,
    complement,
    exp,
    expm1,
    power,
    power1p,
    power1pm1,
)

_GUMBEL = fmpq(0)


def _decay(x: Argument, k: fmpq, exponent: fmpq | int = 1) -> Factored:
    """Return t^exponent. Near x = 1/k it comes from the distance to that end."""
    if k == 0:
        return exp(-x.number() * exponent)
    if 2 * k * x.number() > 1:
        return power(k * x.below(1 / k), exponent / k)
    return power1p(-k * x.number(), exponent / k)


def _at_upper_end(k: fmpq) -> Operand:
    """Return the limit of t^(1 − k) as t falls to 0."""
    return limit_of_power(1 - k)


def _genpareto(c: fmpq) -> Law:
    return ClosedForm(
        sf=lambda x: _decay(x, -c), pdf=lambda x: _decay(x, -c, 1 + c), at_ends=(1, _at_upper_end(-c))
    )


def _genextreme(c: fmpq = _GUMBEL) -> Law:
    return ClosedForm(
        cdf=lambda x: exp(-_decay(x, c)),
        sf=lambda x: -expm1(-_decay(x, c)),
        pdf=lambda x: _decay(x, c, 1 - c) * exp(-_decay(x, c)),
        at_ends=(0, _at_upper_end(c)),
    )


def _weibull(c: fmpq) -> Law:
    return ClosedForm(
        cdf=lambda x: -expm1(-power(x.number(), c)),
        sf=lambda x: exp(-power(x.number(), c)),
        pdf=lambda x: power(x.number(), c - 1) * exp(-power(x.number(), c)) * c,
        at_ends=(limit_of_power(c - 1), 0),
    )


def _kappa4(h: fmpq, k: fmpq) -> Law:
    """The cdf is (1 − ht)^(1/h)."""
    if h == 0:
        return _genextreme(k)
    low = kappa4_support(fraction(h), fraction(k))[0]

    def is_near_start(x: Argument) -> bool:
        return h > 0 and (_decay(x, k) * 2 * h).value() > 1

    def rest(x: Argument, exponent: fmpq) -> Factored:
        """Return (1 − ht)^exponent. Near the start, which has 1 − k·low = h^−k, ht is t at h^k (x − low)."""
        if is_near_start(x):
            return power(complement(_decay(Argument((power(h, k) * x.above(low)).value()), k)), exponent)
        return power1p(_decay(x, k) * -h, exponent)

    # For a negative h, t grows without bound at the start, where the density is (−h)^(1/h − 1) t^(1/h − k).
    at_start = limit_of_power(1 - h) if h > 0 else limit_of_power(k - 1 / h, power(-h, 1 / h - 1))
    return ClosedForm(
        cdf=lambda x: rest(x, 1 / h),
        sf=lambda x: complement(rest(x, 1 / h)) if is_near_start(x) else -power1pm1(_decay(x, k) * -h, 1 / h),
        pdf=lambda x: _decay(x, k, 1 - k) * rest(x, 1 / h - 1),
        at_ends=(at_start, _at_upper_end(k)),
    )


LAWS = (
    LawEntry("genpareto", _genpareto, (CLOSED_FORM,)),
    LawEntry("genextreme", _genextreme, (CLOSED_FORM,)),
    LawEntry("gumbel_l", lambda: Reflected(_genextreme()), (CLOSED_FORM,)),
    LawEntry("gumbel_r", _genextreme, (CLOSED_FORM,)),
    LawEntry("weibull_min", _weibull, (CLOSED_FORM,)),
    LawEntry("weibull_max", lambda c: Reflected(_weibull(c)), (CLOSED_FORM,)),
    LawEntry("kappa4", _kappa4, (CLOSED_FORM,)),
)
