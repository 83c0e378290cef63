"""Tables 7 to 15 of Ittrich, Krause and Richter: quantiles by large deviations, and by older formulas."""

import math
from collections.abc import Mapping
from dataclasses import astuple
from statistics import NormalDist

from tailproof._cases import Case
from tailproof._papers.ittrich_krause_richter import case_at
from tailproof.algorithms.geometric import Kotz
from tailproof.algorithms.large_deviation import Expansion
from tailproof.reports._papers.ittrich_krause_richter.causes import (
    Printed,
    explain_cell,
    gives,
    is_damaged,
    proven,
    rerun,
)
from tailproof.reports._papers.ittrich_krause_richter.exact import exact_cell, relerr_cell
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import (
    Explanation,
    allow,
    compare_with_truth,
    compare_with_value,
    quote_beside_truth,
)
from tailproof.reports._recomputing.digits import distance, last_place, units_apart
from tailproof.reports._recomputing.model import Cell, CellContent, CellVerdict, PrintedRow

STOPPING = 1e-8  # the paper's iteration stops once c changes by this share
_BY_STOPPING_RULE = (
    "The paper stops once c changes by a relative 1e-8. From another start, the iteration can stop here."
)
_DEVIATE_DECIMALS = 5


def expansion_at(row: Printed, corrected: bool) -> Expansion:
    return Expansion(row["k"], row["delta2"], _kotz(row), corrected)


def _kotz(row: Printed) -> Kotz:
    return Kotz(*(row[name] for name in ("m", "beta", "gamma") if name in row))


def grid_row(corrected: bool, row: PrintedRow) -> Mapping[str, CellContent]:
    if row.printed["quantile"] == "-":
        return {}
    return {"quantile": _rerun_iteration(row.printed, "quantile", row.printed["order"], corrected)[0]}


def variants_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed, entries = row.printed, {"exact": exact_cell(row.printed)}
    for column in ("plain", "corrected"):
        if printed[column] != "-":
            entries[column], ours = _rerun_iteration(
                printed, column, printed[f"{column}_order"], column != "plain"
            )
            entries[f"{column}_relerr"] = relerr_cell(printed, column, ours)
    return entries


def five_percent_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed, case = row.printed, case_at("isf", row.printed)
    truth = proven(case)
    return {
        "fisher": explain_cell(compare_with_truth(printed["fisher"], truth), printed),
        **{
            column: explain_cell(
                compare_with_value(printed[column], rerun(name, case), truth),
                printed,
                otherwise="The formula does not give this value, which is quoted from its author.",
            )
            for column, name in (("patnaik", "patnaik"), ("sankaran_normal", "sankaran_z2"))
        },
        **{column: quote_beside_truth(printed[column], truth) for column in ("abdel_aty", "sankaran_closer")},
        "corrected": _rerun_iteration(printed, "corrected", printed["corrected_order"], True)[0],
        "exact": exact_cell(printed),
    }


def formulas_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed, case = row.printed, case_at("isf", row.printed)
    rounded = _with_rounded_deviate(case)
    values = {"dinges": rerun("dinges", case)}
    if "sankaran" in printed:
        values["sankaran"] = rerun(f"sankaran_{printed['sankaran_order']}", rounded)
    cause = Explanation(
        Cause.OTHER_INPUT,
        f"This is the value with the normal deviate rounded to {_DEVIATE_DECIMALS} decimals.",
        lambda: gives(printed["dinges"], rerun("dinges", rounded)),
    )
    entries = {"exact": exact_cell(printed)}
    for column, value in values.items():
        cell = compare_with_value(printed[column], value, proven(case))
        entries[column] = explain_cell(cell, printed, *[cause] * (column == "dinges"))
        entries[f"{column}_relerr"] = relerr_cell(printed, column, value)
    return entries


def _with_rounded_deviate(case: Case) -> Case:
    deviate = round(-NormalDist().inv_cdf(float(case.x)), _DEVIATE_DECIMALS)
    return case._replace(x=math.erfc(deviate / math.sqrt(2)) / 2)


def _rerun_iteration(row: Printed, column: str, order: str, corrected: bool) -> tuple[Cell, float]:
    """Iterate at the order that the table names, or at the best one where that is unreadable."""
    printed, alpha, expansion = row[column], row["alpha"], expansion_at(row, corrected)
    truth = proven(case_at("isf", row))

    def of_order(name: str, start: float = 0.0) -> float:
        if name == "S":
            return expansion.starting_value(alpha).value
        return expansion.quantile(alpha, int(name), start=start).value

    def reaches_print(name: str, value: float) -> bool:
        return gives(printed, value) or (
            name != "S" and _can_stop_at(printed, expansion, alpha, int(name), value)
        )

    if not order:
        best = expansion.best_quantile(alpha).order
        order = "S" if best is None else str(best)
    ours = of_order(order)
    cell = allow(
        compare_with_value(printed, "undefined" if math.isnan(ours) else ours, truth),
        Explanation(Cause.STOPPING_RULE, _BY_STOPPING_RULE, lambda: reaches_print(order, ours)),
    )
    if cell.verdict != CellVerdict.DIFFERS:
        return cell, ours
    orders = ("S", *map(str, range(expansion.highest_order + 1)))
    other = next((name for name in orders if reaches_print(name, of_order(name))), None)
    return explain_cell(
        cell,
        row,
        Explanation(
            Cause.OTHER_ITERATION,
            f"This is the value of order {other}, and not of the order printed.",
            lambda: other is not None,
        ),
        Explanation(
            Cause.OTHER_ITERATION,
            "This is the starting value with θ / √(ln(a₀/α) / β) added inside its bracket.",
            lambda: order == "S" and gives(printed, _widened_start(row, ours)),
        ),
        Explanation(
            Cause.OTHER_ITERATION,
            "The starting value is not real here. From another start the iteration does reach this value.",
            lambda: math.isnan(ours) and reaches_print(order, of_order(order, float(truth))),
        ),
        Explanation(
            Cause.LAST_DIGIT,
            "Only the last digit is off. A starting value is not iterated, so no stopping rule applies.",
            lambda: order == "S" and not is_damaged(row) and units_apart(printed, cell.computed) < 5,
        ),
        otherwise="No order of the iteration gives it.",
    ), ours


def _can_stop_at(printed: str, expansion: Expansion, alpha: str, order: int, near: float) -> bool:
    """Decide whether the paper's rule can stop at the printed c², from any start.

    Near the fixed point, a step multiplies the error of c by the slope L of the iteration. A step of size s
    thus leaves an error of s L / (1 − L). The rule has s ≤ 1e-8 c, and the relative error of c² is twice that
    of c.
    """
    if math.isnan(near):
        return False
    fixed = expansion.quantile(alpha, order, tolerance=STOPPING / 1e4, start=near).value
    if math.isnan(fixed):
        return False
    nudge = 1e-6
    one_step = expansion.quantile(alpha, order, tolerance=1e3 * nudge, start=fixed * (1 + nudge)).value
    slope = (one_step / fixed - 1) / nudge
    reach = 2 * STOPPING * fixed * abs(slope / (1 - slope))
    return distance(printed, str(fixed)) <= float(last_place(printed)) + reach


def _widened_start(row: Printed, start: float) -> float:
    delta = math.sqrt(float(row["delta2"]))
    _, beta, gamma = map(float, astuple(_kotz(row)))
    log_a0, theta = expansion_at(row, True).leading_constants()
    depth = (log_a0 - math.log(float(row["alpha"]))) / beta
    bracket = (math.sqrt(start) - delta) ** (2 * gamma) + theta / math.sqrt(depth) if depth > 0 else 0
    return (delta + math.pow(bracket, 1 / (2 * gamma))) ** 2 if bracket > 0 else math.nan
