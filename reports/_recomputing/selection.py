"""Which papers and tables a report covers."""

from collections.abc import Iterable, Sequence

from tailproof._discovery import declared_in
from tailproof._errors import InputError
from tailproof.reports._recomputing.model import Paper, Table


def all_papers() -> list[Paper]:
    return list(declared_in("tailproof.reports._papers", "PAPERS").values())


def select_tables(papers: Iterable[str], tables: Iterable[str]) -> list[tuple[Paper, Sequence[Table]]]:
    """Return each chosen paper with its chosen tables. Given both, the tables are sought in those papers."""
    known = all_papers()
    names = {_paper_named(name, known) for name in _normalize_names(papers)}
    chosen = [paper for paper in known if paper.name in names or not names]
    wanted = {_table_named(name, chosen) for name in _normalize_names(tables)}
    pairs = [(p, [table for table in p.tables if table.name in wanted or not wanted]) for p in chosen]
    return [(paper, kept) for paper, kept in pairs if kept]


def _normalize_names(names: Iterable[str]) -> list[str]:
    return [str(name).strip().lower() for name in ([names] if isinstance(names, str | int) else names)]


def _paper_named(start: str, papers: Sequence[Paper]) -> str:
    """Return the full name of the one paper whose name starts with this text."""
    matches = [paper.name for paper in papers if paper.name.startswith(start)]
    if len(matches) != 1:
        raise InputError(f"unknown paper {start!r}; the papers are {', '.join(p.name for p in papers)}")
    return matches[0]


def _table_named(name: str, papers: Sequence[Paper]) -> str:
    """Return the full name of a table, given that name or a number that only one of the papers has."""
    names = [table.name for paper in papers for table in paper.tables]
    matches = [full for full in names if full == name.removesuffix(".csv") or full.endswith(f"-{name}")]
    if len(matches) > 1:
        raise InputError(f"table {name!r} could be {' or '.join(matches)}; name the paper too")
    if not matches:
        offer = (
            f"the tables are {', '.join(names)}" if len(papers) == 1 else "`tailproof list` shows the tables"
        )
        raise InputError(f"unknown table {name!r}; {offer}")
    return matches[0]
