"""Files as people and programs write them: each gets its right verdict, or a message that names the cause."""

import bz2
import gzip
import re
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from commands import rows_of

FILES = Path(__file__).parents[1] / "data/faults"
OK, WRONG, INACCURATE, UNJUDGED = "ok", "wrong", "inaccurate", "unjudged"


@pytest.fixture
def run(tailproof):
    def run(line):
        if (FILES / line.split()[1]).exists():
            shutil.copy(FILES / line.split()[1], ".")
        result = tailproof(f"{line} -o out.csv --workers 1")
        result.rows = rows_of("out.csv") if Path("out.csv").exists() else []
        return result

    return run


@pytest.mark.parametrize(
    ("arguments", "status", "verdicts", "said"),
    [
        ("t_table_misprints.csv --max-ulps 1", 1, [WRONG] * 4, "is 4.1437"),
        ("ppf_6f_wrong.csv", 0, [WRONG, WRONG, OK], "is -3.090232"),
        ("g_wrong.csv", 0, [OK, WRONG], "is 1.076467"),
        ("all_zero.csv --max-ulps 1", 1, [UNJUDGED] * 3, "no value shows a significant digit"),
        ("all_zero.csv --max-ulps 1 --printed-decimals 6", 1, [UNJUDGED] * 3, "no value shows"),
        ("f32_g.csv --max-ulps 1", 1, [OK] * 4, "The gate fails: 4 of the values have too few digits"),
        ("f32_g.csv --max-ulps 1 --printed-digits 6", 0, [OK] * 4, "warning"),
        ("f32_g.csv --max-ulps 1e11", 0, [OK] * 4, "6 significant digits"),
        ("f17_underflow.csv", 0, [OK, OK, UNJUDGED], "no significant digit"),
        ("f17_underflow.csv --max-ulps 16", 1, [OK, OK, UNJUDGED], "The gate fails"),
        ("r_round6.csv", 0, [OK] * 5, "printed to 6 decimals"),
        ("r_round6.csv --printed-decimals 6 --max-ulps 1", 0, [OK] * 5, "printed to 6 decimals"),
        ("r_round6.csv --printed-digits 6", 0, [OK, OK, WRONG, WRONG, WRONG], "6 significant digits"),
        ("f16_right.csv", 0, [OK] * 4, "printed to 16 decimals"),
        ("f16_right.csv --max-ulps 16", 1, [OK] * 4, "1 of the values have too few digits"),
        ("e4_right.csv", 0, [OK] * 4, "printed to 5 significant digits"),
        ("pd.xlsx --max-ulps 2", 0, [OK] * 7, "warning"),
        ("r_fmt7.csv", 0, [OK, OK, INACCURATE] * 2, "x was perhaps rounded.*--input-digits 7"),
        ("r_fmt7.csv --input-digits 7", 0, [OK] * 6, "rounded to 7 digits"),
        ("formula_nocache.xlsx", 1, [UNJUDGED] * 2, r"x is a formula without a stored value, =1\+1"),
    ],
)
def test_check(run, arguments, status, verdicts, said):
    result = run(f"check {arguments}")
    assert (result.status, [row["verdict"] for row in result.rows]) == (status, verdicts)
    assert re.search(said, result.out + result.err)


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ("r_meansd.csv", 0, "(?s)column mean .*column sd "),
        ("r_rate.csv", 0, "column rate "),
        ("r_lowertail.csv", 0, "(?s)column lower.tail .*column log.p "),
        ("formula_loc.xlsx", 1, "loc is a formula without a stored value"),
        ("na_loc.xlsx", 1, "loc is the error value #N/A"),
        ("r_tncp.csv", 1, "the family that has it is nct"),
        ("r_bare.csv", 2, "--family and --function"),
        ("r_bare.csv --family nct --function cdf", 0, "2 ok"),
        ("own.json", 0, "6 ok"),
        ("pd.csv.xz", 0, "7 ok"),
    ],
)
def test_truth(run, arguments, status, said):
    result = run(f"truth {arguments}")
    assert result.status == status
    assert re.search(said, result.err)


@pytest.mark.parametrize(
    ("values", "verdicts"),
    [
        (
            ["0.3085", "0.1587", "0.02275", "0.00135", "0.0000317", "2.90e-7"],
            [OK] * 5 + [WRONG],
        ),
        (["0.308538", "0.158655", "0.0227501", "0.0013499", "3.16712e-05", "0"], [OK] * 5 + [WRONG]),
        (
            ["0.308538", "0.158655", "0.0227501", "0.0013499", "3.16712e-05", "2.867e-7"],
            [OK] * 5 + [UNJUDGED],
        ),
        (["0.5", "0", "0", "0", "0", "0"], [WRONG] * 6),
        (["0.30853753872598688", "0.158655"], [OK, WRONG]),
    ],
)
def test_values_of_mixed_lengths(run, values, verdicts):
    rows = (f"norm,sf,{x},{value}\n" for x, value in zip((0.5, 1, 2, 3, 4, 5), values, strict=False))
    Path("in.csv").write_text("family,function,x,value\n" + "".join(rows))
    assert [row["verdict"] for row in run("check in.csv").rows] == verdicts


@pytest.mark.parametrize(
    ("rows", "options", "verdicts"),
    [
        # As a book prints a table of χ², with one misprint.
        (
            [
                "chi2,ppf,.005,1,0.0000393",
                "chi2,ppf,.05,1,0.00393",
                "chi2,ppf,.05,2,0.103",
                "chi2,isf,.05,1,3.841",
                "chi2,isf,.05,100,124.342",
                "chi2,isf,.05,10,18.370",
            ],
            "",
            [OK] * 5 + [WRONG],
        ),
        # As pandas writes JSON: ten decimals, but ten digits far out.
        (
            [
                "norm,sf,9,,1.128588406e-19",
                "norm,sf,7,,0.0",
                "norm,sf,6,,0.000000001",
                "norm,sf,5,,0.0000002867",
                "norm,sf,4,,0.0000316712",
                "norm,cdf,1,,0.8413447461",
            ],
            "",
            [OK, UNJUDGED, OK, OK, OK, OK],
        ),
        # The rounding of an input never hides a fault, and a short whole number is exact.
        (
            ["t,ppf,0.999,10,4.414", "t,ppf,0.975,10,2.228", "t,sf,2,10,0.038"],
            "--input-digits 3 --printed-decimals 3",
            [UNJUDGED, OK, WRONG],
        ),
        (["norm,ppf,0.9999999990001,,5.99782330082057"], "", [OK]),
    ],
)
def test_a_gate_fails_on_what_is_not_shown_and_blames_only_faults(run, rows, options, verdicts):
    Path("in.csv").write_text("\n".join(["family,function,x,df,value", *rows]))
    result = run(f"check in.csv --max-ulps 1 {options}")
    assert (result.status, [row["verdict"] for row in result.rows]) == (1, verdicts)


def test_exact_inputs_are_not_suspected_of_an_error_in_the_last_bits(run):
    Path("in.csv").write_text("family,function,x,df,value\nchi2,logsf,2.125,2,-1.0625000000000111\n")
    assert [(row["verdict"], row["remark"]) for row in run("check in.csv").rows] == [(INACCURATE, "")]


def test_no_part_of_the_input_is_passed_over_in_silence(run):
    Path("in.csv").write_text("# function x value\ncdf 0 0.5\n")
    result = run("check in.csv --family norm --function sf")
    assert ([row["verdict"] for row in result.rows], "not the function sf" in result.err) == ([OK], True)
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet()):
        sheet.append(["x", "value"])
    book.save("in.xlsx")
    assert "both hold cases" in run("check in.xlsx --family norm --function cdf").err


def test_a_value_that_may_answer_another_question_is_not_blamed(run):
    Path("in.csv").write_text(
        "family,function,x,Lower_Tail,value\nnorm,cdf,1,FALSE,0.158655\nnorm,cdf,1,TRUE,0.158655\n"
    )
    result = run("check in.csv")
    assert (result.status, [row["verdict"] for row in result.rows]) == (1, [UNJUDGED, WRONG])
    assert "Lower_Tail" in result.rows[0]["remark"]


def test_error_values_and_the_zeros_that_stand_in_for_uncalculated_formulas(run):
    book = openpyxl.Workbook()
    book.active.append(["family", "function", "x", "loc", "value"])
    for loc, value in ((0, "#DIV/0!"), (0, "#N/A"), (0, "#NUM!"), ("=2*3", 0.5), ("=1-0", 0.5), ('=""', 0.5)):
        book.active.append(["norm", "cdf", 1 if loc == "=1-0" else 0, loc, value])
    book.save("bare.xlsx")
    with zipfile.ZipFile("bare.xlsx") as bare, zipfile.ZipFile("in.xlsx", "w") as stored:
        for name in bare.namelist():
            text = re.sub(rb"(2\*3</f>)<v ?/?>(</v>)?", rb"\1<v>0</v>", bare.read(name))
            text = re.sub(rb"(1-0</f>)<v ?/?>(</v>)?", rb"\1<v>1</v>", text)
            stored.writestr(name, text.replace(b'><f>""', b' t="str"><f>""'))
    rows = run("check in.xlsx").rows
    assert [row["verdict"] for row in rows] == [UNJUDGED, UNJUDGED, WRONG, UNJUDGED, OK, OK]
    for row, cause in zip(rows, ("#DIV/0!", "#N/A", "#NUM!", "=2*3"), strict=False):
        assert cause in row["remark"]


@pytest.mark.parametrize("name", ["in.csv.gz", "in.csv.bz2", "in.parquet", "in.json"])
def test_other_formats_give_the_same_cases(run, tailproof, name):
    frame = pd.DataFrame({"family": ["chi2", "norm"], "function": "logsf", "x": [0.1, 0], "df": [2, None]})
    {"parquet": frame.to_parquet, "json": lambda path: frame.to_json(path, orient="records")}.get(
        name.removeprefix("in."), frame.to_csv
    )(name)
    assert [row["truth"] for row in run(f"truth {name} --digits 3").rows] == ["-0.0500", "-0.693"]
    if name.startswith("in.csv"):
        assert tailproof(f"truth {name} -o {name}").status == 2


def archive_with(member):
    with zipfile.ZipFile("archive", "w") as archive:
        archive.writestr(member, "")
    return Path("archive").read_bytes()


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (lambda: b"%PDF-1.7\n", "a PDF document"),
        (lambda: gzip.compress(b"X\n\0\0\0\3"), "an R data file"),
        (lambda: b"\x93NUMPY\1\0", "a NumPy array file"),
        (lambda: bytes(range(5)) * 20, "a binary file"),
        (lambda: bz2.compress(b"family,function,x\n" * 99)[:-9], "damaged or cut short"),
        (lambda: b"PAR1\x15\0 and no more", "a Parquet file, but damaged"),
        (lambda: b'{"x": [1, 2]}', "JSON, but no list of rows"),
        (lambda: b'{"format": 2, "rows": []}', "upgrade"),
        (lambda: archive_with("content.xml"), "an OpenDocument file"),
    ],
)
def test_an_unreadable_format_is_called_what_it_is(run, content, kind):
    Path("in.csv").write_bytes(content())
    result = run("truth in.csv")
    assert (result.status, result.err.count("\n"), kind in result.err) == (2, 1, True)


def test_unpacking_stops_at_the_limit(run, monkeypatch):
    monkeypatch.setattr("tailproof._casefile.formats.MAX_UNPACKED_BYTES", 1000)
    Path("in.csv").write_bytes(gzip.compress(b"\n" * 2000))
    assert "over the limit" in run("truth in.csv").err
