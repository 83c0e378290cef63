"""Digests of the code that numba compiles, by which a stale entry of its disk cache is told.

numba watches only the file of the outermost function, but its key includes that function's closure. So each
cached function names a digest in its closure.
"""

import hashlib
from collections.abc import Callable, Iterable
from enum import EnumType
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np

from tailproof.algorithms._framework.arithmetic import is_portable


def fingerprint_files(paths: Iterable[Path]) -> int:
    """Digest source files. Call it as they are imported, or a later edit would label the old code as new."""
    return _digest(b"".join(path.read_bytes() for path in sorted(paths)))


def fingerprint(kernel: Callable[..., Any], arithmetic: ModuleType) -> int:
    """Digest a kernel, with every function and constant that it can reach, also in the arithmetic.

    The digest is taken from the loaded functions and the values that they name, as numba's own input is. So
    it does not matter how a helper was imported, nor whether its file has been edited since.
    """
    walk, attributes = _walk_from(kernel, arithmetic)
    return _digest(repr((sorted(walk.functions.values()), sorted(attributes.items()))).encode())


def portable_helpers(kernel: Callable[..., Any], arithmetic: ModuleType) -> list[FunctionType]:
    """Return the functions marked `portable` that a kernel can reach."""
    return list(filter(is_portable, _walk_from(kernel, arithmetic)[0].functions))


def _digest(text: bytes) -> int:
    return int.from_bytes(hashlib.sha256(text).digest()[:7])


def _walk_from(
    kernel: Callable[..., Any], arithmetic: ModuleType
) -> tuple["_Walk", dict[tuple[str, str], str]]:
    walk = _Walk(kernel)
    walk.describe((kernel, arithmetic))
    # A module may be passed around, so any name in any of the code may be one of its attributes. Each
    # attribute can bring in more code.
    attributes: dict[tuple[str, str], str] = {}
    while pending := [
        (module, name)
        for module in walk.modules
        for name in walk.names & vars(module).keys()
        if (module.__name__, name) not in attributes
    ]:
        attributes.update(
            {(module.__name__, name): walk.describe(vars(module)[name]) for module, name in pending}
        )
    return walk, attributes


class _Walk:
    """A walk describes values in text that is the same in every process, and gathers the code they reach."""

    def __init__(self, kernel: Callable[..., Any]) -> None:
        self._compiled = {kernel}
        self.functions: dict[FunctionType, str] = {}
        self.modules: set[ModuleType] = set()
        self.names: set[str] = set()

    def describe(self, value: Any) -> str:
        if isinstance(value, ModuleType):
            self.modules.add(value)
            return value.__name__
        if hasattr(value, "py_func"):  # numba's own decorator
            value = value.py_func
            self._compiled.add(value)
        if isinstance(value, FunctionType):
            if (value in self._compiled or is_portable(value)) and value not in self.functions:
                self._add_function(value)
            return f"{value.__module__}.{value.__qualname__}"
        if isinstance(value, CodeType):
            self.names.update(value.co_names)
            return repr((value.co_code, value.co_names, value.co_varnames, self.describe(value.co_consts)))
        if isinstance(value, tuple):
            return repr((getattr(value, "_fields", ()), [self.describe(item) for item in value]))
        if isinstance(value, EnumType):
            return repr(dict(value.__members__))
        if isinstance(value, type) and hasattr(value, "_fields"):  # a NamedTuple
            return repr((value, value._fields))
        if isinstance(value, np.ndarray):
            return repr((value.dtype, value.shape, value.tobytes()))
        return repr(value)

    def _add_function(self, function: FunctionType) -> None:
        self.functions[function] = ""  # it may call itself
        scope = function.__globals__
        named = tuple((name, scope[name]) for name in sorted(_names_in(function.__code__) & scope.keys()))
        closure = tuple(cell.cell_contents for cell in function.__closure__ or ())
        parts = (function, function.__code__, function.__defaults__, named, closure)
        self.functions[function] = self.describe(parts)


def _names_in(code: CodeType) -> set[str]:
    inner = (_names_in(constant) for constant in code.co_consts if isinstance(constant, CodeType))
    return set(code.co_names).union(*inner)
