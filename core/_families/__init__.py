"""The one description of each family. Every module of `kinds` declares some, and is found by being there."""

import importlib
import os
from collections.abc import Iterable, Iterator, MutableMapping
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
_FIRST_KINDS = ("elementary", "mixture", "nct", "pearson4", "spherical")


class _Families(MutableMapping[str, Family]):
    """The families by name. Kinds are imported only until a name is found, which keeps the start quick."""

    def __init__(self) -> None:
        self._found: dict[str, Family] = {}
        self._is_complete = False

    def __getitem__(self, name: str) -> Family:
        return self._found.get(name) or self._load(until=name)[name]

    def __setitem__(self, name: str, family: Family) -> None:
        self._load()[name] = family

    def __delitem__(self, name: str) -> None:
        del self._load()[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._load())

    def __len__(self) -> int:
        return len(self._load())

    def _load(self, until: str | None = None) -> dict[str, Family]:
        if not self._is_complete:
            # Importing pkgutil to list the folder would slow the start of `tailproof value`.
            files = map(os.path.splitext, sorted(os.listdir(kinds.__path__[0])))
            names = [name for name, extension in files if extension == ".py" and name[0].isalpha()]
            for kind in dict.fromkeys((*_FIRST_KINDS, *names)):
                _add_to(self._found, importlib.import_module(f"{kinds.__name__}.{kind}"))
                if until in self._found:
                    return self._found
            self._found = {name: self._found[name] for name in (*FIRST_FAMILIES, *self._found)}
            self._is_complete = True
        return self._found


FAMILIES: MutableMapping[str, Family] = _Families()


def family_named(name: str, others: Iterable[str] = ()) -> Family:
    """`others` are further names that may have been meant."""
    try:
        return FAMILIES[name]
    except KeyError:
        hint = did_you_mean(name, (*FAMILIES, *others))
        raise InputError(f"unknown family {name!r}; `tailproof list` shows the families{hint}") from None


def add_kind(module: ModuleType) -> None:
    """Add the families that a module lists in `DECLARED`. Their kind is the name of the module."""
    _add_to(FAMILIES, module)


def _add_to(families: MutableMapping[str, Family], module: ModuleType) -> None:
    for family in module.DECLARED:
        family.kind = module.__name__.rpartition(".")[2]
        if families.setdefault(family.name, family) is not family:
            raise TypeError(f"two families are named {family.name!r}")
