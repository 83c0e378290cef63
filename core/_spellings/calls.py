"""A question as `tailproof value` gets it: words, or a pasted call. It is parsed, and never executed."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._errors import InputError
from tailproof._families import FAMILIES, Family, family_named
from tailproof._functions import QUANTILES, is_logarithmic, unknown_of
from tailproof._near_miss import did_you_mean
from tailproof._spellings.names import (
    checked_function,
    family_meant,
    function_meant,
    key_of,
    parameters_meant,
)
from tailproof._spellings.r import R_FUNCTIONS
from tailproof._spellings.special import NEED_THEIR_MODULE, SPECIAL_FUNCTIONS

MAX_CALL_LENGTH = 10_000
MARCUM_Q = "marcum_q"  # as the function of a case, whose parameters are then m, a and b, and whose x is idle

_NAME = r"[A-Za-z_][\w.:]*"
_MODULE = r"(?:(?:scipy|sp)\.)?(?:stats|st)\.|(?:tailproof\.)?reference\."
_SPECIAL_MODULE = r"(?:(?:scipy|sp)\.)?special\.|sc\."
# In turn: NumPy's or math's name before sqrt or inf, R's mark of an integer, and Python's float("inf").
_DECORATION = r"""\b(?:np|numpy|math)\.|(?<=\d)L\b|\bfloat\(["']([+-]?(?i:inf|infinity))["']\)"""


class Arguments(NamedTuple):
    ordered: list[str]
    named: list[tuple[str, str]]

    def assigned(self, names: Sequence[str], owner: str) -> list[tuple[str, str]]:
        """Return all arguments with a name. Those that have none take these in turn."""
        if len(self.ordered) > len(names):
            taken = f"only {', '.join(names)}" if names else "nothing"
            raise InputError(f"{owner} takes {taken} by position; write any other as NAME=VALUE")
        return [*zip(names, self.ordered, strict=False), *self.named]


def case_meant(words: Sequence[str]) -> Case:
    """Read a call, or FAMILY FUNCTION and the arguments. R's functions and Marcum's Q need no family."""
    first, *rest = (word.strip() for word in words)
    if "(" in first:
        return _read_call(" ".join((first, *rest)))
    if key_of(first) == "marcumq":
        return _marcum_case(first, _arguments(rest))
    if first in R_FUNCTIONS and not _is_family(first, rest):
        return R_FUNCTIONS[first].case(*_arguments(rest), None)
    family = family_meant(first, others=(*R_FUNCTIONS, MARCUM_Q))
    if len(rest) < 2:
        raise InputError(f"the following arguments are required: {'X' if rest else 'FUNCTION, X'}")
    if rest[0] in R_FUNCTIONS:
        return R_FUNCTIONS[rest[0]].case(*_arguments(rest[1:]), family)
    function = checked_function(rest[0], family)
    # After the shapes SciPy has loc, where R has ncp or rate, so those need their names.
    names = family.known_parameters(function) if family.parameters else family.accepted
    return _case(family, function, _arguments(rest[1:]).assigned(("x", *names), f"{family.name} {function}"))


def _is_family(first: str, rest: Sequence[str]) -> bool:
    """R's dgamma and dweibull are also SciPy's families. The name of a function then comes next."""
    family = FAMILIES.get(first) if rest and rest[0][:1].isalpha() and "=" not in rest[0] else None
    return family is not None and function_meant(rest[0], family) in family.functions


def _read_call(text: str) -> Case:
    if len(text) > MAX_CALL_LENGTH:
        raise InputError(f"a call is limited to {MAX_CALL_LENGTH:,} characters")
    name, inside, rest = _split_call(re.sub(_DECORATION, r"\1", text).rstrip("; "))
    frozen = None
    if rest.startswith("."):  # as in t(5).cdf(2)
        frozen = _arguments(inside)
        method, inside, rest = _split_call(rest[1:])
        name = f"{name}.{method}"
    if rest:
        raise InputError(f"only one call can be read, but {rest[:40]!r} follows it")
    if r_function := R_FUNCTIONS.get(name.removeprefix("stats::")):
        return r_function.case(*_arguments(inside), None)
    own_name = re.sub(f"^(?:{_MODULE})", "", name)
    if key_of(own_name) == "marcumq" and not frozen:
        return _marcum_case(own_name, _arguments(inside))
    if "^" in text and (frozen or "." in name or name in SPECIAL_FUNCTIONS):
        raise InputError("^ is no power in Python; write **")
    if (special := re.sub(f"^(?:{_SPECIAL_MODULE})", "", name)) in SPECIAL_FUNCTIONS and not frozen:
        return _special_case(name, SPECIAL_FUNCTIONS[special], _arguments(inside))
    if special == name and own_name.count(".") == 1:
        return _stats_case(own_name, _arguments(inside), frozen)
    hint = did_you_mean(special, (*R_FUNCTIONS, *SPECIAL_FUNCTIONS, MARCUM_Q))
    raise InputError(f"{name[:40]} is no known function of R, scipy.stats or scipy.special{hint}")


def _split_call(text: str) -> tuple[str, list[str], str]:
    """Return the name, the arguments, and what follows the closing parenthesis."""
    if not (head := re.match(rf"({_NAME})\s*\(", text, re.ASCII)):
        raise InputError(
            f"a call is one function with its arguments, as in pt(2, 5, lower.tail=FALSE), not {text[:40]!r}"
        )
    arguments, start, depth = [], head.end(), 1
    for at in range(start, len(text)):
        depth += (text[at] in "([") - (text[at] in ")]")
        if depth == 0 or (depth == 1 and text[at] == ","):
            arguments.append(text[start:at].strip())
            start = at + 1
        if depth == 0:
            return head[1], arguments if arguments[-1] else arguments[:-1], text[start:].strip()
    raise InputError(f"the parenthesis after {head[1][:40]} is never closed")


def _arguments(texts: Sequence[str]) -> Arguments:
    arguments = Arguments([], [])
    for text in texts:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not name:
            raise InputError(f"an argument is a number or NAME=VALUE, as in df=12, not {text[:40]!r}")
        if equals:
            arguments.named.append((name, value))
        else:
            arguments.ordered.append(name)
    return arguments


def _case(family: Family, function: str, given: Sequence[tuple[str, str]]) -> Case:
    point = "x" if function not in QUANTILES else "logp" if is_logarithmic(function) else "q"
    for name, _ in given:
        if key_of(name) in ("lowertail", "log") or key_of(name) == "logp" != point:
            raise InputError(
                f"{name} goes with R's functions, such as pt; here choose a function such as sf or logcdf"
            )
    parameters = parameters_meant((("x" if name == point else name, value) for name, value in given), family)
    if "x" not in parameters:
        raise InputError(f"{family.name} {function} needs {point}, its first argument")
    return Case(family.name, function, parameters.pop("x"), parameters)


def _stats_case(name: str, arguments: Arguments, frozen: Arguments | None) -> Case:
    family_name, _, function = name.partition(".")
    # Only the very names count: gamma.quantile is another library's, with other arguments.
    family = family_named(family_name)
    family.check_function(function)
    names = [own for own in family.accepted if own != unknown_of(function)]
    if frozen is None:
        return _case(family, function, arguments.assigned(("x", *names), name))
    if len(arguments.ordered) + len(arguments.named) != 1:
        raise InputError(f"{function} of a frozen distribution takes one argument")
    return _case(family, function, frozen.assigned(names, family.name) + arguments.assigned(("x",), function))


def _special_case(name: str, meaning: Sequence[str], arguments: Arguments) -> Case:
    family, function, *names = meaning
    if name in NEED_THEIR_MODULE:
        raise InputError(f"{name} is ambiguous, as MATLAB's takes x first; for SciPy's, write special.{name}")
    if arguments.named or len(arguments.ordered) != len(names):
        raise InputError(f"{name} takes {len(names)} argument{'s' * (len(names) > 1)}, by position")
    return _case(FAMILIES[family], function, arguments.assigned(names, name))


def _marcum_case(name: str, arguments: Arguments) -> Case:
    """Our `marcum_q` takes m first. The `marcumq` of MATLAB and Octave takes it last, and by default as 1."""
    if name not in (MARCUM_Q, "marcumq") and arguments.ordered:
        raise InputError(f"{name} is ambiguous; write marcum_q(m, a, b), or MATLAB's marcumq(a, b, m)")
    order, default = ("mab", {}) if name == MARCUM_Q else ("abm", {"m": "1"})
    pairs = arguments.assigned(order, name)
    given = default | dict(pairs)
    if len(dict(pairs)) < len(pairs) or sorted(given) != sorted(order):
        raise InputError(f"{name} takes {', '.join(order)}, each once")
    return Case("ncx2", MARCUM_Q, "1", given)
