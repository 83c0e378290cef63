import math
import os
import pickle
import pickletools
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import tailproof.algorithms
from tailproof import InputError
from tailproof._discovery import declared_in
from tailproof._families import FAMILIES
from tailproof.algorithms import Claim, Observed, Status, g_transform, geometric, registered

METHOD2, SCIPY = registered()["method2"], registered()["scipy"]
NCT = {"df": 3, "nc": 1}


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(
        command, env={**os.environ, **environment}, capture_output=True, text=True, check=True
    ).stdout


@pytest.mark.parametrize("algorithm", registered().values(), ids=list(registered()))
def test_declarations_are_whole(algorithm):
    assert all((algorithm.title, algorithm.source, algorithm.routines))
    assert all(function in FAMILIES[family].functions for family, function in algorithm.routines)
    assert list(algorithm.settings()) == [option.name for option in algorithm.options]


def test_listing_imports_no_heavy_library():
    code = (
        "import sys; from tailproof import algorithms, reports, suites;"
        "algorithms.registered(), suites.case_sets(), reports.table_names();"
        "print(*{'numba', 'numpy', 'scipy', 'pandas', 'matplotlib', 'mpmath', 'pytest'} & set(sys.modules))"
    )
    assert python(code).split() == []


def test_a_new_module_is_found_and_a_repeated_name_is_refused(tmp_path, monkeypatch):
    folder = tmp_path / "found_methods"
    folder.mkdir()
    (folder / "_helper.py").write_text("raise SystemExit")
    for name in ("a", "b"):
        (folder / f"{name}.py").write_text(
            f"from types import SimpleNamespace as S\nNEW=[S(name='{name}')]\nOLD=[S(name='x')]"
        )
    monkeypatch.syspath_prepend(tmp_path)
    assert list(declared_in("found_methods", "NEW")) == ["a", "b"]
    with pytest.raises(RuntimeError, match="named 'x'"):
        declared_in("found_methods", "OLD")


def test_the_released_algorithms_keep_their_order():
    released = (
        "amos fast g_transform g_automatic b_transform hawkes good shenton_carpenter large_deviation "
        "large_deviation_corrected method1 method2 mudholkar patnaik abdel_aty sankaran_z1 sankaran_z2 "
        "dinges ashour_abdel_samad r scipy scipy_special simpson simpson_split"
    )
    assert " ".join(name for name in registered() if name in released.split()) == released


@pytest.mark.parametrize("path", ["_trial.py", "_trial/__init__.py"])
def test_one_new_file_or_folder_is_listed(tmp_path, path):
    (tmp_path / path).parent.mkdir(exist_ok=True)
    (tmp_path / path).write_text(
        "from tailproof.algorithms import Algorithm\n"
        "ALGORITHMS = [Algorithm('trial', 'A new title', 'A source', {('norm', 'cdf'): abs})]"
    )
    code = (
        f"from tailproof import algorithms, cli; algorithms.__path__.append({str(tmp_path)!r});"
        "cli.main(['list'])"
    )
    assert ["trial", "A", "new", "title"] in map(str.split, python(code).splitlines())


def test_a_new_pickle_names_only_public_modules():
    things = [
        METHOD2.run("nct", "cdf", 1, NCT),
        Observed({}, Status.OK, 0, 0.0, 0.0),
        Claim("name", "statement", max),
        g_transform.Equation([[0, 1], [1]], abs),
        geometric.MeanTest(2, 5, generator=geometric.PearsonVII(8, 2)),
    ]
    texts = (text for _, text, _ in pickletools.genops(pickle.dumps(things)) if isinstance(text, str))
    modules = {text.removeprefix("tailproof.") for text in texts if text.startswith("tailproof")}
    assert modules == {"algorithms", "algorithms.g_transform", "algorithms.geometric"}
    assert pickle.loads(pickle.dumps(things))[2] == things[2]


def test_every_class_that_a_released_pickle_names_is_found_in_a_new_process():
    classes = {
        "_arithmetic": "Outcome Status",
        "_routines": "Results",
        "_claims": "Claim Observed Point Run",
        "_g_user_densities": "Equation",
        "_geometric_generators": "Gaussian Kotz PearsonVII",
        "_geometric_calls": "Distribution NotConverged",
        "_geometric_applications": "MeanTest",
    }
    pickles = [
        f"ctailproof.algorithms.{module}\n{name}\n.".encode()
        for module, names in classes.items()
        for name in names.split()
    ]
    found = python(f"import pickle; print(*(pickle.loads(text).__name__ for text in {pickles}))")
    assert found.strip() == " ".join(classes.values())


def test_an_edited_recurrence_is_not_hidden_by_the_compile_cache(tmp_path):
    copy = tmp_path / "algorithms"
    shutil.copytree(
        Path(tailproof.algorithms.__file__).parent, copy, ignore=shutil.ignore_patterns("__pycache__")
    )
    code = (
        f"import tailproof; tailproof.__path__.insert(0, {str(tmp_path)!r});"
        "from tailproof.algorithms import Claim, Observed, Status, g_transform, geometric, registered;"
        "print(registered()['method2'].run('ncx2', 'cdf', 4, {'df': 1, 'nc': 4}).values)"
    )
    cache = str(tmp_path / "cache")
    assert float(python(code, NUMBA_CACHE_DIR=cache)) == pytest.approx(math.erf(4 / math.sqrt(2)) / 2)
    assert list(Path(cache).rglob("*.nbc"))
    source = copy / "_mixtures/series.py"
    source.write_text(source.read_text("utf-8").replace("rate, shift + 1)", "rate, shift + 1.5)"), "utf-8")
    assert abs(float(python(code, NUMBA_CACHE_DIR=cache)) - 0.5) > 0.01


@pytest.mark.parametrize("algorithm", [METHOD2, SCIPY], ids=["method2", "scipy"])
def test_broadcasting_order_of_names_and_placement(algorithm):
    parameters = {"scale": 2, "nc": [[1], [38]], "loc": 10, "df": [[3], [12]]}
    values = algorithm.run("nct", "cdf", [10 + 2 * 2.34, 10 + 2 * 39], parameters).values
    assert values.shape == (2, 2)
    np.testing.assert_allclose(values.diagonal(), [0.801888999613917, 0.495868184917805], atol=1e-12, rtol=0)
    assert algorithm.run("nct", "cdf", [], NCT).values.shape == (0,)


def test_parameters_that_bound_each_other_are_checked_row_by_row():
    assert METHOD2.run("r2", "cdf", 0.5, {"n": [5, 50], "p": [3, 30], "rho2": 0.5}).values.shape == (2,)
    with pytest.raises(InputError, match="p must be above 1 and below n, not 30"):
        METHOD2.run("r2", "cdf", 0.5, {"n": [5, 20, 50], "p": [3, 30, 40], "rho2": 0.5})


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("nct", "cdf", 1, {"df": [1, -2, 3], "nc": 0}), {}, "df must be positive, not -2"),
        (("nct", "cdf", 1, {"df": 1, "nc": [0, math.nan]}), {}, "nc must be"),
        (("nct", "cdf", 1, {"df": 1}), {}, "needs the parameter nc"),
        (("nct", "cdf", [], {"df": 1}), {}, "needs the parameter nc"),
        (("nct", "cdf", "one", NCT), {}, "x must be a real number"),
        (("nct", "cdf", 1j, NCT), {}, "x must be a real number"),
        (("nct", "cdf", [1, 2], {"df": [1, 2, 3], "nc": 0}), {}, "do not broadcast"),
        (("nct", "ppf", 0.5, NCT), {}, "method2 has no nct.ppf"),
        (("student", "cdf", 1, NCT), {}, "unknown family"),
        (("nct", "cdf", 1, NCT), {"tol": 1e-3}, "no option 'tol'; it has tolerance, max_iterations"),
        (("nct", "cdf", 1, NCT), {"tolerance": math.nan}, "tolerance must be"),
        (("nct", "cdf", 1, NCT), {"max_iterations": 2.5}, "max_iterations must be a whole number"),
    ],
)
def test_bad_input_is_named(arguments, options, message):
    with pytest.raises(InputError, match=message):
        METHOD2.run(*arguments, **options)


def test_a_peer_has_no_mpmath_run():
    with pytest.raises(InputError, match="double precision only"):
        SCIPY.run_precise("nct", "cdf", 1, NCT)
