"""Coordinates in which to search for the quantiles of a sum that has the whole line as its support."""

from flint import arb

from tailproof.reference._numerics.argument import Argument
from tailproof.reference._numerics.balls import ONE, ZERO
from tailproof.reference._numerics.charts import Chart


class JoinedHalfLines(Chart):
    """In this chart x = unit · u|u| exp(1 − 1/|u|), where u = t + shift.

    Far out that suits tails like e^−|x|. It also comes very near to 0, where the cdf can be a power of |x|.
    """

    limits = None, None

    def __init__(self, mean: arb, deviation: arb) -> None:
        if abs(mean) > deviation:  # put t = 0 at the mean
            self.unit, self.shift = abs(mean).mid(), 1 if mean > 0 else -1
            super().__init__(mean, deviation / (3 * self.unit))
        else:
            self.unit, self.shift = deviation.mid(), 0
            super().__init__(ZERO, ONE)

    def point(self, t: arb) -> Argument:
        u = (t + self.shift).mid()
        return Argument(u if u.is_zero() else (self.unit * u * abs(u) * (1 - 1 / abs(u)).exp()).mid())

    def resolution(self, t: arb) -> arb:
        u = abs(t + self.shift)
        return u * u / (1 + 2 * u)
