"""Judging one value of a file, which says only as much as its printed digits do."""

import contextlib
import math
from collections.abc import Callable, Mapping
from enum import StrEnum
from fractions import Fraction

from flint import arb

from tailproof._cases import Case, as_doubles, inputs_of
from tailproof._errors import NotCertified
from tailproof._exact import exact, to_double
from tailproof.algorithms import Outcome, Status
from tailproof.suites._judging.measuring import Measurement, judged
from tailproof.suites._judging.printed import FULL, Printed, Rounding, last_half_unit, numeral_of
from tailproof.suites._judging.sensitivity import movement
from tailproof.suites._judging.verdicts import Verdict, error_of, verdict_of

_NEARLY_FULL = 15  # digits, with which a gate passes a value although they cannot show one ulp
_STATE_THE_PRINT = "give --printed-digits or --printed-decimals"


class Doubt(StrEnum):
    """What the file leaves open about a value that was not found to be at fault."""

    NONE = ""
    LAST_BITS = "last bits"  # right to 15 or 16 digits, which is less than the limit asks
    FEW_DIGITS = "few digits"  # right to fewer
    NO_DIGIT = "no digit"  # rounded to 0
    UNDECIDED = "undecided"  # right or wrong, depending on what the user has not said


def judge_printed(written: Case, text: str, printed: Printed, max_ulps: float) -> tuple[Measurement, Doubt]:
    """The error is the least that is consistent with the print. `written` holds the inputs as text."""
    value = exact(text, "value")
    as_double = judged(as_doubles(written), Outcome(to_double(value), 0, Status.OK), max_ulps)
    if as_double.truth is None or isinstance(value, float):
        return as_double, Doubt.NONE
    return _PrintedValue(written, text, as_double, max_ulps).judge(printed)


class _PrintedValue:
    def __init__(self, written: Case, text: str, as_double: Measurement, max_ulps: float) -> None:
        assert as_double.truth is not None
        self._written, self._text, self._value = written, text, Fraction(exact(text, "value"))
        self._as_double, self._truth, self._max_ulps = as_double, as_double.truth, max_ulps

    def judge(self, printed: Printed) -> tuple[Measurement, Doubt]:
        rounding = printed.rounding(self._text)
        half_unit = self._half_unit(rounding)
        found = self._allowing(half_unit)._replace(reason=f"judged to {rounding.format}" if rounding else "")
        moved = arb(0)
        if found.verdict != Verdict.OK and (steps := self._steps(printed.input_half_unit)):
            moved = self._movement(steps)
            remark = filter(None, (found.reason, f"allowing for the rounding of {' and '.join(steps)}"))
            found = self._allowing(half_unit, moved)._replace(reason=", ".join(remark))
            # An allowance this large could hide a wrong value.
            hides = abs(moved) > _ball(max(1000 * half_unit, abs(self._value) / 10**6))
            if found.verdict == Verdict.OK and hides:
                return self._undecided(f"{' or '.join(steps)} has too few digits to fix the true value")
        if found.verdict != Verdict.OK:
            return self._explain_failure(found, printed, half_unit, moved)
        if rounding is None:
            return found, Doubt.NONE
        if not rounding.digits and self._as_double.verdict != Verdict.OK:
            reason = f"printed to {rounding.format}, the value shows no significant digit"
            return self._undecided(reason)[0], Doubt.NO_DIGIT
        if error_of(self._value, self._truth, [-half_unit]).ulps <= self._max_ulps:
            return found, Doubt.NONE
        shown = rounding.digits or 1 - rounding.place  # an exact 0 has only its decimals to show
        return found, Doubt.LAST_BITS if shown >= _NEARLY_FULL else Doubt.FEW_DIGITS

    def _explain_failure(
        self, found: Measurement, printed: Printed, half_unit: Fraction, moved: arb
    ) -> tuple[Measurement, Doubt]:
        """Look for a reading of the file under which the value would be right."""
        other = printed.rounding(self._text, leniently=True)
        if other and other.digits and self._fits(self._half_unit(other), moved):
            return self._undecided(
                f"right to {other.format}, but not if zeros were dropped; {_STATE_THE_PRINT}"
            )
        remarks, numeral = [found.reason, self._blame_on_inputs(printed, half_unit)], numeral_of(self._text)
        if numeral and numeral.digits > 3 and not printed.stated and self._fits(last_half_unit(self._text)):
            remarks.append(
                f"right to the {numeral.digits} digits shown; if it was rounded, {_STATE_THE_PRINT}"
            )
        return found._replace(reason="; ".join(filter(None, remarks))), Doubt.NONE

    def _blame_on_inputs(self, printed: Printed, half_unit: Fraction) -> str:
        """A remark, if the value is right for inputs that round to those that were written."""
        lengths = [n.digits for text in inputs_of(self._written).values() if (n := numeral_of(str(text)))]
        # The inputs may be rounded like the longest in the file, or else each to its own last digit.
        readings: list[tuple[int, Callable[[str], Fraction]]] = [(max(lengths, default=0), last_half_unit)]
        if 3 < printed.longest_input < FULL and printed.longest_input != printed.input_digits:
            like_longest = printed._replace(input_digits=printed.longest_input)
            readings.insert(0, (printed.longest_input, like_longest.input_half_unit))
        for digits, half_unit_of in readings:
            if (steps := self._steps(half_unit_of)) and self._fits(half_unit, self._movement(steps)):
                cause = f"{' or '.join(steps)} was perhaps rounded, which would explain it"
                return f"{cause}; if so, give --input-digits {digits}"
        return ""

    def _half_unit(self, rounding: Rounding | None) -> Fraction:
        downwards = abs(float(self._truth.ball.mid())) < abs(self._value)
        return rounding.half_unit(self._value, downwards) if rounding else Fraction(0)

    def _allowing(self, half_unit: Fraction, moved: arb | None = None) -> Measurement:
        """The measurement with the error less these allowances."""
        as_double = self._as_double
        assert as_double.error is not None
        if not half_unit and moved is None:
            return as_double
        value = self._value if half_unit else to_double(self._value)
        error = error_of(value, self._truth, [half_unit, arb(0) if moved is None else moved])
        error = min(error, as_double.error, key=lambda candidate: candidate.ulps)
        # Rounding can carry a right quantile across the end of its support.
        if not error.ulps and as_double.case.function.startswith(("ppf", "i")):
            return as_double._replace(verdict=Verdict.OK, error=error)
        verdict = verdict_of(as_double.case, to_double(self._value), error, self._max_ulps)
        return as_double._replace(verdict=verdict, error=error)

    def _fits(self, half_unit: Fraction, moved: arb | None = None) -> bool:
        return self._allowing(half_unit, moved).verdict == Verdict.OK

    def _steps(self, half_unit_of: Callable[[str], Fraction]) -> dict[str, Fraction]:
        """For each rounded input, how far the double that was meant can lie from the one that was read."""
        steps = {}
        for name, text in inputs_of(self._written).items():
            if half_unit := half_unit_of(str(text)):
                written = exact(text, name)
                if math.isfinite(double := to_double(written)):
                    steps[name] = half_unit + abs(Fraction(written) - Fraction(double))
        return steps

    def _movement(self, steps: Mapping[str, Fraction]) -> arb:
        with contextlib.suppress(NotCertified):
            return movement(self._as_double.case, self._truth, steps)
        return arb(0)

    def _undecided(self, reason: str) -> tuple[Measurement, Doubt]:
        return self._as_double._replace(verdict=Verdict.UNJUDGED, error=None, reason=reason), Doubt.UNDECIDED


def _ball(value: Fraction) -> arb:
    return arb(value.numerator) / value.denominator
