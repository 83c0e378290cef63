"""Run examples in a scratch folder, and hold each audit to its known.csv and each hunt to finding a fault.

Usage: python .ci/check_examples.py FOLDER...
"""

import csv
import math
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def find_misses(example: str) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(example, Path(scratch, "example"))
        subprocess.run(["sh", "run"], cwd=folder, check=True)
        results = read_rows(folder / "audit" / "results.csv")
        for known, row in zip(read_rows(folder / "known.csv"), results, strict=True):
            is_true = math.isclose(float(row["truth"] or "nan"), float(known["expected"]), rel_tol=1e-11)
            if not is_true or row["verdict"] != known["expected_verdict"]:
                yield f"{example}: {known} has the truth {row['truth']} and the verdict {row['verdict']}"
        if not any(row["verdict"] == "wrong" for row in read_rows(folder / "worst.csv")):
            yield f"{example}: the hunt found no wrong value"


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sys.exit("\n".join(miss for example in sys.argv[1:] for miss in find_misses(example)) or None)
