"""Any program that reads a line a case and prints a number a line.

It is started for each batch, and its input ends with the batch. So it may hold its output back to the end.
"""

import contextlib
import math
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from typing import IO, NamedTuple

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._functions import QUANTILES, is_logarithmic
from tailproof.suites._execution.failure import Failure, crashed, printable
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.foreign.sources import split_command
from tailproof.suites._targets.foreign.subject import ForeignSubject, Row, digest_of
from tailproof.suites._targets.subjects import Description
from tailproof.suites._targets.timing import Timing

_START_SECONDS = 60.0
_LONGEST_LINE = 4096
_MOST_STRAY_NUMBERS = 10_000  # after which a program is taken to print without end
_TIMED_SECONDS, _MOST_TIMED = 0.1, 50_000
# Fortran writes a D for the exponent's letter, and drops the letter before three digits.
_DECIMAL = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))(?:[ed]([+-]?\d+)|([+-]\d{3}))?", re.ASCII)
_NOT_A_NUMBER = re.compile(r"[+-]?nan(\(\w*\))?|na")


class _Output(NamedTuple):
    numbers: list[str]
    status: int
    message: str  # the last line that is no number, from standard error if that has one
    seconds: float


class ProgramSubject(ForeignSubject):
    def _open(self) -> None:
        source = self._source
        program, *self._arguments = split_command(source.location)
        self._program = (
            os.path.join(source.folder, program)
            if os.path.dirname(program)
            else shutil.which(program) or program
        )
        self._idle = self._run(
            [], _START_SECONDS
        )  # it shows how the program ends, and how long it takes to start
        if self._idle.seconds >= _START_SECONDS or len(self._idle.numbers) > _MOST_STRAY_NUMBERS:
            raise InputError(f"cmd:{source.location} must end when its input does, and it goes on")

    def describe(self) -> Description:
        trial = self._try_out()
        if trial.status and not trial.numbers and trial[:3] == self._idle[:3]:  # so no input is to blame
            raise InputError(f"cannot run cmd:{self._source.location}: {_crash_of(trial).reason}")
        given = (os.path.join(self._source.folder, word) for word in self._arguments)
        files = [self._program, *filter(os.path.isfile, given)]
        digest, warning = digest_of(files, *self._arguments), ""
        version = printable(f"{os.path.basename(files[-1])}, build {digest[:8]}")
        if 3 < (digits := max(map(_digits_of, trial.numbers), default=0)) < (8 if self._float32 else 16):
            warning = f"cmd:{self._source.location} seems to print only {digits} digits; print 17"
        start = round(3 * self._idle.seconds)
        return Description(
            version, digest, [self._routine], True, False, start_seconds=start, warning=warning
        )

    def time(self, cases: Sequence[Case]) -> Timing:
        """Take the start-up from a run that is long enough to stand out from it."""
        rows, start = self._rows(cases), min(self._idle.seconds, self._run([]).seconds)
        while (seconds := self._run(rows).seconds) < _TIMED_SECONDS + 2 * start and len(rows) < _MOST_TIMED:
            rows *= 4
        if seconds < 2 * start:
            return Timing(seconds / len(rows), "includes starting the program, reading and printing")
        return Timing((seconds - start) / len(rows), "includes reading and printing, but not start-up")

    def snippet(self, case: Case) -> str:
        return f"echo {_line(*self._rows([case]))} | {shlex.join(split_command(self._source.location))}"

    def _answer_rows(self, rows: Sequence[Row]) -> list[Answer]:
        """Halve a batch that fails, since what a program has printed does not show how far it had come."""
        output = self._run(rows)
        has_ended_well = output.status == 0 or output.status == self._idle.status > 0
        if has_ended_well and len(output.numbers) == len(rows) and self._is_in_step(rows, output.numbers):
            return [Answer(_read_number(text)) for text in output.numbers]
        if half := len(rows) // 2:
            return self._answer_rows(rows[:half]) + self._answer_rows(rows[half:])
        if not has_ended_well and len(output.numbers) <= _MOST_STRAY_NUMBERS:
            return [Answer(failure=_crash_of(output))]
        problem = "several numbers for one case" if output.numbers else "no line that is a number"
        return [
            Answer(failure=Failure("error", f"it printed {problem}: {output.message}".removesuffix(": ")))
        ]

    def _is_in_step(self, rows: Sequence[Row], numbers: list[str]) -> bool:
        """A stray number and a missing one cancel in the count, but show when the order is changed."""
        return len(rows) == 1 or self._run([*rows[1::2], *rows[::2]]).numbers == numbers[1::2] + numbers[::2]

    def _try_out(self) -> _Output:
        """Run a few plain inputs, whose values are unlikely to be short decimals."""
        sign = -1 if self._routine[1] in QUANTILES and is_logarithmic(self._routine[1]) else 1
        rows = [
            [{"x": sign * p, "cdf": p}.get(name, p + 7 / (1 + at)) for at, name in enumerate(self._order)]
            for p in (0.37, 0.59, 0.71, 0.83)
        ]
        return self._run(rows, 2 + 3 * self._idle.seconds)

    def _run(self, rows: Sequence[Row], limit: float = threading.TIMEOUT_MAX) -> _Output:
        numbers: list[str] = []
        errors, others = deque([""], 1), deque([""], 1)
        with tempfile.TemporaryFile() as lines:
            lines.write("".join(f"{_line(row)}\n" for row in rows).encode())
            lines.seek(0)
            start = time.perf_counter()
            with self._start(lines) as process:
                timer = threading.Timer(limit, process.kill)
                listener = threading.Thread(target=errors.extend, args=(_lines_of(process.stderr),))
                timer.start()
                listener.start()
                for line in _lines_of(process.stdout):
                    (others if _read_number(line) is None else numbers).append(line)
                    if len(numbers) > len(rows) + _MOST_STRAY_NUMBERS:
                        process.kill()
                        process.stdout.close()  # type: ignore[union-attr]  # which stops its children too
                        break
                process.wait()
                seconds = time.perf_counter() - start
                timer.cancel()
                listener.join()
        return _Output(numbers, process.returncode, (errors[0] or others[0])[:300], seconds)

    def _start(self, lines: IO[bytes]) -> "subprocess.Popen[bytes]":
        command, pipe = [self._program, *self._arguments], subprocess.PIPE
        try:
            return subprocess.Popen(command, stdin=lines, stdout=pipe, stderr=pipe, cwd=self._source.folder)
        except OSError as error:
            raise InputError(f"cannot run cmd:{self._source.location}: {error.strerror}") from None


def _crash_of(output: _Output) -> Failure:
    return Failure(
        "crash", f"{crashed(output.status, 'the program').reason}: {output.message}".removesuffix(": ")
    )


def _lines_of(pipe: IO[bytes] | None) -> Iterator[str]:
    """Yield the lines that are not blank. The end of a very long one is dropped."""
    assert pipe is not None
    is_start = True
    while piece := pipe.readline(_LONGEST_LINE):
        if is_start and (line := piece.decode("utf-8-sig", "replace").strip()):
            yield line
        is_start = piece.endswith(b"\n")


def _line(row: Row) -> str:
    """Write the arguments. Java and JavaScript read no shorter word than Infinity."""
    return " ".join(f"{value:.17g}" for value in row).replace("inf", "Infinity").replace("nan", "NaN")


def _read_number(line: str) -> float | None:
    text = line.lower()
    if match := _DECIMAL.fullmatch(text):
        return float(f"{match[1]}e{match[2] or match[3] or 0}")
    if _NOT_A_NUMBER.fullmatch(text):
        return math.nan
    with contextlib.suppress(ValueError, OverflowError):
        return float.fromhex(text) if text.lstrip("+-").startswith(("0x", "inf")) else None
    return None


def _digits_of(number: str) -> int:
    """Count the significant digits of a decimal."""
    match = _DECIMAL.fullmatch(number.lower())
    return len(match[1].replace(".", "").lstrip("+-0")) if match else 0
