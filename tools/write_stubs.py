"""Write reference/__init__.pyi, from which editors and type checkers learn each family's functions.

Usage: python tools/write_stubs.py [--check]
"""

import sys
from collections.abc import Iterable, Iterator
from inspect import Parameter, Signature, cleandoc, signature
from pathlib import Path
from textwrap import indent

from tailproof import reference
from tailproof._families import FAMILIES, Family
from tailproof._functions import unknown_of
from tailproof.reference import _signatures as signatures

STUB = Path(__file__).parents[1] / "reference" / "__init__.pyi"

HEADER = """\
# Written by `make stubs` from the declarations of the families. Do not edit it.
# A scalar call matches both overloads of a function, and the first one counts.
# mypy: disable-error-code="overload-overlap"
# pyright: reportOverlappingOverload=false

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol, TypeAlias, overload

import numpy as np
from flint import arb
from numpy.typing import NDArray

from tailproof.reference._certified import Certified as Certified
from tailproof.reference._driver import MAX_DIGITS as MAX_DIGITS
"""
TYPES = """

class _Mpf(Protocol):
    @property
    def _mpf_(self) -> Any: ...
    def __hash__(self) -> int: ...  # which rules out a Series, although it claims every attribute

class _Array(Protocol):
    def __array__(self) -> Any: ...

_Foreign: TypeAlias = np.integer[Any] | np.floating[Any] | _Mpf
_Number: TypeAlias = float | str | Fraction | Decimal | arb | Certified | _Foreign
_Numbers: TypeAlias = _Number | Sequence[Any] | _Array
_Results: TypeAlias = NDArray[Any]
"""

# The types of the arguments that do not broadcast.
FIXED_TYPES = {
    "family": "str",
    "function": "str",
    "parameter": "str",
    "bracket": "Sequence[_Number]",
    "digits": "int",
    "verify": "bool",
    "route": "str",
    "time_budget": "float",
}


def arguments_text(declared: Signature, number: str, types: dict[str, str]) -> str:
    """Return the arguments with their types, which is `number` for those that broadcast."""
    texts = []
    for name, argument in declared.parameters.items():
        if argument.kind is Parameter.KEYWORD_ONLY and "*" not in texts:
            texts.append("*")
        annotation = (FIXED_TYPES | types).get(name, number) + " | None" * (argument.default is None)
        default = "" if argument.default is Parameter.empty else f" = {argument.default!r}"
        texts.append(name if name == "self" else f"{name}: {annotation}{default}")
    return ", ".join(texts)


def overloads(name: str, scalar: str, array: str, docstring: str, array_result: str = "_Results") -> str:
    body = indent(f'"""{docstring}"""', "    ")
    return (
        f"@overload\ndef {name}({scalar}) -> Certified:\n{body}\n"
        f"@overload\ndef {name}({array}) -> {array_result}: ...\n"
    )


def methods_text(family: Family, functions: Iterable[str]) -> str:
    lists, texts = dict.fromkeys(signatures.list_parameters(family), "_Numbers"), []
    for function in functions:
        declared = signatures.signature_of(family, function)
        scalar, array = (arguments_text(declared, number, lists) for number in ("_Number", "_Numbers"))
        texts.append(overloads(function, scalar, array, signatures.summary_of(function)))
    return indent("".join(texts), "    ")


def family_parts(family: Family, bases: dict[str, str]) -> Iterator[str]:
    """Yield a family's class. Those with the same parameters share a base, named in `bases` by its text."""
    solves = [function for function in family.functions if unknown_of(function)]
    shared = methods_text(family, (function for function in family.functions if function not in solves))
    if shared not in bases:
        bases[shared] = f"_Like_{family.name}"
        yield f"\nclass {bases[shared]}(Distribution):\n{shared}"
    yield f'\nclass _{family.name}({bases[shared]}):\n    """{signatures.family_summary(family)}"""\n'
    yield methods_text(family, (*solves, "solve") if solves else ())
    yield f"\n{family.name}: _{family.name}\n"


def stub_parts() -> Iterator[str]:
    yield HEADER
    written_apart = {*FAMILIES, "MAX_DIGITS", "Certified", "Distribution", "evaluate", "marcum_q"}
    for name in sorted(set(reference.__all__) - written_apart):
        yield f"from {getattr(reference, name).__module__} import {name} as {name}\n"
    yield TYPES
    yield "\n__all__ = [\n" + "".join(f'    "{name}",\n' for name in reference.__all__) + "]\n\n"

    # Where the types of the parameters are unknown, so is that of the result.
    declared = signature(reference.evaluate)
    scalar = arguments_text(declared, "_Number", {"parameters": "Mapping[str, _Number]"})
    other = arguments_text(declared, "object", {"parameters": "Mapping[str, object]"})
    yield overloads("evaluate", scalar, other, cleandoc(reference.evaluate.__doc__ or ""), "Any")
    scalar, array = (
        arguments_text(signature(reference.marcum_q), kind, {}) for kind in ("_Number", "_Numbers")
    )
    yield overloads("marcum_q", scalar, array, cleandoc(reference.marcum_q.__doc__ or ""))

    docstring = indent(f'"""{cleandoc(reference.Distribution.__doc__ or "")}"""', "    ")
    yield f"\nclass Distribution:\n{docstring}\n    name: str\n"
    yield "    def __init__(self, name: str) -> None: ...\n"
    shared = set.intersection(*(set(family.functions) for family in FAMILIES.values()))
    for function in sorted({*shared, "solve"}):
        yield f"    def {function}(self, *args: Any, **kwargs: Any) -> Any: ...\n"
    bases: dict[str, str] = {}
    for family in FAMILIES.values():
        yield from family_parts(family, bases)


def main(arguments: list[str]) -> str | None:
    """Write or check the stub, and return what is wrong, if anything."""
    text = "".join(stub_parts())
    if arguments == ["--check"]:
        is_current = STUB.exists() and STUB.read_text("utf-8") == text
        return None if is_current else "reference/__init__.pyi is out of date: run `make stubs`"
    if arguments:
        return __doc__
    draft = STUB.with_suffix(".tmp")
    draft.write_text(text, "utf-8")
    draft.replace(STUB)
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
