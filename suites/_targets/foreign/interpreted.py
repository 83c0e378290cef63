"""A function in R or in Node.js."""

import contextlib
import json
import os
from array import array
from collections.abc import Callable, Sequence
from pathlib import Path

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._functions import is_density, is_logarithmic, is_upper
from tailproof._interpreters import Interpreter, RemoteError
from tailproof._snippets import r_number, r_print
from tailproof.suites._execution.failure import failure_from
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.foreign.sources import npm_folder
from tailproof.suites._targets.foreign.subject import ForeignSubject, Row, digest_of
from tailproof.suites._targets.subjects import Description
from tailproof.suites._targets.timing import Timing, time_cases

_COMPILING_SECONDS = 0.1


class _InterpretedSubject(ForeignSubject):
    _interpreter: Interpreter
    _busy_seconds = 0.0  # by the interpreter's own clock, which leaves out the pipe

    def time(self, cases: Sequence[Case]) -> Timing:
        return Timing(self._time("singly", cases))

    def _time(self, action: str, cases: Sequence[Case]) -> float:
        def prepare(cases: Sequence[Case]) -> Callable[[], object]:
            rows = self._rows(cases)
            return lambda: self._compute(action, rows)

        return time_cases(prepare, cases, lambda: self._busy_seconds)

    def _answer_rows(self, rows: Sequence[Row]) -> list[Answer]:
        is_cold = not self._busy_seconds
        values, seconds = self._compute("singly", rows)
        if is_cold and seconds < _COMPILING_SECONDS:  # both languages compile a function in its first calls
            seconds = min(self._compute("singly", rows)[1] for _ in range(2))
        return [Answer(value, seconds / len(rows)) for value in values]

    def _compute(self, action: str, rows: Sequence[Row]) -> tuple[list[float], float]:
        columns = (array("d", column).tobytes() for column in zip(*rows, strict=True))
        values, seconds = self._interpreter.compute(action, *columns)
        self._busy_seconds += seconds
        return values, seconds

    def _set_up(self, action: str, *texts: str) -> list[str]:
        try:
            return self._interpreter.ask(action, *texts)
        except RemoteError as error:
            label = ":".join(filter(None, (self._source.location, self._source.name)))
            raise InputError(f"cannot load {label}: {failure_from(error).reason}") from None


class RSubject(_InterpretedSubject):
    def _open(self) -> None:
        source = self._source
        self._interpreter = Interpreter.start_r(folder=source.folder)
        if source.file:
            self._set_up("source", source.file)
        self._package, formals, self._code = self._set_up("choose", source.name)
        self._formals, function = formals.split(), self._routine[1]
        # One function of R's gives both tails and their logarithms. Its defaults may be the unusual ones.
        settings = {"log": is_logarithmic(function)}
        if not is_density(function):
            settings = {"lower.tail": not is_upper(function), "log.p": is_logarithmic(function)}
        self._settings = [
            f"{name} = {str(on).upper()}" for name, on in settings.items() if name in self._formals
        ]
        # By position, the scale of pgamma would be taken for its rate.
        self._names = [name * (name == "scale" and name in self._formals) for name in self._order]
        self._set_up("arrange", f"c({json.dumps(self._names)[1:-1]})", f"list({', '.join(self._settings)})")

    def describe(self) -> Description:
        (language,), file = self._set_up("version"), self._source.file
        digest = digest_of([file] if file else [], language, self._package, self._code)
        own = self._package or (file and f"{os.path.basename(file)}, build {digest[:8]}")
        version = f"{own}, in {language}" if own else language
        return Description(version, digest, [self._routine], True, False, self._formals)

    def time(self, cases: Sequence[Case]) -> Timing:
        """Time a vector if it gives the values that were judged, which came one at a time."""
        rows = self._rows([*cases, cases[0]])
        try:
            if str(self._compute("together", rows)[0]) == str(self._compute("singly", rows)[0]):
                return Timing(self._time("together", cases))
        except RemoteError:
            pass
        return Timing(self._time("singly", cases), "timed one call a case, as it takes no vectors")

    def snippet(self, case: Case) -> str:
        (row,), source = self._rows([case]), self._source
        given = [f"{name} = " * bool(name) + r_number(v) for name, v in zip(self._names, row, strict=True)]
        call = f"{source.name}({', '.join((*given, *self._settings))})"
        loading = f"source({_quote(source.location)})\n" * bool(source.file)
        return loading + r_print(call, dict(zip(self._order, row, strict=True)))


class NodeSubject(_InterpretedSubject):
    def _open(self) -> None:
        source = self._source
        self._interpreter = Interpreter.start_node(source.folder)
        reply = self._set_up("choose", source.file or source.location, source.name)
        self._node, self._way, self._path, *self._files = reply

    def describe(self) -> Description:
        location, file = self._source.location, self._source.file
        digest = digest_of([*filter(None, [file]), *self._files], self._node, package := self._package())
        own = package or f"{os.path.basename(location)}, build {digest[:8]}"
        return Description(
            f"{own}, in Node.js {self._node}", digest, [self._routine], True, False, comment="//"
        )

    def snippet(self, case: Case) -> str:
        (row,), source = self._rows([case]), self._source
        location = source.location
        if source.file and not (os.path.isabs(location) or location.startswith(("./", "../"))):
            location = f"./{location}"
        loading = f"const target = require({_quote(location)});"
        if self._way == "import":
            loading = f"import * as target from {_quote(location)};"
        function = ".".join(filter(None, ("target", self._path)))
        numbers = (repr(value).replace("inf", "Infinity").replace("nan", "NaN") for value in row)
        return f"{loading}\nconsole.log({function}({', '.join(numbers)}));"

    def _package(self) -> str:
        """Return the name and version of the installed package that the function is in, if it is in one."""
        start, location = self._source.folder, self._source.location
        if self._source.file:
            start, _, location = Path(self._source.file).as_posix().rpartition("/node_modules/")
        if start and (folder := npm_folder(location, start)):
            with contextlib.suppress(OSError, ValueError, KeyError):
                return "{name} {version}".format_map(json.loads((folder / "package.json").read_bytes()))
        return ""


def _quote(text: str) -> str:
    """Write a string as both R and JavaScript read it."""
    return json.dumps(text, ensure_ascii=False)
