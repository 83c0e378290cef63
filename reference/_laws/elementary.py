"""The normal and inverse Gaussian laws, which are closed forms in the error function."""

from flint import arb, ctx, fmpq

from tailproof.reference._law import CLOSED_FORM, Argument, Effort, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.balls import (
    ZERO,
    bit_size,
    normal_cdf,
    normal_log_density,
    power_of_two,
    up_to,
)
from tailproof.reference._numerics.charts import Chart, Line, ReciprocalHalfLine


class Normal(Law):
    """The variance is 1. A mean other than 0 serves the noncentral t at df = ∞."""

    def __init__(self, mean: fmpq | int = 0) -> None:
        self.mean = self.symmetry_centre = fmpq(mean)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        score = point.minus(self.mean)
        if (score > 0) == upper and (size := bit_size(score)) > 0:
            effort.work_at(2 * size)
            score = point.minus(self.mean)
        return normal_cdf(-score if upper else score)

    def density(self, point: Argument, effort: Effort) -> Value:
        effort.work_at(2 * bit_size(point.minus(self.mean)))
        return normal_log_density(point.minus(self.mean)).exp()

    def chart(self) -> Chart:
        return Line(self.mean)


class InverseGaussian(Law):
    """The cdf is Φ(z₋) + exp(2/mu) Φ(−z₊), with z± = (x/mu ± 1)/√x. As in SciPy, the shape λ is 1."""

    def __init__(self, mu: fmpq) -> None:
        self.mu = mu

    def _scores(self, point: Argument, effort: Effort) -> tuple[arb, arb]:
        """Return z₋ and z₊, with bits for exponents of z₊²/2 and for the log2 x that the sf cancels."""
        x = point.value()
        effort.work_at(2 * bit_size(1 + (x / self.mu + 1) / x.sqrt()) + bit_size(1 + x))
        x = point.value()
        return (x / self.mu - 1) / x.sqrt(), (x / self.mu + 1) / x.sqrt()

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        x = point.value()
        if (1 - x / self.mu if upper else x / self.mu - 1) > ctx.prec * x.sqrt():
            # The other tail is at most 2Φ(−|z₋|), since exp(2/mu) φ(z₊) = φ(z₋) and Mills's ratio falls.
            return 1 - up_to(power_of_two(-ctx.prec))
        below, above = self._scores(point, effort)
        reflected = arb(2 / self.mu).exp() * normal_cdf(-above)
        return normal_cdf(-below) - reflected if upper else normal_cdf(below) + reflected

    def density(self, point: Argument, effort: Effort) -> Value:
        below, _ = self._scores(point, effort)
        return normal_log_density(below).exp() / (point.value() * point.value().sqrt())

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return ZERO

    def chart(self) -> Chart:
        return ReciprocalHalfLine(self.mu / (1 + self.mu / 2), arb(self.mu / (1 + self.mu / 2)).sqrt())


def _invgauss_log_factor(x: arb, mu: arb) -> arb:
    return -(3 * x.log() + (x / mu - 1) * (x / mu - 1) / x) / 2


LAWS = (
    LawEntry("norm", Normal, (CLOSED_FORM,), log_factor=lambda x: -x * x / 2),
    LawEntry("invgauss", InverseGaussian, (CLOSED_FORM,), log_factor=_invgauss_log_factor),
)
