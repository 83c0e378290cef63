"""Write the table in docs/families.md from the declarations of the families.

Usage: python tools/write_families.py [--check]
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from tailproof._families import FAMILIES
from tailproof._families.wording import requirement_text, support_text
from tailproof._output import atomic_write
from tailproof.algorithms import registered

PAGE = Path(__file__).parents[1] / "docs" / "families.md"
MARK = "<!-- `make stubs` writes all that follows. -->\n"


def table_lines() -> Iterator[str]:
    peers = [registered()[name] for name in ("scipy", "r")]
    in_peer = {peer.title: peer.families for peer in peers}
    for heading, is_discrete in (("Continuous", False), ("Discrete", True)):
        yield f"\n## {heading}\n"
        yield "| Family | Law | Parameters | Support | Solves for | Also in |\n|---|---|---|---|---|---|"
        for name, family in sorted(FAMILIES.items()):
            if family.is_discrete == is_discrete:
                cells = (
                    f"`{name}`",
                    family.title,
                    "; ".join(f"`{p.name}` {requirement_text(p)}" for p in family.parameters),
                    support_text(family),
                    ", ".join(f"`{unknown}`" for unknown in family.solvable),
                    ", ".join(title for title, families in in_peer.items() if name in families),
                )
                yield "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def main(arguments: list[str]) -> str | None:
    """Write or check the page, and return what is wrong, if anything."""
    stored = PAGE.read_text("utf-8")
    text = stored.partition(MARK)[0] + MARK + "".join(f"{line}\n" for line in table_lines())
    if arguments == ["--check"]:
        return None if text == stored else "docs/families.md is out of date: run `make stubs`"
    if arguments:
        return __doc__
    with atomic_write(PAGE, "wb") as file:
        file.write(text.encode())
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
