"""The citation of Benton and Krishnamoorthy, and the points of their Tables 1 to 3."""

from collections.abc import Iterator, Mapping

from tailproof._cases import Case
from tailproof._papers import printed_rows

NAME = "benton-krishnamoorthy-2003"
CITATION = (
    "Benton and Krishnamoorthy, “Computing discrete mixtures of continuous distributions”, "
    "Computational Statistics & Data Analysis 43 (2003)"
)


def case_at(family: str, row: Mapping[str, str]) -> Case:
    columns = {"n": "n", "p": "p", "rho2": "rho2"} if family == "r2" else {"df": "n", "nc": "delta"}
    return Case(family, "cdf", row["x"], {name: row[column] for name, column in columns.items()})


def printed_cases() -> Iterator[Case]:
    for number, family in enumerate(("r2", "nct", "ncx2"), 1):
        yield from (case_at(family, row) for row in printed_rows(f"{NAME}-table-{number}"))
