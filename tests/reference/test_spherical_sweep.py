"""Seeded draws over the stated range of the generalized χ². Run as a script, it is the sweep of the docs."""

import math
import random
import sys
import time
from fractions import Fraction

import pytest

from tailproof import reference

ROUTES = ("radial", "angular")


def draw(seed):
    """A family, a tail or the density, x and the parameters."""
    rng = random.Random(seed)

    def between(low, high):
        exponent = rng.uniform(low, high)
        return Fraction(f"{10 ** (exponent % 1):.3f}e{math.floor(exponent)}")

    df = rng.choice([Fraction(rng.randint(1, 12)), 1 + between(-12, 1), 1 + between(0, 4)])
    nc = rng.choice([between(-12, 10), between(-1, 2)])
    if rng.random() < 0.5:
        m = rng.choice([Fraction(1), 1 - df / 2 + between(-6, 4)])
        beta, gamma = between(-6, 6), between(-2, 1.5)
        family, shapes = "ncx2_kotz", {"m": m, "beta": beta, "gamma": gamma}
        log_typical = math.log10((m - 1 + df / 2) / gamma / beta) / float(gamma)
    else:
        m, nu = df / 2 + between(-6, 4), between(-6, 6)
        family, shapes = "ncx2_pearson7", {"m": m, "nu": nu}
        log_typical = math.log10(nu * df / (2 * m - df))
    centre = max(log_typical, math.log10(nc))
    beside_nc = nc * (1 + rng.choice([-1, 1]) * between(-40, -1))
    far = between(-30, 30 if family == "ncx2_pearson7" or gamma < 3 else 5)
    x = rng.choice([between(centre - 0.3, centre + 0.3), between(centre - 2, centre + 2), far, nc, beside_nc])
    return family, rng.choice(["cdf", "sf", "pdf"]), x, {"df": df, "nc": nc, **shapes}


def check(question, digits):
    """Demand tight, overlapping balls, and return each route's seconds."""
    balls, seconds = [], []
    for route, wanted in zip(ROUTES, digits, strict=True):
        start = time.process_time()
        balls.append(reference.evaluate(*question, digits=wanted, route=route, time_budget=60).ball)
        seconds.append(time.process_time() - start)
    _, function, x, shapes = question
    at_a_pole = function == "pdf" and x == shapes["nc"] and 2 * shapes["m"] + shapes["df"] <= 3
    if at_a_pole and "gamma" in shapes and (shapes["df"], shapes["m"]) != (1, 1):
        assert balls[0] == balls[1] == math.inf
    else:
        for ball, wanted in zip(balls, digits, strict=True):
            assert ball.is_finite()
            assert ball.rel_accuracy_bits() >= wanted * math.log2(10)
        assert balls[0].overlaps(balls[1])
    return seconds


@pytest.mark.parametrize("seed", range(50))
def test_the_routes_overlap(seed):
    check(draw(seed), random.Random(-seed).sample([1, 3, 8, 17, 30, 45], 2))


if __name__ == "__main__":
    rows = [check(draw(seed), (30, 30)) for seed in range(int(sys.argv[1]))]
    for name, times in zip(ROUTES, map(sorted, zip(*rows, strict=True)), strict=True):
        median, most = times[len(times) // 2], times[len(times) * 99 // 100]
        print(f"{name}: median {median:.3f} s, 99% within {most:.3f} s, slowest {times[-1]:.3f} s")
