"""The suites from Python: frames in and out, and functions that were never in a file."""

import ctypes
import decimal
import math
import subprocess
import sys
import threading
import time
from fractions import Fraction

import mpmath
import numpy as np
import pandas as pd
import pytest
from commands import posix_only
from scipy import special

from tailproof import Case, InputError, reports, suites
from tailproof._floats import FLOAT32
from tailproof.suites._judging.measuring import judge_value
from tailproof.suites._judging.verdicts import Standard

# With two degrees of freedom the upper tail is exp(−x/2).
CHI2 = {"family": "chi2", "function": "sf"}


def tail(x, df=2):
    with mpmath.workdps(40):
        return float(mpmath.exp(-mpmath.mpf(x) / 2))


def frame(x, **columns):
    return pd.DataFrame({**CHI2, "x": x, "df": 2, **columns})


def test_cases_are_those_of_the_set():
    found = suites.cases("tails", family="nct", function="ppf", draws=7, seed=3)
    drawn = suites.case_sets()["tails"].drawn(3, 28, lambda *routine: routine == ("nct", "ppf"))
    assert list(found.columns) == ["regime", "family", "function", "x", "df", "nc"]
    assert found[["x", "df", "nc"]].to_numpy().tolist() == [[c.x, *c.parameters.values()] for c in drawn]


def test_truth_keeps_the_frame_and_reads_each_number_exactly():
    given = frame([0.1, "0.1", Fraction(1, 10), np.float32(0.1), None], status="mine").set_axis(list("vwxyz"))
    before, found = given.copy(), suites.truth(given, digits=20, workers=0)
    pd.testing.assert_frame_equal(given, before)
    assert list(found.columns) == [*given.columns[:-1], "status_input", "truth", "radius", "double", "status"]
    assert list(found.index) == list("vwxyz")
    with mpmath.workdps(40):
        points = (mpmath.mpf(0.1), mpmath.mpf("0.1"), mpmath.mpf("0.1"), mpmath.mpf(float(np.float32(0.1))))
        assert list(found.truth[:4]) == [
            mpmath.nstr(mpmath.exp(-x / 2), 20, strip_zeros=False) for x in points
        ]
    assert (found.double["v"], found.status["z"]) == (tail(0.1), "x is empty")
    assert suites.truth(given, 20, doubles=True, workers=0).truth["w"] == found.truth["v"]
    assert list(suites.truth(found, digits=3, workers=0).columns) == list(found.columns)


def test_a_path_gives_a_frame_and_a_doubtful_column_a_warning(tmp_path):
    (tmp_path / "in.csv").write_text("x;df;log.p\n1e-400;2;TRUE\n")
    with pytest.warns(UserWarning, match="log.p"):
        found = suites.truth(tmp_path / "in.csv", 3, family="chi2", function="cdf")
    assert found[["x", "truth", "double"]].to_numpy().tolist() == [["1e-400", "5.00e-401", 0.0]]


def test_check_takes_floats_as_exact_and_text_as_printed():
    values = [tail(1), tail(2) + 20 * math.ulp(tail(2)), round(tail(3), 6), math.nan]
    found = suites.check(frame([1, 2, 3, 4], value=values).set_axis([7, 7, 5, 3]))
    assert list(found.verdict.items()) == [(7, "ok"), (7, "inaccurate"), (5, "inaccurate"), (3, "wrong")]
    assert found.ulps.iloc[1] == pytest.approx(20, abs=0.5)
    rounded = frame([1, 2, 3], value=[round(tail(x), 4) for x in (1, 2, 3)])
    assert set(suites.check(rounded, workers=0).verdict) == {"wrong"}
    assert set(suites.check(rounded, printed_decimals=4, workers=0).verdict) == {"ok"}
    assert set(suites.check(rounded.astype({"value": str}), workers=0).verdict) == {"ok"}


def test_an_audit_has_the_tables_that_the_command_writes(tmp_path):
    rough = lambda x, df: tail(x) * (1 + 1e-9 * (x > 2))  # noqa: E731
    found = suites.audit(
        lambda x, df: tail(x), rough, "scipy", **CHI2, cases=frame([1.0, 2.0, 3.0], id="<b>")
    )
    assert found.verdicts == {
        "<lambda>": {"ok": 3},
        "<lambda> #2": {"ok": 2, "inaccurate": 1},
        "scipy": {"ok": 3},
    }
    assert found.gate_failure == "<lambda> #2: 1 inaccurate"
    assert "&lt;lambda&gt; #2" in found._repr_html_()
    page = reports.write_audit(found, tmp_path / "out")
    assert "&lt;lambda&gt; #2" in page.read_text("utf-8")
    for name in ("results", "summary", "worst"):
        written = pd.read_csv(page.with_name(f"{name}.csv"), dtype={"truth": str})
        held = getattr(found, name).replace("", math.nan)
        assert list(written.columns) == list(held.columns)
        assert (
            written.astype(str)
            .replace(r"\.0$", "", regex=True)
            .equals(held.astype(str).replace(r"\.0$", "", regex=True))
        )


@posix_only
def test_a_function_that_crashes_or_hangs_costs_one_case():
    def moody(x, df):
        while x == 2:
            pass
        return ctypes.string_at(0) if x == 3 else math.exp(-x / 2)

    found = suites.audit(moody, **CHI2, cases=frame([1, 2, 3, 4]), timeout=0.5, workers=1)
    assert list(found.results.verdict) == ["ok", "timeout", "error", "ok"]


@posix_only
def test_a_function_that_cannot_be_copied_runs_here_with_a_time_limit():
    lock, calls = threading.Lock(), []

    def locked(x, df):
        with lock:
            calls.append(x)
            time.sleep(30 * (x == 2))
        return math.exp(-x / 2)

    found = suites.audit(locked, **CHI2, cases=frame([1, 2, 3]), timeout=0.2)
    assert (list(found.results.verdict), calls[:3]) == (["ok", "timeout", "ok"], [1, 2, 3])


def test_a_function_without_loc_is_not_blamed_for_it():
    found = suites.audit(tail, **CHI2, cases=frame([1, 2], loc=[None, 1]), workers=0)
    assert list(found.results.verdict) == ["ok", "unsupported"]


def test_options_are_part_of_a_name():
    found = suites.audit(
        "method2",
        "method2[tolerance=1e-4]",
        family="ncx2",
        function="cdf",
        cases="everyday",
        draws=9,
        workers=0,
    )
    usual, loose = (row["median_ulps"] for row in found.summarize())
    assert loose > 1000 * usual


def test_a_script_needs_no_guard_and_is_judged_as_it_stands(tmp_path):
    (tmp_path / "mylib.py").write_text(
        "import math\nSLIP = 0\ndef sf(x): return math.erfc(x / 2**.5) / 2 + SLIP"
    )
    (tmp_path / "script.py").write_text(
        "import mylib\nfrom tailproof import suites\nprint('started')\nmylib.SLIP = 0.25\n"
        "print(suites.audit(mylib.sf, family='norm', function='sf', cases='everyday', draws=70))\n"
        "print(suites.hunt(lambda x: 0.25, 'norm', 'sf', rounds=1).verdict[0])"
    )
    done = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.splitlines() == ["started", "<Audit of 70 cases. sf: 70 wrong>", "wrong"], done.stderr


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: suites.cases("tials"), "tials is no case set"),
        (lambda: suites.cases("tails", draws=0), "draws must be a whole number"),
        (lambda: suites.truth([1, 2]), "DataFrame or the path of a file, not list"),
        (lambda: suites.truth(frame([1]).drop(columns="x")), "no column x"),
        (lambda: suites.truth(frame([1]), digits=0), "digits must be"),
        (lambda: suites.check(frame([1])), "no column value"),
        (lambda: suites.check(frame([1], value=0.5), max_ulps=-1), "max_ulps must be"),
        (lambda: suites.audit(), "needs a target"),
        (lambda: suites.audit(math.erf, workers=0), "is one function, so say which"),
        (lambda: suites.audit("method2[tolerance=2]"), "tolerance must be"),
        (lambda: suites.hunt(tail, "chi2", "sf", seconds=0), "seconds must be"),
    ],
)
def test_a_bad_request_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_single_precision_has_its_own_ulps_underflow_and_digits():
    def judged(x, value):
        found = judge_value(Case("chi2", "sf", x, {"df": 2.0}), value, Standard(format=FLOAT32))
        return found.verdict, round(found.ulps)

    nearest = np.float32(tail(1.0))
    assert judged(1.0, float(nearest + 20 * np.spacing(nearest))) == ("inaccurate", 20)
    assert [judged(1.0, tail(1.0) * (1 + slip))[0] for slip in (1e-4, 1e-2)] == ["inaccurate", "wrong"]
    assert (judged(220.0, 0.0), judged(180.0, 0.0)[0]) == (("ok", 0), "wrong")
    for value in (0.1, -1 / 3, 1e-40, 2.0**-150, 3e38, 1 + 2.0**-24):
        assert FLOAT32.nearest(Fraction(value)) == float(np.float32(value))
    assert FLOAT32.nearest(Fraction(4 * 10**38)) == math.inf


def test_inputs_in_the_index_are_read():
    frame = pd.DataFrame({"x": [2.0, 6.0], "df": 2, "scale": [1.0, 3.0], "value": math.exp(-1)})
    indexed = frame.set_index(["scale", "df"])
    judged = suites.check(indexed, **CHI2, workers=0)
    assert (list(judged.verdict), judged.index.equals(indexed.index)) == (["ok", "ok"], True)
    assert list(judged.columns) == ["x", "value", "truth", "ulps", "verdict", "remark"]


def test_a_word_among_floats_does_not_make_them_rounded():
    frame = pd.DataFrame({"x": 2.0, "df": 2, "value": ["NA", 0.3679]})
    assert list(suites.check(frame, **CHI2, workers=0).verdict) == ["wrong", "wrong"]
    with pytest.raises(InputError, match="mixes floats"):
        suites.check(frame.assign(value=["0.3679", math.exp(-1)]), **CHI2, workers=0)


def test_the_precision_of_decimal_goes_with_a_function():
    def sf(x, df):
        return float(1 - (1 - (decimal.Decimal(-x) / 2).exp()))

    with decimal.localcontext(prec=200):
        found = suites.audit(sf, **CHI2, cases=pd.DataFrame({"x": [300.0], "df": 2}), workers=1)
    assert list(found.results.verdict) == ["ok"]


def test_a_swap_inside_a_function_is_its_fault():
    def cdf(x, a, b):
        return special.betainc(b, a, x)

    found = suites.audit(cdf, family="beta", function="cdf", cases="everyday", draws=10, workers=0)
    assert set(found.results.verdict) == {"wrong"}
