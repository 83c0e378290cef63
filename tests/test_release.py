"""What the release dcb8f99 offered and wrote still works. Its files are in data/, and are never rewritten."""

import json
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import mpmath
import pytest
from commands import rows_of
from public_interface import interface
from pyarrow import parquet

from tailproof import reference
from tailproof.algorithms import Status, geometric
from tailproof.cli import main

RELEASE = Path(__file__).parent / "data/release-dcb8f99"
RELEASED = json.loads((RELEASE / "interface.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def today():
    return interface()


def accepts_old_calls(old, new):
    """Whether every call that fitted the old arguments fits the new ones, with the same defaults."""
    kinds = {name: kind for name, kind, _ in new}
    is_open = any(kind.startswith("VAR") for _, kind, _ in old)  # then only its named arguments are known
    named = [argument for argument in old if not argument[1].startswith("VAR")]
    ordered = [argument for argument in named if argument[1].startswith("POSITIONAL")]
    keywords = [(name, default) for name, kind, default in named if kind == "KEYWORD_ONLY"]
    added = [argument for argument in new if argument[0] not in {name for name, _, _ in named}]
    return (
        new[: len(ordered)] == ordered
        and all([name, kinds.get(name), default] in new for name, default in keywords)
        and (is_open or all(default is not None or kind.startswith("VAR") for _, kind, default in added))
    )


def test_every_name_is_there_and_takes_its_arguments(today):
    now = today["names"]
    assert [name for name in RELEASED["names"] if name not in now] == []
    for name, old in RELEASED["names"].items():
        if name.endswith("._fields"):
            assert now[name] == old, name
        elif old is not None:
            assert accepts_old_calls(old, now[name]), (name, old, now[name])


def test_the_comparison_of_arguments_can_fail():
    x, digits = ["x", "POSITIONAL_OR_KEYWORD", None], ["digits", "KEYWORD_ONLY", "30"]
    assert accepts_old_calls([x, digits], [x, ["y", "POSITIONAL_OR_KEYWORD", "0"], digits])
    for broken in ([x], [digits], [x, [*digits[:2], "20"]], [x, ["y", "KEYWORD_ONLY", None], digits]):
        assert not accepts_old_calls([x, digits], broken)


def test_every_command_flag_algorithm_set_and_table_is_there(today):
    lost = {name: set(words) - set(today["words"].get(name, ())) for name, words in RELEASED["words"].items()}
    assert {name: words for name, words in lost.items() if words} == {}


def test_pickles_open_whole():
    # In a new process, so that nothing is found only because another test has imported it.
    script = "import pickle, sys; print(pickle.load(open(sys.argv[1], 'rb')))"
    printed = subprocess.run([sys.executable, "-c", script, RELEASE / "results.pickle"], capture_output=True)
    assert b"'tail': <Certified 0.446304024669>" in printed.stdout, printed.stderr

    stored = pickle.loads((RELEASE / "results.pickle").read_bytes())
    proven = [stored[name] for name in ("tail", "quantile", "solve", "infinite")]
    assert list(map(str, proven)) == ["0.446304024669", "5224.5864", "8.0254892", "inf"]
    # A double has more digits than were stored, so these are proven again from the stored questions.
    assert float(stored["tail"]) == float("0.44630402466888948678")
    assert float(stored["quantile"]) == 1 + 2 * 2611.793191000017
    assert float(reference.nct.cdf(2, float(stored["solve"]), 1)) == pytest.approx(0.8, rel=1e-15)
    assert stored["case"].parameters == {"df": 36949.546033616614, "nc": 38.560852472445234}
    assert stored["results"].iterations.tolist() == [198, 210]
    assert (stored["status"], stored["outcome"].status) == (Status.SINGULAR, Status.OK)
    assert (stored["amos"].ifail, stored["g_transform"].n, stored["large quantile"].steps) == (0, 11, 4)
    assert stored["generators"] == (geometric.Gaussian(), geometric.Kotz(2, 1, 1), geometric.PearsonVII(4, 2))
    assert stored["distribution"] == geometric.Distribution(3, 2)
    assert stored["mean test"].critical_value == pytest.approx(geometric.MeanTest(2, 5, 0.05).critical_value)
    assert stored["expansion"].best_quantile(1e-6).value == pytest.approx(stored["large quantile"].value)
    assert mpmath.nstr(stored["outcome"].value, 12) == "0.446304024669"


def test_a_case_file_gives_the_same_output(tmp_path):
    for name, options in (("truth.csv", []), ("truth.json", ["--doubles"]), ("truth.parquet", ["--doubles"])):
        main(["truth", str(RELEASE / "cases.csv"), "-o", str(tmp_path / name), "--workers", "1", *options])
    assert (tmp_path / "truth.csv").read_bytes() == (RELEASE / "truth.csv").read_bytes()
    new, old = (json.loads((folder / "truth.json").read_text("utf-8")) for folder in (tmp_path, RELEASE))
    assert (new["format"], new["rows"], list(new["provenance"])) == (1, old["rows"], list(old["provenance"]))
    assert parquet.read_table(tmp_path / "truth.parquet").equals(
        parquet.read_table(RELEASE / "truth.parquet")
    )


@pytest.mark.parametrize("name", ["truth.csv", "truth.json", "truth.parquet"])
def test_stored_output_is_read_again(tmp_path, name):
    main(["check", str(RELEASE / name), "-o", str(tmp_path / "out.csv"), "--workers", "1"])
    rows = rows_of(tmp_path / "out.csv")
    assert [row["weights"] for row in rows] == ["1;2", *[""] * 5]
    assert [rows[index]["verdict"] for index in (0, 2, 3, 4, 5)] == ["wrong", "ok", "ok", "ok", "unjudged"]


def test_a_stored_baseline_passes(tmp_path):
    shutil.copytree(RELEASE / "project", tmp_path, dirs_exist_ok=True)
    command = [sys.executable, "-m", "pytest", "-q", "library_check.py", "--benchmark-max-time=0.01"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
    assert "0 worse" in done.stdout
    assert "0 new, 0 dropped" in done.stdout


def test_the_scorecard_of_fast_runs_under_its_old_name():
    command = [sys.executable, "-m", "tailproof.suites._fast_scorecard", "--help"]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert all(flag in printed for flag in ("--seed", "--cases", "--only"))
