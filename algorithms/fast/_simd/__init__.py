"""The vector language that `fast` is written in. It knows nothing of any distribution."""
