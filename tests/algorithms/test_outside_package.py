"""Another package declares algorithms from public names alone, and the suites run and judge them."""

import dataclasses
import importlib
import math
import subprocess
import sys

import numpy as np
import pytest

from tailproof import InputError, suites
from tailproof.algorithms import Algorithm, Claim, Option, Outcome, Results, Run, Status, Vectorized

PACKAGE = """
import math
import numpy as np
from tailproof.algorithms import Algorithm, Claim, Kernel, Option, Outcome, Run, Status, Vectorized, portable

def scalar(x, terms):
    denominator = x
    for j in range(terms - 1, 0, -1):
        denominator = x + j / denominator
    return math.exp(-x * x / 2) / math.sqrt(2 * math.pi) / denominator

def arrays(x, terms):
    denominator = x
    for j in range(terms - 1, 0, -1):
        denominator = x + j / denominator
    return np.exp(-x * x / 2) / np.sqrt(2 * np.pi) / denominator

@portable
def density(ar, x):
    return ar.exp(-x * x / 2) / ar.sqrt(2 * ar.pi)

def kernel(ar, x, terms):
    denominator = x
    for j in range(terms - 1, 0, -1):
        denominator = x + j / denominator
    return Outcome(density(ar, x) / denominator, terms, Status.OK)

def error_ratio(point, observed):
    z = (point.x - point.parameters.get("loc", 0)) / point.parameters.get("scale", 1)
    if not 3 <= z <= 30:
        return None
    bounds = [math.factorial(run.options["terms"]) / z ** (2 * run.options["terms"]) for run in observed]
    return max(run.relative_error / (bound + 1e-12) for run, bound in zip(observed, bounds))

def declare(name, routine):
    return Algorithm(
        name,
        "Laplace's continued fraction",
        "Classical",
        {("norm", "sf"): routine},
        options=[Option("terms", 4, "a whole number from 1 to 500", lambda n: 1 <= n <= 500)],
        claims=[Claim("order", "It is within n!/z^(2n).", error_ratio, [Run(), Run({"terms": 2})], 0.05)],
    )

by_scalar = declare("by_scalar", scalar)
by_arrays = declare("by_arrays", Vectorized(arrays))
by_kernel = declare("by_kernel", Kernel(kernel))
"""
NAMES = ["by_scalar", "by_arrays", "by_kernel"]
TAIL_AT_5 = math.erfc(5 / math.sqrt(2)) / 2
NORM = ("norm", "sf")


@pytest.fixture(scope="module")
def laplace(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    (site / "laplace.py").write_text(PACKAGE)
    (site / "laplace-1.dist-info").mkdir()
    (site / "laplace-1.dist-info/METADATA").write_text("Name: laplace\nVersion: 1\n")
    (site / "laplace-1.dist-info/entry_points.txt").write_text(
        "[tailproof.algorithms]\nfraction = laplace:by_scalar\n"
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(site)
        yield importlib.import_module("laplace")
    del sys.modules["laplace"]


def declare(routine, key=NORM, **more):
    return Algorithm("mine", "A title", "A source", {key: routine}, **more)


@pytest.mark.parametrize("name", NAMES)
def test_each_kind_of_routine_takes_options_loc_and_scale(laplace, name):
    algorithm = getattr(laplace, name)
    values = algorithm.run(*NORM, [[11], [11]], {"loc": 1, "scale": [2, 2]}, terms=60).values
    np.testing.assert_allclose(values, np.full((2, 2), TAIL_AT_5), rtol=1e-14)
    first = algorithm.run(*NORM, 5, {}, terms=1).values
    assert first == pytest.approx(math.exp(-12.5) / math.sqrt(2 * math.pi) / 5, rel=1e-14)
    with pytest.raises(InputError, match="terms must be a whole number from 1 to 500, not 0"):
        algorithm.run(*NORM, 5, {}, terms=0)


def test_only_a_kernel_runs_in_mpmath(laplace):
    outcome = laplace.by_kernel.run_precise(*NORM, 5, {}, digits=40, terms=200)
    assert str(outcome.value).startswith("0.000000286651571879193911673752332874")
    with pytest.raises(InputError, match="double precision only"):
        laplace.by_scalar.run_precise(*NORM, 5, {})


@pytest.mark.parametrize("name", NAMES)
def test_its_claim_holds(laplace, name):
    assert suites.check_claims(getattr(laplace, name)) == []


def test_its_claim_breaks_with_a_term_too_few(laplace):
    weaker = dataclasses.replace(
        laplace.by_scalar, routines={NORM: lambda x, terms: laplace.scalar(x, terms - 1)}
    )
    (report,) = suites.check_claims(weaker)
    assert report.startswith("by_scalar breaks its claim")


def test_it_is_audited_as_an_object_by_location_and_by_entry_point(laplace, tmp_path):
    (tmp_path / "cases.csv").write_text("family,function,x\nnorm,sf,4\nnorm,sf,6\n")
    targets = (laplace.by_scalar, "laplace:by_arrays[terms=200]", "fraction[terms=200]")
    found = suites.audit(*targets, cases=tmp_path / "cases.csv", workers=0, progress=False)
    assert found.results.groupby("target").verdict.agg(set).to_dict() == {
        "by_scalar": {"wrong"},
        "laplace:by_arrays[terms=200]": {"ok"},
        "fraction[terms=200]": {"ok"},
    }


def test_the_helpers_of_a_kernel_from_a_notebook_are_still_portable_in_another_process():
    send = PACKAGE + "import cloudpickle, sys; sys.stdout.buffer.write(cloudpickle.dumps(by_kernel))"
    receive = "import pickle, sys; print(pickle.load(sys.stdin.buffer).run('norm', 'sf', 5, {}, terms=60)[0])"
    sent = subprocess.run([sys.executable, "-c", send], capture_output=True, check=True).stdout
    printed = subprocess.run([sys.executable, "-c", receive], input=sent, capture_output=True, check=True)
    assert float(printed.stdout) == pytest.approx(TAIL_AT_5, rel=1e-14)


def test_parameters_come_in_scipys_order_and_a_quantile_is_placed():
    algorithm = declare(lambda q, df, nc: 100 * df + nc + q, ("nct", "ppf"))
    assert algorithm.run("nct", "ppf", 0.5, {"scale": 2, "nc": 3, "loc": 1, "df": 4}).values == 808


def test_a_solve_gets_its_cdf_last_and_never_an_sf_in_its_place():
    algorithm = declare(lambda x, df, cdf: 100 * x + df + cdf, ("nct", "solve_nc"))
    assert algorithm.run("nct", "solve_nc", 1, {"cdf": 0.25, "df": 4}).values == 104.25
    with pytest.raises(NotImplementedError, match="takes no sf"):
        algorithm.run("nct", "solve_nc", 1, {"sf": 0.25, "df": 4})


@pytest.mark.parametrize(
    "routine",
    [
        lambda x: Outcome(x, 7, Status.UNDERFLOW) if x > 1 else x,
        Vectorized(lambda x: Results(x, 7 * (x > 1), Status.UNDERFLOW * (x > 1))),
    ],
)
def test_a_routine_can_report_iterations_and_statuses(routine):
    results = declare(routine).run(*NORM, [1, 2], {})
    assert [column.tolist() for column in results] == [[1, 2], [0, 7], [Status.OK, Status.UNDERFLOW]]


def test_an_array_function_gets_copies_and_no_empty_array():
    algorithm, x = declare(Vectorized(lambda x: np.add(x, x.max(), out=x))), np.array([1.0, 2.0])
    algorithm.load(*NORM)
    call = algorithm.prepare(*NORM, x, {})
    assert (call().values.tolist(), call().values.tolist(), x.tolist()) == ([3, 4], [3, 4], [1, 2])


@pytest.mark.parametrize(
    "routine", [lambda x: None, lambda x: 1j, lambda x: "1", Vectorized(lambda x: 0.5), Vectorized(np.diff)]
)
def test_what_is_not_one_real_number_a_point_is_refused(routine):
    with pytest.raises(InputError, match="one real number a point"):
        declare(routine).run(*NORM, [1, 2], {})


TERMS = Option("terms", 4, "positive", lambda n: n > 0)


@pytest.mark.parametrize(
    ("declaration", "message"),
    [
        (lambda: Algorithm("mine", "", "", abs), "must be a dict"),
        (lambda: declare(abs, "norm.sf"), "a routine's key is a pair"),
        (lambda: declare(abs, ("normal", "sf")), "unknown family"),
        (lambda: declare(abs, ("norm", "tail")), "norm has no function 'tail'"),
        (lambda: declare(0.5), "norm.sf must be a function"),
        (lambda: declare(abs, options=TERMS), "options of mine must be a list of Option"),
        (lambda: declare(abs, claims=Claim("", "", max)), "claims of mine must be a list of Claim"),
        (lambda: declare(abs, options=[TERMS, TERMS]), "option 'terms', since that name is taken"),
        (lambda: declare(abs, options=[TERMS._replace(name="digits")]), "option 'digits', since"),
        (lambda: declare(abs, options=[TERMS._replace(default=0)]), "terms must be positive, not 0"),
        (lambda: declare(abs, claims=[Claim("", "", max, [Run({"n": 1})])]), "mine has no option 'n'"),
        (lambda: Claim("tight", "", 1e-9), "'tight' needs one function"),
        (lambda: Claim("tight", "", max, strain=min), "'tight' needs one function"),
        (lambda: Claim("tight", "", max, Run()), "a list of one Run or more"),
        (lambda: Claim("tight", "", max, []), "a list of one Run or more"),
    ],
)
def test_a_bad_declaration_is_refused_at_once(declaration, message):
    with pytest.raises(InputError, match=message):
        declaration()


def test_the_released_name_strain_still_works():
    claim = Claim("name", "statement", strain=max)
    assert claim == Claim("name", "statement", max)
    assert claim.strain is claim.error_ratio is max
    assert claim._replace(strain=min, name="other") == Claim("other", "statement", error_ratio=min)
