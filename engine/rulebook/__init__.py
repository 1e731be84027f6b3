"""Manifests and syntax trees to a plan per member kind."""
