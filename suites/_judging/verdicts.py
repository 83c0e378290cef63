"""How wrong one value is, measured from the reference's ball."""

import math
import re
from collections.abc import Mapping, Sequence
from enum import StrEnum
from fractions import Fraction
from typing import Any, NamedTuple

from flint import arb

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._exact import exact, to_double
from tailproof._families import FAMILIES
from tailproof._families.family import Support
from tailproof._families.irrational import Irrational
from tailproof._floats import FLOAT32, FLOAT64, FloatFormat
from tailproof._formatting import counts_text
from tailproof._functions import QUANTILES, probability_range, value_range
from tailproof.reference import Certified, working_precision

DEFAULT_MAX_ULPS = 16.0
_SAME_BITS = 100  # the 30 digits of a true value
_RANKS = {"unjudged": -1, "ok": 0, "inaccurate": 1, "wrong": 3}


class Verdict(StrEnum):
    """What is found about one answer. An ulp is the spacing of the judged format at the true value."""

    OK = "ok"
    """Within the limit, by default 16 ulps."""
    INACCURATE = "inaccurate"
    """Beyond the limit."""
    WRONG = "wrong"
    """Fewer than six correct digits (three in float32), NaN, or an impossible value, as a cdf below 0 is."""
    ERROR = "error"
    """The target raised an exception or crashed."""
    TIMEOUT = "timeout"
    """The target hung."""
    UNSUPPORTED = "unsupported"
    """The target lacks this function."""
    UNJUDGED = "unjudged"
    """The evidence does not decide: the reference refused, or a file has too few digits."""
    DECLINED = "declined"
    """The target said that it does not take this input, such as an infinite x."""

    @property
    def rank(self) -> int:
        """How bad it is, from 0 for `ok`. No answer at all is better than a wrong one. `unjudged` has −1."""
        return _RANKS.get(self, 2)

    @property
    def is_fault(self) -> bool:
        """Whether the target tried to answer, and fell short."""
        return self.rank > 0 and self not in (Verdict.UNSUPPORTED, Verdict.DECLINED)


class Error(NamedTuple):
    """Each size is taken to the far end of the ball, so none understates by more than its own rounding."""

    absolute: float
    relative: float
    ulps: float


_NONE, _INFINITE = Error(0.0, 0.0, 0.0), Error(math.inf, math.inf, math.inf)


class Standard(NamedTuple):
    """What values are held to: a floating-point format, and limits of which `ok` must meet any one."""

    max_ulps: float = DEFAULT_MAX_ULPS
    format: FloatFormat = FLOAT64
    max_relative: float | None = None
    max_absolute: float | None = None

    def __str__(self) -> str:
        """Complete "ok means within". Files record this text, so its wording must not change."""
        limits = [f"{self.max_ulps:.12g} ulps" + f" of {self.format.name}" * (self.format != FLOAT64)]
        for kind, limit in (("a relative", self.max_relative), ("an absolute", self.max_absolute)):
            limits += [] if limit is None else [f"{kind} error of {limit:.12g}"]
        return " or ".join(limits)

    @property
    def label(self) -> str:
        """The text for a file. It is empty for the ulps of doubles, which a file means by default."""
        return "" if is_usual(str(self)) else str(self)

    def error(self, value: Any, truth: Certified, allowances: Sequence[Fraction | arb] = ()) -> Error:
        """Return the error of a float, mpf or Fraction, less the allowances. An overflow makes ∞ right."""
        if value != value:
            return _INFINITE
        # Exponents reach 10^12, so everything stays in floating-point balls until the end.
        with working_precision(truth.precision + 64):
            ball = truth.ball
            if abs(value) == math.inf or not ball.is_finite():
                overflows = abs(ball.mid()) > self.format.largest
                return _NONE if overflows and value == math.inf * (1 if ball.mid() > 0 else -1) else _INFINITE
            distance = abs(as_ball(value) - ball)
            distance = (distance - sum(map(as_ball, allowances)) if allowances else distance).upper()
            if distance <= 0:
                return _NONE
            size = abs(ball.mid())
            relative = math.inf if size.is_zero() else float(distance / size)
            return Error(float(distance), relative, float(distance / self._ulp(size)))

    def verdict(self, case: Case, value: float, error: Error) -> Verdict:
        if is_impossible(case, value, self.format):
            return Verdict.WRONG
        if self._has_few_digits(error) and not self._is_within_other_limits(error):
            return Verdict.WRONG
        return Verdict.OK if self.allows(error) else Verdict.INACCURATE

    def allows(self, error: Error) -> bool:
        return error.ulps <= self.max_ulps or self._is_within_other_limits(error)

    def remark(self, verdict: Verdict, error: Error) -> str:
        """Give a fault in the units of the limits, and point out a pass that has few correct digits."""
        if verdict == Verdict.OK:
            digits = f"fewer than {self.format.least_digits} correct digits"
            shortfall = digits if error.relative < 0.1 else "no correct digit"
            return f"within the limit, but with {shortfall}" * self._has_few_digits(error)
        sizes = (
            ("relative", self.max_relative, error.relative),
            ("absolute", self.max_absolute, error.absolute),
        )
        return ", ".join(
            f"{kind} error {size:.3g}" for kind, limit, size in sizes if limit is not None and size < math.inf
        )

    def _has_few_digits(self, error: Error) -> bool:
        # Among the subnormals a neighbour of the truth may have few correct digits, and 0 has none.
        is_neighbour = error.ulps <= min(max(self.max_ulps, 1), DEFAULT_MAX_ULPS)
        return error.relative > 10.0**-self.format.least_digits and not is_neighbour

    def _is_within_other_limits(self, error: Error) -> bool:
        pairs = (error.relative, self.max_relative), (error.absolute, self.max_absolute)
        return any(limit is not None and size <= limit for size, limit in pairs)

    def _ulp(self, size: arb) -> arb:
        """A ball around 1 − 1e-50 may have its middle on either side of 1, so such a size counts as 1."""
        mantissa, exponent = map(int, size.man_exp())
        mantissa += mantissa >> _SAME_BITS
        magnitude = exponent + mantissa.bit_length() if mantissa else self.format.least_exponent
        return arb((1, self.format.ulp_exponent(magnitude)))


def standard_of(
    max_ulps: float,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
) -> Standard:
    """Check the options of a public function. `max_ulps` was not given if it is the default object itself."""
    if isinstance(max_ulps, bool | str) or not exact(max_ulps, "max_ulps") >= 0:
        raise InputError(f"max_ulps must be zero or a positive number, not {max_ulps!r}")
    if float32 not in (True, False):
        raise InputError(f"float32 must be True or False, not {float32!r}")
    format = FLOAT32 if float32 else FLOAT64
    relative, absolute = (
        _limit(max_relative, "max_relative", 1),
        _limit(max_absolute, "max_absolute", math.inf),
    )
    if max_ulps is DEFAULT_MAX_ULPS and (relative, absolute) != (None, None):
        # The default must not loosen a limit that was given. An ulp of a normal number is at most
        # 2^(1 − bits) of it, so this passes nothing more but subnormals and correctly rounded values.
        max_ulps = min(max_ulps, math.floor((relative or 0) * 2 ** (format.bits - 1))) or 0.5
    return Standard(float(max_ulps), format, relative, absolute)


def _limit(value: float | None, name: str, beyond: float) -> float | None:
    if value is not None and (isinstance(value, bool | str) or not 0 <= exact(value, name) < beyond):
        raise InputError(f"{name} must be at least 0 and below {beyond}, such as 1e-8, not {value!r}")
    return None if value is None else float(value)


def journal_identity(standard: Standard) -> dict[str, object]:
    """Return what a run that is resumed must share with the first. The journal takes None as not given."""
    return {"format or limits": standard.label or None, "--max-ulps": standard.max_ulps}


def is_usual(standard: str) -> bool:
    """Tell whether a recorded standard is a limit in the ulps of doubles, as it is if none was recorded."""
    return bool(re.fullmatch(r"(\S+ ulps)?", standard))


def format_of(standard: str) -> FloatFormat:
    """Return the format of a recorded standard."""
    return FLOAT32 if FLOAT32.name in standard else FLOAT64


def gate_failure(verdicts: Mapping[Verdict, int], unjudged_fails: bool = True) -> str:
    """Say why these verdicts do not pass a gate, or return nothing if they do. No verdict at all does not."""
    passing = (Verdict.OK, Verdict.UNSUPPORTED, *[Verdict.UNJUDGED] * (not unjudged_fails))
    if failing := {verdict: count for verdict, count in verdicts.items() if count and verdict not in passing}:
        return counts_text(failing, Verdict)
    return "" if verdicts.get(Verdict.OK) else "nothing was judged"


def is_impossible(case: Case, value: float, format: FloatFormat = FLOAT64) -> bool:
    """Tell whether no true value could round to this one. That takes no reference."""
    if FAMILIES[case.family].wraps:
        return math.isnan(value) and not is_degenerate(case)
    low, high = value_range(case.function)
    if case.function in QUANTILES:
        # An irrational end is rounded outwards, so that nothing possible is called impossible.
        least, greatest = (
            end.bounds()[upper] if isinstance(end, Irrational) else end
            for upper, end in enumerate(_support(case))
        )
        if FAMILIES[case.family].is_discrete:  # its cdf is 0 at the whole number below the support
            least -= 1
        low, high = format.nearest(least), format.nearest(greatest)
        if format != FLOAT64:  # a double may lie between an end and its rounding
            value = format.nearest(value)
    return not low <= value <= high


def is_degenerate(case: Case) -> bool:
    """Tell whether x is not inside the support or, for a quantile, the probability is 0 or 1.

    The ends of a discrete support count as inside.
    """
    x = exact(case.x, "x")
    low, high = probability_range(case.function) if case.function in QUANTILES else _support(case)
    if FAMILIES[case.family].is_discrete and case.function not in QUANTILES:
        return isinstance(x, float) or not low <= x <= high
    return not low < x < high


def _support(case: Case) -> Support:
    loc, scale = exact(case.parameters.get("loc", 0), "loc"), exact(case.parameters.get("scale", 1), "scale")
    ends = FAMILIES[case.family].support_at(case.parameters)
    low, high = (end if isinstance(end, float) else loc + scale * end for end in ends)
    return low, high


def as_ball(value: Any) -> arb:
    if isinstance(value, float):
        return arb(float(value))
    if isinstance(value, Fraction):
        return arb(value.numerator) / value.denominator
    if isinstance(value, arb):  # it has `_mpf_` too, which holds only its midpoint
        return value
    if not hasattr(value, "_mpf_"):
        return arb(to_double(value))
    sign, mantissa, exponent, _ = value._mpf_
    return arb((-int(mantissa) if sign else int(mantissa), int(exponent)))
