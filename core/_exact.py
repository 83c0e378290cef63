"""Users' numbers as exact values. Nothing here rounds, except `to_double` and `read_double`."""

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any, TypeAlias

from tailproof._converted import Converted
from tailproof._errors import InputError, NotRational

# A float stands only for +inf or -inf.
Exact: TypeAlias = Fraction | float

# An exact 1e-1000000 is a fraction of 415 kB; far beyond that, reading the input would be the whole job.
MAX_EXPONENT = 1_000_000
MAX_LENGTH = 100_000
_MAX_BITS = int((MAX_EXPONENT + MAX_LENGTH) * math.log2(10))

_DECIMAL = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed]([+-]?\d+))?", re.ASCII)
# As programs print a number. It is within every limit, and quick to read.
_SHORT_DECIMAL = re.compile(r"(-?\d{1,100})(?:\.(\d{1,100}))?(?:[eE]([+-]?\d{1,3}))?", re.ASCII)
_HEX = re.compile(r"([+-]?)0x(?=\.?[0-9a-f])([0-9a-f]*+)\.?([0-9a-f]*)(?:p([+-]?\d{1,18}))?", re.ASCII)
_RATIO = re.compile(r"([+-]?\d+)/(0*[1-9]\d*)", re.ASCII)
_INFINITY = re.compile(r"[+-]?inf(?:inity)?")


def exact(value: object, name: str) -> Exact:
    """Return the exact value of a number or of its text. `name` is what an error calls it.

    A ball with a radius stands for no one number, so it is refused.
    """
    if isinstance(value, float):
        if value != value:
            raise InputError(f"{name} must be a number, not NaN")
        return float(value) if math.isinf(value) else Fraction(value)
    if isinstance(value, str):
        return _from_text(str(value), name)
    if type(value) is int:
        return _within_limit(Fraction(value), name)
    if isinstance(value, bool):
        raise InputError(f"{name} must be a number, not {value}")
    if getattr(getattr(value, "dtype", None), "kind", "") == "m":  # NumPy counts a duration as an integer
        raise InputError(f"{name} must be a number, not a duration")
    if isinstance(value, int | Integral):
        return _within_limit(Fraction(int(value)), name)
    if isinstance(value, Fraction):
        return _within_limit(value, name)
    if isinstance(value, Decimal):
        return _from_text(str(value), name)
    if hasattr(value, "rad"):  # before `_mpf_`, which gives a ball's midpoint alone
        return _from_ball(value, name)
    if hasattr(value, "_mpi_"):
        raise InputError(f"{name} must be one real number, not an mpmath interval")
    if hasattr(value, "ball"):
        raise InputError(f"{name} must be an exact number here, not a result; str() of it gives its digits")
    if hasattr(value, "_mpf_"):
        sign, mantissa, exponent, _ = value._mpf_
        if mantissa:
            return _from_binary(-int(mantissa) if sign else int(mantissa), int(exponent), name)
        return exact(float(value), name)  # type: ignore[arg-type]  # zero, infinity or NaN
    if getattr(value, "shape", None) == () and hasattr(value, "ravel"):  # NumPy scalars and 0-d arrays
        scalar = value.ravel()[0]
        if isinstance(scalar, Integral):
            return Fraction(int(scalar))
        if hasattr(scalar, "as_integer_ratio"):
            finite = scalar == scalar and abs(scalar) != math.inf
            return Fraction(*scalar.as_integer_ratio()) if finite else exact(float(scalar), name)
    raise InputError(f"{name} must be one real number, not {type(value).__name__}")


def list_entries(given: Any, name: str) -> list[Any]:
    """Return the entries of a list parameter: a sequence, text such as 2;-1, or one number."""
    if isinstance(given, str):
        return given.split(";")
    if not (isinstance(given, list | tuple) or getattr(given, "ndim", 0) > 0):
        return [given]
    if not len(given):
        raise InputError(f"{name} must have at least one entry")
    return list(given)


def to_double(value: Exact) -> float:
    """The nearest double, ties to even; infinite beyond the largest."""
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def exact_numeral(text: str, name: str) -> Exact:
    """Return the exact value of text that has to be one number, and no arithmetic."""
    if (value := _from_numeral(_normalized(text, name), name)) is None:
        raise InputError(f"{name} must be a number, not {_shown(text)}")
    return value


def read_double(value: object, name: str) -> float:
    """Return the double that a program would have. It rounds each number and each step of arithmetic."""
    # Python rounds a decimal correctly. The exact value has to settle only NaN and the sign of a zero.
    is_plain = type(value) is float or (type(value) is str and _SHORT_DECIMAL.fullmatch(value))
    if is_plain and abs(double := float(value)) > 0:  # type: ignore[arg-type]
        return double
    if not isinstance(value, str):
        return to_double(exact(value, name))
    if (number := _from_numeral(_normalized(value, name), name)) is not None:
        return to_double(number)
    from tailproof._arithmetic import double_step

    double = to_double(exact(compute_text(value, name, to_double, double_step), name))
    if isinstance(value, Converted) and not _is_exact_in_doubles(value, double):
        raise InputError(f"{name} = {value[:60]} would be rounded, which would change the question")
    return double


def _is_exact_in_doubles(text: str, double: float) -> bool:
    """Tell whether each number in arithmetic is a double, and this double is its exact value."""
    from tailproof._arithmetic import exact_step

    try:
        at_doubles = compute_text(text, "", lambda number: Fraction(to_double(number)), exact_step)
        return bool(at_doubles == exact(text, "") == double)
    except (InputError, OverflowError):
        return False


def brief(value: Exact) -> str:
    """A short form for messages."""
    double = to_double(value)
    if isinstance(value, float) or value == 0 or 1e-300 < abs(double) < 1e300:
        return repr(double).removesuffix(".0")
    log10 = math.log10(abs(value.numerator)) - math.log10(value.denominator)
    exponent = math.floor(log10 + 1e-9)
    return f"{'-' if value < 0 else ''}{10 ** (log10 - exponent):.6g}e{exponent}"


def compute_text(text: str, name: str, convert: Callable[[Any], Any], step: Callable[..., Any]) -> Any:
    """Return the value of arithmetic such as 1-0.05/2, given how to convert a Fraction and take a step."""
    from tailproof._arithmetic import StepError, compute, parse  # late, as most numbers are plain

    try:
        if (tree := parse(_normalized(text, name))) is not None:
            return compute(tree, lambda numeral: convert(_from_numeral(numeral, name)), step)
        cause = ""
    except NotRational:
        raise NotRational(f"{name} must be an exact number here, not {_shown(text)}") from None
    except ZeroDivisionError:
        cause = ": it divides by zero"
    except StepError as error:
        cause = f": {error}"
    raise InputError(f"{name} must be a number, not {_shown(text)}{cause}")


def _shown(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:37] + "...")


def _normalized(text: str, name: str) -> str:
    if len(text) > MAX_LENGTH:
        raise InputError(f"{name} is longer than the limit of {MAX_LENGTH:,} characters")
    return text.strip().lower().replace("\N{MINUS SIGN}", "-").replace("\N{INFINITY}", "inf")


def _from_text(text: str, name: str) -> Exact:
    if (value := _from_numeral(_normalized(text, name), name)) is not None:
        return value
    from tailproof._arithmetic import exact_step

    return _within_limit(compute_text(text, name, Fraction, exact_step), name)


def _from_numeral(text: str, name: str) -> Exact | None:
    if match := _SHORT_DECIMAL.fullmatch(text):
        whole, part, power = match.groups("")
        figures, place = int(whole + part), int(power or 0) - len(part)
        return Fraction(figures, 10**-place) if place < 0 else Fraction(figures * 10**place)
    if match := _DECIMAL.fullmatch(text):
        if (match[1] and abs(Decimal(match[1][:100])) > MAX_EXPONENT) or len(match[1] or "") > 100:
            raise _too_large(name)
        return Fraction(Decimal(text.replace("d", "e")))
    if _INFINITY.fullmatch(text):
        return float(text)
    if match := _HEX.fullmatch(text):
        sign, whole, part, exponent = match.groups()
        return _from_binary(int(sign + whole + part, 16), int(exponent or 0) - 4 * len(part), name)
    if match := _RATIO.fullmatch(text):
        return Fraction(Decimal(match[1])) / Fraction(Decimal(match[2]))
    return None


def _from_ball(ball: Any, name: str) -> Exact:
    if not hasattr(ball, "man_exp"):
        raise InputError(f"{name} must be one real number, not {type(ball).__name__}")
    if not (ball.is_exact() or ball.is_nan()):
        raise InputError(f"{name} must be an exact number here, not a ball with a radius")
    if not ball.is_finite():
        return exact(float(ball), name)
    mantissa, exponent = ball.man_exp()
    return _from_binary(int(mantissa), int(exponent), name)


def _from_binary(mantissa: int, exponent: int, name: str) -> Fraction:
    if max(abs(exponent), mantissa.bit_length()) > _MAX_BITS:
        raise _too_large(name)
    return mantissa * Fraction(2) ** exponent


def _within_limit(value: Fraction, name: str) -> Fraction:
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > _MAX_BITS:
        raise _too_large(name)
    return value


def _too_large(name: str) -> InputError:
    return InputError(f"{name} has an exponent beyond the limit of ±{MAX_EXPONENT:,}")
