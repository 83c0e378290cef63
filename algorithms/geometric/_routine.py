"""One kernel for every function of the Gaussian, Kotz and Pearson VII families, so that it compiles once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from tailproof._exact import Exact
from tailproof.algorithms import Kernel, Outcome, Results
from tailproof.algorithms._framework.routines import Doubles, Options

_FUNCTIONS = ("pdf", "cdf", "sf", "logsf", "ppf", "isf")
PDF, CDF, SF, LOGSF, PPF, ISF = range(len(_FUNCTIONS))

_GAUSSIAN = {"m": 1.0, "beta": 0.5, "gamma": 1.0, "power": 0.0, "nu": 1.0}


def with_shape(family: str, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Return df, nc, the fields of a `Shape` in their order, and then any `loc` and `scale`."""
    shaped = {"df": None, "nc": None, **_GAUSSIAN, **parameters}
    if family == "ncx2_pearson7":
        shaped.update(m=1.0, beta=0.0, power=parameters["m"])
    return shaped


class Spherical(NamedTuple):
    """A routine that runs `kernel(ar, x, df, nc, *shape, function, variant, *options)`."""

    kernel: Callable[..., Outcome]
    family: str
    variant: bool

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        import numpy as np

        columns = {
            name: np.broadcast_to(value, x.shape)
            for name, value in with_shape(self.family, parameters).items()
        }
        return Kernel(self.kernel).prepare(function, x, columns, self._options(function, options))

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome:
        shaped = with_shape(self.family, parameters)
        return Kernel(self.kernel).run_precise(function, x, shaped, self._options(function, options), digits)

    def _options(self, function: str, options: Options) -> Options:
        return {"function": function_code(function), "variant": self.variant, **options}


def function_code(function: str) -> int:
    return _FUNCTIONS.index(function)


def routines(
    kernel: Callable[..., Outcome], variant: bool, families: Iterable[str], functions: tuple[str, ...]
) -> dict[tuple[str, str], Spherical]:
    return {
        (family, function): Spherical(kernel, family, variant)
        for family in families
        for function in functions
    }
