"""Searching the parameter space for the inputs at which a target is worst."""
