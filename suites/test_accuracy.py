"""Every claim of every registered algorithm, over every case set."""

from functools import cache

import pytest

from tailproof._cases import Case
from tailproof.algorithms import Algorithm, Claim, registered
from tailproof.suites._judging.claims import Trial, coverage_shortfall, describe_worst, trials
from tailproof.suites._tracking.parameters import batches, marked

pytestmark = pytest.mark.accuracy

_CLAIMS = [
    (algorithm, claim, family)
    for algorithm in registered().values()
    for claim in algorithm.claims
    for family in algorithm.families
]


@cache
def _batches(algorithm: Algorithm, family: str) -> list[tuple[str, list[Case]]]:
    """List the family's batches, with the slow set last, since a floor may be reached without it."""
    found = [(name, cases) for name, cases in batches(algorithm) if cases[0].family == family]
    return sorted(found, key=lambda batch: batch[0] == "large")


@cache
def _trials(algorithm: Algorithm, claim_index: int, family: str, batch_index: int) -> list[Trial]:
    return trials(algorithm, algorithm.claims[claim_index], _batches(algorithm, family)[batch_index][1])


def _require_floor(algorithm: Algorithm, claim: Claim, family: str) -> None:
    found = [cases for _, cases in _batches(algorithm, family)]
    reached = {cases[0][:2] for cases in found}
    assert reached == {routine for routine in algorithm.routines if routine[0] == family}, (
        "a routine has no case"
    )
    number = algorithm.claims.index(claim)
    if shortfall := coverage_shortfall(claim, found, lambda i: len(_trials(algorithm, number, family, i))):
        pytest.fail(f"{algorithm.name}, {claim.name}: {shortfall}", pytrace=False)


@pytest.mark.parametrize(
    ("algorithm", "claim", "family", "batch"),
    [
        marked(
            (algorithm, claim, family, batch), (algorithm.name, family, name), cases[0].function, claim.name
        )
        for algorithm, claim, family in _CLAIMS
        for batch, (name, cases) in enumerate(_batches(algorithm, family))
    ],
)
def test_claim_holds(algorithm: Algorithm, claim: Claim, family: str, batch: int) -> None:
    found = _trials(algorithm, algorithm.claims.index(claim), family, batch)
    if not found:  # these cases may lie outside the claim, provided that enough others lie inside
        _require_floor(algorithm, claim, family)
    elif found[0].error_ratio > 1:
        pytest.fail(describe_worst(algorithm, claim, found), pytrace=False)


@pytest.mark.parametrize(
    ("algorithm", "claim", "family"),
    [
        marked((algorithm, claim, family), (algorithm.name, family), claim.name)
        for algorithm, claim, family in _CLAIMS
    ],
)
def test_claim_covers_enough(algorithm: Algorithm, claim: Claim, family: str) -> None:
    """A routine that gave up on most cases, or that no case set reaches, could pass the test above."""
    _require_floor(algorithm, claim, family)
