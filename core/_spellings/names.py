"""Other names for families, functions and parameters. A name that has two common meanings is not listed."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress

from tailproof._errors import InputError, NotRational
from tailproof._exact import brief, exact
from tailproof._families import FAMILIES, FIRST_FAMILIES, Family, family_named
from tailproof._functions import solve_for, unknown_of


def _by_alias(aliases: dict[str, str]) -> dict[str, str]:
    return {alias: name for name, listed in aliases.items() for alias in listed.split()}


# Each family also goes by its title, such as "noncentral t".
_FAMILIES = _by_alias(
    {
        "norm": "gauss gaussian",
        "t": "student studentst",
        "chi2": "chisq chisquared",
        "ncx2": "ncchi2 ncchisq nchisq noncentralchi2 noncentralchisq noncentralchisquared",
        "f": "fisherf",
        "poisson": "pois",
        "expon": "exp",
        "uniform": "unif",
        "lognorm": "lnorm",
        "logistic": "logis",
        "weibull_min": "weibull",
    }
)
_FUNCTIONS = _by_alias(
    {
        "pdf": "density",
        "logpdf": "logdensity",
        "pmf": "mass probabilitymass",
        "logpmf": "logmass",
        "cdf": "lowertail",
        "sf": "survival ccdf uppertail",
        "logsf": "logsurvival logccdf",
        "ppf": "quantile icdf invcdf inversecdf",
        "isf": "iccdf inversesurvival upperquantile",
        "ilogsf": "ilogccdf",
    }
)
_PARAMETERS = _by_alias(
    {
        "nc": "ncp nonc noncentrality",
        "df": "dof degreesoffreedom",
        "dfn": "df1 dfnum",
        "dfd": "df2 dfden",
        "loc": "location",
    }
)
# The mean is the shift, and sd the scale, of the normal law alone.
_OWN_PARAMETERS = {
    "norm": _by_alias({"loc": "mean mu", "scale": "sd sigma"}),
    "gamma": {"shape": "a", "rate": "rate"},
    **dict.fromkeys(("beta", "ncbeta"), _by_alias({"a": "shape1", "b": "shape2"})),
    **dict.fromkeys(("binom", "nbinom"), _by_alias({"n": "size", "p": "prob"})),
    "poisson": {"lambda": "mu"},
    "expon": {"rate": "rate"},
    "lognorm": {"sdlog": "s"},
    "weibull_min": {"shape": "c"},
}


def key_of(name: str) -> str:
    """Case, dots, underscores, hyphens and spaces make no difference: `lower.tail` is `Lower_Tail`."""
    return re.sub(r"[._'\s-]", "", name.lower())


def family_meant(name: str, others: Iterable[str] = ()) -> Family:
    if name in FAMILIES:
        return FAMILIES[name]
    # Of two families with one title the earlier keeps it, and a title never displaces a name.
    titles = {key_of(family.title): family.name for family in reversed([*FAMILIES.values()])}
    known = titles | _FAMILIES | {key_of(own): own for own in FAMILIES}
    return family_named(known.get(key_of(name), name), (*known, *others))


def function_meant(name: str, family: Family) -> str:
    """Return our name for a function, or the name as it is if it is unknown."""
    if name in family.functions:
        return name
    if unknown := unknown_of(name.lower()):
        return solve_for(parameter_meant(unknown, family) or unknown)
    return (_FUNCTIONS | {known: known for known in family.functions}).get(key_of(name), name)


def checked_function(name: str, family: Family) -> str:
    family.check_function(function := function_meant(name, family), _FUNCTIONS)
    return function


def parameter_meant(name: str, family: Family) -> str | None:
    """Return the family's parameter that goes by a name, or `rate`, or None."""
    if name in family.accepted:
        return name
    key = key_of(name)
    found = [own for own in family.accepted if key_of(own) == _PARAMETERS.get(key, key)]
    return found[0] if len(found) == 1 else _OWN_PARAMETERS.get(family.name, {}).get(key)


def own_spelling(name: str, family: Family) -> str:
    """Return a name in the family's own capitals, or else in lower case. Its n and N stay as they are."""
    if name in family.accepted:
        return name
    return next((own for own in family.accepted if own.lower() == name.lower()), name.lower())


def parameters_meant(given: Iterable[tuple[str, str]], family: Family) -> dict[str, str]:
    """Rename the parameters, and turn a rate into a scale. Unknown names are left for `Family.bind`."""
    parameters: dict[str, str] = {}
    spelt: dict[str, str] = {}
    for name, value in given:
        own = parameter_meant(name, family) or name
        if own == "rate" and own not in family.accepted and parameter_meant(name, family):
            own, value = "scale", _reciprocal(value)
        if own not in family.accepted and key_of(name) in ("nc", "ncp") and (other := noncentral_of(family)):
            raise InputError(
                f"{family.name} has no parameter {name!r}; the family that has it is {other.name}"
            )
        if own in spelt:
            twice = f"{name} is given twice"
            raise InputError(twice if name == spelt[own] else f"{spelt[own]} and {name} both give {own}")
        parameters[own], spelt[own] = value, name
    return parameters


def noncentral_of(family: Family) -> Family | None:
    wanted = (*family.parameter_names, "nc"), family.support
    first = [FAMILIES[name] for name in FIRST_FAMILIES]  # chi is declared like chi2, but ncx2 is not its law
    return next((f for f in first if family in first and (f.parameter_names, f.support) == wanted), None)


def rate_in(text: str) -> str | None:
    """Return the rate as it was written, if this is the scale that `parameters_meant` made of one."""
    return text[3:-1] if text.startswith("1/(") and text.endswith(")") else None


def _reciprocal(rate: str) -> str:
    with suppress(NotRational):  # then it is checked as the scale
        if not 0 < (value := exact(rate, "rate")) < math.inf:
            raise InputError(f"rate must be positive and finite, not {brief(value)}")
    return f"1/({rate.strip()})"
