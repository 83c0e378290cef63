"""The installed SciPy, as a peer. It promises no accuracy, so it is measured and never gated."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._functions import TAILS
from tailproof._snippets import python_arguments, python_number
from tailproof.algorithms import Algorithm, Point
from tailproof.algorithms._framework.algorithm import Peer
from tailproof.algorithms._framework.routines import Library, Routine

# Every other family has SciPy's name. Whether the installed SciPy has it shows when it is first called.
_NOT_IN_SCIPY = ("ncbeta", "r2", "ncx2_kotz", "ncx2_pearson7", "pearson4", "chi2_sum")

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

    if not hasattr(stats, family):
        raise NotImplementedError(f"this SciPy has no scipy.stats.{family}")
    method: Callable[..., Any] = getattr(getattr(stats, family), function)
    return partial(_singly, method) if FAMILIES[family].list_names else method


def _singly(method: Callable[..., Any], x: Any, **given: Any) -> list[Any]:
    """Call once for each point, since the points' lists differ in length."""
    import numpy as np

    return [method(x[at], **{name: np.array(given[name][at]) for name in given}) for at in range(len(x))]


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
    for family, declared in FAMILIES.items()
    if family not in _NOT_IN_SCIPY
    for function in (*declared.densities, *TAILS, "ppf", "isf")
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
