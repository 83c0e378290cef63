"""A small sample of the self-validation sweep, and that the sweep can fail."""

from tailproof._cases import Case
from tailproof._families import FUNCTIONS
from tailproof.cli import main
from tailproof.reference import _mixture_contour
from tailproof.suites import _sweep
from tailproof.suites._sweep_draws import draw


def test_a_sample_is_answered_and_its_routes_overlap(capsys):
    assert main(["sweep", "--draws", "300", "--seed", "7"]) == 0
    last_line = capsys.readouterr().out.splitlines()[-1]
    assert last_line.startswith("300 draws, 0 refused; 2")
    assert last_line.endswith(" 0 disjoint")


def test_the_draws_reach_the_corners_of_the_range():
    cases = [draw(1, index) for index in range(1500)]
    assert cases[77] == draw(1, 77) != draw(2, 77)
    assert {case.function for case in cases} == set(FUNCTIONS)
    assert len({case.family for case in cases}) == 10
    sizes = {(case.family, *item) for case in cases for item in case.parameters.items()}
    assert {("nct", "df", 1e20), ("nct", "nc", -1e5), ("ncx2", "nc", 1e10), ("ncf", "dfd", 1e-12)} <= sizes


def test_faults_are_counted(monkeypatch):
    summary, case = _sweep.Summary(), Case("ncx2", "cdf", 3.0, {"df": 2.0, "nc": 1.0})
    sound = _mixture_contour.small_tail
    monkeypatch.setattr(_mixture_contour, "small_tail", lambda *arguments: sound(*arguments) + 1e-28)
    summary.add(case, _sweep.examine(case, 1.0))
    summary.add(case, _sweep.examine(case._replace(function="sf", x="1e100000"), 1.0))
    assert (len(summary.disjoint), len(summary.refused)) == (1, 1)
