"""`tailproof check`. With df = 2 and nc = 0 the upper tail is exp(−x/2), so no reference is needed here."""

import json
import math
import shutil
import subprocess
from pathlib import Path

import mpmath
import openpyxl
import pytest
from commands import rows_of
from pyarrow import parquet

HEADER = "family,function,x,df,nc,value\n"


def tail(x):
    with mpmath.workdps(40):
        return float(mpmath.exp(-mpmath.mpf(x) / 2))


def verdicts(tailproof, rows, options=""):
    Path("in.csv").write_text(HEADER + "".join(f"ncx2,sf,{x},2,0,{value}\n" for x, value in rows))
    result = tailproof(f"check in.csv -o out.csv --workers 1 {options}")
    return result, [row["verdict"] for row in rows_of("out.csv")]


def test_every_kind_of_row_gets_its_verdict_and_a_bad_one_loses_no_other(tailproof):
    near = tail(3)
    rows = [
        (3, near),
        (3, near + 100 * math.ulp(near)),
        (3, near * 1.001),
        (3, "NaN"),
        (3, "NA"),
        (3, ""),
        (3, "-nan(ind)"),
    ]
    rows += [(1500, -5e-324), (1500, 0), (3, near.hex()), (3, "tiny"), ("three", near)]
    result, found = verdicts(tailproof, rows)
    assert found == ["ok", "inaccurate", *["wrong"] * 6, "ok", "ok", "unjudged", "unjudged"]
    written = rows_of("out.csv")
    assert list(written[0])[6:] == ["truth", "ulps", "verdict", "remark"]
    assert (float(written[1]["ulps"]), written[0]["truth"][:12]) == (
        pytest.approx(100, abs=0.5),
        "0.2231301601",
    )
    assert (result.status, result.err.splitlines()[0]) == (
        1,
        "in.csv, line 12: value must be a number, not 'tiny'",
    )


@pytest.mark.parametrize(("options", "status"), [("", 0), ("--max-ulps 200", 0), ("--max-ulps 50", 1)])
def test_only_a_gate_that_was_asked_for_fails(tailproof, options, status):
    result, _ = verdicts(
        tailproof, [(3, f"{tail(3) + 100 * math.ulp(tail(3)):.17g}"), (1, tail(1).hex())], options
    )
    assert result.status == status


@pytest.mark.parametrize(
    ("form", "said"), [(".7g", "7 significant"), (".14e", "15 significant"), (".8f", "8 decimals")]
)
def test_printed_values_are_judged_to_their_digits(tailproof, form, said):
    rows = [(x, format(tail(x), form)) for x in (1, 3, 7, 50)] + [(3, format(tail(3) + 2e-7, form))]
    result, found = verdicts(tailproof, rows)
    assert found == ["ok"] * 3 + ["unjudged" if form == ".8f" else "ok", "inaccurate"]  # that is 0.00000000
    assert said in result.out
    assert said in rows_of("out.csv")[0]["remark"]
    assert verdicts(tailproof, rows[:1], "--printed-digits 17 --max-ulps 1")[1] == ["inaccurate"]


def test_inputs_that_were_cut_like_the_results_are_allowed_for(tailproof):
    x = 1000 + 1 / 3  # its condition number is 500
    assert verdicts(tailproof, [(f"{x:.15g}", f"{tail(x):.15g}")])[1] == ["ok"]
    assert "rounding of x" in rows_of("out.csv")[0]["remark"]
    assert verdicts(tailproof, [(f"{x:.15g}", f"{tail(x) * (1 + 1e-11):.15g}")])[1] == ["inaccurate"]
    assert verdicts(tailproof, [(f"{x:.15g}", f"{tail(x):.15g}"), (repr(x), 0)])[1][0] == "inaccurate"


@pytest.mark.parametrize(("form", "digits"), [("f", 6), (".7g", 7), (".5g", 5), ("General", 9)])
def test_files_with_every_number_rounded(tailproof, form, digits):
    def printed(value):
        return format(
            value, form if form != "General" else ".5E" if value < 1e-4 else f".{10 - len(str(int(value)))}f"
        )

    points = [1.39**power / 7 for power in range(15)]
    rows = [(printed(x), printed(tail(x))) for x in points] + [
        (printed(points[3]), printed(tail(points[3]) * 1.01))
    ]
    assert verdicts(tailproof, rows, f"--input-digits {digits}")[1] == ["ok"] * 15 + ["wrong"]
    verdicts(tailproof, rows)
    *blamed, planted = (row["remark"] for row in rows_of("out.csv") if row["verdict"] != "ok")
    assert blamed
    assert all("x was perhaps rounded" in remark for remark in blamed)
    assert "perhaps" not in planted


def test_a_rounded_input_cannot_excuse_a_wrong_quantile(tailproof):
    Path("in.csv").write_text(
        "family,function,x,value\nnorm,ppf,0.9999999,5.299338\nnorm,ppf,0.9999999,5.199338\n"
    )
    assert tailproof("check in.csv -o out.csv --workers 1").status == 0
    assert [row["verdict"] for row in rows_of("out.csv")] == ["wrong", "ok"]
    assert tailproof("check in.csv -o out.csv --input-digits 7 --printed-digits 7 --max-ulps 1").status == 1
    assert [row["verdict"] for row in rows_of("out.csv")] == ["unjudged", "ok"]


def test_a_gate_fails_on_no_rows(tailproof):
    assert verdicts(tailproof, [], "--max-ulps 16")[0].status == 1


def test_a_workbook_gives_what_its_csv_does(tailproof):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (
        ["Run 4"],
        [],
        ["Family", "Function", "X", "DF", "ncp", "Value"],
        ["ncx2", "sf", 0.1, 2, 0, tail(0.1)],
    ):
        sheet.append(row)
    sheet.append(["ncx2", "sf", "1e-500", 2, 0, 0.75])
    book.save("in.xlsx")
    assert tailproof("check in.xlsx -o book.csv --workers 1").status == 0
    assert [(row["X"], row["verdict"]) for row in rows_of("book.csv")] == [("0.1", "ok"), ("1e-500", "wrong")]

    saved = Path("in.xlsx").read_bytes()
    assert (tailproof("check in.xlsx -o in.xlsx").status, Path("in.xlsx").read_bytes()) == (2, saved)
    book.active.append(["family"])
    book.save("in.xlsx")
    assert "both hold cases" in tailproof("check in.xlsx").err


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
def test_a_file_that_r_wrote(tailproof):
    script = """d <- data.frame(family = "ncx2", "function" = "cdf",
    x = c(pi, 40 / 3, Inf), df = 3, ncp = 1 / 7);
    d$value <- pchisq(d$x, d$df, d$ncp); d$value[2] <- NaN; write.csv(d, "r.csv")"""
    subprocess.run(["Rscript", "-e", script.replace("\n", " ")], check=True)
    assert "15 significant digits" in tailproof("check r.csv -o out.csv --workers 1 --max-ulps 1000").out
    assert [row["verdict"] for row in rows_of("out.csv")] == ["ok", "wrong", "ok"]


def test_truth_as_json_and_parquet_has_lossless_doubles_and_provenance(tailproof):
    Path("in.csv").write_bytes(
        b"id;family;function;x;df;nc\nd\xe9;ncx2;sf;0,1;2;0\n=b;ncx2;logsf;Inf;2;0\n;t;sf;1;few;\n"
    )
    for name in ("out.json", "out.parquet"):
        assert tailproof(f"truth in.csv -o {name} --doubles --workers 1").status == 1
    document, table = json.loads(Path("out.json").read_text("utf-8")), parquet.read_table("out.parquet")
    assert json.loads(table.schema.metadata[b"tailproof"])["provenance"] == document["provenance"]
    assert document["provenance"].items() >= {"digits": 30, "inputs": "rounded to doubles"}.items()
    for rows, infinity in ((document["rows"], str), (table.to_pylist(), float)):
        assert [(row["id"], row["x"], row["df"], row["double"]) for row in rows] == [
            ("d\\xe9", 0.1, "2", tail(0.1)),
            ("=b", infinity("inf"), "2", infinity("-inf")),
            (None, 1.0, "few", None),
        ]
    tailproof("truth in.csv -o out.csv --provenance --workers 1")
    assert b"; digits 30; inputs exact decimals; " in Path("out.csv").read_bytes()
