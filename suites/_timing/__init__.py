"""The one timer, and the benchmarks that use it."""
