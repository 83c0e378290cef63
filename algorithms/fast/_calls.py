"""Calling a kernel from Python, at one point or over arrays."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from tailproof._errors import InputError
from tailproof.algorithms.fast._containers import as_doubles, check_out, fill_out, like_arguments
from tailproof.algorithms.fast._kernels import NO_POINT, compiled_kernel
from tailproof.algorithms.fast._threads import run_in_pieces

Function = Callable[..., Any]
# Points to a piece: about a millisecond's work, ten times what it costs to start a thread.
_PIECES = {"density": 8192, "tail": 8192, "quantile": 2048, "solve": 1024}
_SCALARS = frozenset({float, int, np.float64, np.float32, np.int64, np.int32})


class Task(NamedTuple):
    """A kernel, and the flags that it is called with."""

    family: str
    kind: str
    upper: bool = False
    logarithm: bool = False


def caller(task: Task) -> Function:
    """Return `call(x, a, b, c, loc, scale, out)`. Scalars bypass NumPy, which costs more than a tail."""
    family, kind, upper, logarithm = task
    at_point: Function | None = None

    def call(x: Any, a: Any, b: Any, c: Any, loc: Any, scale: Any, out: Any) -> Any:
        nonlocal at_point
        if out is None and _SCALARS.issuperset((type(x), type(a), type(b), type(c), type(loc), type(scale))):
            at_point = at_point or _entry(family, kind)
            try:
                return np.float64(at_point((x, a, b, c, loc, scale), None, upper, logarithm))
            except (OverflowError, TypeError):  # an integer beyond the doubles, which is refused below
                pass
        return _over_arrays(task, (x, a, b, c, loc, scale), out)

    return call


@cache
def _entry(family: str, kind: str) -> Function:
    """Return a kernel's only compiled form, which spares each call numba's search for it by type."""
    kernel: Any = compiled_kernel(family, kind)
    found: Function = kernel.get_overload(kernel.signatures[0])
    return found


def _column(array: Any, result: Any) -> Any:
    """Return an argument as a flat array that is as long as the result."""
    if array.size == 1:
        return np.ndarray(result.size, np.float64, array, 0, (0,))
    return (array if array.shape == result.shape else np.broadcast_to(array, result.shape)).reshape(-1)


def _over_arrays(task: Task, arguments: Sequence[Any], out: Any) -> Any:
    arrays = [as_doubles(argument) for argument in arguments]
    try:
        shape = np.broadcast(*arrays).shape
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in arrays if array.ndim)
        raise InputError(f"the shapes {shapes} do not broadcast") from None
    if out is None:
        return like_arguments(_run(task, arrays, np.empty(shape)), arguments)
    check_out(out, shape)
    # The kernel takes the points out of order, so it may not write where it has yet to read.
    is_direct = type(out) is np.ndarray and out.flags.carray
    is_direct = is_direct and not any(np.may_share_memory(out, array) for array in arrays)
    return fill_out(out, _run(task, arrays, out if is_direct else np.empty(shape)), arguments)


def _run(task: Task, arrays: Sequence[Any], result: Any) -> Any:
    family, kind, upper, logarithm = task
    kernel, flat, piece = _entry(family, kind), result.reshape(-1), _PIECES[kind]
    columns = tuple(_column(array, result) for array in arrays)

    def work(part: slice) -> None:
        kernel(NO_POINT, (tuple(column[part] for column in columns), flat[part]), upper, logarithm)

    if len(flat) <= piece:
        kernel(NO_POINT, (columns, flat), upper, logarithm)
    else:
        run_in_pieces(work, len(flat), piece)
    return result
