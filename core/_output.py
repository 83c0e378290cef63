"""Output files that appear whole or not at all."""

import contextlib
import os
import re
import stat
import sys
from collections.abc import Iterator
from typing import IO, Any, Literal

from tailproof._errors import InputError

# How every page that tailproof writes begins.
PAGE_MARK = rb'(?s)<!DOCTYPE html>.* \xc2\xb7 tailproof</title>.*<p class="brand">tailproof</p>'


@contextlib.contextmanager
def atomic_write(path: str | os.PathLike[str], mode: Literal["w", "wb"] = "w") -> Iterator[IO[Any]]:
    """A file that replaces `path` when the block ends, and vanishes if the block raises.

    Text is UTF-8, with line ends as written. A replaced file keeps its permissions, and a link is written
    through. A device or pipe cannot be replaced, so it is written directly, as is `-`, standard output.
    """
    if path in ("-", "/dev/stdout"):
        with explain_write_errors("standard output"), _open(os.dup(sys.stdout.fileno()), mode) as file:
            yield file
        return
    if not os.path.basename(path):
        raise InputError(f"cannot write {os.fspath(path)!r}: it is not the name of a file")
    if os.path.isdir(path):
        raise InputError(f"cannot write {path}: it is a folder")
    with explain_write_errors(path):
        existing = os.stat(path) if os.path.exists(path) else None
        direct = is_stream(path)
        target = os.path.realpath(path)
        # The replacement would need only the folder's permission, but a read-only file means "keep me".
        if existing is not None and not os.access(path, os.W_OK):
            raise InputError(f"cannot write {path}: the file is read-only")
        draft = os.path.join(os.path.dirname(target), f".tailproof-{os.urandom(6).hex()}.part")
        file = _open(path, mode) if direct else _open(draft, mode.replace("w", "x"))
    try:
        try:
            yield file
        except OSError as error:
            # A failed write names no file. Errors that do name one are about some other file.
            if error.filename is not None or error.errno is None:
                raise
            with explain_write_errors(path):
                raise
        with explain_write_errors(path):
            file.flush()
            if not direct:
                os.fsync(file.fileno())
                file.close()
                if existing is not None:
                    os.chmod(draft, stat.S_IMODE(existing.st_mode))
                os.replace(draft, target)
    finally:
        with contextlib.suppress(OSError):
            file.close()
        with contextlib.suppress(OSError):
            os.unlink(draft)


def _open(path: int | str | os.PathLike[str], mode: str) -> IO[Any]:
    return open(path, mode) if "b" in mode else open(path, mode, encoding="utf-8", newline="")


@contextlib.contextmanager
def explain_write_errors(path: str | os.PathLike[str]) -> Iterator[None]:
    """Turn an error of the system into one line that names the file."""
    try:
        yield
    except BrokenPipeError:
        raise  # the reader has all that it wanted
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None


def is_stream(path: str | os.PathLike[str]) -> bool:
    return path in ("-", "/dev/stdout") or (
        os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)
    )


def is_same_file(first: str | os.PathLike[str], second: str | os.PathLike[str]) -> bool:
    return os.path.exists(first) and os.path.exists(second) and os.path.samefile(first, second)


def check_writable(path: str | os.PathLike[str]) -> None:
    """Refuse now what would be refused when the work is done."""
    if not is_stream(path):
        with contextlib.suppress(_Abandoned), atomic_write(path):
            raise _Abandoned


def check_replaceable(path: str | os.PathLike[str], mark: bytes) -> None:
    """Refuse to replace a file that the user did not name, unless it starts with the pattern of our own."""
    if os.path.isfile(path):
        with explain_write_errors(path), open(path, "rb") as file:
            if not re.match(mark, file.read(2**20)):
                raise InputError(
                    f"this would replace {path}, which tailproof did not write; choose another folder"
                )


class _Abandoned(Exception):
    pass


def make_folder(folder: str | os.PathLike[str]) -> None:
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot create {error.filename}: {error.strerror}") from None
