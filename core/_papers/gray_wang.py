"""The citations of Gray and Wang (1989) and of Wang and Gray (1990), and the points of their tables."""

from collections.abc import Iterator, Mapping

from tailproof._cases import Case
from tailproof._papers import printed_rows

CENTRAL, NONCENTRAL = "gray-wang-1989", "wang-gray-1990"
GRAY_WANG = (
    "Gray and Wang, “A general method for approximating tail probabilities”, "
    "Southern Methodist University report SMU/DS/TR-227 (1989)"
)
WANG_GRAY = (
    "Wang and Gray, “Approximating tail probabilities of noncentral distributions”, "
    "Southern Methodist University report SMU/DS/TR-245 (1990)"
)

# For each paper, its tables' families in order, with the column that holds each parameter.
TABLES: Mapping[str, Mapping[str, Mapping[str, str]]] = {
    CENTRAL: {
        "norm": {},
        "t": {"df": "k"},
        "chi2": {"df": "k"},
        "f": {"dfn": "k", "dfd": "s"},
        "pearson4": {"m": "k", "nu": "s"},
        "invgauss": {"mu": "mu"},  # the table's λ is 1 throughout, as the family's is
    },
    NONCENTRAL: {
        "ncx2": {"df": "k", "nc": "lambda"},
        "ncf": {"dfn": "k", "dfd": "p", "nc": "lambda"},
        "nct": {"df": "k", "nc": "lambda"},
    },
}


def case_at(family: str, row: Mapping[str, str]) -> Case:
    columns = {**TABLES[CENTRAL], **TABLES[NONCENTRAL]}[family]
    return Case(
        family, "sf", row.get("y") or row["x"], {name: row[column] for name, column in columns.items()}
    )


def printed_cases(paper: str) -> Iterator[Case]:
    for number, family in enumerate(TABLES[paper], 1):
        yield from (case_at(family, row) for row in printed_rows(f"{paper}-table-{number}"))
