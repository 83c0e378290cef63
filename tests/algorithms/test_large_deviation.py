"""The large-deviation expansion against the reference, and its iteration against the paper's tables."""

import itertools
import math

import numpy as np
import pytest
from scipy import stats

from tailproof import InputError, reference
from tailproof._papers import printed_rows
from tailproof.algorithms import registered
from tailproof.algorithms.geometric import Kotz, PearsonVII
from tailproof.algorithms.large_deviation import Expansion

COLUMNS = {
    7: {"quantile": False},
    8: {"quantile": True},
    9: {"quantile": True},
    **{table: {"plain": False, "corrected": True} for table in (10, 11, 12)},
    13: {"corrected": True},
}


def printed_cells():
    for table, columns in COLUMNS.items():
        for row in printed_rows(f"ittrich-krause-richter-table-{table}"):
            for column, corrected in columns.items():
                if row[column] != "-" and row.get("damaged") != "1":
                    law = Expansion(row["k"], row["delta2"], Kotz(gamma=row.get("gamma", 1)), corrected)
                    yield law, row["alpha"], row.get("order") or row[f"{column}_order"], row[column]


def test_the_tables_are_reproduced():
    reproduced = []
    for law, alpha, order, text in printed_cells():
        value = (law.starting_value(alpha) if order == "S" else law.quantile(alpha, int(order))).value
        # Tables 7 to 9 and 13 have fewer digits than the stopping rule supports.
        allowed = max(2e-8 * float(text), 10.0 ** -len(text.partition(".")[2]))
        reproduced.append(abs(value - float(text)) <= allowed)
    assert len(reproduced) == 374
    assert sum(reproduced) >= 360


@pytest.mark.parametrize(("df", "m", "gamma"), [(2, 1, 1.5), (6, 3, 0.75), (9, 2, 2.5)])
def test_all_eight_coefficients_leave_a_cubic_remainder(df, m, gamma):
    """At a fixed δ/c the terms are polynomials in 1/beta, so an error in any one would leave a square."""

    def remainder(beta):
        law = Expansion(df, 1, Kotz(m, beta, gamma), digits=30)
        truth = reference.ncx2_kotz.sf(4, df, 1, m, beta, gamma, digits=22)
        value = law.sf(4, order=8)
        return float(value / value.context.mpf(str(truth)) - 1)

    assert remainder(10**5) / remainder(2 * 10**5) == pytest.approx(8, rel=0.01)


def test_terms_with_one_power_make_one_order():
    assert [Expansion(4, 1, Kotz(gamma=g)).highest_order for g in (0.7, 1, 1.5, 3)] == [2, 2, 4, 8]
    law = Expansion(4, 1, Kotz(gamma=1.5))
    terms = law.terms(20)
    assert list(terms) == [-2, -3, -4, -5, -6, -7, -8]
    for order in (1, 3, 8):
        assert law.sf(20, order) / law.sf(20, 0) - 1 == pytest.approx(sum(list(terms.values())[:order]))


@pytest.mark.parametrize(
    ("law", "intervals"),
    [(Expansion(5, 1, Kotz(gamma=0.7)), 1), (Expansion(2, 1), 1), (Expansion(9, 1, Kotz(gamma=3)), 2)],
)
def test_the_starting_value_exists_exactly_on_its_domain(law, intervals):
    domain = law.starting_domain()
    assert len(domain) == intervals
    for end in (end for interval in domain for end in interval if 0 < end < 1):
        for alpha in (end * (1 - 1e-9), end * (1 + 1e-9)):
            inside = any(low < alpha < high for low, high in domain)
            assert (law.starting_value(alpha).failure is None) == inside


def test_failures_are_reported():
    assert Expansion(2, 1).quantile(0.4).failure == "the starting value is undefined"
    for digits in (None, 20):
        undefined = Expansion(9, 1, digits=digits).quantile(0.1, 1)
        assert math.isnan(undefined.value)
        assert undefined.failure.startswith("step 1 is undefined")
    assert Expansion(2, 1).quantile(0.35).steps > 700
    assert "not settled after 100 steps" in Expansion(2, 1).quantile(0.35, max_iterations=100).failure
    assert Expansion(2, 1).best_quantile(0.9).failure


@pytest.mark.parametrize("corrected", [False, True])
def test_the_best_order_has_the_tail_nearest_alpha(corrected):
    chosen = set()
    for df, alpha in itertools.product((2, 4, 6, 8), (0.1, 1e-3, 1e-7)):
        law = Expansion(df, 1, corrected=corrected)
        values = [law.starting_value(alpha).value, *(law.quantile(alpha, order).value for order in range(3))]
        best = law.best_quantile(alpha)
        assert best.value == values[np.nanargmin(abs(stats.ncx2.sf(values, df, 1) - alpha))]
        chosen.add(best.order)
    assert len(chosen) > 1


def test_it_starts_the_secant_method():
    law, given = Expansion(4, 1, Kotz(gamma=0.7)), {"df": 4, "nc": 1, "m": 1, "beta": 0.5, "gamma": 0.7}
    truth = float(reference.ncx2_kotz.isf(1e-30, **given, digits=12))
    assert law.refined_quantile(1e-30) == pytest.approx(truth, rel=1e-8)
    counts = [
        registered()["simpson_split"].run("ncx2_kotz", "isf", 1e-30, given, start=start).iterations
        for start in (law.quantile(1e-30, 0).value, 0.0)
    ]
    assert counts[0] < 0.6 * counts[1]


def test_double_and_mpmath_agree():
    double, precise = (Expansion(6, 2, Kotz(2, 1, 0.75), digits=digits) for digits in (None, 40))
    assert double.quantile(1e-9).value == pytest.approx(float(precise.quantile(1e-9).value), rel=1e-14)
    root = precise.quantile("1e-900", tolerance=1e-35).value
    assert abs(precise.sf(root) / root.context.mpf("1e-900") - 1) < 1e-30
    assert double.sf([[200, 300]]).shape == (1, 2)
    assert np.isnan(Expansion(9, 1).sf(4, 1))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Expansion(3, 0), "nc above 0"),
        (lambda: Expansion(3, 1, Kotz(gamma=0.5)), "gamma above 1/2"),
        (lambda: Expansion(3, 1, PearsonVII(3, 1)), "needs Gaussian"),
        (lambda: Expansion(3, 1).quantile(0), "alpha must be"),
        (lambda: Expansion(3, 1).quantile(0.1, 9), "order must be"),
        (lambda: Expansion(3, 1).sf(1), "x above nc"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_the_leading_constants_are_those_of_the_gaussian_tail():
    # Far out, the tail is (c/δ)^((k−1)/2) φ(c − δ)/c. Here k = 6 and δ = 3.
    expected = (math.log(3**-2.5 / math.sqrt(2 * math.pi)), 1.5)
    assert Expansion(6, 9).leading_constants() == pytest.approx(expected, rel=1e-14)
