"""An Excel workbook as the rows of text that its sheet of cases holds."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import IO, Any

from tailproof._casefile.cells import cell_text, plain
from tailproof._errors import InputError

MAX_UNPACKED_BYTES = 2**30
# A file that each other kind of zip archive holds.
_OTHER_ARCHIVES = {
    "content.xml": "an OpenDocument file",
    "word/document.xml": "a Word document",
    "xl/workbook.bin": "a binary Excel workbook (xlsb)",
    "Index/Document.iwa": "an Apple Numbers file",
}
_RECALCULATED_ON_LOAD = re.compile(rb'fullCalcOnLoad="(?:1|true)"')


def workbook_rows(workbook: IO[bytes], name: str) -> Iterator[list[str]]:
    """Yield the rows of the sheet that has a column `family`, or failing that a column `x`.

    A formula gives its stored value. Where it has none it gives its own text, which is then no number.
    """
    import openpyxl

    try:
        uncalculated = _is_uncalculated(zipfile.ZipFile(workbook), name)
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that it does not know
            values, formulas = (
                openpyxl.load_workbook(workbook, read_only=True, data_only=stored).worksheets
                for stored in (True, False)
            )
            at = _sheet_of_cases(values, name)
            for pairs in map(zip, _cells(values[at]), _cells(formulas[at])):
                yield [_text(stored, written, uncalculated) for stored, written in pairs]
    except InputError:
        raise
    except Exception as error:  # the library raises whatever the damage leads to
        raise InputError(f"cannot read {name}: it is a zip archive, but no readable xlsx workbook") from error


def _is_uncalculated(archive: zipfile.ZipFile, name: str) -> bool:
    """Whether the workbook asks to be calculated when it is opened, as those that programs write do."""
    members = archive.namelist()
    for member, kind in _OTHER_ARCHIVES.items():
        if member in members:
            raise InputError(f"cannot read {name}: it is {kind}; save it as CSV or xlsx")
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"cannot read {name}: unpacked, it is over the limit of 1 GiB; save it as CSV")
    index = "xl/workbook.xml"
    return index in members and bool(_RECALCULATED_ON_LOAD.search(archive.read(index)))


def _sheet_of_cases(sheets: list[Any], name: str) -> int:
    def has_column(sheet: Any, column: str) -> bool:
        cells = (cell for row in islice(_cells(sheet), 100) for cell in row)
        return any(plain(cell_text(cell.value)) == column for cell in cells)

    having = (
        [at for at, sheet in enumerate(sheets) if has_column(sheet, column)] for column in ("family", "x")
    )
    found = next(filter(None, having), [0])
    if len(found) > 1:
        titles = " and ".join(repr(sheets[index].title) for index in found[:2])
        raise InputError(f"{name}: the sheets {titles} both hold cases; save the one that you want as CSV")
    return found[0]


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs store a wrong size
    return iter(sheet.iter_rows())


def _text(stored: Any, written: Any, uncalculated: bool) -> str:
    if written.data_type == "f":
        # A formula whose value is empty text has the type "str". XlsxWriter stores 0 in place of a value.
        is_absent = stored.value is None and stored.data_type != "str"
        if is_absent or (uncalculated and stored.value == 0):
            return "=" + str(getattr(written.value, "text", written.value)).removeprefix("=")
    return cell_text(stored.value)
