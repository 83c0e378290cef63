"""Finding what the modules of a folder declare, so that adding a module edits no list."""

import importlib
import pkgutil
from collections.abc import Iterable, Iterator
from typing import Any


def declared_in(package: str, attribute: str) -> dict[str, Any]:
    """The items of every module's `attribute`, by their `name`. Underscored modules are helpers."""
    return by_name(_items(package, attribute), package)


def by_name(items: Iterable[Any], package: str) -> dict[str, Any]:
    """Return a package's entries by their `name`, which no two of them may share."""
    found: dict[str, Any] = {}
    for item in items:
        if found.setdefault(item.name, item) is not item:
            raise RuntimeError(f"two entries of {package} are named {item.name!r}")
    return found


def _items(package: str, attribute: str) -> Iterator[Any]:
    for module in pkgutil.iter_modules(importlib.import_module(package).__path__):
        if not module.name.startswith("_"):
            yield from getattr(importlib.import_module(f"{package}.{module.name}"), attribute)
