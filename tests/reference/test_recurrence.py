"""The inner loop: the compiled one against its definition, and the sums against exact rationals."""

import math
import random
import subprocess
import sys
from fractions import Fraction
from functools import cache

import pytest
from flint import arb, fmpq

from tailproof import reference
from tailproof.reference._numerics import compiled, horner, recurrence
from tailproof.reference._numerics.horner import (
    Ratio,
    endless_nested_sum,
    endless_sum,
    nested_sums,
    ratio_sum,
)
from tailproof.reference._numerics.recurrence import COMPILED_WIDTHS, NO_GAP, Rows, advance, advance_plainly

loop_of = cache(compiled.compile_loop)


@pytest.fixture(autouse=True)
def ample_precision():
    with reference.working_precision(400):
        yield


@pytest.fixture
def narrow(monkeypatch):
    """Use just the width that the error bound asks for, so that rounding is as bad as it may be."""
    monkeypatch.setattr(recurrence, "COMPILED_WIDTHS", ())


def drawn_rows(rng, width, steps):
    """Draw rows with mantissas and polynomials at the ends of their ranges, and shifts of every length."""
    count, top = rng.randint(2, 4), 1 << width
    reach = rng.choice((1, 70, 2 * width))
    rows = Rows(width, rng.randint(1, count), [rng.randint(-reach, reach) for _ in range(count)])
    rows.mantissas = [rng.choice((top // 2, top - 1, rng.randrange(top // 2, top))) for _ in range(count)]
    rows.exponents = [rng.randint(-reach, reach) for _ in range(count)]
    rows.differences = []
    for _ in range(count):
        constant = rng.choice((4, top - 1, max(4, rng.getrandbits(rng.randint(3, width)))))
        room = (top - 1 - constant) // 2
        linear, quadratic = (
            rng.choice((0, most, rng.randint(0, most))) for most in (room // steps, room // steps**2)
        )
        first, second, third = (
            constant + k * (linear + k * quadratic)
            for k in rng.choice(((0, 1, 2), (steps - 1, steps - 2, steps - 3)))
        )
        rows.differences += first, second - first, third - 2 * second + first
    return rows


def outcome(run, seed, width):
    rng = random.Random(seed)
    steps = rng.choice((1, 2, 7, 40))
    rows = drawn_rows(rng, width, steps)
    return run(rows, steps, rng.choice((NO_GAP, 0, 30, width))), rows.mantissas, rows.exponents


@pytest.mark.parametrize("width", COMPILED_WIDTHS)
def test_the_compiled_loop_gives_the_bits_of_the_plain_one(width):
    for seed in range(1500):
        assert outcome(loop_of(width), seed, width) == outcome(advance_plainly, seed, width), seed


@pytest.mark.parametrize("size", [2**40, 2**40 + 1, 2**62, 2**63, 2**200])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("field", ["exponents", "scales"])
def test_an_exponent_that_could_overflow_is_left_to_the_plain_loop(monkeypatch, field, sign, size):
    monkeypatch.setitem(recurrence._loops, 191, loop_of(191))

    def run(loop):
        rows = drawn_rows(random.Random(3), 191, 50)
        getattr(rows, field)[-1] = sign * size
        return loop(rows, 50, NO_GAP) if sign < 0 else loop(rows, 1, NO_GAP), rows.mantissas, rows.exponents

    assert run(advance) == run(advance_plainly)
    assert bool(run(loop_of(191))[0]) == (size <= 2**40)


@pytest.mark.parametrize("digits", [5, 30, 50, 140])
def test_a_ball_does_not_depend_on_the_loop(monkeypatch, digits):
    def balls():
        results = [
            reference.nct.cdf(-3.5, 7.25, 2.125, digits=digits),
            reference.ncx2.sf(30_700, 11, 30_000, digits=digits),
            reference.ncf.isf("1e-40", 3.5, 40, 12, digits=digits),
            reference.r2.pdf(0.5, 60, 4, 0.25, digits=digits),
        ]
        return [(one.ball.mid().man_exp(), one.ball.rad().man_exp(), one.route) for one in results]

    monkeypatch.setattr(recurrence, "_loops", dict.fromkeys(COMPILED_WIDTHS))
    plain = balls()
    monkeypatch.setattr(recurrence, "_loops", {width: loop_of(width) for width in COMPILED_WIDTHS})
    monkeypatch.setattr(recurrence, "advance_plainly", None)
    assert balls() == plain


def test_the_loop_is_compiled_only_after_much_work():
    script = """
import sys
from tailproof import reference
from tailproof.reference._numerics import recurrence
reference.nct.cdf(3, 12, 2), reference.ncx2.ppf(0.3, 12, 20)
assert "llvmlite" not in sys.modules
reference.ncx2.cdf(range(1, 1000), 12, 20)
assert recurrence._loops[191] and "numba" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_loop_that_cannot_be_compiled_or_is_wrong_is_not_used(monkeypatch):
    def forbidden(width):
        raise OSError("no executable memory")

    def off_by_one(rows, steps, gap):
        taken = advance_plainly(rows, steps, gap)
        rows.mantissas[-1] ^= 1
        return taken

    assert recurrence._checked_loop(127)
    for compile_loop in (forbidden, lambda width: off_by_one):
        monkeypatch.setattr(compiled, "compile_loop", compile_loop)
        assert recurrence._checked_loop(127) is None


def drawn_ratio(rng):
    """Draw (c + limit·i)/(d + i) over many sizes, as balls and as a function in rationals."""
    c, d = (
        fmpq(rng.randint(1, 10**6), 999_983) * fmpq(2) ** rng.choice((-90, -9, 0, 0, 9, 40)) for _ in "cd"
    )
    limit = rng.choice((fmpq(0), fmpq(rng.randint(1, 996), 997), fmpq(1, 3**50)))
    return Ratio((arb(c), arb(limit)), (arb(d), arb(1))), lambda i: (c + limit * i) / (d + i)


def terms_of(ratio, steps):
    terms = [fmpq(1)]
    for index in range(steps):
        terms.append(terms[-1] * ratio(index))
    return terms


def assert_holds(ball, exact, bits):
    assert ball.is_finite()
    assert ball.contains(arb(exact))
    assert ball.rel_accuracy_bits() >= bits - 2


@pytest.mark.usefixtures("narrow")
@pytest.mark.parametrize("seed", range(60))
def test_horners_sums_hold_the_exact_ones(seed):
    rng = random.Random(seed)
    (inner, exact_inner), (outer, exact_outer) = drawn_ratio(rng), drawn_ratio(rng)
    steps, bits = rng.choice((1, 2, 5, 40)), rng.choice((3, 20, 110))
    v, u = terms_of(exact_inner, steps), terms_of(exact_outer, steps)
    pairs = [(i, k) for i in range(steps + 1) for k in range(steps + 1)]
    assert_holds(ratio_sum(inner, steps, bits), sum(v), bits)
    assert_holds(
        ratio_sum(inner.times(outer), steps, bits), sum(a * b for a, b in zip(u, v, strict=True)), bits
    )
    single, double = nested_sums(inner, outer, steps, bits, from_start=True)
    assert_holds(single, sum(v), bits)
    assert_holds(double, sum(u[i] * v[k] for i, k in pairs if k >= i), bits)
    single, double = nested_sums(inner, outer, steps, bits, from_start=False)
    assert_holds(single, sum(v) / v[-1], bits)
    assert_holds(double, sum(u[i] * v[k] for i, k in pairs if k <= i) / (u[-1] * v[-1]), bits)


@pytest.mark.parametrize("from_start", [False, True])
def test_a_sum_in_many_parts_is_the_sum_in_one(monkeypatch, from_start):
    rng = random.Random(1)
    ratios = drawn_ratio(rng)[0], drawn_ratio(rng)[0]
    whole = nested_sums(*ratios, 100, 110, from_start)
    monkeypatch.setattr(horner, "advance", lambda rows, steps, gap: advance(rows, min(steps, 7), gap))
    for one, other in zip(whole, nested_sums(*ratios, 100, 110, from_start), strict=True):
        assert one.mid() == other.mid()


@pytest.mark.parametrize("steps", [1, 2, 30])
def test_a_minute_constant_term_does_not_widen_the_rows(monkeypatch, steps):
    def narrowly(rows, steps, gap):
        assert rows.width < 256
        return advance(rows, min(steps, 7), gap)

    monkeypatch.setattr(horner, "advance", narrowly)
    minute, third = fmpq(1, 3**2000), fmpq(1, 3)
    ratio = Ratio((arb(minute), arb(third)), (arb(2 * minute), arb(1)))
    v = terms_of(lambda i: (minute + third * i) / (2 * minute + i), steps)
    assert_holds(ratio_sum(ratio, steps, 100), sum(v), 100)
    assert_holds(nested_sums(ratio, ratio, steps, 100, from_start=False)[0], sum(v) / v[-1], 100)
    assert_holds(endless_sum(ratio, 4000, 100), fmpq(7, 4), 94)  # which is right to about `minute`


def geometric(ratio):
    return Ratio((arb(ratio), arb(ratio)), (arb(1), arb(1)))


@pytest.mark.parametrize("most_steps", [4000, 1500])
def test_the_rest_of_an_endless_sum(most_steps):
    """Each rest is hundreds of times the last term."""
    tau, rho = fmpq(255, 256), fmpq(513, 512)
    assert_holds(endless_sum(geometric(tau), most_steps, 18), 1 / (1 - tau), 2)
    assert_holds(
        endless_nested_sum(geometric(rho), geometric(tau), arb(1), 20_000, 28),
        1 / ((1 - tau) * (1 - tau * rho)),
        2,
    )


def test_the_rest_where_the_ratio_rises():
    """These are the terms of (1 − x)^−b. At first they fall much faster than they do in the end."""
    b, x = fmpq(1, 2**20), fmpq(1023, 1024)
    ball = endless_sum(Ratio((arb(b * x), arb(x)), (arb(1), arb(1))), 4000, 16)
    assert ball.contains(arb(1 - x) ** arb(-b))
    assert ball.is_finite()
    barely = endless_sum(Ratio((arb(b**3), arb(1)), (arb(1), arb(1))), 4000, 16)
    assert not barely.is_finite()  # this series diverges


def test_an_endless_sum_whose_inner_terms_have_yet_to_rise_is_not_enclosed():
    late = Ratio((arb(2) ** -200, arb(8)), (arb(1), arb(1)))
    assert not endless_nested_sum(late, geometric(fmpq(1, 4)), arb(1), 4000, 30).is_finite()


def test_an_endless_sum_carries_the_radius_of_its_start():
    ball = endless_nested_sum(geometric(fmpq(1, 2)), geometric(fmpq(1, 2)), arb(1000, 0.001), 4000, 100)
    for start in (Fraction("999.999"), Fraction("1000.001")):
        assert_holds(ball, fmpq(*(2 * start + Fraction(2, 3)).as_integer_ratio()), 12)


def test_a_ratio_beyond_the_doubles_is_bounded():
    assert horner._largest_ratio((1, 0, 0, -5000, 99), (1, 1, 0, 0, 99), 3) > 0
    assert horner._largest_ratio((1, 0, 0, 5000, 99), (1, 1, 0, 0, 99), 3) == math.inf
    assert horner._largest_ratio((1, 0, 0, 2000, 99), (1 << 2000, 1, 0, 0, 99), 0) >= 1


@pytest.mark.parametrize("wide", [arb(0.5, 0.01), arb(0, 1), arb.nan(), arb.pos_inf()])
def test_a_coefficient_that_is_hardly_known_gives_nan(wide):
    ratio = Ratio((arb(0.5), wide), (arb(1), arb(1)))
    assert ratio_sum(ratio, 5, 30).is_nan()
    assert endless_sum(ratio, 100, 30).is_nan()


def test_the_radius_of_a_ratio_counts_at_every_step():
    high = 1 + fmpq(1, 2**30)
    ball = ratio_sum(Ratio((arb(1, 2**-30), arb(0)), (arb(1), arb(0))), 1000, 100)
    assert_holds(ball, (high**1001 - 1) / (high - 1), 12)


@pytest.mark.parametrize("inner_is_wide", [False, True])
def test_the_radius_of_either_ratio_is_in_a_nested_sum(inner_is_wide):
    wide, exact = geometric(arb(1, 2**-30)), geometric(1)
    inner, outer = (wide, exact) if inner_is_wide else (exact, wide)
    high = 1 + fmpq(1, 2**30)
    truth = sum(high ** (k if inner_is_wide else i) for k in range(10) for i in range(k + 1))
    assert_holds(nested_sums(inner, outer, 9, 100, from_start=True)[1], truth, 18)


def test_the_rest_where_the_ratio_falls():
    """The ratio tends to 0, but is still near 1 where the sum stops."""
    lead, start = 2**20 - 2**11, 2**20
    terms = terms_of(lambda i: arb(lead) / (start + i), 12_000)  # the last is below 1e-39
    assert_holds(endless_sum(Ratio((arb(lead), arb(0)), (arb(start), arb(1))), 4000, 18), sum(terms), 2)


def test_the_rest_is_not_enclosed_if_the_outer_terms_have_yet_to_rise():
    late = Ratio((arb(2) ** -200, arb(8)), (arb(1), arb(1)))
    assert not endless_nested_sum(geometric(1), late, arb(1), 4000, 30).is_finite()


@pytest.mark.parametrize("limit", [arb(1 - 2**-20, 2**-19), arb(1 - 2**-13, 2**-13)])
def test_the_rest_is_not_enclosed_if_the_ball_of_the_ratio_reaches_one(limit):
    assert not endless_sum(Ratio((arb(2) ** -200, limit), (arb(1), arb(1))), 4, 30).is_finite()
