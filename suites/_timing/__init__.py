"""The benchmarks of the reference and of `fast`."""
