"""Inverse problems: the value of one parameter at which a tail has a given probability.

Where the family declares a trend for the parameter, a solution is the only one, and the limits at the ends of
the range decide whether there is one, as far as they are known. Elsewhere a scan looks for proven sign
changes, and if it finds none, the refusal says no more than that.
"""

from decimal import Context, Decimal, Inexact
from fractions import Fraction

from flint import arb, fmpq

from tailproof._errors import InputError, NoSolution, NoSolutionFound, NotCertified, NotUnique
from tailproof._exact import Exact, brief
from tailproof._families import FAMILIES
from tailproof._functions import tail_named
from tailproof.reference._context import check_time
from tailproof.reference._functions import side_of_support, tail
from tailproof.reference._inverse.equation import Sample, SolveEquation
from tailproof.reference._inverse.scan import Scan
from tailproof.reference._law import Effort, Law, PrecisionLost
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import ZERO, ball, exact_ball, fraction, rational
from tailproof.reference._request import Request, SolveTarget

_BRACKET_BITS = 128  # a bracket's end is moved outwards by at most 2^−128 of itself


def enclose_parameter(request: Request, target: SolveTarget, effort: Effort) -> arb:
    x, unknown = request.standardized, request.unknown
    if isinstance(x, float):
        raise _constant_tail(request, target, Fraction(x > 0))
    family = FAMILIES[request.family]
    inner = rational(family.inner_value(unknown, request.shapes))
    some_law = law_of(family.name, {**request.shapes, unknown: inner})
    if unknown not in family.support_parameters and (side := side_of_support(some_law, x)):
        raise _constant_tail(request, target, Fraction(side > 0))
    equation = SolveEquation(request, target, x, effort)
    if isinstance(request.shapes.get(cause := equation.advice.idle_if_infinite), float):
        raise InputError(
            f"{unknown} cannot be solved for at {cause} = inf, where the law does not depend on it"
        )
    trend = family.trend(unknown, request.shapes, x)
    is_flat = x == 0 and (
        equation.advice.flat_at_zero or trend * family.trend(unknown, request.shapes, 1) < 0
    )
    if is_flat and isinstance(cdf := tail(some_law, x, False, effort), fmpq):
        raise _constant_tail(request, target, fraction(cdf))
    if target.probability in (0, 1):
        return _solve_for_certainty(equation, fraction(inner))
    if is_flat:
        if equation.sample(inner).sign == 0:
            raise _constant_tail(
                request, target, 1 - target.probability if target.upper else target.probability
            )
        raise _no_solution(equation, f"at x = 0 the tails do not depend on {unknown}")
    if not trend:
        effort.caveat = f"this {unknown} may not be the only solution: the cdf need not be monotone in it"
    if target.bracket:
        return _solve_in_bracket(equation, trend, *map(rational, target.bracket))
    if trend:
        return _solve_monotone(equation, trend)
    scan = Scan(equation)
    scan.cover_range(equation.allows(fraction(equation.origin)))
    return _solve_from_scan(scan)


def _solve_for_certainty(equation: SolveEquation, inner: Fraction) -> arb:
    """Solve for a tail of 0 or 1. Inside the support only a point mass has one, as at p = 0."""
    family, unknown, (upper, probability, bracket) = equation.family, equation.unknown, equation.target
    if unknown in family.support_parameters:
        raise InputError(f"a target of {probability} cannot fix {unknown}, since the support moves with it")
    solutions = []
    has_atoms = family.is_discrete or equation.law_at(inner).atom
    for value in filter(equation.allows, (inner, *equation.ends) if has_atoms else ()):
        should_vanish = tail(equation.law_at(value), equation.x, upper == (probability == 0), equation.effort)
        if should_vanish == 0:
            solutions.append(value)
        elif not should_vanish > 0:
            raise PrecisionLost
    if inner in solutions or len(solutions) > 1:
        raise NotUnique(f"more than one {unknown} gives {_aim(equation.target)}")
    if solutions and (not bracket or bracket[0] <= solutions[0] <= bracket[1]):
        return _ball_of(solutions[0])
    raise _no_solution(equation, "inside the support both tails are strictly between 0 and 1")


def _ball_of(value: Exact) -> arb:
    return arb(value) if isinstance(value, float) else exact_ball(rational(value))


def _constant_tail(request: Request, target: SolveTarget, cdf: Fraction) -> NoSolution | NotUnique:
    if target.probability == (1 - cdf if target.upper else cdf):
        return NotUnique(f"every {request.unknown} is a solution: at this x the cdf is always {brief(cdf)}")
    return NoSolution(f"no {request.unknown} is a solution: at this x the cdf is always {brief(cdf)}")


def _solve_in_bracket(equation: SolveEquation, trend: int, low: fmpq, high: fmpq) -> arb:
    """Solve in a bracket, widened by less than the digits show so that a root at an end is a sign change."""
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
        if root.overlaps(arb(given)) and equation.comparison.holds_exactly(
            equation.law_at(given), equation.x, effort.bits
        ):
            return arb(given)
    return root


def _room(equation: SolveEquation, value: fmpq) -> fmpq:
    """Return the distance from a value to 0 or to an end of the parameter's range, whichever is nearest."""
    ends = [equation.origin + equation.length * limit for limit in equation.chart.limits if limit is not None]
    return min(abs(value - end) for end in (fmpq(0), *ends))


def _solve_monotone(equation: SolveEquation, trend: int) -> arb:
    """Enclose the one solution, unless the tail at an end of the range shows that there is none."""
    (low, high), comparison = equation.ends, equation.comparison
    if low < 0 < high and equation.sample(fmpq(0)).sign == 0:  # no interval gives 0 to a relative accuracy
        return ZERO
    limits = equation.advice.limits(equation.known) if equation.advice.limits else (None, None)
    at_origin = []
    for side, end, given in zip((-1, 1), equation.ends, limits, strict=True):
        is_included = equation.allows(end)
        if (limit := equation.law_at(end) if is_included else given) is None:
            continue
        if isinstance(limit, fmpq):
            excess = arb(limit - (1 - comparison.value if comparison.upper else comparison.value))
        else:
            try:
                excess = comparison.decide(limit, equation.x)
            except NotCertified:  # the search is sound without this limit
                check_time()
                continue
            if not isinstance(end, float) and rational(end) == equation.origin:
                at_origin.append(Sample(equation.origin, excess))
        if is_included and excess.is_zero():
            equation.effort.work_at()
            return _ball_of(end)
        if not side * trend * excess > 0:
            raise _beyond_limit(equation, limit, end, rises=(side * trend < 0) != comparison.upper)
    return equation.enclose_root(trend, at_origin)


def _beyond_limit(equation: SolveEquation, limit: Law | fmpq, end: Exact, rises: bool) -> NoSolution:
    upper = equation.target.upper
    found = (
        tail(limit, equation.x, upper, Effort(64))
        if isinstance(limit, Law)
        else 1 - limit
        if upper
        else limit
    )
    shown, direction = ball(found).str(10, radius=False), "rises" if rises else "falls"
    return _no_solution(
        equation, f"it is {shown} at {equation.unknown} = {brief(end)} and {direction} from there"
    )


def _solve_from_scan(scan: Scan) -> arb:
    equation, changes = scan.equation, scan.sign_changes()
    unknown, origin = equation.unknown, equation.origin
    if not changes:
        start = f"{brief(fraction(origin))} + " if origin else ""
        first, last = (start + brief(fraction(scan.samples[index].value - origin)) for index in (0, -1))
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


def _no_solution(equation: SolveEquation, reason: str, where: str = "") -> NoSolution:
    return NoSolution(f"no {equation.unknown}{where} gives {_aim(equation.target)}: {reason}")


def _aim(target: SolveTarget) -> str:
    wanted = target.probability
    shown = f"1 - {brief(1 - wanted)}" if float(wanted) == 1 != wanted else brief(wanted)
    return f"{tail_named(target.upper)} = {shown}"


def _shown(equation: SolveEquation, sample: Sample) -> str:
    """Write out the decimal that a scan sampled, since only its last digits may part two solutions."""
    value, bracket = fraction(sample.value), equation.target.bracket
    if bracket:  # its ends are shown as they were given
        value = min(max(value, bracket[0]), bracket[1])
    context = Context(prec=rational(value).height_bits() + 1, flags=[])
    decimal = context.divide(Decimal(value.numerator), Decimal(value.denominator)).normalize(context)
    if context.flags[Inexact]:
        return str(rational(value))
    return format(decimal, "f" if -5 < decimal.adjusted() < 6 else "e")
