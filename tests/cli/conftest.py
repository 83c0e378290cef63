from types import SimpleNamespace

import pytest

from tailproof.cli import main


@pytest.fixture
def tailproof(capfd, tmp_path, monkeypatch):
    """Run a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        status = main(line.split())
        out, err = capfd.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
