"""Rows in other words than ours: R's functions, and names such as `quantile` or `df1`.

A row that can be read in our own words always is, so a column that passes through beside it keeps doing so.
Any other row is read here, and strictly: a column that looks like an input is used, or refuses the row.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tailproof._casefile.cells import NumberStyle, is_missing, plain, spreadsheet_fault
from tailproof._casefile.header import RESERVED, TARGETS, function_meant, meaning_of
from tailproof._casefile.modifiers import modifier_named
from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._exact import list_entries
from tailproof._families import FAMILIES, Family
from tailproof._functions import FUNCTIONS, unknown_of
from tailproof._near_miss import did_you_mean
from tailproof._spellings import names
from tailproof._spellings.r import R_FUNCTIONS, RFunction

# Each column such as df1, with the columns that have our name for the same parameter.
_StandIns = list[tuple[int, list[int]]]


class Translation(NamedTuple):
    """How to read the rows that have one pair of a family and a function."""

    family: Family | None
    function: RFunction | str
    columns: Sequence[str]
    inputs: dict[int, str]  # what the columns that are read stand for

    def case(self, cells: Sequence[str], style: NumberStyle) -> Case:
        for at, name in enumerate(self.columns):
            if at not in self.inputs and (advice := _advice_against(name, cells[at])):
                raise InputError(f"the column {name} is not read beside this function; {advice}")
        # A lookup that failed leaves #N/A. That is no reason to fall back on a default.
        filled = [at for at in self.inputs if not is_missing(cells[at]) or spreadsheet_fault(cells[at])]
        spelt: dict[str, str] = {}
        for at in filled:
            if (other := spelt.setdefault(self.inputs[at], self.columns[at])) != self.columns[at]:
                raise InputError(
                    f"the columns {other} and {self.columns[at]} both mean {self.inputs[at]}; rename one"
                )
        given = [(self.inputs[at], self._text(at, cells[at], style)) for at in filled]
        if isinstance(self.function, RFunction):
            return self.function.case((), given, self.family)
        assert self.family is not None
        parameters = names.parameters_meant(given, self.family)
        if "x" not in parameters:
            raise InputError("x is empty")
        return Case(self.family.name, self.function, parameters.pop("x"), parameters)

    def _text(self, at: int, cell: str, style: NumberStyle) -> str:
        name, lists = self.columns[at], self.family.list_names if self.family else ()
        if fault := spreadsheet_fault(cell):
            raise InputError(f"{name} is {fault}")
        entries = list_entries(cell, name) if self.inputs[at] in lists else [cell]
        return ";".join(style.number(entry, name) for entry in entries)


class Translator:
    """It finds the `Translation` for the rows of one table that need one."""

    def __init__(self, columns: Sequence[str]) -> None:
        self._columns = columns
        self._plan = lru_cache(maxsize=256)(self._plan_for)

    def translation(self, family_cell: str, function_cell: str, cells: Sequence[str]) -> Translation | None:
        """Return None for a row that is in our own words, or in none that we know."""
        found, stand_ins = self._plan(family_cell, function_cell)
        if stand_ins is None:
            return found
        for at, own in stand_ins:
            if not is_missing(cells[at]) and all(is_missing(cells[column]) for column in own):
                return found
        return None

    def _plan_for(self, family_cell: str, function_cell: str) -> tuple[Translation | None, _StandIns | None]:
        """Beside our own names, only a parameter that has no default may stand in a column such as df1."""
        family_name, function_name = plain(family_cell), plain(function_cell)
        try:
            found = self._translate(family_name, function_name)
        except InputError:
            return None, None
        family = FAMILIES.get(family_name)
        if not (family and (function := function_meant(function_name, family)) in family.functions):
            return found, None
        stand_ins = []
        for name in set(family.known_parameters(function)) - family.defaults.keys():
            columns = [at for at, meant in found.inputs.items() if meant == name]
            own = [at for at in columns if meaning_of(self._columns[at]) == name.lower()]
            stand_ins += [(at, own) for at in columns if at not in own]
        return found, stand_ins

    def _translate(self, family_name: str, function_name: str) -> Translation:
        # R calls a column of row names X when it reads one back, so the exact spelling wins over capitals.
        usable = {
            at: meaning_of(name)
            for at, name in enumerate(self._columns)
            if name == name.lower() or name.lower() not in self._columns
        }
        if r_function := R_FUNCTIONS.get(function_name):
            stated = None if is_missing(family_name) else names.family_meant(family_name)
            meanings = {at: r_function.argument_meant(name) for at, name in usable.items()}
            return Translation(stated, r_function, self._columns, {at: m for at, m in meanings.items() if m})
        family = names.family_meant(family_name)
        function = names.checked_function(function_name, family)
        # Beside a central family, nc is refused with the name of the noncentral one.
        others = ("x", *TARGETS * bool(unknown_of(function)), "nc")
        meanings = {
            at: name if name in others else names.parameter_meant(name, family) for at, name in usable.items()
        }
        # Capitals count where the family has them, as in n and N.
        meanings |= {at: name for at, name in enumerate(self._columns) if name in family.accepted}
        meanings = {at: m for at, m in meanings.items() if m not in self._columns or self._is_for(at, m)}
        return Translation(family, function, self._columns, {at: m for at, m in meanings.items() if m})

    def _is_for(self, column: int, meaning: str | None) -> bool:
        """Beside a column with a parameter's very name, one that differs only in capitals is another."""
        name = self._columns[column]
        return name == meaning or name.lower() != str(meaning).lower()


def lacks_family(function: str) -> InputError:
    """Return the refusal of a row whose function is not R's, in a table without the column family."""
    hint = did_you_mean(plain(function), R_FUNCTIONS, likeness=0.75) * (plain(function) not in FUNCTIONS)
    return InputError(
        f"{function.strip()[:40]!r} is none of R's functions, and there is no column family{hint}"
    )


def _advice_against(column: str, cell: str) -> str:
    """Say what to do about a column that is not read, if its cell may have meant another question."""
    if (modifier := modifier_named(column)) and modifier.changes_question(cell):
        return f"{modifier.advice}, or rename the column"
    is_parameter = meaning_of(column) in RESERVED and not is_missing(cell)
    return "empty the cell or rename the column" if is_parameter else ""
