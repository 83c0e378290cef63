"""What the papers print: their citations, their tables, and the case that each row stands for.

The algorithms cite them, the suites draw cases from them, and the reports recompute them.
"""

import csv
from pathlib import Path

_TABLES = Path(__file__).with_name("tables")


def printed_rows(table: str) -> list[dict[str, str]]:
    """Return the rows of a table. Cells stay text, since the last digit gives the precision."""
    with (_TABLES / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def table_files() -> list[str]:
    return [path.stem for path in _TABLES.glob("*.csv")]
