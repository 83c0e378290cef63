"""Seeded draws for the families of the first release. A selection that names another draws it too."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice

from tailproof._cases import Case
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof.suites._cases.case_sets import CaseSet, Wanted
from tailproof.suites._cases.regimes import REGIMES, draw_counts, draws


def _counts(count: int, wanted: Wanted, evenly: bool) -> dict[tuple[str, str], int]:
    return {
        (family, function): number
        for family in FIRST_FAMILIES
        if FAMILIES[family].in_case_sets
        for function, number in draw_counts(family, count, evenly).items()
        if wanted(family, function)
    }


def _cases(regime: str, seed: int, counts: Mapping[tuple[str, str], int]) -> Iterator[Case]:
    for (family, function), count in counts.items():
        yield from islice(draws(regime, family, function, seed), count)


CASE_SETS = tuple(
    CaseSet(name, regime.description, partial(_cases, name), seeded=True, _counts=_counts)
    for name, regime in REGIMES.items()
)
