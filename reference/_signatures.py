"""The signatures and docstrings of a family's functions, from its declaration, for `help` and for editors."""

from inspect import Parameter as Argument
from inspect import Signature

from tailproof._families import Family
from tailproof._functions import QUANTILES, is_logarithmic, unknown_of

OPTIONS = {"digits": 30, "verify": False, "route": None, "time_budget": 10.0}
TARGETS = ("cdf", "sf")

_SUMMARIES = {
    "pdf": "the density at x, or its limit at an end of the support",
    "logpdf": "the logarithm of the density at x",
    "pmf": "P(X = x)",
    "logpmf": "log P(X = x)",
    "cdf": "P(X ≤ x)",
    "sf": "P(X > x)",
    "logcdf": "log P(X ≤ x), to full relative accuracy near 0 too",
    "logsf": "log P(X > x), to full relative accuracy near 0 too",
    "ppf": "the quantile at which the cdf reaches q",
    "isf": "the quantile at which the sf falls to q",
    "ilogcdf": "the quantile at which the logarithm of the cdf reaches logp",
    "ilogsf": "the quantile at which the logarithm of the sf falls to logp",
}
_MEANINGS = {
    "parameter": "The name of the unknown.",
    "x": "The point.",
    "q": "A probability.",
    "logp": "The logarithm of a probability.",
    "loc": "The shift.",
    "scale": "The scale, which must be positive.",
    "cdf": "The target for P(X ≤ x). Give either this or `sf`.",
    "sf": "The target for P(X > x).",
    "bracket": "A pair (low, high) between which to look. It does not broadcast.",
    "digits": "The significant digits to prove.",
    "verify": "Whether to take every route, and demand that they agree.",
    "route": "The route to take, in place of the quicker one.",
    "time_budget": "The seconds after which a value is refused. Each element of an array has its own.",
}
_OUTCOME = """
Returns:
    A `Certified`. If an input is a list, an array or a Series, an object array of them.

Raises:
    InputError: An argument is missing, unknown or out of range.
    NotCertified: The value cannot be proven within the time budget."""
_OUTCOME_OF_SOLVE = """
    NoSolution: No value of the unknown meets the target.
    NotUnique: Several values do. Where that cannot be ruled out, a single solution comes with a
        `UniquenessWarning`, unless `bracket` says where to look."""


def inputs_of(family: Family) -> dict[str, object]:
    """Return the names that follow x, in their order, each with its default or `Argument.empty`."""
    defaults = {name: value if value % 1 else int(value) for name, value in family.defaults.items()}
    return {name: defaults.get(name, Argument.empty) for name in family.accepted}


def list_parameters(family: Family) -> list[str]:
    """Return the names of the parameters whose value is a list, and which therefore do not broadcast."""
    return list(family.list_names)


def first_argument(function: str) -> str:
    return "x" if function not in QUANTILES else "logp" if is_logarithmic(function) else "q"


def signature_of(family: Family, function: str) -> Signature:
    """Return the signature of a method, with `self`. The function may also be `solve`."""
    ordered: dict[str, object] = dict.fromkeys(("self", first_argument(function)), Argument.empty)
    inputs, named = inputs_of(family), dict[str, object]()
    if function == "solve":
        ordered = dict.fromkeys(("self", "parameter", "x"), Argument.empty)
        named = {**inputs, **dict.fromkeys((*family.solvable, *TARGETS, "bracket"))}
    elif unknown := unknown_of(function):
        named = {**inputs, **dict.fromkeys((*TARGETS, "bracket"))}
        del named[unknown]
    else:
        ordered |= inputs
    kinds = ((Argument.POSITIONAL_OR_KEYWORD, ordered), (Argument.KEYWORD_ONLY, named | OPTIONS))
    return Signature(
        [Argument(name, kind, default=default) for kind, group in kinds for name, default in group.items()]
    )


def summary_of(function: str) -> str:
    if function == "solve" or unknown_of(function):
        unknown = unknown_of(function) or "`parameter`"
        return f"Prove the value of {unknown} at which the tail at x meets the target `cdf` or `sf`."
    return f"Prove {_SUMMARIES.get(function, function)}."


def docstring_of(family: Family, function: str) -> str:
    meanings = {
        one.name: f"{'A list. Each entry must' if one.is_list else 'Must'} be {one.requirement}."
        + f" The limit at {one.limit} is taken too." * (one.limit is not None)
        for one in family.parameters
    }
    names = list(signature_of(family, function).parameters)[1:]
    lines = "".join(f"    {name}: {meanings.get(name) or _MEANINGS[name]}\n" for name in names)
    is_solve = function == "solve" or unknown_of(function) is not None
    return (
        f"{summary_of(function)}\n\nThe distribution is the {family.title}.\n"
        f"Text means its exact decimal, and a float its exact double.\n\n"
        f"Args:\n{lines}{_OUTCOME}{_OUTCOME_OF_SOLVE * is_solve}"
    )


def family_summary(family: Family) -> str:
    return f"The proven functions of the {family.title} distribution."
