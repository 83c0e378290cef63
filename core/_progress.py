"""The progress bar of a long job."""

import contextlib
import html
import importlib
import sys
import time
from collections.abc import Callable, Iterator


@contextlib.contextmanager
def progress_bar(label: str, total: int | None, wanted: bool = True) -> Iterator[Callable[..., None]]:
    """Gives `advance(steps=1)`. The bar is drawn on standard error, and only if that is a terminal.

    In a notebook it is the notebook's own.
    """
    if wanted and total and _is_notebook():
        with _notebook_bar(label, total) as advance:
            yield advance
        return
    if not (wanted and sys.stderr is not None and sys.stderr.isatty()):
        yield lambda steps=1: None
        return

    from rich.console import Console
    from rich.markup import escape
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task(escape(label), total=total)
        yield lambda steps=1: progress.advance(task, steps)


def _is_notebook() -> bool:
    return "IPython" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")


@contextlib.contextmanager
def _notebook_bar(label: str, total: int) -> Iterator[Callable[..., None]]:
    """Draw a bar in plain HTML, which needs no widgets, and remove it at the end."""
    display = importlib.import_module("IPython.display")
    handle, done, drawn = display.display(display.HTML(""), display_id=True), 0.0, 0.0

    def advance(steps: float = 1) -> None:
        nonlocal done, drawn
        done = min(done + steps, total)
        if time.monotonic() > drawn + 0.2:
            bar = f'<progress value="{done}" max="{total}"></progress>'
            handle.update(display.HTML(f"{html.escape(label)} {bar} {done:,.0f}/{total:,}"))
            drawn = time.monotonic()

    try:
        yield advance
    finally:
        handle.update(display.HTML(""))
