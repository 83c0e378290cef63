"""The rounds of a hunt. A round's cases follow from the seed and the earlier rounds' results alone."""

import random
from collections.abc import Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._floats import FLOAT64, FloatFormat
from tailproof.suites._hunt.cells import WorstByCell
from tailproof.suites._hunt.noise import Survey
from tailproof.suites._hunt.placement import centre_on_zero, place
from tailproof.suites._hunt.proposals import (
    EXTREME,
    NARROW,
    ORDINARY,
    WIDE,
    at_edge,
    between,
    corner_samples,
    in_format,
    samples,
    stepped,
)
from tailproof.suites._hunt.symptoms import FAILED, NEARLY_RIGHT, ulps_of
from tailproof.suites._judging.measurement import Measurement

# Of 32 cases. The bisections come on top, as do corners, surveys and cases with `loc` or `scale`.
_SAMPLED = ((ORDINARY, 11), (WIDE, 9), (EXTREME, 2))
_EDGES, _CLIMBS, _SPREADS = 3, 6, 1
_CORNERS, _PLACED, _CENTRED, _PLACED_CLIMBS = 5, 4, 1, 1
_SURVEYS = 4
_HALVINGS = 20
_CLIFF = 100  # a fall of the error by this factor suggests a switch between methods


class _Cliff(NamedTuple):
    """A method is usually at its worst just before the code switches from it, which bisection finds."""

    high: Measurement
    low: Measurement
    halvings: int


class Search:
    def __init__(
        self,
        family: str,
        function: str,
        seed: int,
        size: int,
        placement: Sequence[str] = (),
        sites: int = 0,
        format: FloatFormat = FLOAT64,
    ) -> None:
        """A round has about 32 × `size` cases, and surveys the noise at `sites` more.

        `placement` has those of `loc` and `scale` that may be tried.
        """
        self._routine, self._placement, self._sites = (family, function), placement, sites
        self.cells, self._size, self._format = WorstByCell(), size, format
        self._rng = random.Random(f"{family}/{function}/{seed}")
        self._streams = [(samples(self._rng, ranges, family, function), share) for ranges, share in _SAMPLED]
        if not sites:  # or else the surveys visit the corners
            self._streams.append((corner_samples(self._rng, family, function), _CORNERS))
        self._narrow = samples(self._rng, NARROW, family, function)
        self._cliffs: list[_Cliff] = []
        self._origins: list[Measurement | _Cliff | None] = []

    def propose(self) -> list[Case]:
        rng, size, edge = self._rng, self._size, partial(at_edge, format=self._format)
        sampled = [case for stream, share in self._streams for case in islice(stream, share * size)]
        proposals: list[tuple[Case | None, Measurement | _Cliff | None]] = [(case, None) for case in sampled]
        proposals += [(edge(rng, rng.choice(sampled)), None) for _ in range(_EDGES * size)]
        # What is not yet wrong is climbed. What is wrong is spread, to find its extent. Hangs are too slow.
        for verdicts, share in ((NEARLY_RIGHT, _CLIMBS), (FAILED, _SPREADS)):
            if peaks := self.cells.worst_of_each(*verdicts, placed=False):
                power = 4 if verdicts == NEARLY_RIGHT else 1
                parents = [peaks[int(len(peaks) * rng.random() ** power)] for _ in range(share * size)]
                proposals += [((stepped if rng.random() < 0.85 else edge)(rng, p.case), p) for p in parents]
        proposals += [(case, None) for case in self._placed_cases(sampled)]
        proposals += [(between(cliff.high.case, cliff.low.case), cliff) for cliff in self._cliffs]
        proposals = [(in_format(case, self._format), origin) for case, origin in proposals]
        rng.shuffle(proposals)  # so that every batch costs about the same
        self._origins = [origin for case, origin in proposals if case]
        return [case for case, _ in proposals if case]

    def _placed_cases(self, sampled: Sequence[Case]) -> list[Case | None]:
        if not self._placement:
            return []
        # However small the round, each way of placing a law should have its turn.
        rng, size = self._rng, max(self._size, 4)
        cases = [place(rng, rng.choice(sampled), self._placement) for _ in range(_PLACED * size)]
        if "loc" in self._placement:
            cases += [centre_on_zero(rng, c, self._placement) for c in islice(self._narrow, _CENTRED * size)]
        if peaks := self.cells.worst_of_each(*NEARLY_RIGHT, placed=True):
            cases += [stepped(rng, rng.choice(peaks).case) for _ in range(_PLACED_CLIMBS * size)]
        return cases

    def surveys(self) -> list[Survey]:
        """Return this round's surveys of noise. What they find is to be added to the cells."""
        sites, picks = self._sites // _SURVEYS, max(self._size // 2, 2)
        seeds = [self._rng.getrandbits(64) for _ in range(_SURVEYS if sites else 0)]
        return [Survey(*self._routine, seed, sites, picks, self._format) for seed in seeds]

    def learn(self, probes: Sequence[Measurement | None]) -> None:
        """Take in a measurement for each proposed case, which is None where the case was not tried."""
        going_on: list[_Cliff] = []
        new: list[_Cliff] = []
        for probe, origin in zip(probes, self._origins, strict=True):
            if probe is None:
                continue
            self.cells.add(probe)
            if origin is None or probe.verdict not in NEARLY_RIGHT:
                continue
            if isinstance(origin, _Cliff):
                side = (
                    "high"
                    if ulps_of(probe) ** 2 > ulps_of(origin.high) * max(ulps_of(origin.low), 1)
                    else "low"
                )
                high, low = (probe, origin.low) if side == "high" else (origin.high, probe)
                going_on += [_Cliff(high, low, origin.halvings - 1)] * (origin.halvings > 1)
            elif origin.verdict in NEARLY_RIGHT and ulps_of(origin) > _CLIFF * max(ulps_of(probe), 0.5):
                new.append(_Cliff(origin, probe, _HALVINGS))
        self._cliffs = [*going_on, *new][: self._size]
