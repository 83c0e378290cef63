"""The one description of each family: its parameters, their ranges and trends, and its support."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from tailproof._errors import InputError
from tailproof._exact import Exact, brief, exact
from tailproof._functions import FUNCTIONS, solve_for, unknown_of

Parameters = Mapping[str, Fraction]

# How the cdf moves as one parameter rises over its whole range: 1 if it is proven to rise strictly, −1 to
# fall strictly, and 0 otherwise. That may depend on the sign of x, and on parameters that have no trend.
Trend = Callable[[Parameters, bool], int]


class Parameter(NamedTuple):
    """`allows(value, earlier)` may look at the parameters that come before this one."""

    name: str
    requirement: str
    allows: Callable[[Fraction, Parameters], bool]
    trend: Trend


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
        return (*FUNCTIONS, *map(solve_for, self.solvable))

    def known_parameters(self, function: str) -> tuple[str, ...]:
        """Return the names of the parameters that a function is given: all but the unknown of a solve."""
        return tuple(name for name in self.parameter_names if name != unknown_of(function))

    def check_function(self, function: str) -> None:
        if function not in self.functions:
            raise InputError(f"{self.name} has no function {function!r}; it has {', '.join(self.functions)}")

    def trend(self, name: str, parameters: Parameters, x: Exact) -> int:
        """Return 1 if the cdf at the standardized x rises with this parameter, −1 if it falls, else 0.

        `parameters` need not hold the parameter itself. A trend that turns at x = 0 is flat there.
        """
        declared = {parameter.name: parameter.trend for parameter in (*self.parameters, *_PLACEMENT)}
        return declared[name](parameters, x > 0)

    def bind(self, given: Mapping[str, object], unknown: str | None = None) -> dict[str, Fraction]:
        """Exact, checked values of the parameters, `loc` and `scale`, without the `unknown` of a solve."""
        values: dict[str, Fraction] = {}
        used = 0
        for name, requirement, allows, _ in (*self.parameters, *_PLACEMENT):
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


def _rises(parameters: Parameters, x_is_positive: bool) -> int:
    return 1


def _falls(parameters: Parameters, x_is_positive: bool) -> int:
    return -1


def _no_trend(parameters: Parameters, x_is_positive: bool) -> int:
    return 0


def _concentrates(parameters: Parameters, x_is_positive: bool) -> int:
    """Mass moves towards 0 from both sides."""
    return 1 if x_is_positive else -1


def _spreads(parameters: Parameters, x_is_positive: bool) -> int:
    """Mass moves away from 0 on both sides."""
    return -1 if x_is_positive else 1


def _falls_if_kotz_generator_does(parameters: Parameters, x_is_positive: bool) -> int:
    return -1 if parameters["m"] <= 1 else 0


def _positive(name: str, trend: Trend) -> Parameter:
    return Parameter(name, "positive", lambda value, _: value.numerator > 0, trend)


def _real(name: str, trend: Trend) -> Parameter:
    return Parameter(name, "a real number", lambda value, _: True, trend)


def _noncentrality(trend: Trend) -> Parameter:
    return Parameter("nc", "zero or positive", lambda value, _: value.numerator >= 0, trend)


_PLACEMENT = (_real("loc", _falls), _positive("scale", _spreads))
_DEFAULTS = {"loc": Fraction(0), "scale": Fraction(1)}

# Why the trends hold:
# - A gamma variable grows with its shape, and a count with its mean. So U and U/(U + V) grow with nc, rho2
#   and the shape of U, and U/(U + V) shrinks with the shape of V. Raising p of r2 moves shape from V to U.
#   F is also divided by dfn/dfd, and n of r2 raises both shapes, so those three have no trend.
# - (Z + nc)/S grows with nc. The central t gets more peaked with df (Ghosh, "Some monotonicity theorems for
#   χ², F and t distributions with applications").
# - The generalized χ² grows with nc by Anderson's inequality, which needs a falling generator.
# - The likelihood ratio is monotone in x for mu of the inverse Gaussian and for nu of Pearson IV.
_CHI2_DF, _NC = _positive("df", _falls), _noncentrality(_falls)
_A, _B = _positive("a", _falls), _positive("b", _rises)
_DFN, _DFD = _positive("dfn", _no_trend), _positive("dfd", _no_trend)
_NCT = (_positive("df", _no_trend), _real("nc", _falls))
_R2 = (
    Parameter("n", "above 1", lambda value, _: value > 1, _no_trend),
    Parameter(
        "p", "above 1 and below n", lambda value, earlier: 1 < value < earlier.get("n", math.inf), _falls
    ),
    Parameter("rho2", "at least 0 and below 1", lambda value, _: 0 <= value < 1, _falls),
)
_DIMENSION = Parameter("df", "at least 1", lambda value, _: value >= 1, _no_trend)
_KOTZ = (
    _DIMENSION,
    _noncentrality(_falls_if_kotz_generator_does),
    Parameter("m", "above 1 - df/2", lambda value, earlier: 2 * value + earlier["df"] > 2, _no_trend),
    _positive("beta", _no_trend),
    _positive("gamma", _no_trend),
)
_PEARSON7 = (
    _DIMENSION,
    _NC,
    Parameter("m", "above df/2", lambda value, earlier: 2 * value > earlier["df"], _no_trend),
    _positive("nu", _no_trend),
)
_PEARSON4 = (Parameter("m", "above 1/2", lambda value, _: 2 * value > 1, _no_trend), _real("nu", _rises))

_LINE, _HALF_LINE, _UNIT = (-math.inf, math.inf), (0.0, math.inf), (0.0, 1.0)

FAMILIES: Mapping[str, Family] = {
    family.name: family
    for family in (
        Family("nct", "noncentral t", _NCT, _LINE, ("nc", "df")),
        Family("ncx2", "noncentral chi-square", (_CHI2_DF, _NC), _HALF_LINE, ("nc", "df")),
        Family("ncf", "noncentral F", (_DFN, _DFD, _NC), _HALF_LINE, ("nc", "dfn", "dfd")),
        Family("ncbeta", "noncentral beta", (_A, _B, _NC), _UNIT, ("nc", "a", "b")),
        Family("r2", "squared multiple correlation", _R2, _UNIT, ("rho2", "n", "p")),
        Family("ncx2_kotz", "generalized chi-square, Kotz generator", _KOTZ, _HALF_LINE, ("nc",)),
        Family(
            "ncx2_pearson7", "generalized chi-square, Pearson VII generator", _PEARSON7, _HALF_LINE, ("nc",)
        ),
        Family("norm", "normal", (), _LINE),
        Family("t", "Student t", (_positive("df", _concentrates),), _LINE, ("df",)),
        Family("chi2", "chi-square", (_CHI2_DF,), _HALF_LINE, ("df",)),
        Family("gamma", "gamma", (_A,), _HALF_LINE, ("a",)),
        Family("beta", "beta", (_A, _B), _UNIT, ("a", "b")),
        Family("f", "F", (_DFN, _DFD), _HALF_LINE, ("dfn", "dfd")),
        Family("invgauss", "inverse Gaussian", (_positive("mu", _falls),), _HALF_LINE),
        Family("pearson4", "Pearson type IV", _PEARSON4, _LINE),
    )
}


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        raise InputError(f"unknown family {name!r}; the families are {', '.join(FAMILIES)}")
    return FAMILIES[name]
