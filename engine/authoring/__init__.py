"""Tools for those who write rulebooks."""
