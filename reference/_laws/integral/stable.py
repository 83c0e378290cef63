"""The stable laws in the parameterization S1, by Zolotarev's integral.

Let x > 0, or β > 0 if α = 1; otherwise take −X, which has −β. With h a monotone function of an angle t from 0
to L, (1/π) ∫ e^−h dt is the sf for α > 1, and otherwise the cdf less 1 − L/π. The other tail comes from
∫ (1 − e^−h) dt, so neither cancels, and the density from ∫ h e^−h dt. All are integrated over the log odds
u of t/L, in the direction in which h rises.
"""

from collections.abc import Callable
from typing import NamedTuple

from flint import acb, arb, ctx, fmpq

from tailproof.reference._law import INTEGRAL, Argument, Effort, Law, Value
from tailproof.reference._numerics.adaptive import Ball, PositiveIntegrand, around, logistic, narrowest
from tailproof.reference._numerics.balls import INFINITY, ONE, PLUS_MINUS_ONE, ZERO, bit_size, up_to
from tailproof.reference._numerics.charts import Chart, HeavyLine
from tailproof.reference._numerics.factored import Factored
from tailproof.reference._request import Request


class Exponent:
    """This is log h. With ε = 1 − α, A = αt, B = L − t, G = sin(A + B)/ε and tan τ = β tan(πα/2),

        αL = πα/2 + τ,    log h = log εG + (α log(sin A/x) − log sin B − log cos τ)/ε.

    At α = 1 instead L = π, G = t + (1 − β)π/(2β), and log h = log(2βG/(π sin A)) − G cot A − πx/(2β). Always

        d log h/dt = (G/sin B − 2 cos A + sin B/G)/sin A,

    which has the sign of G, since |y + 1/y| ≥ 2. As it rises h tends to ∞. It starts from 0, except on the
    side of a light tail: for β = 1 if α ≤ 1, and for β = −1 if α > 1.
    """

    def __init__(self, alpha: fmpq, beta: fmpq, x: arb) -> None:
        self.alpha, self.beta, self.rest, pi = arb(alpha), arb(beta), arb(1 - alpha), arb.pi()
        self.direction = 1 if alpha <= 1 else -1
        self.is_light = beta == self.direction or alpha == 2
        if alpha == 1:
            self.length, self.gap, self.far_gap = pi, ZERO, ZERO
            self.constant = (2 * self.beta / pi).log() - pi * x / (2 * beta)
            least = self.constant - 1
        else:
            tangent = self.beta * arb.sin_pi_fmpq(alpha / 2) / arb.cos_pi_fmpq(alpha / 2)
            self.length = pi / 2 + tangent.atan() / alpha
            self.gap = ZERO if self.is_light and alpha < 1 else pi - self.length
            self.far_gap = ZERO if self.is_light and alpha > 1 else pi - self.length * alpha
            self.log_secant = (tangent * tangent).log1p() / 2
            self.constant = (self.log_secant - x.log() * alpha) / self.rest
            least = self.constant + abs(self.rest).log() + self.alpha * self.alpha.log() / self.rest
        self.least = least if self.is_light else -INFINITY

    def _angles(self, at: Ball) -> tuple[Ball, Ball, Ball, Ball, Ball]:
        """Return t, B, sinc A, sinc B and G. An angle near π is taken as a sum for its distance from π."""
        t, back = (logistic(at * side) * self.length for side in (self.direction, -self.direction))
        first, second = _sinc(t * self.alpha, back * self.alpha + self.far_gap), _sinc(back, t + self.gap)
        if self.rest.is_zero():
            return t, back, first, second, t + (1 - self.beta) * arb.pi() / (2 * self.beta)
        both = t * self.alpha + back
        remainder = t * self.rest + self.gap if self.direction > 0 else self.far_gap - back * self.rest
        return t, back, first, second, (both if both.real < remainder.real else remainder).sin() / self.rest

    def value_and_weight(self, at: arb) -> tuple[arb, arb]:
        """Return log h and |dt/du|."""
        t, back, first, second, g = self._angles(at)
        sine, weight = first * t * self.alpha, t * back / self.length
        if self.rest.is_zero():
            return self.constant + (g / sine).log() - g * t.cos() / sine, weight
        powers = (self.alpha * sine.log() - (second * back).log()) / self.rest
        return self.constant + (g * self.rest).log() + powers, weight

    def slope(self, at: Ball) -> Ball:
        """Return ±d log h/du."""
        t, back, first, second, g = self._angles(at)
        inner = (second * back / g - 2 * (t * self.alpha).cos()) * back
        return (g / second + inner) / (first * self.alpha * self.length)

    def slope_bound(self, disc: acb) -> arb:
        """Bound the slope on a disc, also next to the light end, where its terms cancel.

        At a distance d from that end, h is a product of powers of sinc d, sinc αd and sinc εd. Let
        m = max(α, 1), and 1/y − cot y = Σ bₙ y^(2n−1), where bₙ > 0 and Σ n·bₙ < ½. The slope in d is
        Σ bₙ (1 + α + … + α^2n − ε^2n) d^(2n−1), also at α = 1. Each bracket is at most 4nα·m^(2n−1), so the
        sum is at most 2αm|d| while m|d| ≤ 1.
        """
        if self.is_light:
            distance = logistic(disc).abs_upper() * self.length
            if (reach := distance * self.alpha.max(ONE)) < 0.5:
                return 2 * self.alpha * reach * distance * logistic(-disc).abs_upper()
        return self.slope(disc).abs_upper()


def _sinc(angle: Ball, supplement: Ball) -> Ball:
    return supplement.sin() / angle if supplement.real < angle.real else angle.sinc()


class StableKernel(NamedTuple):
    """A function of h, and a bound of the log of its size, from a bound of |h| and the least Re h."""

    value: Callable[[arb], arb]
    log_bound: Callable[[arb, arb], arb]


FALLING = StableKernel(lambda h: (-h).exp(), lambda size, real: -real)
RISING = StableKernel(lambda h: -(-h).expm1(), lambda size, real: size.min(arb(2)).log() - real.min(ZERO))
PEAKED = StableKernel(lambda h: h * (-h).exp(), lambda size, real: size.log() - real)


class ZolotarevIntegrand(PositiveIntegrand):
    def __init__(self, exponent: Exponent, kernel: StableKernel) -> None:
        self.exponent, self.kernel = exponent, kernel

    def value(self, at: arb) -> arb:
        log_h, weight = self.exponent.value_and_weight(at)
        return self.kernel.value(log_h.exp()) * weight

    def log_sizes(self, centre: arb, radius: arb) -> tuple[arb, arb]:
        """Where log h moves by at most δ < π/2, Re h is at least h·e^−δ·cos δ."""
        (log_h, weight), disc = self.exponent.value_and_weight(centre), around(centre, radius)
        change = radius * self.exponent.slope_bound(disc)
        size = (log_h + change).exp()
        real = (log_h - change).exp() * change.cos() if change < 1.5 else -size
        weight_bound = (logistic(disc) * logistic(-disc)).abs_upper() * self.exponent.length
        log_size = (self.kernel.value(log_h.exp()) * weight).log()
        if not change.is_finite():
            return log_size, INFINITY
        return log_size, self.kernel.log_bound(size, real) + weight_bound.log()

    def enclose(self, low: arb, high: arb) -> arb:
        """The integral is the range of t times the kernel at some h between those at the ends."""
        exponent = self.exponent
        span = exponent.length * logistic(high) * logistic(-low) * -(low - high).expm1()
        first = exponent.value_and_weight(low)[0] if low.is_finite() else exponent.least
        last = exponent.value_and_weight(high)[0] if high.is_finite() else INFINITY
        if first.is_nan() or last.is_nan():
            return INFINITY
        # Beyond h = e^prec no bit of a kernel is left. There each lies between its value and its limit.
        cap = arb(ctx.prec)
        least, most = first.lower().min(cap).exp(), last.upper().min(cap).exp()
        values = self.kernel.value(least).union(self.kernel.value(most))
        if not last < cap:
            values = values.union(ONE if self.kernel is RISING else ZERO)
        if self.kernel is not PEAKED:
            return span * values
        rough = span * (values if most < 1 or least > 1 else up_to(arb(-1).exp()))
        if not (low.is_finite() and high.is_finite()):
            return rough
        # h e^−h dt = d(−e^−h) dt/d log h, which resolves a peak that is too narrow for any panel.
        inside = low.union(high)
        drop = _survival(first, cap) - _survival(last, cap)
        weight = exponent.length * logistic(inside) * logistic(-inside)
        return narrowest(rough, drop * weight / abs(exponent.slope(inside)))


def _survival(log_h: arb, cap: arb) -> arb:
    return (-log_h.exp()).exp() if log_h < cap else up_to((-log_h.lower().min(cap).exp()).exp())


class Stable(Law):
    has_exact_tails = True

    def __init__(self, alpha: fmpq, beta: fmpq) -> None:
        self.alpha, self.beta = alpha, fmpq(0) if alpha == 2 else beta
        if self.beta == 0:
            self.symmetry_centre = fmpq(0)

    def _side(self, point: Argument) -> int:
        return -1 if (self.beta if self.alpha == 1 else point.value()) < 0 else 1

    def _exponent(self, point: Argument, effort: Effort, more_bits: int = 0) -> Exponent:
        """Make h, at a precision that allows for angles that nearly meet, and for a steep h."""
        alpha, side = self.alpha, self._side(point)
        margins = (alpha, 1 - alpha, 2 - alpha, 1 - abs(self.beta))
        extra = sum(bit_size(arb(1 / margin)) for margin in margins if margin != 0)
        if alpha == 1:
            extra += min(bit_size((1 + abs(point.value())) / self.beta), 2 * effort.bits)
        effort.work_at(extra + more_bits)
        return Exponent(alpha, side * self.beta, side * point.value())

    def _integrate(self, point: Argument, kernel: StableKernel, effort: Effort, for_log: bool) -> Factored:
        """Return the integral of a kernel. Far into a light tail, its logarithm needs no quadrature.

        With h₀ the least h, the bound of the slope keeps h below h₀ + 1 within 1/(4√h₀) of the light end. So
        if h₀ > 10, the integrals of e^−h and h e^−h are within a factor h₀² of exp(−h₀).
        """
        effort.used, exponent = INTEGRAL, self._exponent(point, effort)
        if kernel is not RISING and exponent.least > 0:
            if for_log and exponent.least > effort.bits + 3:
                least = self._exponent(point, effort, bit_size(exponent.least)).least
                return Factored(fmpq(1), 2 * least * PLUS_MINUS_ONE - least.exp())
            exponent = self._exponent(point, effort, int(1.5 * min(float(exponent.least), 1e9)))
        return Factored(ZolotarevIntegrand(exponent, kernel).integrate(ZERO, effort.bits))

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        return self.tail_factors(point, upper, effort, for_log=False).value()

    def density(self, point: Argument, effort: Effort) -> Value:
        return self.density_factors(point, effort, for_log=False).value()

    def tail_factors(self, point: Argument, upper: bool, effort: Effort, for_log: bool = True) -> Factored:
        alpha, sign = self.alpha, 1 if upper else -1
        if alpha == 1 and self.beta == 0:
            if point.number() in (-1, 1):
                return Factored(fmpq(1 if sign * point.value() > 0 else 3, 4))
            return Factored(arb.atan2(ONE, sign * point.value()) / arb.pi())
        if alpha != 1 and point.value().is_zero():
            if abs(self.beta) == 1:
                return Factored(1 - 1 / alpha if sign == self.beta else 1 / alpha)
            if 3 * abs(self.beta) == 1 and 3 * alpha in (2, 4):  # tan(πα/2) = ±√3, so τ = ±π/6
                return Factored(fmpq(1, 2) + sign * self.beta * (3 - 3 * alpha) / (2 * alpha))
            exponent = self._exponent(point, effort)
            return Factored((exponent.length if upper else exponent.gap) / arb.pi())
        is_outer = sign == self._side(point)
        kernel = FALLING if is_outer == (alpha > 1) else RISING
        integral = self._integrate(point, kernel, effort, for_log)
        if not (is_outer or (gap := self._exponent(point, effort).gap).is_zero()):
            integral = Factored(gap + integral.value())
        return integral / arb.pi()

    def density_factors(self, point: Argument, effort: Effort, for_log: bool = True) -> Factored:
        alpha = self.alpha
        if alpha == 1 and self.beta == 0:
            return Factored(1 / (arb.pi() * (1 + point.value() * point.value())))
        if alpha != 1 and point.value().is_zero():
            exponent = self._exponent(point, effort)
            log_factor = arb(1 + 1 / alpha).lgamma() - exponent.log_secant / alpha
            return Factored(exponent.length.sin() / arb.pi(), log_factor)
        integral = self._integrate(point, PEAKED, effort, for_log)
        if alpha == 1:
            return integral / (2 * abs(self.beta))
        return integral * alpha / abs(point.value() * (1 - alpha) * arb.pi())

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return ZERO

    def chart(self) -> Chart | None:
        if self.alpha < 1 and abs(self.beta) == 1:
            return None
        has_shift = 2 * self.alpha > 1 and self.alpha != 1
        return HeavyLine(self.beta * arb(self.alpha / 2).tan_pi() if has_shift else ZERO, ONE, ONE)


class StableS1(Stable):
    """At α = 1 this parameterization is no plain family of `loc` and `scale`, as `landau` is."""

    def refusal(self, request: Request) -> str:
        if self.alpha == 1 and self.beta != 0 and request.scale != 1:
            return "at alpha = 1 a scale shifts the law in SciPy's pdf and cdf, but not in its sf and ppf"
        return ""
