"""The name and the colour that a method has in every table and picture."""

from collections.abc import Iterable
from itertools import cycle
from typing import NamedTuple


class Look(NamedTuple):
    label: str
    code: str  # for a cell of a map
    colour: str  # dark enough for text on white, and under white text
    is_yours: bool = False


LOOKS = {
    "method1": Look("Method 1", "M1", "#d55e00"),
    "method2": Look("Method 2", "M2", "#0072b2"),
    "g_transform": Look("G-transform", "G", "#7b3fb5"),
    "g_automatic": Look("automatic G", "aG", "#b8479c"),
    "b_transform": Look("B-transform", "B", "#5b5fc7"),
    "simpson": Look("Simpson", "S", "#0f8b9d"),
    "simpson_split": Look("split Simpson", "sS", "#1d3f7a"),
    "large_deviation": Look("plain large deviations", "LD", "#a98300"),
    "large_deviation_corrected": Look("corrected large deviations", "cLD", "#7a4b12"),
    "amos": Look("Amos", "Am", "#8f2d56"),
    "ashour_abdel_samad": Look("Ashour–Abdel-Samad", "AS", "#a5644e"),
    "abdel_aty": Look("Abdel-Aty", "AA", "#6b7f2a"),
    "patnaik": Look("Patnaik", "Pa", "#8a7f9c"),
    "sankaran_z1": Look("Sankaran z₁", "z₁", "#4f7f8f"),
    "sankaran_z2": Look("Sankaran z₂", "z₂", "#8f2d56"),
    "dinges": Look("Dinges", "Di", "#3f6b4f"),
    "mudholkar": Look("Mudholkar", "Mu", "#6b7f2a"),
    "hawkes": Look("Hawkes", "Ha", "#a5644e"),
    "good": Look("Good", "Go", "#6b7f2a"),
    "shenton_carpenter": Look("Shenton–Carpenter", "SC", "#a5644e"),
    "imhof": Look("Imhof", "Im", "#2a6f6b"),
    "liu": Look("Liu–Tang–Zhang", "Li", "#9c3d1a"),
    "kuonen": Look("Kuonen", "Ku", "#54478c"),
    "fast": Look("tailproof fast", "", "#111418"),
    "scipy": Look("SciPy", "", "#009e73"),
    "scipy_special": Look("scipy.special", "", "#5c9417"),
    "r": Look("R", "", "#66707f"),
    "reference": Look("the reference", "", "#59616d"),
}
OTHER_COLOURS = ("#e0002a", "#e8308c", "#1f3fff", "#8c0000", "#00693c", "#ff6a00", "#5e2b7e", "#00798c")


def looks_of(names: Iterable[str], yours: Iterable[str] = ()) -> dict[str, Look]:
    """Give each name its look. One that the table lacks keeps its name, and takes the next free colour."""
    colours, yours = cycle(OTHER_COLOURS), list(dict.fromkeys(yours))

    def other(name: str) -> Look:
        code = f"Y{yours.index(name) + 1}" if name in yours else name[:3]
        return Look(name, code, next(colours), name in yours)

    return {name: LOOKS.get(name) or other(name) for name in dict.fromkeys(names)}
