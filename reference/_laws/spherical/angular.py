"""The angular route: the mean, over the direction of X, of the closed-form law of its length.

A line through the centre of X meets the sphere at the distances r± = H ± Lz, where

    L = min(c, δ),        H² = |x − nc| + L²z²,        0 < z < 1.

If x ≥ nc, z is the cosine of the line's angle to the axis, and the two points lie on opposite rays. Otherwise
they lie on one ray, and z is the cosine of the angle at which it enters the sphere. With w the density of the
cosine of a uniform direction, and P and p the cdf and the density of |X|,

    cdf = ∫ w(z) (P(r₊) + P(r₋)) dz                         for x ≥ nc, and likewise the upper tail,
    cdf = (L/δ)^(df−2) ∫ w(z) (Lz/H) (P(r₊) − P(r₋)) dz     for x < nc,
    pdf = (L/δ)^(df−2) ∫ w(z) (p(r₊) + p(r₋)) / 2H dz.

The range is cut in two, with t = z on the side of the rim and t = 1 − z on the side of the axis.
"""

from flint import arb, ctx, fmpq

from tailproof.reference._laws.spherical.discs import Form, Variable, place_at
from tailproof.reference._laws.spherical.generators import Generator
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._laws.spherical.panels import Formula, Piece, integrate
from tailproof.reference._numerics.balls import HALF, ONE, ZERO


class Rays(Piece):
    """These are the rays to one of the two crossings.

    `side` is 1 for r₊ and −1 for r₋. Their product is |x − nc|.
    """

    def __init__(self, sphere: Sphere, generator: Generator, rim: bool, side: int) -> None:
        self.sphere, self.generator, self.rim, self.side = sphere, generator, rim, side
        self.from_origin = rim and sphere.meets_origin
        length = sphere.distance if sphere.holds_origin else sphere.radius
        self.log_length, self.log_gap = length.log(), abs(sphere.gap).log()
        self.floor = abs(sphere.gap).sqrt() / length  # of H/L
        self.sine_power, self.axis_power = arb((sphere.df - 3) / 2), (sphere.df - 1) / 2
        self.log_constant = sphere.log_cosine_constant()
        if not sphere.holds_origin:
            self.log_constant += (length / sphere.distance).log() * (sphere.df - 2)

    def chord(self, at: Variable[Form]) -> tuple[Form, Form]:
        """Return log(H/L) and log r₊²."""
        if self.from_origin:
            return at.log_t, (at.log_t + arb.const_log2() + self.log_length) * 2
        if self.rim and at.beyond(self.floor):
            ratio = at.inverse * self.floor
            log_root = (ratio * ratio + 1).log() * HALF
            return at.log_t + log_root, (at.log_t + (log_root.exp() + 1).log() + self.log_length) * 2
        z = at.t if self.rim else -at.t + 1
        log_height = (z * z + self.floor**2).log() * HALF
        return log_height, ((log_height.exp() + z).log() + self.log_length) * 2

    def on_side(self, log_far: Form, side: int) -> Form:
        return log_far if side > 0 else -log_far + 2 * self.log_gap

    def log_square(self, at: Variable[arb]) -> arb:
        return self.on_side(self.chord(at)[1], self.side)

    def log_weight(self, at: Variable[Form]) -> Form:
        """Return the log of (L/δ)^(df−2) w(z) t."""
        log_sine = (-at.t + 1).log() + (at.t + 1).log() if self.rim else at.log_t + (-at.t + 2).log()
        return log_sine * self.sine_power + at.log_t + self.log_constant

    def slope(self, at: Variable[Form], log_height: Form, log_square: Form) -> Form:
        """Return log |dP(r)/d log t|, from |d log r²/dz| = 2L/H."""
        return self.log_radial(at, log_square) + at.log_t - log_height + arb.const_log2()


class RayDensity(Rays):
    def __init__(self, sphere: Sphere, generator: Generator, rim: bool, side: int) -> None:
        super().__init__(sphere, generator, rim, side)
        rim_power = 2 * generator.power - 1 if self.from_origin else fmpq(1)
        self.powers = rim_power if rim else self.axis_power, fmpq(1)

    def formula(self, at: Variable[Form]) -> Formula[Form]:
        log_height, log_far = self.chord(at)
        log_square = self.on_side(log_far, self.side)  # p(r) is 2/r times the density of log S
        return Formula(self.log_weight(at) - log_height - log_square * HALF - self.log_length, log_square)

    def probability(self, log_t: arb | None) -> arb:
        return ONE


class Inside(Rays):
    """This is the integral of a tail for x ≥ nc, over the rays of one side."""

    def __init__(self, sphere: Sphere, generator: Generator, rim: bool, side: int, upper: bool, bits: int):
        super().__init__(sphere, generator, rim, side)
        self.upper, self.bits = upper, bits
        self.powers = (
            fmpq(1) if rim else self.axis_power,
            2 * generator.power if self.from_origin else fmpq(1),
        )
        self.sign = arb(side if rim != upper else -side)

    def formula(self, at: Variable[Form]) -> Formula[Form]:
        log_height, log_far = self.chord(at)
        slope = self.slope(at, log_height, self.on_side(log_far, self.side))
        return Formula(self.log_weight(at), None, ((self.sign, slope),))

    def probability(self, log_t: arb | None) -> arb:
        if log_t is not None:
            log_square = self.log_square(place_at(log_t))
        elif self.from_origin:
            return arb(int(self.upper))
        else:
            log_square = self.log_gap if self.rim else self.on_side(2 * self.sphere.farthest.log(), self.side)
        return self.generator.tail(log_square, self.upper, self.bits + 8)


class Outside(Rays):
    """This is the integral of the lower tail for x < nc."""

    def __init__(self, sphere: Sphere, generator: Generator, rim: bool, bits: int) -> None:
        super().__init__(sphere, generator, rim, side=1)
        self.bits, self.powers = bits, (fmpq(2) if rim else self.axis_power, fmpq(1))

    def formula(self, at: Variable[Form]) -> Formula[Form]:
        log_height, log_far = self.chord(at)
        log_z, sign = (at.log_t, ONE) if self.rim else ((-at.t + 1).log(), -ONE)
        slopes = tuple((sign, self.slope(at, log_height, self.on_side(log_far, side))) for side in (1, -1))
        return Formula(self.log_weight(at) + log_z - log_height, None, slopes)

    def probability(self, log_t: arb | None) -> arb:
        if log_t is None and self.rim:
            return ZERO
        z = ONE if log_t is None else log_t.exp() if self.rim else -log_t.expm1()
        return between(self.generator, self.log_gap, 2 * (z / self.floor).asinh(), self.bits + 8)


def between(generator: Generator, middle: arb, reach: arb, bits: int) -> arb:
    """Return P(|log S − middle| < reach), as a difference of tails or, if tighter, by the mean value."""
    narrow = 2 * reach * generator.log_density(middle + reach * arb(0, 1)).exp()
    if narrow.rel_accuracy_bits() >= bits:
        return narrow
    upper, kept = middle > generator.mode, 0
    for working in (bits + 16, ctx.prec):
        low, high = (generator.tail(end, upper, working) for end in (middle - reach, middle + reach))
        difference = low - high if upper else high - low
        if (kept := difference.rel_accuracy_bits()) >= bits:
            break
    return narrow if narrow.rel_accuracy_bits() > max(kept, 0) else difference


def _sides(sphere: Sphere) -> tuple[int, ...]:
    """Return the sides that have rays. At x = nc, half of the rays leave the sphere at once."""
    return (1,) if sphere.meets_origin else (1, -1)


def _tail_on_a_line(sphere: Sphere, generator: Generator, upper: bool, bits: int) -> arb:
    """Return a tail for df = 1, where there are just two directions."""
    if not sphere.holds_origin:
        log_gap = (-sphere.gap).log()
        return between(generator, log_gap, 2 * (sphere.radius / (-sphere.gap).sqrt()).asinh(), bits + 8) / 2
    near = (
        arb(int(upper)) if sphere.meets_origin else generator.tail(2 * sphere.nearest.log(), upper, bits + 8)
    )
    return (near + generator.tail(2 * sphere.farthest.log(), upper, bits + 8)) / 2


def tail(sphere: Sphere, generator: Generator, upper: bool, bits: int) -> arb:
    """Return a tail by the angular route. The upper tail may be asked for only if x ≥ nc."""
    if sphere.df == 1:
        return _tail_on_a_line(sphere, generator, upper, bits)
    if not sphere.holds_origin:
        return integrate([Outside(sphere, generator, rim, bits) for rim in (True, False)], ZERO, bits)
    pieces = [
        Inside(sphere, generator, rim, side, upper, bits) for rim in (True, False) for side in _sides(sphere)
    ]
    return integrate(pieces, HALF if upper and sphere.meets_origin else ZERO, bits)


def density(sphere: Sphere, generator: Generator, bits: int) -> arb:
    pieces = [RayDensity(sphere, generator, rim, side) for rim in (True, False) for side in _sides(sphere)]
    return integrate(pieces, ZERO, bits)
