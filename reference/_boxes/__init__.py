"""Answers that hold over whole balls of inputs, and chains of results."""
