"""One folder or module a paper. Each lists its entry in `PAPERS`, and imports heavy libraries late."""
