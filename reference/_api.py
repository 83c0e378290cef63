"""The entry points: `evaluate`, one object a family, and Marcum's Q."""

import warnings
from collections.abc import Callable, Mapping
from functools import cache
from inspect import Parameter
from typing import Any

from tailproof._errors import InputError, UniquenessWarning
from tailproof._families import Family, family_named
from tailproof._functions import solve_for, unknown_of
from tailproof.reference import _signatures as signatures
from tailproof.reference._certified import Certified
from tailproof.reference._scalar import PLAIN_NUMBERS, check_options, prove, read_marcum_request, read_request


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
) -> Any:
    """Prove a value, with the family and the function given by name.

    An input may be a result, which is refined as needed, or a `flint.arb`. The answer then holds for every
    point of that ball. Lists, tuples, arrays and Series broadcast by NumPy's rules.

    Args:
        family: The name of a family, such as "nct".
        function: The name of one of its functions, such as "cdf" or "solve_nc".
        x: The point. For a quantile, the probability or its logarithm.
        parameters: The parameters by name, perhaps with `loc` and `scale`. For a solve, also the target as
            `cdf` or `sf`, and perhaps a `bracket`.
        digits: The significant digits to prove.
        verify: Whether to take every route, and demand that they agree.
        route: The route to take, in place of the quicker one.
        time_budget: The seconds after which a value is refused. Each element of an array has its own.

    Returns:
        A `Certified`. If an input is a list, an array or a Series, an object array of them.

    Raises:
        InputError: An argument is missing, unknown or out of range.
        NotCertified: The value cannot be proven within the time budget, or an input ball is too wide.
    """
    declared = family_named(family)
    arrays = {} if PLAIN_NUMBERS.issuperset(map(type, parameters.values())) else _arrays_among(parameters)
    if arrays:
        for name in ("bracket", *signatures.list_parameters(declared)):
            arrays.pop(name, None)
    if not (arrays or _is_array(x)):
        request = read_request(family, function, x, parameters)
        return prove(request, check_options(family, digits, verify, route, time_budget))

    from tailproof.reference._batch import prove_all
    from tailproof.reference._broadcast import Broadcast  # late, as a scalar call needs no NumPy

    declared.check_function(function)
    options = check_options(family, digits, verify, route, time_budget)
    first, has_many_points = signatures.first_argument(function), _is_array(x)
    broadcast = Broadcast({first: x, **arrays} if has_many_points else arrays)

    def read(elements: dict[str, object]) -> Any:
        point = elements.pop(first) if has_many_points else x
        return read_request(family, function, point, {**parameters, **elements})

    if not _names_fit(declared, function, parameters):
        # That is no element's fault, so let a scalar call name it.
        if all(broadcast.shape):
            prove(read(broadcast.elements_at((0,) * len(broadcast.shape))), options)
        raise InputError(f"{family} {function} cannot take the parameters {', '.join(parameters) or 'given'}")
    return broadcast.prove_each(read, lambda requests: prove_all(family, function, requests, options))


def marcum_q(
    m: object,
    a: object,
    b: object,
    *,
    digits: int = 30,
    verify: bool = False,
    route: str | None = None,
    time_budget: float = 10.0,
) -> Any:
    """Prove Marcum's Q_m(a, b) = ∫ x (x/a)^(m−1) exp(−(x² + a²)/2) I_(m−1)(ax) dx, from b to ∞.

    This is Marcum's own convention, as in MATLAB: ncx2.sf(b², df=2m, nc=a²), with the squares taken exactly.
    The inputs, the keywords and the errors are like those of `evaluate`.

    Args:
        m: The order, which must be positive.
        a: The signal, which must be zero or positive.
        b: The threshold, which must be zero or positive.
        digits: The significant digits to prove.
        verify: Whether to take both routes, and demand that they agree.
        route: The route to take, in place of the quicker one.
        time_budget: The seconds after which a value is refused. Each element of an array has its own.

    Returns:
        A `Certified`. If an input is a list, an array or a Series, an object array of them.
    """
    options = check_options("ncx2", digits, verify, route, time_budget)
    given = {"m": m, "a": a, "b": b}
    if not (arrays := _arrays_among(given)):
        return prove(read_marcum_request(m, a, b), options)

    from tailproof.reference._batch import prove_all
    from tailproof.reference._broadcast import Broadcast

    return Broadcast(arrays).prove_each(
        lambda elements: read_marcum_request(**given | elements),
        lambda requests: prove_all("ncx2", "sf", requests, options),
    )


class Distribution:
    """The proven functions of one family. It is the type of `reference.nct` and its like.

    A call reads `nct.cdf(39, df=12, nc=39, digits=50)`. Parameters go by name or in SciPy's order, then `loc`
    and `scale`. The keywords `digits`, `verify`, `route` and `time_budget` are those of `evaluate`.

    Args:
        name: The name of the family, which is kept as the attribute `name`.
    """

    __module__ = "tailproof.reference"

    def __init__(self, name: str) -> None:
        self.name = name
        self.__class__ = _class_of(name)  # pyright: ignore[reportAttributeAccessIssue]

    def __repr__(self) -> str:
        return f"tailproof.reference.{self.name}"

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return Distribution, (self.name,)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Open a pickle of version 0.1.0, which holds the attributes and no call."""
        Distribution.__init__(self, state["name"])


@cache
def _class_of(name: str) -> type[Distribution]:
    """Return a subclass with one family's methods, since `help` and `dir` look for them in the class."""
    family = family_named(name)
    members: dict[str, object] = {
        "__doc__": signatures.family_summary(family),
        "__module__": "tailproof.reference",
    }
    for function in (*family.functions, "solve"):
        method: Any = _method(family, function)
        method.__name__, method.__qualname__ = function, f"{name}.{function}"
        method.__module__, method.__annotations__ = "tailproof.reference", {}
        method.__signature__ = signatures.signature_of(family, function)
        method.__doc__ = signatures.docstring_of(family, function)
        members[function] = method
    return type(name, (Distribution,), members)


def _method(family: Family, function: str) -> Callable[..., Any]:
    """Return a method that takes any parameters, so that a missing or unknown one is an `InputError`."""
    names = tuple(signatures.inputs_of(family))

    def call(x: object, ordered: tuple[object, ...], named: dict[str, Any]) -> Any:
        if len(ordered) > len(names):
            raise InputError(f"{family.name} takes only the parameters {', '.join(names)}")
        options = _take_options(named) if named else {}
        for index, value in enumerate(ordered):
            if names[index] in named:
                raise InputError(f"{names[index]} is given twice")
            named[names[index]] = value
        return evaluate(family.name, function, x, named, **options)

    def solve(self: Distribution, parameter: str, x: object, **named: Any) -> Any:
        return _solve(family, parameter, x, named)

    if function == "solve":
        return solve
    if unknown := unknown_of(function):
        return lambda self, x, **named: _solve(family, unknown, x, named)
    methods: dict[str, Callable[..., Any]] = {
        "x": lambda self, x, *ordered, **named: call(x, ordered, named),
        "q": lambda self, q, *ordered, **named: call(q, ordered, named),
        "logp": lambda self, logp, *ordered, **named: call(logp, ordered, named),
    }
    return methods[signatures.first_argument(function)]


def _take_options(named: dict[str, Any]) -> dict[str, Any]:
    return {name: named.pop(name) for name in signatures.OPTIONS if name in named}


def _solve(family: Family, unknown: str, x: object, named: dict[str, Any]) -> Any:
    """Solve, and warn the method's caller once if a solution may not be the only one."""
    options = _take_options(named)
    optional = (*family.solvable, *signatures.TARGETS, "bracket")  # their default in the signature is None
    given = {name: value for name, value in named.items() if value is not None or name not in optional}
    found = evaluate(family.name, solve_for(str(unknown)), x, given, **options)
    if "bracket" not in given and (caveat := _first_caveat(found)):
        warnings.warn(caveat, UniquenessWarning, stacklevel=3)
    return found


def _first_caveat(found: Any) -> str | None:
    if isinstance(found, Certified):
        return found._own_caveat
    caveats = [result._own_caveat for result in found.flat if result._own_caveat]
    if not caveats:
        return None
    return f"{len(caveats):,} of {found.size:,} results have a caveat; the first is: {caveats[0]}"


def _is_array(value: Any) -> bool:
    if type(value) in PLAIN_NUMBERS:
        return False
    # NumPy's scalars and arrays without dimensions are single numbers.
    return isinstance(value, list | tuple | range) or (
        hasattr(value, "__array__") and getattr(value, "ndim", 1) != 0
    )


def _arrays_among(given: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in given.items() if _is_array(value)}


def _names_fit(family: Family, function: str, parameters: Mapping[str, object]) -> bool:
    """Return whether no parameter is missing or unknown, whatever their values."""
    inputs, given = signatures.inputs_of(family), set(parameters)
    if unknown := unknown_of(function):
        del inputs[unknown]
        if len(given.intersection(signatures.TARGETS)) != 1:
            return False
        given -= {*signatures.TARGETS, "bracket"}
    return {name for name, default in inputs.items() if default is Parameter.empty} <= given <= set(inputs)
