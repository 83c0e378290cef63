"""One module a source of cases. Each lists its entries in `CASE_SETS`."""
