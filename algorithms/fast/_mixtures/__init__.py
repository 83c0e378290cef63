"""Mixtures of incomplete gamma or beta functions: the methods that sum them, and the laws they give."""
