"""Comparing a result with a number or another result. An answer holds for every point of the balls."""

import math
import operator
from collections.abc import Callable
from decimal import Decimal
from numbers import Rational
from typing import Any, NamedTuple

from flint import arb, fmpq, fmpz

from tailproof._errors import NotCertified
from tailproof.reference._context import working_precision
from tailproof.reference._driver import bits_for
from tailproof.reference._refinable import Refinable, refine_until

Relation = Callable[[Any, Any], bool]

# A relation between balls is true if it holds for all their points, so its failure needs a proof of its own.
_NEGATION: dict[Relation, Relation] = {
    operator.lt: operator.ge,
    operator.le: operator.gt,
    operator.gt: operator.le,
    operator.ge: operator.lt,
    operator.eq: operator.ne,
    operator.ne: operator.eq,
}
# The relation that holds once both sides have changed sign.
_MIRRORED: dict[Relation, Relation] = {
    operator.lt: operator.gt,
    operator.le: operator.ge,
    operator.gt: operator.lt,
    operator.ge: operator.le,
    operator.eq: operator.eq,
    operator.ne: operator.ne,
}


class Quotient(NamedTuple):
    """The number numerator·10^exponent/denominator. A Decimal's exponent may be too large to write out."""

    numerator: arb
    denominator: int = 1
    exponent: int = 0

    @property
    def bits(self) -> int:
        """The bits that it takes to write the numerator and the denominator."""
        return self.numerator.bits() + arb(self.denominator).bits()

    def complement(self) -> "Quotient":
        """Return 1 less this number, which must be near 1 so that its exponent is moderate."""
        above = 10 ** max(self.exponent, 0)
        below = self.denominator * 10 ** max(-self.exponent, 0)
        with working_precision(self.numerator.bits() + above.bit_length() + below.bit_length() + 64):
            return Quotient(below - self.numerator * above, below)


def decide(result: Refinable, relation: Relation, given: object) -> bool:
    """Prove or disprove a relation, or raise `NotCertified`. Return NotImplemented for what is no number."""
    other = given if isinstance(given, Refinable) else _read_number(given)
    if other is None:
        return NotImplemented  # type: ignore[no-any-return]
    if isinstance(other, Quotient) and other.numerator.is_nan():
        return relation is operator.ne
    answer = _compare(result._tightest, relation, _quotient(other))
    if answer is not None:
        return answer
    if isinstance(other, Refinable) and result._is_same_number(other):
        return relation(0, 0)
    # A tail may be nearer to 1 than any precision resolves, while the other tail is known to all digits.
    # So compare those: a < b if and only if 1 − a > 1 − b.
    if _has_complement(result) and _has_complement(other):
        answer = _prove_relation(_complement(result), _MIRRORED[relation], _complement(other))
    else:
        answer = _prove_relation(result, relation, other)
    if answer is None:
        for side in (result, other):
            if isinstance(side, Refinable):
                side._blame_wide_inputs("to decide the comparison")
        raise NotCertified(
            f"the comparison is not certified: no digit that was proven tells {result} from the other side"
        )
    return answer


def _prove_relation(
    left: Refinable | Quotient, relation: Relation, right: Refinable | Quotient
) -> bool | None:
    """Compare two sides, and refine those that are results. The left one has no denominator or exponent."""
    results = [side for side in (left, right) if isinstance(side, Refinable)]

    def answer() -> bool | None:
        return _compare(_quotient(left).numerator, relation, _quotient(right))

    bits = max((bits_for(result.digits) for result in results), default=0)
    found = refine_until(answer, results, bits)
    # A long number, such as 500 digits of the value itself, is told apart only beyond its own length.
    if found is None and isinstance(right, Quotient) and right.bits > bits:
        found = refine_until(answer, results, right.bits)
    return found


def _quotient(side: Refinable | Quotient) -> Quotient:
    return Quotient(side._tightest) if isinstance(side, Refinable) else side


def _has_complement(side: Refinable | Quotient) -> bool:
    """Return whether a side is near 1, and 1 less it can be had without cancellation."""
    if isinstance(side, Refinable) and not (side._tightest.is_exact() or side._is_tail):
        return False
    return _is_near_one(_quotient(side))


def _complement(side: Refinable | Quotient) -> Refinable | Quotient:
    if isinstance(side, Refinable) and not side._tightest.is_exact():
        return side._other_tail
    return _quotient(side).complement()


def _read_number(value: Any) -> Quotient | None:
    """Return a real number or a ball without rounding it, or None for anything else, text included."""
    if isinstance(value, float | arb | fmpz):
        return Quotient(value if isinstance(value, arb) else arb(value))
    if isinstance(value, Decimal):
        if not value.is_finite():
            return Quotient(arb.nan() if value.is_nan() else arb(float(value)))
        sign, digits, exponent = value.as_tuple()
        return Quotient(arb(int(Decimal((sign, digits, 0)))), 1, int(exponent))
    if isinstance(value, Rational | fmpq):
        if getattr(getattr(value, "dtype", None), "kind", "") == "m":  # NumPy counts a duration as an integer
            return None
        return Quotient(arb(int(value.numerator)), int(value.denominator))
    if hasattr(value, "_mpf_") and not callable(value):  # an mpmath constant is rounded on demand
        sign, mantissa, exponent, _ = value._mpf_
        if not mantissa:
            return Quotient(arb(float(value)))
        with working_precision(int(mantissa).bit_length() + 2):
            return Quotient(arb((int(-mantissa if sign else mantissa), int(exponent))))
    if hasattr(value, "as_integer_ratio") and getattr(value, "ndim", None) == 0:  # NumPy's other floats
        if value != value or value in (math.inf, -math.inf):
            return Quotient(arb(float(value)))
        numerator, denominator = value.as_integer_ratio()
        return Quotient(arb(numerator), denominator)
    return None


def _compare(ball: arb, relation: Relation, other: Quotient) -> bool | None:
    """Return whether the relation holds, or None if that differs between points of the balls."""
    left, right = ball, other.numerator
    if other.denominator != 1 or other.exponent:
        # If exact sides are equal, the power of 5 divides one, so this precision rounds nothing.
        with working_precision(2 * (ball.bits() + other.bits) + other.exponent.bit_length() + 64):
            left, power = left * other.denominator, arb(10) ** abs(other.exponent)
            left, right = (left, right * power) if other.exponent > 0 else (left * power, right)
    if relation(left, right):
        return True
    return False if _NEGATION[relation](left, right) else None


def _is_near_one(number: Quotient) -> bool:
    return bool(_compare(arb(0.5), operator.lt, number) and _compare(arb(2), operator.gt, number))
