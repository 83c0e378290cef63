"""Each import contract of pyproject.toml, which `make lint` applies, fails on an import that breaks it."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

pytest.importorskip("importlinter", reason="import-linter comes with the extra `dev`")

ROOT = Path(__file__).parents[1]
PARTS = ("reference", "algorithms", "suites", "reports", "cli")
LATE = "def late():\n    "
FOR_TYPES = "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    "

# For each contract, files of a small package, each with an import that the contract has to name.
PLANTED = {
    "Imports run one way": {"suites/_up.py": LATE + "from .. import cli"},
    "The judge and the judged are independent": {
        "reference/_peek.py": FOR_TYPES + "import tailproof.algorithms",
        "algorithms/_copy.py": "from tailproof import reference",
    },
    "Core imports no other part and no numerical library": {
        "_heavy.py": "import numpy",
        "_folder/upward.py": "from tailproof import suites",
    },
    "The reference uses no other numerical library": {
        "reference/_borrow.py": LATE + "from scipy import special",
        "reference/_doubles.py": "import numpy",
    },
    "The algorithms use no ball arithmetic": {"algorithms/_balls.py": "from flint import arb"},
    "A part is imported by its installed name": {"cli/_bare.py": "import algorithms"},
    "No circle of modules": {
        "reference/_laws/__init__.py": LATE + "from . import child",
        "reference/_laws/child.py": "from tailproof.reference._laws import late",
    },
    "No circle of folders": {
        "suites/_one/a.py": "from .._other import b",
        "suites/_other/c.py": "from .._one import d",
        "suites/_one/d.py": "",
        "suites/_other/b.py": "",
    },
    "Private modules stay private": {"cli/_pry.py": "import tailproof.suites._inner"},
    "Another part takes only names in __all__": {"cli/_take.py": "from tailproof.suites import unlisted"},
}


def lint(folder, files):
    """Return the names of the broken contracts, and the report."""
    lawful = {
        # An exception that matches no import is an error, so each has one here.
        **{f"{part}/__init__.py": "import tailproof._shared\n__all__ = ['listed']" for part in PARTS},
        **{f"{part}/_job.py": "import tailproof._shared" for part in PARTS},
        "algorithms/geometric/_kernels.py": "",
        "algorithms/large_deviation/__init__.py": "from ..geometric import _kernels",
        "algorithms/large_deviation/_entries.py": "from ..geometric import _kernels",
        "_shared.py": "",
        "suites/_inner.py": "import flint, tailproof._shared, tailproof.algorithms, tailproof.reference",
        "_families/__init__.py": "",
        "_families/irrational.py": "import flint",
        "reference/_broadcast.py": "import numpy",
        "cli/_fair.py": "from tailproof.suites import listed",
    }
    for name, source in (lawful | files).items():
        path = folder / "tailproof" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        (path.parent / "__init__.py").touch()
        path.write_text(source)
    done = subprocess.run(
        [Path(sys.executable).with_name("lint-imports"), "--no-cache"],
        cwd=ROOT,
        env={**os.environ, "PYTHONPATH": str(folder), "COLUMNS": "300"},
        capture_output=True,
        text=True,
    )
    broken = re.findall(r"^(.+) BROKEN", done.stdout, re.MULTILINE)
    assert done.returncode == bool(broken), done.stdout + done.stderr
    return broken, done.stdout


def test_lawful_imports_pass_and_every_contract_is_tried(tmp_path):
    assert lint(tmp_path, {})[0] == []
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    assert {contract["name"] for contract in settings["tool"]["importlinter"]["contracts"]} == set(PLANTED)


@pytest.mark.parametrize("contract", PLANTED)
def test_a_planted_import_breaks_its_contract(tmp_path, contract):
    broken, report = lint(tmp_path, PLANTED[contract])
    assert contract in broken
    if "circle" not in contract:  # of a circle, the report names only a part
        section = report.rpartition(f"{contract}\n---")[2]
        section = re.split(r"\n.+\n-{5,}\n", section)[0]
        assert all(name.removesuffix(".py").replace("/", ".") in section for name in PLANTED[contract])
