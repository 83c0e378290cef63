"""Seeded draws for the five noncentral families."""

from functools import partial

from tailproof._cases import Case
from tailproof.suites._case_sets import CaseSet
from tailproof.suites._data import case_of, data_rows


def _regime(name: str) -> list[Case]:
    return [case_of(row) for row in data_rows("drawn") if row["regime"] == name]


CASE_SETS = tuple(
    CaseSet(name, description, partial(_regime, name))
    for name, description in (
        ("everyday", "moderate parameters, in the body of the distribution"),
        ("tails", "far into either tail"),
        ("large", "large noncentrality or degrees of freedom"),
    )
)
