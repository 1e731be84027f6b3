"""A plan and columns of numbers to values and verdicts."""
