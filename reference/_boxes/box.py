"""A box of requests, in which each input ranges over an interval."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

from flint import arb, ctx

from tailproof._errors import InputError, NotCertified
from tailproof._exact import Exact
from tailproof._families import FAMILIES
from tailproof._families.family import Support
from tailproof.reference._law import GUARD_BITS
from tailproof.reference._law_entry import Extent, Shift
from tailproof.reference._laws import entry_of, law_of
from tailproof.reference._request import Request

# It returns a tight ball for one exact request.
ProveCorner = Callable[[Request], arb]


class Box(NamedTuple):
    """`low` has every input at the lower end of its interval, and `high` at the upper end."""

    low: Request
    high: Request

    @property
    def standardized(self) -> tuple[Exact, Exact]:
        """These are the least and the greatest (x − loc)/scale."""
        least, greatest = (
            [end._replace(loc=other.loc, scale=scale).standardized for scale in self.scales]
            for end, other in (self, reversed(self))
        )
        return min(least), max(greatest)

    @property
    def scales(self) -> set[Fraction]:
        return {self.low.scale, self.high.scale}

    @property
    def wide_shapes(self) -> list[str]:
        return [name for name, value in self.low.shapes.items() if value != self.high.shapes[name]]

    @property
    def extent(self) -> Extent:
        return Extent(*self.standardized, self.low.shapes, self.high.shapes)

    @property
    def shift(self) -> Shift | None:
        """This is the law's `Shift` if its parameter is wide and has no trend, so that x moves instead."""
        shift = entry_of(self.low.family).shift
        return (
            shift
            if shift and shift.parameter in self.wide_shapes and not self.trend(shift.parameter, 1)
            else None
        )

    @property
    def support(self) -> Support:
        """This holds the support at every point of the box, since its ends follow the trends."""
        lows, highs = zip(*map(FAMILIES[self.low.family].support_at, self.corner_shapes()), strict=True)
        return min(lows), max(highs)

    def trend(self, name: str, x: Exact) -> int:
        return FAMILIES[self.low.family].trend(name, self.low.shapes, x)

    def check_shapes(self) -> None:
        """Refuse a wide shape for which the corners prove nothing."""
        family = FAMILIES[self.low.family]
        for name in self.wide_shapes:
            if not (
                (self.trend(name, -1) and self.trend(name, 1))
                or (self.shift and self.shift.parameter == name)
            ):
                reason = "the cdf need not be monotone in it"
            elif family.accepted[name].range.whole or family.has_conditions:
                reason = "its range is not known to be an interval"
            else:
                continue
            raise InputError(
                f"{name} of {family.name} must be an exact number, not a ball or a result: {reason}"
            )

    def check_scale(self) -> None:
        """Refuse a scale that the law refuses, since a `standard_request` no longer shows it."""
        for end in self:
            if end.scale != 1 and not end.target and (reason := law_of(end.family, end.shapes).refusal(end)):
                raise NotCertified(f"not certified: {reason}")

    def extreme_shapes(self, direction: int, x: Exact) -> dict[str, Any]:
        """Return the shapes with the greatest cdf at x if `direction` is 1, or the least if it is −1."""
        raised = [name for name in self.wide_shapes if self.trend(name, x) == direction]
        return {**self.low.shapes, **{name: self.high.shapes[name] for name in raised}}

    def corner_shapes(self) -> Iterator[dict[str, Any]]:
        ends = (dict.fromkeys((value, self.high.shapes[name])) for name, value in self.low.shapes.items())
        for values in itertools.product(*ends):
            yield dict(zip(self.low.shapes, values, strict=True))

    def standard_request(self, x: Exact, shapes: dict[str, Any]) -> Request:
        return self.low._replace(x=x, shapes=shapes, loc=Fraction(0), scale=Fraction(1))


def hull(balls: Iterable[arb]) -> arb:
    """Return a ball around all of these. It is NaN if they mix an infinity with anything else."""
    first, *others = every = list(balls)
    if all(other == first for other in others):  # which only exact balls can be
        return first
    if not all(ball.is_finite() for ball in every):
        return arb.nan()
    with ctx.workprec(max(ctx.prec, *(ball.bits() + GUARD_BITS for ball in every))):
        return reduce(arb.union, others, first)


def distinct(requests: Iterable[Request]) -> list[Request]:
    """Drop repeated requests, which cannot be hashed."""
    every = list(requests)
    return [request for index, request in enumerate(every) if request not in every[:index]]
