"""What changed between two runs."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._tracking.baseline import SPEED, Baseline, Score, Section, figure_text, is_timing


class Slack(NamedTuple):
    """An error may grow to factor × its baseline + ulps. Without a `speed` factor, no time is judged."""

    factor: float = 2.0
    ulps: float = 2.0
    speed: float | None = None


class Change(NamedTuple):
    call: str
    old: Score
    new: Score

    def __str__(self) -> str:
        return f"{self.call}: {score_text(self.old)} -> {score_text(self.new)}"


class Comparison(NamedTuple):
    worse: list[Change]  # the worst first
    better: list[Change]
    added: list[str]
    dropped: list[str]  # absent now, or no longer judged


def score_text(score: Score) -> str:
    if score.verdict == SPEED:
        return f"{figure_text(score)} yardsticks"
    return score.verdict if score.figure is None else f"{score.verdict}, {figure_text(score)} ulps"


def compare(old: Section, new: Section, slack: Slack) -> Comparison:
    changes = [Change(call, old[call], score) for call, score in new.items() if call in old]
    worse = [change for change in changes if _is_worse(change.new, change.old, slack)]
    worse.sort(key=lambda c: (_rank(c.new), _growth(c)), reverse=True)
    better = [
        c
        for c in changes
        if c.new.verdict != Verdict.UNJUDGED
        and _is_worse(c.old, c.new, slack)
        and not _is_worse(c.new, c.old, slack)
    ]
    dropped = [
        call
        for call, score in old.items()
        if call not in new or (score.figure is not None and new[call].verdict == Verdict.UNJUDGED)
    ]
    return Comparison(worse, better, [call for call in new if call not in old], dropped)


def regression(old: Baseline, new: Baseline, comparisons: Mapping[str, Comparison]) -> str | None:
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


def _is_worse(score: Score, than: Score, slack: Slack) -> bool:
    if (score.verdict, than.verdict) == (Verdict.DECLINED, Verdict.UNJUDGED):  # only the reference has moved
        return False
    if score.verdict != than.verdict:  # of a case that the reference refused, only the worst is news
        if _rank(score) > (Verdict.INACCURATE.rank if _rank(than) < 0 else _rank(than)):
            return True
        # A rough approximation is wrong everywhere, and still loses something when it stops answering.
        if _rank(score) > 0 and score.figure is None and than.figure is not None and than.figure < math.inf:
            return True
        # A looser `max_ulps` makes a case ok even if its error grew.
        if (score.verdict, than.verdict) != (Verdict.OK, Verdict.INACCURATE):
            return False
    if score.figure is None or than.figure is None:
        return False
    if score.verdict == SPEED:
        return slack.speed is not None and score.figure > slack.speed * than.figure
    return score.figure > slack.factor * than.figure + slack.ulps


def _rank(score: Score) -> int:
    return -1 if score.verdict == SPEED else Verdict(score.verdict).rank


def _growth(change: Change) -> float:
    return (math.inf if change.new.figure is None else change.new.figure) / (
        1 + min(change.old.figure or 0, 1e300)
    )
