"""The declarations, a module for each kind. The laws are in the module of that name in `reference/_laws`."""
