"""The points of the example in NAG's document for G01GBF."""

from collections.abc import Mapping

from tailproof._cases import Case
from tailproof.suites._case_sets import CaseSet
from tailproof.suites._data import printed_rows

NAME = "nag-g01gbf"


def case_at(row: Mapping[str, str]) -> Case:
    return Case("nct", "cdf", row["t"], {"df": row["df"], "nc": row["delta"]})


CASE_SETS = (
    CaseSet(
        NAME,
        "the example in NAG's document for G01GBF",
        lambda: map(case_at, printed_rows(f"{NAME}-example")),
    ),
)
