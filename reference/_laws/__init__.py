"""The laws of the families. Those of a kind are in the module, or the folder's `laws`, named after it.

Such a module lists a `LawEntry` for each of its families in `LAWS`. It is imported when one of them is used.
"""

import importlib
from collections.abc import Mapping
from functools import cache
from typing import Any

from tailproof._families import FAMILIES, family_named
from tailproof._families.family import LINE
from tailproof.reference._law import Law
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.balls import as_fractions, as_rationals


@cache
def entry_of(name: str) -> LawEntry:
    family = family_named(name)
    entries: tuple[LawEntry, ...] = ()
    path = f"{__name__}.{family.kind}"
    try:
        module = importlib.import_module(path)
        entries = (importlib.import_module(f"{path}.laws") if hasattr(module, "__path__") else module).LAWS
    except ModuleNotFoundError as error:
        if error.name not in (path, f"{path}.laws"):
            raise
    entry = next((entry for entry in entries if entry.name == name), None)
    if entry is None:
        raise TypeError(f"{name} is declared but has no law: add a LawEntry to LAWS in {path}")
    entry.check_against(family)
    return entry


def law_of(name: str, shapes: Mapping[str, Any]) -> Law:
    """Make a family's law, before `loc` and `scale`. The ranges of the `shapes` are not checked here."""
    family, build = FAMILIES[name], entry_of(name).build
    law = build(**as_rationals(shapes)) if shapes else build()
    law.support = family.support_at(as_fractions(shapes)) if callable(family.support) else family.support
    if law.is_discrete != family.is_discrete:
        raise TypeError(f"{name} has to be declared Discrete if, and only if, its law is a DiscreteLaw")
    if family.support != LINE and type(law).density_at_end is Law.density_at_end:
        raise TypeError(f"the law of {name} needs density_at_end, since its support has an end")
    return law


def routes_of(family: str) -> tuple[str, ...]:
    """Return the names of the independent ways in which the values of a family can be proven.

    Args:
        family: The name of a family, such as `"nct"`.

    Returns:
        What `evaluate` takes as `route`. With `verify`, it runs them all.
    """
    return entry_of(family).routes
