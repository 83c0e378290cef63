"""Case sets, and measuring an algorithm over them against the reference."""

from tailproof.suites._cases.case_sets import case_sets

__all__ = ["case_sets"]
