"""The one precision driver: raise the effort until the ball is tight enough, or refuse."""

import math
from typing import NamedTuple

from flint import arb

from tailproof._errors import InputError, NoSolution, NotCertified, RoutesDisagree
from tailproof._functions import QUANTILES
from tailproof.reference._context import check_time
from tailproof.reference._functions import enclose_function
from tailproof.reference._law import Effort, PrecisionLost
from tailproof.reference._laws import law_of, routes_of
from tailproof.reference._request import Request

MAX_DIGITS = 10_000
_BITS_A_DIGIT = math.log2(10)


class Proof(NamedTuple):
    """A ball that contains a value, with the route and the most working bits that gave it."""

    ball: arb
    route: str
    precision: int
    caveat: str | None


def bits_for(digits: int) -> int:
    """Return the bits to prove for so many digits. Two spare digits decide the next one at a rounding tie."""
    return math.ceil((digits + 2) * _BITS_A_DIGIT) + 1


def check_route(family: str, route: str | None) -> None:
    if route is not None and route not in (routes := routes_of(family)):
        raise InputError(f"route must be {' or '.join(map(repr, routes))} for {family}, not {route!r}")


def prove_in_budget(request: Request, bits: int, route: str | None, verify: bool) -> Proof:
    """Prove a value inside the caller's `budget`, which several proofs may share."""
    if not verify:
        return _tighten(request, bits, route)
    proofs = [_tighten_to_verify(request, bits, name) for name in routes_of(request.family)]
    first, last = proofs[0], proofs[-1]
    if not (first.ball.overlaps(last.ball) and first.ball.is_finite() == last.ball.is_finite()):
        found = ", ".join(f"{proof.route} {proof.ball.str(40)}" for proof in proofs)
        raise RoutesDisagree(f"the routes of {request.family} {request.function} disagree: {found}")
    names = dict.fromkeys(proof.route for proof in proofs)
    return first._replace(route=" and ".join(names), precision=max(first.precision, last.precision))


def _tighten_to_verify(request: Request, bits: int, route: str) -> Proof:
    try:
        return _tighten(request, bits, route)
    except NoSolution:  # an empty search is a `NotCertified` too, and keeps both types
        raise
    except NotCertified as refusal:
        raise NotCertified(f"not verified, since by the route {route!r} it is {refusal}") from None


def first_effort(goal: int, route: str | None = None) -> Effort:
    """Begin the first attempt at `goal` correct bits."""
    effort = Effort(goal + 3, route)
    effort.work_at()
    return effort


def proof_if_tight(ball: arb, goal: int, effort: Effort) -> Proof | None:
    if (ball.is_finite() and ball.rel_accuracy_bits() >= goal) or (ball.is_exact() and not ball.is_nan()):
        return Proof(ball, effort.used, effort.precision, effort.caveat)
    return None


def _tighten(request: Request, goal: int, route: str | None) -> Proof:
    """Repeat the attempt with more bits until the ball has `goal` correct ones."""
    effort = first_effort(goal, route)
    while True:
        try:
            ball = _enclose(request, effort)
        except PrecisionLost:
            ball = arb.nan()
        if proof := proof_if_tight(ball, goal, effort):
            return proof
        check_time()
        bits, accuracy = effort.bits, ball.rel_accuracy_bits() if ball.is_finite() else 0
        # A ball that excludes 0 shows how many bits were lost; one that does not shows only "all".
        bits += goal - accuracy + 12 + (bits - goal) // 4 if accuracy > 1 else max(bits, 64)
        effort = Effort(bits, route)
        effort.work_at()


def _enclose(request: Request, effort: Effort) -> arb:
    """Make one attempt at the value."""
    # Root finding is imported late: for one tail from the command line, imports are most of the time.
    if request.target is not None:
        from tailproof.reference._inverse.solve import enclose_parameter

        return enclose_parameter(request, request.target, effort)
    law = law_of(request.family, request.shapes)
    if reason := law.refusal(request):
        raise NotCertified(f"not certified: {reason}")
    if request.function in QUANTILES:
        from tailproof.reference._inverse.quantiles import enclose_quantile

        return enclose_quantile(law, request, effort)
    return enclose_function(law, request, effort)
