"""Who is ranked: each registered algorithm at some settings of its options, and the user's targets."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof.algorithms import registered
from tailproof.suites._ranking.cases import TASKS
from tailproof.suites._targets.naming import Selection, Target, target_of
from tailproof.suites._targets.runner import Runner, Runners

REFERENCE = "reference"

# The option that buys accuracy with time, and its values from the cheapest on. They include the default.
_TOLERANCES = ("tolerance", (1e-4, 1e-8, 1e-12, 1e-15))
_STEPS = ("steps", (40, 200, 1000, 4000))
_ORDERS = ("order", (0, 2, 4, 8))
_LADDERS: Mapping[str, tuple[str, Sequence[float]]] = {
    "method1": _TOLERANCES,
    "method2": _TOLERANCES,
    "g_transform": ("n", (1, 2, 3, 5, 8)),
    "b_transform": ("n", (1, 2, 3, 5, 8)),
    "simpson": _STEPS,
    "simpson_split": _STEPS,
    "large_deviation": _ORDERS,
    "large_deviation_corrected": _ORDERS,
}
_UNPUBLISHED = ("fast", "simpson_split")

Kind = Literal["published", "tailproof", "library", "yours", "reference"]


class Entry(NamedTuple):
    algorithm: str
    options: str  # as in the brackets of a target's name
    kind: Kind


class Entrant(NamedTuple):
    entry: Entry
    runner: Runner

    def offers(self, family: str, task: str) -> bool:
        return any((family, function) in self.runner.description.routines for function in TASKS[task])


class Entrants:
    """All who are ranked. A worker that gets a copy starts its own processes for those that need one.

    The project's own algorithms run in the worker itself, since there are dozens of entries of them.
    """

    def __init__(self, timeout: float) -> None:
        self.runners = Runners(timeout, timed=False)
        self._own: dict[Entry, Mapping[str, float]] = {}
        self._isolated: list[Entry] = []

    def add_registered(self) -> None:
        for name, options in registered_entries():
            if registered()[name].peer:
                self.runners.add(name, Selection(), isolate=True)
                self._isolated.append(Entry(name, "", "library"))
            else:
                self._add_own(name, options)

    def add_target(self, given: object, selection: Selection, isolate: bool) -> Entrant:
        """Add a target of the user's. A registered algorithm is there already, but for new options."""
        target = target_of(given, selection, isolate=False)
        name = target.name.rpartition("[")[0] if target.options else target.name
        if target.is_registered:
            if not registered()[name].installed:
                raise InputError(f"{name} is not installed")
            if target.options:
                self._add_own(name, target.options)
            return next(entrant for entrant in self if entrant.entry.algorithm == name)
        entry, number = Entry(name, options_text(target.options), "yours"), 1
        while entry in self._isolated or entry.algorithm in (*registered(), REFERENCE):
            number += 1
            entry = entry._replace(algorithm=f"{name} #{number}")
        runner = self.runners.add(given, selection, isolate)
        self._isolated.append(entry)
        return Entrant(entry, runner)

    def __iter__(self) -> Iterator[Entrant]:
        for entry, options in sorted(self._own.items(), key=_cheapest_first):
            target = Target(entry.algorithm, options=options, thing=registered()[entry.algorithm])
            yield Entrant(entry, Runner(target, math.inf))
        yield from map(Entrant, self._isolated, self.runners)

    def _add_own(self, name: str, options: Mapping[str, float]) -> None:
        settings = registered()[name].settings(**options)
        text = options_text({option: value for option, value in settings.items() if option in options})
        self._own[Entry(name, text, "tailproof" if name in _UNPUBLISHED else "published")] = options


def _cheapest_first(item: tuple[Entry, Mapping[str, float]]) -> tuple[int, float]:
    """Keep an algorithm's settings together, and put one that the user added in its place on the ladder."""
    (name, _, _), options = item
    option, values = _LADDERS.get(name, ("", (0, 0)))
    value = registered()[name].settings(**options).get(option, 0)
    return list(registered()).index(name), value if values[0] < values[1] else -value


def registered_entries() -> Iterator[tuple[str, Mapping[str, float]]]:
    """Yield each installed algorithm with each setting of its options that is ranked."""
    for name, algorithm in registered().items():
        if name in _LADDERS:
            option, values = _LADDERS[name]
            yield from ((name, {option: value}) for value in values)
        elif algorithm.installed:
            yield name, {}


def families_with_methods() -> list[str]:
    """Return the families that are ranked unless others are named. Libraries alone make no contest."""
    methods = [algorithm for algorithm in registered().values() if not algorithm.peer]
    return [name for name in FAMILIES if any(name in algorithm.families for algorithm in methods)]


def options_text(options: Mapping[str, float]) -> str:
    def short(value: float) -> str:
        is_small = isinstance(value, float) and 0 < value < 1e-3 and float(f"{value:.0e}") == value
        return (f"{value:.0e}" if is_small else repr(value)).replace("e-0", "e-")

    return ",".join(f"{name}={short(value)}" for name, value in options.items())
