"""The algorithms that the modules of `_methods` declare."""

from collections.abc import Mapping
from functools import cache
from types import MappingProxyType

from tailproof._discovery import declared_in
from tailproof.algorithms._algorithm import Algorithm


@cache
def registered() -> Mapping[str, Algorithm]:
    """Every algorithm, by name. Nothing is compiled until it runs."""
    return MappingProxyType(declared_in("tailproof.algorithms._methods", "ALGORITHMS"))
