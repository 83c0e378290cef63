"""What changed between two runs."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._tracking.baseline import SPEED, Entry, Run, Section, figure_text, is_timing

# An answer that is silently wrong is worse than none.
_RANKS: dict[str, int] = {
    **{verdict: 2 for verdict in Verdict if verdict != Verdict.UNJUDGED},  # each way of giving none
    **{Verdict.OK: 0, Verdict.INACCURATE: 1, Verdict.WRONG: 3},
}


class Slack(NamedTuple):
    """An error may grow to factor × its baseline + ulps. Without a `speed` factor, no time is judged."""

    factor: float = 2.0
    ulps: float = 2.0
    speed: float | None = None


class Change(NamedTuple):
    call: str
    old: Entry
    new: Entry

    def __str__(self) -> str:
        return f"{self.call}: {entry_text(self.old)} -> {entry_text(self.new)}"


class Comparison(NamedTuple):
    worse: list[Change]  # the worst first
    better: list[Change]
    added: list[str]
    dropped: list[str]  # absent now, or no longer judged


def entry_text(entry: Entry) -> str:
    if entry.verdict == SPEED:
        return f"{figure_text(entry)} yardsticks"
    return entry.verdict if entry.figure is None else f"{entry.verdict}, {figure_text(entry)} ulps"


def compare(old: Section, new: Section, slack: Slack) -> Comparison:
    changes = [Change(call, old[call], entry) for call, entry in new.items() if call in old]
    worse = [change for change in changes if _is_worse(change.new, change.old, slack)]
    worse.sort(key=lambda c: (_RANKS.get(c.new.verdict, 0), _growth(c)), reverse=True)
    better = [
        c
        for c in changes
        if c.new.verdict != Verdict.UNJUDGED
        and _is_worse(c.old, c.new, slack)
        and not _is_worse(c.new, c.old, slack)
    ]
    dropped = [
        call
        for call, entry in old.items()
        if call not in new or (entry.figure is not None and new[call].verdict == Verdict.UNJUDGED)
    ]
    return Comparison(worse, better, [call for call in new if call not in old], dropped)


def gate_failure(old: Run, new: Run, comparisons: Mapping[str, Comparison]) -> str | None:
    """Return why `new` is not shown to be as accurate as `old`, or None if it is. Times play no part."""
    if worse := sum(len(found.worse) for found in comparisons.values()):
        return f"{worse:,} results got worse"
    judged = [test for test, section in old.items() if not is_timing(section)]
    if dropped := sum(len(comparisons[test].dropped) for test in judged):
        return f"{dropped:,} results of the first run are missing from the last, or no longer judged"
    figures = (new[test][call].figure for test in judged for call in old[test])
    if not any(figure is not None and figure < math.inf for figure in figures):
        return "the runs share no case that was answered and judged"
    return None


def _is_worse(entry: Entry, than: Entry, slack: Slack) -> bool:
    if entry.verdict != than.verdict:  # of a case that the reference refused, only the worst is news
        if _RANKS.get(entry.verdict, -1) > _RANKS.get(than.verdict, _RANKS[Verdict.INACCURATE]):
            return True
        # A looser `max_ulps` makes a case ok even if its error grew.
        if (entry.verdict, than.verdict) != (Verdict.OK, Verdict.INACCURATE):
            return False
    if entry.figure is None or than.figure is None:
        return False
    if entry.verdict == SPEED:
        return slack.speed is not None and entry.figure > slack.speed * than.figure
    return entry.figure > slack.factor * than.figure + slack.ulps


def _growth(change: Change) -> float:
    return (math.inf if change.new.figure is None else change.new.figure) / (
        1 + min(change.old.figure or 0, 1e300)
    )
