"""Why a printed result is more than one unit of its last digit from ours, and the test behind each cause."""

from enum import StrEnum
from typing import Self


class Cause(StrEnum):
    """The value goes into cells.csv. The page shows `label`, and explains it by `test`."""

    label: str
    test: str

    def __new__(cls, value: str, label: str = "", test: str = "") -> Self:
        cause = str.__new__(cls, value)
        cause._value_, cause.label, cause.test = value, label, test
        return cause

    STOPPING_RULE = (
        "stopping_rule",
        "the paper’s stopping rule",
        "The method can stop at the printed value under the rule that the paper states.",
    )
    SAMPLING = (
        "sampling",
        "random draws",
        "The paper counts over random draws, and our count is within three standard errors of its own.",
    )
    INTERVAL_END = (
        "interval_end",
        "an interval’s width",
        "It is an end of an interval, and the proven value is on its inner side.",
    )
    STATED_ACCURACY = (
        "stated_accuracy",
        "within the stated accuracy",
        "It is proven to have the accuracy that its paper states, though more digits are printed.",
    )
    ROUNDED_INPUT = (
        "rounded_input",
        "right at an x that rounds to the printed one",
        "That x gives the printed true value, and mends another entry of the row too.",
    )
    POSSIBLY_ROUNDED_INPUT = (
        "possibly_rounded_input",
        "possibly from a rounded x",
        "It is right at an x that rounds to the printed one, which the row neither confirms nor rules out.",
    )
    DOUBLE_INPUT = (
        "double_input",
        "explained by x as a double",
        "Rounding x to the nearest double moves the proven value as far as the print, or past it.",
    )
    NORMING_CONSTANT = (
        "norming_constant",
        "one inexact Γ in the norming constant",
        "It is the root of the paper’s Simpson’s rule once Γ is taken from a six-term Lanczos series.",
    )
    SIMPSON_ERROR = (
        "simpson_error",
        "Simpson’s own error",
        "It is the root of the paper’s Simpson’s rule, but misses the accuracy that the paper states.",
    )
    OTHER_INPUT = (
        "other_input",
        "another input",
        "It belongs to an x or α that does not round to the printed one.",
    )
    MISPRINT = (
        "misprint",
        "a slip in print or OCR",
        "One inner digit, a swap of two, a lost zero, a shifted point or a repeated neighbour gives it.",
    )
    LAST_DIGIT = ("last_digit", "the last digit alone", "It is off by less than five units of that digit.")
    OTHER_ITERATION = (
        "other_iteration",
        "another order or start",
        "The iteration gives it at another order than the printed one, or from another starting value.",
    )
    OTHER_STANDARD = (
        "other_standard",
        "an error measured from something else",
        "It is a relative error from G₄, or in α, and not from the true value.",
    )
    INHERITED = (
        "inherited",
        "an inherited error",
        "It is a relative error that follows from the quantiles printed in its row.",
    )
    ROUNDING = ("rounding", "rounding", "The gap is within our estimate of what double precision can lose.")
    OVERFLOW = ("overflow", "overflow", "The counts agree if our calls that overflow are counted too.")
    GARBLED = ("garbled", "garbled text", "Its row is marked as damaged in the transcription.")
    UNKNOWN = ("unknown", "no cause found", "It passes none of the tests.")


# An entry that is offered as the true value, and that differs for one of these causes, is not called wrong.
EXCUSES = frozenset(
    {
        Cause.STATED_ACCURACY,
        Cause.ROUNDED_INPUT,
        Cause.POSSIBLY_ROUNDED_INPUT,
        Cause.DOUBLE_INPUT,
    }
)
