"""The plugin passes only what it has shown, and an update loses no section that is still in use."""

import math
import os
import sys

import pytest

from tailproof.cli import main
from tailproof.suites._tracking import fixtures
from tailproof.suites._tracking.baseline import read_baseline

HEADER = "# tailproof baseline, format 1\n"
LIBRARY = """
import math, types, pytest

def cdf(x):
    return math.erfc(-x / math.sqrt(2)) / 2

def sf(x):
    return cdf(-x)

def check(accuracy, target=cdf, function="cdf", draws=2):
    accuracy.check(target, "norm", function, cases="everyday", draws=draws)
"""
UPDATE = "--tailproof-update"


class Project:
    """A project whose tests run in this process, which saves starting Python for each run."""

    def __init__(self, path, capsys):
        self.path, self.baseline, self.capsys = path, path / "tailproof-baseline.txt", capsys
        (path / "pytest.ini").write_text("[pytest]\n")

    def write(self, code, name="test_it"):
        (self.path / name).parent.mkdir(exist_ok=True)
        (self.path / f"{name}.py").write_text(LIBRARY + code)

    def run(self, *options):
        # pytest's search for unraisable exceptions collects the garbage of this whole process ten times.
        lean = ["--capture=sys", "-pno:faulthandler", "-pno:unraisableexception", "-pno:hypothesispytest"]
        status = pytest.main(["--benchmark-max-time=0.005", *lean, *options])
        self.output = self.capsys.readouterr().out
        for name in ("base", "test_it", "test_other", "test_deleted"):
            sys.modules.pop(name, None)
        return status

    def sections(self):
        return [name.removeprefix("test_it.py::") for name in read_baseline(self.baseline)]


@pytest.fixture
def project(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", sys.path.copy())
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    for name in [name for name in os.environ if name.startswith("PYTEST_XDIST")]:
        monkeypatch.delenv(name)
    return Project(tmp_path, capsys)


def one_test(*arguments, name="test_a"):
    return f"def {name}(accuracy):\n" + "".join(
        f"    check(accuracy, {given})\n" for given in arguments or [""]
    )


@pytest.mark.parametrize(
    ("target", "shown"),
    [
        ("lambda: 0.5", "TypeError"),
        ("lambda x: math.nan", "nan"),
        ("lambda x: math.inf", "inf"),
        ("lambda x: None", "NoneType"),
        ("types.SimpleNamespace(sf=sf, cdf=lambda: 0.5), None", "TypeError"),
    ],
)
def test_a_routine_that_never_gives_a_number_fails_and_is_not_recorded(project, target, shown):
    project.write(one_test(target))
    assert project.run(UPDATE, "--tailproof-save=run.txt") == 1
    assert "norm.cdf gave no number on any call" in project.output
    assert shown in project.output
    assert not project.baseline.exists()
    # The first release recorded it, just as a run is saved.
    (project.path / "run.txt").rename(project.baseline)
    assert project.run() == 1


def test_hard_cases_that_all_fail_can_be_tracked(project):
    (project.path / "hard.csv").write_text("family,function,x\nnorm,cdf,-30\n")
    target = "lambda x: cdf(x) if x > -20 else 1 / 0"
    project.write(f"def test_a(accuracy):\n    accuracy.check({target}, 'norm', 'cdf', cases='hard.csv')")
    assert project.run(UPDATE) == 0
    assert "now accepts 1 error" in project.output
    assert project.run() == 0


@pytest.mark.parametrize(
    "lesser", ["types.SimpleNamespace(cdf=cdf), None", "types.SimpleNamespace(cdf=cdf, sf=sf), None, 1"]
)
def test_lost_cases_fail_until_they_are_recorded(project, lesser):
    project.write(one_test("types.SimpleNamespace(cdf=cdf, sf=sf), None"))
    assert project.run(UPDATE) == 0
    project.write(one_test(lesser))
    assert project.run() == 1
    assert "2 results of tailproof-baseline.txt are missing from this run" in project.output
    assert [project.run(UPDATE), project.run()] == [0, 0]


def test_a_case_that_is_no_longer_judged_fails(project, monkeypatch):
    project.write(one_test())
    assert project.run(UPDATE) == 0
    score_of = fixtures.score_of
    verdicts = iter(["unjudged"])
    monkeypatch.setattr(fixtures, "score_of", lambda verdict, ulps: score_of(next(verdicts, verdict), ulps))
    assert project.run() == 1
    assert "1 results of tailproof-baseline.txt can no longer be judged" in project.output


def timed_test(work):
    return f"def test_a(speed_ratio, accuracy):\n    speed_ratio(sum, range({work}))\n    check(accuracy)\n"


@pytest.mark.parametrize("option", ["-n1", "--benchmark-disable", "--benchmark-skip"])
def test_a_speed_gate_measures_where_pytest_benchmark_does_not(project, option):
    """The work grows 10,000 times and the gate allows 100, so no noise can decide either run."""
    project.write(timed_test(100))
    assert project.run(UPDATE) == 0
    project.write(timed_test(1_000_000) + timed_test(100).replace("test_a", "test_same"))
    assert project.run(UPDATE, "-k", "same") == 0
    assert project.run("--tailproof-speed-gate=100", option) == 1
    assert "FAILED test_it.py::test_a" in project.output
    assert "yardsticks" in project.output
    assert "1 failed, 1 passed" in project.output


@pytest.mark.parametrize("option", ["-kother", "--benchmark-only"])
def test_a_speed_gate_that_judged_no_time_fails(project, option):
    project.write(timed_test(100) + "def test_other():\n    pass")
    assert project.run(UPDATE) == 0
    assert project.run("--tailproof-speed-gate=100", option) == 1
    assert "no test measured a time" in project.output


def test_a_time_that_is_not_measured_keeps_its_section_and_moves_no_other(project):
    project.write(timed_test(100))
    assert project.run(UPDATE) == 0
    before = project.baseline.read_bytes()
    assert [project.run("--benchmark-disable"), project.run("--benchmark-disable", UPDATE)] == [0, 0]
    assert project.baseline.read_bytes() == before


def test_a_rerun_starts_afresh(project):
    flaky = "attempts = []\n" + one_test() + "    attempts.append(1)\n    assert len(attempts) > 1\n"
    project.write(flaky)
    assert project.run("--reruns=1", UPDATE) == 0
    assert project.sections() == ["test_a"]
    assert project.run("--reruns=1") == 0
    assert "2 results against" in project.output
    project.write(one_test("lambda x: cdf(x) / 2"))
    assert project.run("--reruns=1") == 1
    assert "2 worse, 0 better, 0 new" in project.output


def parametrized(values):
    return f"@pytest.mark.parametrize('p', {values})\ndef test_p(accuracy, p):\n    check(accuracy)\n"


@pytest.mark.parametrize("options", [[], ["-n2", "--dist=loadgroup"]])
def test_an_update_removes_the_sections_that_nothing_produces(project, options):
    grouped = "@pytest.mark.xdist_group('g')\n" + one_test(name="test_grouped")
    project.write(one_test(name="test_old") + one_test("", "sf, 'sf'") + parametrized("['u', 'v']") + grouped)
    project.write(one_test(), "test_deleted")
    assert project.run(UPDATE) == 0
    (project.path / "test_deleted.py").unlink()
    project.write(one_test() + parametrized("['u']") + grouped)
    assert project.run() == 0
    assert project.output.count("--tailproof-update removes it") == 4
    project.write(one_test(name="test_new") + one_test() + parametrized("['u']") + grouped)
    assert project.run(UPDATE, *options) == 0
    assert project.sections() == ["test_a", "test_grouped", "test_new", "test_p[u]"]


OTHER = one_test("", "sf, 'sf'", name="test_b") + parametrized("['u', 'v']")


@pytest.mark.parametrize(
    ("other", "options"),
    [
        (OTHER, ["-k", "test_a"]),
        (OTHER, ["test_it.py"]),
        (OTHER, ["test_other.py::test_p[u]"]),
        (OTHER, ["--ignore=test_other.py"]),
        (OTHER, ["--collect-only"]),
        (OTHER, ["--setup-only"]),
        (OTHER + "pytestmark = pytest.mark.skip", []),
        ("pytest.importorskip('no_such_module')", []),
        ("import no_such_module", ["--continue-on-collection-errors"]),
        ("import no_such_module", ["-n1"]),
        (OTHER.replace("    check(accuracy, sf", "    pytest.skip()\n    check(accuracy, sf"), []),
        (OTHER.replace("    check(accuracy, sf", "    assert False\n    check(accuracy, sf"), []),
        (OTHER.replace("    check(accuracy, )", "    return"), []),
        ("if False:\n" + "".join(f"    {line}\n" for line in OTHER.splitlines()), []),
        (OTHER.replace("['u', 'v']", "['u', 'v'][:1]"), []),
        (OTHER.replace("['u', 'v']", "[chr(117)]"), []),
        (OTHER.replace("['u', 'v']", "[]"), []),
    ],
    ids=lambda given: " ".join(given) if isinstance(given, list) else "code",
)
def test_an_update_keeps_the_sections_of_tests_that_did_not_run(project, other, options):
    project.write(one_test())
    project.write(OTHER, "test_other")
    assert project.run(UPDATE) == 0
    before = project.baseline.read_bytes()
    project.write(other, "test_other")
    assert project.run(UPDATE, *options) in (0, 1)
    assert project.baseline.read_bytes() == before


def test_an_update_of_the_last_failures_keeps_inherited_tests(project):
    project.write("class Base:\n    def test_b(self, accuracy):\n        check(accuracy)", "base")
    project.write("from base import *\nclass TestIt(Base):\n    pass\n" + one_test() + "    assert False")
    project.write("from base import Base\nclass TestIt(Base):\n    pass\n", "test_other")
    assert project.run(UPDATE) == 1
    assert project.run(UPDATE, "--lf") == 1
    assert len(project.sections()) == 3


def test_an_update_from_another_root_folder_keeps_every_section(project):
    project.write(one_test(), "inner/test_it")
    assert project.run(UPDATE) == 0
    assert project.run(UPDATE, "inner", "--rootdir=inner", f"--tailproof-baseline={project.baseline}") == 0
    assert "inner/test_it.py::test_a" in project.sections()


@pytest.mark.parametrize("empty", ["", "\n \n"])
def test_an_update_fills_an_empty_baseline(project, empty):
    project.write(one_test())
    project.baseline.write_text(empty)
    assert [project.run(), project.run(UPDATE), project.run()] == [1, 0, 0]


@pytest.mark.parametrize("text", ["Notes of my own\n", HEADER.replace("1", "2"), HEADER + "[a]\ndamaged\n"])
def test_an_update_overwrites_nothing_that_it_cannot_read(project, text):
    project.write(one_test())
    project.baseline.write_text(text)
    assert (project.run(UPDATE), project.baseline.read_text()) == (1, text)


@pytest.mark.parametrize("ancestor", ["", "||||||| base\nnorm.cdf(3.0)\tok\t3\n"])
def test_an_update_resolves_a_conflict_by_measuring_again(project, ancestor):
    project.write("".join(one_test(name=f"test_{letter}") for letter in "abc"))
    conflicted = (
        f"{HEADER}[test_it.py::test_a]\n<<<<<<< HEAD\nnorm.cdf(1.0)\tok\t1\n{ancestor}=======\n"
        "norm.cdf(1.0)\tok\t2\n[test_it.py::test_b]\nnorm.cdf(2.0)\tok\t0.5\n>>>>>>> topic\n"
    )
    project.baseline.write_text(conflicted)
    assert project.run() == 1
    assert (project.run(UPDATE, "-k", "test_c"), project.baseline.read_text()) == (4, conflicted)
    assert "[test_it.py::test_a] has a merge conflict" in project.output
    assert [project.run(UPDATE, "-k", "test_a"), project.run("-k", "test_a")] == [0, 0]
    assert read_baseline(project.baseline)["test_it.py::test_b"] == {"norm.cdf(2.0)": ("ok", 0.5)}


TWO, TIME = "[a]\nf(1) ok 1\nf(2) ok 1\n", "[t]\ntime speed 1\n"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (TWO + TIME, TWO + "f(3) ok 1\n", ""),
        (TWO, "[a]\nf(1) ok 1\n", "1 results of the first run are missing"),
        (TWO + "[b]\nf(1) ok 1\n", TWO, "1 results of the first run are missing"),
        (TWO, TWO.replace("f(2) ok 1", "f(2) unjudged -"), "no longer judged"),
        (TIME, TIME, "share no case"),
        *[(f"[a]\nf(1) {entry}\n",) * 2 + ("share no case",) for entry in ("error -", f"wrong {math.inf}")],
    ],
)
def test_the_gate_of_compare_passes_only_what_it_has_shown(tmp_path, capfd, old, new, cause):
    for name, text in (("old", old), ("new", new)):
        (tmp_path / name).write_text(HEADER + text)
    assert main(["compare", str(tmp_path / "old"), str(tmp_path / "new"), "--gate"]) == bool(cause)
    assert cause in capfd.readouterr().err
