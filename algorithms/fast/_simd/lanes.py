"""Four doubles in one vector register, each lane a different point.

The numerical modules are ordinary Python over `Lanes`, and run once, while numba compiles: each operation
appends an LLVM instruction to the function being built. So a Python `if` chooses what to compile, and flow.py
has the branches and loops that are taken at run time. No instruction carries a fast-math flag, so each rounds
exactly as written, on any processor.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from llvmlite import ir
from numba.core.cgutils import get_or_insert_function

WIDTH = 4
DOUBLES = ir.VectorType(ir.DoubleType(), WIDTH)
_INTEGERS = ir.VectorType(ir.IntType(64), WIDTH)
_ROUNDER = 1.5 * 2.0**52  # adding it leaves a whole number in the low bits


@dataclass
class Cursor:
    """The place where instructions go, and the lanes that they matter for. numba compiles under a lock."""

    builder: Any = None
    active: Any = None


CURSOR = Cursor()


def _intrinsic(name: str, *operands: Lanes) -> Lanes:
    kind = ir.FunctionType(DOUBLES, [DOUBLES] * len(operands))
    function = get_or_insert_function(CURSOR.builder.module, kind, f"llvm.{name}.v{WIDTH}f64")
    return Lanes(CURSOR.builder.call(function, [operand.code for operand in operands]))


def _integers(value: int) -> Any:
    return ir.Constant(_INTEGERS, [value] * WIDTH)


def _position(lane: int) -> Any:
    return ir.Constant(ir.IntType(32), lane)


class Mask:
    """A truth value for each lane."""

    def __init__(self, code: Any) -> None:
        self.code = code

    @staticmethod
    def of(value: bool) -> Mask:
        return Mask(ir.Constant(ir.VectorType(ir.IntType(1), WIDTH), [int(value)] * WIDTH))

    def __and__(self, other: Mask) -> Mask:
        return Mask(CURSOR.builder.and_(self.code, other.code))

    def __or__(self, other: Mask) -> Mask:
        return Mask(CURSOR.builder.or_(self.code, other.code))

    def __xor__(self, other: Mask) -> Mask:
        return Mask(CURSOR.builder.xor(self.code, other.code))

    def __invert__(self) -> Mask:
        return self ^ Mask.of(True)

    def __bool__(self) -> bool:
        raise TypeError("a mask has no value until run time; use `where` or `when`")

    def any(self) -> Any:
        bits = ir.IntType(WIDTH)
        return CURSOR.builder.icmp_unsigned("!=", CURSOR.builder.bitcast(self.code, bits), bits(0))


class Lanes:
    """Four doubles. A comparison with NaN is false, and a literal 0 drops out of sums and products."""

    def __init__(self, code: Any, literal_zero: bool = False) -> None:
        self.code, self.literal_zero = code, literal_zero

    @staticmethod
    def of(value: Lanes | float) -> Lanes:
        if isinstance(value, Lanes):
            return value
        return Lanes(ir.Constant(DOUBLES, [float(value)] * WIDTH), value == 0)

    @staticmethod
    def pack(scalars: Sequence[Any]) -> Lanes:
        code = ir.Constant(DOUBLES, ir.Undefined)
        for lane, scalar in enumerate(scalars):
            code = CURSOR.builder.insert_element(code, scalar, _position(lane))
        return Lanes(code)

    def unpack(self) -> list[Any]:
        return [CURSOR.builder.extract_element(self.code, _position(lane)) for lane in range(WIDTH)]

    @property
    def high(self) -> Lanes:
        """This and `plus` mirror `Wide`, so that a formula can be written once for both."""
        return self

    def plus(self, other: Lanes) -> Lanes:
        return self + other

    def __add__(self, other: Lanes | float) -> Lanes:
        other = Lanes.of(other)
        if self.literal_zero or other.literal_zero:
            return other if self.literal_zero else self
        return Lanes(CURSOR.builder.fadd(self.code, other.code))

    def __mul__(self, other: Lanes | float) -> Lanes:
        other = Lanes.of(other)
        if self.literal_zero or other.literal_zero:
            return Lanes.of(0)
        return Lanes(CURSOR.builder.fmul(self.code, other.code))

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Lanes:
        return self if self.literal_zero else Lanes(CURSOR.builder.fneg(self.code))

    def __sub__(self, other: Lanes | float) -> Lanes:
        return self + -other

    def __rsub__(self, other: float) -> Lanes:
        return -self + other

    def __truediv__(self, other: Lanes | float) -> Lanes:
        return Lanes(CURSOR.builder.fdiv(self.code, Lanes.of(other).code))

    def __rtruediv__(self, other: float) -> Lanes:
        return Lanes.of(other) / self

    def __abs__(self) -> Lanes:
        return _intrinsic("fabs", self)

    def _compare(self, relation: str, other: Lanes | float) -> Mask:
        return Mask(CURSOR.builder.fcmp_ordered(relation, self.code, Lanes.of(other).code))

    def __lt__(self, other: Lanes | float) -> Mask:
        return self._compare("<", other)

    def __le__(self, other: Lanes | float) -> Mask:
        return self._compare("<=", other)

    def __gt__(self, other: Lanes | float) -> Mask:
        return self._compare(">", other)

    def __ge__(self, other: Lanes | float) -> Mask:
        return self._compare(">=", other)

    def equals(self, other: Lanes | float) -> Mask:
        return self._compare("==", other)

    def is_finite(self) -> Mask:
        return abs(self) < float("inf")

    def _unless(self, keep: Mask, other: Lanes | float) -> Lanes:
        return Lanes(CURSOR.builder.select(keep.code, self.code, Lanes.of(other).code))

    def at_least(self, bound: Lanes | float) -> Lanes:
        """Return the larger of this and the bound. NaN becomes the bound, here and in `at_most`."""
        return self._unless(self > bound, bound)

    def at_most(self, bound: Lanes | float) -> Lanes:
        return self._unless(self < bound, bound)

    def sqrt(self) -> Lanes:
        return _intrinsic("sqrt", self)

    def round(self) -> Lanes:
        return _intrinsic("rint", self)

    def floor(self) -> Lanes:
        return _intrinsic("floor", self)

    def _bits(self) -> Any:
        return CURSOR.builder.bitcast(self.code, _INTEGERS)

    def scaling(self) -> tuple[Lanes, Lanes, Lanes]:
        """Return floor(log₂ |x|), subnormals included, and two factors that bring |x| into [1, 2)."""
        builder, small = CURSOR.builder, abs(self) < 1
        first = Lanes.of(2.0**64)._unless(small, 2.0**-64)
        field = builder.and_((self * first)._bits(), _integers(0x7FF << 52))
        second = builder.bitcast(builder.sub(_integers(2046 << 52), field), DOUBLES)
        biased = builder.bitcast(
            builder.or_(builder.lshr(field, _integers(52)), Lanes.of(2.0**52)._bits()), DOUBLES
        )
        bias = Lanes.of(2.0**52 + 1023 + 64)._unless(small, 2.0**52 + 1023 - 64)
        return Lanes(biased) - bias, first, Lanes(second)

    def exponent(self) -> Lanes:
        return self.scaling()[0]

    def power_of_two(self) -> Lanes:
        """Return 2 to this power, which must be a whole number from −1022 to 1023."""
        shifted = CURSOR.builder.shl((self + (_ROUNDER + 1023))._bits(), _integers(52))
        return Lanes(CURSOR.builder.bitcast(shifted, DOUBLES))

    def ldexp(self, power: Lanes) -> Lanes:
        power = power.at_least(-2044).at_most(2044)
        half = (power * 0.5).floor()
        return self * half.power_of_two() * (power - half).power_of_two()

    def halfway_to(self, other: Lanes) -> Lanes:
        """Return the double with as many doubles on either side. Neither end may be negative."""
        total = CURSOR.builder.add(abs(self)._bits(), abs(other)._bits())
        return Lanes(CURSOR.builder.bitcast(CURSOR.builder.lshr(total, _integers(1)), DOUBLES))

    def row_of(self, table: Callable[[], Sequence[Sequence[float]]]) -> list[Lanes]:
        """Return the row of a constant table at this whole number. Any other value reads some row."""
        builder, rows = CURSOR.builder, table()
        name = f"tailproof{table.__name__}"
        if name not in builder.module.globals:
            kind = ir.ArrayType(ir.ArrayType(ir.DoubleType(), len(rows[0])), len(rows))
            stored = ir.GlobalVariable(builder.module, kind, name)
            stored.initializer, stored.global_constant = ir.Constant(kind, [list(row) for row in rows]), True
            stored.linkage = "internal"
        index = builder.fptosi(
            self.at_least(0.25).at_most(len(rows) - 1).code, ir.VectorType(ir.IntType(32), WIDTH)
        )

        def entry(lane: int, column: int) -> Any:
            path = [_position(0), builder.extract_element(index, _position(lane)), _position(column)]
            return builder.load(builder.gep(builder.module.globals[name], path, inbounds=True))

        return [Lanes.pack([entry(lane, column) for lane in range(WIDTH)]) for column in range(len(rows[0]))]


def fma(left: Lanes | float, right: Lanes | float, addend: Lanes | float) -> Lanes:
    """Return left·right + addend, rounded once."""
    left, right, addend = map(Lanes.of, (left, right, addend))
    if left.literal_zero or right.literal_zero or addend.literal_zero:
        return left * right + addend
    return _intrinsic("fma", left, right, addend)


def polynomial(x: Lanes, coefficients: Sequence[float]) -> Lanes:
    """Evaluate a polynomial, lowest power first, as two chains of Horner's rule that run side by side."""
    square, chains = x * x, [Lanes.of(0), Lanes.of(0)]
    for power in reversed(range(1, len(coefficients))):
        chains[power % 2] = fma(chains[power % 2], square, coefficients[power])
    return fma(fma(chains[0], x, chains[1]), x, coefficients[0])
