"""How much a true value moves when its inputs do."""

import contextlib
import math
from collections.abc import Mapping
from fractions import Fraction

from flint import arb

from tailproof import reference
from tailproof._cases import Case, inputs_of
from tailproof._errors import InputError, NotCertified

_HALF_ULP = Fraction(1, 2**53)


def movement(case: Case, truth: reference.Certified, steps: Mapping[str, Fraction]) -> arb:
    """The sum of the changes in the true value as each input, a double, moves by its step either way."""
    total = arb(0)
    for name, step in steps.items():
        change = arb(0)
        for sign in (1, -1):
            moved: dict[str, object] = {
                **inputs_of(case),
                name: Fraction(inputs_of(case)[name]) + sign * step,
            }
            with contextlib.suppress(InputError):  # one way may leave the parameter's range
                value = reference.evaluate(case.family, case.function, moved.pop("x"), moved)
                with reference.working_precision(256):
                    change = change.max(abs(value.ball - truth.ball).mid())
        with reference.working_precision(256):
            total += change
    return total


def condition_number(case: Case) -> float | None:
    """Σ |∂ log f / ∂ log input|, over steps of one rounding. None where it has no value."""
    finite = {name: Fraction(value) for name, value in inputs_of(case).items() if math.isfinite(float(value))}
    try:
        truth = reference.evaluate(*case)
        change = movement(
            case, truth, {name: abs(value) * _HALF_ULP for name, value in finite.items() if value}
        )
    except (NotCertified, InputError):
        return None
    with reference.working_precision(64):
        ratio = float(change / abs(truth.ball.mid())) / float(_HALF_ULP)
    return None if math.isnan(ratio) else ratio
