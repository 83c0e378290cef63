"""The tables of an audit, as rows of text that the terminal, the page and the CSV files share."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from tailproof._families import FAMILIES
from tailproof._formatting import call_text, size_text, time_text
from tailproof.suites._audit import Audit
from tailproof.suites._cases.sources import case_cells, parameter_columns
from tailproof.suites._judging.tally import Group, Tally
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._trial import RESULT_COLUMNS

Key = TypeVar("Key", bound=Hashable)


class Scores(NamedTuple):
    """Each row has its labels, then a group for each target, or None where that has nothing to show."""

    labels: tuple[str, ...]
    rows: list[tuple[tuple[str, ...], list[Group | None]]]


def by_function(audit: Audit) -> Scores:
    rows = _rows(audit, lambda tally: tally.groups)
    families, regimes = list(FAMILIES), [labels[0] for labels, _ in by_regime(audit).rows]
    rows.sort(
        key=lambda r: (
            families.index(r[0][0]),
            FAMILIES[r[0][0]].functions.index(r[0][1]),
            regimes.index(r[0][2]),
        )
    )
    return Scores(
        ("function", "regime"),
        [((f"{family}.{name}", regime), groups) for (family, name, regime), groups in rows],
    )


def by_family(audit: Audit) -> Scores:
    rows = dict(_rows(audit, lambda tally: tally.families))
    return Scores(("family",), [((family,), rows[family]) for family in FAMILIES if family in rows])


def by_regime(audit: Audit) -> Scores:
    order = {name: place for place, name in enumerate(("everyday", "tails", "large", "edges", "reported"))}
    rows = sorted(_rows(audit, lambda tally: tally.regimes), key=lambda row: order.get(row[0], len(order)))
    return Scores(("regime",), [((regime,), groups) for regime, groups in rows])


def _rows(
    audit: Audit, groups_of: Callable[[Tally], Mapping[Key, Group]]
) -> list[tuple[Key, list[Group | None]]]:
    def shown(group: Group | None) -> Group | None:
        return group if group and group.verdicts.total() > group.verdicts[Verdict.UNSUPPORTED] else None

    columns = [groups_of(target.tally) for target in audit.targets]
    keys = dict.fromkeys(key for column in columns for key in column)
    return [(key, [shown(column.get(key)) for column in columns]) for key in keys]


def verdicts_seen(audit: Audit) -> list[str]:
    usual = (Verdict.OK, Verdict.INACCURATE, Verdict.WRONG)
    rare = (Verdict.ERROR, Verdict.TIMEOUT, Verdict.DECLINED, Verdict.UNJUDGED)
    return [*usual, *(v for v in rare if any(target.tally.total.verdicts[v] for target in audit.targets))]


def figures(group: Group, verdicts: Sequence[str]) -> list[str]:
    """The median, 99th percentile and worst error, the counts, and the time a call."""
    return [
        *map(size_text, group.errors()),
        *(f"{group.verdicts[v]:,}" for v in verdicts),
        time_text(group.seconds()),
    ]


def counts_text(verdicts: Mapping[str, int]) -> str:
    return (
        ", ".join(f"{verdicts[verdict]:,} {verdict}" for verdict in Verdict if verdicts.get(verdict))
        or "no rows"
    )


def declined_inputs(tally: Tally) -> list[tuple[int, str, str]]:
    """For each function, how many inputs the target declined, with one of them and the reason."""
    rows = [
        (tally.verdicts_of(*routine)[Verdict.DECLINED], call_text(case), result.remark)
        for routine, (case, result) in tally.declined.items()
    ]
    return sorted(rows, key=lambda row: -row[0])


def summary_rows(audit: Audit) -> Iterator[Sequence[str]]:
    # `declined` stands last, so that the other columns keep their places.
    verdicts = [verdict for verdict in Verdict if verdict != Verdict.DECLINED]
    errors = ("median_ulps", "p99_ulps", "worst_ulps")
    yield ("target", "family", "function", "regime", *errors, *verdicts, "seconds_a_call", Verdict.DECLINED)
    for target in audit.targets:
        for labels, group in target.tally.groups.items():
            counts = (group.verdicts[verdict] for verdict in verdicts)
            numbers = (*group.errors(), *counts, group.seconds(), group.verdicts[Verdict.DECLINED])
            yield (target.name, *labels, *("" if number is None else str(number) for number in numbers))


def worst_rows(audit: Audit) -> Iterator[Sequence[str]]:
    faults = [(target.name, fault) for target in audit.targets for fault in target.faults]
    names = parameter_columns(name for _, fault in faults for name in fault.case.parameters)
    yield ("target", "family", "function", "x", *names, *RESULT_COLUMNS, "condition", "diagnosis")
    for name, fault in faults:
        condition = "" if fault.condition is None else f"{fault.condition:.3g}"
        yield (name, *case_cells(fault.case, names), *fault.result.cells(), condition, fault.diagnosis)
