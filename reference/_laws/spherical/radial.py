"""The radial route: Theorem 1 and Corollary 1 of Ittrich, Krause & Richter, integrated over S = |X|².

Given S = s, the event is a cap of the sphere of radius √s, with the half angle θ:

    cos θ = (s + nc − x)/(2δ√s),        sin² θ = 4x·τ(1 − τ)/s,        s = (c − δ)² + 4cδ·τ,  0 < τ < 1.

The cap's share of that sphere is the beta((df − 1)/2, (df − 1)/2) cdf at sin²(θ/2). The tails are the means
of that share and of its complement, and the density is the mean of its derivative in x. The range is cut in
two, with t = τ on the near half and t = 1 − τ on the far half.
"""

from flint import arb, fmpq

from tailproof.reference._laws.spherical.discs import Form, Variable, place_at
from tailproof.reference._laws.spherical.generators import Generator, beta_odds, central_tail
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._laws.spherical.panels import Formula, Piece, integrate
from tailproof.reference._numerics.balls import HALF, ONE, ZERO


class Shells(Piece):
    def __init__(self, sphere: Sphere, generator: Generator, near: bool) -> None:
        self.sphere, self.generator, self.near = sphere, generator, near
        self.from_origin = near and sphere.meets_origin
        self.width = 4 * sphere.radius * sphere.distance
        self.log_width, self.offset = self.width.log(), sphere.nearest**2 / self.width
        self.sine_power, self.cap_shape = arb((sphere.df - 3) / 2), (sphere.df - 1) / 2
        self.log_constant = ZERO
        if sphere.df > 1:
            self.log_constant = sphere.log_cosine_constant() + self.sine_power * 2 * (2 * sphere.radius).log()

    def log_square(self, at: Variable[Form]) -> Form:
        return (at.log_plus(self.offset) if self.near else (-at.t + 1 + self.offset).log()) + self.log_width

    def log_cosine_density(self, at: Variable[Form], log_square: Form) -> Form:
        return (at.log_t + (-at.t + 1).log() - log_square) * self.sine_power + self.log_constant

    def log_weight(self, at: Variable[Form], log_square: Form) -> Form:
        """Return log |d log s / d log t|."""
        return at.log_t - log_square + self.log_width


class ShellDensity(Shells):
    def __init__(self, sphere: Sphere, generator: Generator, near: bool) -> None:
        super().__init__(sphere, generator, near)
        self.powers = generator.power - fmpq(1, 2) if self.from_origin else self.cap_shape, fmpq(1)

    def formula(self, at: Variable[Form]) -> Formula[Form]:
        log_square = self.log_square(at)
        log_rate = log_square * -HALF - (2 * self.sphere.distance).log()  # of cos θ with x
        log_weight = self.log_weight(at, log_square) + self.log_cosine_density(at, log_square)
        return Formula(log_weight + log_rate, log_square)

    def probability(self, log_t: arb | None) -> arb:
        return ONE


class ShellTail(Shells):
    """This is the integral of a tail.

    In it d cos θ / dτ = (4cδ)² (τ ± shift) / (4δ s^(3/2)), with the plus sign if x ≥ nc.
    """

    def __init__(self, sphere: Sphere, generator: Generator, near: bool, upper: bool, bits: int) -> None:
        super().__init__(sphere, generator, near)
        self.upper, self.bits = upper, bits
        self.powers = (
            (generator.power, fmpq(1, 2)) if self.from_origin else (fmpq(1), self.cap_shape or fmpq(1))
        )
        self.shift = sphere.nearest / (2 * sphere.distance)
        self.log_rate = 2 * self.log_width - (4 * sphere.distance).log()
        self.sign = ONE if near == upper else -ONE
        if near and not sphere.holds_origin:
            self.turn = self.shift.log()

    def formula(self, at: Variable[Form]) -> Formula[Form]:
        log_square = self.log_square(at)
        log_weight = self.log_weight(at, log_square)
        if self.sphere.df == 1:
            return Formula(log_weight, log_square)
        exponent = self.log_cosine_density(at, log_square) + at.log_t - log_square * arb(1.5) + self.log_rate
        if self.near and self.sphere.holds_origin:
            return Formula(log_weight, log_square, ((self.sign, exponent + at.log_plus(self.shift)),))
        shifted = (at.t if self.near else -at.t + 1) + (
            self.shift if self.sphere.holds_origin else -self.shift
        )
        return Formula(log_weight, log_square, ((shifted * self.sign, exponent),))

    def probability(self, log_t: arb | None) -> arb:
        sphere = self.sphere
        if sphere.df == 1 or (log_t is None and self.from_origin):
            return HALF
        if log_t is None:
            return arb(int((self.near and sphere.holds_origin) != self.upper))
        at = place_at(log_t)
        r = (self.log_square(at) / 2).exp()
        share, rest = (at.t, 1 - at.t) if self.near else (1 - at.t, at.t)
        if sphere.holds_origin:  # tan²(θ/2), in forms free of cancellation
            odds = rest / share * ((r + sphere.nearest) / (r + sphere.farthest)) ** 2
        else:
            odds = rest * share * (self.width / ((r + sphere.nearest) * (r + sphere.farthest))) ** 2
        return central_tail(beta_odds(self.cap_shape, self.cap_shape), odds, self.upper, self.bits + 8)


def tail(sphere: Sphere, generator: Generator, upper: bool, bits: int) -> arb:
    """Return a tail by the radial route.

    The upper one only if x ≥ nc. Shells that the sphere does not cut count in full or not at all.
    """
    uncut = ZERO
    if upper or sphere.gap > 0:
        uncut = generator.tail(2 * (sphere.farthest if upper else sphere.nearest).log(), upper, bits + 8)
    return integrate([ShellTail(sphere, generator, near, upper, bits) for near in (True, False)], uncut, bits)


def density(sphere: Sphere, generator: Generator, bits: int) -> arb:
    return integrate([ShellDensity(sphere, generator, near) for near in (True, False)], ZERO, bits)
