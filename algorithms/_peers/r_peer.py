"""The installed R, as a peer. It promises no accuracy, so it is measured and never gated."""

import math
import re
from collections.abc import Callable
from functools import partial
from typing import Any

from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES, is_logarithmic, is_upper
from tailproof._snippets import r_number, r_print
from tailproof.algorithms import Algorithm, Point
from tailproof.algorithms._framework.algorithm import Peer
from tailproof.algorithms._framework.routines import Library
from tailproof.algorithms._peers.r_session import evaluate_in_r, r_clock, r_version

_STEMS = {
    **{"nct": "t", "ncx2": "chisq", "ncf": "f", "ncbeta": "beta"},
    **{"norm": "norm", "t": "t", "chi2": "chisq", "gamma": "gamma", "beta": "beta", "f": "f"},
}
# R's stem, the arguments after x, and which of loc and scale those pass on. No argument is rounded on the
# way, since R would be blamed for it: a rate of 1/scale or a meanlog of log(scale) would be.
_LATER = {
    "binom": ("binom", "n, p", ""),
    "poisson": ("pois", "mu", ""),
    "nbinom": ("nbinom", "n, p", ""),
    "geom": ("geom", "p", ""),
    "hypergeom": ("hyper", "n, M - n, N", ""),
    "expon": ("exp", "1", ""),
    "uniform": ("unif", "0, scale", "scale"),
    "lognorm": ("lnorm", "0, s", ""),
    "logistic": ("logis", "loc, scale", "loc scale"),
    "cauchy": ("cauchy", "loc, scale", "loc scale"),
    "weibull_min": ("weibull", "c, scale", "scale"),
    "studentized_range": ("tukey", "k, df", ""),
}
_UPPER, _LOG = ", lower.tail = FALSE", ", log.p = TRUE"
_FORMS = {
    **{"pdf": ("d", ""), "logpdf": ("d", ", log = TRUE")},
    **{"pmf": ("d", ""), "logpmf": ("d", ", log = TRUE")},
    **{"cdf": ("p", ""), "sf": ("p", _UPPER), "logcdf": ("p", _LOG), "logsf": ("p", _UPPER + _LOG)},
    **{"ppf": ("q", ""), "isf": ("q", _UPPER), "ilogcdf": ("q", _LOG), "ilogsf": ("q", _UPPER + _LOG)},
}


def _expression(family: str, function: str, placed: bool) -> str:
    if family in _LATER:
        return _later_expression(family, function)
    prefix, options = _FORMS[function]
    names = "".join(
        ", ncp = nc" if name == "nc" else f", {name}" for name in FAMILIES[family].parameter_names
    )
    x = "(x - loc) / scale" if placed and function not in QUANTILES else "x"
    call = f"{prefix}{_STEMS[family]}({x}{names}{options})"
    if placed and function in QUANTILES:
        return f"loc + scale * {call}"
    return call + {"pdf": " / scale", "logpdf": " - log(scale)"}.get(function, "") if placed else call


def _later_expression(family: str, function: str) -> str:
    (prefix, options), (stem, arguments, _) = _FORMS[function], _LATER[family]
    counts_from_zero = family == "geom"  # R counts the failures, and SciPy the trials
    x = "x - 1" if counts_from_zero and function not in QUANTILES else "x"
    call = f"{prefix}{stem}({x}, {arguments}{options})"
    if not (function in QUANTILES and FAMILIES[family].is_discrete):
        return call
    # Where the cdf is to be 0, R gives the least value, and SciPy the number below it.
    nothing = ("0", "1", "-Inf", "0")[is_upper(function) + 2 * is_logarithmic(function)]
    return f"{call}{' + 1' * counts_from_zero} - (x == {nothing})"


def _check_exact(family: str, columns: dict[str, Any]) -> None:
    """Refuse what R has no argument for, or what would be rounded on the way to it."""
    stem, _, passed = _LATER[family]
    for name, default in (("loc", 0), ("scale", 1)):
        if name not in passed and name in columns and (columns[name] != default).any():
            raise NotImplementedError(f"R's p{stem} takes no {name}")
    count = {"geom": "x", "hypergeom": "M"}.get(family)
    if count and ((columns[count] > 2**53) & (columns[count] < math.inf)).any():
        raise NotImplementedError(f"{count} is too large to be converted exactly")
    if stem == "tukey" and (columns["df"] < 2).any():
        raise NotImplementedError("R's ptukey takes no df below 2")


def _with_loc_and_scale(family: str, given: dict[str, Any], zero: Any) -> dict[str, Any]:
    is_placed = _LATER[family][2] if family in _LATER else given.keys() & {"loc", "scale"}
    return {"loc": zero, "scale": zero + 1, **given} if is_placed else given


def _load(family: str, function: str) -> Callable[..., Any]:
    import numpy as np

    def call(x: Any, **given: Any) -> Any:
        columns = _with_loc_and_scale(family, {"x": x, **given}, np.zeros(len(x)))
        if family in _LATER:
            _check_exact(family, columns)
        return evaluate_in_r(_expression(family, function, "loc" in columns), columns)

    evaluate_in_r("x", {"x": np.zeros(1)})  # R takes far longer to start than to answer
    return call


def _snippet(point: Point) -> str:
    given = _with_loc_and_scale(point.family, {"x": point.x, **point.parameters}, 0.0)
    texts = {name: r_number(value) for name, value in given.items()}
    expression = _expression(point.family, point.function, "loc" in given)
    call = re.sub(r"(?<![\w.])[A-Za-z]+(?![\w.(])", lambda word: texts.get(word[0], word[0]), expression)
    return r_print(call, given)


ALGORITHMS = (
    Algorithm(
        "r",
        "R",
        "R's package stats, as installed, through Rscript",
        {
            (family, function): Library(partial(_load, family, function))
            for family in (*_STEMS, *_LATER)
            if family in FAMILIES
            for function in FAMILIES[family].functions
            if function in _FORMS and (family, _FORMS[function][0]) != ("studentized_range", "d")
        },
        peer=Peer(r_version, _snippet, r_clock),
    ),
)
