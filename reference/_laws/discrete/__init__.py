"""The laws on the whole numbers."""
