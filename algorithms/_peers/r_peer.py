"""The installed R, as a peer. It promises no accuracy, so it is measured and never gated."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES
from tailproof._snippets import r_number, r_print
from tailproof.algorithms import Algorithm, Point
from tailproof.algorithms._framework.algorithm import Peer
from tailproof.algorithms._framework.routines import Library
from tailproof.algorithms._peers.r_session import evaluate_in_r, r_clock, r_version

_STEMS = {
    **{"nct": "t", "ncx2": "chisq", "ncf": "f", "ncbeta": "beta"},
    **{"norm": "norm", "t": "t", "chi2": "chisq", "gamma": "gamma", "beta": "beta", "f": "f"},
}
_UPPER, _LOG = ", lower.tail = FALSE", ", log.p = TRUE"
_FORMS = {
    **{"pdf": ("d", ""), "logpdf": ("d", ", log = TRUE")},
    **{"cdf": ("p", ""), "sf": ("p", _UPPER), "logcdf": ("p", _LOG), "logsf": ("p", _UPPER + _LOG)},
    **{"ppf": ("q", ""), "isf": ("q", _UPPER), "ilogcdf": ("q", _LOG), "ilogsf": ("q", _UPPER + _LOG)},
}


def _expression(family: str, function: str, placed: bool) -> str:
    prefix, options = _FORMS[function]
    names = "".join(
        ", ncp = nc" if name == "nc" else f", {name}" for name in FAMILIES[family].parameter_names
    )
    x = "(x - loc) / scale" if placed and function not in QUANTILES else "x"
    call = f"{prefix}{_STEMS[family]}({x}{names}{options})"
    if placed and function in QUANTILES:
        return f"loc + scale * {call}"
    return call + {"pdf": " / scale", "logpdf": " - log(scale)"}.get(function, "") if placed else call


def _with_loc_and_scale(given: dict[str, Any], zero: Any) -> dict[str, Any]:
    return {"loc": zero, "scale": zero + 1, **given} if given.keys() & {"loc", "scale"} else given


def _load(family: str, function: str) -> Callable[..., Any]:
    import numpy as np

    def call(x: Any, **given: Any) -> Any:
        columns = _with_loc_and_scale({"x": x, **given}, np.zeros(len(x)))
        return evaluate_in_r(_expression(family, function, "loc" in columns), columns)

    evaluate_in_r("x", {"x": np.zeros(1)})  # R takes far longer to start than to answer
    return call


def _snippet(point: Point) -> str:
    given = _with_loc_and_scale({"x": point.x, **point.parameters}, 0.0)
    texts = {name: r_number(value) for name, value in given.items()}
    expression = _expression(point.family, point.function, "loc" in given)
    call = re.sub(r"\b[a-z]+\b", lambda word: texts.get(word[0], word[0]), expression)
    return r_print(call, given)


ALGORITHMS = (
    Algorithm(
        "r",
        "R",
        "R's package stats, as installed, through Rscript",
        {
            (family, function): Library(partial(_load, family, function))
            for family in _STEMS
            for function in _FORMS
        },
        peer=Peer(r_version, _snippet, r_clock),
    ),
)
