"""An audit's accuracy against its time: a diagram for each regime, with a dot for each function or family."""

import math
from itertools import cycle

from tailproof._formatting import size_text, time_text
from tailproof.reports._audit.ranking import has_many_families
from tailproof.reports._audit.scores import Figures, by_family_and_regime, by_function, by_regime
from tailproof.reports._render.diagram import Diagram, Dot, Scale, Series, lay_out_diagram, time_range
from tailproof.reports._render.methods import LOOKS, OTHER_COLOURS, Look
from tailproof.suites import Audit, Verdict

_MOST_DIAGRAMS = 12
_FAILURES = (Verdict.WRONG, Verdict.ERROR, Verdict.TIMEOUT)


def target_looks(audit: Audit) -> dict[str, Look]:
    """Give a method its usual colour at the first of its settings. Any other needs a colour of its own."""
    first = {name.partition("[")[0]: name for name in reversed(audit.versions)}
    usual = {name: LOOKS[method].colour for method, name in first.items() if method in LOOKS}
    others = cycle(OTHER_COLOURS)
    return {name: Look(name, "", usual.get(name) or next(others)) for name in audit.versions}


def accuracy_against_time(audit: Audit) -> list[Diagram]:
    """There are none if nothing was timed."""
    dots: dict[tuple[str, str], list[Dot]] = {}
    for (function, regime), groups in (by_family_and_regime if has_many_families(audit) else by_function)(
        audit
    ).rows:
        for row in groups:
            if row and row["seconds_a_call"]:
                dots.setdefault((regime, row["target"]), []).append(_dot(function, row))
    times = time_range([dot.microseconds for some in dots.values() for dot in some])
    # An error of a tenth is about 1e15 ulps of a double, and 1e6 of a float32.
    most, step = (6, 2) if "float32" in audit.standard else (15, 4)
    scale, looks = Scale("median error in ulps", -2, most, step), target_looks(audit)
    regimes = [
        regime for (regime,), _ in by_regime(audit).rows if any((regime, name) in dots for name in looks)
    ]
    return [
        lay_out_diagram(
            regime, [Series(look, dots.get((regime, name), ())) for name, look in looks.items()], scale, times
        )
        for regime in regimes[:_MOST_DIAGRAMS]
    ]


def _dot(function: str, row: Figures) -> Dot:
    median, seconds = math.inf if row["median_ulps"] is None else row["median_ulps"], row["seconds_a_call"]
    failures = sum(row[verdict] for verdict in _FAILURES)
    description = (
        f"{row['target']}, {function}: median {size_text(median)} ulps, "
        f"worst {size_text(row['worst_ulps'])}, {failures:,} wrong or missing, {time_text(seconds)}"
    )
    return Dot(seconds * 1e6, median, not failures, description)
