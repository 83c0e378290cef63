"""R's functions, whose arguments mean what they do in R."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._families import Family, family_named
from tailproof._functions import quantile_named, tail_named
from tailproof._near_miss import did_you_mean
from tailproof._spellings.names import key_of, noncentral_of, parameter_meant, parameters_meant
from tailproof._spellings.r_laws import CONVERTED_LAWS, at_first_value

# By the stem of R's names: the family without ncp, and the parameters in R's order.
_LAWS = {
    "norm": ("norm", "mean sd"),
    "t": ("t", "df ncp"),
    "chisq": ("chi2", "df ncp"),
    "f": ("f", "df1 df2 ncp"),
    "beta": ("beta", "shape1 shape2 ncp"),
    "gamma": ("gamma", "shape rate scale"),
}
# By their first letter: the first argument, and the switches that come last.
_KINDS = {"d": ("x", "log"), "p": ("q", "lower.tail log.p"), "q": ("p", "lower.tail log.p")}
_TRUTHS = {"true": True, "t": True, "1": True, "false": False, "f": False, "0": False}


class RFunction(NamedTuple):
    name: str
    central: str
    point: str
    parameters: Sequence[str]
    switches: Sequence[str]

    @property
    def families(self) -> list[Family]:
        central = family_named(self.central)
        return list(filter(None, (central, noncentral_of(central))))

    @property
    def arguments(self) -> tuple[str, ...]:
        return self.point, *self.parameters, *self.switches

    def function(self, switches: Mapping[str, str]) -> str:
        """Return our name for the function, given any of `lower.tail`, `log.p` and `log`."""
        on = {name: _truth_of(name, switches[name]) for name in self.switches if name in switches}
        if self.point == "x":
            return self.families[0].densities[on.get("log", False)]
        named = tail_named if self.point == "q" else quantile_named
        return named(not on.get("lower.tail", True), on.get("log.p", False))

    def check_family(self, family: Family) -> None:
        if family not in self.families:
            names = " and ".join(own.name for own in self.families)
            raise InputError(f"{self.name} is R's function for {names}, not for {family.name}")

    def argument_meant(self, name: str) -> str | None:
        """Return the argument that goes by a name, which may also be ours for it."""
        family = self.families[-1]
        known = {parameter_meant(own, family): own for own in self.parameters} | {"x": self.point}
        known |= {key_of(own): own for own in self.arguments}
        return known.get(parameter_meant(name, family) or key_of(name))

    def case(self, ordered: Sequence[str], named: Sequence[tuple[str, str]], family: Family | None) -> Case:
        """Return the case that R would compute. A `family` that was stated has to fit."""
        given = self._match(ordered, named)
        if self.point not in given:
            raise InputError(f"{self.name} needs its first argument, {self.point}")
        if family:
            self.check_family(family)
        return self._case(given, self.families[-1] if "ncp" in given else family or self.families[0])

    def _case(self, given: Mapping[str, str], family: Family) -> Case:
        for name in self.parameters:
            if name not in given and parameter_meant(name, family) in family.parameter_names:
                raise InputError(
                    f"{self.name} needs the argument {name}" + f" for {family.name}" * (name == "ncp")
                )
        parameters = parameters_meant(
            ((name, given[name]) for name in self.parameters if name in given), family
        )
        return Case(family.name, self.function(given), given[self.point], parameters)

    def _match(self, ordered: Sequence[str], named: Sequence[tuple[str, str]]) -> dict[str, str]:
        """Match as R does: whole names, then the starts of names, and then what is left in order."""
        given: dict[str, str] = {}
        unnamed = [
            own for own in self.arguments if all(self.argument_meant(name) != own for name, _ in named)
        ]
        for name, value in named:
            whole = self.argument_meant(name)
            found = [whole] if whole else [own for own in unnamed if own.startswith(name)]
            if len(found) > 1:
                raise InputError(f"{name} is ambiguous in {self.name}: write {' or '.join(found)}")
            if not found:
                known = ", ".join(self.arguments) + did_you_mean(name, unnamed)
                raise InputError(f"{self.name} has no argument {name!r}; it takes {known}")
            if found[0] in given:
                raise InputError(f"{found[0]} is given twice")
            given[found[0]] = value
        left = [own for own in self.arguments if own not in given]
        if len(ordered) > len(left):
            raise InputError(f"{self.name} takes only the arguments {', '.join(self.arguments)}")
        return given | dict(zip(left, ordered, strict=False))


class _ConvertedFunction(RFunction):
    """One whose parameters are not ours under other names. Only R's names count: its n is not SciPy's."""

    def argument_meant(self, name: str) -> str | None:
        return ({"x": self.point} | {key_of(own): own for own in self.arguments}).get(key_of(name))

    def _case(self, given: Mapping[str, str], family: Family) -> Case:
        _, _, required, convert = CONVERTED_LAWS[self.name[1:]]
        if missing := [name for name in self.parameters[:required] if name not in given]:
            raise InputError(f"{self.name} needs the argument {missing[0]}")
        parameters = convert({name: given[name] for name in self.parameters if name in given})
        case = Case(family.name, self.function(given), given[self.point], parameters)
        return at_first_value(case) if family.is_discrete and self.point == "p" else case


R_FUNCTIONS = {
    letter + stem: kind(letter + stem, law[0], point, law[1].split(), switches.split())
    for kind, laws in ((RFunction, _LAWS), (_ConvertedFunction, CONVERTED_LAWS))
    for stem, law in laws.items()
    for letter, (point, switches) in _KINDS.items()
    if letter + stem != "dtukey"
}


def _truth_of(name: str, text: str) -> bool:
    if (truth := _TRUTHS.get(text.strip().lower())) is None:
        raise InputError(f"{name} must be TRUE or FALSE, not {text.strip()[:40]!r}")
    return truth
