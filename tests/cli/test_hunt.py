"""`tailproof hunt`, on planted faults."""

from pathlib import Path

import pytest
from commands import rows_of

from tailproof._families import FAMILIES
from tailproof.suites._hunt._probing import Probe
from tailproof.suites._hunt._search import Search

PLANTED = """
from tailproof import reference

def cdf(x, df, nc):
    value = float(reference.ncx2.cdf(x, df, nc, digits=17))
    return value * 0.999 if 31 < df < 31 * 1.2 and 13 < nc < 39 else value
"""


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


def searched(family, function, error, rounds):
    search = Search(family, function, seed=1, size=16)
    for _ in range(rounds):
        sizes = [(case, error(case)) for case in search.propose()]
        search.learn(
            [Probe(case, "ok" if ulps <= 16 else "inaccurate", ulps, False, "series") for case, ulps in sizes]
        )
    return search.atlas


def test_it_climbs_to_the_brink_of_a_switch():
    def error(case):
        return 1e6 * (case.parameters["df"] / 77.7) ** 20 if case.parameters["df"] < 77.7 else 0.5

    assert searched("ncx2", "cdf", error, 24).summits("inaccurate")[0].case.parameters["df"] == pytest.approx(
        77.7, rel=1e-6
    )


def test_it_probes_edges_and_keeps_regions_apart():
    def error(case):
        df, nc = case.parameters.values()
        return 99 if (df == 2 and nc > 1e3) or (nc == 0 and df > 1) else 0

    regions = searched("ncx2", "cdf", error, 40).regions()
    assert {region.bounds["nc"][1] == 0 for region in regions} == {True, False}


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("function", ["logsf", "isf"])
def test_every_proposal_is_a_valid_case(family, function):
    def error(case):
        FAMILIES[family].bind(case.parameters)
        assert function == "logsf" or 0 <= case.x <= 1
        return abs(case.x)

    assert searched(family, function, error, 2).probes > 700
