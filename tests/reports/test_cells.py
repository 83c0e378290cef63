import math

import pytest

from tailproof import reference
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import (
    Explanation,
    allow,
    compare_with_count,
    compare_with_truth,
    compare_with_value,
    explain,
    timing_cell,
)
from tailproof.reports._recomputing.digits import brief, format_like, split_at_error


@pytest.mark.parametrize(
    ("printed", "value", "verdict"),
    [
        (".2466", 0.24669, "agrees"),
        (".2466", 0.24671, "differs"),
        (".24660", 0.24669, "differs"),
        ("1.1e-9", 1.19e-9, "agrees"),
        ("1.1e-9", 1.3e-9, "differs"),
        ("0", 0.0, "agrees"),
        ("0", 0.4, "differs"),
        ("0.5", math.nan, "differs"),
        ("overflow", math.inf, "agrees"),
        ("overflow", 0.5, "differs"),
        ("", 0.5, "unreadable"),
    ],
)
def test_values(printed, value, verdict):
    assert compare_with_value(printed, value).verdict == verdict


def test_a_rule_is_named_only_where_it_is_needed_and_holds():
    def outcome(value, holds, judge):
        cell = judge(
            compare_with_value(".2466", value), Explanation(Cause.STOPPING_RULE, "why", lambda: holds)
        )
        return cell.verdict, cell.cause, cell.note

    assert outcome(0.24669, True, allow) == ("agrees", None, "")
    assert outcome(0.24671, True, allow) == ("agrees", "stopping_rule", "why")
    assert outcome(0.24671, False, allow) == ("differs", "unknown", "")
    assert outcome(0.24671, True, explain) == ("differs", "stopping_rule", "why")


def test_truth_is_compared_beyond_double_precision():
    truth = reference.gamma.sf(1, a=1)  # 1/e = 0.36787944117144232159552…
    assert compare_with_truth("0.36787944117144232160", truth).verdict == "agrees"
    assert "3.4 units" in compare_with_truth("0.36787944117144232163", truth).note


@pytest.mark.parametrize(
    ("printed", "count", "verdict"),
    [
        ("0", 0, "agrees"),
        ("2", 0, "agrees"),
        ("12", 0, "differs"),
        ("5000", 5200, "agrees"),
        ("5000", 5220, "differs"),
        ("10000", 9980, "differs"),
        ("", 3, "unreadable"),
    ],
)
def test_counts(printed, count, verdict):
    assert compare_with_count(printed, count, 10_000).verdict == verdict


def test_unequal_counts_that_agree_say_why():
    assert [compare_with_count("5000", count, 10_000).cause for count in (5000, 5001)] == [None, "sampling"]


def test_a_time_is_never_judged():
    assert [timing_cell(printed, 1.0).verdict for printed in ("37.98", "")] == ["timing", "unreadable"]


@pytest.mark.parametrize(
    ("printed", "value", "expected"),
    [
        ("0.2498e-2", "0.002498463", "0.2498e-2"),
        ("1.25e-2", "0.0999996", "10.00e-2"),
        (".2466", "0.24676", ".2468"),
        ("0", "0.43", "0.43"),
        ("0.43", "0.0", "0"),
        ("overflow", "inf", "inf"),
    ],
)
def test_our_value_is_written_as_the_paper_writes_its_own(printed, value, expected):
    assert format_like(printed, value) == expected


@pytest.mark.parametrize(
    ("text", "truth", "parts"),
    [
        ("0.12399", "0.1234567", ("0.123", "99", "")),
        ("0.1235", "0.1234567", ("0.1235", "", "")),
        ("1.239e-2", "0.012345", ("1.23", "9", "e-2")),
        ("0", "0.43", ("", "0", "")),
        ("overflow", "0.43", ("", "overflow", "")),
    ],
)
def test_wrong_digits_are_split_off(text, truth, parts):
    assert split_at_error(text, truth) == parts


def test_brief():
    assert [brief(value) for value in (4.73e-12, 0.0, 1500.0, math.inf)] == ["4.7e-12", "0", "1.5e3", "inf"]
