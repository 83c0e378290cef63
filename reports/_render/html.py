"""Filling a template, to give a page that needs no other file."""

import os
import platform
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any

import jinja2

from tailproof import __version__

_LIBRARIES = ("python-flint", "numba", "numpy", "scipy", "mpmath")


def render(template: str, helpers: Mapping[str, Any], **values: object) -> str:
    """The template can use each of the `helpers` by its name, and as a filter."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parents[1] / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(helpers)
    environment.globals.update(helpers)
    return environment.get_template(template).render(
        **values,
        version=__version__,
        libraries=", ".join(f"{name} {version(name)}" for name in _LIBRARIES),
        machine=f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, "
        f"{os.cpu_count()} cores",
    )
