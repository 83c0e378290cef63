"""The citation of Ittrich, Krause and Richter, and points of their tables."""

from collections.abc import Iterator, Mapping

from tailproof._cases import Case
from tailproof._papers import printed_rows

NAME = "ittrich-krause-richter"
CITATION = (
    "Ittrich, Krause and Richter, “Probabilities and large quantiles of noncentral generalized chi-square "
    "distributions”"
)
SIMPSON_STEPS = 100_000  # with which its tables were computed
LIGHT_KOTZ = {"m": "1", "beta": "1", "gamma": "2"}  # of Table 4


def case_at(function: str, row: Mapping[str, str]) -> Case:
    """At the row's c², or its α for a quantile. A row with Kotz parameters has that generator."""
    parameters = {"df": row["k"], "nc": row["delta2"]}
    shape = {name: row[name] for name in LIGHT_KOTZ if name in row}
    x = row["alpha" if function == "isf" else "c2"]
    if list(map(float, shape.values())) in ([], [1, 0.5, 1]):
        return Case("ncx2", function, x, parameters)
    return Case("ncx2_kotz", function, x, {**parameters, **shape})


def cauchy_case(function: str, row: Mapping[str, str]) -> Case:
    """The Pearson VII law of Table 4, which is the k-variate Cauchy."""
    _, _, x, parameters = case_at(function, row)
    return Case("ncx2_pearson7", function, x, {**parameters, "m": str((int(row["k"]) + 1) / 2), "nu": "1"})


def _rows(number: int | str) -> list[dict[str, str]]:
    return printed_rows(f"{NAME}-table-{number}")


def printed_cases() -> Iterator[Case]:
    """The other generators get a sample of the rows, as their true values take longer."""
    for function in ("cdf", "sf", "pdf"):
        yield from (case_at(function, row) for row in (*_rows(1), *_rows(2), *_rows(6)[14::16]))
        for row in _rows(4)[::6]:
            yield from (case_at(function, {**row, **LIGHT_KOTZ}), cauchy_case(function, row))
    yield from (case_at("cdf", row) for row in (*_rows("5a")[::2], *_rows("5b")[::2]))
    yield from (case_at("isf", row) for row in (*_rows(13), *_rows(14), *_rows(15)))
    yield from (case_at("isf", row) for row in (_rows(11)[17], _rows(12)[20]))
    row = {**_rows(4)[0], "alpha": "0.35"}
    for case in (case_at("isf", row), case_at("isf", {**row, **LIGHT_KOTZ}), cauchy_case("isf", row)):
        yield from (case, case._replace(function="ppf"))
