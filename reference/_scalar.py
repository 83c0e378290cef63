"""One value from one set of inputs: reading the request, checking the options, and proving it."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from flint import arb

from tailproof._checks import whole_number
from tailproof._errors import InputError, NotCertified, NotRational
from tailproof._exact import Exact, brief, exact, to_double
from tailproof.reference._certified import Certified
from tailproof.reference._context import call_in_budget
from tailproof.reference._driver import MAX_DIGITS, bits_for, check_route, prove_in_budget
from tailproof.reference._request import Request, checked_request

# The boxes are imported late: for one tail from the command line, imports are most of the time.
if TYPE_CHECKING:
    from tailproof.reference._boxes.chains import InexactRequest

PLAIN_NUMBERS = frozenset((int, float, str, Fraction))


class ProofOptions(NamedTuple):
    """The checked keywords that every function of the reference takes."""

    digits: int
    verify: bool
    route: str | None
    seconds: float


def check_options(
    family: str, digits: object, verify: bool, route: str | None, seconds: object
) -> ProofOptions:
    digits = whole_number(digits, "digits", 1, MAX_DIGITS)
    seconds = seconds if isinstance(seconds, float) else to_double(exact(seconds, "the time budget"))
    if not seconds > 0:
        raise InputError(f"the time budget must be a positive number of seconds, not {seconds:g}")
    check_route(family, route)
    return ProofOptions(digits, verify, route, seconds)


def read_request(
    family: str, function: str, x: object, parameters: Mapping[str, object]
) -> "Request | InexactRequest":
    try:
        if not _has_inexact(x, *parameters.values()):
            return checked_request(family, function, x, parameters)
    except NotRational:
        pass  # text such as sqrt(2), which is a ball too
    from tailproof.reference._boxes.chains import InexactRequest

    return InexactRequest(family, function, x, parameters)


def prove(request: "Request | InexactRequest", options: ProofOptions) -> Certified:
    digits, verify, route, seconds = options
    if isinstance(request, Request):
        proof = call_in_budget(seconds, prove_in_budget, request, bits_for(digits), route, verify)
    else:
        proof = call_in_budget(seconds, request.prove, digits, route, verify)
    return Certified(proof, digits, request, route, seconds)


def read_marcum_request(m: object, a: object, b: object) -> "Request | InexactRequest":
    """Return Marcum's Q as the request ncx2.sf(b², df=2m, nc=a²), with the squares taken exactly."""
    if _has_inexact(m, a, b):
        return _read_inexact_marcum_request(m, a, b)
    try:
        order, signal, threshold = exact(m, "m"), exact(a, "a"), exact(b, "b")
    except NotRational:
        return _read_inexact_marcum_request(m, a, b)
    _check_marcum_ranges(order, signal, threshold)
    return checked_request("ncx2", "sf", threshold**2, {"df": 2 * order, "nc": signal**2})


def _read_inexact_marcum_request(m: object, a: object, b: object) -> "InexactRequest":
    from tailproof.reference._boxes.chains import InexactRequest
    from tailproof.reference._boxes.inputs import double, read_input, square

    inputs = order, signal, threshold = read_input(m, "m"), read_input(a, "a"), read_input(b, "b")
    _check_marcum_ranges(*(given.interval.high for given in inputs))
    for given in inputs:
        if given.interval.low < 0:  # a result never is, since its sign is proven
            raise NotCertified(f"not certified: the input {given.label} is too wide, as it reaches below 0")
    shapes = {"df": order._replace(transform=double), "nc": signal._replace(transform=square)}
    return InexactRequest("ncx2", "sf", threshold._replace(transform=square), shapes)


def _check_marcum_ranges(order: Exact, signal: Exact, threshold: Exact) -> None:
    if isinstance(order, float) or order <= 0:
        raise InputError(f"m must be positive and finite, not {brief(order)}")
    if isinstance(signal, float) or signal < 0:
        raise InputError(f"a must be finite, and zero or positive, not {brief(signal)}")
    if threshold < 0:
        raise InputError(f"b must be zero or positive, not {brief(threshold)}")


def _has_inexact(*values: object) -> bool:
    for value in values:
        if type(value) in PLAIN_NUMBERS:
            continue
        if isinstance(value, Certified) or (isinstance(value, arb) and not value.is_exact()):
            return True
        if callable(value) and hasattr(value, "_mpf_"):  # an mpmath constant, which is rounded on demand
            return True
    return False
