"""Upper tails and large quantiles from the large-deviation expansion, plain and corrected."""

import math
import sys
from collections.abc import Sequence
from functools import partial

from tailproof.algorithms._algorithm import Algorithm, Option
from tailproof.algorithms._arithmetic import Status
from tailproof.algorithms._claims import Claim, Observed, Point, Run
from tailproof.algorithms._geometric_routine import PAPER, routines, with_shape
from tailproof.algorithms._large_deviation_series import POWERS, STARTING_ORDER, kotz_kernel
from tailproof.algorithms._methods.simpson import START

OPTIONS = (
    Option(
        "order",
        2,
        f"a whole number from 0 to {len(POWERS)}, or {STARTING_ORDER} for the starting value",
        lambda order: STARTING_ORDER <= order <= len(POWERS),
    ),
    Option("tolerance", 1e-8, "at least 0 and below 1", lambda value: 0 <= value < 1),
    Option("max_iterations", 10_000, "a whole number from 1 to 10^7", lambda value: 1 <= value <= 10**7),
    START,
)
_LARGEST_SIZE = 0.5


def _strain(corrected: bool, point: Point, observed: Sequence[Observed]) -> float | None:
    """The runs have no term, A₁ alone, and all eight terms."""
    given = with_shape(point.family, point.parameters)
    k, delta, m, beta, gamma = given["df"], math.sqrt(given["nc"]), given["m"], given["beta"], given["gamma"]
    first = observed[0]
    if k < 2 or any(run.status != Status.OK for run in observed) or not 0 < first.relative_error < math.inf:
        return None
    truth = first.absolute_error / first.relative_error
    c = math.sqrt(truth if point.function == "isf" else point.x)
    rate = beta * gamma * max(c - delta, 0) ** (2 * gamma)
    if rate <= 2 * abs(m - 1):
        return None
    h, v, u = 1 / (rate - (m - 1)), c / delta, 1 - delta / c
    leading = h * v * (k * k + 3) / 16
    size = leading * (1 + 1 / v) ** 2 + h * (k + 1) * (k + 3) * (abs(gamma - 1) + gamma * abs(m - 1) * h) / 8
    if size > _LARGEST_SIZE:
        return None
    dropped = 0.0
    if not corrected:
        log_ratio = (k - gamma * (k + 1)) * math.log(u) + (k + 1) / 2 * math.log(rate * h)
        dropped = abs(log_ratio + (2 * m - 2) * math.log(u)) + 2 * size * math.expm1(abs(log_ratio))
    rounding = 16 * sys.float_info.epsilon * (rate / u + k * math.log(2 + k + c + 1 / delta))
    strains: list[float] = []
    for run, truncated in zip(observed, (size, size - leading + size**2, size**3), strict=True):
        allowed = 1.5 * truncated + dropped + rounding  # in the logarithm of the tail
        if point.function == "isf":
            # That logarithm falls by about 1 / (h u) for a unit of ln x.
            strains.append(run.relative_error / (2 * h * u * allowed + 2 * run.options["tolerance"]))
        elif point.function == "sf":
            strains.append(run.relative_error / math.expm1(allowed))
        else:
            strains.append(run.absolute_error / allowed)
    return max(strains)


ALGORITHMS = tuple(
    Algorithm(
        name,
        f"The {title} large-deviation expansion, and its iteration for quantiles",
        f"Sections 4 and 5 and Appendix A of {PAPER}",
        routines(kotz_kernel, corrected, ("ncx2", "ncx2_kotz"), ("sf", "logsf", "isf")),
        OPTIONS,
        (
            Claim(
                "remainder",
                f"Where the size ε of the first terms is at most {_LARGEST_SIZE}, the tail’s relative error "
                "is within 1.5ε with no term and 1.5ε³ with all eight"
                + ("." if corrected else ", beyond the factor by which f differs from f̃."),
                partial(_strain, corrected),
                tuple(Run({"order": order, "tolerance": 1e-14}) for order in (0, 1, len(POWERS))),
            ),
        ),
    )
    for name, title, corrected in (
        ("large_deviation", "plain", False),
        ("large_deviation_corrected", "corrected", True),
    )
)
