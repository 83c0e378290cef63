"""Tables in their owners' shape: another column of results, wide tables, and the page of `check`."""

import math
from pathlib import Path

import pandas as pd
import pytest
from commands import rows_of
from scipy import stats

from tailproof import InputError, suites

HERE = {"workers": 0, "progress": False}
# Upper critical values of t at 0.05, 0.025 and 0.005. The 2.238 is a misprint for 2.228.
BODY = "1,6.314,12.706,63.657\n10,1.812,2.238,3.169\n30,1.697,2.042,2.750\n"
UPPER = "df,0.05,0.025,0.005\n" + BODY


def check(tmp_path, text, **options):
    (path := tmp_path / "table.csv").write_text(text, "utf-8")
    return suites.check(path, **{"family": "t", **options}, **HERE)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("wide", "text"),
    [
        ("upper", UPPER),
        ("upper", UPPER.replace("\n", ",\n")),
        ("cdf", "df,.95,.975,.995\n" + BODY),
        ("two-sided", "df,0.10,0.05,0.01\n" + BODY),
        ("confidence", "DF,90%,95 %,99%\n" + BODY),
        ("two-sided", ("df,0.1,5%,1%\n" + BODY).replace(",", ";").replace(".", ",")),
        ("upper", "Table 3: critical values of t by df\n\n" + UPPER.replace(",", "   ")),
    ],
)
def test_the_misprint_is_found_whatever_the_headings_mean(tmp_path, wide, text):
    found = check(tmp_path, text, wide=wide)
    assert list(found.verdict) == ["ok"] * 4 + ["wrong"] + ["ok"] * 4
    assert float(found.truth[4]) == pytest.approx(stats.t.isf(0.025, 10), rel=1e-10)


def test_the_headings_can_be_a_parameter(tmp_path):
    text = "dfd,x,1,2\n10,0.05,4.96,4.10\n10,0.01,10.04,7.65\n"  # 7.56
    found = check(tmp_path, text, family="f", function="isf", wide="dfn")
    assert list(found.verdict) == ["ok", "ok", "ok", "wrong"]
    assert list(found.dfn) == ["1", "2", "1", "2"]


def test_a_blank_cell_is_neither_blamed_nor_passed(tailproof):
    Path("t.csv").write_text("df,0.05,0.025,0.005\n10,1.812,,—\n", "utf-8")
    done = tailproof("check t.csv --family t --wide upper --workers 1")
    assert (done.status, done.out.splitlines()[-1]) == (1, "1 ok, 2 unjudged")


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (UPPER, {"wide": None}, "no header with the columns"),
        (UPPER, {"wide": "tail"}, "must be one of cdf, upper"),
        (UPPER, {"family": None}, "needs its family"),
        (UPPER, {"family": "norm"}, "needs a parameter for its rows"),
        (UPPER, {"function": "ppf"}, "the function is isf, not ppf"),
        (UPPER, {"wide": "x"}, "needs the function"),
        (UPPER, {"value_column": "v"}, "takes no --value-column"),
        ("n,0.05\n1,6.314\n", {}, "no header with the columns df"),
        ("df,t.95,0.025\n1,6.314,12.706\n", {}, "'t.95' is neither a number nor an input"),
        ("df,1.5\n1,6.314\n", {"wide": "two-sided"}, "1.5 is no probability"),
        ("df,0.05*\n1,6.314\n", {}, "must be a number"),
        ("df,function,0.05\n1,ppf,6.314\n", {}, "cannot have a column function"),
        ("df,value\n1,6.314\n", {}, "none of its headings is a number"),
        ("df 0.05 0.025\n1 12.706\n", {}, "line 2: the row has 2 cells"),
        ("df,0.05\n1,6,314\n", {}, "line 2: the row has 3 cells"),
    ],
)
def test_nothing_about_a_wide_table_is_guessed(tmp_path, text, options, cause):
    with pytest.raises(InputError, match=cause):
        check(tmp_path, text, **{"wide": "upper", **options})


def test_a_grid_is_written_in_its_shape_and_checks(tailproof):
    Path("grid.csv").write_text("df,0.10,5%\n1\n10\n0\n")
    done = tailproof(
        "truth grid.csv --family t --wide two-sided --digits 4 --provenance -o t.csv --workers 1"
    )
    title, *table = Path("t.csv").read_text().splitlines()
    assert (done.status, table) == (1, ["df,0.10,5%", "1,6.314,12.71", "10,1.812,2.228", "0,,"])
    assert "digits 4" in title
    assert "4 ok, 2 unjudged" in tailproof("check t.csv --family t --wide two-sided --workers 1").out
    for command in ("truth", "check"):
        assert tailproof(f"{command} t.csv --family t --wide two-sided -o t.csv").status == 2


def test_a_wide_frame_keeps_its_index():
    grid = pd.DataFrame(math.nan, pd.Index([1, 10], name="df"), [0.05, 0.025])
    table = suites.truth(grid, 4, family="t", wide="upper", **HERE)
    assert table.to_dict() == {0.05: {1: "6.314", 10: "1.812"}, 0.025: {1: "12.71", 10: "2.228"}}
    assert set(suites.check(table, family="t", wide="upper", **HERE).verdict) == {"ok"}
    assert set(suites.check(table.astype(float), family="t", wide="upper", **HERE).verdict) == {"wrong"}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", ["My Result", "p", "cdf", "lower"])
def test_another_column_holds_the_results(tmp_path, name):
    text = f"x,df,value,{name}\n1,1,0.1,0.75\n-1,1,0.25,0.26\n"
    assert list(check(tmp_path, text, function="cdf", value_column=name).verdict) == ["ok", "wrong"]
    frame = pd.read_csv(tmp_path / "table.csv")
    found = suites.check(frame, family="t", function="cdf", value_column=name, **HERE)
    assert list(found.verdict) == ["ok", "wrong"]


@pytest.mark.parametrize(
    ("name", "cause"), [("x", "names an input"), ("p", "is an input of r2"), ("mine", "no column mine")]
)
def test_the_column_of_results_is_there_and_is_no_input(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        check(tmp_path, "x,n,p,rho2\n0.5,20,3,0.1\n", family="r2", function="cdf", value_column=name)


def test_check_writes_the_page_of_an_audit(tailproof):
    rows = "1,1,0.750,\n1/2,3,0.123,\n1/3,3,,error\nabc,3,,error\n"
    Path("<i>.csv").write_text("x,df,mine,verdict\n" + rows)
    done = tailproof("check <i>.csv --family t --function cdf --value-column mine --page out --workers 1")
    assert done.out.splitlines()[-1] == str(Path("out/index.html"))
    page = Path("out/index.html").read_text("utf-8")
    assert "t.cdf(0.5, df=3.0)" in page
    assert "Audit of &lt;i&gt;.csv" in page
    assert [row["verdict"] for row in rows_of("out/results.csv")] == ["ok", "wrong", "wrong", "unjudged"]

    Path("kept.csv").write_text("x,df,value,verdict\n" + rows)
    tailproof("check kept.csv --family t --function cdf --page out --workers 1")
    (summary,) = rows_of("out/summary.csv")
    assert [summary[verdict] for verdict in ("ok", "wrong", "error")] == ["1", "1", "1"]


def test_the_page_replaces_no_file_of_the_users(tailproof):
    Path("results.csv").write_text(text := "family,function,x,value\nnorm,cdf,0,0.5\n")
    assert "would replace its own cases" in tailproof("check results.csv --page .").err
    assert "needs that name" in tailproof("check results.csv --page out -o out/worst.csv").err
    assert Path("results.csv").read_text() == text


@pytest.mark.parametrize("named", [{"function": "pnorm"}, {"family": "normal", "function": "cdf"}])
def test_a_flag_means_what_a_cell_would_in_truth_and_in_audit(named):
    frame = pd.DataFrame({"x": [130.0], "mean": 100, "sd": 15})
    proven = suites.truth(frame, workers=0, **named).truth[0]
    audited = suites.audit("scipy", cases=frame, workers=0, **named).results.truth[0]
    assert [proven[:10], audited[:10]] == ["0.97724986"] * 2


def test_a_wide_table_in_the_words_of_r_and_of_books(tailproof):
    Path("f.csv").write_text("df2,x,1,2\n10,0.05,4.96,4.10\n∞,0.05,3.84,3.00\n", "utf-8")
    done = tailproof("check f.csv --family f --function isf --wide df1 --printed-decimals 2 --workers 1")
    assert (done.status, done.err) == (0, "")
    assert "4 ok" in done.out
