"""A family's functions, spelled the same in Python and in numba code."""

from collections.abc import Callable
from pkgutil import resolve_name
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np
from numba import types
from numba.core.registry import cpu_target
from numba.extending import overload, register_jitable

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof.algorithms.fast._kernels import array_kernel, point_kernel
from tailproof.algorithms.fast._threads import run_in_pieces

Function = Callable[..., Any]
_PACKAGE = __name__.rpartition(".")[0]


class _Variant(NamedTuple):
    meaning: str
    kind: str
    upper: bool = False
    logarithm: bool = False


_VARIANTS = {
    "pdf": _Variant("density", "density"),
    "logpdf": _Variant("logarithm of the density", "density", logarithm=True),
    "cdf": _Variant("lower tail", "tail"),
    "sf": _Variant("upper tail", "tail", upper=True),
    "logcdf": _Variant("logarithm of the lower tail", "tail", logarithm=True),
    "logsf": _Variant("logarithm of the upper tail", "tail", upper=True, logarithm=True),
    "ppf": _Variant("point with the lower tail q", "quantile"),
    "isf": _Variant("point with the upper tail q", "quantile", upper=True),
}
# Points to a piece: about a millisecond's work, ten times what it costs to start a thread.
_PIECES = {"density": 8192, "tail": 8192, "quantile": 2048}


def _as_doubles(argument: object) -> Any:
    try:
        array = np.asarray(argument)
        if array.dtype.kind in "biufO" and argument is not None:
            return array.astype(np.float64, copy=not array.flags.aligned)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(
        f"arguments must be real numbers or arrays of them, not {' '.join(repr(argument).split()):.40}"
    )


def _column(array: Any, result: Any) -> Any:
    """Return an argument as a flat array that is as long as the result."""
    if array.size == 1:
        return np.ndarray(result.size, np.float64, array, 0, (0,))
    return (array if array.shape == result.shape else np.broadcast_to(array, result.shape)).reshape(-1)


def _over_arrays(family: str, variant: _Variant) -> Function:
    _, kind, upper, logarithm = variant
    piece = _PIECES[kind]

    def call(*arguments: Any) -> Any:
        arrays = [_as_doubles(argument) for argument in arguments]
        try:
            result = np.empty(np.broadcast(*arrays).shape)
        except ValueError:
            shapes = ", ".join(str(array.shape) for array in arrays if array.ndim)
            raise InputError(f"the shapes {shapes} do not broadcast") from None
        kernel, out = array_kernel(family, kind), result.reshape(-1)
        columns = [_column(array, result) for array in arrays]

        def work(part: slice) -> None:
            kernel(*(column[part] for column in columns), upper, logarithm, out[part])

        if len(out) <= piece:
            kernel(*columns, upper, logarithm, out)
        else:
            run_in_pieces(work, len(out), piece)
        return result if result.ndim else result[()]

    return call


def _at_one_point(family: str, variant: _Variant) -> Function:
    kernel, upper, logarithm = point_kernel(family, variant.kind), variant.upper, variant.logarithm

    def call(x: float, a: float, b: float, c: float, loc: float, scale: float) -> Any:
        return kernel(x, a, b, c, loc, scale, upper, logarithm)

    jitable: Function = register_jitable(call)
    return jitable


def _spread(argument: Any, result: Any) -> Any:
    """Do what `_column` does, in numba code."""
    column = np.empty(result.size)
    for at, value in enumerate(np.broadcast_to(argument, result.shape).flat):
        column[at] = value
    return column


register_jitable(_spread)


def _over_arrays_in_numba(family: str, variant: _Variant) -> Function:
    kernel, upper, logarithm = array_kernel(family, variant.kind), variant.upper, variant.logarithm

    def call(x: Any, a: Any, b: Any, c: Any, loc: Any, scale: Any) -> Any:
        result = np.empty(
            (x + a + b + c + loc + scale).shape
        )  # a sum has the shape that its terms broadcast to
        out = result.reshape(result.size)
        x_, a_, b_, c_ = _spread(x, result), _spread(a, result), _spread(b, result), _spread(c, result)
        kernel(x_, a_, b_, c_, _spread(loc, result), _spread(scale, result), upper, logarithm, out)
        return result

    jitable: Function = register_jitable(call)
    return jitable


def _with_signature(call: Function, names: tuple[str, ...]) -> Function:
    """Wrap a call in SciPy's argument names. They go into the code object, where numba reads them."""

    def of_two(x: Any, a: Any, b: Any, loc: Any = 0.0, scale: Any = 1.0) -> Any:
        return call(x, a, b, 0.0, loc, scale)

    def of_three(x: Any, a: Any, b: Any, c: Any, loc: Any = 0.0, scale: Any = 1.0) -> Any:
        return call(x, a, b, c, loc, scale)

    function: Any = of_two if len(names) == 3 else of_three
    function.__code__ = function.__code__.replace(co_varnames=(*names, "loc", "scale"))
    function.__annotations__ = {}
    named: Function = function
    return named


def _function(family: str, name: str) -> Function:
    variant = _VARIANTS[name]
    names = ("q" if variant.kind == "quantile" else "x", *FAMILIES[family].parameter_names)
    function = _with_signature(_over_arrays(family, variant), names)
    function.__module__, function.__name__, function.__qualname__ = _PACKAGE, name, f"{family}.{name}"
    function.__doc__ = f"The {variant.meaning}, for the {FAMILIES[family].title} law. NaN for invalid input."

    def in_numba(*arguments: Any, **keywords: Any) -> Function | None:
        given, real = (
            (*arguments, *keywords.values()),
            (types.Integer, types.Float, types.Boolean, types.Omitted, float),
        )
        arrays = [kind for kind in given if isinstance(kind, types.Array) and kind.ndim]
        if not all(isinstance(kind.dtype if kind in arrays else kind, real) for kind in given):
            return None
        return _with_signature((_over_arrays_in_numba if arrays else _at_one_point)(family, variant), names)

    overload(function, strict=False)(in_numba)
    return function


class FamilyModule(ModuleType):
    """The eight functions of a family. It is a module, so that numba finds them as it does `math`'s."""

    pdf: Function
    logpdf: Function
    cdf: Function
    sf: Function
    logcdf: Function
    logsf: Function
    ppf: Function
    isf: Function

    def __init__(self, family: str) -> None:
        super().__init__(f"{_PACKAGE}.{family}", f"The {FAMILIES[family].title} law, in double precision.")
        for name in _VARIANTS:
            setattr(self, name, _function(family, name))

    def __reduce__(self) -> tuple[Any, ...]:
        return resolve_name, (":".join(self.__name__.rsplit(".", 1)),)


nct, ncx2, ncf, ncbeta, r2 = map(FamilyModule, ("nct", "ncx2", "ncf", "ncbeta", "r2"))
# The first use of a family may be in a function that numba is compiling, after it has looked for overloads.
cpu_target.typing_context.refresh()
