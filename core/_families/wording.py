"""A family's declaration in words, for `tailproof list` and the docs."""

from tailproof._exact import brief
from tailproof._families.family import Family
from tailproof._families.irrational import Irrational
from tailproof._families.parameter import Parameter


def requirement_text(parameter: Parameter) -> str:
    default = "" if parameter.default is None else f", by default {brief(parameter.default)}"
    return "a list, each " * parameter.is_list + parameter.requirement + default


def support_text(family: Family) -> str:
    """Describe the support before `loc` and `scale`."""
    if callable(family.support):
        return f"depends on {', '.join(family.support_parameters)}"
    ends = (
        f"about {float(end):.6g}" if isinstance(end, Irrational) else brief(end) for end in family.support
    )
    return " to ".join(ends).replace("inf", "∞").replace("-", "−")
