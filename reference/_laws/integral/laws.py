"""The entries of the laws whose tails are integrals."""

from flint import fmpq

from tailproof.reference._law import INTEGRAL, Law
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws import law_of
from tailproof.reference._laws.integral.gausshyper import GaussHypergeometric
from tailproof.reference._laws.integral.hyperbolic import GeneralizedHyperbolic, GeneralizedInverseGaussian
from tailproof.reference._laws.integral.skewnorm import SkewNormal
from tailproof.reference._laws.integral.stable import Stable, StableS1
from tailproof.reference._laws.integral.vonmises import CircularVonMises, VonMises


def _gausshyper(a: fmpq, b: fmpq, c: fmpq, z: fmpq) -> Law:
    return law_of("beta", {"a": a, "b": b}) if c * z == 0 else GaussHypergeometric(a, b, c, z)


LAWS = (
    LawEntry("skewnorm", SkewNormal, (INTEGRAL,)),
    LawEntry("geninvgauss", GeneralizedInverseGaussian, (INTEGRAL,)),
    LawEntry("genhyperbolic", GeneralizedHyperbolic, (INTEGRAL,)),
    LawEntry("norminvgauss", lambda a, b: GeneralizedHyperbolic(fmpq(-1, 2), a, b), (INTEGRAL,)),
    LawEntry("gausshyper", _gausshyper, (INTEGRAL,)),
    LawEntry("vonmises", CircularVonMises, (INTEGRAL,)),
    LawEntry("vonmises_line", VonMises, (INTEGRAL,)),
    LawEntry("landau", lambda: Stable(fmpq(1), fmpq(1)), (INTEGRAL,)),
    LawEntry("levy_stable", StableS1, (INTEGRAL,)),
)
