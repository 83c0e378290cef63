"""Monotone functions of a normal, gamma or beta variable."""

from flint import arb, fmpq

from tailproof.reference._formulas import Transformed, limit_of_power
from tailproof.reference._law import CLOSED_FORM, INTEGRAL, SERIES, Law
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import ONE
from tailproof.reference._numerics.charts import HeavyHalfLine
from tailproof.reference._numerics.factored import log, power, power1p


def _lognorm(s: fmpq) -> Law:
    return Transformed(
        law_of("norm", {}),
        inner=lambda x: log(x.number()) / s,
        slope=lambda x: 1 / (x.number() * s),
        at_ends=(0, 0),
        centre=1,
        chart=HeavyHalfLine(ONE, arb(s)),
    )


def _lognorm_log_factor(x: arb, s: arb) -> arb:
    """Return the log density, less a constant. R's meanlog makes the scale a ball."""
    z = x.log() / s
    return -(x * s).log() - z * z / 2


def _chi(df: fmpq) -> Law:
    return Transformed(
        law_of("chi2", {"df": df}),
        inner=lambda x: x.number() * x.number(),
        slope=lambda x: 2 * x.number(),
        at_ends=(limit_of_power(df - 1, (2 / arb.pi()).sqrt()), 0),
        chart=HeavyHalfLine(arb(df).sqrt(), arb(2 * df).rsqrt()),
    )


def _invgamma(a: fmpq) -> Law:
    return Transformed(
        law_of("gamma", {"a": a}),
        inner=lambda x: 1 / x.number(),
        slope=lambda x: power(x.number(), -2),
        falling=True,
        at_ends=(0, 0),
        chart=HeavyHalfLine(1 / a, arb(a).rsqrt()),
    )


def _betaprime(a: fmpq, b: fmpq) -> Law:
    return Transformed(
        law_of("beta", {"a": a, "b": b}),
        inner=lambda x: x.number() / (1 + x.number()),
        inner_complement=lambda x: 1 / (1 + x.number()),
        slope=lambda x: power1p(x.number(), -2),
        at_ends=(limit_of_power(a - 1, b), 0),
        centre=1 if a == b else None,
        chart=HeavyHalfLine(a / b, arb(1 / a + 1 / b).sqrt()),
    )


LAWS = (
    LawEntry("lognorm", _lognorm, (CLOSED_FORM,), log_factor=_lognorm_log_factor),
    LawEntry("chi", _chi, (SERIES, INTEGRAL)),
    LawEntry("invgamma", _invgamma, (SERIES, INTEGRAL)),
    LawEntry("betaprime", _betaprime, (SERIES, INTEGRAL)),
)
