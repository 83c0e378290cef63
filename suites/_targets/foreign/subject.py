"""What the targets in other languages share: one function that takes doubles by position."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from pathlib import Path

from tailproof._cases import Case, point_of
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._functions import unknown_of
from tailproof._snippets import arranged
from tailproof.suites._execution.failure import Failure
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.foreign.sources import ForeignSource
from tailproof.suites._targets.subjects import FamilyFunction

Row = Sequence[float]  # the arguments of one call


class ForeignSubject(ABC):
    def __init__(
        self, source: ForeignSource, routine: FamilyFunction, arguments: Sequence[str], float32: bool
    ) -> None:
        family, function = FAMILIES[routine[0]], routine[1]
        if family.list_names:
            raise InputError(f"only Python can be given the list {family.list_names[0]} of {family.name}")
        self._source, self._routine, self._float32 = source, routine, float32
        self._order = arguments or (
            "x",
            *family.known_parameters(function),
            *["cdf"] * bool(unknown_of(function)),
        )
        self._open()

    def load(self, routine: FamilyFunction) -> None:  # noqa: B027
        """Do nothing, since the one function was loaded at the start."""

    def answer(self, cases: Sequence[Case]) -> list[Answer]:
        lacking = list(map(self._lacking, cases))
        rows = self._rows(case for case, name in zip(cases, lacking, strict=True) if not name)
        answers = iter(self._answer_rows(rows) if rows else ())
        return [
            Answer(failure=Failure("unsupported", f"it takes no {name}")) if name else next(answers)
            for name in lacking
        ]

    @abstractmethod
    def _open(self) -> None:
        """Load the function, or raise `InputError`."""

    @abstractmethod
    def _answer_rows(self, rows: Sequence[Row]) -> list[Answer]: ...

    def _rows(self, cases: Iterable[Case]) -> list[Row]:
        return [arranged(point_of(case), self._order)[0] for case in cases]

    def _lacking(self, case: Case) -> str:
        """Return the name of an input that matters and has no place among the arguments, if there is one."""
        defaults, given = FAMILIES[case.family].defaults, case.parameters
        return next((n for n in given if n not in self._order and given[n] != defaults.get(n)), "")


def digest_of(paths: Iterable[str | Path], *texts: str) -> str:
    digest = hashlib.sha256(ascii(texts).encode())
    for path in paths:
        try:
            digest.update(Path(path).read_bytes())
        except (
            OSError
        ):  # as for a library that macOS keeps in its shared cache, or a program that is unreadable
            digest.update(ascii(path).encode())
    return digest.hexdigest()
