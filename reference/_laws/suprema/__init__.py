"""Laws of a largest difference: the studentized range, and the Kolmogorov–Smirnov statistics."""
