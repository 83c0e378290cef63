"""The sixteen tables of Ittrich, Krause and Richter."""

from collections.abc import Callable, Mapping
from functools import partial

from tailproof._papers.ittrich_krause_richter import CITATION, NAME
from tailproof.reports._papers.ittrich_krause_richter import probabilities, quantiles
from tailproof.reports._papers.ittrich_krause_richter.findings import findings
from tailproof.reports._papers.ittrich_krause_richter.plots import PLOTS
from tailproof.reports._recomputing.model import CellContent, Paper, PrintedRow, Table

_LAW = {"k": "k", "delta2": "δ²"}
_POINT = {**_LAW, "c2": "c²"}
_TAIL = {**_LAW, "alpha": "α"}
_KOTZ = {"m": "M", "beta": "β", "gamma": "γ"}
_DINGES = {"dinges": "Dinges", "dinges_relerr": "Its error", "exact": "Exact"}
_STUDY = {**_POINT, **_KOTZ, "probability": "P(χ² ≤ c²)", "limit": "Our limit"}
_VARIANTS = {
    **_LAW,
    **_KOTZ,
    "alpha": "α",
    **{
        f"{variant}{suffix}": heading or variant.title()
        for variant in ("plain", "corrected")
        for suffix, heading in (("", ""), ("_order", "N"), ("_relerr", "Its error"))
    },
    "exact": "Exact",
    "damaged": "Damaged",
}
_ORDERS = "N is the order that the paper chose, and S the starting value."
_ERRORS = "Our relative errors are those of our own values, against the proven quantile."
_DAMAGE = "A row marked as damaged is garbled in our text; where its N is lost, ours is the best order."


def _table(
    number: int | str,
    title: str,
    columns: Mapping[str, str],
    recipe: Callable[[PrintedRow], Mapping[str, CellContent]],
    remark: str = "",
    grid: tuple[str, ...] = (),
) -> Table:
    return Table(f"{NAME}-table-{number}", f"Table {number}", title, columns, recipe, remark, grid)


def _grid(number: int, corrected: bool, shown: str) -> Table:
    title = f"{'Corrected' if corrected else 'Plain'} large-deviation quantiles, where {shown}"
    columns = {**_TAIL, "quantile": "c²", "order": "N"}
    return _table(number, title, columns, partial(quantiles.grid_row, corrected), _ORDERS, ("k",))


def _variants(number: int, law: str) -> Table:
    remark = f"{_ORDERS} {_ERRORS}" + f" {_DAMAGE}" * (number != 11)
    return _table(
        number, f"Plain, corrected and exact quantiles: {law}", _VARIANTS, quantiles.variants_row, remark
    )


_TABLES = (
    _table(
        1,
        "Noncentral chi-square, P(χ²ₖ(δ²) ≤ c²)",
        {
            **_POINT,
            "truth": "Proven value",
            "patnaik_exact": "Patnaik, exact",
            "patnaik_approx": "Patnaik",
            "abdel_aty": "Abdel-Aty",
            "ashour_abdel_samad": "Ashour and Abdel-Samad",
            "theorem_1": "Theorem 1",
        },
        probabilities.comparison_row,
        "The paper gives no formula for the older methods. For Abdel-Aty we use an Edgeworth series of the "
        "cube root, which five short entries can support but not confirm.",
    ),
    _table(
        2,
        "Comparison with Wang and Kennedy’s intervals",
        {
            **_POINT,
            "truth": "Proven value",
            "wang_kennedy_lower": "Lower end",
            "wang_kennedy_upper": "Upper end",
            "theorem_1": "Theorem 1",
            "underlined": "Underlined",
        },
        probabilities.interval_row,
        "An end agrees if the proven value is on its inner side. The paper ran Theorem 1 with 60 digits and "
        "60,000 steps, which is too slow to repeat here, so our line in every column is the proven value.",
    ),
    _table(
        3,
        "The intersection-percentage function",
        {**_POINT, "nu": "ν", "fraction": "F(A(c), ν)"},
        probabilities.fraction_row,
        "The share of the sphere of radius ν that lies in the ball. It is the same for every generator.",
        tuple(_POINT),
    ),
    _table(
        4,
        "Sensitivity to the generator, P(χ² ≤ c²)",
        {**_POINT, "kotz": "Kotz", "pearson_vii": "Pearson VII", "gauss": "Gaussian"},
        probabilities.generators_row,
        "The Kotz generator is exp(−r²), and the Pearson VII generator is (1 + r)^(−(k+1)/2).",
    ),
    _table(
        "5a",
        "First robustness study",
        _STUDY,
        probabilities.robustness_row,
        "The paper heads this column as an upper tail at the 0.95 quantile, but it holds the lower tail at "
        "the 0.05 quantile. A row moves one Kotz parameter for as long as that tail stays within a fifth of "
        "its Gaussian value. Our limit is where it leaves that band.",
    ),
    _table(
        "5b", "Second robustness study", _STUDY, probabilities.robustness_row, "As Table 5a, with δ² = 2."
    ),
    _table(
        6,
        "Small noncentralities, P(χ² ≤ c²)",
        {**_POINT, "probability": "P"},
        probabilities.probability_row,
        grid=("k", "c2"),
    ),
    _grid(7, False, "α is met within 35%"),
    _grid(8, True, "α is met within 5%"),
    _grid(9, True, "they are within 2% of the quantile"),
    _variants(10, "Gaussian"),
    _variants(11, "heavy tails"),
    _variants(12, "light tails"),
    _table(
        13,
        "Upper 5% points",
        {
            **_TAIL,
            "fisher": "Fisher, exact",
            "patnaik": "Patnaik",
            "abdel_aty": "Abdel-Aty",
            "sankaran_closer": "Sankaran, closer",
            "sankaran_normal": "Sankaran, normal",
            "corrected": "Corrected",
            "corrected_order": "N",
            "exact": "Exact",
        },
        quantiles.five_percent_row,
        "Sankaran’s normal column is his z₂. We know no formula for the two columns before it, so they stand "
        "beside the proven value.",
    ),
    _table(
        14,
        "Large quantiles by Sankaran and Dinges",
        {
            **_TAIL,
            "sankaran": "Sankaran",
            "sankaran_order": "Form",
            "sankaran_relerr": "Its error",
            **_DINGES,
        },
        quantiles.formulas_row,
        f"Sankaran’s column was computed with normal deviates of five decimals, and so is ours. {_ERRORS}",
    ),
    _table(15, "Central quantiles by Dinges", {**_TAIL, **_DINGES}, quantiles.formulas_row, _ERRORS),
)

PAPERS = (
    Paper(
        NAME,
        "Ittrich, Krause and Richter",
        f"{CITATION}, University of Rostock.",
        "The paper writes the law of ‖X + μ‖², for any spherical X in k dimensions, as one integral over the "
        "radius (Theorem 1), and inverts an expansion of its upper tail to approximate large quantiles. Both "
        "are rerun here in double precision: Simpson’s rule with 100,000 steps, and the iteration until c "
        "changes by a relative 1e-8. δ² is ‖μ‖², α is an upper tail, and a quantile is a value of c². Where "
        "a column is offered as exact, our line is the proven value.",
        _TABLES,
        findings,
        PLOTS,
    ),
)
