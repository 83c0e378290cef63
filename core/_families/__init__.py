"""The one description of each family. Every module of `kinds` declares some, and is found by being there."""

import importlib
import os
from collections.abc import Iterable
from types import ModuleType

from tailproof._errors import InputError
from tailproof._families import kinds
from tailproof._families.family import Family
from tailproof._families.parameter import Parameter
from tailproof._near_miss import did_you_mean

__all__ = ["FAMILIES", "FIRST_FAMILIES", "Family", "Parameter", "family_named"]

# The first release fixed the order of these, and gave their parameters a meaning in every case file.
# A new family is not added here.
FIRST_FAMILIES = (
    *("nct", "ncx2", "ncf", "ncbeta", "r2", "ncx2_kotz", "ncx2_pearson7"),
    *("norm", "t", "chi2", "gamma", "beta", "f", "invgauss", "pearson4"),
)
FAMILIES: dict[str, Family] = {}


def family_named(name: str, others: Iterable[str] = ()) -> Family:
    """`others` are further names that may have been meant."""
    if name not in FAMILIES:
        known = ", ".join(FAMILIES) + did_you_mean(name, (*FAMILIES, *others))
        raise InputError(f"unknown family {name!r}; the families are {known}")
    return FAMILIES[name]


def add_kind(module: ModuleType) -> None:
    """Add the families that a module lists in `DECLARED`. Their kind is the name of the module."""
    for family in module.DECLARED:
        family.kind = module.__name__.rpartition(".")[2]
        if FAMILIES.setdefault(family.name, family) is not family:
            raise TypeError(f"two families are named {family.name!r}")


def _discover() -> None:
    # Importing pkgutil to list the folder would slow the start of `tailproof value`.
    for name, extension in map(os.path.splitext, sorted(os.listdir(kinds.__path__[0]))):
        if extension == ".py" and name[0].isalpha():
            add_kind(importlib.import_module(f"{kinds.__name__}.{name}"))
    for name in (*FIRST_FAMILIES, *(name for name in FAMILIES if name not in FIRST_FAMILIES)):
        FAMILIES[name] = FAMILIES.pop(name)


_discover()
