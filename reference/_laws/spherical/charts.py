"""Where to look for quantiles of the generalized χ². Nothing here enters a value or its bound."""

from flint import arb, ctx, fmpq

from tailproof.reference._law import Argument, PrecisionLost
from tailproof.reference._laws.spherical.generators import Generator
from tailproof.reference._numerics.balls import ONE, ZERO
from tailproof.reference._numerics.charts import Chart, HeavyHalfLine, LightHalfLine


class Stretched(Chart):
    """In this chart x^lightness ~ t² on the right, for an upper tail like exp(−x^lightness)."""

    def __init__(self, centre: arb, spread: arb, lightness: arb) -> None:
        super().__init__(centre, spread)
        self.lightness, self.light = lightness.mid(), LightHalfLine(ONE, ONE)

    def point(self, t: arb) -> Argument:
        # Exactly the centre at t = 0, since the law may be narrower than any error in that.
        power = self.light.point(t * self.lightness).value() / self.light.point(ZERO).value()
        return Argument((self.centre * power ** (1 / self.lightness)).mid())


class Spike(Chart):
    """Here |x − centre| ~ unit·e^|t| near the centre, for a law that gathers there on many scales.

    Beyond x = centre·e^edge, log x grows only at the rate `pace`: a long stride into a light tail is costly.
    """

    def __init__(self, centre: fmpq, unit: arb, edge: arb = ZERO, pace: arb = ONE) -> None:
        super().__init__(centre, ONE)
        self.unit, self.edge, self.pace = unit.mid(), edge.mid(), pace.mid()

    def point(self, t: arb) -> Argument:
        offset = (self.unit * t.sinh()).asinh()
        if offset > self.edge:
            offset = self.edge + (offset - self.edge) * self.pace
        return Argument((self.centre * offset.exp()).mid())

    def resolution(self, t: arb) -> arb:
        return 1 / (self.unit * t.cosh()).min(ONE) / 4


def chart_for(generator: Generator, df: fmpq, nc: fmpq) -> Chart:
    chart = _fitting_chart(generator, df, nc)
    chart.cusp = arb(nc)  # there the sphere passes through the centre of X
    return chart


def _fitting_chart(generator: Generator, df: fmpq, nc: fmpq) -> Chart:
    square = generator.mode.mid().exp()
    log_least = (generator.mode - 1 / generator.power).mid()
    if generator.spread > (4 if generator.lightness > 0 else 1.5) and 100 * log_least.exp() < nc:
        # log S spreads over many 1/power. The exponent may be too vast for exp, so it is limited first.
        log_unit = (log_least - arb(nc).log()) / 2 - 1 / generator.power**2
        unit = log_unit.mid().max(arb.const_log2() * (24 - ctx.prec)).exp()
        if not generator.lightness > 1:
            return Spike(nc, unit)
        log_edge = generator.mode - generator.damping(generator.mode).log() / generator.lightness  # damping 1
        return Spike(nc, unit, (log_edge - arb(nc).log()).max(ZERO), 1 / (4 * generator.lightness))
    centre = square + nc
    variance = (square * generator.spread.min(arb(2))) ** 2 + 4 * square * nc / df
    spread = variance.sqrt() / centre
    if not spread.is_finite():  # Arb's exp gives up on an argument too large for the precision
        raise PrecisionLost
    if generator.lightness > 0.01:
        return Stretched(centre, spread, generator.lightness.min(arb(4)))
    return HeavyHalfLine(centre, spread)
