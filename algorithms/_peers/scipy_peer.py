"""The installed SciPy, as a peer. It promises no accuracy, so it is measured and never gated."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tailproof._errors import InputError
from tailproof._functions import DENSITIES, TAILS
from tailproof._snippets import python_arguments, python_number
from tailproof.algorithms import Algorithm, Point
from tailproof.algorithms._framework.algorithm import Peer
from tailproof.algorithms._framework.routines import Library, Routine

_FAMILIES = ("nct", "ncx2", "ncf", "norm", "t", "chi2", "gamma", "beta", "f", "invgauss")

# Functions of scipy.special, with their arguments under our names.
_SOLVES = {
    ("nct", "solve_nc"): "nctdtrinc df cdf x",
    ("nct", "solve_df"): "nctdtridf cdf nc x",
    ("ncx2", "solve_nc"): "chndtrinc x df cdf",
    ("ncx2", "solve_df"): "chndtridf x cdf nc",
    ("ncf", "solve_nc"): "ncfdtrinc dfn dfd cdf x",
    ("ncf", "solve_dfn"): "ncfdtridfn cdf dfd nc x",
    ("ncf", "solve_dfd"): "ncfdtridfd dfn cdf nc x",
    ("t", "solve_df"): "stdtridf cdf x",
    ("chi2", "solve_df"): "chdtriv cdf x",
    ("beta", "solve_a"): "btdtria cdf b x",
    ("beta", "solve_b"): "btdtrib a cdf x",
}
_SPECIAL = {
    ("nct", "cdf"): "nctdtr df nc x",
    ("nct", "ppf"): "nctdtrit df nc x",
    ("ncx2", "cdf"): "chndtr x df nc",
    ("ncx2", "ppf"): "chndtrix x df nc",
    ("ncf", "cdf"): "ncfdtr dfn dfd nc x",
    ("ncf", "ppf"): "ncfdtri dfn dfd nc x",
    ("norm", "cdf"): "ndtr x",
    ("norm", "logcdf"): "log_ndtr x",
    ("norm", "ppf"): "ndtri x",
    ("norm", "ilogcdf"): "ndtri_exp x",
    ("t", "cdf"): "stdtr df x",
    ("t", "ppf"): "stdtrit df x",
    ("chi2", "cdf"): "chdtr df x",
    ("chi2", "sf"): "chdtrc df x",
    ("chi2", "isf"): "chdtri df x",
    ("gamma", "cdf"): "gammainc a x",
    ("gamma", "sf"): "gammaincc a x",
    ("gamma", "ppf"): "gammaincinv a x",
    ("gamma", "isf"): "gammainccinv a x",
    ("beta", "cdf"): "betainc a b x",
    ("beta", "sf"): "betaincc a b x",
    ("beta", "ppf"): "betaincinv a b x",
    ("beta", "isf"): "betainccinv a b x",
    ("f", "cdf"): "fdtr dfn dfd x",
    ("f", "sf"): "fdtrc dfn dfd x",
    ("f", "ppf"): "fdtri dfn dfd x",
    **_SOLVES,
}


def _from_stats(family: str, function: str) -> Callable[..., Any]:
    from scipy import stats

    method: Callable[..., Any] = getattr(getattr(stats, family), function)
    return method


def _from_special(signature: str) -> Callable[..., Any]:
    from scipy import special

    name, *order = signature.split()
    if (ufunc := getattr(special, name, None)) is None:
        raise NotImplementedError(f"this SciPy has no scipy.special.{name}")

    def call(x: Any, **given: Any) -> Any:
        if extra := given.keys() - order:
            raise NotImplementedError(f"scipy.special.{name} takes no {min(extra)}")
        return ufunc(*({"x": x, **given}[argument] for argument in order))

    return call


def _version() -> str:
    try:
        import scipy
    except ImportError as error:
        raise InputError(f"SciPy cannot be imported: {error}") from None
    return f"SciPy {scipy.__version__}"


def _snippet(special: dict[tuple[str, str], str], point: Point) -> str:
    if signature := special.get((point.family, point.function)):
        name, *order = signature.split()
        values = ({"x": point.x, **point.parameters}[argument] for argument in order)
        return f"from scipy import special\nspecial.{name}({', '.join(map(python_number, values))})"
    return f"from scipy import stats\nstats.{point.family}.{point.function}({python_arguments(point)})"


def _special_routines(table: dict[tuple[str, str], str]) -> dict[tuple[str, str], Routine]:
    return {routine: Library(partial(_from_special, signature)) for routine, signature in table.items()}


_STATS: dict[tuple[str, str], Routine] = {
    (family, function): Library(partial(_from_stats, family, function))
    for family in _FAMILIES
    for function in (*DENSITIES, *TAILS, "ppf", "isf")
}

ALGORITHMS = (
    Algorithm(
        "scipy",
        "SciPy",
        "scipy.stats, and the solves of scipy.special, as installed",
        {**_STATS, **_special_routines(_SOLVES)},
        peer=Peer(_version, partial(_snippet, _SOLVES)),
    ),
    Algorithm(
        "scipy_special",
        "SciPy's special functions for tails, and their inverses",
        "scipy.special, as installed",
        _special_routines(_SPECIAL),
        peer=Peer(_version, partial(_snippet, _SPECIAL)),
    ),
)
