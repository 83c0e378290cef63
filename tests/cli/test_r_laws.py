"""R's other laws: its names on the command line and in files, and the peer. R gives the expected values."""

import shutil
import subprocess

import pandas as pd
import pytest

from tailproof import Case, InputError, reference, suites
from tailproof._spellings.calls import case_meant
from tailproof._spellings.r import R_FUNCTIONS
from tailproof.algorithms import registered

needs_r = pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
HERE = {"workers": 0, "progress": False}
ARGUMENTS = {
    "binom": ["10, 0.3", "prob=0.3, size=7"],
    "pois": ["2.5"],
    "nbinom": ["2.5, 0.3", "size=3, mu=1.7"],
    "geom": ["0.2"],
    "hyper": ["10, 7, 8", "k=5, n=9, m=4"],
    "exp": ["", "3"],
    "unif": ["", "-1, 4.5", "max=7"],
    "lnorm": ["", "0.3, 2", "sdlog=3"],
    "logis": ["", "1, 2"],
    "cauchy": ["", "1, 2"],
    "weibull": ["2", "2, 3"],
}


def in_r(calls):
    script = "".join(f"cat(sprintf('%.17g ', {call}))\n" for call in calls)
    return list(map(float, subprocess.check_output(["Rscript", "-"], input=script, text=True).split()))


def proven(*words):
    return float(reference.evaluate(*case_meant(words), digits=17))


@needs_r
def test_pasted_calls():
    forms = [
        "d{}(3, {})",
        "d{}(2, {}, log=TRUE)",
        "p{}(2, {})",
        "p{}(0, {}, lower=F, log.p=T)",
        "q{}(0.37, {})",
    ]
    forms += ["q{}(0, {})", "q{}(1, {}, lower.tail=F)", "q{}(-3, {}, lower.tail=F, log.p=T)"]
    calls = [
        form.format(stem, given).replace(", ,", ",").replace(", )", ")")
        for stem, listed in ARGUMENTS.items()
        for given in listed
        for form in forms
    ]
    assert dict(zip(calls, map(proven, calls), strict=True)) == pytest.approx(
        dict(zip(calls, in_r(calls), strict=True)), rel=1e-12, abs=0
    )


def test_the_arguments_of_ptukey():
    assert case_meant(["ptukey(3.5, 4, 20, lower=F)"]) == (
        "studentized_range",
        "sf",
        "3.5",
        {"k": "4", "df": "20"},
    )
    assert "dtukey" not in R_FUNCTIONS


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("ptukey(3, 4, 20, 2)", "nranges must be 1"),
        ("pnbinom(1, 2, 0.5, 3)", "either prob or mu"),
        ("pnbinom(1, 2)", "either prob or mu"),
        ("phyper(1, 2, 3)", "needs the argument k"),
        ("phyper(1, M=9, n=3, N=2)", "given twice"),
        ("pexp(1, 0)", "rate must be positive"),
    ],
)
def test_what_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        proven(call)


def test_dgamma_is_a_function_of_r_and_a_family():
    assert case_meant(["dgamma", "1", "shape=2"])[:2] == ("gamma", "pdf")
    assert case_meant(["dgamma", "cdf", "1", "a=2"])[:2] == ("dgamma", "cdf")
    assert case_meant(["stats.dweibull(2).sf(1)"])[:2] == ("dweibull", "sf")


def test_other_words():
    assert case_meant(["pois", "mass", "3", "lambda=2"]) == ("poisson", "pmf", "3", {"mu": "2"})


def test_a_file_of_results_is_never_blamed_for_our_conversion():
    # The first is (0.7 − x)/(0.7 − 0.1) in doubles. With the scale rounded, the upper end would move.
    x = 0.7 - 2**-50
    rows = [
        {
            "function": "punif",
            "q": x,
            "min": 0.1,
            "max": 0.7,
            "lower.tail": "F",
            "value": 2**-50 / (0.7 - 0.1),
        },
        {"function": "plnorm", "q": 1.0, "meanlog": 1.0, "value": 0.15865525393145705},
        {"function": "punif", "q": 2.0, "min": 1.0, "max": 5.0, "value": 0.25},
        {"function": "phyper", "q": 0.0, "m": 1.0, "n": 3.0, "k": 2.0, "value": 0.5},
        {"function": "pgeom", "q": 0.0, "prob": 0.25, "value": 0.25},
        {"function": "pgeom", "q": 1.0, "prob": 0.25, "value": 0.25},
    ]
    judged = suites.check(pd.DataFrame(rows), **HERE)
    assert judged.verdict.tolist() == ["unjudged", "unjudged", "ok", "ok", "ok", "wrong"]
    assert "would be rounded" in judged.remark[0]
    assert suites.truth(pd.DataFrame(rows), **HERE).double[1] == pytest.approx(0.15865525393145705, rel=1e-15)


PEER_CASES = {
    "binom": {"n": 10.0, "p": 0.3},
    "poisson": {"mu": 2.5},
    "nbinom": {"n": 2.5, "p": 0.3},
    "geom": {"p": 0.2},
    "hypergeom": {"M": 20.0, "n": 7.0, "N": 15.0},
    "expon": {},
    "uniform": {"scale": 7.0},
    "lognorm": {"s": 2.0},
    "logistic": {"loc": 1.0, "scale": 3.0},
    "cauchy": {"scale": 3.0},
    "weibull_min": {"c": 2.0, "scale": 3.0},
}


@needs_r
def test_the_peer_follows_our_conventions_and_its_snippets_run():
    peer = registered()["r"]
    points = {"ppf": (0.0, 0.37), "isf": (0.37, 1.0), "ilogcdf": (-0.7,), "ilogsf": (-0.7, 0.0)}
    cases = [
        Case(family, function, x, PEER_CASES[family])
        for family, function in peer.routines
        if family in PEER_CASES
        for x in points.get(function, (3.0,))
    ]
    found = suites.measure(peer, cases, max_relative=1e-12)
    assert [m.case for m in found if m.verdict != "ok"] == []
    calls = [peer.peer.snippet(case).partition(", digits")[0].removeprefix("print(") for case in cases]
    assert in_r(calls) == [m.value for m in found]


@needs_r
def test_the_peer_is_not_given_what_would_be_rounded():
    cases = [
        Case("lognorm", "cdf", 1.0, {"s": 1.0, "scale": 3.0}),
        Case("expon", "sf", 600.0, {"scale": 3.0}),
        Case("uniform", "sf", 0.5, {"loc": 0.1, "scale": 0.6}),
        Case("geom", "sf", 2.0**60, {"p": 1e-17}),
    ]
    assert {m.verdict for m in suites.measure(registered()["r"], cases)} == {"unsupported"}
