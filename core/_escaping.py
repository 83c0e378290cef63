"""Keeping text as text in Markdown and LaTeX."""

import re
import unicodedata

_MARKDOWN_SPECIAL = re.compile(r"[\\`*_\[\]<>|&~$#!@]")
_LATEX = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "[": "{[}",
        "]": "{]}",
    },
    **{"<": "$<$", ">": "$>$", "|": "$|$", "−": "$-$", "′": "$'$", "–": "--", "—": "---"},
    **{"‘": "`", "’": "'", "“": "``", "”": "''", "…": r"\dots{}", "\u0303": r"\~{}"},
    **{
        character: f"$\\{name}$"
        for character, name in zip(
            "≤≥≠≈±×·√∞∝→ℓ∫∈≪≫µ",
            "le ge ne approx pm times cdot surd infty propto to ell int in ll gg mu".split(),  # noqa: SIM905
            strict=True,
        )
    },
}
_GREEK_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ"  # the others look like Latin letters, and TeX has no names for them


def markdown_text(text: str) -> str:
    """Safe inside a table cell too."""
    return _MARKDOWN_SPECIAL.sub(r"\\\g<0>", " ".join(text.split()))


def latex_text(text: str) -> str:
    """It needs no package, since mathematical symbols are spelled out."""
    return "".join(map(_latex_character, " ".join(text.split())))


def _latex_character(character: str) -> str:
    if character in _LATEX or character.isascii():
        return _LATEX.get(character, character)
    kind, plain = (
        unicodedata.decomposition(character).partition(" ")[0],
        unicodedata.normalize("NFKC", character),
    )
    if kind in ("<sub>", "<super>"):
        return f"\\text{kind[1:-1]}script{{{latex_text(plain)}}}"
    if plain != character:
        return latex_text(plain.replace("⁄", "/"))
    if "α" <= character <= "ω" or character in _GREEK_CAPITALS:
        name = unicodedata.name(character).split()[-1].replace("LAMDA", "LAMBDA")
        return "o" if name == "OMICRON" else f"$\\{name.title() if character.isupper() else name.lower()}$"
    return character
