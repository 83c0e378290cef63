"""The kinds of function that a family has. This is the only module that reads meaning into their names."""

import math

DENSITIES = ("pdf", "logpdf")
MASSES = ("pmf", "logpmf")  # a discrete family has these in place of the densities
TAILS = ("cdf", "sf", "logcdf", "logsf")
QUANTILES = ("ppf", "isf", "ilogcdf", "ilogsf")  # the inverses of the tails, in their order
FUNCTIONS = (*DENSITIES, *TAILS, *QUANTILES)

_SOLVE = "solve_"


def solve_for(parameter: str) -> str:
    """Return the name of the function that solves for a parameter."""
    return _SOLVE + parameter


def unknown_of(function: str) -> str | None:
    """Return the parameter that a function solves for, or None if it is no solve."""
    return function.removeprefix(_SOLVE) if function.startswith(_SOLVE) else None


def is_density(function: str) -> bool:
    """Tell whether a function is a density or a probability mass, or the logarithm of one."""
    return function in DENSITIES or function in MASSES


def is_upper(function: str) -> bool:
    """Tell whether a tail or a quantile is that of the upper tail."""
    return function in ("sf", "logsf", "isf", "ilogsf")


def is_logarithmic(function: str) -> bool:
    """Tell whether a function returns a logarithm or, if it is a quantile, takes one."""
    return function.startswith(("log", "ilog"))


def tail_named(upper: bool, logarithmic: bool = False) -> str:
    return TAILS[upper + 2 * logarithmic]


def quantile_named(upper: bool, logarithmic: bool = False) -> str:
    return QUANTILES[upper + 2 * logarithmic]


def probability_range(function: str) -> tuple[float, float]:
    """Return the range of what a tail or a mass returns, or of what a quantile takes."""
    return (-math.inf, 0) if is_logarithmic(function) else (0, 1)


def value_range(function: str) -> tuple[float, float]:
    """Return the range of a function's values, as far as it is the same for every family."""
    if function in TAILS or function in MASSES:
        return probability_range(function)
    return 0 if function == "pdf" else -math.inf, math.inf
