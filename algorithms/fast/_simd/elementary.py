"""Logarithms and exponentials in double-double, by a table and a short Taylor series.

A tail of 1e-300 has an exponent of 690 that is a difference of far larger terms, and it must be right to
1e-17. The logarithm errs by 2^−84 at most, and by far less near 1. The exponential errs by 2^−72, relatively.
"""

import math
from decimal import Context, Decimal
from functools import cache

from tailproof.algorithms.fast._simd.flow import subroutine, where
from tailproof.algorithms.fast._simd.lanes import Lanes, fma, polynomial
from tailproof.algorithms.fast._simd.wide import Wide, two_doubles

DECIMALS = Context(prec=40)
LOG_2 = DECIMALS.ln(2)
TWO_PI = Decimal("6.283185307179586476925286766559005768394")
INVERSE_ROOT_2_PI = DECIMALS.divide(1, DECIMALS.sqrt(TWO_PI))
_LOG_CELLS, _EXP_CELLS = 512, 256


@cache
def _log_table() -> list[tuple[float, ...]]:
    inverses = (1 / (1 + cell / _LOG_CELLS) for cell in range(_LOG_CELLS + 1))
    return [(c, *two_doubles(DECIMALS.minus(DECIMALS.ln(Decimal.from_float(c))))) for c in inverses]


@cache
def _exp_table() -> list[tuple[float, ...]]:
    return [two_doubles(DECIMALS.power(2, DECIMALS.divide(cell, _EXP_CELLS))) for cell in range(_EXP_CELLS)]


def _reduce_log(x: Wide, power: Lanes) -> tuple[Wide, Wide]:
    """Return c and r such that log(x·2^power) = c + log(1 + r) and |r| ≤ 2^−10."""
    mantissa, exponent = x.frexp()
    inverse, high, low = fma(mantissa.high, _LOG_CELLS, 0.5 - _LOG_CELLS).row_of(_log_table)
    product = mantissa * inverse
    return Wide.of(LOG_2) * (exponent + power) + Wide(high, low), Wide(
        product.high - 1, product.low
    ).normalize()


def _assemble_log(base: Wide, r: Wide) -> Wide:
    square = r * r
    cubic = square.high * r.high * polynomial(r.high, [(-1) ** k / (k + 3) for k in range(6)])
    near = r.plus_smaller(square.exactly_times(-0.5))
    return base + Wide(near.high, near.low + cubic)


def scaled_log(x: Wide, power: Lanes) -> Wide:
    """Return log(x·2^power), for a positive, finite x."""
    return _assemble_log(*_reduce_log(x, power))


@subroutine
def log(x: Wide) -> Wide:
    return scaled_log(x, Lanes.of(0))


@subroutine
def log1p(x: Wide) -> Wide:
    reduced = _reduce_log(x + 1, Lanes.of(0))
    return _assemble_log(*where(abs(x.high) < 0.5 / _LOG_CELLS, (Wide.of(0), x), reduced))


def plain_log(x: Lanes) -> Lanes:
    return log(Wide.of(x)).high


def _reduce_exp(x: Wide) -> tuple[Lanes, Wide]:
    """Return n and p such that exp x = 2^(n/256)·(1 + p)."""
    cells = (x.high * (_EXP_CELLS / math.log(2))).round()
    high, low = two_doubles(DECIMALS.divide(LOG_2, -_EXP_CELLS))
    r = Wide.of(fma(cells, high, x.high)).plus(fma(cells, low, x.low))
    curve = polynomial(r.high, [1 / math.factorial(k) for k in range(2, 7)])
    return cells, Wide(r.high, fma(r.high, fma(r.high, curve, r.low), r.low)).normalize()


def _assemble_exp(cells: Lanes, excess: Wide) -> tuple[Wide, Lanes]:
    power = (cells * (1 / _EXP_CELLS)).floor()
    base = Wide(*fma(power, -_EXP_CELLS, cells).row_of(_exp_table))
    return base.plus_smaller(base * excess), power


def exp_parts(x: Wide) -> tuple[Wide, Lanes]:
    """Return m and n such that exp x = m·2^n, for |x| up to 2^40."""
    return _assemble_exp(*_reduce_exp(x))


def _clamp(x: Wide) -> Wide:
    return where(abs(x.high) < 708, x, Wide.of(x.high.at_least(-708).at_most(708)))


def plain_exp(x: Lanes) -> Lanes:
    """Return e^x as a plain double. Here and in `expm1`, x is cut off at ±708."""
    mantissa, power = exp_parts(Wide.of(x.at_least(-708).at_most(708)))
    return mantissa.value() * power.power_of_two()


def expm1(x: Wide) -> Wide:
    cells, excess = _reduce_exp(_clamp(x))
    mantissa, power = _assemble_exp(cells, excess)
    return where(cells.equals(0), excess, mantissa.exactly_times(power.power_of_two()) - 1)
