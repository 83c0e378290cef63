"""`tailproof value`. It imports nothing heavier than python-flint, as scripts call it in loops."""

import sys

from tailproof import InputError, reference
from tailproof._cases import Case, as_doubles
from tailproof.cli._arguments import Parser

_NEGATIVE_STARTS = (*(f"-{digit}" for digit in "0123456789."), "-inf", "-nan")


def run(arguments: list[str]) -> int:
    parser = Parser(
        "value", "Print one value, every digit of it proven.", "nct cdf 39 df=12 nc=39 --digits 50"
    )
    parser.add_argument("family", metavar="FAMILY", help="such as nct or ncx2; see `tailproof list`")
    parser.add_argument("function", metavar="FUNCTION", help="such as cdf, sf, ppf or solve_nc")
    parser.add_argument("x", metavar="X", help="the point or, for a quantile, the probability")
    parser.add_argument(
        "parameters",
        nargs="*",
        default=[],
        metavar="NAME=VALUE",
        help="the parameters; also loc and scale and, for a solve, the target as cdf or sf",
    )
    parser.add_reference_options()
    parser.add_argument(
        "--details", action="store_true", help="also print the radius, nearest double, route and precision"
    )
    options = parser.parse_intermixed_args([_shielded(argument) for argument in arguments])

    case = Case(options.family, options.function, options.x.strip(), _parameters(options.parameters))
    value = reference.evaluate(
        *(as_doubles(case) if options.doubles else case),
        digits=options.digits,
        verify=options.verify,
        time_budget=options.time_budget,
    )
    if value.caveat:
        print(f"tailproof: note: {value.caveat}", file=sys.stderr)
    if not options.details:
        print(value)
        return 0
    print(f"value      {value}")
    print(f"radius     {value.radius_text}")
    print(f"route      {value.route}")
    print(f"precision  {value.precision} bits")
    print(f"double     {float(value)!r}")  # last, as it alone can be refused
    return 0


def _shielded(argument: str) -> str:
    """argparse takes -1e5 and -inf for options, unless a space comes first."""
    return f" {argument}" if argument.lower().startswith(_NEGATIVE_STARTS) else argument


def _parameters(assignments: list[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = assignment.strip().partition("=")
        if not (name and equals):
            raise InputError(f"a parameter is written NAME=VALUE, as in df=12, not {assignment.strip()!r}")
        if name in parameters:
            raise InputError(f"{name} is given twice")
        parameters[name] = value
    return parameters
