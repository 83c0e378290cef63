"""The module names that pickles hold: public ones in new pickles, and those of the first release in old."""

import importlib
import sys

_PACKAGE = "tailproof.algorithms"
# Each module that a released pickle may name, and the public module that has its classes today.
_MOVED = {
    "_arithmetic": "",
    "_claims": "",
    "_routines": "",
    "_g_user_densities": ".g_transform",
    "_geometric_applications": ".geometric",
    "_geometric_calls": ".geometric",
    "_geometric_generators": ".geometric",
}


def publish_classes(module_name: str) -> None:
    """Make the classes in a module's `__all__` give that module as their home, wherever they are defined."""
    module = sys.modules[module_name]
    for name in module.__all__:
        if isinstance(value := getattr(module, name), type) and value.__module__.startswith(module_name):
            value.__module__ = module_name


def alias_moved_modules() -> None:
    """Let `pickle` import each module that has moved."""
    for old, new in _MOVED.items():
        sys.modules[f"{_PACKAGE}.{old}"] = importlib.import_module(_PACKAGE + new)
