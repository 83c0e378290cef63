"""What changed between two runs."""

import math
from typing import NamedTuple

from tailproof.suites._judging import Verdict
from tailproof.suites._tracking._baseline import SPEED, Entry, Section, figure_text

# An answer that is silently wrong is worse than none.
_RANKS: dict[str, int] = {
    **{Verdict.OK: 0, Verdict.INACCURATE: 1},
    **{Verdict.ERROR: 2, Verdict.TIMEOUT: 2, Verdict.UNSUPPORTED: 2, Verdict.WRONG: 3},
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
    dropped: list[str]


def entry_text(entry: Entry) -> str:
    if entry.verdict == SPEED:
        return f"{figure_text(entry)} yardsticks"
    return entry.verdict if entry.figure is None else f"{entry.verdict}, {figure_text(entry)} ulps"


def compare(old: Section, new: Section, slack: Slack) -> Comparison:
    changes = [Change(call, old[call], entry) for call, entry in new.items() if call in old]
    worse = [change for change in changes if _is_worse(change.new, change.old, slack)]
    worse.sort(key=lambda c: (_RANKS.get(c.new.verdict, 0), _growth(c)), reverse=True)
    better = [c for c in changes if c.new.verdict != Verdict.UNJUDGED and _is_worse(c.old, c.new, slack)]
    return Comparison(
        worse, better, [call for call in new if call not in old], [call for call in old if call not in new]
    )


def _is_worse(entry: Entry, than: Entry, slack: Slack) -> bool:
    if entry.verdict != than.verdict:  # of a case that the reference refused, only the worst is news
        return _RANKS.get(entry.verdict, -1) > _RANKS.get(than.verdict, _RANKS[Verdict.INACCURATE])
    if entry.figure is None or than.figure is None:
        return False
    if entry.verdict == SPEED:
        return slack.speed is not None and entry.figure > slack.speed * than.figure
    return entry.figure > slack.factor * than.figure + slack.ulps


def _growth(change: Change) -> float:
    return (math.inf if change.new.figure is None else change.new.figure) / (
        1 + min(change.old.figure or 0, 1e300)
    )
