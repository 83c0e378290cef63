"""From a target's answer and the true value to an error, a verdict and statistics."""
