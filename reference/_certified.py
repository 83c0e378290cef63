"""A proven value."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from flint import arb

from tailproof._errors import NotCertified
from tailproof.reference._context import budget, working_precision
from tailproof.reference._driver import Proof, bits_for, prove_in_budget
from tailproof.reference._request import Request
from tailproof.reference._rounding import decimal_text, distance_text, nearest_double

if TYPE_CHECKING:
    from tailproof.reference._boxes.chains import InexactRequest

_Rounded = TypeVar("_Rounded")

# 1 − exp(−x) at a subnormal x lies within 2^−1075 of a tie between doubles, and still has to be decided.
_EXTRA_BITS_FOR_A_DOUBLE = (64, 256, 1280, 4500)
_EXTRA_BITS_FOR_DIGITS = (40,)


class Certified:
    """A ball that contains the true value, tight to `digits` significant digits.

    `float(v)` is the nearest double and `str(v)` the correctly rounded digits. `route` and `precision` (the
    most working bits) say what produced the ball. `caveat` is a sentence if the answer needs one, else None.

    If an input was a ball, all of this holds for every point of it.
    """

    __module__ = "tailproof.reference"

    def __init__(
        self,
        proof: Proof,
        digits: int,
        request: "Request | InexactRequest",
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

    def __float__(self) -> float:
        double = self._decide(nearest_double, _EXTRA_BITS_FOR_A_DOUBLE)
        if double is None:
            request = self._question[0]
            if not isinstance(request, Request) and request.fixed_balls:
                raise request.too_wide("to decide the nearest double")
            raise NotCertified(
                "the nearest double is not certified: the value seems to lie midway between two"
            )
        return double

    def __str__(self) -> str:
        try:
            text = self._decide(lambda ball: decimal_text(ball, self.digits), _EXTRA_BITS_FOR_DIGITS)
        except NotCertified:
            text = None
        # At a tie such as 0.125 to two digits neither neighbour is certain, but the next digit is.
        with working_precision(64):
            text = text or decimal_text(self._tightest, self.digits + 1)
        assert text is not None
        return text

    def __repr__(self) -> str:
        return f"<Certified {self}>"

    def __format__(self, specification: str) -> str:
        """Fill and alignment apply to the certain digits; for a numeric format, convert to float first."""
        return format(str(self), specification)

    @property
    def radius_text(self) -> str:
        """A bound on the distance between `str(self)` and the true value."""
        text = str(self)
        with working_precision(64):
            return distance_text(self._tightest, text)

    def _decide(
        self, rounding: Callable[[arb], _Rounded | None], extra_bits: tuple[int, ...]
    ) -> _Rounded | None:
        for extra in (0, *extra_bits):
            if extra:
                with budget(self._question[2]):
                    self._refine(bits_for(self.digits) + extra)
            with working_precision(64):
                rounded = rounding(self._tightest)
            if rounded is not None:
                return rounded
        return None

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
            self._tightest = tighter

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "ball": _pack(self.ball), "_tightest": _pack(self._tightest)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, ball=_unpack(state["ball"]), _tightest=_unpack(state["_tightest"]))


def _pack(ball: arb) -> float | tuple[int, ...]:
    if not ball.is_finite():
        return float(ball.mid())
    return tuple(int(number) for part in (ball.mid(), ball.rad()) for number in part.man_exp())


def _unpack(packed: float | tuple[int, ...]) -> arb:
    if isinstance(packed, float):
        return arb(packed)
    with working_precision(max(packed[0].bit_length(), 64)):
        return arb((packed[0], packed[1]), (packed[2], packed[3]))
