"""Inverse problems: the value of one parameter at which a tail has a given probability.

Where the cdf is monotone in the parameter, its limits at the ends of the range decide whether there is a
solution, and that solution is the only one. Elsewhere a scan looks for proven sign changes, and if it finds
none, the refusal says no more than that.
"""

from contextlib import suppress
from decimal import Context, Decimal, Inexact
from fractions import Fraction

from flint import arb, fmpq

from tailproof._errors import InputError, NoSolution, NoSolutionFound, NotUnique
from tailproof._exact import brief
from tailproof._families import FAMILIES
from tailproof.reference._functions import side_of_support, tail_inside
from tailproof.reference._inverse.equation import Equation, Range, Sample
from tailproof.reference._inverse.scan import Scan
from tailproof.reference._law import Effort, Point
from tailproof.reference._laws.elementary import Normal
from tailproof.reference._numerics.balls import ONE, ZERO, ball, rational
from tailproof.reference._numerics.charts import HeavyHalfLine, HeavyLine, LightHalfLine, Line, UnitInterval
from tailproof.reference._request import Request, Target

_HEAVY_DF, _HEAVY_X = 30, 1000
# A search starts from a guess based on x, unless x is so extreme that a heavy tail is the likelier cause.
_LARGEST_ODDS, _LARGEST_SIZE = arb(2**64), arb(2**1024)
_BRACKET_BITS = 128  # a bracket's end is moved outwards by at most 2^−128 of itself


def _trend(request: Request) -> int:
    """1 if the cdf is known to rise strictly with the unknown, −1 if it is known to fall, else 0.

    Raising nc, rho2 or the numerator's shape makes the variable larger; so does lowering the denominator's.
    For the generalized χ² that is Anderson's inequality, which needs a falling generator. The central t gets
    more peaked with df (Ghosh, "Some monotonicity theorems for χ², F and t distributions with applications").
    """
    family, unknown = request.family, request.unknown
    if family == "t":
        return 1 if request.standardized > 0 else -1
    if family == "ncx2_kotz":
        return -1 if request.shapes["m"] <= 1 else 0
    if unknown in ("nc", "rho2", "a", "p") or family in ("ncx2", "chi2"):
        return -1
    return 1 if unknown == "b" else 0


def _range(request: Request, x: Point) -> Range:
    family, unknown, zero, one = request.family, request.unknown, fmpq(0), fmpq(1)
    known = {name: rational(value) for name, value in request.shapes.items()}
    if unknown in ("rho2", "p"):
        odds = (x.value() / x.complement()).min(_LARGEST_ODDS).max(1 / _LARGEST_ODDS)
        origin, end = (zero, one) if unknown == "rho2" else (one, known["n"])
        return Range(origin, end - origin, UnitInterval(odds, ONE / 2))
    if family == "nct" and unknown == "nc":
        # nc is about x·S − Z. Where x·S is far more spread out than Z, only its logarithm is a fit measure.
        if abs(x.value()) > _HEAVY_X * ONE.max(arb(known["df"] / _HEAVY_DF)).sqrt():
            return Range(zero, one, HeavyLine(zero, ONE, ONE))
        return Range(zero, one, Line(x.value()))
    if not _trend(request) or family == "t":
        return Range(known["p"] if unknown == "n" else zero, one, HeavyHalfLine(ONE, ONE))
    size = 1 + abs(x.value()) if abs(x.value()) < _LARGEST_SIZE else ONE
    chart = LightHalfLine(size, size.rsqrt())
    chart.cusp = x.value()  # the generalized χ² can be singular at nc = x
    return Range(zero, one, chart)


def enclose_parameter(request: Request, target: Target, effort: Effort) -> arb:
    x, unknown = request.standardized, request.unknown
    if isinstance(x, float) or side_of_support(x, request.support):
        raise _constant_tail(request, target, Fraction(x > 0))
    if x == 0 and unknown == "df" and not request.shapes.get("nc"):
        raise _constant_tail(request, target, Fraction(1, 2))
    equation = Equation(request, target, x, _range(request, Point(rational(x))), effort)
    if target.probability in (0, 1):
        raise _no_solution(equation, "inside the support both tails are strictly between 0 and 1")
    if x == 0 and unknown == "df":
        equation.sample(fmpq(1))  # proves that the constant is not the target
        raise _no_solution(equation, "at x = 0 the tails do not depend on df")
    trend = _trend(request)
    if not trend:
        effort.caveat = f"this {unknown} may not be the only solution: the cdf need not be monotone in it"
    if target.bracket:
        return _solve_in_bracket(equation, trend, *map(rational, target.bracket))
    if trend:
        return _solve_monotone(equation, trend)
    scan = Scan(equation)
    scan.cover_range(_allows(request, equation.origin))
    return _solve_from_scan(scan)


def _constant_tail(request: Request, target: Target, cdf: Fraction) -> NoSolution | NotUnique:
    if target.probability == (1 - cdf if target.upper else cdf):
        return NotUnique(f"every {request.unknown} is a solution: at this x the cdf is always {brief(cdf)}")
    return NoSolution(f"no {request.unknown} is a solution: at this x the cdf is always {brief(cdf)}")


def _solve_in_bracket(equation: Equation, trend: int, low: fmpq, high: fmpq) -> arb:
    """Widen the bracket by less than the digits can show, so that a root at an end is a sign change too."""
    effort = equation.effort
    if low < 0 < high and equation.sample(fmpq(0)).sign == 0:  # no interval gives 0 to a relative accuracy
        return ZERO
    share = fmpq(1, 2) ** max(effort.bits, _BRACKET_BITS)
    ends = [
        equation.sample(end + side * share * min(_room(equation, end), high - low))
        for end, side in ((low, -1), (high, 1))
    ]
    for end in ends:
        if end.sign == 0:
            effort.work_at()
            return arb(end.value)
    if ends[0].sign != ends[1].sign:
        root = equation.enclose_root(ends[1].sign, ends)
    elif trend:
        reason = "none is bracketed, as the tail is on one side of that at both ends"
        raise _no_solution(equation, reason, " in the bracket")
    else:
        scan = Scan(equation)
        scan.cover_bracket(*ends)
        root = _solve_from_scan(scan)
    for given in (low, high):
        if root.overlaps(arb(given)) and equation.holds_exactly(equation.law_at(given), effort.bits):
            return arb(given)
    return root


def _room(equation: Equation, value: fmpq) -> fmpq:
    """Return the distance from a value to 0 or to an end of the parameter's range, whichever is nearest."""
    ends = [equation.origin + equation.length * limit for limit in equation.chart.limits if limit is not None]
    return min(abs(value - end) for end in (fmpq(0), *ends))


def _solve_monotone(equation: Equation, trend: int) -> arb:
    """Only one end of a range has a limit other than 0 or 1, except for the central t."""
    family, unknown, origin = equation.request.family, equation.request.unknown, equation.origin
    upper, known = equation.target.upper, equation.known
    if family == "t":
        below_half = (2 * equation.probability < 1) != upper
        # The normal tail is below exp(−x²/2), and both of the target's tails are at least 2^−height.
        far_out = equation.x.value() ** 2 > 2 * equation.probability.height_bits()
        if (
            2 * equation.probability == 1
            or below_half == (trend > 0)
            or not (far_out or trend * equation.decide(Normal()) > 0)
        ):
            raise _no_solution(equation, "the tail stays strictly between 1/2 and that of the normal law")
    elif family == "nct":
        if equation.sample(origin).sign == 0:
            return ZERO
    elif unknown in ("nc", "rho2") or (unknown != "b" and (known.get("nc") or known.get("rho2"))):
        central = equation.sample(origin)  # or the limit at shape 0, which the mixtures evaluate as it stands
        if central.sign == 0 and unknown in ("nc", "rho2"):
            return ZERO
        if central.sign <= 0:
            most = ball(tail_inside(equation.law_at(origin), equation.x, upper, Effort(64)))
            direction = "rises" if upper else "falls"
            reason = f"it is {most.str(10, radius=False)} at {unknown} = {origin} and {direction} from there"
            raise _no_solution(equation, reason)
        return equation.enclose_root(trend, [central])
    return equation.enclose_root(trend)


def _solve_from_scan(scan: Scan) -> arb:
    equation, changes = scan.equation, scan.sign_changes()
    unknown, origin = equation.request.unknown, equation.origin
    if not changes:
        start = f"{brief(_fraction(origin))} + " if origin else ""
        first, last = (start + brief(_fraction(scan.samples[index].value - origin)) for index in (0, -1))
        raise NoSolutionFound(
            f"not certified whether any {unknown} gives {_aim(equation.target)}: "
            f"none was found from {first} to {last}, but the cdf need not be monotone in {unknown}"
        )
    if len(changes) > 1:
        places = " and in ".join(
            f"({_shown(equation, low)}, {_shown(equation, high)})" for low, high in changes
        )
        raise NotUnique(f"{unknown} is not unique: there are solutions in {places}; give a bracket")
    low, high = changes[0]
    return equation.enclose_root(high.sign, (low, high))


def _allows(request: Request, value: fmpq) -> bool:
    with suppress(InputError):
        return bool(FAMILIES[request.family].bind({**request.shapes, request.unknown: _fraction(value)}))
    return False


def _no_solution(equation: Equation, reason: str, where: str = "") -> NoSolution:
    return NoSolution(f"no {equation.request.unknown}{where} gives {_aim(equation.target)}: {reason}")


def _aim(target: Target) -> str:
    wanted = target.probability
    shown = f"1 - {brief(1 - wanted)}" if float(wanted) == 1 != wanted else brief(wanted)
    return f"{'sf' if target.upper else 'cdf'} = {shown}"


def _shown(equation: Equation, sample: Sample) -> str:
    """Write out the decimal that a scan sampled, since only its last digits may part two solutions."""
    value, bracket = _fraction(sample.value), equation.target.bracket
    if bracket:  # its ends are shown as they were given
        value = min(max(value, bracket[0]), bracket[1])
    context = Context(prec=rational(value).height_bits() + 1, flags=[])
    decimal = context.divide(Decimal(value.numerator), Decimal(value.denominator)).normalize(context)
    if context.flags[Inexact]:
        return str(rational(value))
    return format(decimal, "f" if -5 < decimal.adjusted() < 6 else "e")


def _fraction(value: fmpq) -> Fraction:
    return Fraction(int(value.p), int(value.q))
