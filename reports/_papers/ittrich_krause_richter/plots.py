"""Simpson's error, the error of large quantiles, the generalized densities, and power curves."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any

from tailproof._cases import Case
from tailproof._papers.ittrich_krause_richter import case_at
from tailproof.algorithms.geometric import Distribution, Gaussian, Kotz, MeanTest, PearsonVII
from tailproof.reports._papers.ittrich_krause_richter.causes import proven, rerun
from tailproof.reports._papers.ittrich_krause_richter.quantiles import expansion_at
from tailproof.reports._recomputing.model import Panel, PlotGroup
from tailproof.reports._render.methods import LOOKS
from tailproof.suites import true_value

_COLORS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#59616d")
_STEPS = [2 * round(10 ** (power / 5) / 2) for power in range(5, 26)]
_LEAST_ERROR = 1e-17
_ALPHAS = [f"1e-{power}" for power in range(1, 9)]
_RULES = {"simpson": "One rule over (0, c + δ), as published", "simpson_split": "Split at the kinks"}
_TAILS = {"1": "Gaussian", "0.7": "Heavy tails, γ = 0.7", "1.5": "Light tails, γ = 1.5"}
_FORMULAS = ("patnaik", "sankaran_z1", "sankaran_z2", "large_deviation_corrected", "dinges")
_SAMPLE = 5


def _axes(figure: Any, **settings: Any) -> Any:
    axes = figure.subplots()
    axes.set(**settings)
    axes.set_prop_cycle(color=_COLORS)
    axes.minorticks_off()
    return axes


def _draw_steps(name: str, figure: Any) -> None:
    axes = _axes(
        figure, title=_RULES[name], xlabel="steps", ylabel="absolute error", xscale="log", yscale="log"
    )
    for df in (2, 3, 4, 7):
        case = Case("ncx2", "cdf", 10.0, {"df": float(df), "nc": 4.0})
        truth = float(true_value(case))
        errors = [max(abs(rerun(name, case, steps=steps) - truth), _LEAST_ERROR) for steps in _STEPS]
        axes.plot(_STEPS, errors, marker="o", markersize=2.5, label=f"k = {df}")
    axes.set(ylim=(_LEAST_ERROR / 3, 1), yticks=[10.0**power for power in range(-16, 1, 4)])
    axes.legend(loc="upper right", ncols=2)


def _quantile_axes(figure: Any, title: str, gamma: str) -> tuple[Any, list[Mapping[str, str]]]:
    labels = {"xlabel": "upper tail α", "ylabel": "relative error of the quantile"}
    axes = _axes(figure, title=title, xscale="log", yscale="log", xlim=(0.2, 5e-9), **labels)
    law = {"k": "4", "delta2": "1", "m": "1", "beta": "0.5", "gamma": gamma}
    return axes, [{**law, "alpha": alpha} for alpha in _ALPHAS]


def _plot_errors(axes: Any, rows: list[Mapping[str, str]], values: list[float], **style: Any) -> None:
    truths = (float(proven(case_at("isf", row))) for row in rows)
    errors = [abs(value / truth - 1) for value, truth in zip(values, truths, strict=True)]
    axes.plot(list(map(float, _ALPHAS)), errors, marker="o", markersize=2.5, **style)


def _draw_orders(gamma: str, figure: Any) -> None:
    axes, rows = _quantile_axes(figure, _TAILS[gamma], gamma)
    for corrected in (True, False):
        expansion = expansion_at(rows[0], corrected)
        for order in range(3):
            values = [expansion.quantile(alpha, order).value for alpha in _ALPHAS]
            style = {"label": f"N = {order}"} if corrected else {"linestyle": "--"}
            _plot_errors(axes, rows, values, color=_COLORS[order], **style)
    starts = [expansion.starting_value(alpha).value for alpha in _ALPHAS]
    _plot_errors(axes, rows, starts, color=_COLORS[-1], linestyle=":", label="start")
    axes.set(ylim=(3e-5, 0.5))
    axes.legend(loc="lower left", ncols=2)


def _draw_formulas(figure: Any) -> None:
    axes, rows = _quantile_axes(figure, "Gaussian, beside the older formulas", "1")
    for name in _FORMULAS:
        values = [rerun(name, case_at("isf", row)) for row in rows]
        label = "corrected, N = 2" if name == "large_deviation_corrected" else LOOKS[name].label
        _plot_errors(axes, rows, values, label=label, color=LOOKS[name].colour)
    axes.set(ylim=(1e-6, 0.5))
    axes.legend(loc="lower left", ncols=2)


def _draw_densities(nc: int, figure: Any) -> None:
    axes = _axes(figure, title=f"k = 4, δ² = {nc}", xlabel="c²", ylabel="density")
    end = (math.sqrt(nc) + 3) ** 2
    points = [end * (index / 120) ** 2 for index in range(121)]
    for label, generator in (
        ("Gaussian", Gaussian()),
        ("Kotz", Kotz(1, 1, 2)),
        ("Pearson VII", PearsonVII(2.5, 1)),
    ):
        axes.plot(points, Distribution(4, nc, generator, steps=200).pdf(points), label=label)
    axes.set(xlim=(0, end), ylim=(0, None))
    axes.legend()


def _draw_power(df: int, figure: Any) -> None:
    axes = _axes(figure, title=f"k = {df}, n = {_SAMPLE}", xlabel="step Δ of the umbrella", ylabel="power")
    steps = [12 / df * index / 60 for index in range(61)]
    axes.plot(steps, MeanTest(df, _SAMPLE).umbrella_power(steps), label="Gaussian")
    for nu in (10, 5, 3):
        test = MeanTest(df, _SAMPLE, generator=PearsonVII((_SAMPLE * df + nu) / 2, nu))
        axes.plot(steps, test.umbrella_power(steps), label=f"t, m = {nu}")
    axes.set(xlim=(0, steps[-1]), ylim=(0, 1.02))
    axes.legend(loc="lower right")


PLOTS = (
    PlotGroup(
        "Simpson’s error against the step count",
        "The Gaussian cdf at c² = 10 and δ² = 4, against the proven value. The published rule steps across "
        "two kinks of the integrand, so its error falls only as steps^(−(k+1)/2) for k below 7, and "
        "erratically. Split at the kinks, the same integral converges at least as steps⁻⁴ for every k.",
        tuple(
            Panel(f"Simpson’s error: {title}", partial(_draw_steps, name)) for name, title in _RULES.items()
        ),
    ),
    PlotGroup(
        "The error of a quantile against α",
        "For k = 4 and δ² = 1, against the proven quantile. In the first three plots a solid line is the "
        "corrected iteration and a dashed one the plain. A missing point is an undefined step.",
        (
            *(
                Panel(f"Quantile error: {title}", partial(_draw_orders, gamma))
                for gamma, title in _TAILS.items()
            ),
            Panel("Quantile error of the older formulas", _draw_formulas),
        ),
    ),
    PlotGroup(
        "The generalized densities",
        "Corollary 1, for the generators of Table 4. The Kotz law is much narrower, and the Pearson VII law "
        "peaks near δ² but has far more mass in its tail. So the cdfs cross, and Table 4 has no fixed order.",
        tuple(Panel(f"Densities at δ² = {nc}", partial(_draw_densities, nc)) for nc in (1, 4, 10)),
    ),
    PlotGroup(
        "Power of the test of the mean",
        "Application 1 at level 0.05, against the umbrella alternative. The Pearson VII samples are "
        "multivariate t with m degrees of freedom, and each test uses the critical value of its own law. "
        "The sizes are ours, as our text of the paper lacks its figures.",
        tuple(Panel(f"Power for k = {df}", partial(_draw_power, df)) for df in (3, 5, 7)),
    ),
)
