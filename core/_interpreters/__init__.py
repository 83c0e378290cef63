"""Calling a function in R or in Node.js, in a process that stays for one request after another.

A request is a line: an action, then its fields in hexadecimal, so doubles travel as their eight bytes. The
reply is such a line too, after a mark that sets it apart from whatever the function prints. `server.R` and
`server.js` are the other end.
"""

import contextlib
import os
import shutil
import subprocess
from array import array
from pathlib import Path
from typing import Self

from tailproof._errors import InputError

_MARK = b"tailproof-reply "
_FOLDER = Path(__file__).parent


class RemoteError(Exception):
    """The other language has raised an error, and its process lives on."""


class ProcessDied(ChildProcessError):
    def __init__(self, program: str, exit_code: int) -> None:
        super().__init__(f"{program} stopped without an answer")
        self.program, self.exit_code = program, exit_code


class Interpreter:
    def __init__(self, language: str, program: str, arguments: list[str], folder: str | None) -> None:
        if (path := shutil.which(program)) is None:
            raise InputError(f"{language} is not installed: there is no {program} on the PATH")
        self._language, pipe = language, subprocess.PIPE
        self._process = subprocess.Popen(
            [path, *arguments], stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, cwd=folder
        )

    @classmethod
    def start_r(cls, *options: str, folder: str | None = None) -> Self:
        # Rscript hands its arguments to a shell script, so nothing of the user's goes among them.
        return cls("R", "Rscript", [*options, str(_FOLDER / "server.R")], folder)

    @classmethod
    def start_node(cls, folder: str | None = None) -> Self:
        # Code that is given as text finds packages from the current folder, and not from its own.
        return cls("Node.js", "node", ["-e", (_FOLDER / "server.js").read_text("utf-8")], folder)

    def ask(self, action: str, *texts: str) -> list[str]:
        """Send texts, and return those of the reply."""
        return [field.decode(errors="replace") for field in self._exchange(action, *map(os.fsencode, texts))]

    def compute(self, action: str, *columns: bytes) -> tuple[list[float], float]:
        """Send a column of doubles for each argument. Return the values, and the seconds that they took."""
        values, seconds = (array("d", field).tolist() for field in self._exchange(action, *columns))
        return values, seconds[0]

    def close(self) -> None:
        with contextlib.suppress(OSError), self._process:
            self._process.kill()

    def _exchange(self, action: str, *fields: bytes) -> list[bytes]:
        requests, replies = self._process.stdin, self._process.stdout
        assert requests is not None
        assert replies is not None
        with contextlib.suppress(OSError):  # the missing reply will show that it has died
            requests.write(",".join((action, *(field.hex() for field in fields), "\n")).encode())
            requests.flush()
        while (line := replies.readline(2**16)) and not line.startswith(_MARK):
            pass
        if not line.endswith(b"\n") and not (line := line + replies.readline()).endswith(b"\n"):
            raise ProcessDied(self._language, self._process.wait())
        outcome, *texts = line.removeprefix(_MARK).decode().strip().split(",")
        found = list(map(bytes.fromhex, texts))
        if outcome != "ok":
            raise RemoteError(found[0].decode(errors="replace"))
        return found
