"""`tailproof value`. It imports nothing heavier than python-flint, as scripts call it in loops."""

import sys

from tailproof import reference
from tailproof._cases import as_doubles, rounding_warnings
from tailproof._spellings.calls import MARCUM_Q, case_meant
from tailproof.cli._arguments import Parser, keywords

_NEGATIVE_STARTS = (
    *(f"-{digit}" for digit in "0123456789.("),
    "-inf",
    "-nan",
    "-sqrt",
    "-exp",
    "-log",
    "-pi",
)
_FORMS = """Print one value, every digit of it proven. The question has one of these forms:

  FAMILY FUNCTION X PARAMETER ...   nct sf 39 df=12 nc=39, or nct sf 39 12 39
  R's function and its arguments    pt 39 12 ncp=39 lower.tail=FALSE
  a call of R or SciPy, in quotes   "pt(39, 12, 39, FALSE)", "stats.nct.sf(39, 12, 39)"
  Marcum's Q                        marcum_q m=1 a=2 b=3

X is the point or, for a quantile, the probability. loc and scale go by name, and so does the
target of a solve, as cdf or sf. A number may be arithmetic, such as 1-0.05/2 or sqrt(10)."""


def run(arguments: list[str]) -> int:
    parser = Parser("value", _FORMS, "nct cdf 39 df=12 nc=39 --digits 50")
    parser.add_argument("question", nargs="+", metavar="QUESTION", help="`tailproof list` has the names")
    parser.add_reference_options()
    parser.add_argument(
        "--details", action="store_true", help="also print the radius, nearest double, route and precision"
    )
    options = parser.parse_intermixed_args([_shielded(argument) for argument in arguments])

    case = case_meant(options.question)
    if options.doubles:
        for warning in rounding_warnings(case):
            print(f"tailproof: warning: {warning}", file=sys.stderr)
        case = as_doubles(case)
    settings = keywords(options, "digits", "verify", "time_budget")
    if case.function == MARCUM_Q:
        value = reference.marcum_q(**case.parameters, **settings)
    else:
        value = reference.evaluate(*case, **settings)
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
