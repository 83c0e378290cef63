"""Baselines, saved runs of the plugin and stored audits: reading one, and comparing two."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from tailproof._errors import InputError
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._tracking.audits import StoredAudit, parse_audit, results_path
from tailproof.suites._tracking.baseline import (
    Baseline,
    LabelledSection,
    Section,
    is_timing,
    label_of,
    parse_baseline,
    read_lines,
)
from tailproof.suites._tracking.comparison import Slack, compare, regression
from tailproof.suites._tracking.summary import audits_summary, markdown_summary

if TYPE_CHECKING:
    import pandas as pd

_FACTS = ("Read from", "Target", "Version", "ok means within", "Results")


class RunComparison(NamedTuple):
    """How a later run differs from an earlier one."""

    markdown: str
    gate_failure: str
    """Why the later run is not shown to be as accurate. It is empty if it is. Times play no part."""


def read_run(path: str | os.PathLike[str]) -> pd.DataFrame:
    """Read a baseline, a saved run or an audit, with the columns `test`, `call`, `verdict` and `figure`.

    The figure is the error in ulps or, where the verdict is `speed`, a time as a ratio to the yardstick's.
    The "tests" of an audit are its functions.
    """
    import pandas as pd

    if isinstance(run := _read(path), StoredAudit):
        run = _by_function(run, {name: name * (len(run.scores) > 1) for name in run.scores})
    rows = [(test, call, *score) for test, section in run.items() for call, score in section.items()]
    return pd.DataFrame(rows, columns=["test", "call", "verdict", "figure"]).astype({"figure": float})


def compare_runs(
    earlier: str | os.PathLike[str],
    later: str | os.PathLike[str],
    slack: float = 2.0,
    slack_ulps: float = 2.0,
) -> RunComparison:
    """Compare two baselines, saved runs or audits. An error may grow to `slack` × itself + `slack_ulps`.

    An audit is given by its folder or its results file.
    """
    first, last, names = _read(earlier), _read(later), (os.fspath(earlier), os.fspath(later))
    audits = None
    if isinstance(first, StoredAudit) or isinstance(last, StoredAudit):
        audits = _as_audit(first, earlier), _as_audit(last, later)
        old, new = _pair_targets(*audits)
    else:
        old, new = first, last
    allowed = Slack(slack, slack_ulps)
    comparisons = {test: compare(old.get(test, {}), new.get(test, {}), allowed) for test in {**new, **old}}
    if audits:
        facts = zip(_FACTS, *map(_facts, names, audits), strict=True)
        markdown = audits_summary(old, new, comparisons, facts)
    else:
        markdown = markdown_summary(old, new, comparisons, names)
    return RunComparison(markdown, regression(old, new, comparisons) or "")


def _read(given: str | os.PathLike[str]) -> Baseline | StoredAudit:
    lines = read_lines(path := results_path(given))
    return parse_audit(lines, path) or parse_baseline(lines, path)


def _as_audit(run: Baseline | StoredAudit, path: str | os.PathLike[str]) -> StoredAudit:
    """Take a baseline for the audit of one target, which it can be if no two of its tests overlap."""
    if isinstance(run, StoredAudit):
        return run
    sections = [section for section in run.values() if not is_timing(section)]
    scores: Section = {call: score for section in sections for call, score in section.items()}
    if len(labels := set(map(label_of, sections))) > 1 or len(scores) < sum(map(len, sections)):
        raise InputError(f"{path} cannot be compared with an audit: its tests repeat a case or mix standards")
    return StoredAudit({"": scores}, {}, "".join(labels))


def _pair_targets(first: StoredAudit, last: StoredAudit) -> tuple[Baseline, Baseline]:
    """Match the targets by name. If that leaves one on each side, the later is taken for a new version."""
    titles = {name: name for name in (*first.scores, *last.scores)}
    gone, come = (one.scores.keys() - other.scores.keys() for one, other in ((first, last), (last, first)))
    if len(gone) == len(come) == 1:
        titles.update(dict.fromkeys((*gone, *come), " → ".join((*gone, *come))))
    if len(set(titles.values())) == 1:
        titles = dict.fromkeys(titles, "")
    return _by_function(first, titles), _by_function(last, titles)


def _by_function(audit: StoredAudit, titles: Mapping[str, str]) -> Baseline:
    """Make a section of each target's results for one function, unless it lacks that function."""
    run: Baseline = {}
    for target, scores in audit.scores.items():
        for call, score in scores.items():
            name = call.partition("(")[0] + f" of {titles[target]}" * bool(titles[target])
            run.setdefault(name, LabelledSection({}, audit.standard))[call] = score
    return {
        name: section
        for name, section in run.items()
        if any(score.verdict != Verdict.UNSUPPORTED for score in section.values())
    }


def _facts(name: str, audit: StoredAudit) -> list[str]:
    versions = "; ".join(audit.versions.get(target, "not recorded") for target in audit.scores)
    count = f"{sum(map(len, audit.scores.values())):,}"
    return [
        text or "not recorded" for text in (name, "; ".join(audit.scores), versions, audit.standard, count)
    ]
