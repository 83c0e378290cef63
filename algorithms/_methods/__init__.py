"""One module a method. Each lists its entries in `ALGORITHMS`, and imports heavy libraries late."""
