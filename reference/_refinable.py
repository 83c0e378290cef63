"""A ball that keeps its request, so that it can be proven again to more bits."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any, Protocol, TypeVar

from flint import arb

from tailproof._errors import NotCertified
from tailproof.reference._context import budget, seconds_left, working_precision
from tailproof.reference._driver import Proof, bits_for, prove_in_budget
from tailproof.reference._request import Request

_Answer = TypeVar("_Answer")

# No number of bits decides a tie, and what 256 more leave open nearly always is one. So a comparison or a
# format makes one last try, for the likes of Φ(1e-300) > 1/2, and gives that little time.
_EXTRA_BITS_AT_A_TIE = (64, 256)
_LAST_TRY_BITS, _LAST_TRY_SECONDS = 1280, 1.0

_OTHER_TAIL = {"cdf": "sf", "sf": "cdf"}


class RefinableRequest(Protocol):
    """What a result needs of a request that has balls or other results among its inputs."""

    function: str
    fixed_balls: tuple[str, ...]
    exhausted: bool

    def enclose(self, goal: int, route: str | None, verify: bool) -> Proof: ...
    def with_function(self, function: str) -> "RefinableRequest": ...
    def asks_the_same(self, other: object) -> bool: ...
    def too_wide(self, purpose: str) -> NotCertified: ...
    def with_input_caveats(self, caveat: str | None) -> str | None: ...


class Refinable:
    """A proven ball with the request that it answers. `Certified` is its public face."""

    _text: tuple[int, str] | None = None  # a count of digits, and the tightest ball rounded to so many

    def __init__(
        self,
        proof: Proof,
        digits: int,
        request: Request | RefinableRequest,
        route: str | None,
        seconds: float,
    ) -> None:
        self.ball, self.route, self.precision, self._own_caveat = proof
        self.caveat = (
            proof.caveat if isinstance(request, Request) else request.with_input_caveats(proof.caveat)
        )
        self.digits = digits
        self._question = request, route, seconds
        self._tightest = self.ball

    def _is_same_number(self, other: "Refinable") -> bool:
        """Return whether both answer one question, which proves them equal whatever their balls are."""
        if self is other:
            return True
        # A question with a caveat may have several answers, so only a copy is known to hold the same one.
        if (self.caveat or other.caveat) and self.ball.mid() != other.ball.mid():
            return False
        mine, theirs = self._question[0], other._question[0]
        return mine == theirs if isinstance(mine, Request) else mine.asks_the_same(theirs)

    @property
    def _is_tail(self) -> bool:
        return self._question[0].function in _OTHER_TAIL

    @cached_property
    def _other_tail(self) -> "Refinable":
        """The result for 1 less this value, which is a cdf or an sf."""
        request, route, seconds = self._question
        function, bits = _OTHER_TAIL[request.function], bits_for(self.digits)
        with budget(seconds):
            if isinstance(request, Request):
                request = request._replace(function=function)
                proof = prove_in_budget(request, bits, route, False)
            else:
                request = request.with_function(function)
                proof = request.enclose(bits, route, False)
        return Refinable(proof, self.digits, request, route, seconds)

    def _blame_wide_inputs(self, purpose: str) -> None:
        """Raise `NotCertified` if the result rests on balls that cannot be refined."""
        request = self._question[0]
        if not isinstance(request, Request) and request.fixed_balls:
            raise request.too_wide(purpose)

    def _refine(self, bits: int) -> None:
        """Tighten to `bits` inside the caller's `budget`, or as far as the balls among the inputs allow."""
        request, route, _ = self._question
        if self._tightest.is_exact() or self._tightest.rel_accuracy_bits() >= bits:
            return
        if isinstance(request, Request):
            tighter = prove_in_budget(request, bits, route, False).ball
        elif request.exhausted:
            return
        else:
            tighter = request.enclose(bits, route, False).ball
        if not tighter.overlaps(self.ball):  # a bracket may hold several solutions
            raise NotCertified("not certified: more digits led to another solution")
        if tighter.is_finite() and tighter.rel_accuracy_bits() >= self._tightest.rel_accuracy_bits():
            self._tightest, self._text = tighter, None

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "ball": _pack(self.ball), "_tightest": _pack(self._tightest)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, ball=_unpack(state["ball"]), _tightest=_unpack(state["_tightest"]))


def refine_until(answer: Callable[[], _Answer | None], results: list[Refinable], bits: int) -> _Answer | None:
    """Refine the results beyond `bits` until there is an answer. Return None if it seems to be a tie."""

    def refine_by(extra: int) -> _Answer | None:
        for result in results:
            result._refine(bits + extra)
        return answer()

    seconds = max((result._question[2] for result in results), default=0)
    with budget(seconds):
        found = answer()
        for extra in _EXTRA_BITS_AT_A_TIE:
            if found is None:
                found = refine_by(extra)
        if found is None:
            with suppress(NotCertified), budget(min(seconds_left(), _LAST_TRY_SECONDS)):
                found = refine_by(_LAST_TRY_BITS)
    return found


def _pack(ball: arb) -> float | tuple[int, ...]:
    """Return a ball as numbers that can be pickled."""
    if not ball.is_finite():
        return float(ball.mid())
    return tuple(int(number) for part in (ball.mid(), ball.rad()) for number in part.man_exp())


def _unpack(packed: float | tuple[int, ...]) -> arb:
    if not isinstance(packed, tuple):
        return arb(packed)
    with working_precision(max(packed[0].bit_length(), 64)):
        return arb((packed[0], packed[1]), (packed[2], packed[3]))
