"""The general G-transform against the papers' determinants and closed forms, which share no code with it."""

import mpmath
import pytest
from mpmath import mpf

from tailproof.algorithms import g_transform, registered
from tailproof.algorithms._classical.mudholkar import cube_root_cumulants
from tailproof.algorithms._framework.double import lgamma_modulus


@pytest.fixture(autouse=True)
def _forty_digits():
    with mpmath.workdps(40):
        yield


def gamma_density(a):
    return lambda x: x ** (a - 1) * mpmath.exp(-x) / mpmath.gamma(a)


def f_density(k, s):
    return lambda x: (
        (k / s) ** (k / 2) * x ** (k / 2 - 1) / (1 + k * x / s) ** ((k + s) / 2) / mpmath.beta(k / 2, s / 2)
    )


def t_density(k):
    return lambda x: (1 + x * x / k) ** (-(k + 1) / 2) / mpmath.sqrt(k) / mpmath.beta(0.5, k / 2)


def pearson4_density(m, nu):
    half = mpmath.pi / 2
    area = mpmath.quad(
        lambda angle: mpmath.exp(-nu * angle) * mpmath.cos(angle) ** (2 * m - 2), [-half, half]
    )
    return lambda x: (1 + x * x) ** -m * mpmath.exp(-nu * mpmath.atan(x)) / area


def invgauss_density(mu):
    return lambda x: mpmath.exp(-((x - mu) ** 2) / (2 * mu * mu * x)) / mpmath.sqrt(2 * mpmath.pi * x**3)


def ncx2_density(k, nc):
    return lambda x: gamma_density(k / 2)(x / 2) / 2 * mpmath.exp(-nc / 2) * mpmath.hyp0f1(k / 2, nc * x / 4)


def ncf_density(k, p, nc):
    return lambda y: (
        f_density(k, p)(y)
        * mpmath.exp(-nc / 2)
        * mpmath.hyp1f1((k + p) / 2, k / 2, nc * k * y / (p + k * y) / 2)
    )


def nct_density_in_x(k, nc):
    """(21) and (22) of Wang and Gray, with the series summed as a parabolic cylinder function."""

    def density(x):
        y = mpmath.sqrt(k * (x - 1))
        z = nc * y / mpmath.sqrt(k + y * y)
        factor = mpmath.exp(z * z / 4 - nc * nc / 2) * mpmath.pcfd(-k - 1, -z) / mpmath.pcfd(-k - 1, 0)
        return t_density(k)(y) * factor * k / (2 * y)

    return density


# The density, the parameters, x and the papers' ℓ.
LAWS = {
    "norm": (lambda: mpmath.npdf, {}, 1.75, (-1,)),
    "t": (t_density, {"df": 6.5}, 2.5, (1,)),
    "gamma": (gamma_density, {"a": 3.25}, 7, (0,)),
    "chi2": (lambda df: lambda x: gamma_density(df / 2)(x / 2) / 2, {"df": 5}, 9, (0,)),
    "f": (f_density, {"dfn": 7, "dfd": 11}, 3, (1,)),
    "pearson4": (pearson4_density, {"m": 3, "nu": -2.5}, 0.875, (1,)),
    "invgauss": (invgauss_density, {"mu": 0.75}, 2, (0,)),
    "ncx2": (ncx2_density, {"df": 5, "nc": 10.5}, 26, (0, 0)),
    "ncf": (ncf_density, {"dfn": 3, "dfd": 8, "nc": 4.5}, 6, (1, 2)),
}
FIRST_ORDER = [family for family, (*_, ell) in LAWS.items() if len(ell) == 1]


def law(family):
    density, parameters, x, ell = LAWS[family]
    return density(*map(mpf, parameters.values())), mpf(x), ell


def assert_general_gives(expected, family, x=None, parameters=None, **options):
    """In mpmath and compiled alike."""
    point = family, x or LAWS[family][2], parameters or LAWS[family][1]
    assert abs(g_transform.sf(*point, digits=40, **options).value / expected - 1) < 1e-28
    assert g_transform.sf(*point, **options).value == pytest.approx(float(expected), rel=1e-10, abs=0)


def determinant_ratio(density, x, ell, n):
    """(3) of Wang and Gray, as their subroutine forms it."""
    size = len(ell) * n
    f = list(mpmath.diffs(density, x, size + len(ell) - 1))

    def entry(power, k, j):
        return sum(
            mpmath.binomial(j, i) * mpmath.ff(power, i) * x ** (power - i) * f[k + j - i]
            for i in range(j + 1)
        )

    rows = [[entry(ell[k] - i, k, j) for j in range(size + 1)] for k in range(len(ell)) for i in range(n)]
    return mpmath.det([[0, *f[:size]], *rows]) / mpmath.det([[1, *[0] * size], *rows])


@pytest.mark.parametrize("family", LAWS)
def test_each_family_gives_the_ratio_of_determinants(family):
    assert_general_gives(determinant_ratio(*law(family), 4), family, n=4)


@pytest.mark.parametrize("nc", [2.5, -2.5])
def test_the_noncentral_t_is_transformed_in_one_plus_y_squared_over_k(nc):
    expected = determinant_ratio(nct_density_in_x(mpf(4), mpf(nc)), 1 + mpf(25) / 4, (1, 2), 2)
    assert_general_gives(expected, "nct", 5, {"df": 4, "nc": nc}, n=2)


@pytest.mark.parametrize(("family", "ell", "nc"), [("beta", (1,), 0), ("ncbeta", (1, 2), 4.5)])
def test_a_beta_law_is_transformed_in_its_odds(family, ell, nc):
    a, b = 2.25, 3.5

    def density(x):
        central = x ** (a - 1) * (1 - x) ** (b - 1) / mpmath.beta(a, b)
        return central * mpmath.exp(-nc / 2) * mpmath.hyp1f1(a + b, a, nc * x / 2)

    expected = determinant_ratio(lambda v: density(v / (1 + v)) / (1 + v) ** 2, mpf(3), ell, 3)
    assert_general_gives(expected, family, 0.75, {"a": a, "b": b} | ({"nc": nc} if nc else {}), n=3)
    assert (
        abs(g_transform.sf(density, 0.75, support=(0, 1), ell=ell, n=3, digits=40).value / expected - 1)
        < 1e-28
    )


@pytest.mark.parametrize(
    ("family", "ell", "n"),
    [("norm", (1,), 5), ("ncx2", (0,), 3), ("ncx2", (1, 2), 2), ("t", (1, -2, 3), 1), ("ncf", (-1, 0), 2)],
)
def test_any_m_n_and_ell(family, ell, n):
    density, x, _ = law(family)
    expected = determinant_ratio(density, x, ell, n)
    assert_general_gives(expected, family, ell=ell, n=n)
    assert abs(g_transform.sf(density, x, ell=ell, n=n, digits=40).value / expected - 1) < 1e-28


@pytest.mark.parametrize("family", FIRST_ORDER)
def test_the_closed_forms_20_to_22(family):
    density, x, (ell,) = law(family)
    f, f1, f2, f3 = mpmath.diffs(density, x, 3)
    a, b = x * f1 + 2 * (ell - 1) * f, f * f2 - f1**2
    c = 3 * (ell - 2) * f * (x * f1 + (ell - 1) * f) - x**2 * (2 * b - f1**2)
    d, e = 6 * f1 * b - f**2 * f3, -3 * x * f1 - ell * f
    forms = (
        -1 / (x * f1 + ell * f),
        a / (x**2 * b - ell * (ell - 1) * f**2 - x * f1 * a),
        c / (x**3 * d + 3 * (ell - 2) * x**2 * f * (b - f1**2) + (ell - 1) * (ell - 2) * f**2 * e),
    )
    for n, form in enumerate(forms, 1):
        assert_general_gives(x * f**2 * form, family, n=n)


RATIONAL_FORMS = {
    "norm": lambda x: (
        x / (x**2 + 1),
        x * (x**2 + 4) / ((x**2 + 1) * (x**2 + 4) - 2),
        x * (x**2 + 2) * (x**2 + 9) / (x**2 * (x**2 + 3) * (x**2 + 9) + 6),
    ),
    "t": lambda x, k: (
        x * (x**2 + k) / (k * (x**2 - 1)),
        x * (x**2 + k) / (k * (x**2 + 1)),
        x * (x**2 + k) * ((k + 2) * x**2 + 5 * k) / (k * ((k + 2) * x**4 + 6 * k * x**2 + 3 * k)),
    ),
    # The paper's α is a − 1, and the x² term of the last denominator is repaired.
    "gamma": lambda x, a: (
        x / (x - a + 1),
        x * (x + 3 - a) / (x**2 - 2 * (a - 2) * x + (a - 1) * (a - 2)),
        x
        * (x**2 - (2 * a - 8) * x + a**2 - 6 * a + 11)
        / (x**3 + (9 - 3 * a) * x**2 + 3 * (a - 2) * (a - 3) * x - (a - 1) * (a - 2) * (a - 3)),
    ),
}


@pytest.mark.parametrize("family", RATIONAL_FORMS)
def test_the_rational_forms_of_examples_1_to_3(family):
    density, x, _ = law(family)
    for n, form in enumerate(RATIONAL_FORMS[family](x, *LAWS[family][1].values()), 1):
        assert_general_gives(form * density(x), family, n=n)


@pytest.mark.parametrize(("x", "k", "nc"), [(8, 5, 1), (94, 25, 25), (12.5, 0.75, 3)])
def test_the_noncentral_chi_square_form_13(x, k, nc):
    f, f1 = mpmath.diffs(ncx2_density(mpf(k), mpf(nc)), x, 1)
    above = (
        (-x / 4 * (x - 3 * k / 2 - nc + 6) - (k + nc - 4) / 4 * (k / 2 - 3)) * f**3
        + (x / 4 * (-5 * x + nc + 5 * k - 20) - (k / 2 - 2) * (k / 2 - 3)) * f**2 * f1
        + (-2 * x**2 + (k - 4) * x) * f * f1**2
        - x**2 * f1**3
    )
    below = (
        (x / 4 * (-x + k + nc - 4) - k / 2 + 2) * f1**2
        + (x / 4 * (-x + 3 * k / 2 + nc - 6) + (k + nc - 4) * (2 - k) / 8) * f * f1
        - (-x + k + nc - 4) ** 2 / 16 * f**2
    )
    assert_general_gives(above / below, "ncx2", x, {"df": k, "nc": nc}, n=1)


@pytest.mark.parametrize("n", [1, 2, 4])
def test_the_b_transform_is_a_ratio_of_hankel_determinants(n):
    density, x, _ = law("pearson4")
    f = [0, *mpmath.diffs(density, x, 2 * n - 1)]
    hankel = [f[i : i + n + 1] for i in range(n + 1)]
    expected = mpmath.det(hankel) / mpmath.det([row[1:] for row in hankel[1:]])
    found = registered()["b_transform"].run_precise("pearson4", "sf", x, LAWS["pearson4"][1], n=n, digits=40)
    assert abs(found.value / expected - 1) < 1e-28


@pytest.mark.parametrize("share", [0, 0.3, 0.9])
def test_the_cumulants_of_a_cube_root_err_as_the_fifth_power(share):
    r = mpf(10) ** 6
    df, nc = r - r * share, r * share
    # The moments of X / r about 1 come from its cumulants, and the binomial series gives its powers.
    cumulants = [0, 0, *(2 ** (j - 1) * mpmath.fac(j - 1) * (df + j * nc) / r**j for j in range(2, 15))]
    central = [1]
    for j in range(1, 15):
        central.append(
            sum(mpmath.binomial(j - 1, i - 1) * cumulants[i] * central[j - i] for i in range(1, j + 1))
        )
    m1, m2, m3, m4 = (
        sum(mpmath.binomial(mpf(power) / 3, j) * moment for j, moment in enumerate(central))
        for power in range(1, 5)
    )
    expected = (
        m1,
        m2 - m1**2,
        m3 - 3 * m1 * m2 + 2 * m1**3,
        m4 - 4 * m1 * m3 - 3 * m2**2 + 12 * m1**2 * m2 - 6 * m1**4,
    )
    for found, value in zip(cube_root_cumulants(df, nc), expected, strict=True):
        assert abs(found - value) < 100 / r**5


@pytest.mark.parametrize(("x", "y"), [(0.501, 0), (1, -0.3), (7, 2), (17.9, 0), (0.6, 400), (3e5, -1e3)])
def test_the_modulus_of_gamma_in_double(x, y):
    assert lgamma_modulus(x, y) == pytest.approx(float(mpmath.loggamma(mpmath.mpc(x, y)).real), 1e-15, 2e-14)
