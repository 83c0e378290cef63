"""Checking the reference against itself on seeded draws from its whole range."""
