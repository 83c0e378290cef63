"""Imports run one way: core ← reference, algorithms ← suites ← reports ← cli."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
MAY_IMPORT = {
    "core": set(),
    "reference": {"core"},
    "algorithms": {"core"},
    "suites": {"core", "reference", "algorithms"},
    "reports": {"core", "reference", "algorithms", "suites"},
    "cli": {"core", "reference", "algorithms", "suites", "reports"},
}
# The judge shares no numerics with the judged, not even through a library.
BARRED_LIBRARIES = {
    "core": {"flint", "mpmath", "numba", "numpy", "scipy"},
    "reference": {"mpmath", "numba", "scipy"},
    "algorithms": {"flint"},
}


def imported_names(source, package):
    """Everything that the source imports, inside functions too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def forbidden_imports(part, source, package):
    for name in imported_names(source, package):
        top, second, *_ = [*name.split("."), ""]
        if top == "tailproof":
            if (second if second in MAY_IMPORT else "core") not in {part, *MAY_IMPORT[part]}:
                yield name
        elif top in MAY_IMPORT or top in BARRED_LIBRARIES.get(part, ()):
            yield name


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_imports_run_one_way(part):
    paths = sorted((ROOT / part).rglob("*.py"))
    assert paths
    found = []
    for path in paths:
        folders = path.relative_to(ROOT).parts[part == "core" : -1]
        package = ".".join(("tailproof", *folders))
        found += [(path.name, name) for name in forbidden_imports(part, path.read_text("utf-8"), package)]
    assert found == []


@pytest.mark.parametrize(
    "source",
    [
        "import tailproof.algorithms",
        "from tailproof import suites",
        "from ..algorithms import fast",
        "from .. import cli",
        "import algorithms",
        "def late():\n    from scipy import special",
    ],
)
def test_each_way_of_breaking_the_rule_is_seen(source):
    assert list(forbidden_imports("reference", source, "tailproof.reference"))
