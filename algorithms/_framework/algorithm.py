"""An entry of the registry."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import NamedTuple

from tailproof._cases import Case, Point
from tailproof._errors import InputError
from tailproof._exact import exact, list_entries
from tailproof._families import FAMILIES, family_named
from tailproof._functions import unknown_of
from tailproof.algorithms._framework.arithmetic import Outcome
from tailproof.algorithms._framework.claims import Claim
from tailproof.algorithms._framework.routines import Kernel, Library, Results, Routine, vectorize


class Option(NamedTuple):
    """A number that tunes an algorithm.

    Attributes:
        name: The keyword under which it is given.
        default: Its usual value. If this is an `int`, only whole numbers are accepted.
        requirement: The allowed values in words, which complete the message "NAME must be …".
        allows: A test of whether a value is allowed.
    """

    name: str
    default: float
    requirement: str
    allows: Callable[[float], bool]

    def checked(self, value: object) -> float:
        """Return the value as a Python number, or raise `InputError` if it is not allowed."""
        whole = isinstance(self.default, int)
        if isinstance(value, Integral if whole else Real) and not isinstance(value, bool):
            number = int(value) if whole else float(value)  # type: ignore[call-overload]
            if self.allows(number):
                return number
        raise InputError(f"{self.name} must be {self.requirement}, not {value!r}")


class Peer(NamedTuple):
    """The version and the call of another project's implementation."""

    version: Callable[[], str]  # raises InputError if it is not installed
    snippet: Callable[[Point], str]  # the call, in its own language
    clock: Callable[[], float] = time.perf_counter  # one behind a pipe has a clock that leaves the pipe out


_RESERVED = ("self", "family", "function", "x", "parameters", "cases", "digits")  # by the methods below
_DIGITS = Option("digits", 30, "a whole number from 1 to 100,000", lambda digits: 1 <= digits <= 100_000)


@dataclass(frozen=True, eq=False)
class Algorithm:
    """A method of computing some functions of some families, which the suites can run and judge.

    Attributes:
        name: A short name in lower case, under which results are filed.
        title: What it is, in one line.
        source: Where it is published.
        routines: For each pair such as `("nct", "cdf")`, a `Kernel`, a `Vectorized`, or a plain function
            `f(x, *parameters, **options)` of floats that returns a number or an `Outcome`. The parameters
            come in SciPy's order, and `loc` and `scale` are applied outside the routine. A solve gets the
            target cdf as its last parameter. A list parameter comes as a tuple, and not to a `Kernel`.
        options: The numbers that tune it, in the order in which a `Kernel` takes them.
        claims: What it promises about its error.
        peer: Set only for another project's implementation that comes with tailproof.
    """

    name: str
    title: str
    source: str
    routines: Mapping[tuple[str, str], Routine | Callable[..., float | Outcome]] = field(repr=False)
    options: Sequence[Option] = field(default=(), repr=False)
    claims: Sequence[Claim] = field(default=(), repr=False)
    peer: Peer | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        if not isinstance(self.routines, Mapping):
            raise InputError(f"the routines of {self.name} must be a dict, as in {{('nct', 'cdf'): f}}")
        for key, routine in self.routines.items():
            if not (isinstance(key, tuple) and len(key) == 2):
                raise InputError(f"a routine's key is a pair such as ('nct', 'cdf'), not {key!r}")
            family_named(key[0]).check_function(key[1])
            if isinstance(routine, Kernel) and (lists := FAMILIES[key[0]].list_names):
                raise InputError(f"a Kernel cannot take the list {lists[0]}; use a plain function")
            if not (callable(routine) or hasattr(routine, "prepare")):
                raise InputError(f"{'.'.join(key)} must be a function, Kernel or Vectorized, not {routine!r}")
        for items, kind in ((self.options, Option), (self.claims, Claim)):
            if not (isinstance(items, Sequence) and all(isinstance(item, kind) for item in items)):
                raise InputError(
                    f"the {kind.__name__.lower()}s of {self.name} must be a list of {kind.__name__}"
                )
        names = [option.name for option in self.options]
        for name in names:
            if name in _RESERVED or names.count(name) > 1:
                raise InputError(f"{self.name} cannot have an option {name!r}, since that name is taken")
        self.settings()
        for run in (run for claim in self.claims for run in claim.runs):
            self.settings(**run.options)

    @property
    def installed(self) -> bool:
        """This is False only for a peer whose library is missing."""
        try:
            return self.peer is None or bool(self.peer.version())
        except InputError:
            return False

    @property
    def families(self) -> tuple[str, ...]:
        """These are the families for which it has a routine."""
        offered = {family for family, _ in self.routines}
        return tuple(name for name in FAMILIES if name in offered)

    @property
    def functions(self) -> tuple[str, ...]:
        """These are the functions that it has for one family or more."""
        return tuple(dict.fromkeys(function for _, function in self.routines))

    def supports(self, family: str, function: str) -> bool:
        """Say whether it has a routine for this function of this family."""
        return (family, function) in self.routines

    def settings(self, **options: object) -> dict[str, float]:
        """Return every option's value, checked, with the defaults filled in."""
        names = [option.name for option in self.options]
        for name in options:
            if name not in names:
                raise InputError(f"{self.name} has no option {name!r}; it has {', '.join(names) or 'none'}")
        return {
            option.name: option.checked(options.get(option.name, option.default)) for option in self.options
        }

    def run(
        self, family: str, function: str, x: object, parameters: Mapping[str, object], **options: object
    ) -> Results:
        """Run in double precision, over arrays that broadcast.

        Args:
            family: The name of a family, such as "nct".
            function: The name of a function, such as "cdf".
            x: The points, or the probabilities for a quantile.
            parameters: The family's parameters by name, and `loc` and `scale` if wanted. A list parameter,
                such as `weights`, is one list for all points, or an object array with a list for each.
            **options: Values for any of the algorithm's options.

        Raises:
            InputError: If there is no such routine, or a parameter or an option is not allowed.
        """
        return self.prepare(family, function, x, parameters, **options)()

    def prepare(
        self, family: str, function: str, x: object, parameters: Mapping[str, object], **options: object
    ) -> Callable[[], Results]:
        """Check and compile as `run` does, and return the remaining work as a call that can be timed."""
        from tailproof.algorithms._framework.arrays import flatten_arguments

        routine = self._routine(family, function)
        # Another library decides for itself whether it takes a limit such as df = ∞.
        limits = parameters if self.peer else routine.limits if isinstance(routine, Library) else ()
        shape, points, columns = flatten_arguments(FAMILIES[family], function, x, parameters, limits)
        flat = routine.prepare(function, points, columns, self.settings(**options))

        def call() -> Results:
            values, iterations, statuses = flat()
            return Results(values.reshape(shape), iterations.reshape(shape), statuses.reshape(shape))

        return call

    def prepare_cases(self, cases: Sequence[Case], **options: object) -> Callable[[], Results]:
        """Do as `prepare` does, for cases that share a family, a function and parameter names."""
        first = cases[0]
        columns = _columns(first.family, first.parameters, cases)
        return self.prepare(first.family, first.function, [case.x for case in cases], columns, **options)

    def load(self, family: str, function: str, **options: object) -> None:
        """Import and compile all that one function needs."""
        names = (*family_named(family).known_parameters(function), *["cdf"] * bool(unknown_of(function)))
        self.run(family, function, [], _columns(family, names, []), **options)

    def run_precise(
        self,
        family: str,
        function: str,
        x: object,
        parameters: Mapping[str, object],
        *,
        digits: int = 30,
        **options: object,
    ) -> Outcome:
        """Run a `Kernel` in mpmath at one point, with `digits` digits and exact inputs."""
        routine = self._routine(family, function)
        bound = {
            name: value for name, value in FAMILIES[family].bind(parameters).items() if name in parameters
        }
        settings = self.settings(**options)
        return routine.run_precise(function, exact(x, "x"), bound, settings, int(_DIGITS.checked(digits)))

    def _routine(self, family: str, function: str) -> Routine:
        family_named(family).check_function(function)
        if not self.supports(family, function):
            offer = f"{', '.join(self.functions)} of {', '.join(self.families)}"
            raise InputError(f"{self.name} has no {family}.{function}; it has {offer}")
        routine = self.routines[family, function]
        return vectorize(routine) if callable(routine) else routine


def _columns(family: str, names: Iterable[str], cases: Sequence[Case]) -> dict[str, object]:
    """Gather each parameter of the cases into a column, in the form that `prepare` takes."""
    from tailproof.algorithms._framework.arrays import list_column

    def column(name: str) -> object:
        values = [case.parameters[name] for case in cases]
        if name in family_named(family).list_names:
            return list_column([list_entries(value, name) for value in values])
        return values

    return {name: column(name) for name in names}
