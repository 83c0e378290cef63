"""Where a file of true values came from."""

import flint

from tailproof import __version__


def provenance(**settings: object) -> dict[str, object]:
    """It holds no date, so that the same input gives the same file."""
    return {"tailproof": __version__, "python-flint": flint.__version__, **settings}
