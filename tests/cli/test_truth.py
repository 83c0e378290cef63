import csv
import os
import signal
import subprocess
import time
from pathlib import Path

import mpmath
import pytest
from commands import COMMAND, journal_lines, posix_only, rows_of

from tailproof import NotCertified, RoutesDisagree, reference
from tailproof._casefile.reader import Row
from tailproof._cases import Case
from tailproof.suites._truth import _prove_row, _Settings, _TruthCells

HEADER = "id,family,function,x,df,nc\n"


@pytest.mark.parametrize(("flag", "number"), [("", str), ("--doubles", float)])
def test_rows_keep_their_order_and_get_the_closed_form(tailproof, flag, number):
    points = [f"{index * 11}.1" for index in range(200)]
    Path("in.csv").write_text(HEADER + "".join(f"-{x},ncx2,sf,{x},2,0\n" for x in points))
    result = tailproof(f"truth in.csv -o out.csv --digits 40 {flag}")
    assert (result.status, result.out, result.err) == (0, "", "200 ok, 0 refused, written to out.csv\n")
    rows = rows_of("out.csv")
    assert list(rows[0]) == [*HEADER.strip().split(","), "truth", "radius", "double", "status"]
    assert [(row["id"], row["x"], row["status"]) for row in rows] == [(f"-{x}", x, "ok") for x in points]
    with mpmath.workdps(80):
        for row in rows:
            expected = mpmath.exp(-mpmath.mpf(number(row["x"])) / 2)
            assert abs(mpmath.mpf(row["truth"]) - expected) <= mpmath.mpf(row["radius"]) < expected * 2e-39
            assert float(row["double"]) == float(str(expected))


def test_bad_rows_are_refused_and_the_rest_are_answered(tailproof):
    Path("in.csv").write_text(
        HEADER + "a,nct,cdf,1,-2,3\n=b,t,cdf,1,1,\nc,nct,cdf,one,2,3\nd,nct,cdf,1,5,2,3\n"
    )
    result = tailproof("truth in.csv -o out.csv")
    assert result.status == 1
    assert "in.csv, line 2: df must be positive" in result.err
    first, second, third, fourth = rows_of("out.csv")
    assert (first["truth"], first["status"]) == ("", "df must be positive, not -2")
    assert (second["id"], second["double"], second["status"]) == ("'=b", "0.75", "ok")
    assert third["status"] == "x must be a number, not 'one'"
    assert "7 cells" in fourth["status"]


def test_writing_over_the_input_again_and_again_loses_nothing(tailproof):
    path = Path("cases.csv")
    path.write_text("Run of Monday\nfamily;function;x;df;status\nt;cdf;1,0;1;-checked\n")
    assert tailproof("truth cases.csv -o cases.csv").status == 0
    once = path.read_text()
    assert once.startswith(
        "Run of Monday\nfamily,function,x,df,status_input,truth,radius,double,status\n"
        't,cdf,"1,0",1,\'-checked,0.75'
    )
    assert tailproof("truth cases.csv -o cases.csv").status == 0
    assert path.read_text() == once


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("absent.csv -o out.csv", "cannot read absent.csv"),
        (". -o out.csv", "cannot read ."),
        ("no-x.csv -o out.csv", "no column x"),
        ("in.csv -o absent/out.csv", "cannot write absent/out.csv"),
        ("in.csv -o out.csv --digits 0", "--digits"),
        ("in.csv", "-o"),
    ],
)
def test_an_unusable_file_is_one_line_and_status_2(tailproof, arguments, cause):
    Path("in.csv").write_text(HEADER)
    Path("no-x.csv").write_text("family,function,df\nt,cdf,1\n")
    Path("out.csv").write_text("earlier")
    result = tailproof(f"truth {arguments}")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert cause in result.err
    assert Path("out.csv").read_text() == "earlier"


@pytest.mark.parametrize(
    ("error", "status"),
    [(NotCertified("out of time"), "out of time"), (RoutesDisagree("disjoint"), "ROUTES DISAGREE: disjoint")],
)
def test_what_the_reference_refuses_gets_no_number(monkeypatch, error, status):
    def fail(*args, **options):
        assert options == {"digits": 20, "verify": True, "time_budget": 2.5}
        raise error

    monkeypatch.setattr(reference, "evaluate", fail)
    row = Row(2, [], Case("norm", "cdf", "1", {}))
    assert _prove_row(_Settings(20, False, True, 2.5), row) == _TruthCells(status=status)


def test_standard_input_and_output():
    done = subprocess.run(
        [*COMMAND, "truth", "-", "-o", "-"], input=HEADER + "a,t,sf,1,1,\n", capture_output=True, text=True
    )
    assert done.returncode == 0
    assert [row["double"] for row in csv.DictReader(done.stdout.splitlines())] == ["0.25"]


@posix_only
@pytest.mark.parametrize("arguments", ["value t cdf 1 df=1", "truth - -o -"])
def test_a_closed_pipe_ends_quietly(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    cases = HEADER + "a,t,sf,1,1,\n" * 500
    done = subprocess.run(
        [*COMMAND, *arguments.split()], input=cases, stdout=writing, stderr=subprocess.PIPE, text=True
    )
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")


@posix_only
@pytest.mark.parametrize(
    ("number", "send", "message"),
    [
        (
            signal.SIGINT,
            "killpg",
            "tailproof: interrupted; what is done has been kept: add --resume to go on\n",
        ),
        (signal.SIGTERM, "kill", ""),
    ],
)
def test_an_interrupted_run_leaves_the_earlier_output(tmp_path, number, send, message):
    (tmp_path / "in.csv").write_text(HEADER + "a,nct,sf,1.5,7,2\n" * 30_000)
    (tmp_path / "out.csv").write_text("earlier")
    with subprocess.Popen(
        [*COMMAND, "truth", "in.csv", "-o", "out.csv"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A test run in the background inherits a Ctrl-C that is ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and journal_lines(tmp_path / "out.csv") < 3:
            time.sleep(0.01)
        getattr(os, send)(process.pid, number)
        # The workers share the pipe, so its end shows that they have gone too.
        assert process.communicate(timeout=60) == (None, message)
    assert process.returncode == 128 + number
    assert sorted(path.name for path in tmp_path.iterdir()) == [".out.csv.unfinished", "in.csv", "out.csv"]
    assert (tmp_path / "out.csv").read_text() == "earlier"
