"""What changed between two runs."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from tailproof.suites._judging.verdicts import Verdict, format_of, is_usual
from tailproof.suites._tracking.baseline import (
    SPEED,
    Baseline,
    Score,
    Section,
    figure_text,
    is_timing,
    label_of,
)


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


def change_of_standard(old: Section, new: Section) -> str:
    """Say how the standards of two sections differ, or return nothing if they are not known to."""
    before, now = labels = label_of(old), label_of(new)
    if not (old and new) or before == now or (not all(labels) and all(map(is_usual, labels))):
        return ""
    usual = "a limit in the ulps of doubles"
    return f"ok meant within {before or usual}, and now means within {now or usual}"


def compare(old: Section, new: Section, slack: Slack) -> Comparison:
    """Under different limits only the errors are compared, and in different formats nothing is."""
    if old and new and format_of(label_of(old)) != format_of(label_of(new)):
        return Comparison([], [], list(new), list(old))
    by_error = bool(change_of_standard(old, new))

    def is_worse(score: Score, than: Score) -> bool:
        if by_error and None not in (score.figure, than.figure):
            score = score._replace(verdict=than.verdict)
        return _is_worse(score, than, slack)

    changes = [Change(call, old[call], score) for call, score in new.items() if call in old]
    worse = [change for change in changes if is_worse(change.new, change.old)]
    worse.sort(key=lambda c: (_rank(c.new), _growth(c)), reverse=True)
    better = [
        c
        for c in changes
        if c.new.verdict != Verdict.UNJUDGED and is_worse(c.old, c.new) and not is_worse(c.new, c.old)
    ]
    dropped = [
        call
        for call, score in old.items()
        if call not in new or (score.figure is not None and new[call].verdict == Verdict.UNJUDGED)
    ]
    return Comparison(worse, better, [call for call in new if call not in old], dropped)


def regression(old: Baseline, new: Baseline, comparisons: Mapping[str, Comparison]) -> str | None:
    """Return why `new` is not shown to be as accurate as `old`, or None if it is. Times play no part."""
    for test in old:
        if change := change_of_standard(old[test], new.get(test, {})):
            return f"the standards differ: {change}"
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
