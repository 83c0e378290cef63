"""`tailproof hunt`, on planted faults."""

import contextlib
import math
import random
from itertools import islice
from pathlib import Path
from types import SimpleNamespace

import pytest
from commands import rows_of

from tailproof import reference
from tailproof._cases import Case
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof.suites import Measurement, Verdict
from tailproof.suites._hunt.noise import noise_of
from tailproof.suites._hunt.placement import accepted_placement, place
from tailproof.suites._hunt.probing import Task, perform
from tailproof.suites._hunt.proposals import WIDE, corner_samples, samples
from tailproof.suites._hunt.screening import can_screen
from tailproof.suites._hunt.search import Search
from tailproof.suites._judging.verdicts import Standard
from tailproof.suites._targets.answer import Answer
from tailproof.suites._targets.naming import select
from tailproof.suites._targets.runner import open_runner

PLANTED = """
from tailproof import reference

def cdf(x, df, nc):
    value = float(reference.ncx2.cdf(x, df, nc, digits=17))
    return value * 0.999 if 31 < df < 31 * 1.2 and 13 < nc < 39 else value
"""


@pytest.mark.sweep
def test_a_planted_box_is_found_shrunk_and_found_again(tailproof):
    Path("planted.py").write_text(PLANTED)
    first = tailproof("hunt planted:cdf ncx2 cdf --rounds 3 --seed 5 --timeout 60 -o first.csv")
    rows = rows_of("first.csv")
    assert rows
    for row in rows:
        assert (row["verdict"], 31 < float(row["df"]) < 37.2, 13 < float(row["nc"]) < 39) == (
            "wrong",
            True,
            True,
        )
        assert float(row["df"]) % 1 == float(row["nc"]) % 10 == 0
    assert (first.status, first.out.count("in the body")) == (0, 1)

    again = tailproof(
        "hunt planted:cdf ncx2 cdf --rounds 3 --seed 5 --timeout 60 -o again.csv --workers 1 --max-ulps 16"
    )
    assert (again.status, again.out, rows_of("again.csv")) == (1, first.out, rows)
    tailproof("check first.csv -o checked.csv --printed-digits 17")
    assert rows_of("checked.csv") == rows


def test_the_clock_ends_the_hunt_of_a_slow_target(tailproof):
    Path("slow.py").write_text("import time\ndef sf(x):\n    time.sleep(0.2)\n    return 2.0")
    assert "until the time ran out" in tailproof("hunt slow:sf norm sf --seconds 1 -o out.csv").out


def test_a_target_that_hangs_is_found_and_fails_the_gate(tailproof):
    Path("stuck.py").write_text("import time\ndef sf(x):\n    time.sleep(1e3)")
    result = tailproof("hunt stuck:sf norm sf --seconds 6 --timeout 0.1 --max-ulps 16 -o out.csv")
    assert (result.status, {row["verdict"] for row in rows_of("out.csv")}) == (1, {"timeout"})


# Right to an ulp or two, except for rounding noise in a corner that the regimes never draw.
NOISY = """
import random
from tailproof import reference

def pdf(x, a, b):
    value = float(reference.beta.pdf(x, a, b, digits=17))
    return value * (1 + random.Random(x + a + b).uniform(-1e-13, 1e-13) * (b < 0.02 and 0 < 1 - x < 1e-9))
"""


def test_planted_noise_is_found_in_one_round(tailproof):
    Path("noisy.py").write_text(NOISY)
    result = tailproof("hunt noisy:pdf beta pdf --rounds 1 --timeout 60 --workers 1 -o out.csv")
    rows = rows_of("out.csv")
    assert {row["verdict"] for row in rows} == {"inaccurate"}
    assert all(float(row["b"]) < 0.02 and float(row["x"]) > 1 - 1e-9 for row in rows)
    assert "loc" not in result.out


def test_noise_is_told_from_slope_and_curvature():
    ulp = math.ulp(1.0)
    parabola = [1 + (1e6 * k + 500 * k * k) * ulp for k in range(5)]
    assert noise_of(parabola)[0] == 0
    parabola[3] += 10 * ulp
    assert noise_of(parabola) == (30, 3)
    assert noise_of([1, 1, math.nan, 1, 1]) == (math.inf, 2)


# Each is right at the standardized point, which it rounds to a double.
PLACED = """
from tailproof import reference

def cdf(x, a, loc=0.0, scale=1.0):
    return float(reference.gamma.cdf((x - loc) / scale, a, digits=17))

def ppf(q, a, loc=0.0, scale=1.0):
    return loc + scale * float(reference.gamma.ppf(q, a, digits=17))
"""


@pytest.mark.sweep
def test_a_planted_underflow_is_found_and_can_be_read_back(tailproof):
    Path("placed.py").write_text(PLACED)
    hunt = "hunt placed:cdf gamma cdf --rounds 2 --timeout 60"
    first = tailproof(f"{hunt} --workers 1 -o out.csv")
    rows = rows_of("out.csv")
    underflows = [row for row in rows if not row["loc"] and float(row["x"]) / float(row["scale"]) == 0]
    assert any(row["verdict"] == "wrong" and len(row["scale"]) <= len("1e+300") for row in underflows)
    assert all(row["loc"] or row["scale"] for row in rows)
    assert "some with loc and scale" in first.out

    assert (tailproof(f"{hunt} --workers 2 -o again.csv").out, rows_of("again.csv")) == (first.out, rows)
    tailproof("check out.csv -o checked.csv --printed-digits 17")
    assert [{**row, "remark": ""} for row in rows_of("checked.csv")] == rows
    audit = tailproof(
        "audit placed:cdf --family gamma --function cdf --cases out.csv --max-ulps 16 --workers 1"
    )
    assert (audit.status, "scale=" in audit.out) == (1, True)


@pytest.mark.sweep
def test_a_planted_cancellation_is_found(tailproof):
    Path("placed.py").write_text(PLACED)
    tailproof("hunt placed:ppf gamma ppf --rounds 1 --timeout 60 --workers 1 -o out.csv")
    cancelled = [
        row for row in rows_of("out.csv") if abs(float(row["loc"] or 0)) > 30 * abs(float(row["value"]))
    ]
    assert "inaccurate" in {row["verdict"] for row in cancelled}


def test_loc_and_scale_are_not_blamed_for_a_fault_that_is_there_without_them(tailproof):
    Path("low.py").write_text("def sf(x, loc=0, scale=1):\n    return -1 - abs((x - loc) / scale)")
    result = tailproof("hunt low:sf norm sf --rounds 1 --workers 1 -o out.csv")
    assert "some with loc and scale" in result.out
    # What is left are the points that no standardized double can express.
    placed = [row for row in rows_of("out.csv") if row.get("loc") or row.get("scale")]
    assert all(not 1e-9 < float(row["scale"] or 1) < 1e9 for row in placed)


SIGNATURES = """
import math, random

def plain(x): return math.erfc(x / 2**0.5) / 2
def swallows(x, **keywords): return plain(x)
def ignores(x, loc=0, scale=1): return plain(x)
def refuses(x, **keywords): return math.nan if keywords else plain(x)
def simulates(x, draws=random.Random(1), **keywords): return plain(x) + draws.gauss(0, 0.01)
def shifts(x, loc=0): return plain(x - loc)
def stretches(x, scale=1, **keywords): return plain(x / scale)
def forwards(x, **keywords): return plain((x - keywords.get("loc", 0)) / keywords.get("scale", 1))
def misplaces(x, loc=0, scale=1): return plain((x + loc) * scale)
"""


@pytest.mark.parametrize(
    ("name", "routine", "expected"),
    [
        *[
            (f"kinds:{name}", "norm.sf", ())
            for name in ("plain", "swallows", "ignores", "refuses", "simulates")
        ],
        ("kinds:shifts", "norm.sf", ("loc",)),
        ("kinds:stretches", "norm.sf", ("scale",)),
        *[(name, "norm.sf", ("loc", "scale")) for name in ("kinds:forwards", "kinds:misplaces", "scipy")],
        ("scipy", "t.solve_df", ()),
        *[(name, "ncx2.cdf", ()) for name in ("scipy_special", "r", "method2")],
    ],
)
def test_loc_and_scale_are_tried_only_where_they_are_taken(tmp_path, monkeypatch, name, routine, expected):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "kinds.py").write_text(SIGNATURES)
    family, function = routine.split(".")
    with contextlib.closing(
        open_runner(name, select(family, function), 60, isolate=True, timed=False)
    ) as runner:
        assert accepted_placement(runner, family, function) == expected


# A family that is placed by proven quantiles is slow to draw, so these stand for each sort of support.
SOME_FAMILIES = (*FIRST_FAMILIES, "weibull_max", "anglit", "kappa4")


@pytest.mark.parametrize("family", SOME_FAMILIES)
@pytest.mark.parametrize("names", [("loc",), ("scale",), ("loc", "scale")], ids="+".join)
def test_placed_cases_and_corners_are_valid_and_have_only_the_accepted_names(family, names):
    rng = random.Random(3)
    for function in ("pdf", "ilogsf"):
        streams = (samples(rng, WIDE, family, function), corner_samples(rng, family, function))
        cases = [place(rng, case, names) for stream in streams for case in islice(stream, 30)]
        for case in filter(None, cases):
            FAMILIES[family].bind(case.parameters)
        used = {name for case in filter(None, cases) for name in case.parameters}
        assert used == {*FAMILIES[family].parameter_names, *names}


def searched(family, function, error, rounds):
    search = Search(family, function, seed=1, size=16)
    for _ in range(rounds):
        sizes = [(case, error(case)) for case in search.propose()]
        search.learn(
            [
                Measurement(case, Verdict.OK if ulps <= 16 else Verdict.INACCURATE, 0.5, "0.5", ulps=ulps)
                for case, ulps in sizes
            ]
        )
    return search.cells


def test_it_climbs_to_the_brink_of_a_switch():
    def error(case):
        return 1e6 * (case.parameters["df"] / 77.7) ** 20 if case.parameters["df"] < 77.7 else 0.5

    assert searched("ncx2", "cdf", error, 24).worst_of_each("inaccurate")[0].case.parameters[
        "df"
    ] == pytest.approx(77.7, rel=1e-6)


def test_it_probes_edges_and_keeps_regions_apart():
    def error(case):
        df, nc = case.parameters.values()
        return 99 if (df == 2 and nc > 1e3) or (nc == 0 and df > 1) else 0

    regions = searched("ncx2", "cdf", error, 40).regions()
    assert {region.bounds["nc"][1] == 0 for region in regions} == {True, False}


@pytest.mark.sweep
@pytest.mark.parametrize("family", SOME_FAMILIES)
@pytest.mark.parametrize("function", ["logsf", "isf"])
def test_every_proposal_is_a_valid_case(family, function):
    def error(case):
        FAMILIES[family].bind(case.parameters)
        assert function == "logsf" or 0 <= case.x <= 1
        return abs(case.x)

    assert searched(family, function, error, 2).verdicts.total() > 700


@pytest.mark.parametrize(
    ("case", "answer", "is_fault"),
    [
        (Case("ncx2", "solve_nc", 397322.567, {"df": 396608.0, "cdf": 0.7888401893536723}), None, False),
        (Case("ncx2", "solve_nc", 0.5, {"df": 3.0, "cdf": 0.08110858834532414}), 0.0, True),
        (Case("gamma", "ppf", 0.602177261, {"a": 624346.3, "loc": -624562.7499225317}), None, False),
    ],
    ids=["right solve", "wrong solve", "right quantile"],
)
def test_the_screen_does_not_judge_where_fast_is_ill_conditioned(case, answer, is_fault):
    value = float(reference.evaluate(*case, digits=20)) if answer is None else answer
    target = SimpleNamespace(name="other", source=None)
    runner = SimpleNamespace(answer=lambda cases, _: [Answer(value)] * len(cases))
    task = Task([case], math.inf, can_screen(target, case.family, case.function))
    (found,) = perform([runner], Standard(), task)
    assert found.verdict.is_fault == is_fault
