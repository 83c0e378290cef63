"""An array takes the short cut in stages, and must get the very balls that scalar calls get."""

import math
import pickle
from itertools import islice

import pytest
from flint import arb, ctx

from tailproof import InputError, NotCertified, reference
from tailproof._families import FAMILIES
from tailproof.reference import _batch
from tailproof.reference._context import budget
from tailproof.reference._laws import entry_of
from tailproof.reference._laws.mixture.variables import MixtureLaw
from tailproof.reference._numerics.staging import finish_together
from tailproof.suites._cases.regimes import draws

WITH_SHORT_CUT = ("nct", "t", "ncx2", "chi2", "gamma", "erlang", "ncf", "f", "ncbeta", "beta", "r2")
EACH_TAIL = pytest.mark.parametrize("function", ["cdf", "sf"])


def record(result):
    """A pickle has the ball, the route, the precision, the digits and the question."""
    return pickle.dumps(result)


def assert_as_scalars(family, function, rows, **options):
    """Each row is x and a dict of the parameters."""
    columns = {name: [parameters[name] for _, parameters in rows] for name in rows[0][1]}
    before = ctx.prec
    together = reference.evaluate(family, function, [x for x, _ in rows], columns, **options)
    assert ctx.prec == before
    alone = (reference.evaluate(family, function, *row, **options) for row in rows)
    assert list(map(record, together)) == list(map(record, alone))


def test_these_are_all_the_families_with_a_short_cut():
    assert {name for name in FAMILIES if entry_of(name).has_short_cut} == {*WITH_SHORT_CUT}


@EACH_TAIL
@pytest.mark.parametrize("family", WITH_SHORT_CUT)
def test_drawn_cases_of_all_regimes_in_one_array(monkeypatch, family, function):
    monkeypatch.setattr(_batch, "_TOGETHER", 16)
    regimes = (islice(draws(regime, family, function, 5), 12) for regime in ("everyday", "tails", "large"))
    rows = [(case.x, case.parameters) for cases in zip(*regimes, strict=True) for case in cases]
    assert_as_scalars(family, function, rows)
    assert_as_scalars(family, function, rows[:6], digits=3)


@EACH_TAIL
@pytest.mark.parametrize(
    ("family", "names", "rows"),
    [
        (
            "ncf",
            "dfn dfd nc",
            [(2, math.inf, 5, 1), (2, 5, math.inf, 1), (2, math.inf, math.inf, 1), (1, 4, 4, 0)],
        ),
        ("ncx2", "df nc", [(0, 0, 3), (2, 0, 3), (2, 0, 0), (0, 3, 1), (-1, 3, 1), (math.inf, 3, 1)]),
        ("nct", "df nc", [(0, 3, 1), (0, 3, 0), (1, math.inf, 2), (-math.inf, 3, 1), ("sqrt(2)", 3, 1)]),
        ("nct", "df nc loc scale", [(7, 3, 1, 2, 4), (-7, 3, 1, "0.1", "1/3"), (2, 3, 1, 2, 5)]),
        ("beta", "a b", [(0.25, 2, 3), (0.5, 2.5, 2.5), (1, 2.5, 3), (0.25, 2.5, 3), (2, 2, 3), (-1, 2, 3)]),
    ],
)
def test_limits_and_edges(function, family, names, rows):
    assert_as_scalars(
        family, function, [(x, dict(zip(names.split(), rest, strict=True))) for x, *rest in rows]
    )


@pytest.mark.parametrize("options", [{"route": "integral"}, {"verify": True}])
def test_a_route_that_was_asked_for_is_taken(options):
    assert_as_scalars("ncx2", "sf", [(x, {"df": 3, "nc": 2}) for x in (1, 9)], **options)


@pytest.mark.parametrize("function", ["pdf", "logsf", "ppf"])
def test_other_functions_are_not_taken_for_tails(function):
    assert_as_scalars("ncx2", function, [(x, {"df": 3, "nc": 2}) for x in (0.25, 0.75)])


def test_a_wide_ball_from_the_short_cut_is_tried_again(monkeypatch):
    def wide_at_first(self, point, upper, effort):
        yield
        return arb(0.25, 1e-9) if effort.bits < 120 else arb(0.25)

    monkeypatch.setattr(MixtureLaw, "short_cut", wide_at_first)
    assert reference.chi2.sf([1], 3)[0].ball.is_exact()


def test_a_law_may_refuse_before_its_short_cut(monkeypatch):
    monkeypatch.setattr(MixtureLaw, "refusal", lambda self, request: "conventions differ")
    with pytest.raises(NotCertified, match="conventions differ"):
        reference.chi2.sf([1], 3)


def test_everyday_tails_need_no_second_attempt(monkeypatch):
    monkeypatch.setattr(_batch, "prove", None)
    # With two degrees of freedom the tail is exp(−x/2).
    assert reference.ncx2.sf([2, 6], df=2, nc=0).astype(float) == pytest.approx([math.exp(-1), math.exp(-3)])


def test_a_refusal_names_its_own_position():
    with pytest.raises(InputError, match=r"at position 1: .*ambiguous"):
        reference.f.cdf([2, 1, 3], dfn=[3, math.inf, 3], dfd=math.inf)


def test_each_computation_keeps_its_precision_and_its_failure():
    def work(bits):
        ctx.prec = bits
        yield
        if bits == 100:
            raise NotCertified("declined")
        yield
        return (arb(1) / 3).bits()

    with budget(10):
        assert finish_together([work(bits) for bits in (64, 100, 200)]) == [63, None, 199]
    with budget(-1):
        assert finish_together([work(64)]) == [None]
