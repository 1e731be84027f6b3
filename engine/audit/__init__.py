"""Evaluations to traces, records and comparisons."""
