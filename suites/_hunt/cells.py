"""What a hunt has seen, by cell of the parameter space, and the regions that the cells form.

A cell is a decade of each parameter, with a symptom, in the body or in a far tail. Keeping the worst of each
cell makes the search climb everywhere, and not only on the highest hill. A fault that needs `loc` or `scale`
seldom depends on the shapes, so its cell is only the rough size of those two.
"""

import itertools
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from tailproof._cases import sizes_of
from tailproof.suites._hunt.proposals import inputs_as_doubles, is_placed
from tailproof.suites._hunt.symptoms import is_far_out, symptom_of, ulps_of
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.verdicts import Verdict

Bounds = dict[str, tuple[float, float]]


class Address(NamedTuple):
    symptom: str
    far_out: bool
    decades: tuple[int, ...]
    placement: str = ""


@dataclass
class Region:
    worst: Measurement
    plainest: Measurement
    oddness: float  # of the plainest
    count: int
    bounds: Bounds

    def absorb(self, other: "Region") -> None:
        self.worst = max(self.worst, other.worst, key=ulps_of)
        if other.oddness < self.oddness:
            self.plainest, self.oddness = other.plainest, other.oddness
        self.count += other.count
        for name, (low, high) in other.bounds.items():
            least, most = self.bounds.get(name, (low, high))
            self.bounds[name] = min(low, least), max(high, most)


def _oddness(inputs: dict[str, float]) -> float:
    """Return how many decades the inputs lie from those that anyone might type."""
    return sum(abs(math.log10(abs(value)) - 0.5) if value else 3 for value in inputs.values())


class WorstByCell:
    """The worst and the plainest measurement of each cell, and the counts of all verdicts."""

    def __init__(self) -> None:
        self._cells: dict[Address, Region] = {}
        self.verdicts: Counter[Verdict] = Counter()
        self.unjudged = 0

    def add(self, probe: Measurement) -> None:
        self.verdicts[probe.verdict] += 1
        if not (symptom := symptom_of(probe)):
            self.unjudged += 1
            return
        inputs = inputs_as_doubles(probe.case)
        if is_placed(probe.case):
            address = Address(symptom, is_far_out(probe), (), _kind_of_placement(inputs))
        else:
            shapes = [value for name, value in sizes_of(probe.case).items() if name not in ("x", "cdf")]
            address = Address(symptom, is_far_out(probe), tuple(map(_decade, shapes or [inputs["x"]])))
        single = Region(
            probe, probe, _oddness(inputs), 1, {name: (value, value) for name, value in inputs.items()}
        )
        if (cell := self._cells.setdefault(address, single)) is not single:
            cell.absorb(single)

    def worst_of_each(self, *verdicts: Verdict, placed: bool | None = None) -> list[Measurement]:
        """Return the worst of each cell that has one of these verdicts, the worst first.

        `placed` keeps only the cells with, or only those without, a `loc` or `scale`.
        """
        found = (
            cell.worst
            for address, cell in self._cells.items()
            if cell.worst.verdict in verdicts and placed in (None, bool(address.placement))
        )
        return sorted(found, key=lambda probe: -ulps_of(probe))

    def regions(self) -> list[Region]:
        """Join touching cells with one symptom. Wrong values come first, and the body before the tails."""
        left = {address: cell for address, cell in self._cells.items() if address.symptom != "ok"}
        found = []
        while left:
            address, cell = left.popitem()
            region, frontier = replace(cell, bounds=dict(cell.bounds)), [address]
            while frontier:
                for neighbour in _around(frontier.pop()):
                    if neighbour in left:
                        region.absorb(left.pop(neighbour))
                        frontier.append(neighbour)
            found.append(region)
        return sorted(
            found,
            key=lambda r: (r.worst.verdict == Verdict.INACCURATE, is_far_out(r.worst), r.oddness),
        )


def _kind_of_placement(inputs: dict[str, float]) -> str:
    if abs(inputs.get("loc", 0)) > 1e300:
        return "vast loc"
    scale = inputs.get("scale", 1)
    return "tiny scale" if scale < 1e-9 else "vast scale" if scale > 1e9 else "modest"


def _decade(value: float) -> int:
    """Number the decades with a sign. All below 0.01 are the decade 0, so that the two signs meet there."""
    return (
        int(math.copysign(max(0, math.floor(math.log10(min(abs(value), 1e308))) + 3), value)) if value else 0
    )


def _around(address: Address) -> Iterator[Address]:
    for decades in itertools.product(*((decade - 1, decade, decade + 1) for decade in address.decades)):
        yield address._replace(decades=decades)
