"""Errors in the caller's own words: flags for a command, and keyword arguments for Python."""

import contextlib
import re
from collections.abc import Iterator

from tailproof._errors import InputError

_WITH_VALUE = re.compile(r"(as in|give) --(arguments|family|function) (\w+(?:,\w+)*)(?: --function (\w+))?")
_BARE = re.compile(
    r"(?<!\S)--(arguments|digits|doubles|family|float32|function|max-ulps|resume|scheduler"
    r"|time-budget|value-column|verify|wide)\b"
)


def as_keywords(message: str) -> str:
    """Rewrite the flags in a message, so that `--family nct` becomes `family="nct"`."""
    message = _WITH_VALUE.sub(
        lambda m: f'{m[1]} {m[2]}="{m[3]}"' + f', function="{m[4]}"' * bool(m[4]), message
    )
    return _BARE.sub(
        lambda flag: flag[1].replace("-", "_") + "=True" * (flag[1] in ("resume", "float32")), message
    )


@contextlib.contextmanager
def keywords_in_errors() -> Iterator[None]:
    """Reword an error and its notes for Python. The command prints the original, kept as `with_flags`."""
    try:
        yield
    except BaseException as error:
        notes = getattr(error, "__notes__", [])
        vars(error).setdefault("with_flags", (str(error), *notes))
        notes[:] = map(as_keywords, notes)
        if isinstance(error, InputError):
            error.args = (as_keywords(str(error)),)
        raise
