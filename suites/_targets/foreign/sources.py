"""Telling from its name that a target is in another language, and where it lies."""

import importlib.util
import os
import re
import shlex
import shutil
import sys
from importlib.machinery import PathFinder
from pathlib import Path
from typing import Literal, NamedTuple

from tailproof._errors import InputError

# The colon of a drive, as in C:\x\lib.dll:f, follows no such ending.
_FILE = re.compile(r"(.+?\.(so(?:\.\d+)*|dylib|dll|r|[cm]?js))(?::([^/\\]*))?", re.IGNORECASE)
_IN_R_PACKAGE = re.compile(r"[A-Za-z][\w.]*:::?[\w.]+")
_IN_NPM_PACKAGE = re.compile(r"(((?:@[\w.-]+/)?\w[\w.-]*)(?:/[\w./-]+)?)(?::([\w$.]*))?")


class ForeignSource(NamedTuple):
    kind: Literal["library", "r", "node", "program"]
    location: str  # as the user wrote it: a file, a library or package by name, or a command
    name: str  # of the function
    folder: str  # the current one, where the target was named

    @property
    def file(self) -> str | None:
        path = os.path.normpath(os.path.join(self.folder, os.path.expanduser(self.location)))
        return path if os.path.isfile(path) else None


def foreign_source(label: str) -> ForeignSource | None:
    """Return None for what is left to Python. A module such as `mylib.r` is Python's if it exists."""
    folder = os.getcwd()
    if label.startswith("cmd:"):
        command = label.removeprefix("cmd:").strip()
        if not shutil.which(program := split_command(command)[0]):
            hint = f"; give it as ./{program}" * (os.path.isfile(program) and not os.path.dirname(program))
            raise InputError(f"cannot run {program}: there is no such program, or it is not executable{hint}")
        return ForeignSource("program", command, "", folder)
    if _IN_R_PACKAGE.fullmatch(label):
        return ForeignSource("r", "", label, folder)
    if label[:2].lower() == "r:" and label[2:].isidentifier() and not _is_python_module(label[0]):
        raise InputError(f"a function of R's is named with its package, as in stats::{label[2:]}")
    in_package = _IN_NPM_PACKAGE.fullmatch(label)
    if (
        in_package
        and npm_folder(in_package[2], folder)
        and not (os.path.isfile(in_package[1]) or _is_python_module(in_package[1]))
    ):
        return ForeignSource("node", in_package[1], in_package[3] or "", folder)
    if not (match := _FILE.fullmatch(label)) or _is_python_module(match[1]):
        return None
    location, ending, name = match[1], match[2].lower(), match[3] or ""
    source = ForeignSource(
        "r" if ending == "r" else "node" if ending.endswith("js") else "library", location, name, folder
    )
    if not source.file and (source.kind != "library" or os.path.dirname(location)):
        raise InputError(f"cannot load {label}: there is no file {location}")
    if not name and source.kind != "node":  # a module of Node's may itself be the function
        raise InputError(f"name the function too, as in {location}:my_cdf")
    return source


def split_command(command: str) -> list[str]:
    """Split at spaces outside quotes. Nothing is expanded, and a backslash is an ordinary character."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters, lexer.escape = True, "", ""
    try:
        words = list(lexer)
    except ValueError:
        raise InputError(f"cmd:{command} has a quote that is not closed") from None
    if not words:
        raise InputError("name a program after cmd:, as in cmd:./my_cdf")
    return words


def npm_folder(location: str, start: str) -> Path | None:
    """Return the folder of the installed package that a name such as `@scope/package/part` leads to."""
    package = Path(*location.split("/")[: 1 + location.startswith("@")])
    roots = [parent / "node_modules" for parent in (Path(start), *Path(start).parents)]
    roots += map(Path, filter(None, os.environ.get("NODE_PATH", "").split(os.pathsep)))
    return next((root / package for root in roots if os.path.isdir(root / package)), None)


def _is_python_module(name: str) -> bool:
    """Look for a module without importing it. A mere folder of that name does not count."""
    top, *inner = parts = name.split(".")
    if not all(map(str.isidentifier, parts)):
        return False
    spec = PathFinder.find_spec(top, [os.getcwd(), *sys.path]) or importlib.util.find_spec(top)
    for part in inner:
        spec = spec and PathFinder.find_spec(part, list(spec.submodule_search_locations or ()))
    return bool(spec and spec.origin)
