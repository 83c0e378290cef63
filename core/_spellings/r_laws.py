"""R's laws whose parameters have to be converted to SciPy's. Every value is text, and stays exact."""

import contextlib
from collections.abc import Callable, Mapping

from tailproof._cases import Case
from tailproof._converted import Converted
from tailproof._errors import InputError
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof._functions import is_upper, probability_range
from tailproof._spellings.names import parameters_meant

_Given = Mapping[str, str]


def _is(text: str, number: float) -> bool:
    with contextlib.suppress(InputError):
        return exact(text, "a number") == number
    return False


def _renamed(family: str) -> Callable[[_Given], _Given]:
    return lambda given: parameters_meant(given.items(), FAMILIES[family])


def _negative_binomial(given: _Given) -> _Given:
    if ("prob" in given) == ("mu" in given):
        raise InputError("R's negative binomial takes either prob or mu")
    size = given["size"]
    return {"n": size, "p": given.get("prob") or Converted(f"({size})/(({size})+({given['mu']}))")}


def _hypergeometric(given: _Given) -> _Given:
    return {"M": Converted(f"({given['m']})+({given['n']})"), "n": given["m"], "N": given["k"]}


def _uniform(given: _Given) -> _Given:
    low, high = given.get("min", "0"), given.get("max", "1")
    return {"loc": low, "scale": high if _is(low, 0) else Converted(f"({high})-({low})")}


def _lognormal(given: _Given) -> _Given:
    mean = given.get("meanlog", "0")
    return {"s": given.get("sdlog", "1")} | ({} if _is(mean, 0) else {"scale": Converted(f"exp({mean})")})


def _studentized_range(given: _Given) -> _Given:
    if not _is(given.get("nranges", "1"), 1):
        raise InputError("nranges must be 1, since the greatest of several ranges is no family here")
    return {"k": given["nmeans"], "df": given["df"]}


# By the stem of R's names: the family, R's parameters in order, how many it requires, and the conversion.
CONVERTED_LAWS: dict[str, tuple[str, str, int, Callable[[_Given], _Given]]] = {
    "binom": ("binom", "size prob", 2, _renamed("binom")),
    "pois": ("poisson", "lambda", 1, _renamed("poisson")),
    "nbinom": ("nbinom", "size prob mu", 1, _negative_binomial),
    "geom": ("geom", "prob", 1, lambda given: {"p": given["prob"], "loc": "-1"}),  # R counts from 0
    "hyper": ("hypergeom", "m n k", 3, _hypergeometric),
    "exp": ("expon", "rate", 0, _renamed("expon")),  # R itself takes 1/rate
    "unif": ("uniform", "min max", 0, _uniform),
    "lnorm": ("lognorm", "meanlog sdlog", 0, _lognormal),
    "logis": ("logistic", "location scale", 0, _renamed("logistic")),
    "cauchy": ("cauchy", "location scale", 0, _renamed("cauchy")),
    "weibull": ("weibull_min", "shape scale", 1, _renamed("weibull_min")),
    "tukey": ("studentized_range", "nmeans df nranges", 2, _studentized_range),
}


def at_first_value(case: Case) -> Case:
    """Where a discrete cdf is to be 0, R's quantile is the least value, and SciPy's the number below it."""
    if not _is(str(case.x), probability_range(case.function)[is_upper(case.function)]):
        return case
    return case._replace(parameters={**case.parameters, "loc": str(int(case.parameters.get("loc", 0)) + 1)})
