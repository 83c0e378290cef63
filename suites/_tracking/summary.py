"""A run against an earlier one, in Markdown."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from tailproof._escaping import markdown_text
from tailproof._formatting import size_text
from tailproof.suites._tracking.baseline import SPEED, Baseline, figure_text
from tailproof.suites._tracking.comparison import Change, Comparison, score_text

_MOST_CHANGES = 25


def headline(comparisons: Mapping[str, Comparison]) -> str:
    counts = [sum(len(comparison[part]) for comparison in comparisons.values()) for part in range(4)]
    return "{:,} worse, {:,} better, {:,} new, {:,} dropped".format(*counts)


def markdown_summary(old: Baseline, new: Baseline, comparisons: Mapping[str, Comparison]) -> str:
    """`comparisons` has an score for each test of `new`."""
    worse = [(test, change) for test, found in comparisons.items() for change in found.worse]
    better = [(test, change) for test, found in comparisons.items() for change in found.better]
    dropped = [(test, len(c.dropped), c.dropped[0]) for test, c in comparisons.items() if c.dropped]
    parts = [
        f"## tailproof: {headline(comparisons)}",
        *_changes("Worse", worse),
        *_table("Missing or no longer judged", ("Test", "Results", "Such as"), dropped),
        *_changes("Better", better),
        *_table(
            "Accuracy",
            ("Test", "Cases", "ok", "inaccurate", "wrong", "other", "Worst, ulps", "Worse", "Better"),
            _accuracy(new, comparisons),
        ),
        *_table("Time, as a ratio to the yardstick", ("Test", "Before", "Now"), _speeds(old, new)),
    ]
    return "\n\n".join(parts) + "\n"


def _changes(title: str, changes: Sequence[tuple[str, Change]]) -> Iterator[str]:
    rows = ((test, c.call, score_text(c.old), score_text(c.new)) for test, c in changes[:_MOST_CHANGES])
    yield from _table(title, ("Test", "Case", "Before", "Now"), rows)
    if len(changes) > _MOST_CHANGES:
        yield f"And {len(changes) - _MOST_CHANGES:,} more."


def _accuracy(run: Baseline, comparisons: Mapping[str, Comparison]) -> Iterator[Sequence[object]]:
    for test, section in run.items():
        if scores := [score for score in section.values() if score.verdict != SPEED]:
            verdicts = Counter(score.verdict for score in scores)
            usual = [verdicts[name] for name in ("ok", "inaccurate", "wrong")]
            worst = size_text(
                max((score.figure for score in scores if score.figure is not None), default=None)
            )
            worse, better, _, _ = comparisons[test]
            yield test, len(scores), *usual, len(scores) - sum(usual), worst, len(worse), len(better)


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
