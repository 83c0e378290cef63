"""Accuracy against time, for all the methods of a family at the same points."""

import math
import statistics
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import Any

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof.algorithms import Algorithm, registered
from tailproof.reports._recomputing.model import Panel, PlotGroup
from tailproof.suites import case_sets, judge, time_call, true_value

_POINTS, _REPEATS = 25, 20
_QUICK_SECONDS = 2e-3
_LEAST_ERROR = 1e-17
_MARKERS = "os^vDPX"


def _upper_tail_cases(family: str, function: str) -> list[Case]:
    """Draw everyday cases with an upper tail below 0.05, where every method is meant to work."""
    stream = case_sets()["everyday"].drawn(0, 10**6, lambda *routine: routine == (family, function))
    beyond = (case for case in stream if float(case.x if function == "isf" else true_value(case)) < 0.05)
    return list(islice(beyond, _POINTS))


def _settings(algorithm: Algorithm) -> list[Mapping[str, float]]:
    """Return the orders or step counts that an algorithm's claims compare, or else its defaults."""
    runs = ([run.options for run in claim.runs if run.digits is None] for claim in algorithm.claims)
    return max((options for options in runs if len(options) > 1), key=len, default=[{}])


def _time_and_error(algorithm: Algorithm, cases: Sequence[Case]) -> Iterator[tuple[float, float]]:
    """Yield, for each setting, the microseconds a call and the median relative error of its values."""
    by_complement = not algorithm.supports(*cases[0][:2])
    asked = [case._replace(function="cdf") if by_complement else case for case in cases]
    for options in _settings(algorithm):
        seconds, results = time_call(algorithm.prepare_cases(asked, **options), budget=0)
        if seconds < _QUICK_SECONDS:  # then the fixed cost of a call would count
            seconds = (
                time_call(algorithm.prepare_cases(asked * _REPEATS, **options), budget=0.005)[0] / _REPEATS
            )
        pairs = zip((1 - results.values if by_complement else results.values).tolist(), cases, strict=True)
        errors = [judge(case, value).relative_error or 0.0 for value, case in pairs if not math.isnan(value)]
        yield seconds / len(asked) * 1e6, min(max(statistics.median(errors or [1]), _LEAST_ERROR), 1)


def _algorithms_for(family: str, function: str) -> list[Algorithm]:
    ways = ("sf", "cdf") if function == "sf" else (function,)
    return [a for a in registered().values() if any(a.supports(family, way) for way in ways) and a.installed]


def _draw(family: str, function: str, figure: Any) -> None:
    figure.set_figheight(4.1)
    axes, cases = figure.subplots(), _upper_tail_cases(family, function)
    for algorithm in _algorithms_for(family, function):
        index = list(registered()).index(algorithm.name)  # so that a method looks the same in every panel
        style = {"color": f"C{index % 10}", "marker": _MARKERS[index % len(_MARKERS)], "markersize": 4.5}
        axes.plot(
            *zip(*_time_and_error(algorithm, cases), strict=True),
            label=algorithm.name,
            linewidth=0.8,
            **style,
        )
    axes.set(title=_title(family, function), xscale="log", yscale="log", ylim=(_LEAST_ERROR / 3, 3))
    axes.set(xlabel="microseconds a call", ylabel="median relative error")
    axes.minorticks_off()
    low, high = axes.get_xlim()
    axes.set_xlim(10 ** math.floor(math.log10(low)), 10 ** math.ceil(math.log10(high)))
    figure.legend(
        loc="outside lower center", ncols=3, fontsize=7, columnspacing=0.6, handletextpad=0.3, handlelength=1
    )


def _title(family: str, function: str) -> str:
    title = FAMILIES[family].title
    return f"{title[0].upper()}{title[1:]}, upper {'quantile' if function == 'isf' else 'tail'}"


_ROUTINES = (("nct", "sf"), ("ncx2", "sf"), ("ncf", "sf"), ("ncbeta", "sf"), ("r2", "sf"), ("ncx2", "isf"))

PLOTS = (
    PlotGroup(
        "Accuracy against time",
        f"Every method of a family, in double precision, at the same {_POINTS} everyday points with an "
        "upper tail below 0.05. Lower and further left is better. A line joins the orders or step counts of "
        "one method. A method that has only the cdf gives 1 − cdf. Points where a method is undefined are "
        "left out for it.",
        tuple(Panel(_title(*routine), partial(_draw, *routine)) for routine in _ROUTINES),
    ),
)
