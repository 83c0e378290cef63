"""The judge itself: right results are never failed, and a planted error is never passed.

The right results come from closed forms in mpmath, and are printed as real programs print them.
"""

import math
import random
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import mpmath
import pytest
from commands import rows_of

from tailproof._cases import Case
from tailproof.cli import main
from tailproof.suites._judging.print_judging import Doubt, judge_printed
from tailproof.suites._judging.printed import infer_print
from tailproof.suites._judging.verdicts import Standard

# A family, a function, its degrees of freedom, a draw of x, and the true value.
LAWS = [
    ("norm", "sf", None, lambda r: r.uniform(-2, 4), lambda x: mpmath.ncdf(-x)),
    ("norm", "sf", None, lambda r: r.uniform(0, 30), lambda x: mpmath.ncdf(-x)),
    ("chi2", "cdf", 2, lambda r: 10 ** r.uniform(-3, 1.5), lambda x: -mpmath.expm1(-x / 2)),
    ("chi2", "logsf", 2, lambda r: 10 ** r.uniform(-2, 4), lambda x: -x / 2),
    ("chi2", "isf", 2, lambda r: 10 ** r.uniform(-9, -0.1), lambda p: -2 * mpmath.log(p)),
    ("t", "ppf", 1, lambda r: r.uniform(0.01, 0.99), lambda p: mpmath.tan(mpmath.pi * (p - 0.5))),
]


def in_digits(digits, style):
    return lambda value: format(value, style), lambda value: Decimal(value).adjusted() - digits + 1


def in_decimals(places, show):
    return show, lambda value: -places


def excel_general(value):
    if abs(value) < 1e-4:
        mantissa, exponent = f"{value:.{5 if abs(value) > 1e-99 else 4}E}".split("E")
        return f"{mantissa.rstrip('0').rstrip('.')}E{exponent}"
    return f"{value:.{10 - len(str(int(abs(value))))}f}".rstrip("0").rstrip(".")


def excel_place(value):
    first = Decimal(value).adjusted()
    return max(first, 0) - 9 if first >= -4 else first - (5 if first >= -99 else 4)


def fortran(value):
    mantissa, exponent = f"{abs(value):.7e}".split("e")
    return f"{'-' * (value < 0)}0.{mantissa.replace('.', '')}D{int(exponent) + 1:+03}"


# How a double is shown, and the power of ten of its last place.
PRINTS = {
    **{f"%.{n}g": in_digits(n, f".{n}g") for n in (3, 4, 6, 7, 10, 15, 16)},
    **{f"%.{n}e": in_digits(n + 1, f".{n}e") for n in (2, 4, 6, 14, 15)},
    "%#.6g": in_digits(6, "#.6g"),
    **{f"%.{n}f": in_decimals(n, f"{{:.{n}f}}".format) for n in (2, 3, 4, 6, 10, 15, 16, 20)},
    **{f"round {n}": in_decimals(n, lambda v, n=n: repr(round(v, n))) for n in (4, 6, 10)},
    "R's round": in_decimals(6, lambda v: f"{round(v, 6):.15g}"),
    "Excel": (excel_general, excel_place),
    "Fortran": (fortran, in_digits(8, "")[1]),
    **{name: (show, lambda v: -999) for name, show in (("repr", repr), ("%.17g", "{:.17g}".format))},
    "%a": (float.hex, lambda v: -999),
}


def right_results(rng, count):
    family, function, df, draw, truth = rng.choice(LAWS)
    points = [float(f"{draw(rng):.{rng.choice((3, 5, 17))}g}") for _ in range(count)]
    with mpmath.workdps(50):
        values = [float(truth(mpmath.mpf(x))) for x in points]
    # A 17-digit input shows that the inputs are exact, whatever the print of the values.
    return [Case(family, function, f"{x:.16e}", {"df": str(df)} if df else {}) for x in points], values


def with_error(rng, value, place):
    """Three to nine printed units away, or as many ulps where those are larger."""
    error = rng.choice((-1, 1)) * rng.randint(3, 9) * max(10.0 ** place(value), math.ulp(value))
    # Past a power of ten the units are larger, and the print would round the error away.
    return value + error if place(value + error) <= place(value) else value - error


def outcomes(cases, texts):
    printed = infer_print((text, [case.x]) for case, text in zip(cases, texts, strict=True))
    found = (
        judge_printed(case, text, printed, Standard(0.5)) for case, text in zip(cases, texts, strict=True)
    )
    return [("no digit" if doubt == Doubt.NO_DIGIT else measurement.verdict) for measurement, doubt in found]


@pytest.mark.sweep
@pytest.mark.parametrize("name", PRINTS)
def test_every_print_in_files_of_any_length(name):
    show, place = PRINTS[name]
    rng = random.Random(name)
    for count in (1, 2, 4, 6, 10, 10, 20, 40):
        cases, values = right_results(rng, count)
        texts = list(map(show, values))
        if set(texts) <= {"0", "0.0"}:  # nothing tells these from the zeros of a faulty program
            continue
        # A value that was rounded to 0 is neither passed nor blamed.
        assert outcomes(cases, texts) == [
            "no digit" if value and not text.strip("-0.") else "ok"
            for value, text in zip(values, texts, strict=True)
        ], texts
        if count >= 10:  # fewer rows may fit a coarser print, in which the planted value is right
            at = rng.randrange(count)
            texts[at] = show(with_error(rng, values[at], place))
            found = outcomes(cases, texts)
            assert found.pop(at) not in ("ok", "no digit"), (at, texts)
            assert set(found) <= {"ok", "no digit"}, texts


@pytest.mark.parametrize("name", ["%.6g", "%.15g", "%.4e", "%.10f", "R's round", "repr"])
def test_through_check(tmp_path, name):
    (show, place), rng = PRINTS[name], random.Random(f"check {name}")
    cases, values = right_results(rng, 30)
    at = values.index(max(values, key=abs))
    source, judged = tmp_path / "in.csv", tmp_path / "out.csv"
    for planted in (False, True):
        values[at] = with_error(rng, values[at], place) if planted else values[at]
        rows = (
            f"{case.family},{case.function},{case.x},{case.parameters.get('df', '')},{show(value)}\n"
            for case, value in zip(cases, values, strict=True)
        )
        source.write_text("family,function,x,df,value\n" + "".join(rows))
        assert main(["check", str(source), "-o", str(judged), "--workers", "1", "--max-ulps", "0.5"]) == int(
            planted or name not in ("%.15g", "repr")
        )
        verdicts = [row["verdict"] for row in rows_of(judged)]
        assert [i for i, v in enumerate(verdicts) if v in ("inaccurate", "wrong")] == [at] * planted


LIBRARY = """
import math, os, mpmath
def sf(x):
    with mpmath.workdps(50):
        value = float(mpmath.ncdf(-mpmath.mpf(x)))
    planted, ulps = os.environ.get("PLANTED", "nan 0").split()
    return value - int(ulps) * math.ulp(value) * (x == float(planted))
"""


def test_through_audit_and_the_plugin(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("exactlib.py").write_text(LIBRARY)
    Path("test_it.py").write_text(
        "from exactlib import sf\ndef test_sf(accuracy):\n    accuracy.check(sf, 'norm', 'sf', max_ulps=0.5)"
    )
    audit = "audit exactlib:sf --family norm --function sf --cases everyday,tails,large --draws 40"

    def statuses(*options):
        plugin = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "test_it.py", *options]
        return main([*audit.split(), "--max-ulps", "0.5"]), subprocess.run(plugin, check=False).returncode

    assert statuses("--tailproof-update") == (0, 0)
    rng = random.Random(0)
    for row in rng.sample(rows_of("tailproof-audit/results.csv"), 2):
        monkeypatch.setenv("PLANTED", f"{row['x']} {rng.randint(2, 4)}")
        assert statuses() == (1, 1)
        assert [r["x"] for r in rows_of("tailproof-audit/results.csv") if r["verdict"] != "ok"] == [row["x"]]


def test_the_plugin_records_no_baseline_for_swapped_arguments(tmp_path):
    check = "accuracy.check(gammainc, 'gamma', 'cdf', cases='everyday', draws=8{})"
    swapped, given = check.format(""), check.format(", arguments='a,x'")
    (tmp_path / "test_it.py").write_text(
        "from scipy.special import gammainc\n"
        f"def test_swapped(accuracy): {swapped}\ndef test_given(accuracy): assert not {given}['wrong']"
    )
    command = [sys.executable, "-m", "pytest", "-q", "--tailproof-update"]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert 'arguments="a,x"' in printed
    assert "1 failed, 1 passed" in printed
    assert "test_swapped" not in (tmp_path / "tailproof-baseline.txt").read_text()
