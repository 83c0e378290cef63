"""The entry points: `evaluate`, one object a family, and Marcum's Q."""

import operator
import warnings
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from typing import Any

from flint import arb

from tailproof._errors import InputError, NotCertified, UniquenessWarning
from tailproof._exact import Exact, brief, exact, to_double
from tailproof._families import family_named
from tailproof.reference._certified import Certified
from tailproof.reference._driver import bits_for, prove
from tailproof.reference._request import checked_request

MAX_DIGITS = 10_000
_OPTIONS = ("digits", "verify", "route", "time_budget")
_EXACT_TYPES = frozenset((int, float, str, Fraction))


def evaluate(
    family: str,
    function: str,
    x: object,
    parameters: Mapping[str, object],
    *,
    digits: int = 30,
    verify: bool = False,
    route: str | None = None,
    time_budget: float = 10.0,
) -> Certified:
    """Prove one value, with the family and the function given by name.

    For a quantile, `x` is the probability or its logarithm. For `solve_<parameter>`, `parameters` also holds
    the target as `cdf` or `sf`. `verify` runs every route of the family and demands that they overlap;
    `route` picks one. Raises `NotCertified` after `time_budget` seconds.

    An input may be a result, which is refined as needed, or a `flint.arb`. The answer then holds for every
    point of that ball, or `NotCertified` says that it is too wide.
    """
    if _has_inexact_input(x, parameters):
        # Imported late: for one tail from the command line, imports are most of the time.
        from tailproof.reference._boxes.chains import InexactRequest

        chain = InexactRequest(family, function, x, parameters)
        return chain.prove(_checked_digits(digits), route, verify, _checked_budget(time_budget))
    request = checked_request(family, function, x, parameters)
    digits, seconds = _checked_digits(digits), _checked_budget(time_budget)
    proof = prove(request, bits_for(digits), route, verify, seconds)
    return Certified(proof, digits, request, route, seconds)


def _has_inexact_input(x: object, parameters: Mapping[str, object]) -> bool:
    for _, value in (("x", x), *parameters.items()):
        if type(value) in _EXACT_TYPES:
            continue
        if isinstance(value, Certified) or (isinstance(value, arb) and not value.is_exact()):
            return True
        if hasattr(value, "can_be_refined"):  # an `Input` of marcum_q
            return True
        if callable(value) and hasattr(value, "_mpf_"):  # an mpmath constant, which is rounded on demand
            return True
    return False


def _checked_digits(digits: Any) -> int:
    if isinstance(digits, bool) or not hasattr(digits, "__index__") or not 1 <= digits <= MAX_DIGITS:
        raise InputError(f"digits must be a whole number from 1 to {MAX_DIGITS:,}, not {digits!r}")
    return operator.index(digits)


def _checked_budget(seconds: object) -> float:
    value = seconds if isinstance(seconds, float) else to_double(exact(seconds, "the time budget"))
    if not value > 0:
        raise InputError(f"the time budget must be a positive number of seconds, not {value:g}")
    return value


class Distribution:
    """The proven functions of one family, such as `nct.cdf(39, df=12, nc=39, digits=50)`.

    Parameters go by name or in SciPy's order, then `loc` and `scale`. The keywords `digits`, `verify`,
    `route` and `time_budget` are those of `evaluate`.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self._positional = (*family_named(name).parameter_names, "loc", "scale")

    def __repr__(self) -> str:
        return f"tailproof.reference.{self.name}"

    def pdf(self, x: object, *parameters: object, **keywords: Any) -> Certified:
        """The density; at an end of the support, its limit."""
        return self._call("pdf", x, parameters, keywords)

    def logpdf(self, x: object, *parameters: object, **keywords: Any) -> Certified:
        """log pdf."""
        return self._call("logpdf", x, parameters, keywords)

    def cdf(self, x: object, *parameters: object, **keywords: Any) -> Certified:
        """P(X ≤ x)."""
        return self._call("cdf", x, parameters, keywords)

    def sf(self, x: object, *parameters: object, **keywords: Any) -> Certified:
        """P(X > x)."""
        return self._call("sf", x, parameters, keywords)

    def logcdf(self, x: object, *parameters: object, **keywords: Any) -> Certified:
        """log P(X ≤ x), to full relative accuracy near 0 too."""
        return self._call("logcdf", x, parameters, keywords)

    def logsf(self, x: object, *parameters: object, **keywords: Any) -> Certified:
        """log P(X > x), to full relative accuracy near 0 too."""
        return self._call("logsf", x, parameters, keywords)

    def ppf(self, q: object, *parameters: object, **keywords: Any) -> Certified:
        """The x with cdf(x) = q."""
        return self._call("ppf", q, parameters, keywords)

    def isf(self, q: object, *parameters: object, **keywords: Any) -> Certified:
        """The x with sf(x) = q."""
        return self._call("isf", q, parameters, keywords)

    def ilogcdf(self, logp: object, *parameters: object, **keywords: Any) -> Certified:
        """The x with logcdf(x) = logp."""
        return self._call("ilogcdf", logp, parameters, keywords)

    def ilogsf(self, logp: object, *parameters: object, **keywords: Any) -> Certified:
        """The x with logsf(x) = logp."""
        return self._call("ilogsf", logp, parameters, keywords)

    def solve(self, parameter: str, x: object, **keywords: Any) -> Certified:
        """The value of `parameter` at which the tail at x is the keyword `cdf` or `sf`.

        Raises `NoSolution` or `NotUnique`. Where the tail need not be monotone in the parameter, a single
        solution comes with a `UniquenessWarning`, unless `bracket=(low, high)` says where to look.
        """
        result = self._call(f"solve_{parameter}", x, (), keywords)
        if result._own_caveat and keywords.get("bracket") is None:
            warnings.warn(result._own_caveat, UniquenessWarning, stacklevel=2)
        return result

    def __getattr__(self, name: str) -> Callable[..., Certified]:
        """`solve_nc(x, ...)` is `solve("nc", x, ...)`."""
        if name.startswith("solve_") and name in family_named(self.name).functions:
            return partial(self.solve, name.removeprefix("solve_"))
        raise AttributeError(f"a distribution has no attribute {name!r}")

    def _call(
        self, function: str, x: object, ordered: tuple[object, ...], named: dict[str, Any]
    ) -> Certified:
        options = {name: named.pop(name) for name in _OPTIONS if name in named}
        if len(ordered) > len(self._positional):
            raise InputError(f"{self.name} takes only the parameters {', '.join(self._positional)}")
        for name, value in zip(self._positional, ordered, strict=False):
            if name in named:
                raise InputError(f"{name} is given twice")
            named[name] = value
        return evaluate(self.name, function, x, named, **options)


def marcum_q(m: object, a: object, b: object, **options: Any) -> Certified:
    """Q_m(a, b) = ∫ x (x/a)^(m−1) exp(−(x² + a²)/2) I_(m−1)(ax) dx from b to ∞, for m > 0 and a, b ≥ 0.

    This is Marcum's own convention, as in MATLAB: ncx2.sf(b², df=2m, nc=a²), with the squares taken exactly.
    """
    if _has_inexact_input(b, {"m": m, "a": a}):
        return _marcum_q_of_inexact(m, a, b, options)
    order, signal, threshold = exact(m, "m"), exact(a, "a"), exact(b, "b")
    _check_marcum_ranges(order, signal, threshold)
    return evaluate("ncx2", "sf", threshold**2, {"df": 2 * order, "nc": signal**2}, **options)


def _check_marcum_ranges(order: Exact, signal: Exact, threshold: Exact) -> None:
    if isinstance(order, float) or order <= 0:
        raise InputError(f"m must be positive and finite, not {brief(order)}")
    if isinstance(signal, float) or signal < 0:
        raise InputError(f"a must be finite, and zero or positive, not {brief(signal)}")
    if threshold < 0:
        raise InputError(f"b must be zero or positive, not {brief(threshold)}")


def _marcum_q_of_inexact(m: object, a: object, b: object, options: dict[str, Any]) -> Certified:
    from tailproof.reference._boxes.inputs import double, read_input, square

    inputs = order, signal, threshold = read_input(m, "m"), read_input(a, "a"), read_input(b, "b")
    _check_marcum_ranges(*(given.interval.high for given in inputs))
    for given in inputs:
        if given.interval.low < 0:  # a result never is, since its sign is proven
            raise NotCertified(f"not certified: the input {given.label} is too wide, as it reaches below 0")
    shapes = {"df": order._replace(transform=double), "nc": signal._replace(transform=square)}
    return evaluate("ncx2", "sf", threshold._replace(transform=square), shapes, **options)
