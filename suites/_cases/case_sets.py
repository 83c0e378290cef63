"""Named lists of cases, declared by the modules of `sets`."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from types import MappingProxyType
from typing import NamedTuple

from tailproof._cases import Case, as_doubles
from tailproof._checks import whole_number
from tailproof._discovery import declared_in

DEFAULT_DRAWS = 40
Wanted = Callable[[str, str], bool]  # of a family and a function


class Drawing(NamedTuple):
    """How the seeded sets are drawn."""

    seed: int = 0
    draws: int = DEFAULT_DRAWS
    evenly: bool = False
    by_cost: bool = False  # a later family whose true values are dear then gets fewer

    def checked(self) -> "Drawing":
        return self._replace(draws=whole_number(self.draws, "draws", 1, 10**6))


@dataclass(frozen=True)
class CaseSet:
    """The `version` goes up whenever the cases change. A `seeded` set can also be drawn afresh."""

    name: str
    description: str
    _load: Callable[..., Iterable[Case]] = field(repr=False)
    version: int = 1
    seeded: bool = False
    _counts: Callable[..., Mapping[tuple[str, str], int]] | None = field(default=None, repr=False)

    @cached_property
    def cases(self) -> tuple[Case, ...]:
        """Every number is a double, since that is what an algorithm is given."""
        return tuple(self.drawn())

    def drawn(
        self,
        seed: int = 0,
        draws: int = DEFAULT_DRAWS,
        wanted: Wanted = lambda *_: True,
        evenly: bool = False,
    ) -> Iterator[Case]:
        """With `draws` cases for each tail of each family, and fewer for other functions unless `evenly`."""
        if self._counts:
            return iter(self._load(seed, self._counts(draws, wanted, evenly)))
        return (as_doubles(case) for case in self._load() if wanted(case.family, case.function))

    def size(self, draws: int, wanted: Wanted, evenly: bool) -> int:
        """How many cases `drawn` gives. None is drawn to find that out."""
        if self._counts:
            return sum(self._counts(draws, wanted, evenly).values())
        return sum(1 for _ in self.drawn(wanted=wanted))


@cache
def case_sets() -> Mapping[str, CaseSet]:
    """Every case set, by name. No case is read until it is asked for."""
    return MappingProxyType(declared_in("tailproof.suites._cases.sets", "CASE_SETS"))
