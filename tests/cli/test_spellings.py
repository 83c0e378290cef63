"""Questions in the words of R and SciPy. The expected values are those that R and SciPy give."""

import math
import shlex
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy
from scipy import special, stats

from tailproof import InputError, suites
from tailproof._families import FIRST_FAMILIES
from tailproof._spellings.r import R_FUNCTIONS
from tailproof._spellings.special import SPECIAL_FUNCTIONS
from tailproof.cli import main


@pytest.fixture
def value(capfd):
    def run(*words):
        status = main(["value", *words, "--digits", "17"])
        out, err = capfd.readouterr()
        return (float(out), err) if status == 0 else (None, err)

    return run


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
def test_calls_of_r(value):
    calls = [
        *(
            "pt(2, 10L, lower=F, log=T)",
            "pt(df = 10, 2, 1)",
            "stats::qt(1-0.05/2, Inf)",
            "pnorm(-sqrt(2), s=3)",
        ),
        *(
            "pgamma(1, 2, scale=5)",
            "pgamma(1, shape=2, s=5)",
            "qnorm(log(2^-30), log.p=TRUE)",
            "pt(nc=1, 2, 3)",
        ),
    ]
    for name, function in R_FUNCTIONS.items():
        if function.central not in FIRST_FAMILIES:  # test_r_laws.py has the others
            continue
        numbers = ["0.3", "2", "3", "1.5"][: 1 + len(function.parameters) - ("gamma" in name)]
        switches = ["TRUE"] if name[0] == "d" else ["FALSE"] if name[0] == "q" else ["FALSE", "TRUE"]
        calls.append(f"{name}({', '.join(numbers + switches * ('gamma' not in name))})")
        calls.append(f"{name}({', '.join(numbers[:-1])})")
    script = f"cat(sprintf('%.17g', c({', '.join(calls)})))"
    expected = subprocess.check_output(["Rscript", "-"], input=script, text=True).split()
    assert [value(call)[0] for call in calls] == pytest.approx(list(map(float, expected)), rel=1e-7)


@pytest.mark.parametrize(
    "call",
    [
        "stats.nct.sf(39, 12, 39)",
        "scipy.stats.t.cdf(1, 5, 2)",
        "stats.gamma.ppf(q=1-0.05/2, a=2, scale=3)",
        "stats.gamma(2, 1, 3).logpdf(4)",
        "stats.ncx2(3, nc=2**3).isf(q=1e-5)",
        "stats.t.sf(np.sqrt(10), float('inf'))",
        "stats.norm().cdf(-math.pi)",
        "scipy.special.stdtr(3, 2,)",
    ],
)
def test_calls_of_scipy(value, call):
    expected = eval(call, {"stats": stats, "scipy": scipy, "np": np, "math": math})
    assert value(call)[0] == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("name", [name for name in SPECIAL_FUNCTIONS if hasattr(special, name)])
def test_special_functions_have_their_own_order(value, name):
    family, function, *order = SPECIAL_FUNCTIONS[name]
    given = {"df": 5, "dfn": 3, "dfd": 7, "nc": 0.25, "a": 2, "b": 4, "rate": 1.5, "x": 0.375}
    given["x"] *= -1 if function == "ilogcdf" else 1
    if "cdf" in order:
        law = getattr(stats, family)
        shapes = [given[shape] for shape in law.shapes.split(", ")]
        given["cdf"] = float(law.cdf(given["x"], *shapes, scale=1 / given["rate"] if "rate" in order else 1))
    arguments = [given[argument] for argument in order]
    found, _ = value(f"special.{name}({', '.join(map(str, arguments))})")
    expected = getattr(special, name)(*arguments)
    if "cdf" in order:  # SciPy's solves have few digits, which show only that the unknown is the right one
        assert round(expected, 3) == (expected := given[function.removeprefix("solve_")])
    assert found == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("nct cdf 39 12 39", stats.nct.cdf(39, 12, 39)),
        ("pt 39 12 ncp=39 lower.tail=FALSE", stats.nct.sf(39, 12, 39)),
        ("t qt 0.3 df=4 ncp=1", stats.nct.ppf(0.3, 4, 1)),
        ("F survival 2 df2=7 df1=3", stats.f.sf(2, 3, 7)),
        ("noncentral-beta quantile 0.25 shape1=2 shape2=1 ncp=0", 0.5),
        ("Normal cdf 130 100 sd=15", stats.norm.cdf(2)),
        ("gamma density 1 shape=2 rate=5", 25 * math.exp(-5)),
        ("norm cdf -sqrt(2)", math.erfc(1) / 2),
        ("nct solve_ncp 0 5 cdf=0.3", stats.norm.isf(0.3)),
        ("marcum_q 4 2 3", stats.ncx2.sf(9, 8, 4)),
        ("'marcumq(2, 3, 4)'", stats.ncx2.sf(9, 8, 4)),
        ("'marcumq(2, 3)' --doubles", stats.ncx2.sf(9, 2, 4)),
    ],
)
def test_words(value, line, expected):
    assert value(*shlex.split(line)) == (pytest.approx(expected, rel=1e-10), "")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("t cdf 1 5 2", "only x, df by position"),
        ("t cdf 1 df=5 ncp=2", "the family that has it is nct"),
        ("t cdf 1 df=5 mean=2", "no parameter 'mean'"),
        ("t cdf 1 df=5 lower.tail=FALSE", "goes with R's functions"),
        ("t cdf 1 df=5 dof=5", "df and dof both give df"),
        ("norm pt 1 5", "not for norm"),
        ("nct pt 1 5", "needs the argument ncp"),
        ("pgamma(1,2,rate=5,scale=3)", "rate and scale both"),
        ("pgamma(1,2,-5)", "rate must be positive"),
        ("pf(1,df=2,3)", "df is ambiguous"),
        ("pt(1,5,FALSE)", "must be a number"),
        ("pt(1,5,lower.tail=no)", "TRUE or FALSE"),
        ("pt(1,,5)", "an argument is"),
        ("2*pt(1,5)", "one function"),
        ("pt(1,5)*2", "follows it"),
        ("pt(1,5", "never closed"),
        ("pt(" + "1," * 5000 + ")", "limited to 10,000"),
        ("gammainc(1,2)", "MATLAB"),
        ("MarcumQ(1,2,3)", "ambiguous"),
        ("stats.t.cdf(2^3,5)", "no power in Python"),
        ("stats.t(5).cdf(1,2)", "takes one argument"),
        ("gamma.quantile(0.5,2,3)", "no function 'quantile'"),
        ("pnorm(exit(3))", "must be a number"),
        ("ncx cdf 1 2 3", "did you mean ncx2?"),
        ("pchsq 1 2", "did you mean pchisq?"),
        ("t cfd 1 2", "did you mean cdf?"),
        ("t cdf 1 df=2 scael=2", "did you mean scale?"),
        ("pt(1,2,lower.tial=F)", "did you mean lower.tail?"),
    ],
    ids=lambda text: text[:30],
)
def test_what_is_ambiguous_or_unknown_is_refused(value, line, cause):
    found, message = value(*line.split())
    assert (found, message.count("\n")) == (None, 1)
    assert cause in message


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("norm ppf 1e-400", "x becomes 0"),
        ("norm ppf 1-1e-20", "x becomes 1"),
        ("t cdf 1 1e400", "df becomes inf"),
        ("t cdf 0 inf", ""),
        ("norm ppf 1", ""),
    ],
)
def test_doubles_warn_of_an_input_that_is_lost(value, line, warning):
    _, message = value(*line.split(), "--doubles")
    assert message == f"tailproof: warning: {warning} when it is rounded to a double\n" * bool(warning)


@pytest.fixture
def truth(tmp_path):
    """Return the double or else the status of each row of a file, and the warnings."""

    def run(*lines, **options):
        source, output = Path(tmp_path, "in.csv"), Path(tmp_path, "out.csv")
        source.write_text("\n".join(lines))
        summary = suites.truth_file(source, output, workers=0, progress=False, **options)
        rows = pd.read_csv(output).itertuples()
        return [row.double if row.status == "ok" else row.status for row in rows], [
            *summary.warnings,
            *summary.caveats,
        ]

    return run


def test_a_file_in_the_words_of_r(truth):
    found, warnings = truth(
        "function.,q,p,x,df,ncp,mean,sd,shape,rate,lower.tail,log.p",
        "pt,2.5,NA,NA,10,NA,NA,NA,NA,NA,FALSE,TRUE",
        "pt,2.5,0.9,,10,1,,,,,TRUE,FALSE",
        "qnorm,,1-0.05/2,,,,100,15,,,,",
        "dgamma,,,sqrt(2),,,,,2,5,,",
    )
    expected = stats.t.logsf(2.5, 10), stats.nct.cdf(2.5, 10, 1), stats.norm.ppf(0.975, 100, 15)
    assert (found, warnings) == (pytest.approx([*expected, stats.gamma.pdf(2**0.5, 2, scale=0.2)]), [])
    assert truth("x,df,ncp", "1,5,1", function="pt")[0] == pytest.approx([stats.nct.cdf(1, 5, 1)])
    frame = pd.DataFrame({"function": "pnorm", "q": [130.0], "mean": 100.0, "sd": 15, "lower.tail": False})
    assert suites.truth(frame, workers=0, progress=False)["double"][0] == pytest.approx(stats.norm.sf(2))


def test_a_column_that_passes_through_beside_our_names_keeps_doing_so(truth):
    found, warnings = truth(
        "family,function,x,mean,sd,dfn,dfd,df1,df2",
        "norm,cdf,1,100,15,,,,",
        "norm,pnorm,130,100,15,,,,",
        "f,cdf,2,,,3,7,30,70",
        "f,cdf,2,,,,,30,70",
    )
    assert found == pytest.approx([*stats.norm.cdf([1, 2]), *stats.f.cdf(2, [3, 30], [7, 70])])
    assert [warning.split()[3] for warning in warnings] == ["mean", "sd", "df1", "df2"]


@pytest.mark.parametrize(
    ("header", "row", "cause"),
    [
        ("function,x,df,mean", "pt,1,5,2", "the column mean is not read"),
        ("function,x,df,loc", "pt,1,5,2", "the column loc is not read"),
        ("function,x,p,df", "qt,0.1,0.2,5", "both mean p"),
        ("function,x,sd", "pnorm,1,#N/A", "sd is the error value"),
        ("family,function,x,df,lower.tail", "t,quantile,0.1,5,FALSE", "the column lower.tail is not read"),
        ("family,function,x,df,ncp", "t,quantile,0.1,5,1", "the family that has it is nct"),
        ("family,function,x,df1,df2,lambda", "f,cdf,1,2,3,4", "the column lambda is not read"),
        ("family,function,x", "norm,cdf,10-20", "a range or a date"),
        ("family,function,x", "norm,cdf,1/2/24", "a range or a date"),
        ("family;function;x;loc", "norm;cdf;1.234*2;0,5", "x is ambiguous"),
    ],
)
def test_a_row_that_may_mean_another_question_is_refused(truth, header, row, cause):
    assert cause in truth(header, row)[0][0]


def test_arithmetic_in_cells(truth):
    lines = "family;function;x", "norm;ppf;1-0,05/2", "norm;ppf;1e-400"
    assert truth(*lines)[0] == pytest.approx([stats.norm.ppf(0.975), special.ndtri_exp(-400 * math.log(10))])
    assert truth(*lines, doubles=True)[1] == ["x becomes 0 when it is rounded to a double"]


def test_misspelt_names_in_a_file(truth):
    assert truth("function,q", "pnorm,1", "pnrom,1")[0][1].endswith("did you mean pnorm?")
    assert truth("family,function,x,name,scael", "norm,cdf,0,a,2")[1][0].endswith("did you mean scale?")
    for header, hint in (("family,fucntion,x,df", "function"), ("family,function,x,dff", "df")):
        with pytest.raises(InputError, match=rf"did you mean {hint}\?"):
            truth(header, "t,cdf,1,2")


def test_check_allows_for_a_rounded_rate_and_takes_no_arithmetic_as_a_result():
    exact = repr(float(stats.gamma.sf(90, 2, scale=3)))
    frame = pd.DataFrame(
        {"q": "90", "shape": "2", "rate": "0.333333333333", "lower.tail": "F", "value": [exact, "1-0.5"]}
    )
    options = {"function": "pgamma", "workers": 0, "progress": False}
    assert suites.check(frame, **options)["verdict"].tolist() == ["inaccurate", "unjudged"]
    assert suites.check(frame, input_digits=12, **options)["verdict"][0] == "ok"


def test_other_commands_take_the_same_names():
    def routines(**names):
        return set(suites.cases("everyday", draws=1, **names)[["family", "function"]].itertuples(index=False))

    assert routines(family="chisq", function="quantile") == {("chi2", "ppf")}
    assert routines(function="pt") == {("t", "cdf"), ("nct", "cdf")}
    with pytest.raises(InputError, match="not for beta"):
        routines(family="beta", function="pt")
