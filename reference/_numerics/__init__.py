"""Proven building blocks that know no family: balls, sums, incomplete functions and quadrature."""
