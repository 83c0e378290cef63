"""The laws of the Kolmogorov–Smirnov statistics D⁺, D⁻ and D = max(D⁺, D⁻) of n points.

Each cdf is a polynomial between multiples of 1/(2n). The piece is chosen exactly, and where n and x are short
the value is exact too. Throughout, t = nx.
"""

import math
from typing import Any

from flint import arb, arb_poly, ctx, fmpq, fmpq_poly

from tailproof.reference._context import check_time, seconds_left
from tailproof.reference._law import SERIES, Argument, Effort, Law, TooCostly, Value
from tailproof.reference._numerics.balls import power_of_two, up_to
from tailproof.reference._numerics.charts import Chart, UnitInterval

MOST_ONE_SIDED, MOST_TWO_SIDED = 1_000_000, 20_000
_EXACT_BITS = 2000  # the length up to which a value is kept rational


class OneSided(Law):
    """By Abel's identity the terms C(n, j) t (t + j)^(j−1) (n − t − j)^(n−j) / nⁿ add up to 1.

    Those with j < n − t are positive and give the sf, which is Birnbaum and Tingey's formula. The others give
    the cdf. They alternate, but are few in the body of the law. The density drops by 1 at 1/n, and as in
    SciPy it is halfway there.
    """

    has_exact_tails = True

    def __init__(self, n: fmpq) -> None:
        self.n = int(n)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        if self.n == 1:
            return _distance(point, int(upper), 1)
        value, is_sf = self._either_tail(point, False, effort)
        return value if is_sf == upper else 1 - value

    def density(self, point: Argument, effort: Effort) -> Value:
        if self.n == 1:
            return fmpq(1)
        slope, is_sf = self._either_tail(point, True, effort)
        from_right = -slope if is_sf else slope
        return from_right if _compare(point, fmpq(1, self.n)) else from_right + fmpq(1, 2)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return fmpq(int(self.n == 1 or not upper))

    def factored_density(self, x: fmpq) -> tuple[fmpq, arb] | None:
        if self.n == 1 or x * self.n >= 1 or _arithmetic(x, self.n) is fmpq:
            return None
        return fmpq(1), (self.n - 2) * arb(x).log1p() + arb(x * self.n).log1p()

    def chart(self) -> Chart:
        return UnitInterval(arb(2 * self.n).rsqrt(), arb(0.7))

    def _either_tail(self, point: Argument, slope: bool, effort: Effort) -> tuple[Value, bool]:
        """Return the cheaper tail or its `slope`, and whether that tail is the sf."""
        n = self.n
        _begin("ksone", n, MOST_ONE_SIDED, effort)
        # Next to an end there is one term, and x may be too long to write out.
        if _compare(point, fmpq(n - 1, n)) >= 0:
            gap = _distance(point, 1, n)
            return -n * gap ** (n - 1) if slope else gap**n, True
        if _compare(point, fmpq(1, n)) < 0:
            x = _distance(point, 0, n)
            return (1 + n * x) * (1 + x) ** (n - 2) if slope else x * (1 + x) ** (n - 1), False
        t = _exact(point) * n
        split = int((n - t).ceil())
        lost = 2 * (n - split) + int(3 * t * t / n)  # as the terms alternate, and in 1 − cdf
        if split < (n - split) * (2 + (lost / 500) ** 1.6):
            return self._sum(t, range(split), slope), True
        effort.work_at(2 * n.bit_length() + lost)
        return self._sum(t, range(n, split - 1, -1), slope), False

    def _sum(self, t: fmpq, indices: range, slope: bool) -> Any:
        """Sum the terms, or their derivatives in x, starting from j = 0 or from j = n."""
        n, number = self.n, _arithmetic(t, self.n)
        _check_affordable(4e-6 * len(indices) * max(1, ctx.prec / 500) ** 1.6)
        start, total, binomial = number(t), number(0), number(1)
        for done, j in enumerate(indices):
            check_time()
            left, right = start + j, number(n - j - t)
            term = binomial * left ** (j - 1)
            if not slope:
                total += term * right ** (n - j)
            else:
                growth = 1 / start + (j - 1) / left
                total += term * (right ** (n - j - 1) * (growth * right - (n - j)) if j < n else growth)
            binomial = binomial * (n - done) / (done + 1)
        return total * start / number(n) ** (n - 1 if slope else n)


class TwoSided(Law):
    """D < x says that s − N(s) stays within ±t up to the time n, for a Poisson process N with N(n) = n.

    That path has no upward jumps, and its scale function is W(t) = Σ (j − t)^j z^j / j! over j ≤ t, but for a
    factor that cancels. So its returns to 0 within the band have the generating function W(t)²/W(2t), and

        cdf = n!/nⁿ · [zⁿ] W(t)²/W(2t).

    The density jumps at 1/n, and as in SciPy it takes its value from the left.
    """

    has_exact_tails = True

    def __init__(self, n: fmpq) -> None:
        self.n, self.one_sided = int(n), OneSided(n)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        _begin("kstwo", self.n, MOST_TWO_SIDED, effort)
        if (self.n == 1 and upper) or self._is_far(point, effort):
            sf = self.one_sided.tail(point, True, effort) * self._sides(point)
            return sf if upper else 1 - sf
        cdf: Value = self._cdf(point, False, effort)
        return 1 - cdf if upper else cdf

    def density(self, point: Argument, effort: Effort) -> Value:
        _begin("kstwo", self.n, MOST_TWO_SIDED, effort)
        if self._is_far(point, effort):
            return self.one_sided.density(point, effort) * self._sides(point)
        density: Value = self._cdf(point, True, effort)
        return density

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return fmpq(2 if self.n == 1 else 0)

    def chart(self) -> Chart:
        return UnitInterval(arb(self.n).rsqrt(), arb(0.35))

    def _is_far(self, point: Argument, effort: Effort) -> bool:
        """Tell whether D⁺ and D⁻ both reach x too rarely to matter."""
        return _compare(point, fmpq(1, self.n)) > 0 and self._overlap(point) < power_of_two(-effort.bits)

    def _sides(self, point: Argument) -> Value:
        """Enclose the ratio of the sf, or of the density, to that of D⁺.

        By symmetry the density at y is that of D⁺ times 2P(D⁻ < y | D⁺ = y), and the sf is its integral.
        """
        overlap = self._overlap(point)
        return fmpq(2) if overlap.is_zero() else 2 - 2 * up_to(overlap)

    def _overlap(self, point: Argument) -> arb:
        """Bound P(D⁻ ≥ y | D⁺ = y) for all y ≥ x ≥ 1/n. It is 0 from 1/2 on, since D⁺ + D⁻ ≤ 1.

        Let D⁺ be reached at the j-th point. Given only that this point is j/n − y, the others are two uniform
        samples, and as ny ≥ 1 the mean empirical cdf is nowhere below the diagonal. So a sample of m points
        makes D⁻ ≥ y only if its own D⁻ is at least ny/m. By Massart's inequality that has a chance of at most
        exp(−2ny²), provided that this is below 1/2; if it is not, our bound exceeds 1.

        D⁺ is reached at that point if, counting from it, the first i spacings add up to at most i/n on the
        left and to at least i/n on the right, for each i. The j spacings on the left have a mean below 1/n,
        and the n − j + 1 on the right one of at least 1/n, so some rotation of each set meets its condition.
        They are exchangeable, so the chance of both is at least 1/(j(n − j + 1)) ≥ 1/n². Conditioning on
        that multiplies a chance by at most n².
        """
        if _compare(point, fmpq(1, 2)) >= 0:
            return arb(0)
        return 2 * self.n**2 * (-2 * self.n * point.value() ** 2).exp()

    def _cdf(self, point: Argument, slope: bool, effort: Effort) -> Any:
        """Return the cdf or its `slope`, which follows from W′(t) = −zW(t − 1)."""
        n = self.n
        if _compare(point, fmpq(1, n)) <= 0:
            width = 2 * _distance(point, fmpq(1, 2 * n), n)
            return math.factorial(n) * (2 * n * width ** (n - 1) if slope else width**n)
        t = _exact(point) * n
        degree = int(t.ceil()) * (4 if slope else 2)  # of the denominator, and each costs almost 2 bits
        effort.work_at(3 * n.bit_length() + 2 * degree + int(3 * t * t / n))
        _check_affordable(5e-10 * degree**2 * ctx.prec * (n / degree) ** 0.6)  # a fit to measured times
        number = _arithmetic(t, n)
        half, whole = _scale_function(t, number), _scale_function(2 * t, number)
        if slope:
            change = half * _scale_function(2 * t - 1, number) - whole * _scale_function(t - 1, number)
            value = 2 * n * _coefficient(half * change, whole * whole, n - 1)
        else:
            value = _coefficient(half * half, whole, n)
        return value * math.factorial(n) / number(n) ** n


def _scale_function(t: fmpq, number: Any) -> Any:
    coefficients, factorial = [], number(1)
    for j in range(int(t.floor()) + 1):
        check_time()
        coefficients.append(number(j - t) ** j / factorial)
        factorial *= j + 1
    return (fmpq_poly if number is fmpq else arb_poly)(coefficients)


def _coefficient(top: Any, bottom: Any, index: int) -> Any:
    """Return [z^index] top/bottom, where bottom(0) = 1, by Bostan and Mori's method.

    Multiplying both by bottom(−z) makes the denominator even, which halves the index.
    """
    while index:
        check_time()
        (top_even, top_odd), (even, odd) = _split(top, index), _split(bottom, index)
        shifted = odd.left_shift(1)
        top = top_odd * even - top_even * odd if index % 2 else top_even * even - top_odd * shifted
        bottom, index = even * even - odd * shifted, index // 2
    return top[0]


def _split(polynomial: Any, degree: int) -> list[Any]:
    """Return the e and o for which the polynomial is e(z²) + z·o(z²), up to the given degree."""
    return [type(polynomial)(polynomial.coeffs()[first : degree + 1 : 2]) for first in (0, 1)]


def _begin(name: str, n: int, most: int, effort: Effort) -> None:
    """Refuse an n that is out of reach, and set the precision for n-th powers."""
    if n > most:
        raise TooCostly(f"not certified: {name} reaches n = {most:,}")
    effort.used = SERIES
    effort.work_at(2 * n.bit_length())


def _check_affordable(seconds: float) -> None:
    if seconds > seconds_left():
        raise TooCostly("not certified: n is too large for the time budget at this x and these digits")


def _arithmetic(x: fmpq, n: int) -> Any:
    """Return `fmpq` if a polynomial of degree n has a short value at x, and otherwise `arb`."""
    return fmpq if n * (x.height_bits() + n.bit_length()) <= _EXACT_BITS else arb


def _exact(point: Argument) -> fmpq:
    """Return the argument as a rational, which is as long as the exponent of its distance from an end."""
    given, (origin, length) = point.given, point.frame or (0, 1)
    if isinstance(given, arb):
        mantissa, exponent = given.man_exp()
        given = mantissa * fmpq(2) ** int(exponent)
    return origin + length * (1 - given if point.mirrored else given)


def _distance(point: Argument, end: fmpq | int, n: int) -> Value:
    """Return the distance from an end of the support, as a rational if its n-th power is short."""
    if isinstance(point.given, fmpq) and _arithmetic(point.given, n) is fmpq:
        return abs(_exact(point) - end)
    return abs(point.minus(end))


def _compare(point: Argument, edge: fmpq) -> int:
    """Return the exact sign of the argument less an edge."""
    gap: Value = point.minus(edge)
    if not (gap > 0 or gap < 0):
        gap = _exact(point) - edge
    return (gap > 0) - (gap < 0)
