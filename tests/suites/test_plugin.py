"""The pytest plugin, through a copy of the example project."""

import math
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from commands import ON_BASELINE_PLATFORM

from tailproof import InputError
from tailproof.cli import main
from tailproof.suites._tracking.baseline import Score, read_baseline, write_baseline
from tailproof.suites._tracking.comparison import Slack, compare

EXAMPLE = Path(__file__).parents[2] / "examples/ci-project"
# As the first release wrote it.
FORMAT_1 = """# tailproof baseline, format 1
# The call, its verdict, and its error in ulps.

[test_a.py::test_b[x y]]
nct.cdf(1.5, df=3.0, nc=2.0)\tok\t0.43
nct.cdf(-1.0, df=1000.0, nc=23.0)\twrong\tinf
nct.sf(2.0, df=1.0, nc=0.0)\ttimeout\t-

[test_a.py::test_c]
time\tspeed\t1.52
"""


@pytest.fixture
def project(tmp_path):
    project = Path(shutil.copytree(EXAMPLE, tmp_path / "project"))
    if not ON_BASELINE_PLATFORM:
        ci(project, "--tailproof-update")
    return project


def ci(project, *options):
    command = [sys.executable, "-B", "-m", "pytest", "--benchmark-max-time=0.02", *options]
    return subprocess.run(command, cwd=project, capture_output=True, text=True)


def edit(path, old, new):
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_a_degraded_algorithm_turns_the_example_red_until_it_is_recorded(project, capfd):
    baseline = (project / "baseline.txt").read_bytes()
    assert ci(project, "--tailproof-save", "runs/good.txt").returncode == 0

    edit(project / "mylib.py", "TERMS = 400", "TERMS = 60")
    red = ci(project, "--tailproof-summary", "summary.md", "--tailproof-save", "runs/bad.txt")
    (section, _) = read_baseline(project / "runs/bad.txt").values()
    worst = max(section, key=lambda call: section[call].figure)
    assert (red.returncode, (project / "baseline.txt").read_bytes()) == (1, baseline)
    assert f"{worst}: " in red.stdout
    assert "tailproof value ncx2 cdf" in red.stdout
    assert worst in (project / "summary.md").read_text("utf-8").split("### Worse")[1]

    good, bad, plot = (str(project / "runs" / name) for name in ("good.txt", "bad.txt", "series.png"))
    assert [
        main(["compare", *runs])
        for runs in ([good, bad, "--plot", plot], [good, bad, "--gate"], [bad, good, "--gate"])
    ] == [0, 1, 0]
    assert worst in capfd.readouterr().out
    assert Path(plot).read_bytes().startswith(b"\x89PNG")

    ci(project, "--tailproof-update", "-k", "accuracy")
    assert len(read_baseline(project / "baseline.txt")) == 2  # the test that did not run keeps its section
    edit(project / "mylib.py", "TERMS = 60", "TERMS = 400")
    mended = ci(project)
    assert (mended.returncode, "better: ncx2.cdf(" in mended.stdout) == (0, True)


def test_a_forgotten_file_name_destroys_nothing(project):
    before = (project / "test_mylib.py").read_bytes()
    assert ci(project, "-k", "accuracy", "--tailproof-save", "test_mylib.py").returncode == 4
    assert (project / "test_mylib.py").read_bytes() == before


def test_speed_gates_only_on_request(project):
    edit(project / "mylib.py", "TERMS = 400", "TERMS = 20_000")
    assert ci(project, "-k", "speed").returncode == 0
    gated = ci(project, "-k", "speed", "--tailproof-speed-gate", "3")
    assert (gated.returncode, "yardsticks" in gated.stdout) == (1, True)


def test_what_cannot_be_checked_fails_and_says_why(project):
    (project / "test_mylib.py").write_text(
        "def test_new(accuracy):\n    accuracy.check('mylib:ncx2_cdf', 'ncx2', 'cdf', draws=2)\n"
        "def test_empty(accuracy):\n    accuracy.check(abs, 'norm', 'cdf', cases='edges')\n"
    )
    output = ci(project).stdout
    assert "6 results are not in baseline.txt" in output
    assert "tailproof: edges: no case there" in output
    assert "2 failed" in output


def test_only_a_registered_algorithm_may_gain_a_routine(tmp_path):
    (tmp_path / "test_it.py").write_text(
        "import dataclasses, pytest\nfrom tailproof.algorithms import registered\n"
        "@pytest.mark.parametrize('name', ['gained', 'own', 'case', 'unrecorded'])\n"
        "def test_it(accuracy, name):\n    g = registered()['g_transform']\n"
        "    accuracy.check(dataclasses.replace(g) if name == 'own' else g, 'f,beta', 'sf', draws=2)\n"
    )
    ci(tmp_path, "--tailproof-update", "-k", "gained")
    (section,) = read_baseline(tmp_path / "tailproof-baseline.txt").values()
    older = {call: score for call, score in section.items() if not call.startswith("beta")}
    stored = {"gained": older, "own": older, "case": dict(list(section.items())[1:])}
    write_baseline(
        tmp_path / "tailproof-baseline.txt", {f"test_it.py::test_it[{name}]": stored[name] for name in stored}
    )
    output = ci(tmp_path, "-rp").stdout
    assert "PASSED test_it.py::test_it[gained]" in output
    assert "3 failed, 1 passed" in output


def test_an_unused_plugin_imports_nothing_heavy(tmp_path):
    (tmp_path / "test_it.py").write_text(
        "import sys\ndef test_it():\n    assert 'tailproof.suites._pytest_plugin' in sys.modules\n"
        "    assert not {'flint', 'numba', 'pandas', 'scipy', 'tailproof.algorithms'} & set(sys.modules)\n"
    )
    assert ci(tmp_path).returncode == 0


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").replace("\t", "  ").encode("utf-16"),
    ],
)
def test_format_1_opens_whole(tmp_path, saved):
    (tmp_path / "old.txt").write_bytes(saved(FORMAT_1))
    run = read_baseline(tmp_path / "old.txt")
    assert list(run["test_a.py::test_b[x y]"].values()) == [
        ("ok", 0.43),
        ("wrong", math.inf),
        ("timeout", None),
    ]
    write_baseline(tmp_path / "new.txt", run)
    assert (tmp_path / "new.txt").read_text("utf-8") == FORMAT_1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is no tailproof baseline"),
        (FORMAT_1.replace("format 1", "format 2"), "upgrade"),
        (FORMAT_1 + "<<<<<<< HEAD\n", "line 11: .* merge conflict"),
        (FORMAT_1.replace("0.43", "nan"), "line 5"),
    ],
)
def test_a_damaged_baseline_is_named(tmp_path, text, cause):
    (tmp_path / "baseline.txt").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_baseline(tmp_path / "baseline.txt")


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        (("ok", 3), ("ok", 8), None),
        (("ok", 3), ("ok", 8.1), "worse"),
        (("ok", 15), ("inaccurate", 17), "worse"),
        (("inaccurate", 17), ("ok", 1e6), "worse"),
        (("inaccurate", 17), ("ok", 15), "better"),
        (("inaccurate", 1e6), ("error", None), "worse"),
        (("ok", 1), ("unsupported", None), "worse"),
        (("wrong", 1e15), ("wrong", math.inf), "worse"),
        (("wrong", math.inf), ("wrong", math.inf), None),
        (("inaccurate", 900), ("inaccurate", 90), "better"),
        (("ok", 1), ("unjudged", None), None),
        (("unjudged", None), ("wrong", 1e15), "worse"),
        (("wrong", 1e15), ("unjudged", None), None),
        (("speed", 1), ("speed", 50), None),
    ],
)
def test_what_counts_as_a_change(old, new, change):
    found = compare({"case": Score(*old)}, {"case": Score(*new)}, Slack())
    assert (len(found.worse), len(found.better)) == (change == "worse", change == "better")


def test_an_approximation_that_stops_answering_has_got_worse():
    old = {"rough": Score("wrong", 1e13), "nan": Score("wrong", math.inf)}
    worse, better, _, _ = compare(old, dict.fromkeys(old, Score("error", None)), Slack())
    assert ([change.call for change in worse], [change.call for change in better]) == (["rough"], ["nan"])
