"""A small sample of the self-validation sweep, and that the sweep can fail."""

import re
from collections import Counter

import pytest

from tailproof import NoSolution, NotUnique
from tailproof._cases import Case
from tailproof._errors import NoSolutionFound
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof._functions import FUNCTIONS
from tailproof.cli import _sweep as command
from tailproof.cli import main
from tailproof.reference._inverse import quantiles as _quantiles
from tailproof.reference._inverse import solve as _solve
from tailproof.reference._laws.mixture import contour as _mixture_contour
from tailproof.suites._sweep import run
from tailproof.suites._sweep.draws import KINDS, Draw, draw

NCX2 = Case("ncx2", "cdf", 3.0, {"df": 2.0, "nc": 1.0})
# The same sf is found at a dfn below 1.
TWO_ROOTS = Draw(Case("f", "sf", 1.5, {"dfn": 10.0, "dfd": 100.0}), 10, "dfn")


@pytest.mark.sweep
def test_a_sample_is_answered_and_its_routes_overlap(capsys):
    assert main(["sweep", "--draws", "120", "--seed", "10", "--family", ",".join(FIRST_FAMILIES)]) == 0
    trips, values = capsys.readouterr().out.splitlines()[-2:]
    assert int(re.match(r"round trips: (\d+) came back, 0 wrong", trips)[1]) >= 10
    assert (
        int(re.fullmatch(r"120 draws, 0 refused; (\d+) answered by both routes, 0 disjoint", values)[1]) > 60
    )


def test_the_draws_reach_the_corners_of_the_range():
    cases = [draw(1, index, "values", FIRST_FAMILIES).case for index in range(1500)]
    assert (
        cases[77] == draw(1, 77, "values", FIRST_FAMILIES).case != draw(2, 77, "values", FIRST_FAMILIES).case
    )
    assert {case.function for case in cases} == set(FUNCTIONS)
    assert len({case.family for case in cases}) == 13
    sizes = {(case.family, *item) for case in cases for item in case.parameters.items()}
    assert {("nct", "df", 1e20), ("nct", "nc", -1e5), ("ncx2", "nc", 1e10), ("ncf", "dfd", 1e-12)} <= sizes


def test_the_draws_reach_every_unknown_at_few_digits_and_many():
    draws = [draw(1, index, None, FIRST_FAMILIES) for index in range(5000)]
    solvable = {(name, unknown) for name in FIRST_FAMILIES for unknown in FAMILIES[name].solvable}
    trips = [drawn for drawn in draws if drawn.unknown]
    assert {(drawn.case.family, drawn.unknown) for drawn in trips} > solvable
    assert {drawn.digits for drawn in trips} == {1, 3, 10, 30, 60}
    assert Counter(drawn.unknown for drawn in draws)[None] > 4000
    assert tuple(KINDS) == command._KINDS


def test_faults_are_counted(monkeypatch):
    summary, sound = run.SweepSummary(), _mixture_contour.small_tail
    monkeypatch.setattr(_mixture_contour, "small_tail", lambda *arguments: sound(*arguments) + 1e-28)
    summary.add(run.examine(Draw(NCX2), 1.0))
    summary.add(run.examine(Draw(NCX2._replace(function="sf", x="1e100000")), 1.0))
    assert (len(summary.disjoint), len(summary.refused)) == (1, 1)


@pytest.mark.parametrize(
    ("module", "name", "drawn"),
    [
        (_quantiles, "enclose_quantile", Draw(NCX2, 10, "x")),
        (_solve, "enclose_parameter", Draw(NCX2, 10, "nc")),
        (_solve, "enclose_parameter", TWO_ROOTS._replace(bracket=(1.0, 2.0))),  # which has a caveat
    ],
)
def test_a_round_trip_that_is_off_in_its_last_digit_fails(monkeypatch, module, name, drawn):
    assert run.examine(drawn, 1.0).returned
    sound = getattr(module, name)
    monkeypatch.setattr(module, name, lambda *arguments: sound(*arguments) * (1 + 1e-10))
    assert "came back as" in run.examine(drawn, 1.0).wrong_return


@pytest.mark.parametrize("error", [NoSolution, NoSolutionFound])
def test_a_missed_solution_fails(monkeypatch, error):
    def deny(*_):
        raise error("none")

    monkeypatch.setattr(_solve, "enclose_parameter", deny)
    assert "proven to exist" in run.examine(Draw(NCX2, 3, "df"), 1.0).wrong_return


def test_other_proven_solutions_pass(monkeypatch):
    assert run.examine(TWO_ROOTS, 1.0).returned
    monkeypatch.setattr(
        _solve.Scan, "sign_changes", lambda scan, all_=_solve.Scan.sign_changes: all_(scan)[:1]
    )
    assert run.examine(TWO_ROOTS, 1.0).returned


def test_a_false_report_of_several_solutions_fails(monkeypatch):
    def deny(*_):
        raise NotUnique("nc is not unique")

    monkeypatch.setattr(_solve, "enclose_parameter", deny)
    assert "not confirmed" in run.examine(Draw(NCX2, 3, "nc"), 1.0).wrong_return


def test_a_flat_tail_is_not_counted_as_a_round_trip():
    outcome = run.examine(Draw(Case("nct", "cdf", "1e-500", {"df": 5.0, "nc": 1.0}), 3, "df"), 1.0)
    assert outcome.too_flat
    assert not outcome.returned
