"""Checking the options of a public function, so that a bad one is refused by name before any work."""

import operator
from numbers import Real
from typing import Any

from tailproof._errors import InputError


def whole_number(value: Any, name: str, least: int, most: int) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__") or not least <= value <= most:
        raise InputError(f"{name} must be a whole number from {least:,} to {most:,}, not {value!r}")
    return operator.index(value)


def positive_seconds(value: Any, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not float(value) > 0:
        raise InputError(f"{name} must be a positive number of seconds, not {value!r}")
    return float(value)
