"""Five classical approximations to the noncentral χ², and one truncated series.

None has a published error bound. Each claim is the order of its first neglected term, with a constant that
was fitted over 2 ≤ k ≤ 10⁶ and 10⁻³ ≤ λ ≤ 10⁶. Here r = k + λ, and z is the normal deviate of the tail.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from statistics import NormalDist

from tailproof._papers.ittrich_krause_richter import CITATION
from tailproof.algorithms import Algorithm, Claim, Kernel, Observed, Outcome, Point, Status
from tailproof.algorithms._classical.ncx2_kernels import (
    abdel_aty_cdf,
    ashour_cdf,
    dinges_isf,
    dinges_sf,
    patnaik_cdf,
    patnaik_isf,
    sankaran_z1_isf,
    sankaran_z2_isf,
)
from tailproof.algorithms._mixtures.claims import OPTIONS, rounding_allowance

# The absolute error that is allowed, from k, λ and the upper tail. It is None for a cdf, which needs no tail.
_Envelope = Callable[[float, float, float | None], float]

_LEAST_TAIL, _GREATEST_TAIL = 1e-8, 0.99
_RANGE = f"For k ≥ 2 and upper tails from {_LEAST_TAIL:g} to {_GREATEST_TAIL}"


def _deviate(tail: float | None) -> float:
    return abs(NormalDist().inv_cdf(tail or 0.5))


def _patnaik(k: float, nc: float, tail: float | None) -> float:
    missed_skewness = math.sqrt(8) * nc**2 / ((k + nc) * math.sqrt(k + 2 * nc) ** 3)
    if tail is None:
        return 0.13 * missed_skewness
    z = _deviate(tail)
    return 0.25 * missed_skewness * math.sqrt(2 * (k + 2 * nc)) * (1 + z * z) * (1 + z / math.sqrt(k + nc))


def _sankaran_z1(k: float, nc: float, tail: float | None) -> float:
    return 0.45 * (1 + _deviate(tail) ** 2) * k / (k + nc)


def _sankaran_z2(k: float, nc: float, tail: float | None) -> float:
    """Bound the error of z₂. The last two terms come from the mean and variance, as series in k/r."""
    root, share, z = math.sqrt(k + nc), k / (k + nc), _deviate(tail)
    return (1 + z * z) * (0.6 / root + 0.15 * share) * share + (
        0.01 * z + 0.0004 * root * share
    ) * root * share**4


def _dinges(k: float, nc: float, tail: float) -> float:
    """Bound the relative error of a tail, or the error of a quantile in standard deviations."""
    return 0.08 / (k + nc) ** 2 if tail <= 0.15 else 0.3 / (k + nc)


def _within(envelope: _Envelope, point: Point, observed: Sequence[Observed]) -> float | None:
    (run,), k, nc = observed, point.parameters["df"], point.parameters["nc"]
    if k < 2 or run.status != Status.OK:
        return None
    rounding = rounding_allowance(point, 0)
    if point.function == "cdf":
        return run.absolute_error / (envelope(k, nc, None) + rounding)
    if not _LEAST_TAIL <= point.x <= _GREATEST_TAIL:
        return None
    return run.absolute_error / (envelope(k, nc, point.x) + 16 * rounding * (k + nc))


def _dinges_error_ratio(point: Point, observed: Sequence[Observed]) -> float | None:
    if point.function == "isf":
        return _within(
            lambda k, nc, _: _dinges(k, nc, point.x) * math.sqrt(2 * (k + 2 * nc)), point, observed
        )
    (run,), k, nc = observed, point.parameters["df"], point.parameters["nc"]
    if k < 2 or run.status != Status.OK or not run.relative_error:
        return None
    tail = run.absolute_error / run.relative_error
    if tail < _LEAST_TAIL or tail > _GREATEST_TAIL:
        return None
    return run.relative_error / (_dinges(k, nc, tail) + rounding_allowance(point, 0))


def _ashour_error_ratio(point: Point, observed: Sequence[Observed]) -> float | None:
    (run,) = observed
    allowed = 3 * run.options["tolerance"] + rounding_allowance(point, run.iterations)
    return run.absolute_error / allowed if run.status == Status.OK else None


def _approximation(
    name: str,
    title: str,
    statement: str,
    error_ratio: Callable[[Point, Sequence[Observed]], float | None],
    coverage: float,
    **kernels: Callable[..., Outcome],
) -> Algorithm:
    routines = {("ncx2", function): Kernel(kernel) for function, kernel in kernels.items()}
    return Algorithm(
        name,
        title,
        f"as compared in {CITATION}",
        routines,
        (),
        (Claim("error", statement, error_ratio, coverage=coverage),),
    )


ALGORITHMS = (
    _approximation(
        "patnaik",
        "Patnaik’s scaled central χ²",
        "For k ≥ 2 the cdf is within 0.13 times the skewness that the fit misses, and quantiles likewise.",
        partial(_within, _patnaik),
        coverage=0.69,
        cdf=patnaik_cdf,
        isf=patnaik_isf,
    ),
    _approximation(
        "abdel_aty",
        "Abdel-Aty’s cube root, as an Edgeworth series",
        "For k ≥ 2 the absolute error is within 0.075 r^(−3/2).",
        partial(_within, lambda k, nc, _: 0.075 / math.sqrt(k + nc) ** 3),
        coverage=0.67,
        cdf=abdel_aty_cdf,
    ),
    _approximation(
        "sankaran_z1",
        "Sankaran’s square root z₁",
        f"{_RANGE}, the quantile is within 0.45 (1 + z²) k/r.",
        partial(_within, _sankaran_z1),
        coverage=0.76,
        isf=sankaran_z1_isf,
    ),
    _approximation(
        "sankaran_z2",
        "Sankaran’s square root z₂",
        f"{_RANGE}, the quantile is within (1 + z²) (0.6 s/√r + 0.15 s²) + 0.01 |z| s⁴ √r + 0.0004 s⁵ r, "
        "where s = k/r.",
        partial(_within, _sankaran_z2),
        coverage=0.76,
        isf=sankaran_z2_isf,
    ),
    _approximation(
        "dinges",
        "Dinges’ second-order Wiener germ",
        f"{_RANGE}, the tail’s relative error, and the quantile’s error in standard deviations, is within "
        "0.3/r. For tails up to 0.15 it is within 0.08/r².",
        _dinges_error_ratio,
        coverage=0.51,
        sf=dinges_sf,
        isf=dinges_isf,
    ),
    Algorithm(
        "ashour_abdel_samad",
        "Ashour and Abdel-Samad’s Poisson series, stopped at its first small term",
        f"as compared in {CITATION}",
        {("ncx2", "cdf"): Kernel(ashour_cdf)},
        (OPTIONS[0]._replace(default=1e-7), OPTIONS[1]),
        (
            Claim(
                "error",
                "Where the status is OK, the absolute error is within three tolerances plus rounding.",
                _ashour_error_ratio,
                coverage=0.67,
            ),
        ),
    ),
)
