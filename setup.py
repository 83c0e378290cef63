"""List the packages, so that a new folder needs no entry anywhere. All else is in pyproject.toml."""

from setuptools import find_packages, setup

PARTS = ("reference", "algorithms", "suites", "reports", "cli")
FOLDERS = {"tailproof": "core", **{f"tailproof.{part}": part for part in PARTS}}

setup(
    package_dir=FOLDERS,
    packages=[
        *FOLDERS,
        *(f"{package}.{inner}" for package, folder in FOLDERS.items() for inner in find_packages(folder)),
    ],
)
