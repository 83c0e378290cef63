"""The generalized χ² laws of spherical distributions."""
