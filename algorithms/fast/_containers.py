"""What the caller's arrays go in as, and what the result comes back as."""

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from tailproof._errors import InputError

_PLAIN = frozenset({np.ndarray, float, int})


def _is_series(argument: object) -> bool:
    """Whoever has a Series has imported pandas, so it is never imported here."""
    return isinstance(argument, getattr(sys.modules.get("pandas"), "Series", ()))


def as_doubles(argument: Any) -> Any:
    """Return an argument as a plain array of doubles, with NaN for what is masked or missing."""
    try:
        if type(argument) not in _PLAIN:
            if isinstance(argument, np.ma.MaskedArray):
                return np.where(argument.mask, np.nan, as_doubles(argument.filled(0)))
            if _is_series(argument) and argument.dtype.kind in "biuf":
                argument = argument.to_numpy(np.float64, na_value=np.nan)
            elif _is_series(argument) and argument.dtype.kind == "O":
                argument = np.where(argument.isna(), np.nan, argument.to_numpy(object))
        array = np.asarray(argument)
        if array.dtype.kind in "biufO" and argument is not None:
            return array.astype(np.float64, copy=not array.flags.aligned)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(
        f"arguments must be real numbers or arrays of them, not {' '.join(repr(argument).split()):.40}"
    )


def check_out(out: object, shape: tuple[int, ...]) -> None:
    if not (isinstance(out, np.ndarray) and out.dtype == np.float64 and out.flags.writeable):
        raise InputError("out must be a writeable NumPy array of float64")
    ends = zip(reversed(shape), reversed(out.shape), strict=False)
    if len(shape) > out.ndim or any(length not in (1, room) for length, room in ends):
        raise InputError(f"out has the shape {out.shape}, to which the arguments' {shape} does not broadcast")


def _mask(arguments: Sequence[object], shape: tuple[int, ...]) -> Any:
    mask = np.zeros(shape, bool)
    for argument in arguments:
        mask |= np.ma.getmask(argument) if isinstance(argument, np.ma.MaskedArray) else False
    return mask


def fill_out(out: Any, result: Any, arguments: Sequence[object]) -> Any:
    if isinstance(out, np.ma.MaskedArray):
        out[...] = np.ma.MaskedArray(result, _mask(arguments, result.shape))
    elif out is not result:
        out[...] = result
    return out


def like_arguments(result: Any, arguments: Sequence[Any]) -> Any:
    """Return the result as a Series or a masked array if an argument is one, and a scalar as a scalar.

    Points are paired by position, so no index fits the result of Series whose indexes differ.
    """
    if result.ndim and _PLAIN.issuperset(map(type, arguments)):
        return result
    if series := [argument for argument in arguments if _is_series(argument)]:
        first, *others = series
        if result.shape == first.shape and all(first.index.equals(other.index) for other in others):
            name = first.name if len({one.name for one in series}) == 1 else None
            return sys.modules["pandas"].Series(result, first.index, name=name, copy=False)
    if any(isinstance(argument, np.ma.MaskedArray) for argument in arguments):
        result = np.ma.MaskedArray(result, _mask(arguments, result.shape))
    return result if result.ndim else result[()]
