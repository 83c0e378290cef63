"""True values as test data: the C header is compiled, and the pytest marks and the R frame are run."""

import math
import random
import runpy
import shutil
import struct
import subprocess
import sys
from pathlib import Path

import mpmath
import pytest
import trial_families

from tailproof import suites
from tailproof._casefile.writer import write_cases
from tailproof._cases import Case

STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
COMPILERS = pytest.mark.parametrize(
    "compiler", [["gcc", "-std=c99"], ["g++", "-std=c++17"]], ids=["C", "C++"]
)
NOTE = 'é */ /* "q" ??/ \n#error \u202e"); stop(1) \\'
SHOWN = "id: " + NOTE.replace("\n", "\\n").replace("\u202e", "\\u202e")
QUOTED = '"' + NOTE.replace('"', '""') + '"'
# With one degree of freedom t is Cauchy's law, and chi2 with two is exponential.
CASES = f"""id,family,function,x,df,loc
{QUOTED},norm,sf,30.1,,
,norm,sf,0.7,,0.1
underflow,norm,sf,40,,
overflow,t,isf,1e-320,1,
infinite,t,ppf,0,1,
,chi2,sf,inf,2,
{QUOTED},t,cdf,*/,1,
"""


def normal_sf(x, loc=0.0):
    with mpmath.workdps(50):
        return float(mpmath.ncdf(mpmath.mpf(loc) - x))


def export(tailproof, name):
    Path("cases.csv").write_text(CASES, "utf-8")
    return tailproof(f"truth cases.csv -o {name} --workers 1")


def run(*command):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def compile_and_run(compiler, headers, body, *arguments):
    includes = "".join(f'#include "{header}"\n' for header in headers)
    Path("main.c").write_text(f"{includes}#include <stdio.h>\nint main(void) {{ size_t i; {body} }}\n")
    built = run(*compiler, *STRICT, *arguments, "main.c", "-o", "main", "-lm")
    assert (built.returncode, built.stderr) == (0, "")
    return run("./main")


def rows_in(path, name):
    return runpy.run_path(str(path))[name].args[1]


@COMPILERS
def test_the_header_passes_right_code_and_fails_a_planted_error(tailproof, compiler):
    name = "truth.h" if compiler[0] == "gcc" else "truth.hpp"
    export(tailproof, name)
    body = """for (i = 0; i < truth_norm_sf_count; i++) {
            const struct truth_norm_sf_case *c = &truth_norm_sf[i];
            double value = FACTOR * erfc((c->x - c->loc) / sqrt(2.0)) / 2;
            if (!(fabs(value - c->expected) <= 1e-12 * c->expected)) return 1;
        }
        printf("%d\\n%s\\n%s\\n", (int)i, truth_norm_sf[0].note, truth_norm_sf[2].truth);
        return !(truth_t_isf[0].expected == HUGE_VAL && truth_t_ppf[0].expected == -HUGE_VAL
            && truth_chi2_sf[0].x == HUGE_VAL);"""
    right = compile_and_run(compiler, [name, name], body, "-DFACTOR=1")
    count, note, underflow = right.stdout.splitlines()
    assert (right.returncode, count, note) == (0, "3", SHOWN)
    assert mpmath.almosteq(mpmath.mpf(underflow) / mpmath.ncdf(-40), 1, 1e-14)
    assert compile_and_run(compiler, [name], body, "-DFACTOR=1.00000000001").returncode == 1


def test_the_pytest_marks_pass_right_code_and_fail_a_planted_error(tailproof):
    export(tailproof, "truth.py")
    Path("test_it.py").write_text(
        "import math\nfrom truth import norm_sf, pytest\n"
        "@norm_sf\n@pytest.mark.parametrize('factor', [1, 1 + 1e-11])\n"
        "def test(x, loc, expected, factor):\n"
        "    assert math.isclose(factor * math.erfc((x - loc) / 2**0.5) / 2, expected, rel_tol=1e-12)\n"
    )
    done = run(sys.executable, "-m", "pytest", "-q", "--disable-plugin-autoload", "test_it.py")
    assert "2 failed, 4 passed" in done.stdout  # no factor changes the value that underflows


def test_the_r_frame_passes_right_code_and_fails_a_planted_error(tailproof):
    export(tailproof, "truth.R")
    script = """source("truth.R"); d <- truth_cases[truth_cases$family == "norm", ]
        for (factor in c(1, 1 + 1e-11)) {
            value <- factor * pnorm(d$x, d$loc, lower.tail = FALSE)
            cat(sum(abs(value - d$expected) <= 1e-12 * d$expected), "") }
        cat(truth_cases$expected[4:6], truth_cases$df, truth_cases$loc[6], "\\n", utf8ToInt(d$note[1]))"""
    Path("main.R").write_text(script)
    figures, note = run("Rscript", "main.R").stdout.splitlines()
    assert figures.strip() == "3 1 Inf -Inf 0 NA NA NA 1 1 2 0"
    assert "".join(chr(int(code)) for code in note.split()) == SHOWN


def test_the_truth_is_at_the_doubles_although_they_were_not_asked_for(tailproof):
    done = export(tailproof, "truth.py")
    assert (done.status, "the inputs are rounded" in done.err) == (1, True)
    assert normal_sf(30.1) != float(suites.true_value(Case("norm", "sf", "30.1", {})))
    expected = [(x, loc, normal_sf(x, loc)) for x, loc in ((30.1, 0), (0.7, 0.1), (40, 0))]
    assert rows_in("truth.py", "norm_sf") == expected
    text = Path("truth.py").read_text("utf-8")
    assert "t_cdf" not in text
    assert "# Left out, for want of a proven double: " + SHOWN in text
    assert "; python-flint " in text


def test_few_digits_still_give_the_nearest_double(tailproof):
    Path("bare.csv").write_text("x;truth;double\n0,7;1;2\n")
    tailproof("truth bare.csv -o truth.py --family norm --function sf --digits 3 --workers 1")
    assert rows_in("truth.py", "norm_sf") == [(0.7, normal_sf(0.7))]


def test_check_exports_what_it_proved_and_nothing_that_it_only_read(tailproof):
    Path("results.csv").write_text("x,value,double,truth,verdict\n30.1,0.5,7,,\n2,,7,0.25,error\n")
    tailproof("check results.csv -o truth.py --family norm --function sf --workers 1")
    assert rows_in("truth.py", "norm_sf") == [(30.1, normal_sf(30.1))]


def write_rows(path, rows):
    with write_cases(path, ["truth"], ()) as write:
        for case, truth in rows:
            write([truth], (), case)


def test_digits_that_do_not_decide_the_double_and_inputs_that_are_no_doubles_are_left_out(tmp_path):
    tie = "1.00000000000000011102230246252"  # 1 + 2^−53, to 30 digits
    rows = [(1.0, tie), (2.0, tie.replace("252", "255")), ("0.1", "0.5"), (4.0, f"-1e-{10**30}")]
    write_rows(tmp_path / "a.py", [(Case("norm", "ppf", x, {}), truth) for x, truth in rows])
    assert rows_in(tmp_path / "a.py", "norm_ppf") == [(2.0, 1 + 2**-52), (4.0, 0.0)]


@pytest.mark.parametrize("suffix", ["h", "R", "py"])
def test_every_double_is_read_back_exactly(tailproof, suffix):
    draw = random.Random(1)
    doubles = [math.ldexp(draw.uniform(-1, 1), draw.randint(-1074, 1023)) for _ in range(500)]
    doubles += [math.ldexp(draw.random(), power) for power in range(-1074, -960)]
    doubles += [5e-324, sys.float_info.min, sys.float_info.max, 0.1, 1e22, 1e23, 2.0**-10, -math.inf]
    write_rows(f"1 odd-name.{suffix}", [(Case("norm", "cdf", x, {}), "1") for x in doubles])
    if suffix == "py":
        assert [x for x, _ in rows_in("1 odd-name.py", "norm_cdf")] == doubles
    elif suffix == "R":
        run("Rscript", "-e", 'source("1 odd-name.R"); writeBin(tailproof_1_odd_name_cases$x, "x.bin")')
        assert Path("x.bin").read_bytes() == struct.pack(f"{len(doubles)}d", *doubles)
    else:
        name = "tailproof_1_odd_name_norm_cdf"
        body = f'for (i = 0; i < {name}_count; i++) printf("%a\\n", {name}[i].x); return 0;'
        printed = compile_and_run(["gcc"], ["1 odd-name.h"], body).stdout
        assert list(map(float.fromhex, printed.split())) == doubles


def test_lists_solves_and_an_empty_table(tailproof):
    rows = [
        (Case("trial_mixture", "cdf", 1.0, {"weights": (2.0, -1.0, 0.5)}), "1"),
        (Case("trial_mixture", "cdf", 1.0, {"weights": (3.0,), "shift": 4.0}), "1"),
        (Case("nct", "solve_nc", 1.0, {"df": 2.0, "cdf": 0.25}), "1"),
        (Case("nct", "solve_nc", 1.0, {"df": 2.0, "sf": 0.125}), "1"),
    ]
    with trial_families.installed():
        for suffix in ("h", "R", "py"):
            write_rows(f"a.{suffix}", rows)
            write_rows(f"none.{suffix}", [])
    assert rows_in("a.py", "trial_mixture_cdf") == [(1, [2, -1, 0.5], 0, 1), (1, [3], 4, 1)]
    body = """i = a_trial_mixture_cdf[0].weights_count;
        printf("%g %g", a_trial_mixture_cdf[0].weights[i - 1], a_nct_solve_nc_sf[0].sf); return 0;"""
    assert compile_and_run(["g++"], ["a.h", "none.h"], body).stdout == "0.5 0.125"
    script = 'source("a.R"); source("none.R"); cat(a_cases$weights[[1]], a_cases$sf, nrow(none_cases))'
    assert run("Rscript", "-e", script).stdout == "2 -1 0.5 NA NA NA 0.125 0"


@pytest.mark.parametrize("command", ["truth", "check"])
def test_an_unknown_extension_is_csv_with_a_warning(tailproof, command):
    Path("in.csv").write_text("family,function,x,value\nnorm,cdf,0,0.5\n")
    assert "out.f90 is written as CSV" in tailproof(f"{command} in.csv -o out.f90 --workers 1").err
    assert Path("out.f90").read_text().startswith("family,function,x,value,truth")
    assert "warning" not in tailproof(f"{command} in.csv -o OUT.CSV --workers 1").err


def test_source_code_does_not_replace_the_cases(tailproof):
    Path("cases.R").write_text(CASES, "utf-8")
    assert tailproof("truth cases.R -o cases.R").status == 2
    assert Path("cases.R").read_text("utf-8") == CASES
