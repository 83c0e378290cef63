"""An entry of the registry."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import NamedTuple

from tailproof._cases import Case, Point
from tailproof._errors import InputError
from tailproof._exact import exact
from tailproof._families import FAMILIES, family_named
from tailproof._functions import unknown_of
from tailproof.algorithms._arithmetic import Outcome
from tailproof.algorithms._claims import Claim
from tailproof.algorithms._routines import Results, Routine


class Option(NamedTuple):
    """A number that tunes a method. It is a whole number if its default is."""

    name: str
    default: float
    requirement: str
    allows: Callable[[float], bool]

    def checked(self, value: object) -> float:
        whole = isinstance(self.default, int)
        if isinstance(value, Integral if whole else Real) and not isinstance(value, bool):
            number = int(value) if whole else float(value)  # type: ignore[call-overload]
            if self.allows(number):
                return number
        raise InputError(f"{self.name} must be {self.requirement}, not {value!r}")


class Peer(NamedTuple):
    """What marks another project's implementation."""

    version: Callable[[], str]  # raises InputError if it is not installed
    snippet: Callable[[Point], str]  # the call, in its own language


_DIGITS = Option("digits", 30, "a whole number from 1 to 100,000", lambda digits: 1 <= digits <= 100_000)


@dataclass(frozen=True, eq=False)
class Algorithm:
    name: str
    title: str
    source: str
    routines: Mapping[tuple[str, str], Routine] = field(repr=False)  # by family and function
    options: tuple[Option, ...] = field(default=(), repr=False)  # in the order in which kernels take them
    claims: tuple[Claim, ...] = field(default=(), repr=False)
    peer: Peer | None = field(default=None, repr=False)

    @property
    def installed(self) -> bool:
        try:
            return self.peer is None or bool(self.peer.version())
        except InputError:
            return False

    @property
    def families(self) -> tuple[str, ...]:
        return tuple(name for name in FAMILIES if any(family == name for family, _ in self.routines))

    @property
    def functions(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(function for _, function in self.routines))

    def supports(self, family: str, function: str) -> bool:
        return (family, function) in self.routines

    def settings(self, **options: object) -> dict[str, float]:
        """Every option's value, checked, with the defaults filled in."""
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
        """Run in double precision, over arrays that broadcast."""
        return self.prepare(family, function, x, parameters, **options)()

    def prepare(
        self, family: str, function: str, x: object, parameters: Mapping[str, object], **options: object
    ) -> Callable[[], Results]:
        """`run` as a call to be timed: checking and compiling are already done."""
        from tailproof.algorithms._arrays import flattened

        routine = self._routine(family, function)
        shape, points, columns = flattened(FAMILIES[family], function, x, parameters)
        flat = routine.prepare(function, points, columns, self.settings(**options))

        def call() -> Results:
            values, iterations, statuses = flat()
            return Results(values.reshape(shape), iterations.reshape(shape), statuses.reshape(shape))

        return call

    def prepare_cases(self, cases: Sequence[Case], **options: object) -> Callable[[], Results]:
        """`prepare` for cases that share a family, a function and the names of their parameters."""
        first = cases[0]
        columns = {name: [case.parameters[name] for case in cases] for name in first.parameters}
        return self.prepare(first.family, first.function, [case.x for case in cases], columns, **options)

    def load(self, family: str, function: str, **options: object) -> None:
        """Import and compile all that one function needs."""
        names = (*family_named(family).known_parameters(function), *["cdf"] * bool(unknown_of(function)))
        self.run(family, function, [], {name: [] for name in names}, **options)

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
        """Run the same recurrences in mpmath at one point. Inputs are exact, as for the reference."""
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
        return self.routines[family, function]
