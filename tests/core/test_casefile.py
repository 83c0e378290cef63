import random

import pytest

from tailproof import InputError
from tailproof._casefile.reader import read_cases
from tailproof._casefile.text import MAX_ROW_LENGTH
from tailproof._exact import exact

HEADER = "family,function,x,df,nc\n"
CLEAN = HEADER + "nct,cdf,-1.5,12,0.25\nchi2,sf,0.00001,3,\n"
CLEAN_CASES = [("nct", "cdf", -1.5, {"df": 12, "nc": 0.25}), ("chi2", "sf", exact("1e-5", "x"), {"df": 3})]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "cases.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        with read_cases(path, **options) as cases:
            rows = list(cases)
            assert len(rows) == len(cases)
            assert all(len(row.cells) == len(cases.columns) for row in rows)
            return rows

    return read


def values(row):
    assert row.problem == ""
    family, function, x, parameters = row.case
    return family, function, exact(x, "x"), {name: exact(text, name) for name, text in parameters.items()}


FORMS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    **{name: CLEAN.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "Excel's Unicode Text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": HEADER + 'nct,cdf,"-1,5",12,"0,25"\nchi2,sf,"1,0E-05",3,\n',
    "capitals": CLEAN.upper(),
    "stray spaces": CLEAN.replace(",", " , "),
    "spaces before quotes": 'family, function, x, df, nc\n"nct", "cdf", -1.5, 12, .25\nchi2, "sf", 1e-5, 3, ',
    "empty rows": CLEAN.replace("\n", "\n\n,,,,\n  \n"),
    "title": 'Results of the 3" run; family: nct\n"unclosed\n\n' + CLEAN,
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "savetxt": "# " + CLEAN,
    "separator ends each row": HEADER + "nct,cdf,-1.5,12,0.25,\nchi2,sf,1e-5,3,,\n",
    "empty cells left off": HEADER + "nct,cdf,-1.5,12,0.25\nchi2,sf,1e-5,3\n",
    "write.csv": '"","family","function","x","df","ncp"\n'
    '"1","nct","cdf",-1.5,12,0.25\n"2","chi2","sf",1e-05,3,NA',
    "write.csv twice": '"","X","family","function.","x","df","ncp"\n'
    '"1",1,"nct","cdf",-1.5,12,0.25\n"2",2,"chi2","sf",1e-05,3,NA',
    "write.table": '"family" "function" "x" "df" "ncp"\n'
    '"1" "nct" "cdf" -1.5 12 0.25\n"2" "chi2" "sf" 1e-05 3 NA',
    "Fortran": " family function x df nc\n nct   cdf -1.5D+00 12.  0.25d0  \n chi2  sf   0.1-004 3 NaN\n",
    "hex floats": HEADER + "nct,cdf,-0x1.8p+0,0xC,0X1P-2\nchi2,sf,1e-5,0x1.8p1,\n",
    "typography": HEADER + "ｎｃｔ,cdf,−1.5,１２,0.25\u00a0\nchi2,sf,1e−5,3,\n",
    "sample size beside df": "n,family,function,x,df,nc\n13,nct,cdf,-1.5,12,0.25\n4,chi2,sf,1e-5,3,\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it_reads_as_the_clean_one(read, form):
    assert [values(row) for row in read(FORMS[form])] == CLEAN_CASES


def test_numbers_stay_text(read):
    digits = "0.1000000000000000000000000000000000001e-400"
    assert read(f"{HEADER}nct,cdf,{digits},1,2")[0].case.x == digits


def test_only_a_solve_reads_the_target(read):
    solve, tail = read("family,function,x,df,nc,cdf,sf\nnct,solve_nc,2,5,,0.975,NA\nnct,cdf,2,5,1,0.7,0.3")
    assert solve.case.parameters == {"df": "5", "cdf": "0.975"}
    assert tail.case.parameters == {"df": "5", "nc": "1"}


@pytest.mark.parametrize(
    ("cell", "other", "expected"),
    [
        ("1,234", "0,5", "1.234"),
        ("1.234", "0.5", "1.234"),
        ("1.234", "5", "1.234"),
        ("0,234", "0.5", "0.234"),
        ("1,234", "5", None),
        ("1,234", "0.5", None),
        ("1.234", "0,5", None),
    ],
)
def test_the_rest_of_the_file_settles_a_possible_thousands_separator(read, cell, other, expected):
    row, _ = read(f"family;function;x;df\nt;cdf;1;{cell}\nt;cdf;{other};1\n")
    if expected:
        assert row.case.parameters == {"df": expected}
    else:
        assert row.problem == f"df is ambiguous: for {cell}, write 1234 or {cell}0"


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("nct,cdf,1,5,12,3", "6 cells but the header has 5"),
        ("t,cdf,1,5,12,", "6 cells but the header has 5"),
        ('nct,cdf,"1,12,3', "quote is never closed"),
        ("nct,cdf,,12,3", "x is empty"),
        ("nct,cdf,NA,12,3", "x is NA"),
        ("Total,cdf,1,12,3", "unknown family 'total'"),
        ("nct,cfd,1,12,3", "no function 'cfd'"),
        ("t,cdf,1,12,3", "t has no parameter nc"),
        ("gamma,cdf,1,,", "no column a, which gamma needs"),
        ("nct,solve_nc,1,12,", "no column cdf or sf"),
    ],
)
def test_a_bad_row_spoils_no_other(read, line, problem):
    before, bad, after = read(f'{HEADER}nct,cdf,1,2,3\n\n{line}\n"nct",cdf,4,5,6\n')
    assert (bad.line, bad.case) == (4, None)
    assert problem in bad.problem
    assert (before.case.x, after.case.x, after.line) == ("1", "4", 5)


def test_a_short_row_is_refused_where_spaces_separate(read):
    assert "4 cells" in read("family function x loc df\nt cdf 1 0 5\nt cdf 1 5\n")[1].problem


def test_a_cell_may_span_lines(read):
    first, second = read('note,family,function,x\n"one\r\n""two""\n\nthree",norm,cdf,1\n kept ,norm,sf,2\n')
    assert first.cells[0] == 'one\r\n"two"\n\nthree'
    assert (second.line, second.cells[0]) == (6, " kept ")


def test_further_numeric_columns(tmp_path):
    path = tmp_path / "results.csv"
    path.write_text("family;function;x;Value\nnorm;cdf;1,000;0,8413447\n")
    with read_cases(path, numeric=["value"]) as cases:
        assert [(row.case.x, cases.number(row.cells, "value")) for row in cases] == [("1.000", "0.8413447")]


UNREADABLE = {
    "is empty": "\n \n",
    "no header with the columns family, function, x": "nct,cdf,1,2,3\n",
    "line 2: the header has no column x": "Title\nfamily,function,df\n",
    "no column nc, which nct needs": "family,function,x,df\nnct,cdf,1,2\n",
    r"columns 5 \(nc\) and 6 \(ncp\) both mean nc": "family,function,x,df,nc,ncp\n",
    "workbook": b"PK\x03\x04....",
    "damaged or cut short": CLEAN.encode("utf-16")[:-1],
    "line 4: over the limit": CLEAN + "1" * (MAX_ROW_LENGTH + 1),
}


@pytest.mark.parametrize("message", UNREADABLE)
def test_an_unreadable_file_is_refused_with_the_cause(read, message):
    with pytest.raises(InputError, match=message):
        read(UNREADABLE[message])


def test_a_row_reads_the_same_after_others_as_with_spaces_around_its_cells(read):
    # Spaces mean nothing, but keep a cell from the short cut for plain numbers.
    rng = random.Random(0)
    numbers = ["", "", "2", "2", "-0.5", "1e-3", "1E5", "1.234", "0.1234-100", "NA", "#N/A", "2-3"]
    names = [("norm", "sf"), ("t", "cdf"), ("T", "solve_df"), ("nct", "pdf"), ("nct", ""), ("t", "cfd")]
    rows = [[*rng.choice(names), *rng.choices(numbers[: rng.choice((4, 12))], k=5)] for _ in range(3000)]

    def outcomes(pad):
        lines = (";".join((*cells[:2], *(cell + pad for cell in cells[2:]))) for cells in rows)
        found = read("\n".join(("family;function;x;df;nc;loc;cdf", "norm;sf;0,5", *lines)))
        return [(row.case, row.problem) for row in found]

    plain = outcomes("")
    assert plain == outcomes(" ")
    assert sum(case is not None for case, _ in plain) > 100
