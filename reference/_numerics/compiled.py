"""The loop of recurrence.py in machine code, for one width. It follows `advance_plainly` line by line.

LLVM has integers of any fixed size. One of `width` + 1 bits holds every mantissa, sum and value of a
polynomial, and a product takes twice that. Differences wrap around, which leaves their sums right.
"""

import ctypes
import struct
import sys
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, Protocol

from llvmlite import binding, ir

# Within these limits an exponent stays below 2^61 in size, so 64 bits hold the difference of two.
_LARGEST_EXPONENT, _MOST_STEPS = 2**40, 2**20
_WORD = ir.IntType(64)


class _Rows(Protocol):
    first_sum: int
    mantissas: list[int]
    exponents: list[int]
    differences: list[int]
    scales: list[int]


def compile_loop(width: int) -> Callable[[_Rows, int, int], int]:
    """Return the loop. It takes no step, and returns 0, if an exponent could overflow."""
    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    binding.check_jit_execution()
    target = binding.Target.from_triple(binding.get_process_triple())
    machine = target.create_target_machine(features=_host_features(), jit=True)
    engine = binding.create_mcjit_compiler(binding.parse_assembly(str(_module(width))), machine)
    engine.finalize_object()
    function: Any = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_char_p)(engine.get_function_address("advance"))
    function.engine = engine  # which owns the code
    size, mask, order = (width + 1) // 8, (2 << width) - 1, sys.byteorder

    def loop(rows: _Rows, steps: int, gap: int) -> int:
        count, words = len(rows.scales), rows.exponents + rows.scales
        if max(words) > _LARGEST_EXPONENT or min(words) < -_LARGEST_EXPONENT or steps > _MOST_STEPS:
            return 0
        pack, unpack, buffer = _layout(count, size)
        wide = [(number & mask).to_bytes(size, order) for number in rows.mantissas + rows.differences]
        memory = buffer.from_buffer_copy(pack(count, rows.first_sum, steps, gap, *words, *wide))
        taken: int = function(memory)
        found = unpack(memory)
        rows.exponents = list(found[:count])
        rows.mantissas = [int.from_bytes(mantissa, order) for mantissa in found[count:]]
        return taken

    return loop


def _host_features() -> str:
    try:
        return str(binding.get_host_cpu_features().flatten())
    except RuntimeError:  # LLVM cannot read them on every system
        return ""


@cache
def _layout(count: int, size: int) -> tuple[Any, Any, Any]:
    """Return how to write and read the memory: four arguments, exponents, scales, mantissas, differences."""
    whole = struct.Struct(f"={4 + 2 * count}q" + f"{size}s" * 4 * count)
    result = struct.Struct(f"=32x{count}q{8 * count}x" + f"{size}s" * count)
    return whole.pack, result.unpack_from, ctypes.c_char * whole.size


def _module(width: int) -> Any:
    """Write `advance(memory)`, for at least two rows and one step."""
    module, wide, one = ir.Module(), ir.IntType(width + 1), _WORD(1)
    function = ir.Function(module, ir.FunctionType(_WORD, [_WORD.as_pointer()]), "advance")
    entry, next_step, next_row, end_of_step, done = (function.append_basic_block() for _ in range(5))
    code = ir.IRBuilder(entry)
    count, first_sum, steps, gap = (_Array(code, function.args[0], _WORD)[_WORD(k)] for k in range(4))
    exponents = _Array(code, function.args[0], _WORD).after(_WORD(4), _WORD)
    scales = exponents.after(count, _WORD)
    mantissas = scales.after(count, wide)
    differences = mantissas.after(count, wide)
    code.branch(next_step)

    code.position_at_end(next_step)
    earlier_steps = code.phi(_WORD)
    code.branch(next_row)

    code.position_at_end(next_row)
    row = code.phi(_WORD)
    above, value, difference, second = (
        code.sub(row, one),
        *(code.add(code.mul(row, _WORD(3)), _WORD(k)) for k in range(3)),
    )
    product = _Number(mantissas[row], exponents[row]).times(code, differences[value], scales[row])
    differences[value] = code.add(differences[value], differences[difference])
    differences[difference] = code.add(differences[difference], differences[second])
    with code.if_else(code.icmp_signed(">=", row, first_sum)) as (is_sum, is_not):
        with is_sum:
            total = product.plus(code, _Number(mantissas[above], exponents[above]))
            mantissas[row], exponents[row] = total.normalized(code)
        with is_not:
            mantissas[row], exponents[row] = product.normalized(code)
    row.add_incoming(_WORD(0), next_step)
    row.add_incoming(below := code.add(row, one), code.block)
    code.cbranch(code.icmp_signed("<", below, count), next_row, end_of_step)

    code.position_at_end(end_of_step)
    earlier_steps.add_incoming(_WORD(0), entry)
    earlier_steps.add_incoming(taken := code.add(earlier_steps, one), end_of_step)
    within_gap = code.icmp_signed("<=", code.sub(exponents[row], exponents[above]), gap)
    code.cbranch(code.and_(code.icmp_signed("<", taken, steps), within_gap), next_step, done)

    code.position_at_end(done)
    code.ret(taken)
    return module


class _Array:
    """Integers of one kind in memory. Indexing writes a load or a store."""

    def __init__(self, code: Any, start: Any, kind: Any) -> None:
        self.code, self.start, self.kind = code, start, kind

    def after(self, length: Any, kind: Any) -> "_Array":
        return _Array(self.code, self._word(length), kind)

    def __getitem__(self, index: Any) -> Any:
        return self.code.load(self.code.bitcast(self._word(index), self.kind.as_pointer()), align=1)

    def __setitem__(self, index: Any, number: Any) -> None:
        self.code.store(number, self.code.bitcast(self._word(index), self.kind.as_pointer()), align=1)

    def _word(self, index: Any) -> Any:
        return self.code.gep(self.start, [self.code.mul(index, _WORD(self.kind.width // 64))])


class _Number(NamedTuple):
    """A row's number. Each method writes the instructions of one operation."""

    mantissa: Any
    exponent: Any

    def times(self, code: Any, value: Any, scale: Any) -> "_Number":
        wide, double = value.type, ir.IntType(2 * value.type.width)
        product = code.mul(code.zext(self.mantissa, double), code.zext(value, double))
        return _Number(
            code.trunc(code.lshr(product, double(wide.width - 1)), wide), code.add(self.exponent, scale)
        )

    def plus(self, code: Any, other: "_Number") -> "_Number":
        wide, swaps = self.mantissa.type, code.icmp_signed("<", self.exponent, other.exponent)
        higher = _Number(*(code.select(swaps, b, a) for a, b in zip(self, other, strict=True)))
        lower = _Number(*(code.select(swaps, a, b) for a, b in zip(self, other, strict=True)))
        exponent, width = code.add(higher.exponent, _WORD(1)), _WORD(wide.width - 1)
        shift = code.sub(exponent, lower.exponent)
        shift = code.select(code.icmp_signed("<", shift, width), shift, width)
        aligned = _shifted(code, code.lshr, lower.mantissa, shift)
        return _Number(code.add(code.lshr(higher.mantissa, wide(1)), aligned), exponent)

    def normalized(self, code: Any) -> "_Number":
        shift = code.sub(code.trunc(code.ctlz(self.mantissa, ir.IntType(1)(0)), _WORD), _WORD(1))
        return _Number(_shifted(code, code.shl, self.mantissa, shift), code.sub(self.exponent, shift))


def _shifted(code: Any, shift: Callable[[Any, Any], Any], number: Any, count: Any) -> Any:
    """Shift by whole words, and then by the rest. LLVM's own way goes through memory, and stalls."""
    wide, stride = number.type, 64
    while stride < wide.width:
        is_set = code.icmp_unsigned("!=", code.and_(count, _WORD(stride)), _WORD(0))
        number, stride = code.select(is_set, shift(number, wide(stride)), number), 2 * stride
    return shift(number, code.zext(code.and_(count, _WORD(63)), wide))
