"""Saved runs of the plugin, outside pytest: reading one, and comparing two."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, NamedTuple

from tailproof.suites._tracking.baseline import read_baseline
from tailproof.suites._tracking.comparison import Slack, compare, regression
from tailproof.suites._tracking.summary import markdown_summary

if TYPE_CHECKING:
    import pandas as pd


class RunComparison(NamedTuple):
    """How a later run differs from an earlier one."""

    markdown: str
    gate_failure: str
    """Why the later run is not shown to be as accurate. It is empty if it is. Times play no part."""


def read_run(path: str | os.PathLike[str]) -> pd.DataFrame:
    """Read a baseline or a saved run, with the columns `test`, `call`, `verdict` and `figure`.

    The figure is the error in ulps or, where the verdict is `speed`, a time as a ratio to the yardstick's.
    """
    import pandas as pd

    rows = [
        (test, call, *score)
        for test, section in read_baseline(path).items()
        for call, score in section.items()
    ]
    return pd.DataFrame(rows, columns=["test", "call", "verdict", "figure"]).astype({"figure": float})


def compare_runs(
    earlier: str | os.PathLike[str],
    later: str | os.PathLike[str],
    slack: float = 2.0,
    slack_ulps: float = 2.0,
) -> RunComparison:
    """Compare two baselines or saved runs. An error may grow to `slack` × itself + `slack_ulps`."""
    old, new, allowed = read_baseline(earlier), read_baseline(later), Slack(slack, slack_ulps)
    comparisons = {test: compare(old.get(test, {}), new.get(test, {}), allowed) for test in {**new, **old}}
    return RunComparison(markdown_summary(old, new, comparisons), regression(old, new, comparisons) or "")
