"""Provisions, as rule files: a folder per publication."""
