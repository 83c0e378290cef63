"""Measuring any code against the reference: `cases`, `truth`, `check`, `audit` and `hunt`, on pandas frames.

Examples:
    >>> import math
    >>> from tailproof import suites
    >>> naive = lambda x: 1 - (1 + math.erf(x / 2**0.5)) / 2
    >>> found = suites.audit(naive, family="norm", function="sf", draws=20)
    >>> found.worst.verdict[0]
    'wrong'
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tailproof.suites._audit import audit
    from tailproof.suites._audit_tables import Audit
    from tailproof.suites._cases.case_sets import CaseSet, case_sets
    from tailproof.suites._cases.sources import cases
    from tailproof.suites._check import CheckSummary, check, check_file
    from tailproof.suites._execution.timer import time_call
    from tailproof.suites._hunt.run import HuntSummary, hunt, hunt_file
    from tailproof.suites._judging.claims import check_claims
    from tailproof.suites._judging.measurement import Measurement
    from tailproof.suites._judging.measuring import judge, measure, true_value
    from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Verdict
    from tailproof.suites._ranking.run import Ranking, rank
    from tailproof.suites._sweep.run import SweepSummary, sweep
    from tailproof.suites._targets.naming import installed_targets
    from tailproof.suites._tracking.runs import RunComparison, compare_runs, read_run
    from tailproof.suites._truth import TruthSummary, cases_file, truth, truth_file

__all__ = [
    "DEFAULT_MAX_ULPS",
    "Audit",
    "CaseSet",
    "CheckSummary",
    "HuntSummary",
    "Measurement",
    "Ranking",
    "RunComparison",
    "SweepSummary",
    "TruthSummary",
    "Verdict",
    "audit",
    "case_sets",
    "cases",
    "cases_file",
    "check",
    "check_claims",
    "check_file",
    "compare_runs",
    "hunt",
    "hunt_file",
    "installed_targets",
    "judge",
    "measure",
    "rank",
    "read_run",
    "sweep",
    "time_call",
    "true_value",
    "truth",
    "truth_file",
]

# Every pytest run imports this package for its plugin, so a module is loaded only when a name is used.
_MODULES = {
    "_audit": "audit",
    "_audit_tables": "Audit",
    "_cases.case_sets": "CaseSet case_sets",
    "_cases.sources": "cases",
    "_check": "CheckSummary check check_file",
    "_hunt.run": "HuntSummary hunt hunt_file",
    "_judging.measurement": "Measurement",
    "_judging.measuring": "judge measure true_value",
    "_judging.verdicts": "DEFAULT_MAX_ULPS Verdict",
    "_judging.claims": "check_claims",
    "_ranking.run": "Ranking rank",
    "_sweep.run": "SweepSummary sweep",
    "_targets.naming": "installed_targets",
    "_execution.timer": "time_call",
    "_tracking.runs": "RunComparison compare_runs read_run",
    "_truth": "TruthSummary cases_file truth truth_file",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names.split():
                return getattr(importlib.import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
