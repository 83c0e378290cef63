"""The laws to which χ² tends as df falls to 0, and F as its degrees of freedom grow without bound."""

from flint import arb, fmpq

from tailproof._errors import InputError
from tailproof.reference._law import Argument, Atom, Effort, Law, Value
from tailproof.reference._laws.mixture.variables import GammaMixture, MixtureLaw
from tailproof.reference._numerics.balls import INFINITY, ZERO
from tailproof.reference._numerics.charts import Chart, HeavyHalfLine
from tailproof.reference._numerics.counts import Count, Poisson


class ChiSquareWithAtom(GammaMixture):
    """This is ncx2 at df = 0 and nc > 0. It is 0 when the count is, and form.py derives its other tails."""

    def __init__(self, nc: fmpq) -> None:
        super().__init__(fmpq(0), nc / 2, rate=fmpq(1, 2))
        self.atom = Atom(fmpq(0), -self.mean)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        if point.given == 0:
            return -arb(-self.mean).expm1() if upper else arb(-self.mean).exp()
        return super().tail(point, upper, effort)

    def density(self, point: Argument, effort: Effort) -> Value:
        """The density is exp(−(x + nc)/2) (x/nc)^(df/4 − ½) I_(df/2 − 1)(√(nc·x))/2, and I₋₁ is I₁."""
        if point.given == 0:
            return INFINITY
        at_df_4 = GammaMixture(fmpq(2), self.mean, self.rate).density(point, effort)
        return at_df_4 * (2 * self.mean) / point.value()


class InverseGamma(MixtureLaw):
    """This is the law of shape/V, where V is gamma with that shape: F at dfn = ∞, whatever nc is."""

    def __init__(self, shape: fmpq) -> None:
        super().__init__(shape, fmpq(0))

    def steps(self, point: Argument) -> Count:
        return Poisson(self.shape / point.value())

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        return super().tail(point, not upper, effort)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return ZERO

    def chart(self) -> Chart:
        return HeavyHalfLine(fmpq(1), self.log_variance().sqrt())


class PointMass(Law):
    """All the mass is at 0 for ncx2 with df = nc = 0, and at 1 for F with dfn = dfd = ∞."""

    def __init__(self, at: fmpq) -> None:
        self.at, self.atom = at, Atom(at, fmpq(0))

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        if point.given == self.at == 1:
            raise InputError(
                "with dfn = dfd = inf the tails at 1 are ambiguous: the cdf tends to 1/2, "
                "but that of the limiting law is 1"
            )
        return fmpq(int((point.given < self.at) == upper))

    def density(self, point: Argument, effort: Effort) -> Value:
        return INFINITY if point.given == self.at else ZERO

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return ZERO
