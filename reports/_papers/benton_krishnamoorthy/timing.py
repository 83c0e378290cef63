"""Tables 4 to 6 of Benton and Krishnamoorthy: both methods over 10,000 random noncentralities a row."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

from tailproof import suites
from tailproof.algorithms import Status, registered
from tailproof.reports._papers.benton_krishnamoorthy.values import COLUMNS
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import compare_with_count, make_cell, timing_cell
from tailproof.reports._recomputing.digits import brief
from tailproof.reports._recomputing.model import Cell, CellContent, CellVerdict, PrintedRow
from tailproof.suites import time_call

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from tailproof.algorithms import Results

CALLS = 10_000
SAMPLE = 100
THRESHOLDS = {"r2": 1e-7, "nct": 1e-7, "ncx2": 1e-10}  # of k1
_CLEARLY_POSITIVE = 0.002  # of k2; Table 6 names no figure, so it takes that of Tables 4 and 5


def timing_row(family: str, row: PrintedRow) -> Mapping[str, CellContent]:
    printed, threshold = row.printed, THRESHOLDS[family]
    x, (fixed, varied, draws) = float(printed["x"]), _parameters(family, row)
    entries: dict[str, CellContent] = {}
    runs = []
    for name, column in zip(("method2", "method1"), COLUMNS[family], strict=True):
        seconds, results = time_call(registered()[name].prepare(family, "cdf", x, {**fixed, varied: draws}))
        entries[f"seconds_{column}"] = _time_cell(printed[f"seconds_{column}"], seconds, results)
        runs.append(results)
    outward, upward = runs

    apart = ~(abs(outward.values - upward.values) <= threshold)  # NaN is apart from everything
    false_zero = (upward.values == 0) & (outward.values > _CLEARLY_POSITIVE)
    for column, counted in (("k1", apart), ("k2", false_zero)):
        cell = compare_with_count(printed[column], int(counted.sum()), CALLS)
        if cell.verdict == CellVerdict.DIFFERS:
            with_overflows = int((counted | (upward.statuses == Status.OVERFLOW)).sum())
            mended = compare_with_count(printed[column], with_overflows, CALLS).verdict == CellVerdict.AGREES
            cause = Cause.OVERFLOW if mended else Cause.UNKNOWN
            cell = cell._replace(cause=cause, note=_why_counts_differ(outward, upward))
        entries[column] = cell

    # The draws are independent, so the first ones are a fair sample.
    sample = draws[: CALLS if row.full else SAMPLE].tolist()
    truths = _truths(family, {"x": x, **fixed, varied: sample}, row.full)
    entries["judged"] = sum(not math.isnan(truth) for truth in truths)
    for name, results in (("method2", outward), ("method1", upward)):
        pairs = zip(results.values.tolist(), truths, strict=False)
        entries[f"rejected_{name}"] = sum(
            not math.isnan(truth) and not abs(value - truth) <= threshold for value, truth in pairs
        )
    return entries


def _parameters(family: str, row: PrintedRow) -> tuple[dict[str, float], str, NDArray[np.float64]]:
    import numpy as np

    # RandomState's streams are frozen, so the counts do not move with NumPy's version.
    random, given = np.random.RandomState([list(COLUMNS).index(family), row.number]), row.printed
    if family == "r2":
        draws = random.uniform(float(given["rho2_low"]), float(given["rho2_high"]), CALLS)
        return {"n": float(given["n"]), "p": float(given["p"])}, "rho2", draws
    draws = random.normal(float(given["delta_mean"]), math.sqrt(float(given["delta_variance"])), CALLS)
    return {"df": float(given["n"])}, "nc", draws if family == "nct" else abs(draws)


def _time_cell(printed: str, seconds: float, results: Results) -> Cell:
    if printed != "overflow":
        return timing_cell(printed, seconds)
    overflowed = bool((results.statuses == Status.OVERFLOW).any())
    return make_cell(
        printed, "overflow" if overflowed else timing_cell(printed, seconds).computed, overflowed
    )


def _why_counts_differ(outward: Results, upward: Results) -> str:
    """Describe what happened in our run, since we cannot know what happened in the paper's."""
    if overflows := int((upward.statuses == Status.OVERFLOW).sum()):
        return (
            f"Method 1 overflows in {overflows:,} of our calls. That gives infinity or NaN here, "
            "which counts in k₁ but is no zero."
        )
    sound = upward.statuses != Status.UNDERFLOW
    gap = brief(abs(outward.values - upward.values)[sound].max(initial=0))
    if sound.all():
        finding = f"Our two methods stay within {gap} of each other in all {CALLS:,} calls."
    else:
        finding = (
            f"A starting term of Method 1 underflows in {int((~sound).sum()):,} of our calls. "
            f"In the others our two methods stay within {gap} of each other."
        )
    return f"{finding} We have not found the cause of the printed count."


def _truths(family: str, inputs: Mapping[str, object], in_parallel: bool) -> list[float]:
    """Return the nearest doubles to the true values, with NaN for any that the reference refuses."""
    import pandas as pd

    workers = None if in_parallel else 0
    found = suites.truth(
        pd.DataFrame(inputs), 17, family=family, function="cdf", workers=workers, progress=False
    )
    return found["double"].tolist()
