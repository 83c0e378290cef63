"""A function in a shared library, which takes and returns C's doubles or floats."""

import ctypes
import ctypes.util
import os
import re
import shlex
import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._snippets import c_number
from tailproof.suites._execution.timer import time_call
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.foreign.sources import ForeignSource
from tailproof.suites._targets.foreign.subject import ForeignSubject, Row, digest_of
from tailproof.suites._targets.subjects import Description
from tailproof.suites._targets.timing import Timing, time_cases


class LibrarySubject(ForeignSubject):
    def _open(self) -> None:
        source, float32 = self._source, self._float32
        self._library, self._type = _open_library(source), "float" if float32 else "double"
        try:
            self._function: Any = self._library[source.name]
        except AttributeError:
            raise InputError(
                f'{source.location} exports no {source.name}; in C++, declare it extern "C"'
            ) from None
        self._function.restype = ctypes.c_float if float32 else ctypes.c_double
        self._function.argtypes = [self._function.restype] * len(self._order)
        # Left alone, GSL aborts even where a result only underflows.
        self._is_gsl = source.name.startswith("gsl_") and hasattr(self._library, "gsl_set_error_handler_off")
        if self._is_gsl:
            self._library.gsl_set_error_handler_off()

    def describe(self) -> Description:
        path = os.path.realpath(self._source.file or _file_of(self._library, self._function))
        digest = digest_of([path])
        version = f"{os.path.basename(path)}, build {digest[:8]}"
        if self._is_gsl and hasattr(self._library, "gsl_version"):
            version = f"GSL {(ctypes.c_char_p.in_dll(self._library, 'gsl_version').value or b'').decode()}"
        return Description(version, digest, [self._routine], False, False, comment="//")

    def time(self, cases: Sequence[Case]) -> Timing:
        """Time a compiled loop, since a call from Python can take longer than the function does."""
        import numba
        import numpy as np
        from numba.np.unsafe.ndarray import to_fixed_tuple

        function, width = self._function, len(self._order)

        @numba.njit  # type: ignore[untyped-decorator]
        def call_on_each(rows: Any) -> None:
            for row in rows:
                function(*to_fixed_tuple(row, width))

        def prepare(cases: Sequence[Case]) -> Callable[[], object]:
            return partial(call_on_each, np.array(self._rows(cases), function.restype))

        prepare(cases[:1])()
        return Timing(time_cases(prepare, cases))

    def snippet(self, case: Case) -> str:
        (row,), name = self._rows([case]), self._source.name
        linked = (
            shlex.quote(self._source.location) if self._source.file else f"-l{_stem(self._source.location)}"
        )
        lines = [
            f"// cc report.c {linked}{' -lgslcblas' * self._is_gsl}",
            "#include <math.h>",
            "#include <stdio.h>",
            *["#include <gsl/gsl_errno.h>"] * self._is_gsl,
            f"{self._type} {name}({', '.join([self._type] * len(row))});",
            "int main(void) {",
            *["    gsl_set_error_handler_off();"] * self._is_gsl,
            f'    printf("%.17g\\n", {name}({", ".join(map(c_number, row))}));',
            "}",
        ]
        return "\n".join(lines)

    def _answer_rows(self, rows: Sequence[Row]) -> list[Answer]:
        timed = (time_call(partial(self._function, *row), budget=0) for row in rows)
        return [Answer(value, seconds) for seconds, value in timed]


def _open_library(source: ForeignSource) -> ctypes.CDLL:
    try:
        return ctypes.CDLL(source.file or source.location)
    except OSError as error:
        problem = str(error)
    # libgsl.so comes only with the headers, libm.so is a linker script, and other systems have other endings.
    path = source.file or ctypes.util.find_library(_stem(source.location))
    if path and (source.file or not re.search(r"\.\d", source.location)):  # a version must be that version
        # GSL leaves the choice of a CBLAS to whoever links it.
        if ("cblas_" in problem or "gsl" in source.location) and (
            cblas := ctypes.util.find_library("gslcblas")
        ):
            ctypes.CDLL(cblas, ctypes.RTLD_GLOBAL)
        try:
            return ctypes.CDLL(path)
        except OSError as error:
            problem = str(error)
    problem = problem.removeprefix(f"{path}: ").removeprefix(f"{source.location}: ")
    raise InputError(f"cannot load {source.location}: {problem}")


def _stem(name: str) -> str:
    return name.partition(".")[0].removeprefix("lib")


def _file_of(library: ctypes.CDLL, function: Any) -> str:
    """Ask the system which file it has loaded a function from."""
    if sys.platform == "win32":
        import _winapi

        return _winapi.GetModuleFileName(library._handle)
    found = (ctypes.c_char_p * 4)()  # a Dl_info, which starts with the file's name
    ctypes.CDLL(None).dladdr(function, found)
    return os.fsdecode(found[0] or library._name)
