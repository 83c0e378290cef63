"""Tables 1 to 6 of Ittrich, Krause and Richter: probabilities, and the intersection-percentage function."""

import math
from collections.abc import Mapping
from dataclasses import asdict
from decimal import Decimal
from functools import cache

from tailproof._cases import Case, as_doubles
from tailproof._papers.ittrich_krause_richter import LIGHT_KOTZ, case_at, cauchy_case
from tailproof.algorithms import geometric
from tailproof.reference import Certified
from tailproof.reports._papers.ittrich_krause_richter.causes import (
    Printed,
    explain_cell,
    gives,
    proven,
    rerun,
    simpson,
)
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import (
    Explanation,
    allow,
    compare_with_truth,
    compare_with_value,
    make_cell,
)
from tailproof.reports._recomputing.digits import distance, number
from tailproof.reports._recomputing.model import Cell, CellContent, CellVerdict, PrintedRow
from tailproof.reports._recomputing.rounded_inputs import by_rounded_input
from tailproof.suites import true_value

_TABLE_2_DIGITS = 22
_TABLE_2_ACCURACY = 1e-16  # the paper states 16 digits for its own column
_STUDY_TAIL = 0.05  # the lower tail that the point of Tables 5a and 5b stands for

_APPROXIMATIONS = {
    "patnaik_approx": ("patnaik", "Patnaik’s formula does not give this value, which is quoted from him."),
    "abdel_aty": ("abdel_aty", "Our Edgeworth series, which may not be Abdel-Aty’s own, does not give it."),
    "ashour_abdel_samad": ("ashour_abdel_samad", ""),
}


def comparison_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed, case = row.printed, case_at("cdf", row.printed)
    truth = proven(case)
    exact = compare_with_truth(printed["patnaik_exact"], truth)
    return {
        "truth": truth,
        "patnaik_exact": explain_cell(
            exact,
            printed,
            by_rounded_input(exact, case, math.inf),  # nothing else in the row says which x Patnaik used
            otherwise="Quoted from Patnaik as exact. The last column of the same row contradicts it.",
        ),
        **{
            column: explain_cell(
                compare_with_value(printed[column], rerun(name, case), truth), printed, otherwise=note
            )
            for column, (name, note) in _APPROXIMATIONS.items()
        },
        "theorem_1": explain_cell(_by_simpson(printed["theorem_1"], case), printed),
    }


def interval_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed, case = row.printed, case_at("cdf", row.printed)
    truth = true_value(case, _TABLE_2_DIGITS)

    def bound(column: str, side: int) -> Cell:
        cell = _bound(printed[column], side, truth)
        return explain_cell(
            cell,
            printed,
            Explanation(
                Cause.DOUBLE_INPUT,
                "The interval misses the value at the decimal c², but holds the value at the nearest double.",
                lambda: all(
                    _bound(printed[name], sign, true_value(as_doubles(case), _TABLE_2_DIGITS)).verdict
                    == CellVerdict.AGREES
                    for name, sign in sides.items()
                ),
            ),
            by_rounded_input(cell, case, _TABLE_2_ACCURACY),
            otherwise="The interval misses the true value, whether or not c² is rounded to a double.",
        )

    sides = {"wang_kennedy_lower": -1, "wang_kennedy_upper": 1}
    return {
        "truth": truth,
        **{column: bound(column, side) for column, side in sides.items()},
        "theorem_1": explain_cell(
            compare_with_value(printed["theorem_1"], str(truth), truth),
            printed,
            Explanation(
                Cause.STATED_ACCURACY,
                "It has the 16 decimals that the paper states, though 18 are printed.",
                lambda: distance(printed["theorem_1"], str(truth)) <= _TABLE_2_ACCURACY,
            ),
        ),
    }


def fraction_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed = row.printed
    share = geometric.intersection_percentage(printed["nu"], printed["c2"], printed["k"], printed["delta2"])
    nearest = math.sqrt(float(printed["delta2"])) - math.sqrt(float(printed["c2"]))
    cause = Explanation(
        Cause.UNKNOWN,
        f"The sphere just reaches the ball, whose nearest point is at δ − c = {nearest:.4f}.",
        lambda: number(printed["fraction"]) == 0,
    )
    return {
        "fraction": explain_cell(compare_with_value(printed["fraction"], f"{share:.11f}"), printed, cause)
    }


def generators_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed = row.printed
    cases = {
        "kotz": case_at("cdf", {**printed, **LIGHT_KOTZ}),
        "pearson_vii": cauchy_case("cdf", printed),
        "gauss": case_at("cdf", printed),
    }
    return {
        column: explain_cell(_by_simpson(printed[column], case), printed) for column, case in cases.items()
    }


def probability_row(row: PrintedRow) -> Mapping[str, CellContent]:
    cell = _by_simpson(row.printed["probability"], case_at("cdf", row.printed))
    return {"probability": explain_cell(cell, row.printed)}


def robustness_row(row: PrintedRow) -> Mapping[str, CellContent]:
    printed, case = row.printed, case_at("cdf", row.printed)
    point = proven(Case("ncx2", "ppf", str(_STUDY_TAIL), {"df": printed["k"], "nc": "0"}))
    cause = Explanation(
        Cause.OTHER_INPUT,
        f"This is the value at the exact quantile, c² = {float(point):.8f}, and not at the c² in the text.",
        lambda: gives(printed["probability"], simpson(case._replace(x=str(point)))),
    )
    cell = explain_cell(_by_simpson(printed["probability"], case), printed, cause)
    return {"probability": cell, "limit": _limit(printed)}


def _limit(row: Printed) -> str:
    """Return our limit for the parameter that this row moves, on the side to which it moves it."""
    limits = _limits(row["k"], row["delta2"])
    for name, usual in asdict(geometric.Kotz()).items():
        if float(row[name]) != usual and (limit := limits[name][float(row[name]) > usual]):
            return f"{limit:.5f}"
    return "-"


@cache
def _limits(df: str, nc: str) -> Mapping[str, tuple[float | None, float | None]]:
    return geometric.acceptance_robustness(df, 1 - _STUDY_TAIL, nc)


def _by_simpson(printed: str, case: Case) -> Cell:
    return compare_with_value(printed, simpson(case), proven(case))


def _bound(printed: str, side: int, truth: Certified) -> Cell:
    """Judge an end of an interval, which agrees if the truth is on its inner side."""
    end = number(printed)
    if end is None:
        return compare_with_truth(printed, truth)
    inside = Explanation(
        Cause.INTERVAL_END,
        "The proven value is on the inner side of this end.",
        lambda: side * (end - Decimal(str(truth))) >= 0,
    )
    return allow(make_cell(printed, str(truth), False, truth)._replace(offered_as_true=True), inside)
