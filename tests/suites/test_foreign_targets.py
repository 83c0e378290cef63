"""Targets in C, R and JavaScript, and programs."""

import contextlib
import math
import os
import shutil
import struct
import subprocess
import sys
from pathlib import Path

import pytest

from tailproof import InputError, suites
from tailproof._cases import Case
from tailproof.suites._targets.foreign.sources import foreign_source, split_command
from tailproof.suites._targets.naming import select, target_of
from tailproof.suites._targets.runner import open_runner

# Each function returns x, except at the values of a that make it misbehave.
CRASH, HANG, FAIL, CHATTER = 101.0, 102.0, 103.0, 104.0
FILES = {
    "lib.c": r"""
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
double echo(double x, double a) {
    if (a == 101) abort();
    while (a == 102) fflush(stderr);
    if (a == 104) printf("thinking\n\n"), fprintf(stderr, "0.25\n");
    return x;
}
double swapped(double df, double x) { return exp(-x / df); }
double wide(double x, double scale) { return erfc(-x / scale / sqrt(2)) / 2; }
float narrow(float x) { return wide(x, 1); }
float single(float x, float a) { return x / a; }
int main(int count, char **words) {
    double x, a;
    while (scanf("%lf %lf", &x, &a) == 2)
        if (a != 103) printf(count > 1 ? words[1] : "%.17g", echo(x, a)), puts("");
}""",
    "it's $HOME.R": r"""
rm(list = ls()); paste <- c <- function(...) stop("masked"); cat("loaded")
echo <- function(x, a) {
  if (a == 101) quit(status = 3)
  while (a == 102) {}
  if (a == 103) stop("no value")
  if (a == 104) { print(0.25); cat("0.5"); warning("careful"); sink(tempfile()) }
  x
}
nothing <- function(x, a) NULL""",
    "lib.cjs": r"""
console.log("loaded");
module.exports = { law: { same: (x) => x, echo(x, a) {
  if (a == 101) process.exit(3);
  while (a == 102);
  if (a == 103) throw new RangeError("no value");
  if (a == 104) process.stdout.write("0.25\n0.5");
  return this.same(x);
} }, nothing() {} };""",
    "lib.mjs": "await 0; export const echo = (x) => x; export default (x) => x;",
    "node_modules/@some/laws/package.json": """
{"name": "@some/laws", "version": "1.2.3", "type": "module", "exports": {"import": "./main.js"}}""",
    "node_modules/@some/laws/main.js": "export default { gamma: { cdf: (x) => x } };",
    "broken.R": "f <- function(",
    "broken.so": "no library",
}
C, R, JS, PROGRAM = "./lib.so:echo", "it's $HOME.R:echo", "lib.cjs:law.echo", "cmd:./naive"
ECHOES = [C, R, JS, PROGRAM]
MODULES = ["lib.mjs:echo", "lib.mjs", "@some/laws:gamma.cdf"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("a folder; $(true)")
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    if shutil.which("cc") and os.name == "posix":
        for options in (["-shared", "-fPIC", "-o", "lib.so"], ["-o", "naive"]):
            subprocess.run(["cc", "lib.c", *options, "-lm"], cwd=folder, check=True)
    return folder


@pytest.fixture(autouse=True)
def _in_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)


def need(target):
    if ".R" in target or "::" in target:
        is_there = shutil.which("Rscript")
    elif "js" in target or "@" in target:
        is_there = shutil.which("node")
    else:
        is_there = Path("naive").exists()
    if not is_there:
        pytest.skip("its language is not installed")


def start(target, family="gamma", function="cdf", arguments=None, timeout=30, float32=False):
    need(target)
    selection = select(family, function, arguments)._replace(float32=float32)
    return contextlib.closing(open_runner(target, selection, timeout, True, False))


def case(x, a=1.0, **others):
    return Case("gamma", "cdf", x, {"a": a, **others})


def run_snippet(target, snippet):
    """Run a bug report's code as its reader would, and return the last word that it prints."""
    if target.startswith("cmd:"):
        command = ["sh", "-c", snippet]
    elif ".so" in target:
        Path("report.c").write_text(snippet)
        subprocess.run(snippet.splitlines()[0].split()[1:], check=True)
        command = ["./a.out"]
    elif ".R" in target or "::" in target:
        Path("report.R").write_text(snippet, "utf-8")
        command = ["Rscript", "report.R"]
    else:
        command = ["node", "--input-type", "module" if "import" in snippet else "commonjs", "-e", snippet]
    return float(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()[-1])


@pytest.mark.parametrize("target", ECHOES + MODULES)
def test_doubles_cross_exactly_and_the_snippet_makes_the_same_call(target):
    # R reads the first of these decimals as its neighbour.
    doubles = [0.549012, 0.1 + 0.2, -0.0, 5e-324, 2.2250738585072009e-308, sys.float_info.max, -math.inf]
    with start(target) as runner:
        *answers, last = runner.answer([case(x, CHATTER) for x in (*doubles, math.inf, math.nan)])
        snippet = runner.snippet(case(1.2345678901234567e-310))
        comment = runner.description.comment
        assert runner.time([case(0.5)], 600).seconds >= 0
    assert [struct.pack("d", a.value) for a in answers] == [struct.pack("d", x) for x in (*doubles, math.inf)]
    assert (math.isnan(last.value), last.failure) == (True, None)
    assert run_snippet(target, f"{snippet}\n{comment} it's a comment") == 1.2345678901234567e-310


@pytest.mark.parametrize("target", ECHOES)
def test_a_crash_a_hang_or_an_error_costs_its_own_case(target):
    # The program has printed several buffers of answers by the time that it aborts.
    faults = {1: "timeout", 600: "crash", 603: None if target == C else "error"}
    cases = [case(at / 7, {1: HANG, 600: CRASH, 603: FAIL}.get(at, 1.0)) for at in range(606)]
    with start(target, timeout=1) as runner:
        answers = runner.answer(cases[:3])
        runner._timeout = 30
        answers += runner.answer(cases[3:])
    assert [a.failure and a.failure.kind for a in answers] == [faults.get(at) for at in range(606)]
    assert all(a.failure or a.value == c.x for a, c in zip(answers, cases, strict=True))


def test_an_audit_follows_the_order_of_arguments():
    need(C)
    cases = suites.cases("everyday", family="chi2", function="sf", draws=5).assign(df=2.0)
    found = suites.audit(
        "lib.so:swapped", family="chi2", function="sf", cases=cases, arguments="df,x", workers=2
    )
    assert list(found.results.verdict) == ["ok"] * 5


@pytest.mark.parametrize(
    ("name", "advice"), [("wide", 'arguments="x,scale"'), ("narrow", "give float32=True")]
)
def test_a_function_is_not_blamed_for_being_called_with_another_signature(name, advice):
    need(C)
    with pytest.raises(InputError, match=advice):
        suites.audit(f"lib.so:{name}", family="norm", function="cdf", cases="everyday", draws=8, workers=0)


def test_a_function_of_the_other_tail_is_not_blamed():
    need("./lib.so")
    with pytest.raises(InputError, match=r'the other tail.*function="cdf"'):
        suites.audit("./lib.so:wide", family="norm", function="sf", arguments="x,scale", draws=3, workers=0)


def test_unusual_defaults_of_an_r_function_are_overruled():
    Path("up.R").write_text(
        "up <- function(x, lower.tail = FALSE, log.p = TRUE) pnorm(x, 0, 1, lower.tail, log.p)"
    )
    with start("up.R:up", "norm") as runner:
        assert runner.answer([Case("norm", "cdf", 1.0, {})])[0].value == pytest.approx(0.841344746)


def test_a_stray_number_and_a_missing_one_shift_no_answer():
    Path("stray.py").write_text(
        "import sys\nfor x, a in map(str.split, sys.stdin):\n"
        "    a == '7' and print(7)\n    a == '8' or print(x)"
    )
    with contextlib.closing(
        open_runner(f'cmd:"{sys.executable}" -S stray.py', select("gamma", "cdf"), 30, True, False)
    ) as runner:
        answers = runner.answer([case(0.25, 7.0), case(0.5), case(0.75, 8.0)])
    assert [answer.failure.kind if answer.failure else answer.value for answer in answers] == [
        "error",
        0.5,
        "error",
    ]


def test_loc_and_scale_are_passed_only_where_they_have_a_place():
    with start(C) as runner:
        plain, moved = runner.answer([case(0.5, loc=0.0), case(0.5, loc=2.0)])
    assert (plain.value, moved.failure) == (0.5, ("unsupported", "it takes no loc"))


def test_a_function_of_floats():
    with start("./lib.so:single", float32=True) as runner:
        assert runner.answer([case(1.0, 3.0)])[0].value == 11184811 / 2**25
        assert run_snippet(C, runner.snippet(case(1.0, 3.0))) == 11184811 / 2**25


@pytest.mark.parametrize(
    ("target", "function", "x", "expected"),
    [("stats::pgamma", "logsf", 6.0, -3), ("stats::dgamma", "logpdf", 6.0, -3 - math.log(2))],
)
def test_a_function_of_rs_own_gets_its_tail_its_logarithm_and_its_scale(target, function, x, expected):
    point = Case("gamma", function, x, {"a": 1.0, "scale": 2.0})
    with start(target, function=function, arguments="x,a,scale") as runner:
        assert runner.answer([point])[0].value == pytest.approx(expected, rel=1e-15)
        assert run_snippet(target, runner.snippet(point)) == pytest.approx(expected, rel=1e-15)
        assert runner.time([point], 600).remark == ""


@pytest.mark.parametrize("target", ["it's $HOME.R:nothing", "lib.cjs:nothing"])
def test_what_is_no_number_is_an_error(target):
    with start(target) as runner:
        assert "not a real number" in runner.answer([case(0.5)])[0].failure.reason


@pytest.mark.skipif(sys.platform != "linux", reason="libm.so is Linux's")
def test_a_system_library_by_name():
    with start("libm.so:erf", "norm") as runner:
        assert runner.answer([Case("norm", "cdf", 0.5, {})])[0].value == pytest.approx(0.5204998778130465)
        assert runner.description.version.startswith("libm")


@pytest.mark.skipif(not shutil.which("gsl-config") or sys.platform != "linux", reason="GSL is not installed")
def test_gsl_gets_its_cblas_and_does_not_abort():
    # Debian's GSL is linked to its CBLAS. This library is not, as GSL built from source is not.
    Path("bare.c").write_text(
        "double cblas_dasum(int, double *, int);\n"
        "double f(double x, double a) { return cblas_dasum(1, &x, 1); }"
    )
    subprocess.run(["cc", "-shared", "-fPIC", "bare.c", "-o", "bare.so"], check=True)
    with start("./bare.so:f") as runner:
        assert runner.answer([case(-2.0)])[0].value == 2
    with start("libgsl.so:gsl_sf_exp", "norm") as runner:
        assert runner.answer([Case("norm", "cdf", -1e4, {})])[0].value == 0


def test_the_spellings_of_other_languages_are_read():
    lines = {"0.25D+01": 2.5, " 0.5-300": 0.5e-300, "-Infinity": -math.inf, "0x1.8p1": 3, "1.": 1, "1E3": 1e3}
    Path("table.py").write_text(f"import sys\nfor line in sys.stdin: print({[*lines]}[int(line[0])])")
    with contextlib.closing(
        open_runner(f"cmd:'{sys.executable}' table.py", select("gamma", "cdf"), 30, True, False)
    ) as runner:
        assert [a.value for a in runner.answer([case(float(at)) for at in range(6)])] == [*lines.values()]


def test_a_program_that_prints_too_little_or_too_much():
    need(PROGRAM)
    with pytest.warns(UserWarning, match="only 6 digits"), start("cmd:./naive %.5e"):
        pass
    with start("cmd:./naive '0\n%.17g'") as runner:
        assert {a.failure.reason for a in runner.answer([case(0.5)] * 2)} == {
            "it printed several numbers for one case"
        }


@pytest.mark.parametrize(
    ("target", "cause"),
    [
        ("./missing.so:f", "no file ./missing.so"),
        ("libmissing.so:f", "cannot load libmissing.so"),
        ("./broken.so:f", "cannot load ./broken.so"),
        ("./lib.so", "name the function"),
        ("./lib.so:missing", "exports no missing"),
        ("./lib.so:echo[n=1]", "takes no options"),
        ("broken.R:f", "unexpected end of input"),
        ("stats::missing", "'missing' is not an exported object"),
        ("lib.cjs:law.missing", "no function law.missing; it has same, echo"),
        ("r:pt", "as in stats::pt"),
        ("cmd:", "name a program"),
        ("cmd:./naive 'a", "quote"),
        ("cmd:naive", "give it as ./naive"),
        ("cmd:yes 1", "must end when its input does"),
        (f"cmd:'{sys.executable}' missing.py", "can't open file"),
    ],
)
def test_a_target_that_cannot_be_loaded_is_refused(target, cause):
    with pytest.raises(InputError, match=cause), start(target):
        pass


def test_the_version_and_the_fingerprint():
    with start("@some/laws:gamma.cdf") as runner:
        assert runner.description.version.startswith("@some/laws 1.2.3, in Node.js v")
    Path("outer.js").write_text('module.exports = require("./inner.js");')
    Path("outer.R").write_text('source("inner.R")\nf <- function(x, a) g(x)')
    seen = set()
    for number in (1, 2):
        Path("inner.js").write_text(f"module.exports = () => {number};")
        Path("inner.R").write_text(f"g <- function(x) {number}")
        for target in ("outer.js", "outer.R:f"):
            with start(target) as runner:
                seen.add(runner.description.fingerprint)
    assert len(seen) == 4


def test_a_python_module_keeps_its_name():
    Path("mine").mkdir()
    Path("mine/r.py").touch()
    for name in ("mine", "math"):
        Path("node_modules", name).mkdir()
    assert (foreign_source("mine.r:f"), foreign_source("math:erf")) == (None, None)


def test_no_shell_reads_a_command():
    assert split_command(r'C:\x\a.exe "b c" $HOME; `d` *') == [r"C:\x\a.exe", "b c", "$HOME;", "`d`", "*"]


@pytest.mark.parametrize(("file", "name"), [("lib.DLL", "f"), ("a.R", "f"), ("a.js", "b.c"), ("a.js", "")])
def test_a_path_of_windows(monkeypatch, file, name):
    monkeypatch.setattr(os.path, "isfile", lambda path: True)
    source = foreign_source(f"C:\\x.js\\{file}:{name}".removesuffix(":"))
    assert (source.location, source.name) == (f"C:\\x.js\\{file}", name)
    assert target_of("C:\\x\\mine.py", select()).source.name == ""


@pytest.mark.sweep
def test_the_plugin_and_a_hunt_take_such_a_target(tmp_path):
    need(JS)
    assert "wrong" in set(suites.hunt(JS, "gamma", "cdf", rounds=1, workers=0, timeout=0.5).verdict)
    (tmp_path / "test_it.py").write_text(
        f"def test(accuracy):\n    assert accuracy.check({JS!r}, 'gamma', 'cdf', draws=2)['wrong'] == 6"
    )
    subprocess.run(
        [sys.executable, "-m", "pytest", "-q", tmp_path, "--rootdir", tmp_path, "--tailproof-update"],
        check=True,
    )
