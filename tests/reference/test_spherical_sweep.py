"""The sweep's draws of the generalized χ², by both routes and at unequal digits."""

import math
import random
from fractions import Fraction

import pytest

from tailproof import reference
from tailproof.suites._sweep.draws import draw

ROUTES = ("radial", "angular")


def is_at_a_pole(case):
    shapes = {name: Fraction(value) for name, value in case.parameters.items()}
    return (
        (case.family, case.function) == ("ncx2_kotz", "pdf")
        and Fraction(case.x) == shapes["nc"]
        and 2 * shapes["m"] + shapes["df"] <= 3
        and (shapes["df"], shapes["m"]) != (1, 1)
    )


@pytest.mark.sweep
@pytest.mark.parametrize("index", range(50))
def test_the_routes_overlap(index):
    case = draw(0, index, "generalized", ("ncx2_kotz", "ncx2_pearson7")).case
    choices = [1, 3, 8] if case.function in ("ppf", "isf") else [1, 3, 8, 17, 30, 45]
    digits = random.Random(-index).sample(choices, 2)
    balls = [
        reference.evaluate(*case, digits=wanted, route=route, time_budget=60).ball
        for route, wanted in zip(ROUTES, digits, strict=True)
    ]
    if is_at_a_pole(case):
        assert balls[0] == balls[1] == math.inf
        return
    for ball, wanted in zip(balls, digits, strict=True):
        assert ball.is_finite()
        assert ball.rel_accuracy_bits() >= wanted * math.log2(10)
    assert balls[0].overlaps(balls[1])
