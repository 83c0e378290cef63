"""What the reference knows of a family's laws as a whole: how to make one, and how they vary."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from flint import arb, fmpq

from tailproof._exact import Exact
from tailproof._families import Family
from tailproof._families.parameter import Parameters
from tailproof.reference._law import Argument, Law
from tailproof.reference._numerics.charts import InvertibleChart

# The parameters other than the unknown, as `LawEntry.build` gets them.
Known: TypeAlias = Mapping[str, Any]
# What the cdf tends to at an end of a parameter's range: that of a law from `law_of`, a constant, or None.
Limit: TypeAlias = Law | fmpq | None


class Unknown(NamedTuple):
    """What a law may add to a solve for one parameter. The solve is sound without any of it.

    `chart` speeds the search. `limits` turn the refusal of a target that no value reaches into a proof that
    there is none; an end that the range includes needs no entry. `flat_at_zero` says that the tails at x = 0
    do not depend on the parameter, where its trend does not say so already. `idle_if_infinite` names
    another parameter, at whose limit no tail depends on this one.
    """

    chart: Callable[[Known, Argument], InvertibleChart] | None = None
    limits: Callable[[Known], tuple[Limit, Limit]] | None = None
    flat_at_zero: bool = False
    idle_if_infinite: str = ""


class Extent(NamedTuple):
    """A box of inputs as a law sees it: the least and the greatest standardized x and parameters."""

    least: Exact
    greatest: Exact
    low: Parameters
    high: Parameters


class DensitySlack(NamedTuple):
    """The log of density/exp(g) stays within `bound` of its values at the corners and at `more_points`."""

    bound: Callable[[Extent], arb]
    more_points: Callable[[Extent], list[tuple[Exact, dict[str, Any]]]]


class Shift(NamedTuple):
    """Moving `parameter` from low to high changes the cdf no more than moving x by ±reach(low, high, x).

    The reach may not fall as x rises. This lets a parameter be a ball where it has no trend.
    """

    parameter: str
    reach: Callable[[Fraction, Fraction, arb], arb]


class LawEntry(NamedTuple):
    """The laws of one family.

    `build` gets the parameters by name: each an `fmpq`, a tuple of them for a list, or an infinite float for
    a limit. `routes` are the ways in which the law can compute a value; its `Effort` holds the choice.

    `log_factor` lets a density take balls as inputs. It is a function g of x and the parameters, as balls,
    such that density/exp(g) is monotone in each input while the others are held; the whole log density will
    do. Where that holds only nearly, `slack` bounds the rest.

    `has_short_cut` says that the law is mostly a `ShortCutLaw`, so that it pays to try that over an array.
    """

    name: str
    build: Callable[..., Law]
    routes: tuple[str, ...]
    unknowns: Mapping[str, Unknown] = {}
    log_factor: Callable[..., arb] | None = None
    slack: DensitySlack | None = None
    shift: Shift | None = None
    has_short_cut: bool = False

    def check_against(self, family: Family) -> None:
        if isinstance(self.routes, str) or not self.routes:
            raise TypeError(f"the law of {self.name} needs a tuple of one or more routes")
        if strange := self.unknowns.keys() - {*family.solvable}:
            raise TypeError(f"the law of {self.name} has the unknown {min(strange)}, which is not solvable")
        if self.log_factor and family.is_discrete:
            raise TypeError(f"the law of {self.name} cannot have a log_factor, since a mass jumps with x")
