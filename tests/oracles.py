"""Values from mpmath, by the textbook definitions, and checks on balls that a NaN cannot pass."""

from flint import arb
from mpmath import mp, mpf

from tailproof import reference

DIGITS = 60


def as_ball(value, digits=DIGITS - 10):
    """A ball around an mpmath value or a decimal text that is good to `digits` digits."""
    with reference.working_precision(4 * digits + 100):
        centre = arb(value if isinstance(value, str) else mp.nstr(value, digits + 10))
        return centre * (1 + arb(0, 1) * arb(10) ** -digits)


def assert_tight(ball, digits=30):
    assert ball.is_finite()
    assert ball.rel_accuracy_bits() >= digits * 3.3219


def assert_agrees(result, expected, digits=30, expected_digits=DIGITS - 10):
    assert_tight(result.ball, digits)
    assert result.ball.overlaps(as_ball(expected, expected_digits)), f"{result} is not {expected}"


def _mixture(weight, function, first=0):
    """Σ weight(j)·function(j), for weights with one peak at a small j."""
    total, j, previous = mpf(0), mpf(first), mpf(0)
    while True:
        current = weight(j)
        total += current * function(j)
        if current <= previous and current <= total * mpf(10) ** -DIGITS:
            return total
        j, previous = j + 1, current


def poisson(mean):
    return lambda j: mp.exp(-mean) * mpf(mean) ** j / mp.gamma(j + 1)


def negative_binomial(size, rho):
    return lambda j: mp.binomial(size + j - 1, j) * mpf(rho) ** j * (1 - mpf(rho)) ** size


def gamma_function(function, a, y):
    if function == "pdf":
        return mpf(y) ** (a - 1) * mp.exp(-y) / mp.gamma(a)
    return mp.gammainc(a, *((y, mp.inf) if function == "sf" else (0, y)), regularized=True)


def beta_function(function, a, b, x):
    if function == "pdf":
        return mpf(x) ** (a - 1) * (1 - mpf(x)) ** (b - 1) / mp.beta(a, b)
    return mp.betainc(*((b, a, 0, 1 - mpf(x)) if function == "sf" else (a, b, 0, x)), regularized=True)


def ncx2(function, x, df, nc):
    total = _mixture(poisson(nc / 2), lambda j: gamma_function(function, df / 2 + j, x / 2))
    return total / 2 if function == "pdf" else total


def ncbeta(function, x, a, b, nc):
    return _mixture(poisson(nc / 2), lambda j: beta_function(function, a + j, b, x))


def ncf(function, x, dfn, dfd, nc):
    total = ncbeta(function, dfn * x / (dfn * x + dfd), dfn / 2, dfd / 2, nc)
    return total * dfn * dfd / (dfn * x + dfd) ** 2 if function == "pdf" else total


def r2(function, x, n, p, rho2):
    weights = negative_binomial((n - 1) / 2, rho2)
    return _mixture(weights, lambda j: beta_function(function, (p - 1) / 2 + j, (n - p) / 2, x))


def nct(function, x, df, nc):
    """Quadrature of the definition in log S, scaled to its peak because mp.quad's tolerance is absolute."""

    def integrand(u):
        s = mp.exp(u)
        z = x * s - nc
        kernel = s * mp.npdf(z) if function == "pdf" else mp.ncdf(-z if function == "sf" else z)
        return 2 * (df / 2) ** (df / 2) / mp.gamma(df / 2) * mp.exp(df * (u - s * s / 2)) * kernel

    cuts = [-300 / df - 9, -40, -20, -9, -6, -4, -3, -2, -1, -0.5, 0, 0.5, 1, 2, 3.5]
    peak = max(map(integrand, cuts))
    return peak * mp.quad(lambda u: integrand(u) / peak, sorted(cuts), method="gauss-legendre")


def pearson4(function, x, m, nu):
    """With x = tan θ, normalized by quadrature as well."""

    def mass(low, high):
        return mp.quad(lambda t: mp.cos(t) ** (2 * m - 2) * mp.exp(-nu * t), mp.linspace(low, high, 4))

    total = mass(-mp.pi / 2, mp.pi / 2)
    if function == "pdf":
        return (1 + x * x) ** -m * mp.exp(-nu * mp.atan(x)) / total
    return (mass(mp.atan(x), mp.pi / 2) if function == "sf" else mass(-mp.pi / 2, mp.atan(x))) / total


def invgauss(function, x, mu):
    def density(t):
        return mp.exp(-((t - mu) ** 2) / (2 * t * mu * mu)) / mp.sqrt(2 * mp.pi * t**3)

    if function == "pdf":
        return density(x)
    return mp.quad(density, [x, 2 * x, 10 * x, mp.inf] if function == "sf" else [0, x / 4, x / 2, x])


def oracle(family, function, x, *parameters):
    with mp.workdps(DIGITS):
        return globals()[family](function, mpf(x), *map(mpf, parameters))
