"""Requests with balls or results among their inputs: refine the results until the answer is tight enough."""

import copy
import itertools
import math
from collections.abc import Mapping, Sequence

from flint import arb, ctx

from tailproof._errors import InputError, NotCertified
from tailproof._exact import Exact, exact
from tailproof._families import family_named
from tailproof._functions import QUANTILES, TAILS, is_density, is_logarithmic
from tailproof.reference._boxes.box import Box
from tailproof.reference._boxes.densities import enclose_density
from tailproof.reference._boxes.inputs import read_input
from tailproof.reference._boxes.monotone import enclose_quantile, enclose_solution, enclose_tail
from tailproof.reference._context import check_time, set_precision
from tailproof.reference._driver import Proof, bits_for, prove_in_budget
from tailproof.reference._law import GUARD_BITS
from tailproof.reference._request import Request, checked_request

# Corners are proven to these bits beyond the goal, so that an answer's width is all due to its inputs.
_CORNER_BITS = 6
# Where a ball is among the inputs, results get up to about these bits more before the ball takes the blame.
_PATIENCE_BITS = 400


class InexactRequest:
    """A question like `Request`, whose inputs are intervals or results. It can be pickled."""

    lists: Mapping[str, object] = {}  # the parameters that are lists, which are always exact

    def __init__(self, family: str, function: str, x: object, parameters: Mapping[str, object]) -> None:
        given = dict(parameters)
        bracket = given.pop("bracket", None)
        self.lists = {
            p.name: p.read(given.pop(p.name))
            for p in family_named(family).parameters
            if p.is_list and p.name in given
        }
        self.family, self.function, self.names = family, function, tuple(given)
        if isinstance(bracket, list | tuple):
            bracket = tuple(exact(end, "an end of the bracket") for end in bracket)
        self.bracket = bracket
        argument = "x" if function not in QUANTILES else "logp" if is_logarithmic(function) else "q"
        self.inputs = (read_input(x, argument), *map(read_input, given.values(), given))
        self.fixed_balls = tuple(given.label for given in self.inputs if given.rests_on_fixed_ball)
        self.exhausted = False  # whether those balls are known to allow no tighter answer
        self._lost_bits = 0  # between inputs and answer; remembered, or each link of a chain would try twice

    def prove(self, digits: int, route: str | None, verify: bool) -> Proof:
        """Prove `digits` digits that hold for every value of the inputs, inside the caller's `budget`."""
        proof = self.enclose(bits_for(digits), route, verify)
        accuracy = _accuracy(proof.ball)
        if accuracy >= bits_for(digits):
            return proof
        if isinstance(reason := self._box(), InputError):
            raise self.too_wide(f"to stay in range ({reason})")
        left = next((fewer for fewer in range(digits, 0, -1) if bits_for(fewer) < accuracy), 0)
        advice = f"digits={left} can be proven" if left else "none can be proven"
        raise self.too_wide(f"for {digits} digit{'s' * (digits > 1)} ({advice})")

    def with_function(self, function: str) -> "InexactRequest":
        """Return the request for another function at the same inputs."""
        other = copy.copy(self)
        other.function, other.exhausted, other._lost_bits = function, False, 0
        return other

    def asks_the_same(self, other: object) -> bool:
        """Return whether both ask for one function at inputs that are proven to be the same numbers."""
        if not isinstance(other, InexactRequest):
            return False
        mine, theirs = (dict(zip(("", *one.names), one.inputs, strict=True)) for one in (self, other))
        return (
            self._exact_parts() == other._exact_parts()
            and mine.keys() == theirs.keys()
            and all(given.is_same_number(theirs[name]) for name, given in mine.items())
        )

    def _exact_parts(self) -> dict[str, object]:
        """Return all that sets the question but its inputs. A new attribute counts unless it is listed."""
        apart = ("inputs", "names", "fixed_balls", "exhausted", "_lost_bits")
        return {name: value for name, value in vars(self).items() if name not in apart}

    def too_wide(self, purpose: str) -> NotCertified:
        """Return the refusal that blames the balls among the inputs."""
        names = " and ".join(self.fixed_balls)
        subject = f"inputs {names} are" if len(self.fixed_balls) > 1 else f"input {names} is"
        return NotCertified(
            f"not certified: the {subject} too wide {purpose}; for a narrower ball, start from results with "
            "more digits and compute inside `with reference.working_precision(bits):`"
        )

    def with_input_caveats(self, caveat: str | None) -> str | None:
        """Join the answer's own caveat with those of its inputs, each once."""
        caveats = filter(None, (caveat, *(given.caveat for given in self.inputs)))
        return "; ".join(dict.fromkeys(part for text in caveats for part in text.split("; "))) or None

    def enclose(self, goal: int, route: str | None, verify: bool) -> Proof:
        """Enclose the answer to `goal` bits. If the fixed balls do not allow that, it is wider, or NaN."""
        previous = None
        while True:
            refinable = [given for given in self.inputs if given.can_be_refined]
            try:
                refined = [given.refine(goal + self._lost_bits) for given in refinable]
            except RecursionError:
                raise NotCertified("not certified: the chain of results is too long to refine") from None
            proof = self._enclose_as_given(goal + _CORNER_BITS, route, verify)
            accuracy = _accuracy(proof.ball)
            if accuracy >= goal:
                return proof
            stalled = previous is not None and not 2 * proof.ball.rad() < previous.rad()
            # A stall shows that the fixed balls set the width, unless a result may still be what does.
            blamed = stalled and ((accuracy > 1 and all(refined)) or self._lost_bits > _PATIENCE_BITS)
            if self.fixed_balls and (blamed or not refinable):
                self.exhausted = True
                return proof
            check_time()
            shortfall = goal - int(accuracy) + 12 if accuracy > 1 else goal
            self._lost_bits += max(shortfall, self._lost_bits if stalled or accuracy <= 1 else 0)
            previous = proof.ball

    def _enclose_as_given(self, bits: int, route: str | None, verify: bool) -> Proof:
        box = self._box()
        if isinstance(box, InputError):
            return Proof(arb.nan(), "", 0, None)
        box.check_shapes()
        box.check_scale()
        proofs: list[Proof] = []
        set_precision(bits + GUARD_BITS)

        def prove_corner(corner: Request) -> arb:
            with ctx.workprec(ctx.prec):
                proofs.append(prove_in_budget(corner, bits, route, verify))
            return proofs[-1].ball

        if box.low == box.high:
            ball = prove_corner(box.low)
        elif is_density(self.function):
            ball = enclose_density(box, prove_corner, bits)
        elif self.function in TAILS:
            ball = enclose_tail(box, prove_corner)
        elif self.function in QUANTILES:
            ball = enclose_quantile(box, prove_corner)
        else:
            ball = enclose_solution(box, prove_corner)
        routes = dict.fromkeys(proof.route for proof in proofs)  # "and" would claim that they were compared
        precision = max((proof.precision for proof in proofs), default=0)
        caveat = next((proof.caveat for proof in proofs if proof.caveat), None)
        return Proof(ball, ", ".join(routes), precision, caveat)

    def _box(self) -> Box | InputError:
        """Return the inputs' box, or what is wrong with a part of it. Raise if all of it seems wrong.

        Ranges are linear inequalities, so they hold on the box if they do at its corners.
        """
        intervals = [given.interval for given in self.inputs]
        corners = [self._checked(values) for values in itertools.product(*map(dict.fromkeys, intervals))]
        requests = [corner for corner in corners if isinstance(corner, Request)]
        if len(requests) == len(corners):
            return Box(requests[0], requests[-1])
        centre = self._checked([(low + high) / 2 for low, high in intervals])
        if not requests and isinstance(centre, InputError):
            raise centre
        return next(corner for corner in corners if isinstance(corner, InputError))

    def _checked(self, values: Sequence[Exact]) -> Request | InputError:
        given: dict[str, object] = dict(zip(self.names, values[1:], strict=True), **self.lists)
        if self.bracket is not None:
            given["bracket"] = self.bracket
        try:
            return checked_request(self.family, self.function, values[0], given)
        except InputError as error:
            return error


def _accuracy(ball: arb) -> float:
    if ball.is_exact() and not ball.is_nan():
        return math.inf
    return ball.rel_accuracy_bits() if ball.is_finite() else 0
