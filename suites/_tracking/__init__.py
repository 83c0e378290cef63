"""Regression tracking: baselines, their comparison, and the fixtures behind the pytest plugin."""
