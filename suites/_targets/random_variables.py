"""SciPy's newer distributions, such as `Normal` and those of `make_distribution`.

Their classes take the parameters by name, and the methods take only x.
"""

import re
from collections.abc import Callable, Sequence
from functools import partial
from types import SimpleNamespace
from typing import Any

from tailproof._cases import Case, point_of
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._snippets import python_number, usual_order
from tailproof.suites._targets.subjects import Description, ObjectSource, ObjectSubject, attribute_paths

_METHODS = {"sf": "ccdf", "logsf": "logccdf", "ppf": "icdf", "isf": "iccdf", "ilogsf": "ilogccdf"}
_NORMAL_NAMES = {"loc": "mu", "scale": "sigma"}


def is_random_variable(thing: object) -> bool:
    return callable(getattr(thing, "ccdf", None)) and not hasattr(thing, "sf")


class RandomVariableSubject(ObjectSubject):
    """A class, or an instance of a family that has no parameters."""

    def __init__(self, thing: Any, source: ObjectSource, label: str, families: Sequence[str]) -> None:
        self._variable, self._is_class = thing, isinstance(thing, type)
        self._is_normal = self._is_class and thing.__name__ == "Normal"
        made = re.match(r"This class represents `scipy\.stats\.(\w+)`", thing.__doc__ or "")
        self._code = source.code()
        if made and self._is_class and not source.module:
            self._code = f"from scipy import stats\nstats.make_distribution(stats.{made[1]})"
        known = "norm" if self._is_normal else made[1] if made else ""
        if len(families := [known] if known in FAMILIES else families) != 1:
            raise InputError(f"{label} is one distribution, so name its family, as in --family nct")
        family = FAMILIES[families[0]]
        if family.parameter_names and not self._is_class:
            raise InputError(f"{label} has its parameters fixed; give its class, so that they can be varied")
        offered = [name for name in family.functions if hasattr(thing, _METHODS.get(name, name))]
        methods = SimpleNamespace(**{name: self._method(family.name, name) for name in offered})
        super().__init__(methods, source, attribute_paths(methods, label, families, ()), ())

    def describe(self) -> Description:
        description, kind = super().describe(), self._variable if self._is_class else type(self._variable)
        if kind.__module__.startswith("scipy."):
            return description._replace(version=ObjectSource("scipy", "").version())
        return description

    def snippet(self, case: Case) -> str:
        point = point_of(case)
        named, placement = self._split(dict(point.parameters))
        code, _, variable = self._code.rpartition("\n")
        if self._is_class:
            variable += f"({', '.join(f'{name}={python_number(value)}' for name, value in named.items())})"
        if placement:
            signs = {"scale": "*", "loc": "+"}
            variable = (
                f"({variable}{''.join(f' {signs[n]} {python_number(v)}' for n, v in placement.items())})"
            )
        method = _METHODS.get(case.function, case.function)
        return f"{code}\n{variable}.{method}({python_number(point.x)})".lstrip()

    def _method(self, family: str, function: str) -> Callable[..., Any]:
        return partial(self._evaluate, _METHODS.get(function, function), usual_order(family, function)[1:])

    def _evaluate(self, method: str, names: Sequence[str], x: Any, *shapes: Any, **given: Any) -> Any:
        named, placement = self._split({**dict(zip(names, shapes, strict=True)), **given})
        variable = self._variable(**named) if self._is_class else self._variable
        if "scale" in placement:
            variable = variable * placement["scale"]
        if "loc" in placement:
            variable = variable + placement["loc"]
        return getattr(variable, method)(x)

    def _split(self, given: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """Return the arguments of the class, and the scale and loc that are then applied by arithmetic."""
        if self._is_normal:
            return {_NORMAL_NAMES[name]: value for name, value in given.items()}, {}
        placement: dict[str, Any] = {name: given.pop(name) for name in ("scale", "loc") if name in given}
        return given, placement
