"""The families and functions that a command is told to work on, in any spelling."""

from collections.abc import Sequence

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._spellings.names import checked_function, family_meant, function_meant
from tailproof._spellings.r import R_FUNCTIONS

ALL = "all"  # in place of a family, it names every one


def defaults_meant(family: str, function: str) -> dict[str, str]:
    """Check what stands in for those columns of a table. It stays as spelt, to mean what a cell would."""
    if family == ALL:
        raise InputError(f"one family stands in for the column family, and not {ALL}")
    routines_meant([family] * bool(family), [function] * bool(function))
    return {name: given for name, given in (("family", family), ("function", function)) if given}


def routines_meant(families: Sequence[str], functions: Sequence[str]) -> tuple[list[str], list[str]]:
    """Check the names and return ours. R's functions bring their families, if none is named."""
    named = [family_meant(name, [ALL]) for name in families if name != ALL]
    named = list(FAMILIES.values()) if ALL in families else named
    in_r = [R_FUNCTIONS[name] for name in functions if name in R_FUNCTIONS]
    if not named and len(in_r) == len(functions):
        named = [family for r_function in in_r for family in r_function.families]
    candidates, own = named or list(FAMILIES.values()), []
    for name in functions:
        if r_function := R_FUNCTIONS.get(name):
            if not any(family in r_function.families for family in candidates):
                r_function.check_family(candidates[0])
            own.append(r_function.function({}))
            continue
        found = (
            meant for family in candidates if (meant := function_meant(name, family)) in family.functions
        )
        own.append(next(found, None) or checked_function(name, candidates[0]))
    return list(dict.fromkeys(family.name for family in named)), list(dict.fromkeys(own))
