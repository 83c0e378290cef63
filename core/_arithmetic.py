"""Arithmetic in a number's text, such as 1-0.05/2 or sqrt(10). It is parsed here, and never executed."""

import math
import operator
import re
from collections.abc import Callable
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any, TypeAlias, TypeVar

from tailproof._errors import NotRational

# A numeral, or the name of an operation followed by its operands.
Tree: TypeAlias = str | tuple[Any, ...]
_Number = TypeVar("_Number")

MAX_TOKENS, MAX_STEP_DIGITS = 100, 20_000
MAX_STEP_BITS = math.ceil(MAX_STEP_DIGITS * math.log2(10))
TOO_LONG = f"a step has more than {MAX_STEP_DIGITS:,} digits"
RATIONAL_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    "negate": operator.neg,
}

_NUMERAL = r"0x[0-9a-f]+(?:\.[0-9a-f]*)?(?:p[+-]?\d{1,18})?|(?!0\d)(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?"
_TOKEN = re.compile(rf"({_NUMERAL})|(\*\*|[a-z]+|\S)", re.ASCII)
# A date, a number from which Fortran dropped the E, and an accountant's negative number.
_LOOKALIKE = re.compile(r"\d{4}([-/]\d\d?){2}|(\d\d?[-/]){2}\d{4}|[+-]?\d*\.\d+[+-]\d{3}|\([\d.]+\)")


class StepError(Exception):
    """A step has no value. The message says why."""


def parse(text: str) -> Tree | None:
    """Return the tree of some text in lower case, or None if it is no arithmetic."""
    if _LOOKALIKE.fullmatch(text):
        return None
    parser = _Parser(text)
    if len(parser.tokens) > MAX_TOKENS:
        raise StepError(f"arithmetic is limited to {MAX_TOKENS} numbers and signs")
    try:
        tree = parser.sum()
    except SyntaxError:
        return None
    return None if parser.tokens else tree


def compute(tree: Tree, read: Callable[[str], _Number], step: Callable[..., _Number]) -> _Number:
    """Return the value of a tree, given how to read a numeral and how to take a step."""
    if isinstance(tree, str):
        return read(tree)
    return step(tree[0], *(compute(operand, read, step) for operand in tree[1:]))


def exact_step(operation: str, *operands: Fraction) -> Fraction:
    """Take a step in rationals, or raise `NotRational`."""
    if any(_bits(operand) > MAX_STEP_BITS for operand in operands):
        raise StepError(TOO_LONG)
    if operation in RATIONAL_OPERATIONS:
        return Fraction(RATIONAL_OPERATIONS[operation](*operands))
    if operation in ("^", "sqrt"):
        return _exact_power(operands[0], operands[1] if operation == "^" else Fraction(1, 2))
    if (operation, *operands) in (("exp", 0), ("log", 1)):
        return 1 - operands[0]
    raise NotRational


def double_step(operation: str, *operands: float) -> float:
    """Take a step and round it to the nearest double. The C library's pow, exp and log may not do that."""
    if operation in RATIONAL_OPERATIONS:
        return float(RATIONAL_OPERATIONS[operation](*operands))
    if operation == "pi":
        return math.pi
    if operation == "^" and operands[1] == 0:
        return 1.0
    # A whole power can be a tie between two doubles, which has fewer than 800 digits.
    context = Context(prec=800 if operation == "^" and operands[1].is_integer() else 80, traps=[])
    method = getattr(context, {"^": "power", "log": "ln"}.get(operation, operation))
    if math.isnan(value := float(method(*map(Decimal.from_float, operands)))):
        raise StepError("it is not real")
    return value


def _exact_power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator == 2 and base >= 0:
        root = Fraction(math.isqrt(base.numerator), math.isqrt(base.denominator))
        if root * root == base:
            base, exponent = root, 2 * exponent
    if exponent.denominator != 1:
        raise NotRational
    if (_bits(base) - 1) * abs(exponent) > MAX_STEP_BITS:
        raise StepError(TOO_LONG)
    return base**exponent.numerator


def _bits(value: Fraction) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


class _Parser:
    """The precedence is that of R and Python: -2^2 is −4, and 2^3^2 is 2^9."""

    def __init__(self, text: str) -> None:
        self.tokens: list[tuple[str, str]] = _TOKEN.findall(text)[::-1]  # a numeral or a symbol, last first

    def sum(self) -> Tree:
        tree = self._product()
        while sign := self._take("+", "-"):
            if self._take("+", "-"):  # 1+-0.1 may be a value with its error
                raise SyntaxError
            tree = (sign, tree, self._product())
        return tree

    def _product(self) -> Tree:
        tree = self._signed_power()
        while sign := self._take("*", "/"):
            tree = (sign, tree, self._signed_power())
        return tree

    def _signed_power(self) -> Tree:
        sign, tree = self._take("+", "-"), self._operand()
        if self._take("^", "**"):
            tree = ("^", tree, self._signed_power())
        return ("negate", tree) if sign == "-" else tree

    def _operand(self) -> Tree:
        if self.tokens and self.tokens[-1][0]:
            return self.tokens.pop()[0]
        if self._take("pi"):
            return ("pi",)
        function = self._take("sqrt", "exp", "log")
        if not (self._take("(") and (tree := self.sum()) and self._take(")")):
            raise SyntaxError
        return (function, tree) if function else tree

    def _take(self, *symbols: str) -> str:
        return self.tokens.pop()[1] if self.tokens and self.tokens[-1][1] in symbols else ""
