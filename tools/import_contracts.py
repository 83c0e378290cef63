"""Two rules for import-linter that it does not have itself. pyproject.toml applies them."""

import ast
import graphlib
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec, resolve_name
from pathlib import Path
from typing import Any

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, fields, output
from importlinter.application import contract_utils


class FaultList(Contract):
    """A contract that is broken if `find_faults` yields anything."""

    def find_faults(self, graph: ImportGraph) -> Iterator[str]:
        raise NotImplementedError

    def check(self, graph: ImportGraph, verbose: bool, **kwargs: Any) -> ContractCheck:
        faults = list(self.find_faults(graph))
        return ContractCheck(kept=not faults, metadata={"faults": faults})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for fault in check.metadata["faults"]:
            output.print_error(f"- {fault}", bold=False)
        output.new_line()


class AcyclicModules(FaultList):
    """No module imports itself through others, not even through an `__init__.py`."""

    ignored_imports = fields.SetField(subfield=fields.ImportExpressionField(), required=False)

    def find_faults(self, graph: ImportGraph) -> Iterator[str]:
        ignored: Any = self.ignored_imports
        contract_utils.remove_ignored_imports_and_report(
            graph=graph, ignored_imports=ignored, unmatched_alerting=contract_utils.AlertLevel.WARN
        )
        importers = {
            name: graph.find_modules_that_directly_import(name) - {name} for name in sorted(graph.modules)
        }
        try:
            graphlib.TopologicalSorter(importers).prepare()
        except graphlib.CycleError as error:
            yield " -> ".join(error.args[1])


class PublicNames(FaultList):
    """From another of the `packages`, `from ... import` takes only modules and the names in `__all__`."""

    packages = fields.ListField(subfield=fields.StringField())

    def find_faults(self, graph: ImportGraph) -> Iterator[str]:
        packages: list[str] = self.packages  # type: ignore[assignment]
        for package in packages:
            inside = {package, *graph.find_descendants(package)}
            importers = {one for name in inside for one in graph.find_modules_that_directly_import(name)}
            for importer in sorted(importers - inside):
                for module, name, line in _imported_names(importer):
                    if (
                        module in inside
                        and f"{module}.{name}" not in inside
                        and name not in _exported(module)
                    ):
                        yield f"{importer} -> {module}.{name} (l.{line})"


@cache
def _parse(module: str) -> tuple[ast.Module, str]:
    """Return a module's syntax tree and its package, without running it. A stub counts before the source."""
    root, *inner = module.split(".")
    spec = find_spec(root)
    assert spec is not None
    path = Path(spec.origin or "").parent.joinpath(*inner)
    package = module if path.is_dir() else module.rpartition(".")[0]
    stem = path / "__init__" if path.is_dir() else path
    source = next(file for file in map(stem.with_suffix, (".pyi", ".py")) if file.exists())
    return ast.parse(source.read_text("utf-8")), package


def _imported_names(importer: str) -> Iterator[tuple[str, str, int]]:
    tree, package = _parse(importer)
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((module, alias.name, node.lineno) for alias in node.names)


def _exported(module: str) -> list[str]:
    for node in _parse(module)[0].body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return list(ast.literal_eval(node.value))
    return []
