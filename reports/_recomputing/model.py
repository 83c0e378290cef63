"""What a paper declares, and what recomputing it gives. No output format is known here."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from tailproof.reference import Certified
from tailproof.reports._recomputing.causes import EXCUSES, Cause


class CellVerdict(StrEnum):
    AGREES = "agrees"
    DIFFERS = "differs"
    UNREADABLE = "unreadable"
    QUOTED = "quoted"  # no formula is known
    TIMING = "timing"  # depends on the machine


class Cell(NamedTuple):
    """A printed result beside ours. Given `truth`, the page marks the digits of both that miss it."""

    printed: str
    computed: str
    verdict: CellVerdict
    truth: Certified | None = None
    note: str = ""
    cause: Cause | None = None  # of being more than one unit of the last digit from ours
    offered_as_true: bool = False

    @property
    def misses_truth(self) -> bool:
        """This is true if it is offered as the true value and differs from the proven one."""
        return self.offered_as_true and self.verdict == CellVerdict.DIFFERS

    @property
    def disproved(self) -> bool:
        """This is true if it misses the truth, and no rounded input or stated accuracy excuses that."""
        return self.misses_truth and self.cause not in EXCUSES


# An input as printed, a judged result, or something that we add to the row.
CellContent = str | int | Certified | Cell


class PrintedRow(NamedTuple):
    """One row of a table as it is printed, which the table's recipe is given."""

    number: int  # counting the data rows of the table's file from 1
    printed: Mapping[str, str]
    full: bool  # judge everything, where the default is a sample


class Table(NamedTuple):
    """A printed table, and how to recompute it.

    `name` is that of its file in core/_papers/tables, and `columns` gives the headings in the order shown.

    The recipe returns a `Cell` for each printed result, and a value for each column that the file lacks.
    Any other column is an input, shown as printed. Where the paper has inputs in its column heads, the file
    has a row for each cell, and `grid` names those inputs.
    """

    name: str
    label: str
    title: str
    columns: Mapping[str, str]
    recipe: Callable[[PrintedRow], Mapping[str, CellContent]]
    remark: str = ""
    grid: tuple[str, ...] = ()


class Sheet(NamedTuple):
    """A table, recomputed."""

    table: Table
    rows: Sequence[Mapping[str, CellContent]]

    def cells(self) -> Iterator[tuple[int, str, Cell]]:
        """Yield each printed result, with its row number and column."""
        for number, row in enumerate(self.rows, 1):
            yield from ((number, name, entry) for name, entry in row.items() if isinstance(entry, Cell))

    def column(self, name: str) -> list[Cell]:
        return [cell for _, column, cell in self.cells() if column == name]


def cells_in(sheets: Iterable[Sheet], columns: Container[str]) -> list[Cell]:
    """Return the printed results that these sheets have in these columns, row by row."""
    return [cell for sheet in sheets for _, column, cell in sheet.cells() if column in columns]


class Finding(NamedTuple):
    """A conclusion in one sentence, and the few figures from the sheets that support it."""

    conclusion: str
    text: str


class Panel(NamedTuple):
    """One plot. `draw` is given a matplotlib Figure, and does its own computing."""

    description: str
    draw: Callable[[Any], None]


class PlotGroup(NamedTuple):
    """Plots that stand side by side in a wide window, under one caption."""

    title: str
    caption: str
    panels: tuple[Panel, ...]


class Paper(NamedTuple):
    name: str
    title: str
    citation: str
    introduction: str
    tables: tuple[Table, ...]
    findings: Callable[[Sequence[Sheet]], Sequence[Finding]]  # from the sheets of `tables`, in order
    plots: tuple[PlotGroup, ...] = ()
