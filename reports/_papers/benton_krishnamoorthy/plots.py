"""Error and time against noncentrality, for Method 1, Method 2 and SciPy."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from tailproof._cases import Case
from tailproof.algorithms import Algorithm, Status, registered
from tailproof.reports._recomputing.model import Panel, PlotGroup
from tailproof.reports._render.methods import LOOKS
from tailproof.suites import measure, time_call

_MARKERS = {"method1": "s", "method2": "o", "scipy": "^"}
# A title, the label of the horizontal axis, and the powers of ten between which it runs.
_AXES = {
    "r2": ("R², p = 12, n = 600, x = ρ²", "ρ² / (1 − ρ²)", -2, 1.8),
    "nct": ("Noncentral t, n = 12, x = δ", "noncentrality δ", -0.5, 3),
    "ncx2": ("Noncentral χ², n = 10, x = n + λ", "noncentrality λ", 0, 6),
}
_POINTS = 43
_LEAST_ERROR = 1e-18
_REPEATS = 200


def _sweep(family: str) -> tuple[list[float], list[Case]]:
    *_, low, high = _AXES[family]
    sizes = [10 ** (low + (high - low) * step / (_POINTS - 1)) for step in range(_POINTS)]
    return sizes, [_case(family, size) for size in sizes]


def _case(family: str, size: float) -> Case:
    if family == "r2":
        return Case(family, "cdf", size / (1 + size), {"n": 600.0, "p": 12.0, "rho2": size / (1 + size)})
    if family == "nct":
        return Case(family, "cdf", size, {"df": 12.0, "nc": size})
    return Case(family, "cdf", 10 + size, {"df": 10.0, "nc": size})


def _algorithms_for(family: str) -> Iterator[tuple[Algorithm, dict[str, Any]]]:
    for name, marker in _MARKERS.items():
        if registered()[name].supports(family, "cdf"):
            look = LOOKS[name]
            yield (
                registered()[name],
                {"label": look.label, "color": look.colour, "marker": marker, "markersize": 2.5},
            )


def _axes(figure: Any, family: str, quantity: str) -> Any:
    title, label, *_ = _AXES[family]
    axes = figure.subplots()
    axes.set(title=title, xlabel=label, ylabel=quantity, xscale="log", yscale="log")
    axes.minorticks_off()
    return axes


def _draw_errors(family: str, figure: Any) -> None:
    axes, (sizes, cases) = _axes(figure, family, "absolute error"), _sweep(family)
    for algorithm, style in _algorithms_for(family):
        errors = [
            math.nan if result.absolute_error is None else result.absolute_error
            for result in measure(algorithm, cases)
        ]
        axes.plot(sizes, [min(max(error, _LEAST_ERROR), 1) for error in errors], **style)
    axes.axhline(registered()["method2"].settings()["tolerance"], color="#59616d", linestyle=":", linewidth=1)
    axes.set(ylim=(_LEAST_ERROR / 3, 10), yticks=[10.0**power for power in range(-18, 1, 3)])
    axes.legend(loc="upper left")


def stalls(cases: Sequence[Case]) -> Any:
    """Tell where Method 2 takes far more steps than a tolerance of 1e-7, which rounding cannot defeat, needs.

    The weights fall like a normal density, so the steps grow only as √(−ln tolerance): by a third, to 1e-12.
    """
    usual, loose = (
        registered()["method2"].prepare_cases(cases, **given)() for given in ({}, {"tolerance": 1e-7})
    )
    return (usual.iterations > 2 * loose.iterations + 10) | (usual.statuses == Status.ITERATION_LIMIT)


def _draw_times(family: str, figure: Any) -> None:
    import numpy as np

    axes, (sizes, cases) = _axes(figure, family, "microseconds a call"), _sweep(family)
    for algorithm, style in _algorithms_for(family):
        calls = (algorithm.prepare_cases([case] * _REPEATS) for case in cases)
        times = np.array([time_call(call, budget=0.005)[0] / _REPEATS * 1e6 for call in calls])
        stalled = stalls(cases) if algorithm.name == "method2" else np.zeros(len(cases), bool)
        axes.plot(np.array(sizes)[~stalled], times[~stalled], **style)
        if stalled.any():
            axes.plot(
                np.array(sizes)[stalled], times[stalled], "x", color=style["color"], label="Method 2, stalled"
            )
    axes.legend(loc="upper left")


PLOTS = (
    PlotGroup(
        "Error against noncentrality",
        "The cdf near the middle of each distribution, against the proven value. The dotted line is the "
        "tolerance. Method 1 jumps where its first weight underflows. Method 2 drifts, as its starting terms "
        "are exponentials of ever larger logarithms. SciPy has no R² distribution.",
        tuple(Panel(f"Absolute error: {_AXES[name][0]}", partial(_draw_errors, name)) for name in _AXES),
    ),
    PlotGroup(
        "Time against noncentrality",
        f"The same calls, on one thread and without compile time, in arrays of {_REPEATS}. At a cross, "
        "Method 2 takes many times as long, because its stopping rule stalls. It stops once its weights add "
        "up to within 1e-12 of 1. They all inherit the rounding of the first, and if that is low by more "
        "than 1e-12 they never do. It then runs on to the first term of the series, or to the iteration "
        "limit, with no gain. Method 1’s plateau is that limit too, and there its time buys a wrong answer.",
        tuple(Panel(f"Time a call: {_AXES[name][0]}", partial(_draw_times, name)) for name in _AXES),
    ),
)
