"""Seeded draws for the noncentral families and the central ones."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof.suites._cases.case_sets import CaseSet, Wanted
from tailproof.suites._cases.regimes import REGIMES, draws

# Of the draws of a tail, the share that a function gets. A true quantile costs some eight tails.
_SHARES = {
    "cdf": 1,
    "sf": 1,
    "pdf": 0.5,
    "logcdf": 0.25,
    "logsf": 0.25,
    "logpdf": 0.25,
    "ppf": 0.25,
    "isf": 0.25,
}
# A true value of the generalized χ² costs too much for a set that is meant to take seconds.
_FAMILIES = [name for name in FAMILIES if not name.startswith("ncx2_")]


def _counts(count: int, wanted: Wanted, evenly: bool) -> dict[tuple[str, str], int]:
    counts = {}
    for family in _FAMILIES:
        solves = {"solve_nc": 0.125} if family in ("nct", "ncx2", "ncf") else {}
        for function, share in {**_SHARES, **solves}.items():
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
