"""A series of saved runs as one picture."""

import math
import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from tailproof import suites
from tailproof._errors import InputError
from tailproof._output import atomic_write

_KINDS = ("svg", "png", "pdf")
_LEAST_ULPS, _MOST_ULPS = 0.01, 1e17
_MOST_LEGENDS = 8


def plot_runs(runs: Sequence[str | os.PathLike[str]], output: str | os.PathLike[str]) -> None:
    """Plot the errors, verdicts and times of baselines or saved runs, into a .svg, .png or .pdf file."""
    from tailproof.reports._render.plots import picture

    if (kind := Path(output).suffix.lower()[1:]) not in _KINDS:
        raise InputError(f"cannot write {output}: the name of a plot ends in .svg, .png or .pdf")
    stems, frames = [Path(path).stem for path in runs], list(map(suites.read_run, runs))
    labels = stems if len(set(stems)) == len(stems) else list(map(str, runs))
    with atomic_write(output, "wb") as file:
        file.write(picture(partial(_draw, labels, frames), kind))


def _draw(labels: Sequence[str], runs: Sequence[Any], figure: Any) -> None:
    judged = [run[run.verdict != "speed"] for run in runs]
    ratios = [dict(run[run.verdict == "speed"][["test", "figure"]].to_numpy().tolist()) for run in runs]
    count = 2 + any(ratios)
    figure.set_size_inches(7.5, 2.3 * count)
    errors, verdicts, *speed = figure.subplots(count, sharex=True)
    for label, level in (("worst", 1), ("99%", 0.99), ("median", 0.5)):
        levels = [run.figure.clip(_LEAST_ULPS, _MOST_ULPS).quantile(level, "higher") for run in judged]
        errors.plot(levels, marker="o", label=label)
    errors.set(ylabel="error in ulps", yscale="log")
    for verdict in filter(lambda verdict: verdict.is_fault, suites.Verdict):
        verdicts.plot([(run.verdict == verdict).sum() for run in judged], marker="o", label=verdict)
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


def _as_text(label: str) -> str:
    """matplotlib reads $...$ as mathematics, and hides a legend that starts with an underscore."""
    return " " + label.replace("$", r"\$")
