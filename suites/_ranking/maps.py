"""Which method is the fastest to reach some digits, on a grid of noncentrality and depth in the tail."""

import contextlib
import math
import statistics
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from tailproof import reference
from tailproof._cases import Case
from tailproof._errors import NotCertified
from tailproof._exact import list_entries
from tailproof._families import Family
from tailproof._families.drawing import LONGEST_LIST
from tailproof.suites._cases.parameters import are_allowed, rounded
from tailproof.suites._cases.placing import is_inside
from tailproof.suites._cases.regimes import draws
from tailproof.suites._ranking.cases import TASKS, Proven, prove, size_of
from tailproof.suites._ranking.entries import Entrant
from tailproof.suites._ranking.scoring import Attempt, attempt, time_attempts

_TAILS = (0.1, 1e-3, 1e-8, 1e-20, 1e-100)
_DIGITS = (6, 12)
_FRACTIONS = (0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99)
_MOST_COLUMNS = 8
_SAMPLE = 51


def map_fastest(family: Family, entrants: Sequence[Entrant]) -> Iterator[dict[str, Any]]:
    """Yield a record for each point of the grid and each number of digits. None may have reached them."""
    grid = list(_grid(family))
    attempts = [attempt(entrant.runner, [found for _, found in grid]) for entrant in entrants]
    for index, (place, found) in enumerate(grid):
        here = {at: tried[index] for at, tried in enumerate(attempts) if index in tried}
        seconds: dict[int, float] = {}
        for digits in _DIGITS:
            able = _cheapest_settings(entrants, here, digits)
            for at in set(able) - set(seconds):
                taken = time_attempts(entrants[at].runner, [here[at]]).seconds
                seconds[at] = math.inf if math.isnan(taken) else taken
            best = min(able, key=seconds.__getitem__, default=None)
            algorithm, options = ("", "") if best is None else entrants[best].entry[:2]
            microseconds = math.nan if best is None else seconds[best] * 1e6
            winner = {"algorithm": algorithm, "options": options, "microseconds": microseconds}
            yield {"family": family.name, **place, "case": found.case, "digits": digits, **winner}


def _cheapest_settings(
    entrants: Sequence[Entrant], attempts: Mapping[int, Attempt], digits: int
) -> list[int]:
    """Choose the entries to time: of each method, the first that has the digits, as later ones cost more."""
    first: dict[object, int] = {}
    for at, one in attempts.items():
        if one.error <= 10.0**-digits:
            entry = entrants[at].entry
            first.setdefault(entry if entry.kind == "yours" else entry.algorithm, at)
    return list(first.values())


def _grid(family: Family) -> Iterator[tuple[dict[str, Any], Proven]]:
    """Yield each place with its case. A place is left out if no double lies there."""
    across = family.main_parameter
    for parameters in _columns(family):
        for upper in (False, True):
            for tail in _TAILS:
                with contextlib.suppress(NotCertified):
                    if found := _case_at(family, parameters, tail, upper):
                        yield {"size": parameters.get(across), "upper": upper, "tail": tail}, found


def _case_at(family: Family, parameters: dict[str, Any], tail: float, upper: bool) -> Proven | None:
    # Beside a finite upper end, the distance from it needs all the digits of a double.
    digits = 17 if family.support_at(parameters)[1] < math.inf else 6
    quantile = reference.evaluate(family.name, TASKS["quantile"][upper], tail, parameters, digits=digits)
    if not is_inside(family, parameters, x := rounded(float(quantile.ball.mid()), digits)):
        return None
    found = prove(Case(family.name, TASKS["tail"][upper], x, parameters))
    return found if tail / 2 < size_of(found) < 2 * tail else None


def _columns(family: Family) -> list[dict[str, Any]]:
    """Run the main parameter through the sizes that the regimes draw. The others stay at everyday values."""
    everyday, large = (
        [case.parameters for case in islice(draws(regime, family.name, "ppf", 0), _SAMPLE)]
        for regime in ("everyday", "large")
    )
    typical = {name: _typical([row[name] for row in everyday]) for name in everyday[0]}
    fixed, across = typical if are_allowed(family, typical) else dict(everyday[0]), family.main_parameter
    if across not in fixed:
        return [fixed]
    drawn = (abs(entry) for row in (*everyday, *large) for entry in list_entries(row[across], across))
    sizes = [size for size in drawn if 0 < size < math.inf]
    is_fraction = family.range_of(across, {}) == (0, 1)
    columns = ({**fixed, across: size} for size in (_FRACTIONS if is_fraction else _round_steps(sizes)))
    return [column for column in columns if are_allowed(family, column)]


def _typical(values: Sequence[Any]) -> Any:
    """Return the median, rounded. For lists, it is a list of evenly spaced quantiles of their entries."""
    if not isinstance(values[0], tuple):
        return rounded(statistics.median(values), 1)
    cuts = statistics.quantiles((entry for row in values for entry in row), n=LONGEST_LIST + 1)
    return tuple(rounded(cut, 1) for cut in cuts)


def _round_steps(sizes: Sequence[float]) -> list[float]:
    """Span the sizes with 1, 3, 10, 30, …, or with powers of ten if those would be too many."""
    low, high = (round(2 * math.log10(end)) for end in (min(sizes), max(sizes)))
    steps = range(low, high + 1)
    if len(steps) > _MOST_COLUMNS:
        steps = range(low + low % 2, high + 2, 2)
    return [rounded(10 ** (step / 2), 1) for step in steps]
