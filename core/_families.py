"""The one description of each family: its parameters, their ranges and its support."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from tailproof._errors import InputError
from tailproof._exact import brief, exact

Parameters = Mapping[str, Fraction]

DENSITIES = ("pdf", "logpdf")
TAILS = ("cdf", "sf", "logcdf", "logsf")
QUANTILES = ("ppf", "isf", "ilogcdf", "ilogsf")
FUNCTIONS = (*DENSITIES, *TAILS, *QUANTILES)


class Parameter(NamedTuple):
    """`allows(value, earlier)` may look at the parameters that come before this one."""

    name: str
    requirement: str
    allows: Callable[[Fraction, Parameters], bool]


class Family(NamedTuple):
    name: str
    title: str
    parameters: tuple[Parameter, ...]  # in SciPy's order
    support: tuple[float, float]  # before loc and scale
    solvable: tuple[str, ...] = ()

    @property
    def parameter_names(self) -> tuple[str, ...]:
        return tuple(parameter.name for parameter in self.parameters)

    @property
    def functions(self) -> tuple[str, ...]:
        return (*FUNCTIONS, *(f"solve_{name}" for name in self.solvable))

    def check_function(self, function: str) -> None:
        if function not in self.functions:
            raise InputError(f"{self.name} has no function {function!r}; it has {', '.join(self.functions)}")

    def bind(self, given: Mapping[str, object], unknown: str | None = None) -> dict[str, Fraction]:
        """Exact, checked values of the parameters, `loc` and `scale`, without the `unknown` of a solve."""
        values: dict[str, Fraction] = {}
        used = 0
        for name, requirement, allows in (*self.parameters, *_PLACEMENT):
            if name == unknown:
                continue
            if name not in given:
                if name not in _DEFAULTS:
                    raise InputError(f"{self.name} needs the parameter {name}{self._hint(given)}")
                values[name] = _DEFAULTS[name]
                continue
            value = exact(given[name], name)
            if isinstance(value, float):
                raise InputError(f"{name} must be finite, not {value}")
            if not allows(value, values):
                raise InputError(f"{name} must be {requirement}, not {brief(value)}")
            values[name] = value
            used += 1
        if used < len(given):
            extra = next(name for name in given if name not in values)
            if extra == unknown:
                raise InputError(f"{extra} is the unknown, so it takes no value")
            raise InputError(f"{self.name} has no parameter {extra!r}; it takes {self._accepted()}")
        return values

    def _accepted(self) -> str:
        return ", ".join((*self.parameter_names, *_DEFAULTS))

    def _hint(self, given: Mapping[str, object]) -> str:
        extra = [name for name in given if name not in (*self.parameter_names, *_DEFAULTS)]
        return f" and has no parameter {extra[0]!r}; it takes {self._accepted()}" if extra else ""


def _positive(name: str) -> Parameter:
    return Parameter(name, "positive", lambda value, _: value.numerator > 0)


def _real(name: str) -> Parameter:
    return Parameter(name, "a real number", lambda value, _: True)


_PLACEMENT = (_real("loc"), _positive("scale"))
_DEFAULTS = {"loc": Fraction(0), "scale": Fraction(1)}

_DF, _DFN, _DFD, _A, _B = map(_positive, ("df", "dfn", "dfd", "a", "b"))
_NC = Parameter("nc", "zero or positive", lambda value, _: value.numerator >= 0)
_DIMENSION = Parameter("df", "at least 1", lambda value, _: value >= 1)
_R2 = (
    Parameter("n", "above 1", lambda value, _: value > 1),
    Parameter("p", "above 1 and below n", lambda value, earlier: 1 < value < earlier.get("n", math.inf)),
    Parameter("rho2", "at least 0 and below 1", lambda value, _: 0 <= value < 1),
)
_KOTZ_M = Parameter("m", "above 1 - df/2", lambda value, earlier: 2 * value + earlier["df"] > 2)
_PEARSON7_M = Parameter("m", "above df/2", lambda value, earlier: 2 * value > earlier["df"])
_PEARSON4_M = Parameter("m", "above 1/2", lambda value, _: 2 * value > 1)

_LINE, _HALF_LINE, _UNIT = (-math.inf, math.inf), (0.0, math.inf), (0.0, 1.0)

FAMILIES: Mapping[str, Family] = {
    family.name: family
    for family in (
        Family("nct", "noncentral t", (_DF, _real("nc")), _LINE, ("nc", "df")),
        Family("ncx2", "noncentral chi-square", (_DF, _NC), _HALF_LINE, ("nc", "df")),
        Family("ncf", "noncentral F", (_DFN, _DFD, _NC), _HALF_LINE, ("nc", "dfn", "dfd")),
        Family("ncbeta", "noncentral beta", (_A, _B, _NC), _UNIT, ("nc", "a", "b")),
        Family("r2", "squared multiple correlation", _R2, _UNIT, ("rho2", "n", "p")),
        Family(
            "ncx2_kotz",
            "generalized chi-square, Kotz generator",
            (_DIMENSION, _NC, _KOTZ_M, _positive("beta"), _positive("gamma")),
            _HALF_LINE,
            ("nc",),
        ),
        Family(
            "ncx2_pearson7",
            "generalized chi-square, Pearson VII generator",
            (_DIMENSION, _NC, _PEARSON7_M, _positive("nu")),
            _HALF_LINE,
            ("nc",),
        ),
        Family("norm", "normal", (), _LINE),
        Family("t", "Student t", (_DF,), _LINE, ("df",)),
        Family("chi2", "chi-square", (_DF,), _HALF_LINE, ("df",)),
        Family("gamma", "gamma", (_A,), _HALF_LINE, ("a",)),
        Family("beta", "beta", (_A, _B), _UNIT, ("a", "b")),
        Family("f", "F", (_DFN, _DFD), _HALF_LINE, ("dfn", "dfd")),
        Family("invgauss", "inverse Gaussian", (_positive("mu"),), _HALF_LINE),
        Family("pearson4", "Pearson type IV", (_PEARSON4_M, _real("nu")), _LINE),
    )
}


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        raise InputError(f"unknown family {name!r}; the families are {', '.join(FAMILIES)}")
    return FAMILIES[name]
