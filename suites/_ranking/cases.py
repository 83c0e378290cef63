"""The cases on which algorithms are ranked. Each asks for the smaller tail, or for its quantile."""

import random
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from tailproof import reference
from tailproof._cases import Case
from tailproof._errors import NotCertified
from tailproof._families import FAMILIES, Family
from tailproof._families.drawing import Regime, log_uniform
from tailproof._families.placing import Depth
from tailproof.suites._cases.parameters import are_allowed, draw_in_regime, rounded
from tailproof.suites._cases.placing import is_inside, place_as_double
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._execution.timer import time_call

# The functions of each task: for the lower tail, then for the upper.
TASKS = {"tail": ("cdf", "sf"), "quantile": ("ppf", "isf")}
DIGITS = 20  # of the true values, which is enough to measure the error of a double
DEFAULT_DRAWS = 200

_LEAST_TAIL = 1e-300
_ATTEMPTS_A_CASE = 50
# Where the reference is slow, a task gets this share of the draws.
_SLOW_SHARES = {"tail": 1 / 5, "quantile": 1 / 20}


class RankedRegime(NamedTuple):
    ranges: Regime
    upper_share: float
    greatest_tail: float


_FAR = REGIMES["tails"]._replace(depth=(28, 600))
RANKED_REGIMES = {
    "everyday": RankedRegime(REGIMES["everyday"], 0.5, 0.5),
    "upper": RankedRegime(_FAR, 1, 1e-12),
    "lower": RankedRegime(_FAR, 0, 1e-12),
    "large": RankedRegime(REGIMES["large"], 0.5, 0.5),
}


class Proven(NamedTuple):
    case: Case
    truth: reference.Certified
    seconds: float  # that the reference took


def prove(case: Case) -> Proven:
    seconds, truth = time_call(partial(reference.evaluate, *case, digits=DIGITS), budget=0)
    return Proven(case, truth, seconds)


def case_count(family: str, task: str, draws: int) -> int:
    return draws if FAMILIES[family].cost == 1 else max(1, round(draws * _SLOW_SHARES[task]))


def draw_tails(family: str, regime: str, count: int, seed: int) -> list[Proven]:
    """Draw seeded cases with their true tails. There are fewer if the family hardly has such tails."""
    rng = random.Random(f"leaderboard/{regime}/{family}/{seed}")
    attempts = (
        _draw_tail(rng, FAMILIES[family], RANKED_REGIMES[regime]) for _ in range(_ATTEMPTS_A_CASE * count)
    )
    return list(islice(filter(None, attempts), count))


def _draw_tail(rng: random.Random, family: Family, regime: RankedRegime) -> Proven | None:
    parameters = draw_in_regime(rng, family, regime.ranges)
    at = Depth(log_uniform(rng, *regime.ranges.depth), rng.random() < regime.upper_share, rng.random())
    try:
        if not are_allowed(family, parameters):
            return None
        if not is_inside(family, parameters, x := place_as_double(family, parameters, at)):
            return None
        found = prove(Case(family.name, TASKS["tail"][at.upper], x, parameters))
        if regime.greatest_tail >= 0.5 and size_of(found) > 0.5:  # the placing is rough
            found = prove(found.case._replace(function=TASKS["tail"][not at.upper]))
    except NotCertified:
        return None
    return found if _LEAST_TAIL < size_of(found) <= regime.greatest_tail else None


def quantile_cases(tails: Sequence[Proven]) -> Iterator[Case]:
    """Ask for the quantile at each tail, rounded. So the answer is near a point that is a double."""
    for found in tails:
        function = TASKS["quantile"][TASKS["tail"].index(found.case.function)]
        yield found.case._replace(function=function, x=rounded(size_of(found), 9))


def size_of(found: Proven) -> float:
    return float(found.truth.ball.mid())
