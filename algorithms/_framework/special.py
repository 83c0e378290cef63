"""The central distributions that the series start from, in any arithmetic."""

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable

# Both expansions need about √a terms, so this serves shapes up to about 1e10. Beyond it they give NaN.
_MOST_TERMS = 1_000_000


@portable
def cdf_at_edge(x: Real) -> Outcome:
    """Return the cdf at an x that is not inside the support."""
    return Outcome(1.0 if x > 0 else 0.0 if x <= 0 else x, 0, Status.OK if x == x else Status.UNDEFINED)


@portable
def normal_cdf(ar: Arithmetic, z: Real) -> Real:
    return ar.erfc(-z / ar.sqrt(2.0)) / 2


@portable
def log_power(ar: Arithmetic, base: Real, exponent: Real) -> Real:
    """Return ln(base^exponent), with 0^0 = 1."""
    return exponent * ar.log(base) if exponent != 0 else exponent


@portable
def gamma_drop(ar: Arithmetic, x: Real, a: Real) -> Real:
    """Return P(a, x) − P(a + 1, x), where P is the regularized lower incomplete gamma function."""
    return ar.exp(a * ar.log(x) - x - ar.lgamma(a + 1))


@portable
def gamma_series(ar: Arithmetic, x: Real, a: Real) -> Real:
    """Sum P(a, x) as a power series, (4.5) of Benton and Krishnamoorthy. It overflows where x ≫ a."""
    term = total = 1.0
    for n in range(1, _MOST_TERMS):
        term = term * x / (a + n)
        total += term
        # Once the terms fall, the rest is below the geometric sum term · x / (a + n − x).
        if term * x <= ar.eps * total * (a + n - x) or total == ar.inf:
            return gamma_drop(ar, x, a) * total
    return ar.nan


@portable
def beta_drop(ar: Arithmetic, x: Real, a: Real, b: Real) -> Real:
    """Return I_x(a, b) − I_x(a + 1, b), where I is the regularized incomplete beta function."""
    return ar.exp(a * ar.log(x) + b * ar.log(1 - x) + ar.lgamma(a + b) - ar.lgamma(a + 1) - ar.lgamma(b))


@portable
def beta_cdf(ar: Arithmetic, x: Real, a: Real, b: Real) -> Real:
    """Return I_x(a, b), from whichever side of the mean makes the continued fraction converge fast."""
    drop = beta_drop(ar, x, a, b)
    if x * (a + b + 2) < a + 1:
        return drop / _beta_fraction(ar, x, a, b)
    return 1 - drop * a / b / _beta_fraction(ar, 1 - x, b, a)


@portable
def _beta_fraction(ar: Arithmetic, x: Real, a: Real, b: Real) -> Real:
    """Sum 1 + d₁/(1 + d₂/(1 + …)) of Abramowitz and Stegun 26.5.8, by Lentz's ratios of convergents."""
    value, numerators, denominators = 1.0, 1.0, 0.0
    previous = 0.0
    for n in range(1, _MOST_TERMS):
        m = n // 2
        d = (-(a + m) * (a + b + m) if n % 2 else m * (b - m)) * x / ((a + (n - 1)) * (a + n))
        numerators = 1 + d / numerators
        denominators = 1 / (1 + d * denominators)
        value *= numerators * denominators
        # An even step can be tiny long before the odd ones are, so convergence is judged over a pair.
        if n % 2:
            if not abs(value - previous) > 4 * ar.eps * abs(value):
                return value
            previous = value
    return ar.nan


@portable
def gamma_tail(ar: Arithmetic, x: Real, a: Real, upper: bool) -> Real:
    """Return P(a, x), or 1 − P(a, x) if `upper`, for 0 < x < ∞."""
    if x < a + 1:
        lower = gamma_series(ar, x, a)
        return 1 - lower if upper else lower
    # Legendre's continued fraction for the upper tail, by Lentz's ratios of convergents.
    value = numerators = x + 1 - a
    denominators = 0.0
    for n in range(1, _MOST_TERMS):
        top, bottom = n * (a - n), x + (2 * n + 1) - a
        numerators = bottom + top / numerators
        denominators = 1 / (bottom + top * denominators)
        value *= numerators * denominators
        if not abs(numerators * denominators - 1) > 2 * ar.eps:
            tail = gamma_drop(ar, x, a) * a / value
            return tail if upper else 1 - tail
    return ar.nan


@portable
def normal_isf(ar: Arithmetic, p: Real) -> Real:
    """Return the z with upper tail p in (0, 1). The log tail is concave, so Newton's steps descend."""
    log_tail = ar.log(min(p, 1 - p))
    z = ar.sqrt(-2 * log_tail - ar.log(4.0))  # from tail ≤ exp(−z²/2) / 2
    for _ in range(100):
        log_reached = ar.log(normal_cdf(ar, -z))
        step = (log_tail - log_reached) * ar.exp(log_reached + z * z / 2) * ar.sqrt(2 * ar.pi)
        z -= step
        if not abs(step) > 4 * ar.eps * (1 + z):
            break
    return z if p < 0.5 else -z
