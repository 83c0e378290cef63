"""The results of an unfinished run, kept so that it can go on after a kill.

The first line says which run this is, and each later line is one result, in order. A kill can only cut the
end short, so whatever whole lines there are can be trusted.
"""

import contextlib
import json
import os
import sys
import time
from collections.abc import Iterator, Mapping
from typing import IO, Any

from tailproof import __version__
from tailproof._errors import InputError
from tailproof._output import explain_write_errors

_LAYOUT = 2  # of the results
_FLUSH_SECONDS = 0.2
_BLOCK_BYTES = 2**16  # that are parsed in one call


class PointlessRun(InputError):
    """The results have shown that the request was mistaken, so there is nothing to resume."""


class Journal:
    def __init__(self, file: IO[bytes], output: str | os.PathLike[str]) -> None:
        self.count, self._file, self._output, self._flushed = 0, file, output, 0.0

    def append(self, result: object) -> None:
        try:
            self._file.write(json.dumps(result).encode() + b"\n")
            self.count += 1
            if time.monotonic() > self._flushed + _FLUSH_SECONDS:
                self._file.flush()
                self._flushed = time.monotonic()
        except OSError:
            with explain_write_errors(self._output):  # entering it for every row would double the time
                raise

    def __iter__(self) -> Iterator[Any]:
        with explain_write_errors(self._output):
            self._file.flush()
        self._file.seek(0)
        self._file.readline()
        while lines := self._file.readlines(_BLOCK_BYTES):
            yield from json.loads(b"[%b]" % b",".join(lines))

    def start(self, identity: Mapping[str, object]) -> None:
        self._file.truncate(0)
        self._file.write(json.dumps(identity).encode() + b"\n")

    def resume(self, identity: Mapping[str, object]) -> None:
        self._file.seek(0)
        earlier = _parsed(first := self._file.readline())
        if not isinstance(earlier, dict):
            return self.start(identity)
        if changed := [
            name for name, value in json.loads(json.dumps(identity)).items() if earlier.get(name) != value
        ]:
            raise InputError(
                f"cannot resume: the unfinished run differs in its {changed[0]}; "
                "leave out --resume to start again"
            )
        end = len(first)
        for line in self._file:
            if _parsed(line) is None:
                break
            end, self.count = end + len(line), self.count + 1
        self._file.truncate(end)


@contextlib.contextmanager
def journal_for(
    output: str | os.PathLike[str], identity: Mapping[str, object], resume: bool
) -> Iterator[Journal]:
    """It lies beside `output`, and stays if the block raises while it holds any result."""
    folder, name = os.path.split(os.path.realpath(output))
    path, identity = (
        os.path.join(folder, f".{name[:200]}.unfinished"),
        {"version of tailproof": (__version__, _LAYOUT), **identity},
    )
    with explain_write_errors(output):
        file = open(path, "a+b")  # noqa: SIM115
    is_spent = False
    try:
        _lock(file, output)
        journal = Journal(file, output)
        with explain_write_errors(output):
            (journal.resume if resume else journal.start)(identity)
        try:
            yield journal
            is_spent = True
        except BaseException as error:
            if not (is_spent := not journal.count or isinstance(error, PointlessRun)):
                error.add_note("what is done has been kept: add --resume to go on")
            raise
    finally:
        with contextlib.suppress(OSError):  # closing tries a failed write once more
            file.close()
        if is_spent:  # Windows removes no open file
            os.unlink(path)


def _parsed(line: bytes) -> Any:
    with contextlib.suppress(ValueError):
        return json.loads(line) if line.endswith(b"\n") else None


def _lock(file: IO[bytes], output: str | os.PathLike[str]) -> None:
    try:
        if sys.platform == "win32":
            import msvcrt

            file.seek(2**30)  # a locked byte cannot be read by others, so it is one far from the start
            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise InputError(f"another run is writing {output}") from None
    except OSError:
        pass  # a file system without locks
    file.seek(0)
