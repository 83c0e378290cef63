"""How much a true value moves when its inputs do."""

import contextlib
import math
from collections.abc import Mapping
from fractions import Fraction

from flint import arb

from tailproof import reference
from tailproof._cases import Case, inputs_of, with_inputs
from tailproof._errors import InputError, NotCertified
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES
from tailproof.suites._judging.discrete_quantiles import is_discrete_quantile
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS

_HALF_ULP = Fraction(1, 2**53)


def movement(case: Case, truth: reference.Certified, steps: Mapping[str, Fraction]) -> arb:
    """The sum of the changes in the true value as each input, a double, moves by its step either way."""
    total, inputs = arb(0), inputs_of(case)
    # The x and the loc of a discrete law are meant exactly, unless their rounding spans other whole numbers.
    counts = ("x", "loc") if FAMILIES[case.family].is_discrete and case.function not in QUANTILES else ()
    for name in (name for name in steps if name not in counts or steps[name] >= 1):
        change = arb(0)
        for sign in (1, -1):
            moved = with_inputs(case, {**inputs, name: Fraction(inputs[name]) + sign * steps[name]})
            with contextlib.suppress(InputError):  # one way may leave the parameter's range
                value = reference.evaluate(*moved)
                with reference.working_precision(256):
                    change = change.max(abs(value.ball - truth.ball).mid())
        with reference.working_precision(256):
            total += change
    return total


def condition_number(case: Case) -> float | None:
    """Σ |∂ log f / ∂ log input|, over steps of one rounding. None where it has no value."""
    finite = {name: Fraction(value) for name, value in inputs_of(case).items() if math.isfinite(float(value))}
    # A step function has no slope, so the inputs move by all the roundings that a stable method is allowed.
    step = _HALF_ULP * (int(DEFAULT_MAX_ULPS) if is_discrete_quantile(case) else 1)
    try:
        truth = reference.evaluate(*case)
        change = movement(case, truth, {name: abs(value) * step for name, value in finite.items() if value})
    except (NotCertified, InputError):
        return None
    with reference.working_precision(64):
        ratio = float(change / abs(truth.ball.mid())) / float(step)
    return None if math.isnan(ratio) else ratio
