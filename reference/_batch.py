"""Proving many values, of which the tails that have a short cut are taken together."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from tailproof.reference._certified import Certified
from tailproof.reference._context import call_in_budget
from tailproof.reference._driver import Proof, bits_for, first_effort, proof_if_tight
from tailproof.reference._functions import side_of_support
from tailproof.reference._law import Argument, ShortCutLaw
from tailproof.reference._laws import entry_of, law_of
from tailproof.reference._numerics.balls import ball, rational
from tailproof.reference._numerics.staging import Staged, finish_together
from tailproof.reference._request import Request
from tailproof.reference._scalar import ProofOptions, prove

if TYPE_CHECKING:
    from tailproof.reference._boxes.chains import InexactRequest

_TOGETHER = 128


def prove_all(
    family: str, function: str, requests: "Sequence[Request | InexactRequest]", options: ProofOptions
) -> Iterator[Certified]:
    """Yield what `prove` would for each request. It gets every one that the short cut does not settle."""
    digits, verify, route, seconds = options
    if verify or route or function not in ("cdf", "sf") or not entry_of(family).has_short_cut:
        yield from (prove(request, options) for request in requests)
        return
    goal = bits_for(digits)
    for start in range(0, len(requests), _TOGETHER):
        some = requests[start : start + _TOGETHER]
        proofs = call_in_budget(seconds, finish_together, [_by_short_cut(request, goal) for request in some])
        for request, proof in zip(some, proofs, strict=True):
            yield Certified(proof, digits, request, route, seconds) if proof else prove(request, options)


def _by_short_cut(request: "Request | InexactRequest", goal: int) -> Staged[Proof | None]:
    """Make the driver's first attempt at a tail, as far as the short cut goes."""
    if not isinstance(request, Request):
        return None
    effort = first_effort(goal)
    law, x = law_of(request.family, request.shapes), request.standardized
    # A law that has a `tail` of its own may mean something else by its short cut.
    if not isinstance(law, ShortCutLaw) or type(law).tail is not ShortCutLaw.tail or law.refusal(request):
        return None
    if isinstance(x, float) or side_of_support(law, x) or law.is_centre(point := Argument(rational(x))):
        return None
    yield
    tail = yield from law.short_cut(point, request.function == "sf", effort)
    return None if tail is None else proof_if_tight(ball(tail), goal, effort)
