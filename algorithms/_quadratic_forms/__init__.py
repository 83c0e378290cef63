"""Three methods for the tails of a weighted sum of χ² variables."""

from tailproof.algorithms._quadratic_forms.entries import ALGORITHMS

__all__ = ["ALGORITHMS"]
