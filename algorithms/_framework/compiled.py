"""Compiling a kernel into a loop over arrays."""

import contextlib
from collections.abc import Callable
from functools import cache
from typing import Any

import numba
from numba.extending import register_jitable
from numba.np.unsafe.ndarray import to_fixed_tuple

from tailproof.algorithms._framework import double
from tailproof.algorithms._framework.fingerprint import fingerprint, portable_helpers

_PACKAGE = "tailproof.algorithms."


@cache
def compiled_loop(kernel: Callable[..., Any], arity: int) -> Callable[..., Any]:
    """Return `loop(points, options, values, iterations, statuses)`, with x and parameters in a row."""
    for function in (*portable_helpers(kernel, double), kernel):
        _register(function)
    ours = kernel.__module__.startswith(_PACKAGE)
    sources = fingerprint(kernel, double) if ours else 0

    def loop(points: Any, options: Any, values: Any, iterations: Any, statuses: Any) -> int:
        for row in range(len(points)):
            outcome = kernel(*((double,) + to_fixed_tuple(points[row], arity) + options))  # noqa: RUF005
            values[row] = outcome.value
            iterations[row] = outcome.iterations
            statuses[row] = outcome.status.value
        return sources  # which puts the fingerprint into the key of numba's disk cache

    loop.__qualname__ = f"{kernel.__module__.removeprefix(_PACKAGE)}_{kernel.__name__}"
    # The NumPy error model lets a division by zero give infinity or NaN, as it does in Fortran.
    dispatcher = numba.njit(error_model="numpy", nogil=True)(loop)
    if ours:
        with contextlib.suppress(RuntimeError):  # no folder can be written
            dispatcher.enable_caching()
    compiled: Callable[..., Any] = dispatcher
    return compiled


@cache
def _register(function: Callable[..., Any]) -> None:
    register_jitable(error_model="numpy")(function)
