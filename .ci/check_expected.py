"""Check `tailproof truth --doubles` to 30 digits against the column `expected` of case files.

Usage: python .ci/check_expected.py CASES.csv...
A row whose `expected` is empty is not judged.
"""

import csv
import decimal
import subprocess
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

DIGITS = 30
# Two digits beyond those compared, so that the rounding of the output does not count as an error.
COMMAND = (sys.executable, "-m", "tailproof.cli", "truth", "--doubles", "--digits", str(DIGITS + 2))


def agrees(truth: str, expected: str) -> bool:
    """Whether they differ by at most one unit in the last of the digits compared."""
    with decimal.localcontext(prec=100, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX):
        ours, theirs = Decimal(truth), Decimal(expected)
        if theirs.is_zero() or not theirs.is_finite():
            return ours == theirs
        return abs(ours - theirs) <= Decimal(1).scaleb(theirs.adjusted() - DIGITS + 1)


def check(cases: str) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "truth.csv")
        subprocess.run([*COMMAND, cases, "-o", output], check=False)  # refusals are judged row by row
        if not output.exists():
            return False
        with output.open(encoding="utf-8", errors="replace", newline="") as file:
            rows = [row for row in csv.DictReader(file) if row.get("expected")]
    misses = [row for row in rows if row["status"] != "ok" or not agrees(row["truth"], row["expected"])]
    for row in misses:
        print("MISSED", *(f"{name}={cell}" for name, cell in row.items() if cell))
    print(f"{cases}: {len(rows) - len(misses)} of {len(rows)} expected values met to {DIGITS} digits")
    return bool(rows) and not misses


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    results = [check(cases) for cases in sys.argv[1:]]
    sys.exit(0 if all(results) else 1)
