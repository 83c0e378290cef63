"""Statistics of a stream of measurements, in memory that does not grow with it."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Generic, TypeVar

from tailproof._cases import sizes_of
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES
from tailproof.suites._judging.measurement import Measurement, severity
from tailproof.suites._judging.verdicts import Verdict

Item = TypeVar("Item")

LABELS = ("family", "function", "regime")
# Error maps have two cells a decade, and their outermost cells take in all that lies beyond.
_CELLS_A_DECADE, _LEAST_DECADE, _MOST_DECADE = 2, -3, 8
_MOST_REGIMES = 30


class Worst(Generic[Item]):
    """The items of the few worst measurements. Of equals, the earlier stays."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._kept: list[tuple[tuple[int, bool, float], Item]] = []

    def offer(self, measurement: Measurement, item: Item) -> None:
        key = severity(measurement)
        if len(self._kept) < self._size or key > self._kept[-1][0]:
            self._kept = sorted([*self._kept, (key, item)], key=lambda pair: pair[0], reverse=True)
            del self._kept[self._size :]

    def items(self) -> list[Item]:
        return [item for _, item in self._kept]


class Histogram(Counter[float]):
    """Counts of values rounded to three digits, which is all that is shown. Vast ones keep one digit."""

    def add(self, value: float) -> None:
        self[float(f"{value:.3g}" if value < 1e20 else f"{value:.0e}")] += 1

    def quantile(self, level: float) -> float | None:
        """Return the least value with at least this share of all at or below it."""
        wanted = math.ceil(level * self.total())
        for value in sorted(self):
            wanted -= self[value]
            if wanted <= 0:
                return value
        return None


class Statistics:
    """The verdicts, errors in ulps and times of some measurements. A declined input has only a verdict."""

    def __init__(self) -> None:
        self.verdicts: Counter[Verdict] = Counter()
        self.errors, self.times = Histogram(), Histogram()

    def add(self, measurement: Measurement) -> None:
        self.verdicts[measurement.verdict] += 1
        if measurement.verdict != Verdict.DECLINED:
            if measurement.ulps is not None:
                self.errors.add(round(measurement.ulps, 3))
            if measurement.seconds is not None:
                self.times.add(measurement.seconds)

    def merge(self, other: "Statistics") -> None:
        self.verdicts.update(other.verdicts)
        self.errors.update(other.errors)
        self.times.update(other.times)


class Tally:
    """All that an audit keeps of one target's measurements."""

    def __init__(self) -> None:
        self._groups: defaultdict[tuple[str, ...], Statistics] = defaultdict(Statistics)  # by `LABELS`
        self._regimes: set[str] = set()
        self._worst: defaultdict[tuple[str, str], Worst[Measurement]] = defaultdict(lambda: Worst(5))
        self.verdicts: Counter[Verdict] = Counter()
        self.declined: dict[tuple[str, str], Measurement] = {}  # the first of each family and function
        # By family, two inputs, and the log₁₀ of each at the cell's lower edge.
        self.worst_by_cell: dict[tuple[str, str, str, float, float], Measurement] = {}

    def add(self, regime: str, measurement: Measurement) -> None:
        case, verdict = measurement.case, measurement.verdict
        self.verdicts[verdict] += 1
        if not case.family:
            return
        if len(self._regimes) < _MOST_REGIMES:
            self._regimes.add(regime)
        self._groups[case.family, case.function, regime if regime in self._regimes else "other"].add(
            measurement
        )
        if verdict == Verdict.DECLINED:
            self.declined.setdefault((case.family, case.function), measurement)
        if verdict == Verdict.OK or verdict.is_fault:
            self._worst[case.family, case.function].offer(measurement, measurement)
            self._map(measurement)

    def grouped(self, labels: Sequence[str]) -> dict[tuple[str, ...], Statistics]:
        """Return the statistics for each combination of some of the `LABELS`."""
        merged: defaultdict[tuple[str, ...], Statistics] = defaultdict(Statistics)
        for key, statistics in self._groups.items():
            merged[tuple(key[LABELS.index(label)] for label in labels)].merge(statistics)
        return merged

    def worst_inputs(self, count: int) -> list[Measurement]:
        """The worst of each function come first, so that one fault does not fill the list."""
        ranked = [pair for worst in self._worst.values() for pair in enumerate(worst.items())]
        ranked.sort(key=lambda pair: (pair[1].verdict.is_fault, -pair[0], severity(pair[1])), reverse=True)
        faults = [found for _, found in ranked if found.verdict.is_fault]
        return faults[:count] or [found for _, found in ranked[:3]]

    def _map(self, measurement: Measurement) -> None:
        case = measurement.case
        names, main = FAMILIES[case.family].parameter_names, FAMILIES[case.family].main_parameter
        if not names:  # x alone makes no map
            return
        inputs, key = sizes_of(case), severity(measurement)
        if case.function in QUANTILES:
            del inputs["x"]
        for other in (*names, "x"):
            if other != main and other in inputs and main in inputs:
                cell = case.family, main, other, _cell_edge(inputs[main]), _cell_edge(inputs[other])
                if cell not in self.worst_by_cell or key > severity(self.worst_by_cell[cell]):
                    self.worst_by_cell[cell] = measurement


def _cell_edge(value: float) -> float:
    size = min(max(abs(value), 10.0**_LEAST_DECADE), 0.999 * 10.0**_MOST_DECADE)
    return math.floor(_CELLS_A_DECADE * math.log10(size)) / _CELLS_A_DECADE
