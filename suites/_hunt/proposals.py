"""Where to look next: broad samples, edges, and steps away from a known case."""

import math
import random
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import chain, count

from tailproof._cases import Case, inputs_of, parameter_of, with_inputs
from tailproof._families import FAMILIES
from tailproof._families.drawing import Regime, Sizes, log_uniform
from tailproof._families.family import UNIT_INTERVAL
from tailproof._families.placing import Place
from tailproof._floats import FLOAT32, FLOAT64, FloatFormat
from tailproof._functions import QUANTILES, is_logarithmic, probability_range, unknown_of
from tailproof.suites._cases.parameters import draw_across_ranges
from tailproof.suites._cases.placing import double_at, on_unit_interval
from tailproof.suites._cases.regimes import draw, draw_point, keep_drawing, make_case
from tailproof.suites._judging.rounding import lost_input, round_inputs

LEAST, MOST = 1e-3, 1e8  # of the size of a parameter
PLACEMENT = {"loc": 0.0, "scale": 1.0}  # with their defaults

# Most calls, and so most faults that matter, are at ordinary sizes, where the truth is also cheapest.
ORDINARY = Regime("ordinary", (0.5, 500), (0.1, 500), (0.1, 50), (0.01, 30))
WIDE = Regime("wide", (0.05, 1e6), (0.01, 1e6), (0.01, 1e3), (0.01, 700))
EXTREME = Regime("extreme", (LEAST, MOST), (LEAST, MOST), (LEAST, 1e4), (1e-3, 740))
NARROW = Regime("narrow", (1e5, 5e7), (1e4, MOST), (100, 3e3), (0.01, 30))  # beside their distance from 0

_ENDS_OF_X = {
    FLOAT64: (0.0, 5e-324, 1e-300, 1e-16, 1 - 2**-53, 1e300),
    FLOAT32: (0.0, 2**-149, 1e-37, 1e-7, 1 - 2**-24, 1e37),
}
_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29)


class _HaltonPoint(random.Random):
    """Gives the coordinates of one point of a shifted Halton sequence in place of random numbers.

    Such points leave no large gap in any pair of inputs, so a small box is hit more surely than by chance.
    """

    def __init__(self) -> None:
        super().__init__(0)
        self._coordinates: Iterator[float] = iter(())

    def move_to(self, index: int, shifts: list[float]) -> None:
        """Go to a point of the sequence. Any coordinates beyond its own are random."""
        own = ((_mirrored(index, p) + shift) % 1 for p, shift in zip(_PRIMES, shifts, strict=True))
        self._coordinates = chain(own, iter(super().random, None))

    def random(self) -> float:
        return next(self._coordinates)


def _mirrored(index: int, base: int) -> float:
    """Return the fraction whose digits are those of `index` in reverse."""
    value, unit = 0.0, 1.0
    while index:
        index, digit = divmod(index, base)
        unit /= base
        value += digit * unit
    return value


def samples(rng: random.Random, ranges: Regime, family: str, function: str) -> Iterator[Case]:
    point, shifts, indices = _HaltonPoint(), [rng.random() for _ in _PRIMES], count()

    def attempt() -> Case | None:
        point.move_to(next(indices), shifts)
        return draw(point, ranges, family, function)

    yield from keep_drawing(attempt, family)


def corner_samples(rng: random.Random, family: str, function: str) -> Iterator[Case]:
    """Yield cases that the regimes leave out, with each input at any distance from the ends of its range."""
    declared = FAMILIES[family]

    def size(sizes: Sizes) -> float:
        return log_uniform(rng, max(LEAST, sizes.least), min(rng.choice((10, 1e4)), sizes.most))

    def attempt() -> Case | None:
        given = draw_across_ranges(rng, declared, size)
        if not _are_valid_shapes(Case(family, "cdf", 0.0, given)):
            return None
        if function in QUANTILES or rng.random() < 0.5:
            x = draw_point(rng, WIDE.depth, family, function, given)
        else:
            support = declared.support_at(given)
            reach = math.log(1e20 if math.inf in map(abs, support) else 1e16)
            anywhere = Place(rng.uniform(-1 if declared.is_discrete else -reach, reach), rng.random() < 0.5)
            x = double_at(declared, support, anywhere, digits=17)
        return make_case(family, function, x, given)

    return keep_drawing(attempt, family)


def stepped(rng: random.Random, case: Case) -> Case | None:
    """Return a neighbour, at a distance from a thousandth to a factor of a few."""
    inputs, reach, kind = inputs_as_doubles(case), log_uniform(rng, 1e-3, 1.5), rng.random()
    together = kind < 0.2  # as x and nc must grow together, if the tail is to stay the same
    step = rng.gauss(0, reach)
    for name in rng.sample(list(inputs), len(inputs) if together else rng.randint(1, len(inputs))):
        inputs[name] = _moved(case, name, inputs[name], step if together else rng.gauss(0, reach))
    if kind > 0.7 and not unknown_of(case.function) and (valid := case_at(case, inputs)):
        x = draw_point(rng, WIDE.depth, case.family, case.function, valid.parameters)
        inputs["x"] = x if case.function in QUANTILES else inputs.get("loc", 0) + inputs.get("scale", 1) * x
    return case_at(case, inputs)


def at_edge(rng: random.Random, case: Case, format: FloatFormat = FLOAT64) -> Case | None:
    """Move an input or two to where code changes its method: a round or whole number, or another input."""
    inputs = inputs_as_doubles(case)
    for name in rng.sample(list(inputs), min(len(inputs), rng.randint(1, 2))):
        value, size = inputs[name], abs(inputs[name]) or 1.0
        powers = (base ** round(math.log(size, base)) for base in (2.0, 10.0) if size < 1e300)
        ends = _ENDS_OF_X[format] if name == "x" else (0.0, 0.5, 1.0, 2.0)
        marks = (
            *powers,
            size // 0.5 / 2 if size < 1e15 else size,
            float(f"{size:.0e}"),
            rng.choice(ends),
            abs(rng.choice(list(inputs.values()))),
        )
        mark = format.nearest(math.copysign(rng.choice(marks), value)) + 0.0
        if mark and (side := rng.choice((0, 0, -1, 1))) and math.isfinite(mark):
            # The spacing is that on this side, since it changes at a power of two.
            mark += side * format.ulp(min(abs(mark), abs(math.nextafter(mark, side * math.inf))))
        inputs[name] = mark
    return case_at(case, inputs)


def in_format(case: Case | None, format: FloatFormat) -> Case | None:
    """Return the case with its inputs rounded, or None if that loses one or makes the case invalid."""
    if case is None or format == FLOAT64:
        return case
    return None if lost_input(case, format) else case_at(case, inputs_of(round_inputs(case, format)))


def between(first: Case, second: Case) -> Case | None:
    one, other = inputs_as_doubles(first), inputs_as_doubles(second)
    if one.keys() != other.keys():
        return None
    return case_at(first, {name: one[name] / 2 + other[name] / 2 for name in one})


def inputs_as_doubles(case: Case) -> dict[str, float]:
    return {name: float(value) for name, value in inputs_of(case).items()}


def case_at(case: Case, inputs: Mapping[str, float]) -> Case | None:
    """Return the case with these inputs, rounded where they have to be whole numbers.

    It is None if they are invalid, or outside the range of the hunt.
    """
    family = FAMILIES[case.family]
    if not all(math.isfinite(inputs.get(name, 0)) for name in ("x", *PLACEMENT)):
        return None
    inputs = {name: round(value, 0) if is_whole(case, name) else value for name, value in inputs.items()}
    moved, x = with_inputs(case, inputs), inputs["x"]
    if not (inputs.get("scale", 1) > 0 and 0 < inputs.get("cdf", 0.5) < 1 and _are_valid_shapes(moved)):
        return None
    if case.function not in QUANTILES:
        low, high = family.support_at(moved.parameters)
        return moved if low <= (standard_point(inputs) if is_placed(moved) else x) <= high else None
    low, high = probability_range(case.function)
    # Libraries differ on the discrete quantiles of 0 and 1, by convention and not by error.
    return moved if low < x < high or (x in (low, high) and not family.is_discrete) else None


def _are_valid_shapes(case: Case) -> bool:
    family = FAMILIES[case.family]
    shapes = {name: value for name, value in case.parameters.items() if name in family.parameter_names}
    for name in shapes:
        most = min(MOST, family.accepted[name].sizes.most)
        sizes = map(abs, shapes[name] if name in family.list_names else [shapes[name]])
        if any(0 < size < LEAST / 2 or most < size < math.inf for size in sizes):
            return False
    return family.allows(shapes, unknown_of(case.function))


def is_whole(case: Case, name: str) -> bool:
    """Tell whether the hunt keeps an input to whole numbers."""
    family = FAMILIES[case.family]
    if name in ("x", "loc"):
        return family.is_discrete and (name == "loc" or case.function not in QUANTILES)
    return (parameter := family.accepted.get(parameter_of(name))) is not None and parameter.range.whole


def is_placed(case: Case) -> bool:
    """Say whether the case has a `loc` or a `scale`."""
    return not PLACEMENT.keys().isdisjoint(case.parameters)


def standard_point(inputs: Mapping[str, float]) -> Fraction:
    """Return (x − loc)/scale exactly."""
    return (Fraction(inputs["x"]) - Fraction(inputs.get("loc", 0))) / Fraction(inputs.get("scale", 1))


def is_fraction(case: Case, name: str) -> bool:
    """Tell whether an input lies between 0 and 1, so that its distance from 1 matters too."""
    if name == "x":
        if case.function in QUANTILES:
            return not is_logarithmic(case.function)
        return on_unit_interval(case.family) and not is_placed(case)
    parameter = FAMILIES[case.family].accepted.get(parameter_of(name))
    return parameter is None or parameter.range.ends({}) == UNIT_INTERVAL  # the target of a solve is one


def _moved(case: Case, name: str, value: float, step: float) -> float:
    factor = math.exp(step)
    return value * factor / (1 - value + value * factor) if is_fraction(case, name) else value * factor
