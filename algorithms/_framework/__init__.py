"""What every method is built from: `Algorithm`, routines, claims, the two arithmetics and compiling."""
