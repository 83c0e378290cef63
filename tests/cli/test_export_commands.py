"""`tailproof cases`, and the worst inputs of an audit or a hunt as test data."""

import json
import runpy
from pathlib import Path

import mpmath
import pandas as pd
import pytest

from tailproof import suites

NAIVE = "import math\ndef sf(x): return 1 - (1 + math.erf(x / 2**0.5)) / 2\n"


def assert_true_values(path):
    mark = runpy.run_path(path)["norm_sf"]
    assert mark.args[0] == "x, expected"
    assert mark.args[1]
    with mpmath.workdps(50):
        for x, expected in mark.args[1]:
            assert expected == float(mpmath.nstr(mpmath.ncdf(-x), 40))


def test_a_set_is_written_as_the_frame_has_it(tailproof):
    assert tailproof("cases tails edges --family nct --draws 3 --seed 5 -o c.csv").status == 0
    frame = suites.cases("tails,edges", family="nct", draws=3, seed=5)
    written = pd.read_csv(
        "c.csv", converters=dict.fromkeys(frame.columns[3:], lambda cell: float(cell or "nan"))
    )
    pd.testing.assert_frame_equal(written, frame, check_exact=True)
    tailproof("cases tails edges --family nct --draws 3 --seed 5 -o c.json")
    assert "with seed 5" in json.loads(Path("c.json").read_text())["provenance"]["source"]


def test_a_set_as_test_data_has_its_true_values(tailproof):
    assert tailproof("cases tails --family norm --function sf --draws 9 -o t.py --workers 1").status == 0
    assert_true_values("t.py")
    assert "the sets tails v" in Path("t.py").read_text()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [("nope", "is no case set"), ("nag-g01gbf --family norm", "hold no case")],
)
def test_no_cases_is_an_error(tailproof, arguments, cause):
    done = tailproof(f"cases {arguments} -o c.csv")
    assert (done.status, cause in done.err, Path("c.csv").exists()) == (2, True, False)


@pytest.mark.parametrize(
    "command",
    [
        "audit naive:sf --family norm --function sf --cases tails --draws 9 -o out --worst out/w.py",
        "hunt naive:sf norm sf --rounds 1 -o out/w.py",
    ],
)
def test_the_worst_inputs_as_test_data(tailproof, command):
    Path("naive.py").write_text(NAIVE)
    if command.startswith("hunt"):
        Path("out").mkdir()
    assert tailproof(f"{command} --workers 1").status == 0
    assert_true_values("out/w.py")
    text = Path("out/w.py").read_text("utf-8")
    assert "naive:sf" in text
    assert "verdict: wrong" in text
