"""An Excel workbook as the text that its sheet of cases holds."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import IO, Any

from tailproof._casefile_cells import plain
from tailproof._errors import InputError

MAX_UNPACKED_BYTES = 2**30


def copy_sheet(workbook: IO[bytes], into: IO[bytes], name: str) -> None:
    """Write the sheet that has a column `family` as CSV, a line a row. A formula gives its last value."""
    import openpyxl

    text = io.TextIOWrapper(into, "utf-8", newline="")
    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(workbook).infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"cannot read {name}: unpacked, it is over the limit of 1 GiB; save it as CSV")
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that it does not know
            sheets = openpyxl.load_workbook(workbook, read_only=True, data_only=True).worksheets
            found = [s for s in sheets if any("family" in map(plain, row) for row in islice(_rows(s), 100))]
            if len(found) > 1:
                titles = " and ".join(repr(sheet.title) for sheet in found[:2])
                raise InputError(
                    f"{name}: the sheets {titles} both hold cases; save the one that you want as CSV"
                )
            csv.writer(text).writerows(_rows((found or sheets)[0]))
    except InputError:
        raise
    except Exception as error:  # the library raises whatever the damage leads to
        raise InputError(f"cannot read {name}: it is a zip archive, but no readable xlsx workbook") from error
    finally:
        text.detach()


def _rows(sheet: Any) -> Iterator[list[str]]:
    """A number is a double, and its shortest decimal is what was typed."""
    sheet.reset_dimensions()  # some programs store a wrong size
    for row in sheet.iter_rows(values_only=True):
        yield ["" if value is None else str(value) for value in row]
