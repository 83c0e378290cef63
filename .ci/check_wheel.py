"""Check that a wheel holds every file that git tracks in the package's folders, and no other.

Usage: python .ci/check_wheel.py WHEEL
"""

import subprocess
import sys
import zipfile

FOLDERS = ("core", "reference", "algorithms", "suites", "reports", "cli")


def find_differences(wheel: str) -> list[str]:
    tracked = subprocess.run(["git", "ls-files", *FOLDERS], capture_output=True, text=True, check=True).stdout
    expected = {f"tailproof/{path.removeprefix('core/')}" for path in tracked.splitlines()}
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    return [
        *(f"the wheel lacks {name}" for name in sorted(expected - packed)),
        *(f"the wheel has the untracked file {name}" for name in sorted(packed - expected)),
    ]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit("\n".join(find_differences(sys.argv[1])) or None)
