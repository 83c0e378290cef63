"""Which tests a pytest run collected, and which of a baseline's tests are gone.

Every pytest run loads this module, so it imports nothing heavy.
"""

import re
import symtable
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import pytest


def owner_of(name: str) -> str:
    """Return the test behind a node id or a section, without a check's number or pytest-xdist's group."""
    return re.sub(r"(@[^\]:/]*)?( #\d+)?$", "", " ".join(name.split()), count=1)


class Collection(NamedTuple):
    """What pytest found, before any test was deselected or skipped."""

    tests: set[str]
    files: set[str]  # that were imported and searched
    skipped: set[str]  # files of which a part could not be searched
    failed: set[str]


class Leftovers(NamedTuple):
    """Tests of the baseline that this run looked for and did not find."""

    gone: set[str]
    doubtful: set[str]  # another platform or other options may still produce them


def find_leftovers(tests: Iterable[str], collection: Collection | None, config: pytest.Config) -> Leftovers:
    """Sort the tests that were not collected. One is gone only if its name has left the source too."""
    found = Leftovers(set(), set())
    if collection is None or collection.failed:  # a file that failed to import may hold any renamed test
        return found
    if config.getoption("lf", False) or any("::" in path for path in config.args):
        return found  # only a part of a file was collected
    collected = set(map(owner_of, collection.tests))
    for test in set(tests) - collected:
        file = test.partition("::")[0]
        path = config.rootpath / file
        if file in collection.files - collection.skipped:
            (found.gone if _has_left_file(test, path, collected) else found.doubtful).add(test)
        elif not path.exists() and _is_searched(path, config):
            (found.gone if _names_start_at_root(collection, config) else found.doubtful).add(test)
    return found


def _is_searched(path: Path, config: pytest.Config) -> bool:
    folders = ((config.invocation_params.dir / given).resolve() for given in config.args)
    return any(folder in path.resolve().parents for folder in folders)


def _names_start_at_root(collection: Collection, config: pytest.Config) -> bool:
    """Tell whether the baseline's file names can be taken to start at this run's root folder."""
    if given := config.getoption("tailproof_baseline"):
        baseline = (config.invocation_params.dir / given).resolve()
        if config.inipath is None or config.rootpath.resolve() not in baseline.parents:
            return False
    files = {test.partition("::")[0] for test in collection.tests}
    return all((config.rootpath / file).is_file() for file in files)


def _has_left_file(test: str, path: Path, collected: set[str]) -> bool:
    """Tell whether the source lacks the test, since a file may define a test only under some condition."""
    try:
        source = path.read_text("utf-8-sig")
        module = symtable.symtable(source, str(path), "exec")
    except (OSError, SyntaxError, ValueError):
        return False
    function = test.partition("[")[0]
    siblings = [other for other in collected if other.partition("[")[0] == function]
    if not siblings:
        return not _may_define(module, function.split("::")[1:])
    # The source tells which parameters there are only if it spells out those that were collected.
    words = set(re.findall(r"\w+", source))
    is_spelled_out = "[" in test and _id_words(test) <= words
    return not is_spelled_out and all(_id_words(other) <= words for other in siblings)


def _may_define(scope: symtable.SymbolTable, names: list[str]) -> bool:
    if not names:
        return True
    bodies = [child for child in scope.get_children() if child.get_name() == names[0]]
    if not bodies:  # it may be imported or assigned
        return names[0] in scope.get_identifiers()
    return any(_may_define(body, names[1:]) for body in bodies)


def _id_words(test: str) -> set[str]:
    return set(re.findall(r"\w+", test.partition("[")[2]))
