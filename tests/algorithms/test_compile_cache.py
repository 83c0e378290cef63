"""An edit to anything that a kernel uses is never hidden by numba's disk cache."""

import importlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tailproof import algorithms
from tailproof.algorithms._framework import double
from tailproof.algorithms._framework.fingerprint import fingerprint
from tailproof.algorithms.fast import _kernels

HELPER = """
from enum import IntEnum
from typing import NamedTuple
import numpy as np
from tailproof.algorithms._framework.arithmetic import portable
from ._deep import FACTOR

TABLE = np.array([0.0] * 2000 + [11.0] + [0.0] * 2000)

class Shift(NamedTuple):
    by: float
    field12: float

class Level(IntEnum):
    LOW = 13

@portable
def helper(x, power=14):
    return FACTOR * x + 15.0 + TABLE[2000] + Shift(2.0, 0.0).by + 10 + Level.LOW.value + power
"""
KERNEL = """
from tailproof.algorithms import Outcome, Status
{statement}

def kernel(ar, x):
    return Outcome({name}(x), 0, Status.OK)
"""
PACKAGE = "tailproof.algorithms._trial"
IMPORTS = [
    ("from ._x import helper", "helper"),
    ("from ._x import *", "helper"),
    ("from . import _x", "_x.helper"),
    ("from .._trial._x import (\n    helper as other,\n)", "other"),
    (f"from {PACKAGE} import _x", "_x.helper"),
    (f"import {PACKAGE}._x", f"{PACKAGE}._x.helper"),
    (f"import {PACKAGE}._x as other", "other.helper"),
    (f"if True:\n    from {PACKAGE}._x import helper", "helper"),
    (f"import importlib; other = importlib.import_module('{PACKAGE}._x')", "other.helper"),
]


def write_package(folder, statement, name):
    package = folder / "_trial"
    package.mkdir()
    files = {"__init__": "", "_deep": "FACTOR = 16.0", "_x": HELPER}
    for module, text in {**files, "method": KERNEL.format(statement=statement, name=name)}.items():
        (package / f"{module}.py").write_text(text)
    return package


def edit(package, old):
    (path,) = [path for path in package.glob("*.py") if old in path.read_text()]
    path.write_text(path.read_text().replace(old, f"1{old}"))


@pytest.fixture
def load_kernel(tmp_path, monkeypatch):
    monkeypatch.setattr(algorithms, "__path__", [*algorithms.__path__, str(tmp_path)])
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def unload():
        for name in [name for name in sys.modules if name.startswith(PACKAGE)]:
            del sys.modules[name]

    def load():
        unload()
        return importlib.import_module(f"{PACKAGE}.method").kernel

    yield load
    unload()


@pytest.mark.parametrize(("statement", "name"), IMPORTS)
def test_every_edit_changes_the_fingerprint_under_any_import(tmp_path, load_kernel, statement, name):
    package = write_package(tmp_path, statement, name)
    seen = [fingerprint(load_kernel(), double)]
    assert fingerprint(load_kernel(), double) == seen[0]
    for number in range(11, 17):
        edit(package, str(number))
        seen.append(fingerprint(load_kernel(), double))
    assert len(set(seen)) == 7


def test_an_edit_after_the_import_does_not_label_the_old_code_as_new(tmp_path, load_kernel):
    package = write_package(tmp_path, *IMPORTS[0])
    old = load_kernel()
    edit(package, "15")
    assert fingerprint(old, double) != fingerprint(load_kernel(), double)


def python(code, folder, seed="0"):
    settings = {**os.environ, "NUMBA_CACHE_DIR": str(folder / "cache"), "PYTHONHASHSEED": seed}
    command = [sys.executable, "-B", "-c", code]
    return subprocess.run(command, env=settings, capture_output=True, text=True, check=True).stdout.split()


def test_an_edited_helper_changes_the_result_and_an_unedited_one_is_read_from_the_cache(tmp_path):
    package = write_package(tmp_path, *IMPORTS[0])
    code = f"""
import numpy as np
from tailproof import algorithms
from tailproof.algorithms._framework.compiled import compiled_loop
algorithms.__path__.append({str(tmp_path)!r})
from {PACKAGE}.method import kernel
loop, values = compiled_loop(kernel, 1), np.empty(1)
loop(np.ones((1, 1)), (), values, np.empty(1, np.int64), np.empty(1, np.int8))
print(values[0], len(loop.stats.cache_hits))
"""
    assert python(code, tmp_path) == ["81.0", "0"]
    assert python(code, tmp_path, seed="1") == ["81.0", "1"]
    edit(package, "15")
    assert python(code, tmp_path) == ["181.0", "0"]


def test_the_cache_key_of_fast_is_fixed_at_import_and_counts_files_in_subfolders(tmp_path):
    copy = tmp_path / "algorithms"
    shutil.copytree(Path(algorithms.__file__).parent, copy, ignore=shutil.ignore_patterns("__pycache__"))
    # Each run edits a formula after its import, and prints the closure that numba's key would hold.
    code = f"""
import inspect, tailproof
tailproof.__path__.insert(0, {str(tmp_path)!r})
from tailproof.algorithms.fast import _kernels
_kernels._compile = lambda function, *_: function
with open({str(copy / "fast/_simd/wide.py")!r}, "a") as file:
    file.write("LONGEST_PROGRESSION //= 2\\n")
print(inspect.getclosurevars(_kernels.compiled_kernel("ncx2", "tail")).nonlocals["sources"])
"""
    assert python(code, tmp_path) == [str(_kernels._SOURCES)]
    assert str(_kernels._SOURCES) not in python(code, tmp_path)
