"""A sheet as LaTeX and as Markdown. A row of the paper becomes two: the printed results, then ours."""

from collections.abc import Callable, Iterator

from tailproof._escaping import latex_text, markdown_text
from tailproof.reports._recomputing.layout import DisplayCell, Layout, MarkedNumber, lay_out
from tailproof.reports._recomputing.model import Sheet

_KEY = "Marked digits start at the first that the proven value does not share."
_FLAGGED = {"differs": "(differs)", "disproved": "(wrong)", "allowed": "(by rule)", "quoted": "(quoted)"}


def markdown(sheet: Sheet) -> str:
    layout, table = lay_out(sheet), sheet.table
    uppers = [label for label, span in layout.groups for _ in range(span)] or [""] * len(layout.headings)
    headings = [
        f"{upper}: {lower}" if upper else lower for upper, lower in zip(uppers, layout.headings, strict=True)
    ]
    head = _with_label(layout, list(map(markdown_text, headings)), "")
    rows = [head, ["---"] * len(head), *_rows(layout, markdown_text, "**{}**")]
    paragraphs = (
        f"### {markdown_text(f'{table.label}. {table.title}')}",
        markdown_text(f"{table.remark} {_KEY}"),
        "\n".join(f"| {' | '.join(row)} |" for row in rows),
        "\n".join(f"{number}. {markdown_text(note)}" for number, note in enumerate(layout.notes, 1)),
    )
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def latex(sheet: Sheet) -> str:
    """Write a sheet as a `longtable`, since some tables run over several pages."""
    layout, table = lay_out(sheet), sheet.table
    head = [_with_label(layout, list(map(latex_text, layout.headings)), "")]
    width = len(head[0])
    if layout.groups:
        (_, stub), *groups = layout.groups
        head.insert(
            0, [*[""] * (stub + 1), *(rf"\multicolumn{{{n}}}{{l}}{{{latex_text(g)}}}" for g, n in groups)]
        )
    notes = (f"[{number}] {note}" for number, note in enumerate(layout.notes, 1))
    lines = (
        r"% Needs \usepackage{longtable}",
        rf"\begin{{longtable}}{{{'l' * width}}}",
        rf"\caption{{{latex_text(f'{table.label}. {table.title}')}}} \\ \hline",
        *(" & ".join(row) + r" \\" for row in head),
        r"\hline \endhead",
        *(" & ".join(row) + r" \\" for row in _rows(layout, latex_text, r"\underline{{{}}}")),
        r"\hline",
        r"\end{longtable}",
        *(f"{latex_text(text)}\n" for text in (f"{table.remark} {_KEY}", *notes)),
    )
    return "\n".join(lines)


def _rows(layout: Layout, escape: Callable[[str], str], mark: str) -> Iterator[list[str]]:
    def written(line: MarkedNumber) -> str:
        return escape(line.right) + (mark.format(escape(line.wrong)) if line.wrong else "") + line.exponent

    def remarks(shown: DisplayCell) -> str:
        return escape(f"{_FLAGGED.get(shown.kind, '')} {f'[{shown.note}]' if shown.note else ''}")

    for row in layout.rows:
        yield _with_label(layout, [f"{written(s.lines[0])} {remarks(s)}".strip() for s in row], "printed")
        yield _with_label(layout, [written(s.lines[1]) if len(s.lines) > 1 else "" for s in row], "ours")


def _with_label(layout: Layout, cells: list[str], label: str) -> list[str]:
    return [*cells[: layout.first_result], label, *cells[layout.first_result :]]
