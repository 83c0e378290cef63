"""`check`, `truth` and the audit's page under other standards."""

import json
import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from commands import rows_of

from tailproof import InputError, reports, suites

X = [np.float32(x) for x in (0.1, 1.7, 12.3, 100.1, 171.7, 190.3, 300.1)]
CHECK = "check in.csv --family chi2 --function sf --workers 1 -o out.csv"


def tail(x):
    return np.float32(math.exp(-float(x) / 2))


def write(rows):
    Path("in.csv").write_text("x,df,value\n" + "".join(f"{x},2,{value}\n" for x, value in rows))


@pytest.mark.parametrize(
    ("text", "limit"), [(lambda v: f"{float(v):.9g}", 0.5), (lambda v: repr(float(v)), 0.5), (str, 16)]
)
def test_any_full_print_of_a_float32_is_that_number(tailproof, text, limit):
    write((text(x), text(tail(x))) for x in X)
    found = tailproof(f"{CHECK} --float32 --max-ulps {limit}")
    assert (found.status, found.err) == (0, "")
    assert {row["standard"] for row in rows_of("out.csv")} == {f"{limit} ulps of float32"}
    assert max(float(row["ulps"]) for row in rows_of("out.csv")) <= 0.5

    write((text(x), text(tail(x) + 40 * np.spacing(tail(x)) * (x == X[2]))) for x in X)
    assert "The gate fails: 1 inaccurate" in tailproof(f"{CHECK} --float32 --max-ulps {limit}").err


def test_the_page_of_a_file_and_exported_tests_keep_the_standard(tailproof):
    write([("0.1", float(tail(X[0])))])
    assert tailproof(f"{CHECK} --float32 --page page").status == 0
    assert [rows_of(f"page/{name}.csv")[0]["standard"] for name in ("results", "summary", "worst")] == [
        "16 ulps of float32"
    ] * 3
    tailproof("truth in.csv --family chi2 --function sf --float32 --workers 1 -o data.py")
    assert f"({float(X[0])}, 2.0, " in Path("data.py").read_text()
    assert f"float32: {float(tail(X[0]))}" in Path("data.py").read_text()


def test_a_print_must_be_long_enough_to_show_the_limit(tailproof):
    write((x, f"{math.exp(-x / 2):.6e}") for x in (1, 3, 50))
    assert tailproof(f"{CHECK} --max-relative 1e-6").status == 0
    assert "too few digits" in tailproof(f"{CHECK} --max-relative 1e-8").err
    write((x, f"{math.exp(-x / 2):.6f}") for x in (1, 3, 50))
    assert [tailproof(f"{CHECK} --max-absolute {limit}").status for limit in (1e-6, 1e-8)] == [0, 1]


def test_checking_again_replaces_the_recorded_standard():
    frame = pd.DataFrame(
        {"family": "chi2", "function": "sf", "x": [0.1], "df": 2, "value": float(tail(X[0]))}
    )
    first = suites.check(frame, float32=True, workers=0)
    again = suites.check(first, workers=0)
    assert [*first.verdict, *again.verdict, *again.standard] == ["ok", "inaccurate", "16 ulps"]


def test_truth_makes_test_data_in_float32(tailproof):
    write((x, "") for x in (*X, "1e-60", "sqrt(2)"))
    found = tailproof("truth in.csv --family chi2 --function sf --float32 --workers 1 -o out.json")
    stored = json.loads(Path("out.json").read_text())
    assert [(row["x"], row["float32"]) for row in stored["rows"]] == [
        (float(x), float(tail(x))) for x in (*X, 0, np.float32(2**0.5))
    ]
    assert stored["provenance"]["inputs"] == "rounded to float32"
    assert "line 9: x rounds to 0 in float32" in found.err


@pytest.mark.parametrize("function", [suites.check, suites.truth, suites.check_file])
def test_python_is_told_of_keywords_and_the_command_of_flags(tailproof, function):
    write([(1, 0.5)])
    with pytest.raises(InputError, match="take family and function in"):
        function("in.csv")
    assert "take --family and --function in" in tailproof("check in.csv").err


def test_the_page_names_the_standard(tmp_path):
    cases, named = pd.DataFrame({"x": X, "df": 2}), {"family": "chi2", "function": "sf", "workers": 0}
    found = suites.audit(lambda x, df: tail(x), cases=cases, **named, float32=True, max_absolute=1e-9)
    assert "0.5 ulps of float32 or an absolute error of 1e-09" in reports.write_audit(
        found, tmp_path
    ).read_text("utf-8")
