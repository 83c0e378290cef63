"""Seeded draws for every family that takes part in the case sets."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice

from tailproof._cases import Case
from tailproof._families import FAMILIES, Family
from tailproof._functions import solve_for
from tailproof.suites._cases.case_sets import CaseSet, Wanted
from tailproof.suites._cases.regimes import REGIMES, draws


def _shares(family: Family) -> dict[str, float]:
    """Return the share of a tail's draws that each function gets. A true quantile costs some eight tails."""
    density, log_density = family.densities
    quarters = dict.fromkeys(("logcdf", "logsf", log_density, "ppf", "isf"), 0.25)
    return {
        "cdf": 1,
        "sf": 1,
        density: 0.5,
        **quarters,
        **dict.fromkeys(map(solve_for, family.drawn_solves), 0.125),
    }


def _counts(count: int, wanted: Wanted, evenly: bool) -> dict[tuple[str, str], int]:
    counts = {}
    for family, declared in FAMILIES.items():
        for function, share in _shares(declared).items() if declared.in_case_sets else ():
            if wanted(family, function):
                counts[family, function] = count if evenly else max(1, int(count * share))
    return counts


def _cases(regime: str, seed: int, counts: Mapping[tuple[str, str], int]) -> Iterator[Case]:
    for (family, function), count in counts.items():
        yield from islice(draws(regime, family, function, seed), count)


CASE_SETS = tuple(
    CaseSet(name, regime.description, partial(_cases, name), seeded=True, _counts=_counts)
    for name, regime in REGIMES.items()
)
