"""A family's object comes from its declaration, and shows the same functions to help() and to an editor."""

import inspect
import pickle
import pydoc
import subprocess
import sys
from pathlib import Path

import pytest

from tailproof import InputError, reference
from tailproof._families import FAMILIES

OPTIONS = "digits=30, verify=False, route=None, time_budget=10.0"
CDF = f"x, df, nc, loc=0, scale=1, *, {OPTIONS})"
# What version 0.1.0 wrote for `reference.t.cdf`.
RELEASED_PICKLE = (
    b"c__builtin__\ngetattr\nctailproof.reference._api\nDistribution\n)\x81}(Vname\nVt\nV_positional\n"
    b"(Vdf\nVloc\nVscale\ntubVcdf\n\x86R."
)


def test_signatures_and_help():
    assert str(inspect.signature(reference.nct.cdf)) == f"({CDF}"
    assert str(inspect.signature(reference.nct.solve_nc)) == (
        f"(x, *, df, loc=0, scale=1, cdf=None, sf=None, bracket=None, {OPTIONS})"
    )
    for thing in (reference.nct, reference.nct.cdf):
        page = " ".join(pydoc.plain(pydoc.render_doc(thing)).replace("|", "").split())
        assert all(text in page for text in (CDF, "P(X ≤ x)", "noncentral t", "df: Must be positive"))


@pytest.mark.parametrize("name", FAMILIES)
def test_every_family_has_its_functions(name):
    distribution = getattr(reference, name)
    assert name in set(reference.__all__) & set(dir(reference))
    assert isinstance(distribution, reference.Distribution)
    offered = {member for member in dir(distribution) if not member.startswith("_")}
    assert offered == {*FAMILIES[name].functions, "solve", "name"}


def test_the_defaults_that_are_shown_can_be_passed():
    for function, arguments, keywords in (
        (reference.nct.ppf, (), {"q": 0.3, "df": 3, "nc": 1}),
        (reference.nct.solve, ("nc", 2), {"df": 3, "sf": 0.3}),
    ):
        bound = inspect.signature(function).bind(*arguments, **keywords)
        bound.apply_defaults()
        assert str(function(**bound.arguments)) == str(function(*arguments, **keywords))


@pytest.mark.parametrize(
    ("ordered", "named", "message"),
    [
        ((3,), {}, "nct needs the parameter nc"),
        ((3, 1), {"mu": 1}, "nct has no parameter 'mu'; it takes df, nc, loc, scale"),
        ((3, 1), {"df": 1}, "df is given twice"),
        ((3, 1, 0, 1, 2), {}, "nct takes only the parameters df, nc, loc, scale"),
    ],
)
def test_wrong_parameters_are_input_errors(ordered, named, message):
    with pytest.raises(InputError, match=f"^{message}$"):
        reference.nct.cdf(1, *ordered, **named)


def test_distributions_and_their_functions_can_be_pickled():
    law, cdf, solve = pickle.loads(pickle.dumps((reference.t, reference.t.cdf, reference.nct.solve_nc)))
    assert float(law.cdf(1, 1)) == float(cdf(1, 1)) == float(pickle.loads(RELEASED_PICKLE)(1, 1)) == 0.75
    assert solve(2, df=3, cdf=0.3) == reference.nct.solve("nc", 2, df=3, cdf=0.3)


def test_a_value_by_name_builds_no_distribution():
    program = (
        "from tailproof import reference as r; r.evaluate('norm', 'cdf', 1, {});"
        "assert not r.Distribution.__subclasses__(); assert not hasattr(r, 'no_such_family')"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_the_stub_is_current():
    script = Path(__file__).parents[2] / "tools/write_stubs.py"
    done = subprocess.run([sys.executable, script, "--check"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
