"""The sphere of radius c = √x whose centre lies at the distance δ = √nc from the centre of X."""

from flint import arb, fmpq

from tailproof.reference._law import Argument
from tailproof.reference._numerics.balls import HALF, ball, bit_size


def _difference(x: arb | fmpq, nc: fmpq) -> arb:
    """Return x − nc to full relative accuracy, so with a certain sign."""
    if isinstance(x, arb) and abs(bit_size(x) - bit_size(arb(nc))) > 2:
        return x - nc
    return arb((x.fmpq() if isinstance(x, arb) else x) - nc)


class Sphere:
    def __init__(self, point: Argument, df: fmpq, nc: fmpq) -> None:
        self.df, self.gap = df, _difference(point.given, nc)
        self.radius, self.distance = ball(point.given).sqrt(), arb(nc).sqrt()
        self.farthest = self.radius + self.distance
        self.nearest = abs(self.gap) / self.farthest
        self.holds_origin, self.meets_origin = self.gap >= 0, self.gap.is_zero()

    def log_cosine_constant(self) -> arb:
        """The cosine y of a uniform direction has the density (1 − y²)^((df − 3)/2) / B(½, (df − 1)/2)."""
        return arb(self.df / 2).lgamma() - arb((self.df - 1) / 2).lgamma() - HALF.lgamma()
