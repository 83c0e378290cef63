import errno
import os

import pytest

from tailproof import InputError
from tailproof._output import atomic_write


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")
    return path


def test_the_file_changes_only_at_the_end(old):
    with atomic_write(old) as file:
        file.write("né\r\n")
        file.flush()
        assert old.read_text() == "old"
    assert old.read_bytes() == b"n\xc3\xa9\r\n"
    assert list(old.parent.iterdir()) == [old]


@pytest.mark.parametrize(
    ("error", "seen_as"),
    [
        (KeyboardInterrupt(), KeyboardInterrupt),
        (OSError(errno.ENOSPC, "No space left on device"), InputError),
        (FileNotFoundError(errno.ENOENT, "No such file", "another.csv"), FileNotFoundError),
    ],
)
def test_a_failure_leaves_the_old_file_and_nothing_else(old, error, seen_as):
    with pytest.raises(seen_as), atomic_write(old):
        raise error
    assert old.read_text() == "old"
    assert list(old.parent.iterdir()) == [old]


@pytest.mark.skipif(os.name != "posix", reason="POSIX permissions and links")
def test_permissions_and_links_are_as_after_an_ordinary_write(old):
    link, new = old.with_name("link"), old.with_name("new")
    ordinary = old.stat().st_mode
    old.chmod(0o640)
    link.symlink_to(old)
    for path in (link, new):
        with atomic_write(path, "wb") as file:
            file.write(b"new")
    assert link.is_symlink()
    assert (old.read_text(), old.stat().st_mode & 0o777) == ("new", 0o640)
    assert new.stat().st_mode == ordinary


@pytest.mark.parametrize("name", [".", "absent/out.csv", "absent/"])
def test_an_unwritable_path_is_refused_before_any_work(tmp_path, name):
    with pytest.raises(InputError, match="cannot write"), atomic_write(f"{tmp_path}/{name}"):
        pytest.fail("the block ran")
