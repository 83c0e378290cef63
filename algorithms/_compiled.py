"""Compiling a kernel into a loop over arrays."""

import contextlib
from collections.abc import Callable
from functools import cache
from typing import Any

import numba
from numba.extending import register_jitable
from numba.np.unsafe.ndarray import to_fixed_tuple

from tailproof.algorithms import _double
from tailproof.algorithms._arithmetic import PORTABLE
from tailproof.algorithms._fingerprint import fingerprint


@cache
def compiled_loop(kernel: Callable[..., Any], arity: int) -> Callable[..., Any]:
    """`loop(points, options, values, iterations, statuses)`, where a row of `points` is x and parameters."""
    for function in (*PORTABLE, kernel):
        _register(function)
    ours = kernel.__module__.startswith(f"{__package__}.")
    sources = fingerprint(kernel, _double) if ours else 0

    def loop(points: Any, options: Any, values: Any, iterations: Any, statuses: Any) -> int:
        for row in range(len(points)):
            outcome = kernel(*((_double,) + to_fixed_tuple(points[row], arity) + options))  # noqa: RUF005
            values[row] = outcome.value
            iterations[row] = outcome.iterations
            statuses[row] = outcome.status.value
        # numba's disk cache watches this file alone, but its key includes the closure. Naming the
        # fingerprint here makes an edit to any recurrence compile afresh.
        return sources

    loop.__qualname__ = f"{kernel.__module__.rpartition('.')[2]}_{kernel.__name__}"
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
