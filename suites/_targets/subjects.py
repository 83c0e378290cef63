"""The code under test, called in this process: a registered algorithm, or an object of the user's."""

import functools
import hashlib
import importlib
import math
import sys
import time
import warnings
from collections.abc import Callable, Sequence
from importlib.machinery import PathFinder
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from tailproof import __version__
from tailproof._cases import Case, point_of
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._output import is_same_file
from tailproof._snippets import arranged, python_arguments, python_number
from tailproof.algorithms import Algorithm, Results
from tailproof.suites._execution.failure import Failure, failure_from, printable

Routine = tuple[str, str]  # a family and a function

# A quick array is repeated up to this length for timing, so that the fixed cost of a call does not count.
_TIMED_LENGTH, _QUICK_SECONDS = 512, 2e-3


class Answer(NamedTuple):
    value: float
    seconds: float
    status: int = 0  # a `Status`, for a method that reports one


class Subject(Protocol):
    version: str
    routines: Sequence[Routine]
    takes_arrays: bool

    def fingerprint(self) -> str:
        """It changes when the code does, as far as we can tell."""

    def load(self, routine: Routine) -> None:
        """Import and compile."""

    def answers(self, cases: Sequence[Case]) -> list[Answer]:
        """The cases share a routine and their parameters' names."""

    def snippet(self, case: Case) -> str:
        """Code that makes the same call."""


def attempt(subject: Subject, cases: Sequence[Case]) -> list[Answer] | Failure:
    try:
        with warnings.catch_warnings(action="ignore"):  # the value is what is judged
            return subject.answers(cases)
    except (Exception, SystemExit) as error:
        return failure_from(error)


def prepared(algorithm: Algorithm, cases: Sequence[Case], **options: float) -> Callable[[], Results]:
    """One call over cases that share a family, a function and their parameters' names."""
    first = cases[0]
    columns = {name: [case.parameters[name] for case in cases] for name in first.parameters}
    return algorithm.prepare(first.family, first.function, [case.x for case in cases], columns, **options)


class Registered:
    takes_arrays = True

    def __init__(self, algorithm: Algorithm, timed: bool = False) -> None:
        self._algorithm, self._timed = algorithm, timed
        self.version = algorithm.peer.version() if algorithm.peer else f"tailproof {__version__}"
        self.routines: Sequence[Routine] = list(algorithm.routines)

    def fingerprint(self) -> str:
        return self.version

    def load(self, routine: Routine) -> None:
        family, function = routine
        names = [name for name in FAMILIES[family].parameter_names if function != f"solve_{name}"]
        names += ["cdf"] if function.startswith("solve_") else []
        self._algorithm.run(family, function, [], {name: [] for name in names})

    def answers(self, cases: Sequence[Case]) -> list[Answer]:
        results, seconds = self._run(cases)
        if self._timed and seconds * len(cases) < _QUICK_SECONDS:
            _, seconds = self._run([*cases] * math.ceil(_TIMED_LENGTH / max(len(cases), 16)))
        pairs = zip(results.values.tolist(), results.statuses.tolist(), strict=True)
        return [Answer(value, seconds, status) for value, status in pairs]

    def snippet(self, case: Case) -> str:
        point = point_of(case)
        if self._algorithm.peer:
            return self._algorithm.peer.snippet(point)
        given = ", ".join(f'"{name}": {python_number(value)}' for name, value in point.parameters.items())
        arguments = f'"{case.family}", "{case.function}", {python_number(point.x)}, {{{given}}}'
        call = f'registered()["{self._algorithm.name}"].run({arguments}).values'
        return f"from tailproof.algorithms import registered\n{call}"

    def _run(self, cases: Sequence[Case]) -> tuple[Results, float]:
        call = prepared(self._algorithm, cases)
        start = time.perf_counter()
        results = call()
        return results, (time.perf_counter() - start) / len(cases)


class UsersObject:
    """Shaped like `scipy.stats`, like one of its distributions, or a plain `f(x, *parameters)`."""

    takes_arrays = False

    def __init__(
        self,
        thing: object,
        location: str,
        families: Sequence[str],
        functions: Sequence[str],
        arguments: Sequence[str] = (),
    ) -> None:
        self._arguments = arguments
        self._thing, (self._module, _, self._name) = thing, location.partition(":")
        self._paths = _attribute_paths(thing, location, families, functions)
        self.routines: Sequence[Routine] = list(self._paths)
        self._package = package = self._module.partition(".")[0]
        self.version = printable(f"{package} {getattr(sys.modules.get(package), '__version__', '')}".strip())
        self._needs_arrays: dict[Routine, bool] = {}

    def fingerprint(self) -> str:
        """Of every loaded file of the object's package."""
        digest = hashlib.sha256()
        for name in sorted(name for name in list(sys.modules) if name.partition(".")[0] == self._package):
            if (path := Path(getattr(sys.modules[name], "__file__", None) or "")).is_file():
                digest.update(path.read_bytes() if path.suffix == ".py" else b"%d" % path.stat().st_mtime_ns)
        return digest.hexdigest()

    def load(self, routine: Routine) -> None:
        pass

    def answers(self, cases: Sequence[Case]) -> list[Answer]:
        return list(map(self._answer, cases))

    def _answer(self, case: Case) -> Answer:
        """Floats are tried first. A function that fails on them as array code does gets arrays of one."""
        routine = case.family, case.function
        try:
            answer = self._call(case, self._needs_arrays.get(routine, False))
        except (TypeError, AttributeError, IndexError) as error:
            if routine in self._needs_arrays:
                raise
            try:
                answer = self._call(case, True)
            except Exception:
                raise error from None
            self._needs_arrays[routine] = True
        self._needs_arrays.setdefault(routine, False)
        return answer

    def _call(self, case: Case, in_arrays: bool) -> Answer:
        function: Any = functools.reduce(getattr, self._paths[case.family, case.function], self._thing)
        ordered, named = arranged(point_of(case), self._arguments)
        arguments: list[Any] = ordered
        if in_arrays:
            import numpy as np

            arguments = [np.array([value]) for value in ordered]
        start = time.perf_counter()
        value = function(*arguments, **named)
        seconds = time.perf_counter() - start
        return Answer(_as_double(value), seconds)

    def snippet(self, case: Case) -> str:
        top = self._name.partition(".")[0]
        imports = f"from {self._module} import {top}" if top else f"import {self._module}"
        name = ".".join((self._name or self._module, *self._paths[case.family, case.function]))
        return f"{imports}\n{name}({python_arguments(point_of(case), self._arguments)})"


def imported(location: str, folders: Sequence[str]) -> object:
    """The object at `module:object`, from the first of the folders that has that module."""
    sys.path[:0] = [folder for folder in folders if folder not in sys.path]
    module, _, name = location.partition(":")
    try:
        thing: object = importlib.import_module(module)
        for part in filter(None, name.split(".")):
            is_submodule = hasattr(thing, "__path__") and not hasattr(thing, part)
            thing = importlib.import_module(f"{module}.{part}") if is_submodule else getattr(thing, part)
    except (Exception, SystemExit) as error:
        raise InputError(f"cannot import {location}: {failure_from(error).reason}") from None
    top = module.partition(".")[0]
    wanted, loaded = PathFinder.find_spec(top, list(folders)), getattr(sys.modules.get(top), "__file__", None)
    if wanted and wanted.origin and not is_same_file(wanted.origin, loaded or ""):
        raise InputError(f"cannot import {wanted.origin}: Python already has a module {top}; rename yours")
    return thing


def _attribute_paths(
    thing: object, location: str, families: Sequence[str], functions: Sequence[str]
) -> dict[Routine, tuple[str, ...]]:
    def offered(owner: object, family: str) -> list[str]:
        return [name for name in FAMILIES[family].functions if callable(getattr(owner, name, None))]

    if found := [
        (family, name) for family in FAMILIES for name in offered(getattr(thing, family, None), family)
    ]:
        reached = [getattr(getattr(thing, family), name) for family, name in found]
        if own := [name for name in offered(thing, "norm") if getattr(thing, name) not in reached]:
            raise InputError(f"{location} has both {own[0]} and {'.'.join(found[0])}; name the one to judge")
        return {routine: routine for routine in found}
    if offered(thing, "norm"):
        if len(families) != 1:
            raise InputError(f"{location} is one distribution, so name its family, as in --family nct")
        return {(families[0], name): (name,) for name in offered(thing, families[0])}
    if not callable(thing):
        raise InputError(f"{location} is no function, and has no attribute like nct.cdf as scipy.stats has")
    if len(families) != 1 or len(functions) != 1:
        raise InputError(f"{location} is one function, so say which, as in --family nct --function cdf")
    return {(families[0], functions[0]): ()}


def _as_double(value: Any) -> float:
    if getattr(value, "size", None) == 1:  # a NumPy array or scalar
        value = value.item()
    if isinstance(value, str | bytes | complex) or not hasattr(value, "__float__"):
        raise TypeError(f"it returned {type(value).__name__}, and not a real number")
    return float(value)
