"""The tables of an audit, in the order and the words that the terminal and the page share."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from tailproof._families import FAMILIES
from tailproof._formatting import size_text, time_text
from tailproof.suites import Audit, Verdict

Figures = Mapping[str, Any]  # a row of `Audit.summarize`

_REGIMES = ("ladder", "everyday", "tails", "large", "edges", "reported")


class Scores(NamedTuple):
    """Each row has its labels, then the figures of each target, or None where that has nothing to show."""

    labels: tuple[str, ...]
    rows: list[tuple[tuple[str, ...], list[Figures | None]]]


def by_function(audit: Audit) -> Scores:
    rows = _rows(audit, "family", "function", "regime")
    return Scores(("function", "regime"), [((f"{f}.{g}", regime), found) for (f, g, regime), found in rows])


def by_family(audit: Audit) -> Scores:
    return Scores(("family",), _rows(audit, "family"))


def by_family_and_regime(audit: Audit) -> Scores:
    return Scores(("family", "regime"), _rows(audit, "family", "regime"))


def by_regime(audit: Audit) -> Scores:
    return Scores(("regime",), _rows(audit, "regime"))


def _rows(audit: Audit, *labels: str) -> list[tuple[tuple[str, ...], list[Figures | None]]]:
    table: dict[tuple[str, ...], dict[str, Figures]] = {}
    for row in audit.summarize(*labels):
        found = table.setdefault(tuple(row[label] for label in labels), {})
        if any(row[verdict] for verdict in Verdict if verdict != Verdict.UNSUPPORTED):
            found[row["target"]] = row

    def place(key: tuple[str, ...]) -> list[int]:
        orders = {"family": list(FAMILIES), "regime": _REGIMES}
        orders["function"] = FAMILIES[key[0]].functions if "function" in labels else ()
        pairs = zip((orders[label] for label in labels), key, strict=True)
        return [order.index(name) if name in order else len(order) for order, name in pairs]

    return [(key, list(map(table[key].get, audit.versions))) for key in sorted(table, key=place)]


def verdicts_seen(audit: Audit) -> list[str]:
    usual = (Verdict.OK, Verdict.INACCURATE, Verdict.WRONG)
    rare = (Verdict.ERROR, Verdict.TIMEOUT, Verdict.DECLINED, Verdict.UNJUDGED)
    return [
        *usual,
        *(verdict for verdict in rare if any(counts[verdict] for counts in audit.verdicts.values())),
    ]


def figures(row: Figures, verdicts: Sequence[str]) -> list[str]:
    """Return the median, 99th percentile and worst error, the counts, and the time a call."""
    errors = (size_text(row[name]) for name in ("median_ulps", "p99_ulps", "worst_ulps"))
    return [*errors, *(f"{row[verdict]:,}" for verdict in verdicts), time_text(row["seconds_a_call"])]
