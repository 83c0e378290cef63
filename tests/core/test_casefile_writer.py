import csv
import io
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tailproof._casefile.reader import read_cases
from tailproof._casefile.writer import as_text, write_cases


def copy(source, target, added=("truth", "status")):
    with read_cases(source) as cases, write_cases(target, cases.columns, added) as write:
        for row in cases:
            write(row.cells, ["0.5", row.problem or "ok"])


@pytest.mark.parametrize(
    "cell", ["=1+1", " =A1", "\t=A1", "@SUM(A1)", "+cmd|' /C x'!A0", "-2+3*A1", "-A1", "-2+3"]
)
def test_a_formula_becomes_text_once(cell):
    assert as_text(cell) == f"'{cell}"
    assert as_text(as_text(cell)) == f"'{cell}"


@pytest.mark.parametrize(
    "cell",
    ["-1", "+2.5", " -1e-500", "-1,5", "-1.0D-05", "-0.12-100", "-0x1.8p-3", "-Inf", "-1/3", "-", "a=b", ""],
)
def test_numbers_and_plain_text_are_untouched(cell):
    assert as_text(cell) == cell


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.text('a ,;"\t\r\né雕\u2028'), min_size=1, max_size=4))
def test_any_note_passes_through(tmp_path_factory, notes):
    path = tmp_path_factory.mktemp("notes") / "cases.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [["family", "function", "x", "note"], *(["norm", "cdf", 0, n] for n in notes)]
        )
    copy(path, path)
    with path.open(encoding="utf-8", newline="") as file:
        assert [(row["note"], row["status"]) for row in csv.DictReader(file)] == [(n, "ok") for n in notes]


def test_text_in_a_legacy_code_page_keeps_its_bytes(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_bytes("family;function;x;note\nnorm;cdf;0;Größe\n".encode("cp1252"))
    copy(path, path)
    assert path.read_text("cp1252") == "family,function,x,note,truth,status\nnorm,cdf,0,Größe,0.5,ok\n"


def test_a_users_column_of_the_same_name_is_kept_and_ours_are_refreshed(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_text("family,function,x,Status\nnorm,cdf,0,open\n")
    for _ in range(2):
        copy(path, path)
        assert path.read_text() == "family,function,x,Status_input,truth,status\nnorm,cdf,0,open,0.5,ok\n"


def test_a_misshapen_row_keeps_its_cells_and_is_never_taken_for_a_case(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_text("family,function,x,df,id\nt,cdf,1,5,12,first\nt,cdf,2,3,second\n")
    copy(path, path)
    with read_cases(path) as cases:
        assert next(iter(cases)).cells[:5] == ["t", "cdf", "1 | 5", "12", "first"]


def test_rows_are_written_as_the_csv_module_writes_their_safe_text(tmp_path):
    rng = random.Random(0)
    pieces = ["", "1", "0.5", "e", "A1", "-", "-", "+", "inf", ",", '"', " ", "=", "@", "\n", "é"]
    rows = [
        [
            "".join(rng.choices(pieces[: rng.choice((9, 16))], k=rng.randrange(4)))
            for _ in range(rng.randint(1, 3))
        ]
        for _ in range(5000)
    ]
    expected = io.StringIO()
    csv.writer(expected, lineterminator="\n").writerows(map(as_text, row) for row in [["a"], *rows])
    with write_cases(tmp_path / "out.csv", ["a"], ()) as write:
        for row in rows:
            write(row, ())
    assert (tmp_path / "out.csv").read_bytes() == expected.getvalue().encode()


def test_a_list_or_arithmetic_that_was_written_as_text_is_read_again(tmp_path):
    path = tmp_path / "cases.csv"
    with write_cases(path, ["family", "function", "x", "weights", "df", "nc"], ()) as write:
        write(["chi2_sum", "cdf", "-2*3", "-0.5;2", "+1;1", "0;0"], ())
    assert path.read_text().splitlines()[1] == "chi2_sum,cdf,'-2*3,'-0.5;2,'+1;1,0;0"
    with read_cases(path) as cases:
        (row,) = cases
    assert row.case == ("chi2_sum", "cdf", "-2*3", {"weights": "-0.5;2", "df": "+1;1", "nc": "0;0"})
