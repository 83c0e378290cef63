"""The kinds of function that a family has, and what their names say."""

DENSITIES = ("pdf", "logpdf")
TAILS = ("cdf", "sf", "logcdf", "logsf")
QUANTILES = ("ppf", "isf", "ilogcdf", "ilogsf")
FUNCTIONS = (*DENSITIES, *TAILS, *QUANTILES)

_SOLVE = "solve_"


def solve_for(parameter: str) -> str:
    """Return the name of the function that solves for a parameter."""
    return _SOLVE + parameter


def unknown_of(function: str) -> str | None:
    """Return the parameter that a function solves for, or None if it is no solve."""
    return function.removeprefix(_SOLVE) if function.startswith(_SOLVE) else None
