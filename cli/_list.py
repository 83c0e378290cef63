"""`tailproof list`."""

from collections.abc import Sequence

from tailproof._families import FAMILIES
from tailproof._formatting import aligned
from tailproof._functions import DENSITIES, FUNCTIONS, MASSES, solve_for
from tailproof.cli._arguments import Parser


def run(arguments: list[str]) -> int:
    Parser("list", "List the families, functions, algorithms, case sets and tables.").parse_args(arguments)
    _section(
        "Families (each also takes loc and, unless it is discrete, scale)",
        [
            (
                name,
                " ".join(name + ";..." * (name in family.list_names) for name in family.parameter_names),
                family.title + " (discrete)" * family.is_discrete,
                " ".join(map(solve_for, family.solvable)),
            )
            for name, family in FAMILIES.items()
        ],
    )
    has_discrete = any(family.is_discrete for family in FAMILIES.values())
    masses = f"a discrete one has {' '.join(MASSES)} in place of {' '.join(DENSITIES)}"
    _section("\nFunctions of every family", [(" ".join(FUNCTIONS),), *[(masses,)] * has_discrete])

    # These are slow to import, so the families are on the screen first.
    from tailproof import algorithms, reports, suites

    _section(
        "\nAlgorithms",
        [
            line
            for name, algorithm in algorithms.registered().items()
            for line in (
                (name, algorithm.title),
                ("", f"  {' '.join(algorithm.functions)} of {' '.join(algorithm.families)}"),
            )
        ],
    )
    if offered := suites.installed_targets():
        _section("\nAlgorithms of other packages", list(offered.items()))
    sets = suites.case_sets().values()
    _section("\nCase sets", [(cases.name, f"v{cases.version}", cases.description) for cases in sets])
    _section("\nTables", [(name,) for name in reports.table_names()])
    return 0


def _section(heading: str, rows: Sequence[Sequence[str]]) -> None:
    print(heading, *aligned(rows, left=len(rows[0])), sep="\n  ")
