"""Inverse problems: the value of one parameter at which a tail has a given probability.

Where the cdf is monotone in the parameter, its limits at the ends of the range decide whether there is a
solution, and that solution is the only one. Elsewhere a grid is scanned for proven sign changes.
"""

from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise

from flint import arb, fmpq

from tailproof._errors import NoSolution, NotCertified, NotUnique
from tailproof._exact import brief
from tailproof.reference._balls import ONE, ZERO, ball, bit_size, rational
from tailproof.reference._charts import Chart, HeavyHalfLine, HeavyLine, LightHalfLine, Line, UnitInterval
from tailproof.reference._elementary import Normal
from tailproof.reference._functions import log_odds, side_of_support, tail_inside
from tailproof.reference._law import Effort, Law, Point, PrecisionLost
from tailproof.reference._laws import law_of
from tailproof.reference._quantiles import target_log_odds
from tailproof.reference._request import Request, Target
from tailproof.reference._roots import RootSearch, normal_score

_LARGEST_EXPONENT = 10_000  # in bits, of a parameter or of its distance from the end of its range
_HEAVY_DF, _HEAVY_X = 30, 1000
_SCANNED_DECADES = range(-12, 21)
_SCANNED_PER_DECADE = 3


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


class _Problem:
    """The unknown is `origin + length · point`, where the point is in the range of the chart."""

    def __init__(self, request: Request, target: Target, x: Fraction) -> None:
        self.request, self.target, self.x = request, target, Point(rational(x))
        self.known = {name: rational(value) for name, value in request.shapes.items()}
        self.probability = rational(target.probability)
        self.origin, self.length, self.chart = self._range()

    def _range(self) -> tuple[fmpq, fmpq, Chart]:
        family, unknown, zero, one = self.request.family, self.request.unknown, fmpq(0), fmpq(1)
        if self.target.bracket:
            low, high = map(rational, self.target.bracket)
            return low, high - low, UnitInterval(ONE, ONE)
        if unknown == "rho2":
            return zero, one, UnitInterval(self.x.value() / self.x.complement(), ONE / 2)
        if unknown == "p":
            return one, self.known["n"] - 1, UnitInterval(self.x.value() / self.x.complement(), ONE / 2)
        if family == "nct" and unknown == "nc":
            # nc is about x·S − Z. With few df, S is so spread out that only its logarithm is a fit measure.
            x, df = self.x.value(), self.known["df"]
            if df < _HEAVY_DF and abs(x) > _HEAVY_X:
                return zero, one, HeavyLine(zero, ONE, ONE)
            return zero, one, Line(x)
        if not _trend(self.request) or family == "t":
            return self.known["p"] if unknown == "n" else zero, one, HeavyHalfLine(ONE, ONE)
        size = 1 + abs(self.x.value())
        return zero, one, LightHalfLine(size, size.rsqrt())

    def law_at(self, value: fmpq) -> Law:
        return law_of(self.request.family, {**self.known, self.request.unknown: value})

    def parameter(self, point: Point) -> fmpq:
        given = point.given
        if isinstance(given, arb):
            if abs(bit_size(given)) > _LARGEST_EXPONENT:
                raise NotCertified(f"not certified: {self.request.unknown} is too extreme for the search")
            given = given.fmpq()
        return self.origin + self.length * (1 - given if point.mirrored else given)

    def excess(self, law: Law, effort: Effort) -> arb:
        """Has the sign of the law's cdf at x, less the cdf aimed at."""
        upper = (2 * self.probability < 1) == self.target.upper
        found = log_odds(law, self.x, upper, effort)
        return normal_score(found) - normal_score(target_log_odds(self.probability, self.target.upper))

    def sign_at(self, law: Law, effort: Effort) -> int:
        """The proven sign of `excess`; 0 only if it is exactly 0."""
        value = tail_inside(law, self.x, self.target.upper, effort)
        if isinstance(value, fmpq) and value == self.probability:
            return 0
        excess = self.excess(law, effort)
        if not (excess > 0 or excess < 0):
            raise PrecisionLost
        return 1 if excess > 0 else -1

    def search(self, trend: int, effort: Effort, starts: Iterable[arb] = ()) -> arb:
        def residual(point: Point, attempt: Effort) -> arb:
            return trend * self.excess(self.law_at(self.parameter(point)), attempt)

        search = RootSearch(residual, self.chart, effort)
        ends = [search.probe(t).t for t in starts]
        return search.enclose(sum(ends, ZERO) / 2) * self.length + self.origin

    def no_solution(self, reason: str) -> NoSolution:
        tail = "sf" if self.target.upper else "cdf"
        wanted = self.target.probability
        shown = f"1 - {brief(1 - wanted)}" if float(wanted) == 1 != wanted else brief(wanted)
        return NoSolution(f"no {self.request.unknown} gives {tail} = {shown}: {reason}")


def enclose_parameter(request: Request, target: Target, effort: Effort) -> arb:
    x, unknown = request.standardized, request.unknown
    if isinstance(x, float) or side_of_support(x, request.support):
        raise _constant_tail(request, target, Fraction(x > 0))
    if x == 0 and unknown == "df" and not request.shapes.get("nc"):
        raise _constant_tail(request, target, Fraction(1, 2))
    problem = _Problem(request, target, x)
    if x == 0 and unknown == "df":
        raise problem.no_solution("at x = 0 the tails do not depend on df")
    if target.probability in (0, 1):
        raise problem.no_solution("inside the support both tails are strictly between 0 and 1")
    trend = _trend(request)
    if not trend:
        effort.caveat = f"this {unknown} may not be the only solution: the cdf need not be monotone in it"
    if target.bracket:
        return _solve_in_bracket(problem, effort)
    return _solve_monotone(problem, trend, effort) if trend else _solve_by_scan(problem, effort)


def _constant_tail(request: Request, target: Target, cdf: Fraction) -> NoSolution | NotUnique:
    if target.probability == (1 - cdf if target.upper else cdf):
        return NotUnique(f"every {request.unknown} is a solution: at this x the cdf is always {brief(cdf)}")
    return NoSolution(f"no {request.unknown} is a solution: at this x the cdf is always {brief(cdf)}")


def _solve_in_bracket(problem: _Problem, effort: Effort) -> arb:
    ends = problem.origin, problem.origin + problem.length
    signs = [problem.sign_at(problem.law_at(end), effort) for end in ends]
    if 0 in signs:
        return arb(ends[signs.index(0)])
    if signs[0] == signs[1]:
        raise problem.no_solution("none is bracketed, as the tail is on one side of that at both ends")
    return problem.search(signs[1], effort)


def _solve_monotone(problem: _Problem, trend: int, effort: Effort) -> arb:
    """Only one end of a range has a limit other than 0 or 1, except for the central t."""
    family, unknown, origin = problem.request.family, problem.request.unknown, problem.origin
    if family == "t":
        below_half = (2 * problem.probability < 1) != problem.target.upper
        if (
            2 * problem.probability == 1
            or below_half == (trend > 0)
            or problem.sign_at(Normal(), effort) != trend
        ):
            raise problem.no_solution("the tail stays strictly between 1/2 and that of the normal law")
    elif family == "nct":
        if problem.sign_at(problem.law_at(origin), effort) == 0:
            return ZERO
    elif unknown in ("nc", "rho2") or (
        unknown != "b" and (problem.known.get("nc") or problem.known.get("rho2"))
    ):
        central = problem.law_at(origin)  # or the limit at shape 0, which the mixtures evaluate as it stands
        sign = problem.sign_at(central, effort)
        if sign == 0 and unknown in ("nc", "rho2"):
            return ZERO
        if sign <= 0:
            most = ball(tail_inside(central, problem.x, problem.target.upper, effort)).str(10, radius=False)
            direction = "rises" if problem.target.upper else "falls"
            raise problem.no_solution(f"it is {most} at {unknown} = {origin} and {direction} from there")
    return problem.search(trend, effort)


def _solve_by_scan(problem: _Problem, effort: Effort) -> arb:
    steps = range(_SCANNED_DECADES[0] * _SCANNED_PER_DECADE, _SCANNED_DECADES[-1] * _SCANNED_PER_DECADE + 1)
    grid = [(arb.const_log10() * step / _SCANNED_PER_DECADE).mid() for step in steps]
    signs = [(t, sign) for t in grid if (sign := _scanned_sign(problem, t))]
    changes = [(low, high, sign) for (low, before), (high, sign) in pairwise(signs) if sign != before]

    def shown(t: arb) -> str:
        return f"{float(problem.parameter(problem.chart.point(t))):.6g}"

    if not changes:
        scanned = f"from {shown(grid[0])} to {shown(grid[-1])}, at {_SCANNED_PER_DECADE} values a decade"
        raise problem.no_solution(f"none was found {scanned}")
    if len(changes) > 1:
        places = " and in ".join(f"({shown(low)}, {shown(high)})" for low, high, _ in changes)
        raise NotUnique(
            f"{problem.request.unknown} is not unique: there are solutions in {places}; give a bracket"
        )
    low, high, trend = changes[0]
    return problem.search(trend, effort, (low, high))


def _scanned_sign(problem: _Problem, t: arb) -> int:
    """0 where the sign is not decided, as at the root itself."""
    attempt = Effort(100)
    attempt.work_at()
    excess = problem.excess(problem.law_at(problem.parameter(problem.chart.point(t))), attempt)
    return 1 if excess > 0 else -1 if excess < 0 else 0
