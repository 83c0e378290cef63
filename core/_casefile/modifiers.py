"""Columns that look as if they change the question, such as `mean` or `lower.tail`, but are not read."""

import contextlib
from collections.abc import Sequence
from typing import NamedTuple

from tailproof._casefile.cells import is_missing, plain
from tailproof._near_miss import did_you_mean
from tailproof._spellings.names import key_of


class Modifier(NamedTuple):
    advice: str
    neutral: tuple[object, ...] = ()  # the values with which the question stays the same

    def changes_question(self, cell: str) -> bool:
        value: object = plain(cell)
        with contextlib.suppress(ValueError):
            value = float(plain(cell).replace(",", "."))
        return not is_missing(cell) and value not in self.neutral


_OPTIONAL = ("loc", "scale", "ncp", "mean", "rate", "lower.tail", "log.p")
_YES, _NO = ("true", "t", "yes", 1), ("false", "f", "no", 0)
_TAIL_ADVICE = "choose the tail by the function, such as cdf or sf"
_MODIFIERS = {
    name: modifier
    for names, modifier in {
        "mean location shift offset center centre": Modifier("a shift goes in a column loc", (0,)),
        "sd std stdev stddev standarddev standarddeviation sigma var variance": Modifier(
            "a standard deviation goes in a column scale", (1,)
        ),
        "rate theta": Modifier("give the scale, which is 1/rate, in a column scale", (1,)),
        "lowertail lower": Modifier(_TAIL_ADVICE, _YES),
        "uppertail upper complement twosided twotailed": Modifier(_TAIL_ADVICE, _NO),
        "tail tails sides side sided alternative": Modifier(_TAIL_ADVICE, ("lower", "left", "less")),
        "cumulative": Modifier("choose the function cdf or pdf", _YES),
        "logp log": Modifier("choose a function such as logcdf or ilogcdf", _NO),
        "lambda delta noncentrality noncentral nonc": Modifier("a noncentrality goes in a column nc", (0,)),
        "shape shape1 shape2 df1 df2 dof": Modifier("name each parameter as `tailproof list` does"),
    }.items()
    for name in names.split()
}


def misspelt_columns(columns: Sequence[str], source: str) -> list[str]:
    """Return a warning for each column that is nearly named like an input that has a default."""
    present = {key_of(plain(column)) for column in columns}
    absent = [name for name in _OPTIONAL if key_of(name) not in present]
    return [
        f"{source}: the column {column} is passed through and not used{hint}"
        for column in columns
        if plain(column) not in (*_OPTIONAL, "nc") and not modifier_named(column)
        if (hint := did_you_mean(plain(column), absent, likeness=0.85))
    ]


def modifier_named(column: str) -> Modifier | None:
    return _MODIFIERS.get(key_of(plain(column)))
