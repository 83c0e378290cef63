"""`python -m tailproof.cli`, for when the script is not on the path."""

import sys

from tailproof.cli import main

if __name__ == "__main__":
    sys.exit(main())
