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

# A request is three counts, the text "names;expression", and the columns. The reply is one column, and the
# seconds that R took to compute it.
_SERVER = """
options(warn = -1); from <- file("stdin", "rb"); to <- file("/dev/stdout", "wb", raw = TRUE)
while (length(counts <- readBin(from, "integer", 3)) == 3) {
  text <- strsplit(rawToChar(readBin(from, "raw", counts[1])), ";")[[1]]
  columns <- lapply(seq_len(counts[2]), function(i) readBin(from, "double", counts[3]))
  names(columns) <- strsplit(text[1], " ")[[1]]
  call <- str2lang(text[2]); start <- Sys.time(); values <- eval(call, columns); end <- Sys.time()
  writeBin(c(as.double(values), as.double(end) - as.double(start)), to); flush(to)
}
"""
_lock = threading.Lock()
_busy_seconds = 0.0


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


def r_clock() -> float:
    """Return the seconds that R has spent in computing, which leaves out its start and the pipe."""
    return _busy_seconds


def evaluate_in_r(expression: str, columns: Mapping[str, Doubles]) -> Doubles:
    global _busy_seconds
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
            reply = process.stdout.read(8 * (count + 1))
            if len(reply) < 8 * (count + 1):
                raise ChildProcessError("R stopped without an answer")
        except BaseException:  # after Ctrl-C too, the next reply would belong to this request
            _end(process)
            _process.cache_clear()
            raise
        numbers = np.frombuffer(reply, np.float64)
        _busy_seconds += float(numbers[-1])
    return numbers[:-1].copy()
