"""`tailproof list`."""

from collections.abc import Sequence

from tailproof._families import FAMILIES, FUNCTIONS
from tailproof.cli._arguments import Parser


def run(arguments: list[str]) -> int:
    Parser("list", "List the families, functions, algorithms, case sets and tables.").parse_args(arguments)
    _section(
        "Families (each also takes loc and scale)",
        [
            (
                name,
                " ".join(family.parameter_names),
                family.title,
                " ".join(family.functions[len(FUNCTIONS) :]),
            )
            for name, family in FAMILIES.items()
        ],
    )
    _section("\nFunctions of every family", [(" ".join(FUNCTIONS),)])

    # These are slow to import, so the families are on the screen first.
    from tailproof import algorithms, reports, suites

    _section(
        "\nAlgorithms",
        [
            (name, algorithm.title, f"{' '.join(algorithm.functions)} of {' '.join(algorithm.families)}")
            for name, algorithm in algorithms.registered().items()
        ],
    )
    _section("\nCase sets", [(name, cases.description) for name, cases in suites.case_sets().items()])
    _section("\nTables", [(name,) for name in reports.table_names()])
    return 0


def _section(heading: str, rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    print(heading)
    for row in rows:
        print("  " + "  ".join(map(str.ljust, row, widths)).rstrip())
