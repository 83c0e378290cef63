"""Where to look next: broad samples, edges, and steps away from a known case."""

import math
import random
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import count

from tailproof._cases import Case, point_of
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES, unknown_of
from tailproof.suites._cases.placing import log_uniform, on_unit_interval
from tailproof.suites._cases.regimes import Regime, draw, draw_point, posed

LEAST, MOST = 1e-3, 1e8  # of a degrees of freedom or a noncentrality
_MOST_T_NC = 1e4
PLACEMENT = {"loc": 0.0, "scale": 1.0}  # with their defaults

# Most calls, and so most faults that matter, are at ordinary sizes, where the truth is also cheapest.
ORDINARY = Regime("ordinary", (0.5, 500), (0.1, 500), (0.1, 50), (0.01, 30))
WIDE = Regime("wide", (0.05, 1e6), (0.01, 1e6), (0.01, 1e3), (0.01, 700))
EXTREME = Regime("extreme", (LEAST, MOST), (LEAST, MOST), (LEAST, _MOST_T_NC), (1e-3, 740))
NARROW = Regime("narrow", (1e5, 5e7), (1e4, MOST), (100, 3e3), (0.01, 30))  # beside their distance from 0

_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29)


class _HaltonPoint(random.Random):
    """Gives the coordinates of one point of a shifted Halton sequence in place of random numbers.

    Such points leave no large gap in any pair of inputs, so a small box is hit more surely than by chance.
    """

    def __init__(self) -> None:
        super().__init__(0)
        self._coordinates: Iterator[float] = iter(())

    def move_to(self, index: int, shifts: list[float]) -> None:
        self._coordinates = (
            (_mirrored(index, p) + shift) % 1 for p, shift in zip(_PRIMES, shifts, strict=True)
        )

    def random(self) -> float:
        return next(self._coordinates)


def _mirrored(index: int, base: int) -> float:
    """The digits of `index`, reflected about the point."""
    value, unit = 0.0, 1.0
    while index:
        index, digit = divmod(index, base)
        unit /= base
        value += digit * unit
    return value


def samples(rng: random.Random, ranges: Regime, family: str, function: str) -> Iterator[Case]:
    point, shifts = _HaltonPoint(), [rng.random() for _ in _PRIMES]
    for index in count():
        point.move_to(index, shifts)
        if case := draw(point, ranges, family, function):
            yield case


def corner_samples(rng: random.Random, family: str, function: str) -> Iterator[Case]:
    """Yield cases that the regimes leave out, with each input at any distance from the ends of its range."""

    def size() -> float:
        return log_uniform(rng, LEAST, rng.choice((10, 1e4)))

    def fraction(most_odds: float) -> float:
        return 1 / (1 + log_uniform(rng, 1 / most_odds, most_odds))

    low, high = FAMILIES[family].support
    while True:
        given = {name: size() for name in FAMILIES[family].parameter_names}
        if family == "r2":
            given = {"n": 1 + given["p"] + given["n"], "p": 1 + given["p"], "rho2": fraction(1e3)}
        elif family in ("nct", "pearson4"):
            given[FAMILIES[family].parameter_names[-1]] *= rng.choice((-1, 1))
        if not _are_valid_shapes(family, given):
            continue
        if function in QUANTILES or rng.random() < 0.5:
            x = draw_point(rng, WIDE.depth, family, function, given)
        elif on_unit_interval(family):
            x = fraction(1e16)
        else:
            x = log_uniform(rng, 1e-20, 1e20) * (rng.choice((-1, 1)) if low else 1)
        if (function in QUANTILES or low < x < high) and (case := posed(family, function, x, given)):
            yield case


def stepped(rng: random.Random, case: Case) -> Case | None:
    """A neighbour, at a distance from a thousandth to a factor of a few."""
    inputs, reach, kind = inputs_as_doubles(case), log_uniform(rng, 1e-3, 1.5), rng.random()
    together = kind < 0.2  # as x and nc must grow together, if the tail is to stay the same
    step = rng.gauss(0, reach)
    for name in rng.sample(list(inputs), len(inputs) if together else rng.randint(1, len(inputs))):
        inputs[name] = _moved(case, name, inputs[name], step if together else rng.gauss(0, reach))
    if kind > 0.7 and not unknown_of(case.function) and (valid := with_inputs(case, inputs)):
        x = draw_point(rng, WIDE.depth, case.family, case.function, dict(point_of(valid).parameters))
        inputs["x"] = x if case.function in QUANTILES else inputs.get("loc", 0) + inputs.get("scale", 1) * x
    return with_inputs(case, inputs)


def at_edge(rng: random.Random, case: Case) -> Case | None:
    """Code changes its method at round numbers, at whole degrees of freedom, and where two inputs meet."""
    inputs = inputs_as_doubles(case)
    for name in rng.sample(list(inputs), min(len(inputs), rng.randint(1, 2))):
        value, size = inputs[name], abs(inputs[name]) or 1.0
        powers = (base ** round(math.log(size, base)) for base in (2.0, 10.0) if size < 1e300)
        ends = (0.0, 5e-324, 1e-300, 1e-16, 1 - 2**-53, 1e300) if name == "x" else (0.0, 0.5, 1.0, 2.0)
        marks = (
            *powers,
            size // 0.5 / 2 if size < 1e15 else size,
            float(f"{size:.0e}"),
            rng.choice(ends),
            abs(rng.choice(list(inputs.values()))),
        )
        mark = math.copysign(rng.choice(marks), value) + 0.0
        inputs[name] = math.nextafter(mark, rng.choice((mark, mark, -math.inf, math.inf))) if mark else mark
    return with_inputs(case, inputs)


def between(first: Case, second: Case) -> Case | None:
    one, other = inputs_as_doubles(first), inputs_as_doubles(second)
    if one.keys() != other.keys():
        return None
    return with_inputs(first, {name: one[name] / 2 + other[name] / 2 for name in one})


def inputs_as_doubles(case: Case) -> dict[str, float]:
    point = point_of(case)
    return {"x": point.x, **point.parameters}


def with_inputs(case: Case, inputs: Mapping[str, float]) -> Case | None:
    """None if they are invalid, or outside the range of the hunt."""
    given = {name: value for name, value in inputs.items() if name != "x"}
    shapes = {name: value for name, value in given.items() if name not in ("cdf", *PLACEMENT)}
    if not (
        all(map(math.isfinite, inputs.values()))
        and given.get("scale", 1) > 0
        and 0 < given.get("cdf", 0.5) < 1
        and _are_valid_shapes(case.family, shapes, unknown_of(case.function))
    ):
        return None
    if case.function in QUANTILES:
        valid = inputs["x"] <= 0 if case.function.startswith("ilog") else 0 <= inputs["x"] <= 1
    else:
        low, high = FAMILIES[case.family].support
        valid = low <= (standard_point(inputs) if given.keys() & PLACEMENT else inputs["x"]) <= high
    return Case(case.family, case.function, inputs["x"], given) if valid else None


def _are_valid_shapes(family: str, shapes: Mapping[str, float], unknown: str | None = None) -> bool:
    most = {"nc": _MOST_T_NC} if family == "nct" else {}
    if any(value and not LEAST / 2 <= abs(value) <= most.get(name, MOST) for name, value in shapes.items()):
        return False
    try:
        FAMILIES[family].bind(shapes, unknown)
    except InputError:
        return False
    return True


def is_placed(case: Case) -> bool:
    """Say whether the case has a `loc` or a `scale`."""
    return not PLACEMENT.keys().isdisjoint(case.parameters)


def standard_point(inputs: Mapping[str, float]) -> Fraction:
    """Return (x − loc)/scale exactly."""
    return (Fraction(inputs["x"]) - Fraction(inputs.get("loc", 0))) / Fraction(inputs.get("scale", 1))


def is_fraction(case: Case, name: str) -> bool:
    """Whether the input lies between 0 and 1, so that its distance from 1 matters too."""
    if name == "x":
        return case.function in ("ppf", "isf") or (
            on_unit_interval(case.family) and case.function not in QUANTILES and not is_placed(case)
        )
    return name in ("rho2", "cdf")


def _moved(case: Case, name: str, value: float, step: float) -> float:
    factor = math.exp(step)
    return value * factor / (1 - value + value * factor) if is_fraction(case, name) else value * factor
