"""Naming, loading and running the code under test."""
