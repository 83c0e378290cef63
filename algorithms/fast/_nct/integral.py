"""The noncentral t where x and nc have opposite signs, so that its series would cancel.

With df·S² chi-square, and x and d = |nc| taken positive, the small tail is E Φ(−xS − d) and the density is
E S φ(xS + d). Both integrands are positive bells in u = log(S/S₀), where S₀ is the peak of the second. With
e = expm1(u), the exponent they share is, relative to its value at S₀,

    −df·(e − u) − e − (df + x²) S₀² e²/2,

in which nothing cancels. The trapezoid rule runs in t, with u = t − c·expm1(−t), since for small df the left
side falls only as exp(df·u).
"""

from tailproof.algorithms.fast._mixtures.counts import PoissonCount, log_of_ratio
from tailproof.algorithms.fast._mixtures.sampled import log_gamma_spacing
from tailproof.algorithms.fast._normal import log_density, mills_excess
from tailproof.algorithms.fast._simd.elementary import expm1, plain_exp
from tailproof.algorithms.fast._simd.flow import loop, subroutine, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide

_STRETCH = 0.25  # c
_Sums = tuple[Wide, Wide]
_Walk = tuple[Wide, _Sums]


@subroutine
def tail_and_density(x: Wide, scaled_x: Scaled, df: Lanes, d: Lanes) -> tuple[Scaled, Scaled]:
    # S₀ solves (df + x²) S² + x d S = df + 1. It is found in a unit in which x² cannot overflow.
    unit = scaled_x.power.at_least(df.sqrt().exponent())
    x_in_unit, df_in_unit, constant = scaled_x.ldexp(-unit).wide(), df.ldexp(-2 * unit), Wide.of(df) + 1
    square, half_linear = x_in_unit * x_in_unit + df_in_unit, x_in_unit * (0.5 * d)
    root = constant / (half_linear + (half_linear * half_linear + square * constant).sqrt())
    peak, offset = Scaled.of(root).ldexp(-unit), x_in_unit * root
    curvature = (square * root * root).value() * 0.5
    # For large df, S₀ − 1 is needed to more digits than S₀ holds.
    cross = x * (x + d)
    near = (1 - cross) / ((x * x + df) * peak.wide() + cross + df)
    excess = where(abs(near.high) < 0.5, near, peak.wide() - 1)
    log_peak = log_of_ratio(Mask.of(True), lambda: excess, peak.log())
    spacing = 0.5 * log_gamma_spacing(0.5 * df + 0.5) / (1 + _STRETCH * df / (df + 3))
    at_peak, reach = (offset + d).high, offset.value()

    def side(count: Lanes, sums: _Sums) -> tuple[_Sums, Mask]:
        """Rightwards from t = 0, then leftwards from the node before it."""
        step = where(count > 0, -spacing, spacing)
        growth = expm1(Wide.of(-step))

        def node(index: Lanes, walk: _Walk) -> tuple[_Walk, Mask]:
            stretch, (tails, densities) = walk  # stretch = expm1(−t)
            u = (Wide.of(step) * (index + count)).plus(stretch.exactly_times(-_STRETCH))
            wide_e = expm1(u)
            e = wide_e.high
            lag = where(abs(e) < 1e-9, e * e * fma(e, -1 / 3, 0.5), (e - u.high) + (wide_e.low - u.low))
            height = plain_exp(-fma(df, lag, fma(curvature * e, e, e)))
            weight = height * fma(_STRETCH, stretch.high, 1 + _STRETCH)
            mills, divisor = mills_excess(fma(reach, e, at_peak))
            tail = fma(weight, mills, weight) / divisor.high
            sums = tails.plus(tail), densities.plus(fma(weight, e, weight))
            following = stretch.plus(growth) + stretch * growth
            return (following, sums), (tail > 2.0**-58 * tails.high) & (height > 1e-300)

        return loop(node, (where(count > 0, growth, Wide.of(0)), sums), 8000)[1], Mask.of(True)

    tails, densities = loop(side, (Wide.of(0), Wide.of(0)), 2)
    half = Wide.of(0.5 * df)
    height = exp((log_peak - excess - excess * excess.exactly_times(0.5)) * df + log_density(offset + d))
    scale = height * PoissonCount.of_half(Wide.of(df)).mass(half) * Scaled.of(df) * Scaled.of(spacing)
    return scale * Scaled.of(tails), scale * peak * Scaled.of(densities)
