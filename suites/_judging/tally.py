"""Statistics of a stream of results, in memory that does not grow with it."""

import math
from collections import Counter, defaultdict
from typing import Generic, NamedTuple, TypeVar

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._trial import Result

Item = TypeVar("Item")

# From the best to the worst. The other verdicts say nothing about accuracy.
RANKED = (Verdict.OK, Verdict.INACCURATE, Verdict.TIMEOUT, Verdict.ERROR, Verdict.WRONG)
# Error maps have two cells a decade, and their outermost cells take in all that lies beyond.
CELLS_A_DECADE, LEAST_DECADE, MOST_DECADE = 2, -3, 8
_MOST_REGIMES = 30


def severity(result: Result) -> tuple[int, bool, float]:
    """A fault inside the support matters more than one at its end."""
    rank = RANKED.index(Verdict(result.verdict)) if result.verdict in RANKED else -1
    return rank, result.truth not in ("0", "1", "inf", "-inf"), result.ulps or 0.0


class Worst(Generic[Item]):
    """The few worst results. Of equals, the earlier stays."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._kept: list[tuple[tuple[int, bool, float], Item]] = []

    def offer(self, result: Result, item: Item) -> None:
        key = severity(result)
        if key[0] >= 0 and (len(self._kept) < self._size or key > self._kept[-1][0]):
            self._kept = sorted([*self._kept, (key, item)], key=lambda pair: pair[0], reverse=True)[
                : self._size
            ]

    def items(self) -> list[Item]:
        return [item for _, item in self._kept]


class Histogram:
    """Of values rounded to three digits, which is all that is shown. Vast ones keep one digit."""

    def __init__(self) -> None:
        self._counts: Counter[float] = Counter()

    def add(self, value: float) -> None:
        self._counts[float(f"{value:.3g}" if value < 1e20 else f"{value:.0e}")] += 1

    def quantile(self, level: float) -> float | None:
        """The least value with at least this share of all at or below it."""
        wanted = math.ceil(level * self._counts.total())
        for value in sorted(self._counts):
            wanted -= self._counts[value]
            if wanted <= 0:
                return value
        return None


class Group:
    """Errors are in ulps, infinite for NaN. A call that gave no value has none."""

    def __init__(self) -> None:
        self.verdicts: Counter[str] = Counter()
        self._errors, self._times = Histogram(), Histogram()

    def add(self, result: Result) -> None:
        self.verdicts[result.verdict] += 1
        if result.verdict == Verdict.DECLINED:
            return
        if result.ulps is not None:
            self._errors.add(round(result.ulps, 3))
        if result.seconds is not None:
            self._times.add(result.seconds)

    def errors(self) -> list[float | None]:
        """The median, the 99th percentile and the worst."""
        return [self._errors.quantile(level) for level in (0.5, 0.99, 1)]

    def seconds(self) -> float | None:
        return self._times.quantile(0.5)

    def judged(self) -> int:
        return sum(self.verdicts[verdict] for verdict in RANKED)


class Specimen(NamedTuple):
    case: Case
    result: Result


class Tally:
    """Of one target."""

    def __init__(self) -> None:
        self.total = Group()
        self.groups: defaultdict[tuple[str, str, str], Group] = defaultdict(Group)  # family, function, regime
        self.regimes: defaultdict[str, Group] = defaultdict(Group)
        self.families: defaultdict[str, Group] = defaultdict(Group)
        self.worst: defaultdict[tuple[str, str], Worst[Specimen]] = defaultdict(lambda: Worst(5))
        self.declined: dict[tuple[str, str], Specimen] = {}  # the first for each family and function
        # By family and pair of inputs, the worst in each cell.
        self.maps: defaultdict[tuple[str, str, str], dict[tuple[int, int], Specimen]] = defaultdict(dict)

    def add(self, regime: str, case: Case | None, result: Result) -> None:
        self.total.add(result)
        if case is None:
            return
        if regime not in self.regimes and len(self.regimes) >= _MOST_REGIMES:
            regime = "other"
        for group in (
            self.groups[case.family, case.function, regime],
            self.regimes[regime],
            self.families[case.family],
        ):
            group.add(result)
        if result.verdict == Verdict.DECLINED:
            self.declined.setdefault((case.family, case.function), Specimen(case, result))
        if result.verdict in RANKED:
            specimen = Specimen(case, result)
            self.worst[case.family, case.function].offer(result, specimen)
            self._map(specimen)

    def verdicts_of(self, family: str, function: str) -> Counter[str]:
        groups = (group for key, group in self.groups.items() if key[:2] == (family, function))
        return sum((group.verdicts for group in groups), Counter())

    def worst_inputs(self, count: int) -> list[Specimen]:
        """The worst of each function come first, so that one fault does not fill the list."""
        ranked = [
            (place, found) for worst in self.worst.values() for place, found in enumerate(worst.items())
        ]
        ranked.sort(
            key=lambda pair: (pair[1].result.verdict != Verdict.OK, -pair[0], severity(pair[1].result)),
            reverse=True,
        )
        failing = [found for _, found in ranked if found.result.verdict != Verdict.OK]
        return failing[:count] or [found for _, found in ranked[:3]]

    def _map(self, specimen: Specimen) -> None:
        case = specimen.case
        names = FAMILIES[case.family].parameter_names
        main = next((name for name in ("nc", "rho2") if name in names), names[-1] if names else "x")
        inputs = {**case.parameters, **({} if case.function in QUANTILES else {"x": case.x})}
        for other in (*names, "x"):
            if other != main and other in inputs and main in inputs:
                cells, at = self.maps[case.family, main, other], (_cell(inputs[main]), _cell(inputs[other]))
                if at not in cells or severity(specimen.result) > severity(cells[at].result):
                    cells[at] = specimen


def _cell(value: str | float) -> int:
    size = min(max(abs(float(value)), 10.0**LEAST_DECADE), 0.999 * 10.0**MOST_DECADE)
    return math.floor(CELLS_A_DECADE * math.log10(size))
