"""Selecting among many families, the ladder, and the ranking. Old selections keep their cases."""

import json
import math
import subprocess
import sys
from types import SimpleNamespace

import pandas as pd
import pytest
from scipy import special, stats

from tailproof import InputError, reference, reports, suites
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof._spellings.calls import case_meant
from tailproof.algorithms import registered
from tailproof.cli import main
from tailproof.reports._audit.ranking import left_out, rank_families
from tailproof.suites._targets.naming import select

HERE = {"workers": 0, "progress": False}
URN = {"M": 20, "n": 7, "N": 12}


def test_a_selection_without_a_family_keeps_its_cases_and_columns(tmp_path):
    frame = suites.cases(draws=1)
    assert {*frame.family} <= {*FIRST_FAMILIES}
    assert "ladder" not in {*frame.regime}
    assert not {"c", "k", "weights", "N"} & {*frame}
    assert set(suites.cases("everyday", draws=1).family) == {*FIRST_FAMILIES} - {"ncx2_kotz", "ncx2_pearson7"}
    # A later family has a list named df, which must not turn this column into text.
    suites.cases_file("everyday", tmp_path / "cases.json", draws=1)
    assert isinstance(json.loads((tmp_path / "cases.json").read_text())["rows"][0]["df"], float)


def test_all_and_a_name_draw_the_later_families():
    assert {*suites.cases("everyday", family="all", function="isf", draws=1).family} == {*FAMILIES}
    assert {*suites.cases(family="binom", draws=1).regime} == {"ladder", "everyday", "tails", "large"}
    assert len(suites.cases("everyday", family="ncx2_kotz", function="cdf", draws=2)) == 2
    with pytest.raises(InputError, match="one family stands in"):
        suites.truth(pd.DataFrame({"x": [1]}), family="all", function="cdf")


def test_a_list_column_holds_numbers_beside_other_families():
    frame = suites.cases("everyday", family="t,chi2_sum", function="isf", draws=1)
    assert [type(df) for df in frame.df] == [float, tuple]


def families_audited(target, **options):
    found = suites.audit(target, function="cdf", cases="everyday", draws=1, **options, **HERE)
    return {*found.results.family}


def test_an_object_gets_later_families_only_by_name_or_if_it_has_no_other():
    both = SimpleNamespace(norm=stats.norm, binom=stats.binom)
    assert families_audited(both) == {"norm"}
    assert families_audited(both, family="all") == {"norm", "binom"}
    assert families_audited(SimpleNamespace(binom=stats.binom)) == {"binom"}
    assert families_audited(stats.binom, family="binom") == {"binom"}


def test_an_attribute_named_like_a_later_family_changes_nothing():
    class Library:
        norm = stats.norm

        @property
        def poisson(self):
            raise RuntimeError("not set up")

    def function(x):
        return special.ndtr(x)

    function.uniform = stats.uniform
    for target in (Library(), function, SimpleNamespace(cdf=special.ndtr, uniform=stats.uniform, alpha=0.05)):
        assert families_audited(target, family="norm") == {"norm"}


PLUGIN_TEST = """
from types import SimpleNamespace
from scipy import stats

def test_library(accuracy):
    library = SimpleNamespace(norm=stats.norm, expon=stats.expon)
    assert accuracy.check(library, None, "sf", cases="everyday", draws=2).total() == 2
    assert accuracy.check(library, "all", "sf", cases="everyday", draws=2).total() == 4
"""


@pytest.mark.sweep
def test_the_plugin_takes_all(tmp_path):
    (tmp_path / "test_library.py").write_text(PLUGIN_TEST)
    subprocess.run([sys.executable, "-m", "pytest", "-q", "--tailproof-update"], cwd=tmp_path, check=True)


def test_the_peer_has_every_family_of_scipy():
    theirs = {
        name
        for name in FAMILIES
        if isinstance(getattr(stats, name, None), stats.rv_continuous | stats.rv_discrete)
    }
    peer = registered()["scipy"]
    assert theirs <= {*peer.families}
    found = suites.audit(peer, family="poisson_binom", function="pmf", cases="everyday", draws=3, **HERE)
    assert {*found.results.verdict} <= {"ok", "inaccurate"}


def test_the_rungs_lie_at_their_depths():
    frame = suites.cases("ladder", family="norm", function="sf")
    depths = [-math.log10(stats.norm.sf(x)) for x in frame.x]
    assert depths == pytest.approx([0.0057 + k for k in (1, 3, 6, 9, 12, 16, 30, 100, 200, 300)], abs=1e-4)


def test_the_ranking_shows_where_a_tail_stops_holding(tmp_path):
    target = SimpleNamespace(
        norm=SimpleNamespace(cdf=special.ndtr, sf=lambda x: 1 - special.ndtr(x)),
        # It fails in a band, and what it gets right below that must not count.
        expon=SimpleNamespace(sf=lambda x: math.nan if 10 < x < 15 else math.exp(-x)),
        uniform=SimpleNamespace(cdf=lambda x: x, sf=lambda x: 1 - x),
    )
    found = suites.audit(target, family="all", cases="ladder", **HERE)
    ranked = rank_families(found, "SimpleNamespace")
    assert [(row.family, row.function, [descent.text for descent in row.descents]) for row in ranked] == [
        ("norm", "sf", ["1e-300+", "", "1e-9", ""]),
        ("expon", "sf", ["", "", "1e-3", ""]),
        # The double below 1 has a tail of 1.1e-16, which does not reach the rung 1e-16.
        ("uniform", "cdf", ["1e-300+", "", "1e-12+", ""]),
    ]
    assert found.size == len(found.results)
    assert "wrong or missing result: 2 of 3" in reports.audit_text(found)
    assert 'class="depth fails">1e-9<' in reports.write_audit(found, tmp_path).read_text("utf-8")


def test_a_tail_that_underflows_reaches_no_rung():
    def sf(x):
        return float(pd.Series([special.ndtr(-x)], dtype="float32")[0])

    found = suites.audit(sf, family="norm", function="sf", cases="ladder", float32=True, **HERE)
    assert max(row["depth"] for row in found.depths) == 30


def test_a_function_that_hangs_is_left_out_and_fails_the_gate(monkeypatch):
    from tailproof.suites import _audit_catalogue

    def judge(runner, cases, standard):
        return [suites.Measurement(case, suites.Verdict("timeout" if case.x > 4 else "ok")) for case in cases]

    monkeypatch.setattr(_audit_catalogue, "run_and_judge", judge)
    target = SimpleNamespace(norm=SimpleNamespace(cdf=special.ndtr, sf=special.ndtr))
    found = suites.audit(target, family="all", cases="ladder", timeout=100, **HERE)
    verdicts = found.results.groupby("function").verdict.agg(list)
    assert verdicts["sf"] == ["ok", "ok", "timeout", *["unjudged"] * 7]
    assert verdicts["cdf"] == ["ok"] * 10
    assert "want of time, or refused by the reference: norm 7" in left_out(found, "SimpleNamespace")
    found.verdicts["SimpleNamespace"].pop("timeout")
    assert "7 cases were left out" in found.gate_failure


def test_own_columns_pass_through_beside_later_families():
    own = {"k": "one", "c": "1,5", "s": "x y", "weights": "heavy", "K": "?"}
    frame = pd.DataFrame([{"family": "norm", "function": "cdf", "x": 0, **own}])
    found = suites.truth(frame, **HERE)
    assert (found.double[0], found[[*own]].iloc[0].to_dict()) == (0.5, own)


@pytest.mark.filterwarnings("error")
def test_a_parameter_named_like_a_modifier_warns_only_beside_another_family():
    frame = pd.DataFrame({"family": ["planck", "norm"], "function": "cdf", "x": 1, "lambda_": [2, None]})
    assert {*suites.truth(frame, **HERE).status} == {"ok"}
    with pytest.warns(UserWarning, match="lambda_ is passed through"):
        suites.truth(frame.assign(lambda_=2), **HERE)


@pytest.mark.parametrize("function", ["cdf", "lower_tail"])
@pytest.mark.parametrize("order", ["MnN", "NnM"])
def test_n_and_capital_n_in_a_frame(function, order):
    frame = pd.DataFrame(
        [{"family": "hypergeom", "function": function, "x": 3, **{n: URN[n] for n in order}}]
    )
    assert suites.truth(frame, **HERE).double[0] == pytest.approx(stats.hypergeom.cdf(3, **URN), rel=1e-14)


def test_n_and_capital_n_in_calls_and_arguments():
    # The hypergeometric law is symmetric in n and N, so the names themselves are compared.
    assert case_meant(["stats.hypergeom.cdf(3, N=12, n=7, M=20)"]).parameters == {
        "N": "12",
        "n": "7",
        "M": "20",
    }
    assert select("hypergeom", "cdf", "N,X,m,n").arguments == ["N", "x", "M", "n"]
    assert select("gamma", "cdf", "A,X").arguments == ["a", "x"]
    with pytest.raises(InputError, match="in some order"):
        select("hypergeom", "cdf", "x,m,n,n")


def test_n_and_capital_n_in_wide_tables_and_exports(tmp_path):
    wide = pd.DataFrame([{"x": 3, "M": 20, "n": 7, "12": ""}])
    filled = suites.truth(wide, family="hypergeom", function="cdf", wide="N", **HERE)
    assert float(filled["12"][0]) == pytest.approx(stats.hypergeom.cdf(3, **URN), rel=1e-14)
    suites.cases_file("everyday", tmp_path / "urn.py", family="hypergeom", function="cdf", draws=3, workers=0)
    exec((tmp_path / "urn.py").read_text(), names := {})
    columns, rows = names["hypergeom_cdf"].args
    assert columns == "x, M, n, N, expected"
    assert [stats.hypergeom.cdf(*row[:4]) for row in rows] == pytest.approx(
        [row[4] for row in rows], rel=1e-9
    )
    assert float(reference.hypergeom.cdf(*rows[0][:4])) == rows[0][4]


def test_list_is_short_and_describes_one_family(capsys):
    assert main(["list"]) == 0
    listed = capsys.readouterr().out
    assert {*FAMILIES} <= {*listed.split()}
    assert listed.partition("Functions of")[0].count("\n") < 45
    assert main(["list", "hypergeom"]) == 0
    assert "phyper(q, m, n, k, lower.tail, log.p)" in capsys.readouterr().out
    assert main(["list", "hypergoem"]) == 2
    assert "did you mean hypergeom" in capsys.readouterr().err
