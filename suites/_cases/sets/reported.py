"""Inputs on which some library was reported to be wrong."""

from tailproof.suites._cases.case_sets import CaseSet
from tailproof.suites._cases.data import case_of, data_rows

CASE_SETS = (
    CaseSet(
        "reported",
        "inputs from public bug reports against SciPy, R, Boost and others",
        lambda: map(case_of, data_rows("reported")),
    ),
)
