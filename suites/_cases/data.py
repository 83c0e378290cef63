"""The CSV files that ship in `data/`. Cells stay text, since the last digit gives the precision."""

import csv
from pathlib import Path

from tailproof._cases import Case
from tailproof._families import FAMILIES

_FOLDER = Path(__file__).parents[1] / "data"


def data_rows(name: str) -> list[dict[str, str]]:
    with (_FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def case_of(row: dict[str, str]) -> Case:
    names = (*FAMILIES[row["family"]].parameter_names, "cdf", "sf")
    return Case(
        row["family"], row["function"], row["x"], {name: row[name] for name in names if row.get(name)}
    )
