"""The look that all plots share, and their conversion to a file's bytes."""

import io
from collections.abc import Callable
from typing import Any

import matplotlib.style
from matplotlib.figure import Figure

from tailproof.reports._recomputing.model import Panel

_STYLE = {
    "font.size": 9,
    "axes.titlesize": 9.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#8a919c",
    "axes.grid": True,
    "grid.color": "#e8eaee",
    "xtick.color": "#4a515c",
    "ytick.color": "#4a515c",
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "lines.linewidth": 1.3,
    "svg.hashsalt": "tailproof",  # the same plot gives the same file
}


def svg(panel: Panel) -> bytes:
    return picture(panel.draw, "svg")


def picture(draw: Callable[[Any], None], kind: str) -> bytes:
    """Draw a figure and return its file. It avoids pyplot, which needs a display and has global settings."""
    with matplotlib.style.context(["default", _STYLE]):
        figure = Figure(figsize=(3.9, 3.2), layout="constrained")
        draw(figure)
        file = io.BytesIO()
        figure.savefig(
            file, format=kind, dpi=130, metadata={"Date": None, "Creator": None} if kind == "svg" else None
        )
    return file.getvalue()
