"""Reading case files, as a stream.

A first pass counts the rows and learns how the file writes numbers, so a file that cannot be read is
refused before any work is spent on it. After that, trouble belongs to one row and never stops the others.
"""

import contextlib
import hashlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from tailproof._casefile.cells import (
    BLANK_OR_PLAIN,
    NumberStyle,
    is_missing,
    plain,
    proven_decimal_mark,
    spreadsheet_fault,
)
from tailproof._casefile.header import (
    MAX_HEADER_LINE,
    PARAMETERS,
    REQUIRED,
    RESERVED,
    TARGETS,
    absent_columns,
    find_header,
    function_meant,
    locate,
    misspelling_of,
    names_r_function,
)
from tailproof._casefile.modifiers import misspelt_columns, modifier_named
from tailproof._casefile.text import Record, lines_of, open_text, records
from tailproof._casefile.translator import Translation, Translator, lacks_family
from tailproof._casefile.wide import WideTable, as_spelt, columns_required, find_wide_header
from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._exact import list_entries
from tailproof._families import FAMILIES, Family, family_named
from tailproof._functions import unknown_of
from tailproof._output import is_same_file
from tailproof._spellings.names import family_meant, noncentral_of
from tailproof._spellings.routines import defaults_meant

_MOST_LAYOUTS = 1024


class Row(NamedTuple):
    """`case` is None exactly when `problem` says why. Parameter ranges are left for `Family.bind`."""

    line: int
    cells: list[str]  # as written, one for each of `CaseFile.columns`
    case: Case | None
    problem: str = ""


@contextlib.contextmanager
def read_cases(
    path: str | os.PathLike[str],
    numeric: Sequence[str] = (),
    family: str | None = None,
    function: str | None = None,
    wide: str | None = None,
) -> Iterator["CaseFile"]:
    """Open a case file. `numeric` names further columns of numbers that it must have.

    `family` and `function` stand in for those columns where the file lacks them or leaves a cell empty.
    `wide` says what the headings of a wide table are. Each of its cells is then a row's `value`.
    """
    source, defaults = os.fspath(path), _defaults(family, function)
    with open_text(path) as file:
        head = list(islice(lines_of(file, path), MAX_HEADER_LINE))
        if not (required := _required(numeric, defaults, wide, head)):
            raise InputError(f"a wide table needs a parameter for its rows, and {family} has none left")
        find = find_wide_header if wide else partial(find_header, function=defaults.get("function", ""))
        dialect, header = find(head, required, source)

        def body() -> Iterator[Record]:
            return (record for record in records(lines_of(file, path), dialect) if record.line > header.line)

        title = [line.rstrip("\r\n") for line in head[: header.line - 1]]
        table = _Table(source, f"{source}, line {header.line}", header.cells, body, dialect.separator, title)
        yield CaseFile(table, numeric, defaults, wide)


def read_rows(
    columns: Sequence[str],
    rows: Sequence[Sequence[str]],
    numeric: Sequence[str] = (),
    family: str | None = None,
    function: str | None = None,
    wide: str | None = None,
) -> "CaseFile":
    """Read cases from the cells of a frame. The "line" of a row is its position, counting from 1."""
    source, defaults = "the frame", _defaults(family, function)
    required = _required(numeric, defaults, wide, columns)
    in_r = names_r_function((defaults.get("function", ""), *map(" ".join, rows[:MAX_HEADER_LINE])))
    if missing := absent_columns(columns, required, in_r):
        raise InputError(f"the frame has no column {', '.join(missing)}")

    def body() -> Iterator[Record]:
        return (Record(number, list(cells)) for number, cells in enumerate(rows, 1))

    return CaseFile(_Table(source, source, columns, body), numeric, defaults, wide)


def _required(
    numeric: Sequence[str], defaults: Mapping[str, str], wide: str | None, head: Sequence[str]
) -> list[str]:
    if wide is not None:
        return as_spelt(columns_required(wide, defaults), defaults["family"], head)
    return [name for name in (*REQUIRED, *numeric) if name not in defaults]


def _defaults(family: str | None, function: str | None) -> dict[str, str]:
    return defaults_meant(plain(family or ""), plain(function or ""))


class _Table(NamedTuple):
    source: str
    where: str  # the header, as a message names it
    header: Sequence[str]
    records: Callable[[], Iterator[Record]]
    separator: str = ""
    title: Sequence[str] = ()


class _Layout(NamedTuple):
    """What was learnt from one row of plain numbers. It holds for all with the same names and empty cells."""

    family: str
    function: str
    parameters: list[tuple[str, int]]  # each with its column


class CaseFile:
    """The rows of a table of cases, in order. One iteration may be under way at a time."""

    def __init__(
        self, table: _Table, numeric: Sequence[str], defaults: Mapping[str, str], wide: str | None = None
    ) -> None:
        source, where, header, self._records, self._separator, self._title = table
        self.wide = None
        if wide is not None:
            parameters = family_meant(defaults["family"]).parameter_names
            self.wide = WideTable(wide, parameters, header, self._records(), source)
            header, self._records = self.wide.long_header, self.wide.long_records
        self._source, self._defaults = source, defaults
        wanted = (*REQUIRED, *PARAMETERS, *TARGETS, *numeric)
        self.columns = [name.strip() for name in header]
        if self._separator == " " and self.columns[0] == "#":  # NumPy's savetxt puts that before the header
            del self.columns[0]
        if self._has_unnamed_row_names(locate(self.columns, wanted, where).get("family")):
            self.columns.insert(0, "")
        self._wanted = dict.fromkeys(wanted)
        self.numeric: dict[str, int] = {}
        self._list_columns: set[str] = set()
        self._locate(where)
        self._modifiers = {
            at: modifier
            for at, name in enumerate(self.columns)
            if (modifier := modifier_named(name)) and plain(name) not in numeric
        }
        self._families: dict[str, Family] = {}
        self._translator = Translator(["" if plain(name) in numeric else name for name in self.columns])
        self._translated: set[int] = set()  # the columns that some row in other words reads
        self._layouts: dict[tuple[object, ...], _Layout] = {}
        self._survey(where)
        if self._translated:  # those rows read such a column or are refused
            unread = {name for row in self for name in self.unread_modifiers(row.cells)}
            self._modifiers = {at: m for at, m in self._modifiers.items() if self.columns[at] in unread}
        self.warnings = misspelt_columns(self.columns, source) + [
            f"{source}: the column {self.columns[at]} is passed through and not used"
            f"{' in the rows that have our own names' * (at in self._translated)}; {modifier.advice}"
            for at, modifier in self._modifiers.items()
            if self._is_ignored(at)
        ]
        if self.wide:
            self._check_named_columns(self.wide.named)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Row]:
        return map(self._row, self._records())

    def number(self, cells: Sequence[str], column: str) -> str:
        """Return the number or the list in a known column, as text that `exact` reads."""
        cell = cells[self._positions[column]]
        if BLANK_OR_PLAIN.fullmatch(cell):
            return cell
        if fault := spreadsheet_fault(cell):
            raise InputError(f"{column} is {fault}")
        entries = list_entries(cell, column) if column in self._list_columns else [cell]
        return ";".join(self._style.number(entry, column) for entry in entries)

    def overruled_defaults(self) -> list[str]:
        """Return a warning for each default that the table's own column makes partly or wholly idle."""
        return [
            f"{self._source}: the column {name} is used where it is filled, and not the {name} {given}"
            for name, given in self._defaults.items()
            if name in self._positions and any(plain(self.cell(row.cells, name)) != given for row in self)
        ]

    def cell(self, cells: Sequence[str], column: str) -> str:
        """Return the text in a known column, or the default that stands in for it."""
        text = cells[self._positions[column]] if column in self._positions else ""
        return self._defaults[column] if column in self._defaults and is_missing(text) else text

    def unread_modifiers(self, cells: Sequence[str]) -> list[str]:
        """Return the columns that are not used, and whose cell here may have meant another question."""
        if not self._modifiers or self._translation(cells):
            return []
        family = plain(self.cell(cells, "family"))
        modifiers = [
            (at, modifier) for at, modifier in self._modifiers.items() if not self._reads(family, at)
        ]
        return [self.columns[at] for at, modifier in modifiers if modifier.changes_question(cells[at])]

    def title_for(self, output: str | os.PathLike[str]) -> Sequence[str]:
        """Return the lines above the header, if the output replaces this file and would lose them."""
        return self._title if is_same_file(self._source, output) else []

    def _check_named_columns(self, names: Sequence[str]) -> None:
        """A heading such as t.95 or X0.05 is not read as a number, and its cells must not pass unseen."""
        for at, name in enumerate(names):
            is_padding = not name and not any(row.cells[at].strip() for row in self._records())
            if at in (*self._positions.values(), *self._translated) or is_padding:
                continue
            cause = f"{self._source}: the heading {name!r} is neither a number nor an input"
            if any(map(str.isdigit, name)):
                raise InputError(cause)
            self.warnings.append(f"{cause}, so its column is passed through")

    def _has_unnamed_row_names(self, family: int | None) -> bool:
        """Tell whether each row starts with a name that has no header, as R's write.table writes it."""
        sample = [record.cells for record in islice(self._records(), 20)]
        if not sample or any(len(cells) != len(self.columns) + 1 for cells in sample):
            return False
        if family is None:  # a decimal comma adds a cell too, but only where commas separate
            return self._separator != "," and all(cells[-1].strip() for cells in sample)
        in_place, shifted = (any(plain(row[at]) in FAMILIES for row in sample) for at in (family, family + 1))
        return shifted and not in_place

    def _translation(self, cells: Sequence[str]) -> Translation | None:
        return self._translator.translation(self.cell(cells, "family"), self.cell(cells, "function"), cells)

    def _reads(self, family: str, column: int) -> bool:
        """Tell whether a column is a parameter of a family, as `rate` or `sigma` may be."""
        names = self._families[family].parameter_names if family in self._families else ()
        return any(self._positions.get(name) == column for name in names)

    def _is_ignored(self, column: int) -> bool:
        """A column that some family reads is ignored only where it is filled beside another."""
        if not any(self._reads(name, column) for name in self._families):
            return True
        return any(self.columns[column] in self.unread_modifiers(row.cells) for row in self)

    def _locate(self, where: str) -> None:
        self._positions = locate(self.columns, self._wanted, where)
        self.numeric.clear()
        self.numeric.update(item for item in self._positions.items() if item[0] not in ("family", "function"))

    def _admit(self, family: Family, where: str) -> None:
        """Take the columns of a family's parameters as inputs, now that the file is seen to hold it."""
        self._families[family.name] = family
        self._list_columns.update(family.list_names)
        self._wanted.update(dict.fromkeys(family.parameter_names))
        self._locate(where)

    def _survey(self, where: str) -> None:
        numbers_at = self.numeric.values()
        digest = hashlib.sha256(ascii([*self.columns, *self._defaults.values()]).encode())
        marks: set[str | None] = set()
        lacking: set[str] = set()
        self._count, narrowest, admitted = 0, None, None
        for _, cells, _ in self._records():
            self._count += 1
            digest.update(ascii(cells).encode())
            if len(cells) != narrowest:
                narrowest = min(narrowest or len(cells), len(cells))
            cells += [""] * (len(self.columns) - len(cells))
            names = self.cell(cells, "family"), self.cell(cells, "function")
            if translation := self._translator.translation(*names, cells):
                self._translated.update(translation.inputs)
                lacking.add("")
                marks.update(proven_decimal_mark(cells[at]) for at in translation.inputs)
            elif names != admitted and (family := FAMILIES.get(plain(names[0]))):
                admitted = names  # a run of rows with the same names shows nothing new
                if family.name not in self._families:
                    self._admit(family, where)
                if "" not in lacking:
                    lacking.add(self._lacking_column(family, function_meant(names[1], family)))
            for mark in ".,":
                if mark not in marks and mark in "".join(cells):
                    marks.update(proven_decimal_mark(cells[at]) for at in numbers_at if mark in cells[at])
        if lacking and "" not in lacking:
            raise InputError(f"{where}: {min(lacking)}")
        self.digest = digest.hexdigest()
        self._style = NumberStyle(frozenset(filter(None, marks)))
        # A separator at the end of every row is a habit of the program that wrote them, not a shifted cell.
        self._widest = max(len(self.columns), narrowest or 0)

    def _lacking_column(self, family: Family, function: str) -> str:
        for name in family.known_parameters(function):
            if name not in self._positions and name not in family.defaults:
                hint = misspelling_of([name], self.columns)
                return f"the header has no column {name}, which {family.name} needs{hint}"
        if unknown_of(function) and not any(name in self._positions for name in TARGETS):
            return f"the header has no column cdf or sf, which {function} needs"
        return ""

    def _row(self, record: Record) -> Row:
        width, cells = len(self.columns), record.cells
        # Where spaces separate, an empty cell leaves no trace, so a short row may have shifted too.
        short = len(cells) < width and self._separator == " "
        is_misshapen = len(cells) != width and (
            short or len(cells) > self._widest or "".join(cells[width:]).strip()
        )
        if record.unclosed_quote:
            problem = "a quote is never closed"
        elif is_misshapen:
            problem = f"the row has {len(cells)} cells but the header has {width}"
            if self._separator == ",":
                problem += "; a cell that holds a comma needs quotes"
        else:
            if len(cells) != width:
                cells = cells[:width] + [""] * (width - len(cells))
            try:
                return Row(record.line, cells, self._case(cells))
            except InputError as error:
                return Row(record.line, cells, None, str(error))
        return Row(record.line, self._folded(cells), None, problem)

    def _folded(self, cells: list[str]) -> list[str]:
        """Fit a misshapen row to the header, losing nothing, in a form that cannot pass for a case.

        The surplus joins the cell of `x`, which is then no number if the output is read again.
        """
        start = self._positions.get("x", 0)
        cells = cells + [""] * (len(self.columns) + 1 - len(cells))
        end = start + 1 + len(cells) - len(self.columns)
        return [*cells[:start], " | ".join(cells[start:end]), *cells[end:]]

    def _case(self, cells: list[str]) -> Case:
        names = self.cell(cells, "family"), self.cell(cells, "function")
        if translation := self._translator.translation(*names, cells):
            return translation.case(cells, self._style)
        numbers = [cells[at] for at in self.numeric.values()]
        if not all(map(BLANK_OR_PLAIN.fullmatch, numbers)):
            return self._checked_case(cells)
        key = (*names, *map(bool, numbers))
        if layout := self._layouts.get(key):
            family, function, parameters = layout
            return Case(
                family, function, cells[self.numeric["x"]], {name: cells[at] for name, at in parameters}
            )
        case = self._checked_case(cells)
        if len(self._layouts) < _MOST_LAYOUTS:
            self._layouts[key] = _Layout(*case[:2], [(name, self.numeric[name]) for name in case.parameters])
        return case

    def _checked_case(self, cells: list[str]) -> Case:
        """Read a row that is in our own words, with every check of its names and cells."""
        if "family" not in self._positions and "family" not in self._defaults:
            raise lacks_family(self.cell(cells, "function"))
        for name in REQUIRED:
            if (fault := spreadsheet_fault(cell := self.cell(cells, name))) or is_missing(cell):
                raise InputError(f"{name} is {fault or cell.strip() or 'empty'}")
        family = family_named(plain(self.cell(cells, "family")))
        function = function_meant(self.cell(cells, "function"), family)
        family.check_function(function)
        if lacking := self._lacking_column(family, function):
            raise InputError(lacking)

        given = [name for name, at in self.numeric.items() if cells[at] and not is_missing(cells[at])]
        for name in given:
            if name in RESERVED and name not in family.accepted:
                raise InputError(f"{family.name} has no parameter {name}; {_advice_on_extra(family, name)}")
        # A lookup that failed leaves #N/A. That is no reason to fall back on the default of loc or scale.
        names = [
            name
            for name, at in self.numeric.items()
            if name in family.accepted
            and (name in given or (spreadsheet_fault(cells[at]) and name != unknown_of(function)))
        ]
        if unknown_of(function):
            present = (name for name in TARGETS if name in self._positions)
            names += [name for name in present if not is_missing(cells[self._positions[name]])]
        parameters = {name: self.number(cells, name) for name in names}
        return Case(family.name, function, self.number(cells, "x"), parameters)


def _advice_on_extra(family: Family, parameter: str) -> str:
    """Name the family that was meant, since R has one function for a central law and its noncentral one."""
    if parameter == "nc" and (other := noncentral_of(family)):
        return f"the family that has it is {other.name}"
    return "empty the cell or rename the column"
