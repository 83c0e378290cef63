"""A proven value, as users see it: its digits, its nearest double, its formats and its comparisons."""

import operator
from collections.abc import Callable
from typing import Any, TypeVar

from flint import arb

from tailproof._errors import NotCertified
from tailproof.reference._context import budget
from tailproof.reference._driver import bits_for
from tailproof.reference._refinable import Refinable, refine_until
from tailproof.reference._rounding import decimal_text, distance_text, nearest_double

_Answer = TypeVar("_Answer")

# 1 − exp(−x) at a subnormal x lies within 2^−1075 of a tie between doubles, and still has to be decided.
_EXTRA_BITS_FOR_A_DOUBLE = (64, 256, 1280, 4500)
_EXTRA_BITS_FOR_DIGITS = (40,)


class Certified(Refinable):
    """A proven value: a ball that contains the true value, tight to `digits` significant digits.

    `float(v)` is the nearest double, and `str(v)` the correctly rounded digits. Numeric formats such as
    `f"{v:.4f}"` are correctly rounded too, and comparisons with numbers and other results are proven. Each
    proves more digits if it needs them. All but `str` raise `NotCertified` if that does not decide them.
    If an input was a ball, all of this holds for every point of it.

    In a set or as a key of a dict, a result stands for itself and not for its value.

    Attributes:
        ball: A `flint.arb` that contains the true value.
        digits: The significant digits that were asked for.
        route: The route that produced the ball.
        precision: The most working bits that the route used.
        caveat: A sentence if a solved parameter may not be unique, or the value rests on one; else None.
    """

    __module__ = "tailproof.reference"

    def __float__(self) -> float:
        double = self._round(nearest_double, _EXTRA_BITS_FOR_A_DOUBLE)
        if double is None:
            self._blame_wide_inputs("to decide the nearest double")
            raise NotCertified(
                "the nearest double is not certified: the value seems to lie midway between two"
            )
        return double

    def __str__(self) -> str:
        if (known := self._text) and known[0] == self.digits:
            return known[1]
        try:
            text = self._round(lambda ball: decimal_text(ball, self.digits), _EXTRA_BITS_FOR_DIGITS)
        except NotCertified:
            text = None
        self._text = (self.digits, text) if text else None
        # At a tie such as 0.125 to two digits neither neighbour is certain, but the next digit is.
        text = text or decimal_text(self._tightest, self.digits + 1)
        assert text is not None
        return text

    def __repr__(self) -> str:
        return f"<Certified {self}>"

    def __format__(self, specification: str) -> str:
        """Format the true value as a float would be, or `str(self)` if the format is one for text."""
        from tailproof.reference._formats import read_format

        form = read_format(specification)
        if form is None:
            return format(str(self), specification)
        if form.keeps_digits:
            return form.lay_out(str(self))
        bits = bits_for(form.digits_needed(self._tightest))
        text = refine_until(lambda: form.render(self._tightest), [self], bits)
        if text is None:
            self._blame_wide_inputs(f"for the format {specification!r}")
            raise NotCertified(
                f"the format {specification!r} is not certified: the value seems to lie midway between two "
                "roundings, so show one more digit"
            )
        return text

    def __lt__(self, other: object) -> bool:
        return self._compare(operator.lt, other)

    def __le__(self, other: object) -> bool:
        return self._compare(operator.le, other)

    def __gt__(self, other: object) -> bool:
        return self._compare(operator.gt, other)

    def __ge__(self, other: object) -> bool:
        return self._compare(operator.ge, other)

    def __eq__(self, other: object) -> bool:
        return self._compare(operator.eq, other)

    def __ne__(self, other: object) -> bool:
        return self._compare(operator.ne, other)

    def __hash__(self) -> int:
        """Hash by identity, so that a set or a dict neither merges two results nor has to compare them."""
        return object.__hash__(self)

    @property
    def radius_text(self) -> str:
        """A bound on the distance between `str(self)` and the true value."""
        text = str(self)
        return distance_text(self._tightest, text)

    def _compare(self, relation: Callable[[Any, Any], bool], other: object) -> bool:
        # Imported late, like the formats: for one tail from the command line, imports are most of the time.
        from tailproof.reference._comparison import decide

        return decide(self, relation, other)

    def _round(
        self, rounding: Callable[[arb], _Answer | None], extra_bits: tuple[int, ...]
    ) -> _Answer | None:
        """Return the first rounding that is decided, as the ball gains each number of bits in turn."""
        for extra in (0, *extra_bits):
            if extra:
                with budget(self._question[2]):
                    self._refine(bits_for(self.digits) + extra)
            if (rounded := rounding(self._tightest)) is not None:
                return rounded
        return None
