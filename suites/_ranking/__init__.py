"""Ranking algorithms by accuracy and time, all on the same cases."""
