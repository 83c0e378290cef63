"""Where to look for quantiles of the generalized χ². Nothing here enters a value or its bound."""

from flint import arb, ctx, fmpq

from tailproof.reference._balls import ONE, power_of_two
from tailproof.reference._charts import Chart, HeavyHalfLine, LightHalfLine
from tailproof.reference._law import Point
from tailproof.reference._spherical_generators import Generator


class Stretched(Chart):
    """x^lightness ~ t² on the right, for an upper tail like exp(−x^lightness)."""

    def __init__(self, centre: arb, spread: arb, lightness: arb) -> None:
        super().__init__(centre, spread)
        self.lightness, self.light = lightness.mid(), LightHalfLine(ONE, ONE)

    def point(self, t: arb) -> Point:
        power = self.light.point(t * self.lightness).value()
        return Point((self.centre * power ** (1 / self.lightness)).mid())


class Spike(Chart):
    """|x − centre| ~ unit·e^|t| near the centre, for a law that gathers there on many scales."""

    def __init__(self, centre: fmpq, unit: arb) -> None:
        super().__init__(centre, ONE)
        self.unit = unit.mid()

    def point(self, t: arb) -> Point:
        return Point((self.centre * (self.unit * t.sinh()).asinh().exp()).mid())

    def resolution(self, t: arb) -> arb:
        return 1 / (self.unit * t.cosh()).min(ONE) / 4


def chart_for(generator: Generator, df: fmpq, nc: fmpq) -> Chart:
    square = generator.mode.mid().exp()
    least = (generator.mode - 1 / generator.power).mid().exp()
    if generator.spread > (4 if generator.lightness > 0 else 1.5) and 100 * least < nc:
        unit = (least / nc).sqrt() * arb(-1 / generator.power**2).exp()  # log S spreads over many 1/power
        return Spike(nc, unit.max(power_of_two(24 - ctx.prec)))
    centre = square + nc
    variance = (square * generator.spread.min(arb(2))) ** 2 + 4 * square * nc / df
    spread = variance.sqrt() / centre
    if generator.lightness > 0.01:
        return Stretched(centre, spread, generator.lightness.min(arb(4)))
    return HeavyHalfLine(centre, spread)
