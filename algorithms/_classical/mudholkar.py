"""An Edgeworth series for the noncentral F, after Mudholkar, Chaubey and Lin.

F > x where (χ²_dfn(nc) / dfn)^(1/3) − (x χ²_dfd / dfd)^(1/3) is positive, and a cube root of χ² is nearly
normal. Wang and Gray print this method's errors but not its formula, and this reading of it does not give
their digits: see docs/g-transform.md.
"""

from collections.abc import Sequence

from tailproof._papers.gray_wang import WANG_GRAY
from tailproof.algorithms import Algorithm, Claim, Kernel, Observed, Point
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.special import normal_cdf


@portable
def cube_root_cumulants(df: Real, nc: Real) -> tuple[Real, Real, Real, Real]:
    """Return the first four cumulants of (χ²_df(nc) / r)^(1/3), where r = df + nc, as far as r⁻⁴."""
    b, u = nc / (df + nc), 1 / (9 * (df + nc))
    mean = 176 * (1 + b * (4 + b * (-210 + b * (2380 - 2975 * b)))) * u / 3
    mean = ((mean + 80 * (1 + b * (3 + b * (33 - 77 * b))) / 3) * u - 40 * b * b) * u
    second = -160 * (1 + b * (4 + b * (-87 + b * (1168 - 1544 * b)))) * u
    second = ((second - 8 * (13 + b * (39 + b * (405 - 1025 * b))) / 3) * u + 48 * b * b) * u
    third = 32 * (8 + b * (32 + b * (-177 + b * (4550 - 6625 * b)))) * u
    third = (third + 32 * (1 + b * (3 + b * (21 - 62 * b)))) * u - 24 * b * b
    fourth = -256 * (1 + b * (4 + b * (6 + b * (274 - 458 * b)))) * u
    fourth -= 16 * (1 + b * (3 + b * (12 - 44 * b)))
    return 1 + (mean - 2 * (1 + b)) * u, (second + 2 * (1 + b)) * u, third * u * u, fourth * u * u * u


def ncf_sf(ar: Arithmetic, x: Real, dfn: Real, dfd: Real, nc: Real) -> Outcome:
    if x <= 0 or x == ar.inf:
        return Outcome(1.0 if x <= 0 else 0.0, 0, Status.OK)
    above, below = cube_root_cumulants(dfn, nc), cube_root_cumulants(dfd, 0 * nc)
    # The weights of the two cube roots. Only their ratio matters, so they are made to sum to 1.
    log_ratio = (ar.log(x) - ar.log1p(nc / dfn)) / 3
    up, down = 1 / (1 + ar.exp(log_ratio)), -1 / (1 + ar.exp(-log_ratio))
    deviation = ar.sqrt(above[1] * up**2 + below[1] * down**2)
    up, down = up / deviation, down / deviation
    z = -(above[0] * up + below[0] * down)
    skewness, kurtosis = above[2] * up**3 + below[2] * down**3, above[3] * up**4 + below[3] * down**4
    correction = skewness * (z * z - 1) / 6 + kurtosis * z * (z * z - 3) / 24
    correction += skewness * skewness * z * (z**4 - 10 * z * z + 15) / 72
    value = normal_cdf(ar, -z) + correction * ar.exp(-z * z / 2) / ar.sqrt(2 * ar.pi)
    return Outcome(value, 0, Status.OK if 0 <= value <= 1 else Status.UNDEFINED)


def _absolute(point: Point, observed: Sequence[Observed]) -> float | None:
    given = point.parameters
    size = min(given["dfn"] + given["nc"] / 4, given["dfd"])
    return observed[0].absolute_error / (0.02 * size**-1.5 + 1e-12) if size >= 4 else None


ALGORITHMS = (
    Algorithm(
        "mudholkar",
        "Mudholkar, Chaubey and Lin’s Edgeworth series",
        f"As compared in {WANG_GRAY}",
        {("ncf", "sf"): Kernel(ncf_sf)},
        claims=(
            Claim(
                "absolute",
                "Where s = min(dfn + nc/4, dfd) is at least 4, the absolute error is within 0.02 / s^1.5.",
                _absolute,
                coverage=0.41,
            ),
        ),
    ),
)
