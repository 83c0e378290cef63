"""Suggesting the name that a user may have meant. A suggestion is never acted on."""

from collections.abc import Iterable


def did_you_mean(given: object, names: Iterable[str], likeness: float = 0.65) -> str:
    """Return an ending for a message that suggests the nearest names. It is empty if none is near."""
    from difflib import SequenceMatcher  # late, as only an error needs it

    typed = str(given).lower()[:100]
    swaps = {typed[:at] + typed[at + 1] + typed[at] + typed[at + 2 :] for at in range(len(typed) - 1)}

    def score(name: str) -> float:
        ratio = SequenceMatcher(None, typed, name.lower()).ratio()
        return max(ratio, 0.9) if name.lower() in swaps else ratio

    scores = {name: score(name) for name in names}
    best = max([likeness, *scores.values()])
    nearest = [name for name in scores if scores[name] == best]
    return f"; did you mean {' or '.join(nearest[:3])}?" if nearest else ""
