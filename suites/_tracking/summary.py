"""A run against an earlier one, in Markdown."""

import statistics
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from tailproof._escaping import markdown_text
from tailproof._formatting import size_text
from tailproof.suites._judging.verdicts import format_of
from tailproof.suites._tracking.baseline import SPEED, Baseline, Score, figure_text, label_of
from tailproof.suites._tracking.comparison import Change, Comparison, change_of_standard, score_text

_MOST_CHANGES = 25
_USUAL = ("ok", "inaccurate", "wrong")


def headline(comparisons: Mapping[str, Comparison]) -> str:
    counts = [sum(len(comparison[part]) for comparison in comparisons.values()) for part in range(4)]
    return "{:,} worse, {:,} better, {:,} new, {:,} dropped".format(*counts)


def markdown_summary(
    old: Baseline, new: Baseline, comparisons: Mapping[str, Comparison], names: Sequence[str] = ()
) -> str:
    """`comparisons` has an entry for each test of `new`. `names` are those of the two runs."""
    parts = [
        f"## tailproof: {headline(comparisons)}",
        *(["Before: {}. Now: {}.".format(*map(markdown_text, names))] if names else []),
        *_standards(old, new),
        *_differences("Test", comparisons),
        *_table(
            "Accuracy",
            ("Test", "Cases", "ok", "inaccurate", "wrong", "other", "Worst, ulps", "Worse", "Better"),
            _accuracy(new, comparisons),
        ),
        *_table("Time, as a ratio to the yardstick", ("Test", "Before", "Now"), _speeds(old, new)),
    ]
    return "\n\n".join(parts) + "\n"


def audits_summary(
    old: Baseline, new: Baseline, comparisons: Mapping[str, Comparison], facts: Iterable[Sequence[str]]
) -> str:
    """The sections are functions. Each of the `facts` has a name, and its text for each of the two audits."""
    headings = ("Function", "Cases", *_USUAL, "other", "Median, ulps", "Worst, ulps", "Worse", "Better")
    added = [(test, len(c.added), c.added[0]) for test, c in comparisons.items() if c.added]
    shared = list(_table("The cases that both have", headings, _before_and_after(old, new, comparisons)))
    parts = [
        f"## tailproof: {headline(comparisons)}",
        *_table("Audits", ("", "Before", "Now"), facts),
        *_standards(old, new),
        *(shared or ["The two have no case in common."]),
        *_differences("Function", comparisons),
        *_table("Only in the later audit", ("Function", "Results", "Such as"), added),
    ]
    return "\n\n".join(parts) + "\n"


def _standards(old: Baseline, new: Baseline) -> Iterator[str]:
    changes = {change_of_standard(old[test], new[test]): test for test in old if test in new}
    for change, test in changes.items():
        if change:
            compared = "the errors are compared, and not the verdicts"
            if not _share_format(old, new, test):
                compared = "the inputs and the ulps differ too, so nothing is compared"
            yield f"**The standards differ:** {markdown_text(change)}. There {compared}."


def _share_format(old: Baseline, new: Baseline, test: str) -> bool:
    return format_of(label_of(old[test])) == format_of(label_of(new[test]))


def _differences(heading: str, comparisons: Mapping[str, Comparison]) -> Iterator[str]:
    worse = [(test, change) for test, found in comparisons.items() for change in found.worse]
    better = [(test, change) for test, found in comparisons.items() for change in found.better]
    dropped = [(test, len(c.dropped), c.dropped[0]) for test, c in comparisons.items() if c.dropped]
    yield from _changes("Worse", heading, worse)
    yield from _table("Missing or no longer judged", (heading, "Results", "Such as"), dropped)
    yield from _changes("Better", heading, better)


def _changes(title: str, heading: str, changes: Sequence[tuple[str, Change]]) -> Iterator[str]:
    rows = ((test, c.call, score_text(c.old), score_text(c.new)) for test, c in changes[:_MOST_CHANGES])
    yield from _table(title, (heading, "Case", "Before", "Now"), rows)
    if len(changes) > _MOST_CHANGES:
        yield f"And {len(changes) - _MOST_CHANGES:,} more."


def _accuracy(run: Baseline, comparisons: Mapping[str, Comparison]) -> Iterator[Sequence[object]]:
    for test, section in run.items():
        if scores := [score for score in section.values() if score.verdict != SPEED]:
            *counts, _, worst = _figures(scores)
            worse, better, _, _ = comparisons[test]
            yield test, len(scores), *counts, worst, len(worse), len(better)


def _before_and_after(
    old: Baseline, new: Baseline, comparisons: Mapping[str, Comparison]
) -> Iterator[Sequence[object]]:
    for test, (worse, better, _, _) in comparisons.items():
        calls = old.get(test, {}).keys() & new.get(test, {}).keys()
        if calls and _share_format(old, new, test):
            before, now = (_figures([run[test][call] for call in calls]) for run in (old, new))
            cells = (a if a == b else f"{a or '-'} → {b or '-'}" for a, b in zip(before, now, strict=True))
            yield test, len(calls), *cells, len(worse), len(better)


def _figures(scores: Sequence[Score]) -> list[str]:
    """Return the counts of the usual verdicts and of all others, then the median and the worst error."""
    verdicts = Counter(score.verdict for score in scores)
    usual = [verdicts[name] for name in _USUAL]
    errors = [s.figure for s in scores if s.figure is not None and s.verdict != "declined"]
    sizes = (statistics.median_low(errors), max(errors)) if errors else (None, None)
    return [*map(str, (*usual, len(scores) - sum(usual))), *map(size_text, sizes)]


def _speeds(old: Baseline, new: Baseline) -> Iterator[Sequence[object]]:
    for test, section in new.items():
        for call, score in section.items():
            if score.verdict == SPEED:
                before = old.get(test, {}).get(call)
                yield test, figure_text(before) if before else "", figure_text(score)


def _table(title: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    if body := [[markdown_text(str(cell)) for cell in row] for row in rows]:
        yield f"### {title}"
        yield "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *body))
