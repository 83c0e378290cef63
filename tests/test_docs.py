"""The examples in the manual run as written, and the API reference has every public name."""

import doctest
import importlib
import re
from pathlib import Path

import pytest
from public_interface import MODULES

from tailproof import reference

DOCS = Path(__file__).parents[1] / "docs"
PAGES = [page for page in sorted(DOCS.rglob("*.md")) if ">>> " in page.read_text("utf-8")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert attempted > 0
    assert failed == 0


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_of_a_module(name):
    assert doctest.testmod(importlib.import_module(name)).failed == 0


@pytest.mark.parametrize("name", MODULES)
def test_the_api_reference_has_every_public_name(name):
    pages = "\n".join(page.read_text("utf-8") for page in (DOCS / "api").glob("*.md"))
    documented = set(re.findall(r"^::: (\S+)$", pages, re.MULTILINE))
    if name != "tailproof.reference":
        assert name in documented  # a module's entry shows all of its __all__
        return
    # The reference makes its families on demand, so its page names the other members one by one.
    members = {
        member
        for member in reference.__all__
        if not isinstance(getattr(reference, member), reference.Distribution)
    }
    assert members <= {path.rpartition(".")[2] for path in documented}
