"""`compare` on audits, and what `audit` and `hunt` say of their standard."""

import math
import shutil
from pathlib import Path

import pandas as pd
import pytest
from scipy import stats

from tailproof import suites

# Of `audit mylib:sf --family norm --function sf --cases everyday,tails --draws 4`, where sf is `naive`.
RELEASED = Path(__file__).parents[1] / "data/audit-dcb8f99"


def naive(x):
    return 1 - (1 + math.erf(x / 2**0.5)) / 2


def sound(x):
    return math.erfc(x / 2**0.5) / 2


def audit(folder, *targets, **options):
    usual = {"family": "norm", "function": "sf", "cases": "everyday,tails", "draws": 4, "workers": 0}
    suites.audit(*targets, output=folder, **{**usual, **options})


def test_an_audit_of_the_release_against_one_of_today(tailproof):
    shutil.copytree(RELEASED, "old")
    Path("mylib.py").write_text('import math\n__version__ = "1.1"\nsf = lambda x: math.erfc(x / 2**0.5) / 2')
    tailproof(
        "audit mylib:sf --family norm --function sf --cases everyday,tails --draws 5 --workers 1 -o new"
    )
    found = tailproof("compare old new/results.csv --gate --plot series.svg")
    assert (found.status, found.out.splitlines()[0]) == (
        0,
        "## tailproof: 0 worse, 2 better, 2 new, 0 dropped",
    )
    assert "| Version | mylib 1.0 | mylib 1.1 |\n| ok means within | 16 ulps | 16 ulps |" in found.out
    assert "| norm.sf | 8 | 6 → 7 | 0 → 1 | 2 → 0 | 0 |" in found.out
    assert "| norm.sf | 2 |" in found.out.split("### Only in the later audit")[1]

    back = tailproof("compare new old --gate")
    assert (back.status, back.err) == (1, "tailproof: the gate fails: 2 results got worse\n")
    assert "| norm.sf | 2 |" in back.out.split("### Missing or no longer judged")[1]
    shutil.copy("old/results.csv", "new/earlier.csv")
    assert "| Version | not recorded | mylib 1.1 |" in tailproof("compare new/earlier.csv new").out
    assert "one of the runs" in tailproof("compare old new -o new/results.csv").err


@pytest.mark.filterwarnings("ignore:.* returns doubles")
@pytest.mark.parametrize(
    ("standard", "words"),
    [
        ({"max_absolute": 1e-12}, "the errors are compared"),
        ({"max_ulps": 1}, "the errors are compared"),
        ({"float32": True}, "nothing is compared"),
    ],
)
def test_another_standard_is_no_improvement(tailproof, standard, words):
    cases = pd.DataFrame({"x": [1.0, 4.0, 20.0]})
    audit("old", naive, cases=cases)
    audit("new", naive, cases=cases, **standard)
    found = tailproof("compare old new --gate")
    assert (found.status, "the standards differ" in found.err) == (1, True)
    assert "0 worse, 0 better" in found.out
    assert words in found.out.split("**The standards differ:**")[1]
    assert tailproof("compare new new --gate").status == 0


def test_a_results_file_alone_knows_an_unusual_standard(tailproof):
    audit("old", naive)
    audit("new", naive, max_relative=0.01)
    for name in ("old", "new"):
        shutil.copy(f"{name}/results.csv", f"{name}.csv")
    assert (
        "now means within 16 ulps or a relative error of 0.01"
        in tailproof("compare old.csv new.csv --gate").err
    )


def test_targets_are_matched_by_name_and_then_by_what_is_left(tailproof):
    audit("old", stats.norm, sound)
    audit("new", naive, stats.norm)
    audit("alone", stats.norm)
    rows = [line.split(" | ") for line in tailproof("compare old new").out.splitlines()]
    worse = {row[0]: row[-2] for row in rows if len(row) == 10 and "norm" in row[0]}
    assert worse == {"| norm.sf of norm": "0", "| norm.sf of sound → naive": "2"}
    assert "8 results of the first run are missing" in tailproof("compare old alone --gate").err


def test_a_baseline_against_an_audit(tailproof):
    line = "[{}]\nchi2.sf(100.0, df=2.0, scale=0.5)\tok\t0.3\n"
    Path("one.txt").write_text("# tailproof baseline, format 1\n" + line.format("a"))
    Path("two.txt").write_text(Path("one.txt").read_text() + line.format("b"))
    cases = pd.DataFrame({"scale": ["0.50"], "df": 2, "x": "1e2"})
    audit("new", lambda x, df, scale=1: 0.0, family="chi2", cases=cases)
    assert "1 worse, 0 better, 0 new" in tailproof("compare one.txt new").out
    assert "repeat a case" in tailproof("compare two.txt new").err
    assert "Before: one.txt. Now: two.txt." in tailproof("compare one.txt two.txt").out


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text.replace(",wrong,", ",bad,"), "line 6: expected"),
        (lambda text: text[:-30], "line 9: expected"),
        (lambda text: text.replace("7.57754068", "(7.5)"), "line 6: x must be a number"),
        (lambda text: text.replace(",x,", ",y,"), "bad.csv has no column x"),
    ],
)
def test_damaged_results_are_named(tailproof, damage, cause):
    Path("bad.csv").write_text(damage((RELEASED / "results.csv").read_text()))
    found = tailproof("compare bad.csv bad.csv")
    assert (found.status, cause in found.err) == (2, True)


def test_results_that_a_spreadsheet_saved_again(tailproof):
    Path("again.csv").write_text((RELEASED / "results.csv").read_text().replace(",", ";").replace(".", ","))
    assert suites.read_run("again.csv").equals(suites.read_run(RELEASED))
    assert len(suites.read_run(RELEASED)) == 8


def test_each_limit_is_a_gate_and_a_hunt_ends_with_a_summary(tailproof):
    Path("rough.py").write_text("import math\nsf = lambda x: math.erfc(x / 2**0.5) / 2 * (1 - 1e-7)")
    line = "audit rough:sf --family norm --function sf --cases everyday --draws 3 --workers 1"
    passed = tailproof(f"{line} --max-relative 1e-6")
    assert (passed.status, "within 16 ulps or a relative error of 1e-06." in passed.out) == (0, True)
    assert tailproof(f"{line} --max-absolute 1e-12").status == 1
    assert "--max-relative: must be below 1" in tailproof(f"{line} --max-relative 8").err

    hunted = tailproof("hunt rough:sf norm sf --rounds 1 --workers 1 --max-relative 1e-8")
    first = pd.read_csv("tailproof-hunt.csv", dtype=str).iloc[0]
    found, worst, _ = hunted.out.splitlines()[-3:]
    assert (hunted.status, found.startswith("Found faults in")) == (1, True)
    assert worst.startswith(f"The worst is norm.sf({first.x}): {first.value}")
    assert f"    true value: {first.truth}\n" in hunted.out
