"""The G_n^(m) transform at a fixed order and in its automatic mode, and the B_n transform."""

from collections.abc import Callable, Iterable
from functools import partial

from tailproof._papers.gray_wang import GRAY_WANG, WANG_GRAY
from tailproof.algorithms import Algorithm, Option
from tailproof.algorithms._framework.routines import Options
from tailproof.algorithms.g_transform._claims import B_CLAIM, ORDER_CLAIM, SETTLED_CLAIM
from tailproof.algorithms.g_transform._densities import ELL
from tailproof.algorithms.g_transform._rivals import RIVALS
from tailproof.algorithms.g_transform._routine import FUNCTIONS, MOST_UNKNOWNS, Transform, TransformPlan


def order_option(name: str, default: int, most: int = MOST_UNKNOWNS // 2) -> Option:
    return Option(name, default, f"a whole number from 1 to {most}", lambda value: 1 <= value <= most)


TOLERANCE = Option("tolerance", 1e-9, "above 0 and below 1", lambda value: 0 < value < 1)
MAX_N = order_option("max_n", 20)


def _fixed_plan(family: str, options: Options) -> TransformPlan:
    return TransformPlan(ELL[family], int(options["n"]))


def _automatic_plan(family: str, options: Options) -> TransformPlan:
    return TransformPlan(ELL[family], int(options["max_n"]), options["tolerance"])


def _constant_coefficients(family: str, options: Options) -> TransformPlan:
    """Plan B_n, which models the tail as Σ α_k f^(k) over k < n. That is G_1^(n) with every ℓ zero."""
    return TransformPlan((0,) * int(options["n"]), 1)


def _routines(
    plan: Callable[[str, Options], TransformPlan], families: Iterable[str]
) -> dict[tuple[str, str], Transform]:
    return {
        (family, function): Transform(family, partial(plan, family))
        for family in families
        for function in FUNCTIONS
    }


ALGORITHMS = (
    Algorithm(
        "g_transform",
        "The G-transform of order n",
        f"{GRAY_WANG}; {WANG_GRAY}",
        _routines(_fixed_plan, ELL),
        (order_option("n", 3),),
        (ORDER_CLAIM,),
    ),
    Algorithm(
        "g_automatic",
        "The G-transform, with n raised until the value settles",
        f"The concluding remarks of {GRAY_WANG}",
        _routines(_automatic_plan, ELL),
        (TOLERANCE, MAX_N),
        (SETTLED_CLAIM,),
    ),
    Algorithm(
        "b_transform",
        "Gray and Lewis’s B-transform of order n",
        f"As compared in {GRAY_WANG}",
        _routines(_constant_coefficients, ("chi2", "pearson4")),
        (order_option("n", 2),),
        (B_CLAIM,),
    ),
    *RIVALS,
)
