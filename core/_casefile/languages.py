"""Tables of true values as source code. Every double is written so that it is read back exactly."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof._formatting import call_text
from tailproof._snippets import c_number, python_number, r_number


class Entry(NamedTuple):
    case: Case  # of doubles
    expected: float
    truth: str
    note: str

    @property
    def inputs(self) -> dict[str, Any]:
        return {"x": self.case.x, **self.case.parameters}


class Export(NamedTuple):
    """Comments and notes are printable text of one line. The entries of a table have the same inputs."""

    name: str
    comments: list[str]
    tables: dict[str, list[Entry]]


def _c_input(value: float | tuple[float, ...]) -> str:
    if isinstance(value, tuple):
        return f"{len(value)}, {{{', '.join(map(c_number, value))}}}"
    return c_number(value)


def _c_string(text: str) -> str:
    """A question mark is escaped too, since it can start a trigraph."""
    escaped = re.sub(rb'["?\\\x80-\xff]', lambda byte: b"\\%03o" % byte[0][0], text.encode())
    return f'"{escaped.decode()}"'


def _c_comment(text: str) -> str:
    """A space goes into whatever would end the comment, or start another or a trigraph."""
    text = re.sub(r"\*(?=/)|/(?=\*)|\?(?=\?)", r"\g<0> ", text)
    return f"/* {text.encode('ascii', 'backslashreplace').decode()} */"


def _c_header(export: Export) -> Iterator[str]:
    yield from map(_c_comment, export.comments)
    guard = f"TAILPROOF_{export.name.upper()}_H"
    yield f"#ifndef {guard}\n#define {guard}\n\n#include <math.h>\n#include <stddef.h>"
    for table, entries in export.tables.items():
        name = f"{export.name}_{table}"
        yield f"\nstruct {name}_case {{"
        for field, value in entries[0].inputs.items():
            if isinstance(value, tuple):
                longest = max(len(entry.inputs[field]) for entry in entries)
                yield f"    size_t {field}_count;\n    double {field}[{longest}];"
            else:
                yield f"    double {field};"
        yield "    double expected;\n    const char *truth;\n    const char *note;\n};"
        yield f"\nstatic const size_t {name}_count = {len(entries)};"
        yield f"static const struct {name}_case {name}[] = {{"
        for entry in entries:
            numbers = map(_c_input, (*entry.inputs.values(), entry.expected))
            yield f"    {_c_comment(call_text(entry.case))}"
            yield f"    {{{', '.join((*numbers, _c_string(entry.truth), _c_string(entry.note)))}}},"
        yield "};"
    yield "\n#endif"


def _pytest_marks(export: Export) -> Iterator[str]:
    yield from (f"# {comment}" for comment in export.comments)
    yield "import pytest"
    for table, entries in export.tables.items():
        names = ", ".join((*entries[0].inputs, "expected"))
        yield f'\n{table} = pytest.mark.parametrize(\n    "{names}",\n    ['
        for entry in entries:
            numbers = ", ".join(map(python_number, (*entry.inputs.values(), entry.expected)))
            yield f"        ({numbers}),  # {'; '.join(filter(None, (entry.truth, entry.note)))}"
        yield "    ],\n)"


def _r_cell(value: float | tuple[float, ...] | None) -> str:
    if value is None:
        return "NA_real_"
    if isinstance(value, tuple):
        return f"c({', '.join(map(_r_cell, value))})"
    return r_number(value)


def _r_string(text: str) -> str:
    escaped = re.sub(r'["\\]', r"\\\g<0>", text)
    return '"' + re.sub(r"[^ -~]", lambda character: f"\\U{ord(character[0]):08x}", escaped) + '"'


def _r_column(name: str, cells: Sequence[str], empty: str, is_list: bool = False) -> str:
    body = ",".join(f"\n    {cell}" for cell in cells) + "\n  "
    return f"  {name} = {f'I(list({body}))' if is_list else f'c({body})' if cells else empty},"


def _r_frame(export: Export) -> Iterator[str]:
    yield from (f"# {comment.encode('ascii', 'backslashreplace').decode()}" for comment in export.comments)
    entries = [entry for table in export.tables.values() for entry in table]
    # Where one function has loc or scale, NA in another would look like a value that is missing.
    inputs = [_defaults_of(entry.case) | entry.inputs for entry in entries]
    yield f"{export.name}_cases <- data.frame("
    for name in ("family", "function"):
        yield _r_column(f"`{name}`", [_r_string(getattr(e.case, name)) for e in entries], "character()")
    for name in dict.fromkeys(("x", *(name for entry in entries for name in entry.inputs))):
        values = [row.get(name) for row in inputs]
        is_list = any(isinstance(value, tuple) for value in values)
        yield _r_column(name, list(map(_r_cell, values)), "numeric()", is_list)
    yield _r_column("expected", [_r_cell(entry.expected) for entry in entries], "numeric()")
    for name in ("truth", "note"):
        yield _r_column(name, [_r_string(getattr(entry, name)) for entry in entries], "character()")
    yield "  check.names = FALSE, stringsAsFactors = FALSE\n)"


def _defaults_of(case: Case) -> dict[str, Any]:
    family = FAMILIES[case.family]
    return {parameter.name: float(family.defaults[parameter.name]) for parameter in family.placement}


LANGUAGES: dict[str, Callable[[Export], Iterator[str]]] = {
    ".h": _c_header,
    ".hpp": _c_header,
    ".py": _pytest_marks,
    ".r": _r_frame,
}
