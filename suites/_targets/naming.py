"""From what a user gives as a target, a name or an object, to the code that it stands for."""

import ast
import difflib
import importlib
import os
import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from importlib.machinery import PathFinder
from types import ModuleType
from typing import NamedTuple, TypeAlias

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._functions import unknown_of
from tailproof._output import is_same_file
from tailproof._spellings.names import own_spelling
from tailproof._spellings.routines import routines_meant
from tailproof.algorithms import Algorithm, registered
from tailproof.suites._execution.failure import failure_from, printable
from tailproof.suites._targets.copying import pack, unpack
from tailproof.suites._targets.foreign.interpreted import NodeSubject, RSubject
from tailproof.suites._targets.foreign.library import LibrarySubject
from tailproof.suites._targets.foreign.program import ProgramSubject
from tailproof.suites._targets.foreign.sources import ForeignSource, foreign_source
from tailproof.suites._targets.random_variables import RandomVariableSubject, is_random_variable
from tailproof.suites._targets.subjects import (
    AlgorithmSubject,
    ObjectSource,
    ObjectSubject,
    Subject,
    attribute_paths,
    only_routine,
)

ENTRY_POINT_GROUP = "tailproof.algorithms"
_WITH_OPTIONS = re.compile(r"(.+)\[(.*=.*)\]")
_FOREIGN_SUBJECTS: Mapping[str, Callable[..., Subject]] = {
    "library": LibrarySubject,
    "r": RSubject,
    "node": NodeSubject,
    "program": ProgramSubject,
}

Names: TypeAlias = str | Iterable[str] | None  # one name, several, or several with commas between them


class Selection(NamedTuple):
    """The families and functions that the user named. Naming none leaves none out."""

    families: Sequence[str] = ()
    functions: Sequence[str] = ()
    arguments: Sequence[str] = ()  # the order in which a plain function takes them, if not the usual one
    float32: bool = False  # a function in C then takes and returns floats
    # The one family and function as they were spelt, if that is not as above. A table is read by these.
    spelt: tuple[str | None, str | None] = None, None

    @property
    def is_all(self) -> bool:
        return len(self.families) == len(FAMILIES)

    def includes(self, family: str, function: str) -> bool:
        return family in (self.families or [family]) and function in (self.functions or [function])


class Target(NamedTuple):
    """Plain data, from which any process can load the code, unless it holds the `thing` itself."""

    name: str
    selection: Selection = Selection()
    source: ObjectSource | None = None  # of an object in Python
    folders: Sequence[str] = ()  # searched first for the module
    options: Mapping[str, float] = {}
    digits: int | None = None  # of a run in mpmath
    pickled: bytes = b""
    thing: object = None  # an object that runs in this process
    foreign: ForeignSource | None = None  # of a function in another language

    @property
    def is_registered(self) -> bool:
        return self.source is None and self.foreign is None

    def load(self, timed: bool) -> Subject:
        if self.foreign:
            return self._load_foreign(self.foreign)
        sys.path[:0] = [folder for folder in self.folders if folder not in sys.path]
        if self.thing is not None or self.pickled:
            thing = unpack(self.pickled) if self.pickled else self.thing
        elif self.source:
            thing = _import(self.source, self.folders)
        else:
            thing = registered()[self.name.partition("[")[0]]
        if isinstance(thing, Algorithm):
            return AlgorithmSubject(thing, self.options, self.digits, timed, self.source)
        self._refuse_options()
        assert self.source is not None
        families, functions = self.selection.families, self.selection.functions
        if is_random_variable(thing):
            return RandomVariableSubject(thing, self.source, self.name, families)
        paths = attribute_paths(thing, self.name, families, functions)
        return ObjectSubject(thing, self.source, paths, self.selection.arguments, self.selection.float32)

    def _load_foreign(self, source: ForeignSource) -> Subject:
        self._refuse_options()
        routine = only_routine(self.name, self.selection.families, self.selection.functions)
        return _FOREIGN_SUBJECTS[source.kind](
            source, routine, self.selection.arguments, self.selection.float32
        )

    def _refuse_options(self) -> None:
        if self.options or self.digits:
            raise InputError(f"{self.name} is no registered algorithm, so it takes no options")


def split_names(names: Names) -> list[str]:
    return [name.lower() for name in _as_written(names)]


def _as_written(names: Names) -> list[str]:
    items = [] if names is None else [names] if isinstance(names, str) else names
    return [part.strip() for item in items for part in str(item).split(",")]


def select(family: Names = None, function: Names = None, arguments: Names = None) -> Selection:
    """Check the names, and that an order of arguments has x and each parameter once."""
    families, functions = routines_meant(split_names(family), split_names(function))
    order = _as_written(arguments)
    if order and len(families) != 1:
        raise InputError("an order of arguments belongs to one family, so name it, as in --family gamma")
    order = [own_spelling(name, FAMILIES[families[0]]) for name in order]
    for name in (functions or ["cdf"]) if order else ():
        needed = ["x", *FAMILIES[families[0]].known_parameters(name), *["cdf"] * bool(unknown_of(name))]
        if sorted(given for given in order if given not in ("loc", "scale")) != sorted(needed):
            raise InputError(
                f"the arguments must be {', '.join(needed)} in some order, not {', '.join(order)}"
            )
    pairs = (split_names(family), families), (split_names(function), functions)
    first, second = (
        given[0] if len(given) == len(own) == 1 and given != own else None for given, own in pairs
    )
    return Selection(families, functions, order, spelt=(first, second))


def installed_targets() -> dict[str, str]:
    """Return the location of each target that another package offers through an entry point, by name."""
    from importlib.metadata import entry_points

    points = entry_points(group=ENTRY_POINT_GROUP)
    return {
        p.name: f"{p.module}:{p.attr or ''}".removesuffix(":") for p in points if p.name not in registered()
    }


def target_of(given: object, selection: Selection, isolate: bool = True) -> Target:
    """A name always gets a process of its own. An object does if `isolate` says so and it can be copied."""
    if isinstance(given, str | os.PathLike):
        return _target_named(os.fspath(given), selection)
    if given is None:
        raise InputError("a target is a name or a function, not None")
    name, source = _name_of(given), _source_of(given)
    if isinstance(given, Algorithm) and registered().get(name) is given:
        return Target(name, selection, thing=None if isolate else given)
    if isolate and (pickled := pack(given, source.module)):
        return Target(name, selection, source, list(sys.path), pickled=pickled)
    return Target(name, selection, source, thing=given)


def _target_named(label: str, selection: Selection) -> Target:
    """Nothing of the target's is imported here, since importing it may crash."""
    name, options = (label, {}) if label.startswith("cmd:") else _split_options(label)
    if name.lower() in registered():
        registered()[name.lower()].settings(**options)
        return Target(label.lower(), selection, options=options)
    offered, folders = installed_targets(), [os.getcwd()]
    if name not in offered and (foreign := foreign_source(name)):
        return Target(printable(label), selection, options=options, foreign=foreign)
    location = offered.get(name, name)
    has_object = re.search(r":[^/\\]*$", location)  # and not just a drive, as C:\x\lib.py has
    module, colon, attribute = location.rpartition(":") if has_object else (location, "", "")
    if module.endswith(".py"):
        if not os.path.isfile(module):
            raise InputError(f"cannot import {name}: there is no file {module}")
        folder, file = os.path.split(os.path.abspath(module))
        module, folders = file.removesuffix(".py"), [folder, *folders]
    elif not (
        colon or name in offered or PathFinder.find_spec(name.partition(".")[0], [*folders, *sys.path])
    ):
        close = difflib.get_close_matches(name, [*registered(), *offered], 1)
        hint = f"did you mean {close[0]}?" if close else "give module:object, or a name from `tailproof list`"
        raise InputError(f"unknown target {name!r}; {hint}")
    return Target(
        printable(label), selection, ObjectSource(module, attribute), [*folders, *sys.path], options
    )


def _split_options(label: str) -> tuple[str, dict[str, float]]:
    """Read a name such as method2[tolerance=1e-8]."""
    if not (match := _WITH_OPTIONS.fullmatch(label)):
        return label, {}
    options = {}
    for assignment in match[2].split(","):
        name, _, text = map(str.strip, assignment.partition("="))
        try:
            options[name] = ast.literal_eval(text)
        except (ValueError, SyntaxError, TypeError, RecursionError):
            raise InputError(f"{label}: an option is written NAME=NUMBER, not {assignment!r}") from None
    return match[1], options


def _name_of(thing: object) -> str:
    names = (getattr(thing, attribute, None) for attribute in ("__name__", "name"))
    return printable(next((name for name in names if isinstance(name, str)), type(thing).__name__))


def _source_of(thing: object) -> ObjectSource:
    """Find a module and a name under which a bug report can import the object."""
    if isinstance(thing, ModuleType):
        return ObjectSource(thing.__name__, "")
    name, module = _name_of(thing), str(getattr(thing, "__module__", ""))
    if module != "__main__" and getattr(sys.modules.get(module), name, None) is thing:
        return ObjectSource(module, name)
    return ObjectSource("", name if name.isidentifier() else "f")


def _import(source: ObjectSource, folders: Sequence[str]) -> object:
    """Import an object, from the first of the folders that has its module."""
    module, name = source
    try:
        thing: object = importlib.import_module(module)
        for part in filter(None, name.split(".")):
            is_submodule = hasattr(thing, "__path__") and not hasattr(thing, part)
            thing = importlib.import_module(f"{module}.{part}") if is_submodule else getattr(thing, part)
    except (Exception, SystemExit) as error:
        location = ":".join(filter(None, source))
        raise InputError(f"cannot import {location}: {failure_from(error).reason}") from None
    top = module.partition(".")[0]
    wanted, loaded = PathFinder.find_spec(top, list(folders)), getattr(sys.modules.get(top), "__file__", None)
    if wanted and wanted.origin and not is_same_file(wanted.origin, loaded or ""):
        raise InputError(f"cannot import {wanted.origin}: Python already has a module {top}; rename yours")
    return thing
