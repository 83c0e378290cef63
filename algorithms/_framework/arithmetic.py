"""The arithmetic that lets one kernel run both compiled in double and in mpmath, and what it returns."""

from collections.abc import Callable, MutableSequence
from enum import IntEnum
from typing import Any, NamedTuple, Protocol, TypeAlias, TypeVar

Real: TypeAlias = float  # a double when compiled, an mpf in mpmath

_Function = TypeVar("_Function", bound=Callable[..., Any])


def portable(function: _Function) -> _Function:
    """Mark a helper that a `Kernel` may call. It stays a plain Python function, and numba is not imported."""
    vars(function)["is_portable"] = True  # a mark on the function itself goes with it to another process
    return function


def is_portable(value: object) -> bool:
    return getattr(value, "is_portable", False) is True


class Arithmetic(Protocol):
    """The constants and functions that a `Kernel` gets as its first argument, in double or in mpmath.

    Outside its domain a function gives NaN, as in IEEE arithmetic.
    """

    eps: Real  # the spacing of numbers just above 1
    tiny: Real  # below this, numbers lose digits
    inf: Real
    nan: Real
    pi: Real
    exp: Callable[[Real], Real]
    log: Callable[[Real], Real]
    log1p: Callable[[Real], Real]
    sqrt: Callable[[Real], Real]
    floor: Callable[[Real], Real]
    lgamma: Callable[[Real], Real]
    lgamma_modulus: Callable[[Real, Real], Real]  # ln |Γ(x + iy)|, for x > 0
    erfc: Callable[[Real], Real]
    expm1: Callable[[Real], Real]
    sin: Callable[[Real], Real]
    cos: Callable[[Real], Real]
    acos: Callable[[Real], Real]
    atan: Callable[[Real], Real]
    zeros: Callable[[int], MutableSequence[Real]]  # scratch space, to be indexed and nothing more


class Status(IntEnum):
    """What a method knows about its own run. The value is returned as computed, whatever the status."""

    OK = 0
    ITERATION_LIMIT = 1
    UNDERFLOW = 2  # a term that a recurrence starts from is subnormal or zero
    OVERFLOW = 3
    UNDEFINED = 4  # a step has no value
    SINGULAR = 5  # a linear system does not determine the value, at the working precision


class Outcome(NamedTuple):
    """What an algorithm returns at one point.

    Attributes:
        value: The value as computed, which is an mpmath number after `Algorithm.run_precise`.
        iterations: The steps that it took, or 0.
        status: What the algorithm knows about this run.
    """

    value: Real
    iterations: int
    status: Status
