"""One Rscript process that evaluates expressions over arrays. Doubles travel as their eight bytes."""

import atexit
import contextlib
import shutil
import struct
import subprocess
import threading
from collections.abc import Mapping
from functools import cache

from tailproof._errors import InputError
from tailproof.algorithms._framework.routines import Doubles

# A request is three counts, the text "names;expression", and the columns. The reply is one column.
_SERVER = """
from <- file("stdin", "rb"); to <- file("/dev/stdout", "wb", raw = TRUE)
while (length(counts <- readBin(from, "integer", 3)) == 3) {
  text <- strsplit(rawToChar(readBin(from, "raw", counts[1])), ";")[[1]]
  columns <- lapply(seq_len(counts[2]), function(i) readBin(from, "double", counts[3]))
  names(columns) <- strsplit(text[1], " ")[[1]]
  writeBin(as.double(suppressWarnings(eval(str2lang(text[2]), columns))), to); flush(to)
}
"""
_lock = threading.Lock()


def _rscript(code: str) -> list[str]:
    if (path := shutil.which("Rscript")) is None:
        raise InputError("R is not installed: there is no Rscript on the PATH")
    return [
        path,
        "--vanilla",
        "--default-packages=stats",
        "-e",
        code.strip().replace("{\n", "{").replace("\n", ";"),
    ]


@cache
def r_version() -> str:
    done = subprocess.run(_rscript("cat(format(getRversion()))"), capture_output=True, text=True, check=False)
    if done.returncode:
        raise InputError(f"Rscript does not run: {' '.join(done.stderr.split())[:200]}")
    return f"R {done.stdout.strip()}"


@cache
def _process() -> "subprocess.Popen[bytes]":
    process = subprocess.Popen(
        _rscript(_SERVER), stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    atexit.register(_end, process)
    return process


def _end(process: "subprocess.Popen[bytes]") -> None:
    with contextlib.suppress(OSError), process:
        process.kill()


def evaluate_in_r(expression: str, columns: Mapping[str, Doubles]) -> Doubles:
    import numpy as np

    text, count = f"{' '.join(columns)};{expression}".encode(), len(columns["x"])
    request = struct.pack("=3i", len(text), len(columns), count) + text
    with _lock:
        process = _process()
        assert process.stdin is not None
        assert process.stdout is not None
        try:
            process.stdin.write(request + b"".join(column.tobytes() for column in columns.values()))
            process.stdin.flush()
            reply = process.stdout.read(8 * count)
            if len(reply) < 8 * count:
                raise ChildProcessError("R stopped without an answer")
        except BaseException:  # after Ctrl-C too, the next reply would belong to this request
            _end(process)
            _process.cache_clear()
            raise
    return np.frombuffer(reply, np.float64).copy()
