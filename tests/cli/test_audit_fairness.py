"""An audit blames a target only for its own faults, and harms none of the user's files."""

import random
import shutil
import struct
import subprocess
from pathlib import Path

import pytest
from commands import COMMAND, rows_of

from tailproof import suites
from tailproof._cases import Point
from tailproof.algorithms import registered
from tailproof.suites._cases import regimes
from tailproof.suites._cases.case_sets import Drawing
from tailproof.suites._cases.sources import open_source
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.naming import Selection
from tailproof.suites._targets.runner import Runner

EVERYDAY = "--cases everyday --draws 12 --workers 1 -o out"


def test_an_array_that_is_timed_holds_one_regime(monkeypatch):
    def answer(runner, cases):
        # One time for the whole array, as a registered algorithm gives: here its largest noncentrality.
        return [Answer(0.5, max(case.parameters["nc"] for case in cases))] * len(cases)

    monkeypatch.setattr(Runner, "answer", answer)
    found = suites.audit("method2", family="ncx2", function="cdf", cases="everyday,large", draws=5, workers=0)
    everyday, large = found.summary.seconds_a_call
    assert everyday <= 100 < 1000 <= large


def test_another_order_of_arguments_is_noticed_and_can_be_given(tailproof):
    line = f"audit scipy.special:gammainc --family gamma --function cdf {EVERYDAY}"
    result = tailproof(line)
    assert (result.status, result.out, list(Path("out").iterdir())) == (2, "", [])
    assert "(a, x)" in result.err
    assert "--arguments a,x" in result.err
    assert tailproof(f"{line} --arguments a,x --max-ulps 1e4").status == 0
    assert "must be x, a in some order" in tailproof(f"{line} --arguments a,b").err
    assert (
        "--arguments df,nc,x"
        in tailproof(
            f"audit scipy.special:nctdtr --family nct --function cdf --arguments nc,x,df {EVERYDAY}"
        ).err
    )


def test_a_function_that_no_order_mends_is_blamed(tailproof):
    Path("half.py").write_text("def cdf(x, a):\n    return 0.5")
    assert tailproof(f"audit half:cdf --family gamma --function cdf {EVERYDAY}").status == 0
    assert {row["verdict"] for row in rows_of("out/results.csv")} == {"wrong"}


def test_declined_inputs_do_not_bury_a_real_fault(tailproof):
    Path("picky.py").write_text(
        "import math\ndef sf(x, df):\n    if x <= 0: raise ValueError('x \\udce9')\n"
        "    return math.nan if x > 1e3 else math.exp(-x / 2) * (1 + 1e-9 * (x == 2))"
    )
    rows = "".join(f"chi2,sf,{x},2\n" for x in (-1, 0, "inf", 1, 2))
    Path("cases.csv").write_text("family,function,x,df\n" + rows)
    line = "audit picky:sf --family chi2 --function sf --cases cases.csv --workers 1 -o out"
    result = tailproof(line)
    assert [row["verdict"] for row in rows_of("out/results.csv")] == ["declined"] * 3 + ["ok", "inaccurate"]
    assert [row["x"] for row in rows_of("out/worst.csv")] == ["2.0"]
    (summary,) = rows_of("out/summary.csv")
    assert (summary["declined"], float(summary["worst_ulps"]) < 1e8) == ("3", True)
    assert "3 such as chi2.sf(-1.0, df=2.0): ValueError: x \\udce9" in result.out
    assert "Declined inputs" in Path("out/index.html").read_text("utf-8")
    assert tailproof(f"{line} --max-ulps 1e8").status == 1

    Path("cases.csv").write_text("family,function,x,df\nchi2,sf,1001,2\n")
    tailproof(line)
    assert rows_of("out/results.csv")[0]["verdict"] == "wrong"


def test_a_method_that_reports_no_value_has_declined(tailproof):
    Path("cases.csv").write_text("family,function,x,df\nchi2,sf,20,100\nnorm,sf,-1,\nchi2,sf,200,100\n")
    tailproof("audit g_transform --cases cases.csv --workers 1 -o out")
    assert [row["verdict"] == "declined" for row in rows_of("out/results.csv")] == [True, True, False]


@pytest.mark.parametrize("name", ["index.html", "results.csv", "summary.csv", "worst.csv"])
def test_only_what_tailproof_wrote_is_replaced(tailproof, name):
    Path("out").mkdir()
    Path("out", name).write_text("<!DOCTYPE html><title>How we use tailproof</title>,target,p99_ulps")
    result = tailproof(f"audit scipy --family norm {EVERYDAY}")
    assert (result.status, [path.name for path in Path("out").iterdir()]) == (2, [name])
    assert f"would replace out/{name}" in result.err


def test_a_named_function_gets_all_the_draws(tailproof):
    tailproof(f"audit scipy --family norm --function ppf {EVERYDAY}")
    assert len(rows_of("out/results.csv")) == 12


def test_cases_are_counted_without_drawing_them(monkeypatch):
    drawn, draw = [], regimes.draw
    monkeypatch.setattr(regimes, "draw", lambda *given: drawn.append(given) or draw(*given))

    def wanted(family, function):
        return family == "ncx2" and function in ("cdf", "ppf")

    with open_source(["everyday", "edges"], Drawing(0, 10**6), Selection(), wanted) as source:
        assert (source.size, len(drawn)) == (1_250_000 + 6 * 3 * 4, 2)


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
def test_r_snippets_carry_the_exact_doubles():
    rng = random.Random(0)
    points = [rng.random() * 10.0 ** rng.randint(-322, 300) for _ in range(300)] + [5e-324, -0.1, 39.0]
    snippets = (registered()["r"].peer.snippet(Point("norm", "pdf", x, {})) for x in points)
    script = "dnorm <- function(x) x; print <- function(x, digits) cat(writeBin(x, raw()), '')\n"
    printed = subprocess.run(
        ["Rscript", "-"], input=script + "\n".join(snippets) + "\n", capture_output=True, text=True
    )
    assert bytes.fromhex(printed.stdout) == struct.pack(f"={len(points)}d", *points)


@pytest.mark.parametrize("limit", [20_000, 100_000])  # the journal fails, and then only the output
def test_a_failed_write_names_the_file_and_how_to_go_on(tailproof, limit):
    resource = pytest.importorskip("resource")
    Path("in.csv").write_text("family,function,x,note\n" + f"norm,sf,1,{'n' * 200}\n" * 500)
    done = subprocess.run(
        [*COMMAND, "truth", "in.csv", "-o", "out.csv", "--workers", "1"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "cannot write out.csv" in done.stderr
    assert "--resume" in done.stderr
    assert tailproof("truth in.csv -o out.csv --workers 1 --resume").status == 0
    assert len(rows_of("out.csv")) == 500
