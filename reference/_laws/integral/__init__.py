"""Laws whose tails are integrals of a positive function."""
