"""Finding rounding noise without true values, from the target's values at neighbouring numbers.

Over so short a distance the true function is a parabola, so its second differences are equal. Any spread
among the target's is its own error. This only steers the search: the noisiest points go to the reference.
"""

import math
import random
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from tailproof._cases import Case, with_inputs
from tailproof._families import FAMILIES
from tailproof._floats import FLOAT64, FloatFormat
from tailproof._functions import QUANTILES
from tailproof.suites._cases.placing import room_around
from tailproof.suites._hunt.proposals import (
    corner_samples,
    in_format,
    inputs_as_doubles,
    is_fraction,
    stepped,
)
from tailproof.suites._targets.runner import Runner

POINTS = 5  # in a row of neighbours
# In ulps. A sum such as df + 1000 absorbs a step of one ulp, and then rounds alike along the whole row.
_STRIDES = (1, 37, 4099)
_PARENTS = 4


class Survey(NamedTuple):
    """The noise is measured at `sites` places, and the `picks` noisiest points are kept."""

    family: str
    function: str
    seed: int
    sites: int
    picks: int
    format: FloatFormat = FLOAT64


class _Reading(NamedTuple):
    ulps: float
    case: Case


def noisiest_cases(runner: Runner, survey: Survey, deadline: float) -> list[Case]:
    """Survey fresh sites, and then others near the noisiest. One site with no value is returned as well."""
    rng, nearby = random.Random(survey.seed), survey.sites // 4
    sites = list(islice(corner_samples(rng, survey.family, survey.function), survey.sites - nearby))
    broad, broken = _measure(rng, runner, sites, deadline, survey.format)
    steps = [stepped(rng, rng.choice(broad[:_PARENTS]).case) for _ in range(nearby if broad else 0)]
    close, _ = _measure(rng, runner, steps, deadline, survey.format)
    # The two lists take turns, or the neighbours of one noisy site would be all that is kept.
    ranked = sorted((*enumerate(broad), *enumerate(close)), key=lambda entry: (entry[0], -entry[1].ulps))
    return [reading.case for _, reading in ranked[: survey.picks]] + broken[:1]


def _measure(
    rng: random.Random, runner: Runner, proposed: Sequence[Case | None], deadline: float, format: FloatFormat
) -> tuple[list[_Reading], list[Case]]:
    """Return the readings, the noisiest first, and the sites at which the target fails or gives NaN."""
    sites = [site for case in proposed if (site := in_format(case, format))]

    def values_at(cases: Sequence[Case]) -> list[float]:
        answers = runner.answer(cases, deadline)
        return [float(answer.value) for answer in answers]

    # A site goes first on its own, so that a hang is paid for once.
    firsts = list(zip(sites, values_at(sites), strict=False))
    rows = [(value, _neighbours(rng, site, format)) for site, value in firsts if 0 < abs(value) < math.inf]
    others = iter(values_at([case for _, row in rows for case in row]))
    readings = []
    for first, row in rows:
        values = [first, *islice(others, len(row))]
        if len(values) == POINTS:
            ulps, index = noise_of(values, format)
            readings.append(_Reading(ulps, row[index - 1]))
    readings.sort(key=lambda reading: -reading.ulps)
    return readings, [site for site, value in firsts if math.isnan(value)]


def noise_of(values: Sequence[float], format: FloatFormat = FLOAT64) -> tuple[float, int]:
    """Return the spread of the second differences in ulps, and the index of the value that stands out."""
    for index, value in enumerate(values):
        if not math.isfinite(value):
            return math.inf, index
    unit = format.ulp(max(map(abs, values)))
    a = [value / unit for value in values]
    bends = [(a[k + 1] - a[k]) - (a[k] - a[k - 1]) for k in range(1, len(a) - 1)]
    mean = sum(bends) / len(bends)
    return max(bends) - min(bends), 1 + max(range(len(bends)), key=lambda k: abs(bends[k] - mean))


def _neighbours(rng: random.Random, site: Case, format: FloatFormat) -> list[Case]:
    """Continue a row from the site in equal steps. These go towards 0, so that each is exact."""
    family, inputs, stride = FAMILIES[site.family], inputs_as_doubles(site), rng.choice(_STRIDES)
    reach = 1e-7 * 2 ** ((FLOAT64.bits - format.bits) / 3)  # the third difference stays as far below an ulp

    def step_of(name: str, value: float) -> float:
        step = math.copysign(stride * format.ulp(value), value)
        room = min(value, 1 - value) if is_fraction(site, name) else abs(value)
        if name in family.parameter_names:
            room = room_around(value, family.range_of(name, site.parameters))
        elif name == "x" and site.function not in QUANTILES:
            room = 0 if family.is_discrete else room_around(value, family.support_at(site.parameters))
        # Near the end of a range the function bends too sharply, and a whole shape may have its own method.
        return step if abs(step) < reach * room and (name == "x" or value % 1) else 0.0

    steps = {name: step_of(name, value) for name, value in inputs.items()}
    row = ({name: value - k * steps[name] for name, value in inputs.items()} for k in range(1, POINTS))
    return [with_inputs(site, moved) for moved in row]
