"""Every claim of every registered algorithm, over every case set."""

import pytest

from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.algorithms._algorithm import Algorithm
from tailproof.algorithms._claims import Claim
from tailproof.suites._claim_checks import describe_worst, trials
from tailproof.suites._pytest_parameters import batches, marked

pytestmark = pytest.mark.accuracy

_CLAIMS = [(algorithm, claim) for algorithm in registered().values() for claim in algorithm.claims]


@pytest.mark.parametrize(
    ("algorithm", "claim", "cases"),
    [
        marked(
            (algorithm, claim, cases), (algorithm.name, cases[0].family, name), cases[0].function, claim.name
        )
        for algorithm, claim in _CLAIMS
        for name, cases in batches(algorithm)
    ],
)
def test_claim_holds(algorithm: Algorithm, claim: Claim, cases: list[Case]) -> None:
    found = trials(algorithm, claim, cases)
    if not found:
        pytest.skip("the claim covers none of these cases")
    if found[0].strain > 1:
        pytest.fail(describe_worst(algorithm, claim, found), pytrace=False)


@pytest.mark.parametrize(
    ("algorithm", "claim", "routine"),
    [
        marked((algorithm, claim, (family, function)), (algorithm.name, family), function, claim.name)
        for algorithm, claim in _CLAIMS
        for family, function in algorithm.routines
    ],
)
def test_claim_is_put_to_the_test(algorithm: Algorithm, claim: Claim, routine: tuple[str, str]) -> None:
    """A routine that gave up everywhere, or that no case set reaches, would pass the test above."""
    cases = (case for _, batch in batches(algorithm) for case in batch if case[:2] == routine)
    assert any(trials(algorithm, claim, [case]) for case in cases)
