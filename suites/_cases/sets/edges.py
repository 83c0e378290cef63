"""Every combination of the values at which a formula degenerates."""

import itertools
import math
from collections.abc import Iterator

from tailproof._cases import Case
from tailproof.suites._cases.case_sets import CaseSet

_GRIDS: dict[str, dict[str, tuple[float, ...]]] = {
    "nct": {"x": (-math.inf, -3, 0, 1e-9, 2, math.inf), "df": (0.3, 1, 2), "nc": (-1, 0, 1e-9, 6)},
    "ncx2": {"x": (-1, 0, 1e-9, 2, 2000, math.inf), "df": (0.01, 1, 2), "nc": (0, 1e-9, 2, 30)},
    "ncf": {"x": (-1, 0, 1e-9, 2, 1e9, math.inf), "dfn": (0.01, 1, 2), "dfd": (0.3, 2), "nc": (0, 1e-9, 30)},
    "ncbeta": {"x": (0, 1e-9, 0.5, 1 - 1e-9, 1), "a": (0.01, 1), "b": (0.3, 1, 20), "nc": (0, 1e-9, 30)},
    "r2": {"x": (0, 1e-9, 0.5, 1 - 1e-9, 1), "n": (3, 4, 40), "p": (2, 2.5), "rho2": (0, 1e-9, 0.9)},
}


def _cases() -> Iterator[Case]:
    for family, grid in _GRIDS.items():
        for values in itertools.product(*grid.values()):
            parameters = dict(zip(grid, values, strict=True))
            x = parameters.pop("x")
            yield from (Case(family, function, x, parameters) for function in ("cdf", "sf", "pdf"))


CASE_SETS = (CaseSet("edges", "no noncentrality, df of 1 or less, and the ends of the support", _cases),)
