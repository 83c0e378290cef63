"""`tailproof list`."""

import textwrap
from collections.abc import Sequence

from tailproof._families import FAMILIES, FIRST_FAMILIES, Family
from tailproof._families.wording import requirement_text, support_text
from tailproof._formatting import aligned
from tailproof._functions import DENSITIES, FUNCTIONS, MASSES, solve_for
from tailproof._spellings.names import family_meant
from tailproof._spellings.r import R_FUNCTIONS
from tailproof.cli._arguments import Parser

_WIDTH = 100


def run(arguments: list[str]) -> int:
    parser = Parser(
        "list",
        "List the families, functions, algorithms, case sets and tables, or describe one family.",
        "nct",
    )
    parser.add_argument("family", nargs="?", metavar="FAMILY", help="describe this one")
    if (name := parser.parse_args(arguments).family) is None:
        _list_all()
    else:
        _describe(family_meant(name))
    return 0


def _list_all() -> None:
    _section(
        "Families (each also takes loc and, unless it is discrete, scale)",
        [
            (
                family.name,
                " ".join(family.parameter_names),
                family.title,
                " ".join(map(solve_for, family.solvable)),
            )
            for family in map(FAMILIES.__getitem__, FIRST_FAMILIES)
        ],
    )
    for kind, is_discrete in (("More continuous", False), ("Discrete", True)):
        later = (family for family in FAMILIES.values() if family.name not in FIRST_FAMILIES)
        if names := sorted(family.name for family in later if family.is_discrete == is_discrete):
            heading = f"\n{kind} families (`tailproof list FAMILY` describes one)"
            print(heading, *textwrap.wrap(" ".join(names), _WIDTH), sep="\n  ")
    masses = f"a discrete one has {' '.join(MASSES)} in place of {' '.join(DENSITIES)}"
    _section("\nFunctions of every family", [(" ".join(FUNCTIONS),), (masses,)])

    # These are slow to import, so the families are on the screen first.
    from tailproof import algorithms, reports, suites

    _section(
        "\nAlgorithms",
        [
            line
            for name, algorithm in algorithms.registered().items()
            for line in (
                (name, algorithm.title),
                ("", f"  {' '.join(algorithm.functions)} of {_families_text(algorithm.families)}"),
            )
        ],
    )
    if offered := suites.installed_targets():
        _section("\nAlgorithms of other packages", list(offered.items()))
    sets = [(cases.name, f"v{cases.version}", cases.description) for cases in suites.case_sets().values()]
    _section("\nCase sets", [*sets, ("ladder", "v1", "fixed depths in both tails, at ordinary parameters")])
    _section("\nTables", [(name,) for name in reports.table_names()])


def _families_text(names: Sequence[str]) -> str:
    return " ".join(names) if len(names) <= len(FIRST_FAMILIES) else f"{len(names)} families"


def _describe(family: Family) -> None:
    kind = "discrete" if family.is_discrete else "continuous"
    print(f"{family.name}: {family.title} ({kind})")
    _section("\nParameters", [(name, requirement_text(p)) for name, p in family.accepted.items()])
    _section(f"\nSupport, before {' and '.join(p.name for p in family.placement)}", [(support_text(family),)])
    _section("\nFunctions", [(line,) for line in textwrap.wrap(" ".join(family.functions), _WIDTH)])
    in_r = [r for r in R_FUNCTIONS.values() if r.central in FAMILIES and family in r.families]
    if in_r:
        _section("\nIn R's words", [(f"{r.name}({', '.join(r.arguments)})",) for r in in_r])

    from tailproof import algorithms

    offers = [(name, a.title) for name, a in algorithms.registered().items() if family.name in a.families]
    if offers:
        _section("\nAlgorithms", offers)


def _section(heading: str, rows: Sequence[Sequence[str]]) -> None:
    print(heading, *aligned(rows, left=len(rows[0])), sep="\n  ")
