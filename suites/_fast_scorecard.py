"""The earlier name of `python -m tailproof.suites.fast_scorecard`, which scripts may still use."""

from tailproof.suites.fast_scorecard import main

if __name__ == "__main__":
    main()
