"""A description of what programs can rely on: names, arguments, commands and flags.

`python tests/public_interface.py > tests/data/release-NAME/interface.json` records it for a release.
"""

import contextlib
import importlib
import inspect
import io
import json
import re

MODULES = [
    "tailproof",
    *(f"tailproof.{name}" for name in ("reference", "algorithms", "suites", "reports", "cli")),
    *(
        f"tailproof.algorithms.{name}"
        for name in ("amos", "fast", "g_transform", "geometric", "large_deviation")
    ),
]


def arguments_of(function):
    """Each argument with its kind and its default, or None if the signature cannot be read."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    shown = ("a function" if inspect.isfunction(p.default) else repr(p.default) for p in parameters)
    pairs = zip(parameters, shown, strict=True)
    return [[p.name, p.kind.name, None if p.default is p.empty else default] for p, default in pairs]


def describe(name, thing, found):
    # Users construct neither a result nor a fixture, and an enumeration's signature is Python's own.
    is_called = callable(thing) and not name.endswith(("Certified", "accuracy", "Status"))
    found[name] = arguments_of(thing) if is_called else None
    owner = thing if inspect.isclass(thing) else type(thing)
    if not owner.__module__.startswith("tailproof"):
        return
    foreign = {
        member
        for base in owner.__mro__
        if not base.__module__.startswith("tailproof")
        for member in dir(base)
    }
    for member in sorted({*dir(thing), *getattr(owner, "__dataclass_fields__", ())} - foreign):
        if not member.startswith("_"):
            value = getattr(thing, member, None)
            found[f"{name}.{member}"] = arguments_of(value) if callable(value) else None
    if hasattr(owner, "_fields"):  # a program may unpack it
        found[f"{name}._fields"] = list(owner._fields)


def returned_objects():
    """Objects that public calls return, whether or not their types are exported."""
    from tailproof import algorithms, reference, suites
    from tailproof.suites._tracking import fixtures

    method2 = algorithms.registered()["method2"]
    return {
        "an algorithm": method2,
        "an option": method2.options[0],
        "results": method2.run("nct", "cdf", 1, {"df": 3, "nc": 1}),
        "an outcome": method2.run_precise("nct", "cdf", 1, {"df": 3, "nc": 1}),
        "a case set": suites.case_sets()["reported"],
        "a case": suites.case_sets()["reported"].cases[0],
        "a proven value": reference.norm.cdf(1),
        "the fixture accuracy": fixtures.Accuracy,
        "speed_ratio": fixtures.SpeedRatio.__call__,
    }


def help_of(*arguments):
    from tailproof.cli import main

    with contextlib.redirect_stdout(io.StringIO()) as printed, contextlib.suppress(SystemExit):
        main([*arguments, "--help"])
    return printed.getvalue()


def interface():
    from tailproof import algorithms, reports, suites
    from tailproof.suites import _pytest_plugin

    names = {}
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            describe(f"{module.__name__}.{name}", getattr(module, name), names)
    for name, thing in returned_objects().items():
        describe(name, thing, names)
    commands = re.findall(r"^  (\w+) ", help_of(), re.MULTILINE)
    words = {name: re.findall(r"(?<![\w-])--?[a-z][a-z-]*", help_of(name)) for name in commands}
    words["pytest"] = re.findall(
        r'"(-*tailproof[_-][a-z_-]+)"', inspect.getsource(_pytest_plugin.pytest_addoption)
    )
    words["case sets"], words["tables"] = suites.case_sets(), reports.table_names()
    for name, algorithm in algorithms.registered().items():
        options = (f"{option.name}={option.default}" for option in algorithm.options)
        words[f"algorithm {name}"] = [*map(".".join, algorithm.routines), *options]
    return {"names": names, "words": {name: sorted(set(found)) for name, found in words.items()}}


if __name__ == "__main__":
    sections = (
        f'"{part}": {{\n'
        + ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items())
        + "\n}"
        for part, entries in interface().items()
    )
    print("{" + ",\n".join(sections) + "}")
