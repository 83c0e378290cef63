"""The numba functions around the formulas. Each is compiled when first used, and cached on disk."""

import contextlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from tailproof.algorithms._framework.fingerprint import fingerprint_files
from tailproof.algorithms.fast._functions import FORMULAS, Query
from tailproof.algorithms.fast._law import GROUPS
from tailproof.algorithms.fast._simd.flow import emitting, subroutine
from tailproof.algorithms.fast._simd.lanes import WIDTH, Lanes, Mask

# A point is x, three parameters (a family with fewer fixes the rest), loc and scale.
ARGUMENTS = 6
NO_POINT = (0.0,) * ARGUMENTS
_BLOCK = 4096
_VALUE, _GROUP = 0, 1
# The formulas are classes that emit instructions as they run, so they are digested by file and not by walking
# their code. The claims in _entries.py are no part of them.
_SOURCES = fingerprint_files(path for path in Path(__file__).parent.rglob("*.py") if path.stem != "_entries")


def _evaluate_lanes(_: Any, family: Any, kind: Any, part: Any, columns: Any, upper: Any, log: Any) -> Any:
    """Emit the formula that the first three arguments name. A column is one argument of four points."""
    if not all(isinstance(constant, types.Literal) for constant in (family, kind, part)):
        return None
    result = types.UniTuple(types.float64, WIDTH)

    def formula(arguments: tuple[Lanes, ...], upper: Mask, logarithm: Mask) -> Lanes:
        chosen: Callable[[Query], Lanes] = FORMULAS[kind.literal_value][part.literal_value]
        return chosen(Query(family.literal_value, arguments, upper, logarithm))

    def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        with emitting(builder, Mask.of(True)):
            columns = cgutils.unpack_tuple(builder, arguments[3])
            lanes = tuple(Lanes.pack(cgutils.unpack_tuple(builder, column)) for column in columns)
            flags = (
                Mask(builder.select(on, Mask.of(True).code, Mask.of(False).code)) for on in arguments[4:]
            )
            # A kernel asks for the value in two places, so that formula is compiled once and called.
            values = (subroutine(formula) if part.literal_value == _VALUE else formula)(lanes, *flags)
            return context.make_tuple(builder, result, values.unpack())

    return result(family, kind, part, columns, types.boolean, types.boolean), generate


_evaluate = intrinsic(prefer_literal=True)(_evaluate_lanes)


def _gather_columns(arguments: Any, start: int, i: Any, j: Any, k: Any, m: Any) -> Any:
    x, first, second, third, loc, scale = arguments
    # An unsigned index spares each load the test for one that counts from the end.
    i, j, k, m = np.uintp(start + i), np.uintp(start + j), np.uintp(start + k), np.uintp(start + m)
    return (
        (x[i], x[j], x[k], x[m]),
        (first[i], first[j], first[k], first[m]),
        (second[i], second[j], second[k], second[m]),
        (third[i], third[j], third[k], third[m]),
        (loc[i], loc[j], loc[k], loc[m]),
        (scale[i], scale[j], scale[k], scale[m]),
    )


def _repeat_point(point: Any) -> Any:
    x, a, b, c, loc, scale = point
    placement = ((loc, loc, loc, loc), (scale, scale, scale, scale))
    return ((x, x, x, x), (a, a, a, a), (b, b, b, b), (c, c, c, c)) + placement  # noqa: RUF005


_gather, _gather_point = map(numba.njit(inline="always"), (_gather_columns, _repeat_point))


def _compile(function: Callable[..., Any], name: str, signature: Any) -> Callable[..., Any]:
    if numba.config.DISABLE_JIT:
        raise RuntimeError("fast exists only as compiled code, so NUMBA_DISABLE_JIT must not be set")
    function.__qualname__ = name
    dispatcher = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function)
    with contextlib.suppress(RuntimeError):  # no folder can be written
        dispatcher.enable_caching()
    try:
        dispatcher.compile(signature)
    except OSError:  # the cache could not be read or saved
        dispatcher = numba.njit(signature, nogil=True, error_model="numpy")(function)
    dispatcher.disable_compile()
    compiled: Callable[..., Any] = dispatcher
    return compiled


@cache
def compiled_kernel(family: str, kind: str) -> Callable[..., Any]:
    """Compile `kernel(point, arrays, upper, logarithm)`, which serves scalars and arrays with the same code.

    If `arrays` is None, it returns the value at the point. Otherwise `arrays` has the arguments' columns
    and an array for the values, all flat and of one length.
    """
    sources = _SOURCES  # only a variable of the closure is part of the cache's key

    def kernel(point: Any, arrays: Any, upper: bool, log: bool) -> Any:
        _ = sources
        if arrays is None:
            return _evaluate(family, kind, _VALUE, _gather_point(point), upper, log)[0]
        arguments, out = arrays
        room = min(len(out), _BLOCK) + WIDTH
        buckets, order = np.empty(room, np.uint16), np.empty(room, np.uint16)
        ends = np.empty(GROUPS, np.uint16)
        for start in range(0, len(out), _BLOCK):
            size = min(_BLOCK, len(out) - start)
            last = size - 1
            # A counting sort by group, since a vector takes as long as its slowest lane.
            for bucket in range(GROUPS):
                ends[bucket] = 0
            for i in range(0, size, WIDTH):
                columns = _gather(arguments, start, i, min(i + 1, last), min(i + 2, last), min(i + 3, last))
                groups = _evaluate(family, kind, _GROUP, columns, upper, log)
                for lane in range(WIDTH):
                    group = groups[lane]
                    buckets[i + lane] = int(group) if 0 < group < GROUPS else 0
            for i in range(size):
                ends[buckets[i]] += 1
            for bucket in range(1, GROUPS):
                ends[bucket] += ends[bucket - 1]
            for i in range(size):
                ends[buckets[i]] -= 1
                order[ends[buckets[i]]] = i
            for i in range(size, size + WIDTH):
                order[i] = order[size - 1]
            for i in range(0, size, WIDTH):
                columns = _gather(arguments, start, order[i], order[i + 1], order[i + 2], order[i + 3])
                values = _evaluate(family, kind, _VALUE, columns, upper, log)
                for lane in range(WIDTH):
                    out[np.uintp(start + order[i + lane])] = values[lane]
        return 0.0

    column = types.Array(types.float64, 1, "A", readonly=True)
    arrays = types.Optional(types.Tuple((types.UniTuple(column, ARGUMENTS), types.float64[::1])))
    signature = (types.UniTuple(types.float64, ARGUMENTS), arrays, types.boolean, types.boolean)
    return _compile(kernel, f"{family}_{kind}", signature)
