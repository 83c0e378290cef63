"""Our value for each column of the tables of Gray and Wang, and of Wang and Gray.

The methods run in mpmath, so that a difference from the print is never our rounding.
"""

from decimal import Decimal
from functools import lru_cache

from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.reference import Certified
from tailproof.suites import true_value

DIGITS = 50
ERROR = "relerr_"  # begins the name of a column that holds a method's relative error
QUOTED = ("q_h2", "q_2")
ORDERS = {"g1": "G₁", "g2": "G₂", "g3": "G₃", "g4": "G₄"}
RIVALS = {"q_l2": "Q_L2", "q_h2": "Q_H2", "q_2": "Q₂", "q_r_star": "Q_R*", "b2": "B₂", "c2": "C₂"}
LABELS = {**ORDERS, **RIVALS, "edgeworth": "Edgeworth"}

_METHODS: dict[str, tuple[str, dict[str, int]]] = {
    **{f"g{n}": ("g_transform", {"n": n}) for n in range(1, 5)},
    "b2": ("b_transform", {"n": 2}),
    "c2": ("shenton_carpenter", {}),
    "q_l2": ("hawkes", {}),
    "q_r_star": ("good", {}),
    "edgeworth": ("mudholkar", {}),
}


def sides(case: Case) -> int:
    """Return how many tails a table adds up: two for Student's t, and one for the others."""
    return 2 if case.family == "t" else 1


def true_tail(case: Case) -> Certified:
    if sides(case) == 2:  # P(|T| > x) is P(F > x²), which the reference proves as it stands
        case = Case("f", "sf", str(Decimal(case.x) ** 2), {"dfn": "1", "dfd": case.parameters["df"]})
    return true_value(case)


def tail_by(method: str, case: Case) -> Decimal:
    if method == "true":
        return Decimal(str(true_tail(case)))
    return sides(case) * _rerun(method, case.family, case.x, tuple(case.parameters.items()))


@lru_cache(maxsize=256)  # the search for a cause asks for the same values again and again
def _rerun(method: str, family: str, x: object, parameters: tuple[tuple[str, object], ...]) -> Decimal:
    name, options = _METHODS[method]
    outcome = registered()[name].run_precise(family, "sf", x, dict(parameters), digits=DIGITS, **options)
    return Decimal(str(outcome.value))


def signed_error(column: str, case: Case, standard: str = "true") -> float:
    return float(tail_by(column.removeprefix(ERROR), case) / tail_by(standard, case) - 1)


def entry(column: str, case: Case, standard: str = "true") -> float:
    """Return what the column should hold. A relative error is measured from the tail by `standard`."""
    return (
        abs(signed_error(column, case, standard))
        if column.startswith(ERROR)
        else float(tail_by(column, case))
    )
