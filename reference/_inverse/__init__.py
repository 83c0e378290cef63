"""Quantiles and solved parameters, as roots with a proven sign change."""
