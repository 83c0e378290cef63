"""The registry: every module or folder of `tailproof.algorithms` lists its entries in `ALGORITHMS`."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from types import MappingProxyType

from tailproof._discovery import by_name
from tailproof.algorithms._framework.algorithm import Algorithm

_PACKAGE = "tailproof.algorithms"


@cache
def registered() -> Mapping[str, Algorithm]:
    """Return every algorithm of the project, by name. Nothing is compiled until it runs.

    Related algorithms stay together, and their groups are sorted by the name of the first in each.
    """
    found = pkgutil.iter_modules(importlib.import_module(_PACKAGE).__path__)
    modules = (importlib.import_module(f"{_PACKAGE}.{m.name}") for m in found if m.name != "_framework")
    groups = sorted((module.ALGORITHMS for module in modules), key=lambda group: [a.name for a in group])
    return MappingProxyType(by_name((algorithm for group in groups for algorithm in group), _PACKAGE))
