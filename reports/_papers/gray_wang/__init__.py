"""The six tables of Gray and Wang (1989) and the three of Wang and Gray (1990)."""

from collections.abc import Mapping
from functools import partial

from tailproof._cases import Case
from tailproof._papers.gray_wang import CENTRAL, GRAY_WANG, NONCENTRAL, TABLES, WANG_GRAY, case_at
from tailproof.reports._papers.gray_wang.causes import find_cause
from tailproof.reports._papers.gray_wang.findings import central_findings, noncentral_findings
from tailproof.reports._papers.gray_wang.plots import CENTRAL_PLOTS, NONCENTRAL_PLOTS
from tailproof.reports._papers.gray_wang.values import (
    DIGITS,
    ERROR,
    LABELS,
    QUOTED,
    entry,
    tail_by,
    true_tail,
)
from tailproof.reports._recomputing.cells import compare_with_truth, compare_with_value, quote_beside_truth
from tailproof.reports._recomputing.model import Cell, CellVerdict, Paper, PrintedRow, Table


def _row(family: str, columns: tuple[str, ...], row: PrintedRow) -> Mapping[str, Cell]:
    case = case_at(family, row.printed)
    cells = {column: _compare_column(column, case, row.printed[column]) for column in columns}
    results = {column: cell.printed for column, cell in cells.items() if column not in QUOTED}
    for column, cell in cells.items():
        if cell.verdict == CellVerdict.DIFFERS:
            cause, note = find_cause(column, case, results)
            cells[column] = cell._replace(cause=cause, note=f"{cell.note} {note}".lstrip())
        elif cell.verdict == CellVerdict.UNREADABLE:  # no printed digits say how many of ours to show
            cells[column] = cell._replace(computed=f"{float(cell.computed):.6g}")
    return cells


def _compare_column(column: str, case: Case, printed: str) -> Cell:
    if column == "true":
        return compare_with_truth(printed, true_tail(case))
    if column in QUOTED:
        return quote_beside_truth(printed, true_tail(case))
    if column.startswith(ERROR):
        value = entry(column, case)
        return compare_with_value(printed, value)._replace(computed=f"{value:.3e}".replace("e-0", "e-"))
    return compare_with_value(printed, f"{tail_by(column, case):.30g}", true_tail(case))


def _table(paper: str, family: str, title: str, inputs: str, methods: str, remark: str) -> Table:
    number = list(TABLES[paper]).index(family) + 1
    results = {"true": "True tail"}
    for method in methods.split():
        if paper == CENTRAL:
            results[method] = LABELS[method]
        else:
            results[ERROR + method] = f"Error of {LABELS[method]}"
    columns = {name: {"lambda": "λ", "mu": "μ"}.get(name, name) for name in inputs.split()} | results
    recipe = partial(_row, family, tuple(results))
    return Table(f"{paper}-table-{number}", f"Table {number}", title, columns, recipe, remark)


_central, _noncentral = partial(_table, CENTRAL), partial(_table, NONCENTRAL)

PAPERS = (
    Paper(
        CENTRAL,
        "Gray and Wang (1989)",
        f"{GRAY_WANG}.",
        "The Gₙ transform approximates an upper tail from the density and n of its derivatives at one point, "
        "which the density’s differential equation supplies. Every law here has an equation of order m = 1. "
        f"The transform and the methods compared with it are rerun at {DIGITS} digits, with the slips in the "
        "printed recursions repaired. None has a stopping rule, so an entry agrees only within one unit of "
        "its last digit.",
        (
            _central(
                "norm",
                "Normal, upper tail",
                "x",
                "q_l2 q_h2 g1 g2 g3",
                "ℓ = −1. Q_L2 and Q_H2 are Hawkes’s. Q_H2 has no known formula, so ours is the true tail.",
            ),
            _central(
                "t",
                "Student t with k degrees of freedom, both tails",
                "k x",
                "q_2 q_r_star g2 g3",
                "ℓ = 1. Q₂ and Q_R* are Good’s. Q₂ has no known formula, so ours is the true tail.",
            ),
            _central(
                "chi2",
                "Chi-square with k degrees of freedom, upper tail",
                "k x",
                "b2 g2 g3",
                "ℓ = 0. B₂ is Gray and Lewis’s transform, which equals G₂ for this law.",
            ),
            _central(
                "f",
                "F with k and s degrees of freedom, upper tail",
                "k s x",
                "g2 g3 g4",
                "ℓ = 1. Lines of this table ran together in our text, and some entries are lost.",
            ),
            _central(
                "pearson4",
                "Pearson type IV, upper tail",
                "k s x",
                "b2 c2 g3",
                "ℓ = 1. The density is proportional to exp(−s arctan x) / (1 + x²)ᵏ. C₂ is Shenton and "
                "Carpenter’s. The paper takes B₂ and C₂ from Woodward (1976), and computes G₃ itself.",
            ),
            _central("invgauss", "Inverse Gaussian, upper tail", "mu lambda x", "g2 g3 g4", "ℓ = 0."),
        ),
        central_findings,
        CENTRAL_PLOTS,
    ),
    Paper(
        NONCENTRAL,
        "Wang and Gray (1990)",
        f"{WANG_GRAY}.",
        "The noncentral χ², F and t densities satisfy equations of order m = 2, so the G-transform serves "
        "them too. The tables print the upper tail and each method’s unsigned relative error. Ours are the "
        f"errors of runs at {DIGITS} digits, measured from the proven tail.",
        (
            _noncentral("ncx2", "Noncentral chi-square", "k lambda x", "g1 g2 g3", "ℓ = (0, 0)."),
            _noncentral(
                "ncf",
                "Noncentral F",
                "k p lambda y",
                "g2 g3 edgeworth",
                "The tail is that beyond y, and the transform is taken in x = ky/p with ℓ = (1, 2). The "
                "Edgeworth series is Mudholkar, Chaubey and Lin’s.",
            ),
            _noncentral(
                "nct",
                "Noncentral t",
                "k lambda y",
                "g1 g2 g3",
                "The tail is that beyond y, and the transform is taken in x = 1 + y²/k with ℓ = (1, 2).",
            ),
        ),
        noncentral_findings,
        NONCENTRAL_PLOTS,
    ),
)
