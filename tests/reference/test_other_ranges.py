"""The stated ranges of the families that have one route."""

import math
import random

import pytest
from oracles import assert_tight

from tailproof import reference

DRAWS = 200


def log_uniform(rng, least, most):
    return math.exp(rng.uniform(math.log(least), math.log(most)))


PARAMETERS = {
    "norm": lambda rng: {},
    "invgauss": lambda rng: {"mu": log_uniform(rng, 1e-12, 1e10)},
    "pearson4": lambda rng: {
        "m": 0.5 + log_uniform(rng, 1e-3, 1e10),
        "nu": rng.choice((-1, 1)) * log_uniform(rng, 1e-12, 1e10),
    },
}


@pytest.mark.sweep
@pytest.mark.parametrize("family", PARAMETERS)
def test_a_quantile_leads_back_to_its_tail(family):
    rng = random.Random(family)
    for _ in range(DRAWS):
        parameters, tail = PARAMETERS[family](rng), rng.choice(("logcdf", "logsf"))
        deepest = 1e5 * math.log(10) * min(1, parameters.get("m", 2) - 0.5)  # so that x can be written out
        log_tail = -log_uniform(rng, 1e-3, deepest)
        x = str(reference.evaluate(family, f"i{tail}", log_tail, parameters, digits=50))
        assert float(reference.evaluate(family, tail, x, parameters)) == log_tail
        assert_tight(reference.evaluate(family, "pdf", x, parameters).ball)
