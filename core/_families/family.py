"""A family of distributions, as everything but its law sees it."""

import math
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias

from tailproof._errors import InputError
from tailproof._exact import Exact
from tailproof._families.drawing import SHAPE, SIGNED
from tailproof._families.irrational import Irrational
from tailproof._families.parameter import (
    POSITIVE,
    REAL,
    Parameter,
    Parameters,
    Tied,
    falls,
    no_trend,
    spreads,
)
from tailproof._families.placing import Placing
from tailproof._functions import DENSITIES, MASSES, QUANTILES, TAILS, solve_for, unknown_of
from tailproof._near_miss import did_you_mean

if TYPE_CHECKING:
    from random import Random

# Its ends before loc and scale, each a whole number, a Fraction, an `Irrational` or an infinity.
Support: TypeAlias = tuple[Any, Any]
LINE, HALF_LINE, UNIT_INTERVAL = (-math.inf, math.inf), (0, math.inf), (0, 1)

_LOC = Parameter("loc", REAL, falls, SIGNED, default=Fraction(0))
_SCALE = Parameter("scale", POSITIVE, spreads, SHAPE, default=Fraction(1))
# A case file or a call gives these another meaning.
_TAKEN_NAMES = frozenset(
    ("family", "function", "value", "x", "q", "logp", "cdf", "sf", "bracket", "parameter")
) | {"digits", "verify", "route", "time_budget"}


class Family:
    """Declare a family as `Continuous` or `Discrete`. What is wrong with a declaration raises TypeError.

    Args:
        name: SciPy's name, if it has the family.
        title: The name in words.
        parameters: In SciPy's order, without `loc` and `scale`.
        support: The two ends, or a function that returns them and names the parameters that it needs, such
            as `lambda n: (0, n)`. Those of a discrete family are its least and its greatest value.
        place: A formula that places a point at a depth in a tail, or `BY_QUANTILE`.
        solvable: The parameters that can be solved for. The cdf has to be continuous in them.
        drawn_solves: Those of them for which the drawn case sets hold solves.
        in_case_sets: False keeps the family out of the drawn case sets.
        cost: How many ordinary tails one true value costs, roughly. A hunt plans its rounds by it.
        main_parameter: The one that error maps set against the others; by default the last.
        sweep_draw: Draws x and the parameters for the sweep, where their `sizes` would miss the hard cases.
    """

    is_discrete: ClassVar[bool]
    densities: ClassVar[tuple[str, ...]]
    placement: ClassVar[tuple[Parameter, ...]]
    wraps: ClassVar[bool] = False  # if so, neither [0, 1] nor the support limits a target's values
    kind: str  # the module that declares it

    def __init__(
        self,
        name: str,
        title: str,
        parameters: Sequence[Parameter],
        support: Support | Callable[..., Support],
        *,
        place: Placing | None,
        solvable: Sequence[str] = (),
        drawn_solves: Sequence[str] = (),
        in_case_sets: bool = True,
        cost: int = 1,
        main_parameter: str | None = None,
        sweep_draw: "Callable[[Random], tuple[str, dict[str, str]]] | None" = None,
    ) -> None:
        self.name, self.title, self.parameters, self.support = name, title, tuple(parameters), support
        self.place, self.solvable, self.drawn_solves = place, tuple(solvable), tuple(drawn_solves)
        self.in_case_sets, self.cost, self.sweep_draw = in_case_sets, cost, sweep_draw
        self.parameter_names = tuple(parameter.name for parameter in parameters)
        self.list_names = tuple(parameter.name for parameter in parameters if parameter.is_list)
        self.has_conditions = any(parameter.range.condition for parameter in parameters)
        self.main_parameter = main_parameter or ("x", *self.parameter_names)[-1]
        self.functions = (*self.densities, *TAILS, *QUANTILES, *map(solve_for, solvable))
        # All that a case may give, `loc` and `scale` included.
        self.accepted = {parameter.name: parameter for parameter in (*parameters, *self.placement)}
        self.defaults = {name: p.default for name, p in self.accepted.items() if p.default is not None}
        self._interiors = [(name, p, *p.interior()) for name, p in self.accepted.items()]
        self.has_convex_ranges = not (self.has_conditions or any(p.range.whole for p in parameters))
        code = support.__code__ if callable(support) else None
        self.support_parameters = code.co_varnames[: code.co_argcount] if code else ()
        if fault := self._fault():
            raise TypeError(f"the declaration of {name} is wrong: {fault}")

    def __repr__(self) -> str:
        return f"<the family {self.name}>"

    def known_parameters(self, function: str) -> tuple[str, ...]:
        """Return the names of the parameters that a function is given: all but the unknown of a solve."""
        return tuple(name for name in self.parameter_names if name != unknown_of(function))

    def check_function(self, function: str, others: Iterable[str] = ()) -> None:
        """`others` are further names that may have been meant."""
        if function not in self.functions:
            known = ", ".join(self.functions) + did_you_mean(function, (*self.functions, *others))
            raise InputError(f"{self.name} has no function {function!r}; it has {known}")

    def trend(self, name: str, parameters: Parameters, x: Exact) -> int:
        """Return 1 if the cdf at the standardized x rises with this parameter, −1 if it falls, else 0.

        `parameters` need not hold the parameter itself. A trend that turns at x = 0 is flat there.
        """
        return self.accepted[name].trend(parameters, x > 0)

    def support_at(self, given: Mapping[str, object]) -> Support:
        """Return the ends of the support. It is the whole line if they depend on the unknown of a solve."""
        if not callable(self.support):
            return self.support
        given = {**self.defaults, **given}
        if any(name not in given for name in self.support_parameters):
            return LINE
        ends = self.support(*(self.accepted[name].read(given[name]) for name in self.support_parameters))
        if fault := self._fault_of_support(ends):
            raise TypeError(f"the declaration of {self.name} is wrong: {fault}")
        return ends

    def range_of(self, name: str, others: Parameters) -> tuple[Exact, Exact]:
        """Return the ends of a parameter's range, with the bounds that follow from the others' ranges."""
        low, high = self.accepted[name].range.ends(others)
        for other in self.parameters:
            for end, is_low in ((other.range.low, True), (other.range.high, False)):
                if isinstance(end, Tied) and end.name == name and other.name in others:
                    bound = (others[other.name] - end.offset) / end.factor
                    low, high = (
                        (low, min(high, bound)) if is_low == (end.factor > 0) else (max(low, bound), high)
                    )
        return low, high

    def inner_value(self, name: str, others: Parameters) -> Fraction:
        """Return a plain value strictly inside a parameter's range."""
        low, high = self.range_of(name, others)
        if not low < high:
            raise InputError(f"no {name} is allowed beside the other parameters")
        if isinstance(low, float):
            return Fraction(1 if isinstance(high, float) else high - 1)
        return Fraction(low + 1 if high > low + 2 else Fraction(low + high) / 2)

    def is_at_limit(self, given: Mapping[str, object]) -> bool:
        """Tell whether a parameter, given as a double, is at its `limit`."""
        return any(p.limit is not None and given.get(p.name) == p.limit for p in self.parameters)

    def allows(
        self, given: Mapping[str, object], unknown: str | None = None, limits: Container[str] = ()
    ) -> bool:
        try:
            self.bind(given, unknown, limits)
        except InputError:
            return False
        return True

    def bind(
        self, given: Mapping[str, object], unknown: str | None = None, limits: Container[str] = ()
    ) -> dict[str, Any]:
        """Return exact, checked values of the parameters, `loc` and `scale`, but not of the `unknown`.

        Those that are named in `limits` may also be at their `limit`.
        """
        values: dict[str, Any] = {}
        used = 0
        for name, parameter, low, high in self._interiors:
            if name == unknown:
                continue
            if name in given:
                value = given[name]
                # A double compares exactly too, and many times faster than its Fraction.
                if type(value) is float and low < value < high:
                    values[name] = Fraction(value)
                else:
                    values[name] = value = parameter.read(value)
                    if not (parameter.limit is not None and name in limits and value == parameter.limit):
                        parameter.check(value, values)
                used += 1
            elif (default := parameter.default) is not None:
                values[name] = (default,) if parameter.is_list else default
            else:
                hint = f" and {complaint}" if (complaint := self._complaint_of_extra(given)) else ""
                raise InputError(f"{self.name} needs the parameter {name}{hint}")
        if used < len(given):
            if unknown in given:
                raise InputError(f"{unknown} is the unknown, so it takes no value")
            raise InputError(f"{self.name} {self._complaint_of_extra(given)}")
        return values

    def _complaint_of_extra(self, given: Mapping[str, object]) -> str:
        if not (extra := [name for name in given if name not in self.accepted]):
            return ""
        hint = did_you_mean(extra[0], [name for name in self.accepted if name not in given])
        return f"has no parameter {extra[0]!r}; it takes {', '.join(self.accepted)}{hint}"

    def _fault(self) -> str:
        names = self.parameter_names
        if len(self.accepted) < len(names) + len(self.placement) or not _TAKEN_NAMES.isdisjoint(names):
            return "the name of a parameter is taken"
        if strange := {*self.solvable, *self.support_parameters, self.main_parameter} - {*names, "x"}:
            return f"it has no parameter {min(strange)}"
        if not {*self.drawn_solves} <= {*self.solvable}:
            return "a drawn solve is not among the solvable parameters"
        for index, parameter in enumerate(self.parameters):
            if fault := self._fault_of_parameter(parameter, self.parameters[:index]):
                return f"{parameter.name} {fault}"
        return "" if callable(self.support) else self._fault_of_support(self.support)

    def _fault_of_parameter(self, parameter: Parameter, earlier: Sequence[Parameter]) -> str:
        allowed, numbers = parameter.range, [other.name for other in earlier if not other.is_list]
        for end in (allowed.low, allowed.high):
            if isinstance(end, Tied) and (end.name not in numbers or parameter.is_list):
                return "can be tied only to an earlier parameter, and neither may be a list"
            if not (isinstance(end, Tied) or _is_exact(end)):
                return "has a float as an end of its range; give a Fraction"
        if parameter.default is None and any(other.default is not None for other in earlier):
            return "needs a default, since an earlier parameter has one"
        if parameter.name not in self.solvable:
            return ""
        if parameter.is_list or allowed.whole or self.has_conditions:
            return "cannot be solved for, as its range is not known to be an interval"
        if parameter.trend is no_trend and (allowed.low == -math.inf or allowed.high != math.inf):
            return "has no trend, so it can be solved for only on a half line"
        return ""

    def _fault_of_support(self, ends: Support) -> str:
        if not all(_is_exact(end) or isinstance(end, Irrational) for end in ends):
            return "an end of its support is a float; give a Fraction"
        if any(isinstance(end, Irrational) for end in ends):  # comparing them would import python-flint
            return "an end of its support is no whole number" if self.is_discrete else ""
        if self.is_discrete and any(not isinstance(end, float) and end % 1 for end in ends):
            return "an end of its support is no whole number"
        return (
            "" if ends[0] < ends[1] or (self.is_discrete and ends[0] == ends[1]) else "its support is empty"
        )


class Continuous(Family):
    """A family whose laws have a density that is positive between the ends of the support."""

    is_discrete, densities, placement = False, DENSITIES, (_LOC, _SCALE)


class Discrete(Family):
    """A family of laws on the whole numbers. As in SciPy, it has `pmf` and `logpmf`, and takes no `scale`."""

    is_discrete, densities, placement = True, MASSES, (_LOC,)


def _is_exact(end: object) -> bool:
    return isinstance(end, int | Fraction) or end in LINE
