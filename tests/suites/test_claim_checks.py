"""The accuracy suite fails when it should, and says how to see the failure again."""

import dataclasses
import math
import os
import shlex
import subprocess
import sys

import pytest

from tailproof._cases import Case
from tailproof.algorithms import Claim, Run, registered
from tailproof.algorithms._framework.routines import Library
from tailproof.algorithms._mixtures import series
from tailproof.suites import case_sets
from tailproof.suites._judging.claims import coverage_shortfall, describe_worst, trials

METHOD2 = registered()["method2"]
IN_DOUBLE, IN_MPMATH = METHOD2.claims
CASES = [case for case in case_sets()["everyday"].cases if case[:2] == ("ncx2", "cdf")]


def output_of(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True).stdout


def replaced_by(function):
    def routine(x, tolerance, max_iterations, **parameters):
        return function(x, METHOD2.run("ncx2", "cdf", x, parameters).values)

    return dataclasses.replace(METHOD2, routines={("ncx2", "cdf"): Library(lambda: routine)})


@pytest.mark.parametrize("damage", [5e-12, math.nan])
def test_one_damaged_value_breaks_the_claim_and_is_named(damage):
    damaged = replaced_by(lambda x, values: values + [damage if at == CASES[7].x else 0 for at in x])
    found = trials(damaged, IN_DOUBLE, CASES)
    assert [trial.error_ratio > 1 for trial in found] == [True] + [False] * (len(CASES) - 1)
    assert f"worst: ncx2.cdf({CASES[7].x!r}" in describe_worst(damaged, IN_DOUBLE, found)


def test_an_exception_breaks_the_claim():
    broken = replaced_by(lambda x, values: 1 / 0)
    found = trials(broken, IN_DOUBLE, CASES[:2])
    assert found[0].error_ratio > 1
    assert "ZeroDivisionError" in describe_worst(broken, IN_DOUBLE, found)


@pytest.mark.parametrize(
    ("coverage", "counts", "shortfall"),
    [
        (0.5, [39, 1], None),
        (0.5, [38, 1], "the claim covers 39 of 80 cases of ncx2, and its floor is 40"),
        ({"ncx2": 0.5, "nct": 0}, [38, 1], "the claim covers 39 of 80 cases of ncx2, and its floor is 40"),
        (0.5, [40, 0], "the claim covers no case of ncx2.sf"),
        (0, [0, 0], "the claim covers no case of ncx2.cdf"),
    ],
)
def test_a_claim_must_reach_its_floor_and_every_function(coverage, counts, shortfall):
    batches = [CASES, [case._replace(function="sf") for case in CASES]]
    assert coverage_shortfall(IN_DOUBLE._replace(coverage=coverage), batches, counts.__getitem__) == shortfall


def test_a_claim_that_covers_nothing_fails_the_suite_and_is_not_skipped(request, monkeypatch):
    monkeypatch.chdir(request.config.rootpath)
    code = (
        "import pytest; from tailproof.algorithms import registered; hawkes = registered()['hawkes']\n"
        "vars(hawkes)['claims'] = (hawkes.claims[0]._replace(error_ratio=lambda *_: None),)\n"
        "pytest.main(['suites', '-q', '-p', 'no:cacheprovider', '-m', 'hawkes and everyday'])"
    )
    output = output_of("-c", code)
    assert "hawkes, cubic: the claim covers 0 of" in output
    assert output.splitlines()[-1].startswith("1 failed")


def test_a_coefficient_changed_in_its_last_bit_breaks_the_claim_in_mpmath(monkeypatch):
    ratio = series.TermRatio
    monkeypatch.setattr(series, "TermRatio", lambda top, *rest: ratio(top * (1 + 2**-52), *rest))
    assert trials(METHOD2, IN_MPMATH, CASES)[0].error_ratio > 1


def test_the_printed_commands_give_the_printed_numbers():
    runs = (Run({"tolerance": 1e-3}), Run({"tolerance": 1e-6}, digits=25))
    worse = Claim("", "", lambda point, seen: seen[0].absolute_error / seen[1].absolute_error, runs)
    case = Case("nct", "cdf", -0.1, {"df": 3.0, "nc": -1.7})
    lines = describe_worst(METHOD2, worse, trials(METHOD2, worse, [case])).splitlines()
    assert len(lines) == 8
    for claimed, command in zip(lines[2::2], lines[3::2], strict=True):
        program, *arguments = shlex.split(command)
        prefix = ["-m", "tailproof.cli"] if program == "tailproof" else []
        assert output_of(*prefix, *arguments).strip() == claimed.split()[1]


def test_markers_select_by_algorithm_and_family(request, monkeypatch):
    monkeypatch.chdir(request.config.rootpath)
    listed = output_of("-m", "pytest", "suites", "--collect-only", "-q", "-m", "method2 and nct and tails")
    assert [line.partition("::")[2] for line in listed.split(os.linesep) if "::" in line] == [
        "test_claim_holds[method2-nct-tails-cdf-double]",
        "test_claim_holds[method2-nct-tails-cdf-mpmath]",
    ]
