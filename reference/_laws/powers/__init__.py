"""Laws that are built from powers of x."""
