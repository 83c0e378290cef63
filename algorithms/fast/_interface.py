"""A family's functions, spelled the same in Python and in numba code."""

from inspect import Parameter, Signature, signature
from pkgutil import resolve_name
from types import ModuleType
from typing import Any, NamedTuple

from numba.core.registry import cpu_target
from numba.extending import overload

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof.algorithms.fast._calls import Function, Task, caller
from tailproof.algorithms.fast._in_numba import numba_caller

_PACKAGE = __name__.rpartition(".")[0]

# The family whose kernels serve each one, and the last of their three parameters where it has fewer.
# Those are nc = 0, a filler for nct, and the rate of the gamma variable for ncx2.
_KERNELS: dict[str, tuple[str, tuple[float, ...]]] = {
    "nct": ("nct", (0.0,)),
    "t": ("nct", (0.0, 0.0)),
    "ncx2": ("ncx2", (0.5,)),
    "chi2": ("ncx2", (0.0, 0.5)),
    "gamma": ("ncx2", (0.0, 1.0)),
    "ncf": ("ncf", ()),
    "f": ("ncf", (0.0,)),
    "ncbeta": ("ncbeta", ()),
    "beta": ("ncbeta", (0.0,)),
    "r2": ("r2", ()),
}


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


def _with_signature(call: Function, names: tuple[str, ...], fixed: tuple[float, ...]) -> Function:
    """Wrap a call in SciPy's argument names. They go into the code object, where numba reads them."""
    second, third = (0.0, 0.0, *fixed)[-2:]

    def of_one(x: Any, a: Any, loc: Any = 0.0, scale: Any = 1.0, out: Any = None) -> Any:
        return call(x, a, second, third, loc, scale, out)

    def of_two(x: Any, a: Any, b: Any, loc: Any = 0.0, scale: Any = 1.0, out: Any = None) -> Any:
        return call(x, a, b, third, loc, scale, out)

    def of_three(x: Any, a: Any, b: Any, c: Any, loc: Any = 0.0, scale: Any = 1.0, out: Any = None) -> Any:
        return call(x, a, b, c, loc, scale, out)

    function: Any = (of_three, of_two, of_one)[len(fixed)]
    function.__code__ = function.__code__.replace(co_varnames=names)
    function.__annotations__ = {}
    named: Function = function
    return named


def _publish(function: Function, family: str, name: str, meaning: str) -> Function:
    function.__module__, function.__name__, function.__qualname__ = _PACKAGE, name, f"{family}.{name}"
    function.__doc__ = f"The {meaning}, for the {FAMILIES[family].title} law. NaN for invalid input."
    return function


def _function(family: str, name: str) -> Function:
    (meaning, kind, upper, logarithm), (kernels, fixed) = _VARIANTS[name], _KERNELS[family]
    task = Task(kernels, kind, upper, logarithm)
    names = ("q" if kind == "quantile" else "x", *FAMILIES[family].parameter_names, "loc", "scale", "out")
    function = _publish(_with_signature(caller(task), names, fixed), family, name, meaning)

    def in_numba(*arguments: Any, **keywords: Any) -> Function | None:
        call = numba_caller(task, dict(zip(names, arguments, strict=False)) | keywords)
        return call and _with_signature(call, names, fixed)

    overload(function, strict=False)(in_numba)
    return function


def _solver(family: str) -> Function:
    """Return `solve_nc`, whose arguments are those of the reference."""
    kernels, fixed = _KERNELS[family]
    lower, upper = (caller(Task(kernels, "solve", side)) for side in (False, True))
    known = [name for name in FAMILIES[family].parameter_names if name != "nc"]  # nc is the last

    def solve_nc(
        x: Any,
        *,
        loc: Any = 0.0,
        scale: Any = 1.0,
        cdf: Any = None,
        sf: Any = None,
        out: Any = None,
        **given: Any,
    ) -> Any:
        if (cdf is None) == (sf is None):
            raise InputError("solving for nc needs one target probability: either cdf or sf")
        if given.keys() != {*known}:
            raise InputError(f"solving {family} for nc needs {' and '.join(known)}, and no other parameter")
        call, target = (lower, cdf) if sf is None else (upper, sf)
        return call(x, *(given[name] for name in known), target, *fixed, loc, scale, out)

    first, *options, _ = (
        one.replace(annotation=one.empty) for one in signature(solve_nc).parameters.values()
    )
    named = [Parameter(name, Parameter.KEYWORD_ONLY) for name in known]
    solve_nc.__signature__ = Signature([first, *named, *options])  # type: ignore[attr-defined]
    return _publish(solve_nc, family, "solve_nc", "nc at which x has the tail cdf or sf, or NaN if none does")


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


class NoncentralModule(FamilyModule):
    """A family that can also be solved for nc."""

    solve_nc: Function

    def __init__(self, family: str) -> None:
        super().__init__(family)
        self.solve_nc = _solver(family)

    def solve(self, parameter: str, x: Any, **named: Any) -> Any:
        """Do as `solve_nc` does, in the reference's other spelling. The parameter must be "nc"."""
        if not (isinstance(parameter, str) and parameter == "nc"):
            raise InputError(f"fast solves only for nc, not for {parameter!r}")
        return self.solve_nc(x, **named)


nct, ncx2, ncf, ncbeta = map(NoncentralModule, ("nct", "ncx2", "ncf", "ncbeta"))
t, chi2, f, gamma, beta, r2 = map(FamilyModule, ("t", "chi2", "f", "gamma", "beta", "r2"))
# The first use of a family may be in a function that numba is compiling, after it has looked for overloads.
cpu_target.typing_context.refresh()
