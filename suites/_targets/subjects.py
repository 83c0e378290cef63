"""The code under test, once it is loaded: an algorithm, or an object of the user's."""

import contextlib
import functools
import hashlib
import inspect
import math
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from tailproof import __version__
from tailproof._cases import Case, point_of
from tailproof._errors import InputError
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof._functions import FUNCTIONS, MASSES
from tailproof._snippets import arranged, python_arguments, python_number
from tailproof.algorithms import Algorithm, Results, Status
from tailproof.suites._execution.failure import printable
from tailproof.suites._execution.timer import time_call
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.timing import Timing, time_cases

FamilyFunction = tuple[str, str]  # such as ("nct", "cdf")

# A quick array is repeated up to this length for timing, so that the fixed cost of a call does not count.
_TIMED_LENGTH, _QUICK_SECONDS = 512, 2e-3
_PROBED = 16  # cases, to see whether a function takes arrays


class Description(NamedTuple):
    version: str
    fingerprint: str  # it changes when the code does, as far as we can tell
    routines: Sequence[FamilyFunction]
    takes_arrays: bool
    is_algorithm: bool
    argument_names: Sequence[str] = ()  # of a plain function whose signature can be read
    comment: str = "#"  # what starts one in a snippet
    start_seconds: float = 0.0  # added to each time limit, for a program that starts anew for each call
    warning: str = ""


class Subject(Protocol):
    def describe(self) -> Description: ...

    def load(self, routine: FamilyFunction) -> None:
        """Import and compile all that a function needs."""

    def answer(self, cases: Sequence[Case]) -> list[Answer]:
        """Compute cases that share a family, a function and the names of their parameters."""

    def time(self, cases: Sequence[Case]) -> Timing:
        """Time such cases, which it has already answered, over an array if it takes one."""

    def snippet(self, case: Case) -> str:
        """Return code that makes the same call."""


class AlgorithmSubject(NamedTuple):
    """An `Algorithm` with its options, run over arrays of doubles or, given `digits`, in mpmath."""

    algorithm: Algorithm
    options: Mapping[str, Any]
    digits: int | None
    timed: bool
    source: "ObjectSource | None"  # None for one of the registry

    def describe(self) -> Description:
        self.algorithm.settings(**self.options)  # a bad option is the caller's mistake, and no result
        version = fingerprint = f"tailproof {__version__}"
        if self.algorithm.peer:
            version = fingerprint = self.algorithm.peer.version()
        elif self.source:
            version, fingerprint = self.source.version(), self.source.fingerprint()
        return Description(version, fingerprint, list(self.algorithm.routines), self.digits is None, True)

    def load(self, routine: FamilyFunction) -> None:
        if self.digits is None:
            self.algorithm.load(*routine, **self.options)

    def answer(self, cases: Sequence[Case]) -> list[Answer]:
        if self.digits is not None:
            outcomes = (self.algorithm.run_precise(*c, digits=self.digits, **self.options) for c in cases)
            return [Answer(value, None, status, iterations) for value, iterations, status in outcomes]
        seconds, results = time_call(self._prepare(cases), budget=0, clock=self._clock)
        if self.timed and seconds < _QUICK_SECONDS:
            repeats = math.ceil(_TIMED_LENGTH / max(len(cases), 16))
            seconds = time_call(self._prepare([*cases] * repeats), budget=0, clock=self._clock)[0] / repeats
        rows = zip(*(column.tolist() for column in results), strict=True)
        return [Answer(value, seconds / len(cases), Status(status), steps) for value, steps, status in rows]

    def time(self, cases: Sequence[Case]) -> Timing:
        return Timing(time_cases(self._prepare, cases, self._clock))

    def snippet(self, case: Case) -> str:
        point = point_of(case)
        if self.algorithm.peer:
            return self.algorithm.peer.snippet(point)
        given = ", ".join(f'"{name}": {python_number(value)}' for name, value in point.parameters.items())
        arguments = f'"{case.family}", "{case.function}", {python_number(point.x)}, {{{given}}}'
        arguments += "".join(f", {name}={value!r}" for name, value in self.options.items())
        registered = f'from tailproof.algorithms import registered\nregistered()["{self.algorithm.name}"]'
        return f"{self.source.code() if self.source else registered}.run({arguments}).values"

    @property
    def _clock(self) -> Callable[[], float]:
        return self.algorithm.peer.clock if self.algorithm.peer else time.perf_counter

    def _prepare(self, cases: Sequence[Case]) -> Callable[[], Results]:
        return self.algorithm.prepare_cases(cases, **self.options)


class ObjectSource(NamedTuple):
    """Where an object of the user's comes from. The module is empty if it cannot be imported."""

    module: str
    name: str

    def code(self) -> str:
        """Return any import that is needed, and then the expression for the object."""
        top = self.name.partition(".")[0]
        imports = f"from {self.module} import {top}\n" if top else f"import {self.module}\n"
        return imports * bool(self.module) + (self.name or self.module)

    def version(self) -> str:
        package = self.module.partition(".")[0]
        number = getattr(sys.modules.get(package), "__version__", "")
        return printable(f"{package} {number}".strip()) or "your code"

    def fingerprint(self) -> str:
        """Return a digest of every loaded file of the object's package."""
        digest, package = hashlib.sha256(), self.module.partition(".")[0]
        for name in sorted(name for name in list(sys.modules) if name.partition(".")[0] == package):
            if (path := Path(getattr(sys.modules[name], "__file__", None) or "")).is_file():
                digest.update(path.read_bytes() if path.suffix == ".py" else b"%d" % path.stat().st_mtime_ns)
        return digest.hexdigest()


class ObjectSubject:
    """An object shaped like `scipy.stats`, like one of its distributions, or a plain `f(x, *parameters)`."""

    def __init__(
        self,
        thing: object,
        source: ObjectSource,
        paths: Mapping[FamilyFunction, tuple[str, ...]],
        arguments: Sequence[str],
        float32: bool = False,
    ) -> None:
        self._float32 = float32
        self._thing, self._source, self._paths, self._arguments = thing, source, paths, arguments
        self._needs_arrays: dict[FamilyFunction, bool] = {}

    def describe(self) -> Description:
        names: list[str] = []
        with contextlib.suppress(TypeError, ValueError):
            if callable(self._thing) and not any(self._paths.values()):
                names = list(inspect.signature(self._thing).parameters)
        version, fingerprint = self._source.version(), self._source.fingerprint()
        return Description(version, fingerprint, list(self._paths), False, False, names)

    def load(self, routine: FamilyFunction) -> None:
        pass

    def answer(self, cases: Sequence[Case]) -> list[Answer]:
        return list(map(self._answer, cases))

    def time(self, cases: Sequence[Case]) -> Timing:
        if self._takes_arrays(cases):
            return Timing(time_cases(self._prepare_array, cases))
        return Timing(
            time_cases(self._prepare_singly, cases),
            "timed one call a case, as it does not give the same values for an array",
        )

    def snippet(self, case: Case) -> str:
        function = ".".join((self._source.code(), *self._paths[case.family, case.function]))
        options = "".join(f', {name}="{value}"' for name, value in self._options(case).items())
        return f"{function}({python_arguments(point_of(case), self._arguments)}{options})"

    def _answer(self, case: Case) -> Answer:
        """Try floats first. A function that fails on them as array code does gets arrays of one."""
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

    def _takes_arrays(self, cases: Sequence[Case]) -> bool:
        """An array counts only if it gives the values that were judged, which came one at a time."""
        import numpy as np

        probe = [*cases[:_PROBED], cases[0]]
        try:
            found, judged = self._prepare_array(probe)(), [self._answer(case).value for case in probe]
            return np.shape(found) == (len(probe),) and np.allclose(found, judged, 1e-9, 0, equal_nan=True)
        except Exception:
            return False

    def _prepare_array(self, cases: Sequence[Case]) -> Callable[[], Any]:
        import numpy as np

        function, rows = self._function(cases[0]), [arranged(point_of(c), self._arguments) for c in cases]
        columns = [np.array(column) for column in zip(*(ordered for ordered, _ in rows), strict=True)]
        named = {name: np.array([row[name] for _, row in rows]) for name in rows[0][1]}
        return lambda: function(*map(np.copy, columns), **named)  # it may write into its arguments

    def _prepare_singly(self, cases: Sequence[Case]) -> Callable[[], object]:
        calls = [self._bind(case, self._needs_arrays.get(case[:2], False)) for case in cases]
        return lambda: [call() for call in calls]

    def _function(self, case: Case) -> Any:
        return functools.reduce(getattr, self._paths[case.family, case.function], self._thing)

    def _options(self, case: Case) -> dict[str, str]:
        """A NumPy ufunc has a loop for each type, and given floats it would take the one for doubles."""
        is_ufunc = type(self._function(case)).__name__ == "ufunc"
        return {"dtype": "float32"} if self._float32 and is_ufunc else {}

    def _bind(self, case: Case, in_arrays: bool) -> Callable[[], Any]:
        ordered, named = arranged(point_of(case), self._arguments)
        arguments: list[Any] = ordered
        if in_arrays:
            import numpy as np

            arguments = [np.array([value]) for value in ordered]
        return functools.partial(self._function(case), *arguments, **named, **self._options(case))

    def _call(self, case: Case, in_arrays: bool) -> Answer:
        try:
            seconds, value = time_call(self._bind(case, in_arrays), budget=0)
        except TypeError as error:
            for name in case.parameters.keys() & {"loc", "scale"}:
                if f"keyword argument '{name}'" in str(error) or "takes no keyword arguments" in str(error):
                    raise NotImplementedError(f"it takes no {name}") from None
            raise
        return Answer(_as_double(value), seconds)


def attribute_paths(
    thing: object, label: str, families: Sequence[str], functions: Sequence[str]
) -> dict[FamilyFunction, tuple[str, ...]]:
    """Find the functions that an object offers, each with the attributes that lead to it."""

    def offered(owner: object, names: Sequence[str]) -> list[str]:
        return [name for name in names if callable(getattr(owner, name, None))]

    def routines(family: str) -> list[FamilyFunction]:
        try:
            return [(family, f) for f in offered(getattr(thing, family, None), FAMILIES[family].functions)]
        except Exception:
            if family in FIRST_FAMILIES:
                raise
            return []

    # An attribute such as `alpha` or `uniform` may be there by chance. So it counts only where the object
    # cannot be taken for one distribution or one function, or where that family was named.
    found = [routine for family in FIRST_FAMILIES for routine in routines(family)]
    is_single = not found and (callable(thing) or offered(thing, (*FUNCTIONS, *MASSES)))
    later = families if is_single else FAMILIES
    found += [routine for family in later if family not in FIRST_FAMILIES for routine in routines(family)]
    if found:
        reached = [getattr(getattr(thing, family), name) for family, name in found]
        if own := [
            name for name in offered(thing, (*FUNCTIONS, *MASSES)) if getattr(thing, name) not in reached
        ]:
            raise InputError(f"{label} has both {own[0]} and {'.'.join(found[0])}; name the one to judge")
        return {routine: routine for routine in found}
    if offered(thing, (*FUNCTIONS, *MASSES)):
        if len(families) != 1:
            raise InputError(f"{label} is one distribution, so name its family, as in --family nct")
        return {(families[0], name): (name,) for name in offered(thing, FAMILIES[families[0]].functions)}
    if not callable(thing):
        raise InputError(f"{label} is no function, and has no attribute like nct.cdf as scipy.stats has")
    return {only_routine(label, families, functions): ()}


def only_routine(label: str, families: Sequence[str], functions: Sequence[str]) -> FamilyFunction:
    if len(families) != 1 or len(functions) != 1:
        raise InputError(f"{label} is one function, so say which, as in --family nct --function cdf")
    return families[0], functions[0]


def _as_double(value: Any) -> float:
    if getattr(value, "size", None) == 1:  # a NumPy array or scalar
        value = value.item()
    if isinstance(value, str | bytes | complex) or not hasattr(value, "__float__"):
        raise TypeError(f"it returned {type(value).__name__}, and not a real number")
    return float(value)
