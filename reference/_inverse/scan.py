"""Look for sign changes in a parameter, on a half line, in which the cdf need not be monotone.

Every sign is proven, so every change is a solution. Where to sample is guesswork, so finding none proves
nothing. Positions are in decades of the distance from the lower end of the range.
"""

import math
from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise

from flint import arb, ctx, fmpq, fmpz

from tailproof._errors import NotCertified
from tailproof.reference._context import check_time
from tailproof.reference._inverse.equation import Sample, SolveEquation
from tailproof.reference._inverse.residuals import FIRST_BITS, SAMPLE_BITS, is_decided
from tailproof.reference._numerics.balls import bit_size, rational

_STEP = fmpq(1, 3)
_LOWEST, _HIGHEST = -13, 21  # a decade beyond the stated range, so that its ends are inside the grid
_FAR = (16, 20, 25, 32, 45, 65, 100, 150, 220, 330, 500, 750, 1200, 2000, 3000)
_STEPS_IN_A_BRACKET = 16
_VAST_EXCESS = 2000  # a normal score: the tail is beyond exp(−2e6)


class Scan:
    def __init__(self, equation: SolveEquation) -> None:
        if equation.chart.limits != (0, None) or equation.length < 0:
            raise NotCertified(
                f"not certified: {equation.unknown} has no trend, and its range cannot be scanned"
            )
        self.equation = equation
        self._samples: dict[fmpq, Sample] = {}  # by position
        self._at_origin: list[Sample] = []
        self._bits = FIRST_BITS
        # A tail turns at scales such as nc² or 1/(x − 1)², which the lengths of the inputs limit.
        inputs = (
            rational(equation.x),
            *(value for value in equation.known.values() if isinstance(value, fmpq)),
        )
        self._reach = _HIGHEST + int(2 * math.log10(2) * max(value.height_bits() for value in inputs))

    @property
    def samples(self) -> list[Sample]:
        return [*self._at_origin, *sorted(self._samples.values(), key=lambda sample: sample.value)]

    def sign_changes(self) -> list[tuple[Sample, Sample]]:
        return [(low, high) for low, high in pairwise(self.samples) if low.sign != high.sign]

    def cover_range(self, includes_origin: bool) -> None:
        """Sample the usual decades and, if that shows no solution, ever wider steps beyond them."""
        if includes_origin:
            self._at_origin = [self.equation.sample(self.equation.origin)]
        self._take(fmpq(0), _STEP)
        open_sides = [
            side
            for side, last in ((-1, _LOWEST), (1, _HIGHEST))
            if self._walk([side * _STEP * step for step in range(1, int(abs(last) / _STEP) + 1)])
        ]
        with suppress(NotCertified):  # the time is up, and what was covered is the outcome
            self._follow_dips()
            for decades in _FAR:
                if self.sign_changes():
                    break
                open_sides = [side for side in open_sides if self._walk([fmpq(side * decades)])]
                self._follow_dips()

    def cover_bracket(self, low: Sample, high: Sample) -> None:
        """Sample between two values, and a step outside them so that a dip next to either shows as one."""
        last = self._position(high.value)
        self._samples[last] = high
        if low.value == self.equation.origin:
            self._at_origin, first = [low], min(fmpq(_LOWEST), last + _LOWEST)
        else:
            first = self._position(low.value)
            self._samples[first] = low
        step = (last - first) / _STEPS_IN_A_BRACKET
        margin = min(step, _STEP)
        positions = [first + step * index for index in range(1, _STEPS_IN_A_BRACKET)]
        if step > _STEP:
            usual = (_STEP * index for index in range(int(_LOWEST / _STEP), int(_HIGHEST / _STEP) + 1))
            positions = [position for position in positions if not _LOWEST - 1 < position < _HIGHEST + 1]
            positions += [position for position in usual if first + margin / 2 < position < last - margin / 2]
        with suppress(NotCertified):
            for position in (first - margin, *sorted(positions), last + margin):
                self._take(position, margin)
            self._follow_dips()
        self._samples = {
            at: kept for at, kept in self._samples.items() if low.value <= kept.value <= high.value
        }

    def _walk(self, positions: Iterable[fmpq]) -> bool:
        """Sample outwards, and tell whether it is worth going farther on that side."""
        skipped: list[fmpq] = []
        for position in positions:
            if min(self._samples) <= position <= max(self._samples):
                continue
            if position.q > 1 and self._is_level(position):  # then one sample a decade will do
                skipped.append(position)
                continue
            try:
                self._take(position, _STEP)
                for missed in () if self._is_level(position) else skipped:
                    self._take(missed, _STEP)
                skipped.clear()
            except NotCertified:
                check_time()
                return False
            if not self._is_promising(position):
                return False
        return True

    def _last_three(self, side: fmpq) -> list[Sample]:
        return [self._samples[at] for at in sorted(self._samples, reverse=side > 0)[:3]]

    def _is_level(self, side: fmpq) -> bool:
        last, *others = (sample.excess for sample in self._last_three(side))
        return len(others) == 2 and all(abs(other - last) < abs(last) / 1000 for other in others)

    def _is_promising(self, outermost: fmpq) -> bool:
        """Guess from the last three samples on one side whether a solution may lie beyond them."""
        samples = self._last_three(outermost)
        if len(samples) < 3:
            return True
        last, before, first = (abs(sample.excess) for sample in samples)
        if self._at_origin and outermost > 0 and samples[0].sign > 0:
            return True  # a range with its origin is like that of a noncentrality, which takes the cdf to 0
        if last > 1.2 * before > 1.44 * first > _VAST_EXCESS:
            return False  # the tail is running away from its target, and gets ever more costly
        if abs(outermost) < self._reach or last < 0.999 * before:
            return True
        return outermost > 0 and last > 1.001 * before  # the tail has not reached its limit yet

    def _take(self, position: fmpq, spacing: fmpq) -> Sample:
        """Sample at a short decimal, moving on a little with each rise in accuracy in case it is a root."""
        grain, units = self._decimal(position, spacing)
        law_at, x, comparison = self.equation.law_at, self.equation.x, self.equation.comparison
        while not is_decided(excess := comparison.excess_to(law_at(grain * units), x, self._bits)):
            units, self._bits = units + 1, 2 * self._bits
        # The next sample will lose about as many bits to cancellation as this one.
        self._bits = max(FIRST_BITS, self._bits - excess.rel_accuracy_bits() + SAMPLE_BITS + 12)
        self._samples[position] = Sample(grain * units, excess)
        return self._samples[position]

    def _decimal(self, position: fmpq, spacing: fmpq) -> tuple[fmpq, fmpz]:
        """Round the value at a position to a power of ten well below the spacing of the samples."""
        fineness = max(0, math.ceil(-bit_size(arb(spacing)) * math.log10(2)) - 1)
        grain = fmpq(10) ** (int(position.floor()) - 5 - fineness)
        with ctx.workprec(64 + 4 * fineness):
            distance = (arb.const_log10() * position).exp().mid().fmpq()
        return grain, ((self.equation.origin + distance) / grain + fmpq(1, 2)).floor()

    def _position(self, value: fmpq) -> fmpq:
        distance = value - self.equation.origin
        with ctx.workprec(64 + distance.height_bits()):
            return (arb(distance).log() / arb.const_log10()).mid().fmpq()

    def _follow_dips(self) -> None:
        """Search around each sample that is nearer 0 than its neighbours, for two close solutions."""
        positions = sorted(self._samples)
        for triple in zip(positions, positions[1:], positions[2:], strict=False):
            left, middle, right = (self._samples[position] for position in triple)
            lowest = abs(middle.excess.mid()) <= abs(left.excess.mid()).min(abs(right.excess.mid()))
            if lowest and left.sign == middle.sign == right.sign:
                self._descend(*triple)

    def _descend(self, left: fmpq, middle: fmpq, right: fmpq) -> None:
        """Minimize |excess| by parabolas, guarded by golden sections, until it changes sign or levels off."""
        sign, widths = self._samples[middle].sign, [right - left]
        while True:
            least = sign * self._samples[middle].excess.mid()
            before, after = middle - left, right - middle
            fall = (sign * self._samples[left].excess.mid() - least) / before
            rise = (sign * self._samples[right].excess.mid() - least) / after
            longer = after if after > before else -before
            if not 16 * fall.max(rise) * abs(longer) > least:  # a convex function could not get near 0
                return
            step = ((fall * after - rise * before) / (2 * (fall + rise))).mid()
            if len(widths) > 2 and 2 * widths[-1] > widths[-3]:
                step = arb(longer) * 0.382
            elif not 256 * abs(step) > abs(longer):
                step = arb(longer) / 256
            with ctx.workprec(24):
                trial = middle + (+step).mid().fmpq()
            excess = sign * self._take(trial, min(abs(trial - middle), _STEP)).excess
            if excess < 0:
                return
            if excess.mid() < least:
                left, middle, right = (middle, trial, right) if trial > middle else (left, trial, middle)
            else:
                left, right = (left, trial) if trial > middle else (trial, right)
            widths.append(right - left)
