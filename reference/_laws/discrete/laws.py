"""The discrete families, each with its degenerate members and with the limits that its solves need."""

from flint import fmpq

from tailproof.reference._law import CLOSED_FORM, INTEGRAL, SERIES, Law
from tailproof.reference._law_entry import LawEntry, Unknown
from tailproof.reference._laws.discrete.beta_mixed import BetaBinomial, BetaNegativeBinomial
from tailproof.reference._laws.discrete.closed import (
    Boltzmann,
    DiscreteLaplace,
    DiscreteUniform,
    GeometricLaw,
    Planck,
)
from tailproof.reference._laws.discrete.counts import (
    BinomialLaw,
    LogSeries,
    NegativeBinomialLaw,
    PoissonLaw,
    Skellam,
)
from tailproof.reference._laws.discrete.powers import YuleSimon, Zipf
from tailproof.reference._laws.discrete.tabulated import PoissonBinomial, Wallenius
from tailproof.reference._laws.discrete.urns import Hypergeometric, NegativeHypergeometric


def _certain(value: fmpq | int) -> Law:
    return DiscreteUniform(value, value + 1)


def _binom(n: fmpq, p: fmpq) -> Law:
    return _certain(n * p) if p in (0, 1) else BinomialLaw(n, p)


def _wallenius(M: fmpq, n: fmpq, N: fmpq, odds: fmpq) -> Law:
    return Hypergeometric(M, n, N) if odds == 1 else Wallenius(M, n, N, odds)


_CLOSED, _SUMMED, _BOTH = (CLOSED_FORM,), (SERIES,), (SERIES, INTEGRAL)
# At the ends that these ranges leave out, the mass goes to one end of the support.
_P = {"p": Unknown(limits=lambda _: (fmpq(0), None))}
_MU = {"mu": Unknown(limits=lambda _: (None, fmpq(0)))}
_ODDS = {"odds": Unknown(limits=lambda _: (fmpq(1), fmpq(0)))}

LAWS = (
    LawEntry("bernoulli", lambda p: _binom(fmpq(1), p), _BOTH),
    LawEntry("binom", _binom, _BOTH),
    LawEntry("nbinom", lambda n, p: _certain(0) if p == 1 else NegativeBinomialLaw(n, p), _BOTH, _P),
    LawEntry("poisson", lambda mu: _certain(0) if mu == 0 else PoissonLaw(mu), _BOTH, _MU),
    LawEntry("skellam", Skellam, _BOTH),
    LawEntry("logser", LogSeries, _BOTH),
    LawEntry("geom", lambda p: _certain(1) if p == 1 else GeometricLaw(p), _CLOSED, _P),
    LawEntry("planck", Planck, _CLOSED),
    LawEntry("boltzmann", Boltzmann, _CLOSED),
    LawEntry("dlaplace", DiscreteLaplace, _CLOSED),
    LawEntry("randint", DiscreteUniform, _CLOSED),
    LawEntry("yulesimon", YuleSimon, _CLOSED),
    LawEntry("zipf", Zipf, _SUMMED),
    LawEntry("zipfian", lambda a, n: DiscreteUniform(1, n + 1) if a == 0 else Zipf(a, n), _SUMMED),
    LawEntry("hypergeom", Hypergeometric, _SUMMED),
    LawEntry("nhypergeom", lambda M, n, r: NegativeHypergeometric(M, n, r) if r else _certain(0), _SUMMED),
    LawEntry("nchypergeom_fisher", Hypergeometric, _SUMMED, _ODDS),
    LawEntry("nchypergeom_wallenius", _wallenius, _SUMMED),
    LawEntry("betabinom", BetaBinomial, _SUMMED),
    LawEntry("betanbinom", lambda n, a, b: BetaNegativeBinomial(n, a, b) if n else _certain(0), _SUMMED),
    LawEntry("poisson_binom", PoissonBinomial, _SUMMED),
)
