"""Densities over a box. They are not monotone, but become so once an elementary factor is taken out.

Write the density as exp(g)·H, where g is elementary and H is monotone in each input while the others are
held. Then H is extreme at corners of the box, where it is known from the density, and ball arithmetic
encloses g on the whole box. Each law supplies its g as `log_factor`, with a `slack` if H is only nearly
monotone.
"""

from typing import Any

from flint import arb, ctx

from tailproof._errors import InputError
from tailproof._exact import Exact
from tailproof._families import FAMILIES
from tailproof._functions import is_logarithmic
from tailproof.reference._boxes.box import Box, ProveCorner, hull
from tailproof.reference._context import check_time, set_precision
from tailproof.reference._law import GUARD_BITS
from tailproof.reference._laws import entry_of
from tailproof.reference._numerics.balls import PLUS_MINUS_ONE, bit_size, power_of_two, rational, up_to

_Corner = tuple[Exact, dict[str, Any]]


def enclose_density(box: Box, prove: ProveCorner, bits: int) -> arb:
    """Enclose the density or its logarithm. It is NaN if the box holds a jump, a zero or a pole."""
    entry, function = entry_of(box.low.family), box.low.function
    if entry.log_factor is None:
        raise InputError(f"{entry.name}.{function} takes only exact numbers, not a ball or a result")
    (least, greatest), (start, end), scale = box.standardized, box.support, box.low.scale
    logarithmic = is_logarithmic(function)
    corners = [(x, shapes) for x in dict.fromkeys((least, greatest)) for shapes in box.corner_shapes()]
    corners += entry.slack.more_points(box.extent) if entry.slack else []
    values = [
        prove(box.standard_request(x if isinstance(x, float) else x * scale, shapes)._replace(scale=scale))
        for x, shapes in corners
    ]
    if any(not value.is_finite() or (value.is_zero() and not logarithmic) for value in values):
        # At an end of the support, the limit is 0 on one side of a shape's threshold and ∞ on the other.
        return hull(values) if greatest <= start or least >= end else arb.nan()
    # The log density needs a relative accuracy; the density needs an absolute one in its logarithm.
    sizes = [bit_size(value) for value in values]
    tolerance_bits = bits - min(sizes) if logarithmic else bits
    set_precision(GUARD_BITS + (max(bits, tolerance_bits) if logarithmic else bits + sizes[0].bit_length()))
    factors = _factors_at(box, corners, tolerance_bits)
    logs = values if logarithmic else [value.log() for value in values]
    total = hull(log - factor for log, factor in zip(logs, factors, strict=True))
    total += _log_factor(box, (least, box.low.shapes), (greatest, box.high.shapes))
    total -= up_to(arb(rational(box.high.scale / scale - 1)).log1p())
    if entry.slack:
        total += PLUS_MINUS_ONE * entry.slack.bound(box.extent)
    if not total.is_finite():
        return arb.nan()
    return total if logarithmic else total.exp()


def _log_factor(box: Box, low: _Corner, high: _Corner) -> arb:
    """Enclose g between two corners."""

    def span(first: Any, last: Any) -> Any:
        if isinstance(first, tuple):
            return tuple(map(span, first, last))
        return hull(arb(end if isinstance(end, float) else rational(end)) for end in {first, last})

    log_factor = entry_of(box.low.family).log_factor
    assert log_factor is not None
    return log_factor(
        span(low[0], high[0]), **{name: span(value, high[1][name]) for name, value in low[1].items()}
    )


def _factors_at(box: Box, corners: list[_Corner], tolerance_bits: int) -> list[arb]:
    """Return g at the corners, and leave a precision at which sums with it are good to 2^−tolerance_bits."""

    def is_resolved(factor: arb, x: Exact, shapes: dict[str, Any]) -> bool:
        if not factor.is_finite():  # no precision mends that at an end of the support
            return x in FAMILIES[box.low.family].support_at(shapes)
        return factor.rad() < power_of_two(-tolerance_bits) and bit_size(factor) + tolerance_bits < ctx.prec

    while True:
        factors = [_log_factor(box, corner, corner) for corner in corners]
        if all(is_resolved(factor, *corner) for factor, corner in zip(factors, corners, strict=True)):
            return factors
        check_time()
        set_precision(2 * ctx.prec)
