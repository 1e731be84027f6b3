"""Checks concrete members against rulebooks that are data."""
