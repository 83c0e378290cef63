"""Targets in other languages. Each is one function of doubles, and runs from the target's own process."""
