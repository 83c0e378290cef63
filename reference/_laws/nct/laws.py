"""The noncentral t, and its series route.

For x > 0, with y = x²/(x² + df), μ = nc²/2 and w(i) = e^−μ μ^i / Γ(i + 1), Guenther's series reads

    cdf = Φ(−nc) + (E ± O)/2,     E = Σ w(i) I_y(i + ½, df/2) over i = 0, 1, …,

where O is the same sum over i = ½, 1½, … and takes the sign of nc. With 1 − I in place of I, sf = (E ± O)/2.
E and O are mixtures. For nc < 0 they cancel, which costs precision here and nothing on the integral route.
A negative x is reflected, with nc.
"""

import math
from collections.abc import Callable

from flint import arb, fmpq

from tailproof.reference._law import INTEGRAL, SERIES, Argument, Effort, Law, ShortCutLaw, Staged, Value
from tailproof.reference._law_entry import Known, LawEntry, Unknown
from tailproof.reference._laws import law_of
from tailproof.reference._laws.elementary import Normal
from tailproof.reference._laws.mixture import bulk as bulk
from tailproof.reference._laws.mixture import series as series
from tailproof.reference._laws.mixture.form import Builder, Mixture, Tilted, beyond_notice, locate
from tailproof.reference._laws.nct import integral as integral
from tailproof.reference._numerics.balls import HALF, LOG2, ONE, ZERO, bit_size, normal_cdf
from tailproof.reference._numerics.charts import Chart, HeavyLine, InvertibleChart, Line
from tailproof.reference._numerics.counts import NegativeBinomial, Poisson
from tailproof.reference._numerics.planning import affordable

_HEAVY_DF, _HEAVY_X = 30, 1000


class NoncentralT(ShortCutLaw):
    def __init__(self, df: fmpq, nc: fmpq) -> None:
        self.df, self.nc = df, nc
        if nc == 0:
            self.symmetry_centre = fmpq(0)

    def short_cut(self, point: Argument, upper: bool, effort: Effort) -> Staged[Value | None]:
        if point.given == 0:
            effort.work_at(2 * bit_size(arb(self.nc)))
            return normal_cdf(arb(self.nc if upper else -self.nc))
        if effort.route == INTEGRAL:
            return None
        nc, upper, lost = self._reflected(point, upper)
        build = self._builder(point)
        if plan := bulk.plan(build, upper, effort, lost):
            even = yield from plan.tail(ZERO)
            odd = ZERO if nc == 0 else (yield from plan.tail(HALF))
            yield
            if bulk.accepts(
                quick := _tail_from(even + odd if nc > 0 else even - odd, plan.upper, nc, upper), effort
            ):
                return quick
        if not upper and (other := beyond_notice(build, True, effort)) is not None:
            return 1 - other  # P(T > x) ≤ P(T² > x²) = E
        if upper and nc >= 0 and (other := beyond_notice(build, False, effort)) is not None:
            return normal_cdf(arb(nc)) - other  # P(0 < T ≤ x) ≤ P(T² ≤ x²)
        return None

    def long_way(self, point: Argument, upper: bool, effort: Effort) -> Value:
        return effort.choose(
            lambda: self._series_tail(point, upper, effort),
            lambda: integral.tail(point, self.df, self.nc, upper, effort),
        )

    def density(self, point: Argument, effort: Effort) -> Value:
        if point.given == 0:
            effort.work_at(bit_size(arb(self.df + self.nc**2 + 1)))
            half = arb(self.df / 2)
            exponent = (half + HALF).lgamma() - half.lgamma() - arb(self.nc**2 / 2)
            return exponent.exp() / (arb.pi() * self.df).sqrt()
        return effort.choose(
            lambda: self._series_density(point, effort),
            lambda: integral.density(point, self.df, self.nc, effort),
        )

    def chart(self) -> Chart:
        df = arb(self.df)
        return HeavyLine(self.nc, (df + arb(self.nc**2 / 2)).max(arb(1)).sqrt(), df.rsqrt())

    def _builder(self, point: Argument) -> Builder:
        def build() -> Mixture:
            x, df = point.value(), arb(self.df)
            square = x * x
            steps = NegativeBinomial(df / 2, square / (square + df), df / (square + df))
            return Mixture(HALF, Poisson(arb(self.nc * self.nc / 2)), steps)

        return build

    def _cancelling_bits(self, point: Argument) -> int:
        """Estimate log2 (E + O)/(E − O) from the normal tails at ±nc from x·S, which is about y^½ df^½."""
        nc, reach = abs(arb(self.nc)), (point.value() ** -2 + 1 / self.df).rsqrt()
        return math.ceil(min(float(nc * (nc / 2 + 2 * reach)) / LOG2, 1e9))

    def _reflected(self, point: Argument, upper: bool) -> tuple[fmpq, bool, int]:
        """Return nc and the side of the same tail at |x|, and the bits that its series loses."""
        nc, upper = (self.nc, upper) if point.given > 0 else (-self.nc, not upper)
        return nc, upper, self._cancelling_bits(point) if nc < 0 and upper else 0

    def _series_tail(self, point: Argument, upper: bool, effort: Effort) -> arb:
        effort.work_at()
        nc, upper, lost = self._reflected(point, upper)
        tilted = _locate(build := self._builder(point), effort, lost)
        total = _combine(lambda offset: series.small_tail(build, tilted, effort, offset, lost), nc)
        return _tail_from(total, tilted.upper_is_small, nc, upper)

    def _series_density(self, point: Argument, effort: Effort) -> arb:
        nc = self.nc if point.given > 0 else -self.nc
        lost = self._cancelling_bits(point) if nc < 0 else 0
        tilted = _locate(self._builder(point), effort, lost)
        halves = _combine(lambda offset: series.slope(tilted, effort, offset, lost), nc)
        return halves / abs(point.value())  # d log(y/(1 − y)) / dx = 2/x


def _combine(half: Callable[[arb], arb], nc: fmpq) -> arb:
    """Return E ± O, from the sum as a function of its first index."""
    even = half(ZERO)
    return even if nc == 0 else even + half(HALF) if nc > 0 else even - half(HALF)


def _tail_from(total: arb, of_upper: bool, nc: fmpq, upper: bool) -> arb:
    """Return a tail at a positive x from E ± O, which `of_upper` says has 1 − I in place of I."""
    half = total / 2
    if of_upper:
        return half if upper else 1 - half
    return normal_cdf(arb(nc)) - half if upper else normal_cdf(arb(-nc)) + half


def _locate(build: Builder, effort: Effort, lost_bits: int) -> Tilted:
    """Decline at once if the cancellation is too costly, since the series has about as many terms."""
    if lost_bits:
        affordable(2 * lost_bits, effort, effort.bits + lost_bits)
    return locate(build, effort, lost_bits)


def _nct(df: fmpq | float, nc: fmpq) -> Law:
    """The denominator of (Z + nc)/S tends to 1 as df grows."""
    return Normal(nc) if isinstance(df, float) else NoncentralT(df, nc)


def _chart_of_nc(known: Known, x: Argument) -> InvertibleChart:
    """nc is about x·S − Z. Where x·S is far more spread out than Z, only its logarithm is a fit measure."""
    is_heavy = abs(x.value()) > _HEAVY_X * ONE.max(arb(known["df"] / _HEAVY_DF)).sqrt()
    return HeavyLine(ZERO, ONE, ONE) if is_heavy else Line(x.value())


def _log_factor(x: arb, df: arb, nc: arb = ZERO) -> arb:
    """The rest of the density is ∫ t^df exp(wt − t²/2) dt over t > 0, which rises with w = nc·x/√(df + x²).

    It is taken relative to its value at w = 0, so that it is constant for the central law.
    """
    if not df.is_finite():
        return -(x - nc) * (x - nc) / 2
    gammas = ((df + 1) / 2).lgamma() - (df / 2).lgamma()
    return gammas - (df.log() + (df + 1) * (x * x / df).log1p() + nc * nc) / 2


LAWS = (
    LawEntry(
        "nct",
        _nct,
        (SERIES, INTEGRAL),
        {"nc": Unknown(_chart_of_nc), "df": Unknown(flat_at_zero=True)},
        _log_factor,
        has_short_cut=True,
    ),
    LawEntry(
        "t",
        lambda df: _nct(df, fmpq(0)),
        (SERIES, INTEGRAL),
        # As df falls to 0, half of the mass goes to each infinity.
        {"df": Unknown(limits=lambda _: (fmpq(1, 2), law_of("norm", {})))},
        _log_factor,
        has_short_cut=True,
    ),
)
