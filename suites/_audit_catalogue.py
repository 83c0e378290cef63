"""An audit of all families: an allowance of time for each function, and the results on the ladder."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, islice

from tailproof._casefile.reader import Row
from tailproof._cases import Case
from tailproof._floats import FloatFormat
from tailproof.suites._cases.ladder import LADDER, rung_of
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._cases.sources import Source
from tailproof.suites._judging.measurement import Measurement, severity, unjudged
from tailproof.suites._judging.measuring import run_and_judge
from tailproof.suites._judging.tally import Tally
from tailproof.suites._judging.verdicts import Standard, Verdict
from tailproof.suites._targets.runner import Runner, Runners
from tailproof.suites._targets.subjects import FamilyFunction

# The fixed sets are left out, since their hard cases for a few families would tilt the ranking.
CATALOGUE_SETS = (LADDER, *REGIMES)
CATALOGUE_DRAWS = 4
LEFT_OUT = "left out, as this function had used up its time"
_CASES_A_TIMEOUT = 40
_LARGEST_BATCH = 2048


class AuditTally(Tally):
    """It also keeps the worst result at each rung of the ladder, and counts what was left out."""

    def __init__(self, format: FloatFormat) -> None:
        super().__init__()
        self._format, self.left_out = format, 0
        self.rungs: dict[tuple[str, str, int], Measurement] = {}  # by family, function and depth

    def add(self, regime: str, measurement: Measurement) -> None:
        super().add(regime, measurement)
        self.left_out += measurement.remark == LEFT_OUT
        case, verdict = measurement.case, measurement.verdict
        if regime == LADDER and (verdict == Verdict.OK or verdict.is_fault):
            fails = verdict not in (Verdict.OK, Verdict.INACCURATE)
            if rung := rung_of(case, measurement.truth, fails, self._format):
                key = case.family, case.function, rung
                self.rungs[key] = max(self.rungs.get(key, measurement), measurement, key=severity)


def family_batches(source: Source) -> Iterator[list[tuple[str, Row]]]:
    for _, rows in groupby(source.rows(), lambda row: row.case and row.case.family):
        while batch := [(source.regime_of(row), row) for row in islice(rows, _LARGEST_BATCH)]:
            yield batch


def measure_within_allowance(
    runners: Runners, standard: Standard, timeout: float, rows: Sequence[tuple[str, Row]]
) -> list[list[Measurement]]:
    cases = [row.case for _, row in rows if row.case]
    return [list(_measure(runner, cases, standard, timeout)) for runner in runners]


def _measure(
    runner: Runner, cases: Sequence[Case], standard: Standard, timeout: float
) -> Iterator[Measurement]:
    """A function has one `timeout` for every 40 cases or fewer. The reference's time counts too."""
    counts = Counter(case[:2] for case in cases)
    spent: dict[FamilyFunction, float] = {}
    for case in cases:
        routine = case[:2]
        if spent.get(routine, 0) >= timeout * max(1, counts[routine] / _CASES_A_TIMEOUT):
            yield unjudged(case, LEFT_OUT)
            continue
        start = time.process_time()  # of the reference, which a busy machine does not change
        (found,) = run_and_judge(runner, [case], standard)
        call = (found.seconds or 0) * (routine in spent)  # the first may compile
        seconds = time.process_time() - start + (timeout if found.verdict == Verdict.TIMEOUT else call)
        spent[routine] = spent.get(routine, 0) + seconds
        yield found
