"""The relative error of G against its order and against x."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from tailproof._cases import Case
from tailproof.algorithms import registered
from tailproof.reports._recomputing.model import Panel, PlotGroup
from tailproof.suites import measure, true_value

_COLOURS = ("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#59616d")
_TAILS = (1e-1, 1e-3, 1e-9)
_ORDERS_AGAINST_X = (1, 2, 3, 4, 6)
_FIRST_TAIL, _LAST_TAIL, _POINTS = 0.3, 1e-12, 80
_LEAST_ERROR = 1e-24
_DIGITS = 60


class _Law(NamedTuple):
    title: str
    family: str
    parameters: Mapping[str, float]

    def at(self, x: float) -> Case:
        return Case(self.family, "sf", x, self.parameters)

    def quantile(self, tail: float) -> float:
        return float(true_value(Case(self.family, "isf", tail, self.parameters)))


def _errors(cases: Sequence[Case], n: int, digits: int | None = None) -> list[float]:
    """Return the relative errors of G_n, with NaN where the system is singular so that the plot has a gap."""
    found = measure(registered()["g_transform"], cases, options={"n": n}, digits=digits)
    errors = (math.inf if result.relative_error is None else result.relative_error for result in found)
    return [error if error < math.inf else math.nan for error in errors]


def _axes(figure: Any, law: _Law, label: str) -> Any:
    axes = figure.subplots()
    axes.set(title=law.title, xlabel=label, ylabel="relative error", yscale="log")
    return axes


def _draw_against_n(law: _Law, highest: int, figure: Any) -> None:
    axes, orders = _axes(figure, law, "order n"), range(1, highest + 1)
    cases = [law.at(law.quantile(tail)) for tail in _TAILS]
    precise, double = ([_errors(cases, n, digits) for n in orders] for digits in (_DIGITS, None))
    for index, (tail, colour) in enumerate(zip(_TAILS, _COLOURS, strict=False)):
        axes.plot(
            orders, [row[index] for row in precise], color=colour, label=f"tail 1e{math.log10(tail):.0f}"
        )
        axes.plot(orders, [row[index] for row in double], "o", color=colour, markersize=2.5)
    axes.set(ylim=(_LEAST_ERROR, 10), xticks=orders[1::2])
    axes.minorticks_off()
    figure.legend(loc="outside lower center", ncols=3)


def _draw_against_x(law: _Law, figure: Any) -> None:
    axes = _axes(figure, law, "x")
    first, last = law.quantile(_FIRST_TAIL), law.quantile(_LAST_TAIL)
    points = [first * (last / first) ** (step / (_POINTS - 1)) for step in range(_POINTS)]
    for n, colour in zip(_ORDERS_AGAINST_X, _COLOURS, strict=True):
        axes.plot(points, _errors(list(map(law.at, points)), n), color=colour, label=f"n = {n}")
    axes.set(ylim=(1e-17, 10), xscale="log" if last > 20 * first else "linear")
    axes.minorticks_off()
    figure.legend(loc="outside lower center", ncols=5, columnspacing=0.9, handlelength=1.1, handletextpad=0.4)


def _plot_groups(highest: int, *laws: _Law) -> tuple[PlotGroup, ...]:
    return (
        PlotGroup(
            "Error against the order",
            f"At the points with three given tails. Lines are runs at {_DIGITS} digits, and show the "
            "method’s own error. Dots are runs in double: where they leave the line, rounding dominates.",
            tuple(
                Panel(f"Error against n: {law.title}", partial(_draw_against_n, law, highest)) for law in laws
            ),
        ),
        PlotGroup(
            "Error against x",
            f"In double precision, from a tail of {_FIRST_TAIL} to one of {_LAST_TAIL}. A dip is a change of "
            "the error’s sign, a peak is a pole of the transform, and a ragged floor is rounding.",
            tuple(Panel(f"Error against x: {law.title}", partial(_draw_against_x, law)) for law in laws),
        ),
    )


CENTRAL_PLOTS = _plot_groups(
    16,
    _Law("Normal", "norm", {}),
    _Law("χ², k = 5", "chi2", {"df": 5.0}),
    _Law("F, k = 1, s = 10", "f", {"dfn": 1.0, "dfd": 10.0}),
)
NONCENTRAL_PLOTS = _plot_groups(
    10,
    _Law("Noncentral χ², k = 25, λ = 10", "ncx2", {"df": 25.0, "nc": 10.0}),
    _Law("Noncentral F, k = 20, p = 20, λ = 20", "ncf", {"dfn": 20.0, "dfd": 20.0, "nc": 20.0}),
    _Law("Noncentral t, k = 10, λ = 7", "nct", {"df": 10.0, "nc": 7.0}),
)
