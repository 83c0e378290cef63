"""The six tables of Benton and Krishnamoorthy (2003)."""

from collections.abc import Mapping
from functools import partial

from tailproof._papers.benton_krishnamoorthy import CITATION, NAME
from tailproof.reports._papers.benton_krishnamoorthy.findings import findings
from tailproof.reports._papers.benton_krishnamoorthy.plots import PLOTS
from tailproof.reports._papers.benton_krishnamoorthy.timing import CALLS, SAMPLE, THRESHOLDS, timing_row
from tailproof.reports._papers.benton_krishnamoorthy.values import COLUMNS, values_row
from tailproof.reports._recomputing.model import Paper, Table

_HEADINGS = {
    "r2": ("Algorithm 7.1", "AS 260"),
    "nct": ("Algorithm 7.2", "AS 243"),
    "ncx2": ("Algorithm 7.3", "AS 275"),
}
_POINT = {"x": "x", "n": "n", "delta": "δ", "truth": "Proven value"}
_NORMAL_DRAW = {"delta_mean": "μ", "delta_variance": "σ²", "x": "x", "n": "n"}


def _values(number: int, family: str, title: str, columns: Mapping[str, str], remark: str = "") -> Table:
    columns = {**columns, **dict(zip(COLUMNS[family], _HEADINGS[family], strict=True))}
    return Table(
        f"{NAME}-table-{number}", f"Table {number}", title, columns, partial(values_row, family), remark
    )


def _timings(number: int, family: str, title: str, inputs: Mapping[str, str]) -> Table:
    outward, upward = _HEADINGS[family]
    columns = {
        **inputs,
        **{
            f"seconds_{name}": f"{label}, seconds"
            for name, label in zip(COLUMNS[family], (outward, upward), strict=True)
        },
        "k1": "k₁",
        "k2": "k₂",
        "judged": "Calls judged",
        "rejected_method2": f"{outward}, rejected",
        "rejected_method1": f"{upward}, rejected",
    }
    threshold = f"{THRESHOLDS[family]:.0e}".replace("e-0", "e-")
    remark = (
        f"{CALLS:,} calls a row, with our seeded draws. k₁ counts the calls in which the methods differ by "
        f"more than {threshold}, and k₂ the false zeros of {upward}. The reference judges the first {SAMPLE} "
        f"calls, or all with --full, and rejects a result that is more than {threshold} from the truth."
    )
    return Table(
        f"{NAME}-table-{number}", f"Table {number}", title, columns, partial(timing_row, family), remark
    )


PAPERS = (
    Paper(
        NAME,
        "Benton and Krishnamoorthy (2003)",
        f"{CITATION}, 249–267.",
        "The paper sums each mixture outward from the mean of its weights (Method 2, Algorithms 7.1 to 7.3), "
        "and compares that with summing from the first term (Method 1, as in AS 260, AS 243 and AS 275). "
        "Both are rerun here in IEEE double precision, with at most 10,000 iterations and the tolerance of "
        "1e-12 that the paper states for Algorithm 7.1. Our Method 1 follows the way the AS algorithms sum, "
        "but is not their Fortran. The printed times are from a 1.8 GHz Pentium IV.",
        (
            _values(
                1,
                "r2",
                "Squared multiple correlation, P(R² ≤ x)",
                {"x": "x", "rho2": "ρ²", "p": "p", "n": "n", "truth": "Proven value"},
                "Here n is the sample size N, and not the N − 1 of the paper’s equation (2.3): only that "
                "reading gives the printed values.",
            ),
            _values(2, "nct", "Noncentral t, P(tₙ(δ) ≤ x)", _POINT),
            _values(
                3,
                "ncx2",
                "Noncentral chi-square, P(χ²ₙ(δ) ≤ x)",
                {**_POINT, "interval": "Interval computation"},
                "δ is the noncentrality λ itself. The interval column is offered as the true value, so our "
                "line there is the proven value at the decimal x.",
            ),
            _timings(
                4,
                "r2",
                "Times for R², with ρ² uniform on (a, b)",
                {"rho2_low": "a", "rho2_high": "b", "x": "x", "p": "p", "n": "n"},
            ),
            _timings(5, "nct", "Times for the noncentral t, with δ from N(μ, σ²)", _NORMAL_DRAW),
            _timings(6, "ncx2", "Times for the noncentral chi-square, with δ from |N(μ, σ²)|", _NORMAL_DRAW),
        ),
        findings,
        PLOTS,
    ),
)
