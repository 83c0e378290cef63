"""Calling a kernel from numba code, at one point or over arrays."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numba import types
from numba.extending import register_jitable

from tailproof.algorithms.fast._calls import Function, Task
from tailproof.algorithms.fast._kernels import NO_POINT, compiled_kernel

_REAL = (types.Integer, types.Float, types.Boolean, types.Omitted, float)


def numba_caller(task: Task, given: Mapping[str, Any]) -> Function | None:
    """Return `call(x, a, b, c, loc, scale, out)` for arguments of these types, or None if they do not fit."""
    kinds = [kind for name, kind in given.items() if name != "out"]
    arrays = [kind for kind in kinds if isinstance(kind, types.Array) and kind.ndim]
    if not all(isinstance(kind.dtype if kind in arrays else kind, _REAL) for kind in kinds):
        return None
    call, out = (_over_arrays if arrays else _at_one_point)(task), given.get("out")
    if isinstance(out, types.Array) and out.dtype == types.float64:
        return _into_out(call)
    return call if out is None or isinstance(out, types.NoneType | types.Omitted) else None


def _jitable(function: Function) -> Function:
    registered: Function = register_jitable(function)
    return registered


def _at_one_point(task: Task) -> Function:
    kernel, upper, logarithm = compiled_kernel(task.family, task.kind), task.upper, task.logarithm

    def call(x: float, a: float, b: float, c: float, loc: float, scale: float, out: None) -> Any:
        double = np.float64
        point = double(x), double(a), double(b), double(c), double(loc), double(scale)
        return kernel(point, None, upper, logarithm)

    return _jitable(call)


@_jitable
def _spread(argument: Any, result: Any) -> Any:
    """Return an argument as a flat array that is as long as the result."""
    column = np.empty(result.size)
    for at, value in enumerate(np.broadcast_to(argument, result.shape).flat):
        column[at] = value
    return column


def _over_arrays(task: Task) -> Function:
    kernel, upper, logarithm = compiled_kernel(task.family, task.kind), task.upper, task.logarithm

    def call(x: Any, a: Any, b: Any, c: Any, loc: Any, scale: Any, out: None) -> Any:
        # A sum has the shape that its terms broadcast to.
        result = np.empty((x + a + b + c + loc + scale).shape)
        flat = result.reshape(result.size)
        x_, a_, b_, c_ = _spread(x, result), _spread(a, result), _spread(b, result), _spread(c, result)
        columns = x_, a_, b_, c_, _spread(loc, result), _spread(scale, result)
        kernel(NO_POINT, (columns, flat), upper, logarithm)
        return result

    return _jitable(call)


def _into_out(compute: Function) -> Function:
    def call(x: Any, a: Any, b: Any, c: Any, loc: Any, scale: Any, out: Any) -> Any:
        out[...] = compute(x, a, b, c, loc, scale, None)
        return out

    return _jitable(call)
