"""The baseline file: a section for each test, and in it a line for each case."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from tailproof._casefile.text import lines_of, open_text
from tailproof._errors import InputError
from tailproof._output import atomic_write
from tailproof.suites._judging.verdicts import Verdict

FORMAT = 1
SPEED = "speed"  # stands in for the verdict on the line of a timing, whose figure is a ratio
_HEADER = re.compile(r"# tailproof baseline, format (\d{1,9})")
_STANDARD = "# ok means within "
# After each of Git's conflict markers, whether the lines are ours and whether they are theirs.
_MARKERS = {"<" * 7: (True, False), "|" * 7: (False, False), "=" * 7: (False, True), ">" * 7: (True, True)}


class Score(NamedTuple):
    verdict: str
    figure: float | None  # the error in ulps


Section = dict[str, Score]  # by the text of the call
Baseline = dict[str, Section]  # by test


class LabelledSection(Section):
    """A section with the text of the standard that it was judged by."""

    def __init__(self, scores: Mapping[str, Score], standard: str) -> None:
        super().__init__(scores)
        self.standard = standard


def label_of(section: Section) -> str:
    """Return the standard of a section. It is empty for an unrecorded limit in the ulps of doubles."""
    return section.standard if isinstance(section, LabelledSection) else ""


def score_of(verdict: str, figure: float | None) -> Score:
    """Rounded as it will be stored, so that an unchanged run equals its baseline."""
    if figure is not None and verdict != SPEED:
        figure = round(figure, 2)
    return Score(str(verdict), None if figure is None else float(f"{figure:.3g}"))


def figure_text(score: Score) -> str:
    return "-" if score.figure is None else f"{score.figure:g}"


def write_baseline(path: str | os.PathLike[str], run: Mapping[str, Section]) -> None:
    """Sections are sorted, so that the order of the tests makes no diff."""
    with atomic_write(path) as file:
        file.write(
            f"# tailproof baseline, format {FORMAT}\n# The call, its verdict, and its error in ulps.\n"
        )
        for name in sorted(run):
            file.write(f"\n[{name}]\n")
            if standard := label_of(run[name]):
                file.write(f"{_STANDARD}{standard}\n")
            file.writelines(
                f"{call}\t{score.verdict}\t{figure_text(score)}\n" for call, score in run[name].items()
            )


def is_timing(section: Section) -> bool:
    return any(score.verdict == SPEED for score in section.values())


def read_baseline(path: str | os.PathLike[str]) -> Baseline:
    return parse_baseline(read_lines(path), path)


def parse_baseline(text: Iterable[str], path: str | os.PathLike[str]) -> Baseline:
    if not (lines := _numbered(text)):
        raise InputError(f"{path} is no tailproof baseline: it is empty; pytest --tailproof-update fills it")
    for number, line in lines:
        if line[:7] in _MARKERS:
            raise InputError(
                f"{path}, line {number}: an unresolved merge conflict; pytest --tailproof-update resolves it"
            )
    return _parse_run(lines, path)


def read_for_update(path: str | os.PathLike[str]) -> tuple[Baseline, set[str]]:
    """Read a baseline that may be empty or hold merge conflicts.

    Return the sections of both sides, and the names of those on which the sides disagree.
    """
    lines = _numbered(read_lines(path))
    ours, theirs = (_parse_run(_side_of_merge(lines, side), path) for side in range(2))
    return {**theirs, **ours}, {
        name
        for name in ours.keys() & theirs.keys()
        if (ours[name], label_of(ours[name])) != (theirs[name], label_of(theirs[name]))
    }


def read_lines(path: str | os.PathLike[str]) -> list[str]:
    with open_text(path) as file:
        return list(lines_of(file, path))


def _numbered(lines: Iterable[str]) -> list[tuple[int, str]]:
    return [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()]


def _side_of_merge(lines: Iterable[tuple[int, str]], side: int) -> Iterator[tuple[int, str]]:
    belongs = True
    for number, line in lines:
        if line[:7] in _MARKERS:
            belongs = _MARKERS[line[:7]][side]
        elif belongs:
            yield number, line


def _parse_run(lines: Iterable[tuple[int, str]], path: str | os.PathLike[str]) -> Baseline:
    run: dict[str, LabelledSection] = {}
    section: LabelledSection | None = None
    for index, (number, line) in enumerate(lines):
        if index == 0:
            _check_header(line, path)
        elif line.startswith("[") and line.endswith("]"):
            section = run.setdefault(line[1:-1], LabelledSection({}, ""))
        elif line.startswith(_STANDARD) and section is not None:
            section.standard = line.removeprefix(_STANDARD)
        elif not line.startswith("#"):
            if section is None or (parsed := _parsed(line)) is None:
                raise InputError(
                    f"{path}, line {number}: expected a call, a verdict and an error, not {line[:80]!r}"
                )
            section[parsed[0]] = parsed[1]
    return {**run}


def _check_header(line: str, path: str | os.PathLike[str]) -> None:
    if not (header := _HEADER.fullmatch(line)):
        raise InputError(f"{path} is no tailproof baseline: its first line does not name the format")
    if int(header[1]) > FORMAT:
        raise InputError(
            f"{path} has format {header[1]}, and this tailproof reads up to {FORMAT}; upgrade it"
        )


def _parsed(line: str) -> tuple[str, Score] | None:
    call, *fields = line.rsplit(None, 2)
    score = parse_score(fields[0], fields[1], (*Verdict, SPEED)) if len(fields) == 2 else None
    return (call, score) if score else None


def parse_score(verdict: str, text: str, verdicts: Iterable[str] = Verdict) -> Score | None:
    """Read a verdict and its figure, or return None if they are not that."""
    try:
        figure = None if text == "-" else float(text)
    except ValueError:
        return None
    return Score(verdict, figure) if verdict in (*verdicts,) and (figure is None or figure >= 0) else None
