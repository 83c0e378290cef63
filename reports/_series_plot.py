"""A series of saved runs as one picture."""

import math
import os
from collections import Counter
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from tailproof._errors import InputError
from tailproof._output import atomic_write
from tailproof.reports._plots import picture
from tailproof.suites._judging.tally import Histogram
from tailproof.suites._tracking.baseline import SPEED, Entry, Run

_KINDS = ("svg", "png", "pdf")
_LEAST_ULPS, _MOST_ULPS = 0.01, 1e17
_MOST_LEGENDS = 8


def write_series_plot(path: str | os.PathLike[str], labels: Sequence[str], runs: Sequence[Run]) -> None:
    if (kind := Path(path).suffix.lower()[1:]) not in _KINDS:
        raise InputError(f"cannot write {path}: the name of a plot ends in .svg, .png or .pdf")
    with atomic_write(path, "wb") as file:
        file.write(picture(partial(_draw, labels, runs), kind))


def _draw(labels: Sequence[str], runs: Sequence[Run], figure: Any) -> None:
    judged = [
        [entry for section in run.values() for entry in section.values() if entry.verdict != SPEED]
        for run in runs
    ]
    ratios = [
        {
            test: entry.figure
            for test, section in run.items()
            for entry in section.values()
            if entry.verdict == SPEED
        }
        for run in runs
    ]
    count = 2 + any(ratios)
    figure.set_size_inches(7.5, 2.3 * count)
    errors, verdicts, *speed = figure.subplots(count, sharex=True)
    _draw_errors(errors, judged)
    tallies = [Counter(entry.verdict for entry in entries) for entries in judged]
    for verdict in ("inaccurate", "wrong", "error", "timeout"):
        verdicts.plot([tally[verdict] for tally in tallies], marker="o", label=verdict)
    verdicts.set(ylabel="cases")
    verdicts.yaxis.get_major_locator().set_params(integer=True)
    for test in sorted({test for ratio in ratios for test in ratio}):
        speed[0].plot([ratio.get(test, math.nan) for ratio in ratios], marker="o", label=_as_text(test[-40:]))
        speed[0].set(ylabel="time over the yardstick's", yscale="log")
    for axes in figure.axes:
        if len(axes.lines) <= _MOST_LEGENDS:
            axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    step = math.ceil(len(labels) / 20)
    figure.axes[-1].set_xticks(
        range(0, len(labels), step), map(_as_text, labels[::step]), rotation=30, ha="right"
    )


def _draw_errors(axes: Any, runs: Sequence[Sequence[Entry]]) -> None:
    histograms = [Histogram() for _ in runs]
    for histogram, entries in zip(histograms, runs, strict=True):
        for entry in entries:
            if entry.figure is not None:
                histogram.add(min(max(entry.figure, _LEAST_ULPS), _MOST_ULPS))
    for label, level in (("worst", 1), ("99%", 0.99), ("median", 0.5)):
        axes.plot(
            [histogram.quantile(level) or math.nan for histogram in histograms], marker="o", label=label
        )
    axes.set(ylabel="error in ulps", yscale="log")


def _as_text(label: str) -> str:
    """matplotlib reads $...$ as mathematics, and hides a legend that starts with an underscore."""
    return " " + label.replace("$", r"\$")
