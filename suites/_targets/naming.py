"""From the name of a target to the code that it stands for."""

import difflib
import os
import sys
from collections.abc import Sequence
from importlib.machinery import PathFinder
from typing import NamedTuple

from tailproof._errors import InputError
from tailproof._families import FAMILIES, family_named
from tailproof.algorithms import registered
from tailproof.suites._targets.subjects import Registered, Subject, UsersObject, imported

ENTRY_POINT_GROUP = "tailproof.algorithms"


class Target(NamedTuple):
    """Plain data, from which any process can load the code."""

    name: str
    location: str  # `module:object`, or empty for a registered algorithm
    folders: Sequence[str]  # searched first for the module
    families: Sequence[str]  # as the user named them, which a plain function needs
    functions: Sequence[str]
    arguments: Sequence[str] = ()  # the order in which it takes them, if not the usual one

    def load(self, timed: bool = False) -> Subject:
        if not self.location:
            return Registered(registered()[self.name], timed)
        thing = imported(self.location, self.folders)
        return UsersObject(thing, self.location, self.families, self.functions, self.arguments)


def offered_by_packages() -> dict[str, str]:
    """The location of each algorithm that an installed package offers. Our own names come first."""
    from importlib.metadata import entry_points

    points = entry_points(group=ENTRY_POINT_GROUP)
    return {
        p.name: f"{p.module}:{p.attr or ''}".removesuffix(":") for p in points if p.name not in registered()
    }


def target_named(
    name: str,
    families: Sequence[str] = (),
    functions: Sequence[str] = (),
    folders: Sequence[str] = (),
    arguments: Sequence[str] = (),
) -> Target:
    """Nothing of the target's is imported here, since importing it may crash."""
    check_routines(families, functions)
    check_arguments(arguments, families, functions)
    folders = [*folders, os.getcwd()]
    if name.lower() in registered():
        return Target(name.lower(), "", (), families, functions)
    offered = offered_by_packages()
    module, colon, attribute = offered.get(name, name).rpartition(":") if ":" in name else (name, "", "")
    if module.endswith(".py"):
        if not os.path.isfile(module):
            raise InputError(f"cannot import {name}: there is no file {module}")
        folder, file = os.path.split(os.path.abspath(module))
        module, folders = file.removesuffix(".py"), [folder, *folders]
    elif not (
        colon or name in offered or PathFinder.find_spec(name.partition(".")[0], [*folders, *sys.path])
    ):
        names = [*registered(), *offered]
        close = difflib.get_close_matches(name, names, 1)
        hint = f"did you mean {close[0]}?" if close else "give module:object, or a name from `tailproof list`"
        raise InputError(f"unknown target {name!r}; {hint}")
    return Target(
        name, offered.get(name, module + colon + attribute), folders, families, functions, arguments
    )


def check_routines(families: Sequence[str], functions: Sequence[str]) -> None:
    named = [family_named(name) for name in families] or list(FAMILIES.values())
    for function in functions:
        if not any(function in family.functions for family in named):
            named[0].check_function(function)


def check_arguments(arguments: Sequence[str], families: Sequence[str], functions: Sequence[str]) -> None:
    """An order of arguments names x and each parameter once. It may name `loc` and `scale` too."""
    if not arguments:
        return
    if len(families) != 1:
        raise InputError("an order of arguments belongs to one family, so name it, as in --family gamma")
    for function in functions or ["cdf"]:
        needed = ["x", *(n for n in FAMILIES[families[0]].parameter_names if function != f"solve_{n}")]
        needed += ["cdf"] * function.startswith("solve_")
        if sorted(n for n in arguments if n not in ("loc", "scale")) != sorted(needed):
            raise InputError(
                f"the arguments must be {', '.join(needed)} in some order, not {', '.join(arguments)}"
            )
