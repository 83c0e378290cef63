"""Judging one value of a file, which says only as much as its printed digits do."""

import contextlib
import math
from collections.abc import Callable, Mapping
from enum import StrEnum
from fractions import Fraction

from flint import arb

from tailproof._cases import Case, inputs_of
from tailproof._errors import NotCertified
from tailproof._exact import exact, exact_numeral, to_double
from tailproof._floats import FLOAT64
from tailproof._functions import QUANTILES
from tailproof._spellings.names import rate_in
from tailproof.reference import Certified
from tailproof.suites._judging.discrete_quantiles import is_discrete_quantile
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.measuring import Truth, judge_value, truth_or_refusal, with_error
from tailproof.suites._judging.printed import FULL, Printed, Rounding, last_half_unit, numeral_of
from tailproof.suites._judging.rounding import remark_on_rounding, round_inputs
from tailproof.suites._judging.sensitivity import movement
from tailproof.suites._judging.verdicts import Standard, Verdict, as_ball

# A gate passes a value of this many digits although they cannot show one ulp, provided that the rounding of
# the inputs leaves no more than this relative doubt about it.
_NEARLY_FULL, _LITTLE_DOUBT = 15, Fraction(1, 10**10)
_STATE_THE_PRINT = "give --printed-digits or --printed-decimals"


class Doubt(StrEnum):
    """What the file leaves open about a value that was not found to be at fault."""

    NONE = ""
    LAST_BITS = "last bits"  # right to 15 or 16 digits, which is less than the limit asks
    FEW_DIGITS = "few digits"  # right to fewer
    NO_DIGIT = "no digit"  # rounded to 0
    UNDECIDED = "undecided"  # right or wrong, depending on what the user has not said


def judge_printed(
    written: Case, text: str, printed: Printed, standard: Standard, truth: Truth | None = None
) -> tuple[Measurement, Doubt]:
    """The error is the least that is consistent with the print. `written` holds the inputs as text.

    `truth` is that at the rounded inputs, if the caller has proven it already.
    """
    value, format = exact_numeral(text, "value"), standard.format
    # A print of a float32 stands for that number. One with more digits may be of a double.
    is_narrow = format != FLOAT64 and (numeral := numeral_of(text)) and numeral.digits <= format.full_digits
    case, meant = round_inputs(written, format), format.nearest(value) if is_narrow else to_double(value)
    truth = truth_or_refusal(case) if truth is None else truth
    found, doubt = judge_value(case, meant, standard, truth), Doubt.NONE
    is_settled = found.verdict == Verdict.OK and not printed.formats  # right, and not rounded in print
    if isinstance(truth, Certified) and not (is_settled or isinstance(value, float)):
        found, doubt = _PrintedValue(written, text, found, truth, standard).judge(printed)
    return remark_on_rounding(found, written, format), doubt


def _with_remark(found: Measurement, *remarks: str) -> Measurement:
    return found._replace(remark=", ".join(filter(None, (found.remark, *remarks))))


def withhold_verdict(measurement: Measurement, reason: str) -> Measurement:
    return Measurement(measurement.case, Verdict.UNJUDGED, measurement.value, measurement.truth, reason)


def _most_movement(half_unit: Fraction, size: Fraction) -> Fraction:
    """Rounded inputs may cost a value its last digit, two if three are left, or any beyond the sixth."""
    return max(20 * half_unit, min(200 * half_unit, size / 10**3), size / 10**6)


class _PrintedValue:
    def __init__(
        self, written: Case, text: str, as_double: Measurement, truth: Certified, standard: Standard
    ) -> None:
        self._written, self._text, self._value = written, text, Fraction(exact(text, "value"))
        self._as_double, self._truth, self._standard = as_double, truth, standard

    def judge(self, printed: Printed) -> tuple[Measurement, Doubt]:
        rounding = printed.rounding(self._text)
        if rounding and rounding.digits >= self._standard.format.full_digits:
            rounding = None
        shows_units = self._value.denominator == 1 and self._half_unit(rounding) < 1
        if shows_units and self._truth.ball.is_integer() and is_discrete_quantile(self._written):
            rounding = None  # a whole number has no more digits to show
        half_unit, size, moved = self._half_unit(rounding), abs(self._value), None
        judged_to = f"judged to {rounding.format}" if rounding else ""
        found = _with_remark(self._allowing(half_unit), judged_to)
        if found.verdict != Verdict.OK and (steps := self._steps(printed.input_half_unit)):
            moved = self._movement(steps)
            allowing = f"allowing for the rounding of {' and '.join(steps)}"
            found = _with_remark(self._allowing(half_unit, moved), judged_to, allowing)
            could_hide_a_fault = moved > as_ball(_most_movement(half_unit, size))
            if found.verdict == Verdict.OK and could_hide_a_fault:
                reason = f"{' or '.join(steps)} has too few digits to fix the true value"
                return withhold_verdict(found, reason), Doubt.UNDECIDED
        if found.verdict != Verdict.OK:
            return self._explain_failure(found, printed, half_unit, moved)
        if rounding is None:
            return found, Doubt.NONE
        if not rounding.digits and self._as_double.verdict != Verdict.OK:
            reason = f"printed to {rounding.format}, the value shows no significant digit"
            return withhold_verdict(found, reason), Doubt.NO_DIGIT
        if self._standard.allows(self._standard.error(self._value, self._truth, [-half_unit])):
            return found, Doubt.NONE
        shown = rounding.digits or 1 - rounding.place  # an exact 0 has only its decimals to show
        is_nearly_full = shown >= _NEARLY_FULL and (moved is None or moved < as_ball(_LITTLE_DOUBT * size))
        return found, Doubt.LAST_BITS if is_nearly_full else Doubt.FEW_DIGITS

    def _explain_failure(
        self, found: Measurement, printed: Printed, half_unit: Fraction, moved: arb | None
    ) -> tuple[Measurement, Doubt]:
        """Look for a reading of the file under which the value would be right."""
        other = printed.rounding(self._text, leniently=True)
        if other and other.digits and self._fits(self._half_unit(other), moved):
            reason = f"right to {other.format}, but not if zeros were dropped; {_STATE_THE_PRINT}"
            return withhold_verdict(found, reason), Doubt.UNDECIDED
        remarks, numeral = [found.remark, self._blame_on_inputs(printed, half_unit)], numeral_of(self._text)
        is_short = numeral and 2 < numeral.digits < FULL and not printed.stated
        if numeral and is_short and self._fits(Fraction(10) ** numeral.last / 2):
            remarks.append(
                f"right to the {numeral.digits} digits shown; if it was rounded, {_STATE_THE_PRINT}"
            )
        return found._replace(remark="; ".join(filter(None, remarks))), Doubt.NONE

    def _blame_on_inputs(self, printed: Printed, half_unit: Fraction) -> str:
        """Return a remark, if the value is right for inputs that round to those that were written."""
        lengths = [n.digits for text in inputs_of(self._written).values() if (n := numeral_of(str(text)))]
        # The inputs may be rounded like the longest in the file, or else each to its own last digit.
        readings: list[tuple[int, Callable[[str], Fraction]]] = [(max(lengths, default=0), last_half_unit)]
        if 3 < printed.longest_input < FULL and printed.longest_input != printed.input_digits:
            like_longest = printed._replace(input_digits=printed.longest_input)
            readings.insert(0, (printed.longest_input, like_longest.input_half_unit))
        for digits, half_unit_of in readings:
            steps = self._steps(half_unit_of)
            if steps and not self._is_too_close(steps) and self._fits(half_unit, self._movement(steps)):
                cause = f"{' or '.join(steps)} was perhaps rounded, which would explain it"
                return f"{cause}; if so, give --input-digits {digits}"
        return ""

    def _is_too_close(self, steps: Mapping[str, Fraction]) -> bool:
        """Tell whether the value is a million times closer than inputs so roughly rounded would leave it."""
        inputs, value = inputs_of(self._as_double.case), self._as_double.value
        roughness = max(float(step) / (abs(float(inputs[name])) or 1) for name, step in steps.items())
        return bool(self._as_double.absolute_error < 1e-6 * roughness * min(abs(value), abs(1 - value)))

    def _half_unit(self, rounding: Rounding | None) -> Fraction:
        if rounding is None:
            return Fraction(0)
        return rounding.half_unit(self._value, abs(float(self._truth.ball.mid())) < abs(self._value))

    def _allowing(self, half_unit: Fraction, moved: arb | None = None) -> Measurement:
        """Return the measurement with the error less these allowances."""
        as_double = self._as_double
        if not half_unit and moved is None:
            return as_double
        value = self._value if half_unit else as_double.value
        error = self._standard.error(value, self._truth, [half_unit, arb(0) if moved is None else moved])
        if as_double.ulps is not None and as_double.ulps < error.ulps:
            return as_double
        found = with_error(as_double, error, self._standard)
        # Rounding can carry a right quantile across the end of its support.
        return (
            found._replace(verdict=Verdict.OK)
            if not error.ulps and found.case.function in QUANTILES
            else found
        )

    def _fits(self, half_unit: Fraction, moved: arb | None = None) -> bool:
        return self._allowing(half_unit, moved).verdict == Verdict.OK

    def _steps(self, half_unit_of: Callable[[str], Fraction]) -> dict[str, Fraction]:
        """Return how far the number that was meant can lie from the one that was read, for rounded inputs."""
        steps, format = {}, self._standard.format
        for name, text in inputs_of(self._written).items():
            if half_unit := half_unit_of(str(text)):
                written = exact(text, name)
                half_unit *= Fraction(written) ** 2 if rate_in(str(text)) else 1  # the slope of 1/rate
                is_fixed = half_unit * 10**format.full_digits <= 5 * max(written, -written)
                if not is_fixed and math.isfinite(read := format.nearest(written)):
                    steps[name] = half_unit + abs(Fraction(written) - Fraction(read))
        return steps

    def _movement(self, steps: Mapping[str, Fraction]) -> arb:
        with contextlib.suppress(NotCertified):
            return movement(self._as_double.case, self._truth, steps)
        return arb(0)
