"""The points of the example in NAG's document for G01GBF."""

from collections.abc import Iterator, Mapping

from tailproof._cases import Case
from tailproof._papers import printed_rows

NAME = "nag-g01gbf"


def case_at(row: Mapping[str, str]) -> Case:
    return Case("nct", "cdf", row["t"], {"df": row["df"], "nc": row["delta"]})


def printed_cases() -> Iterator[Case]:
    return map(case_at, printed_rows(f"{NAME}-example"))
