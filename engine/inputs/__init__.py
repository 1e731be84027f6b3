"""People's files to validated columns."""
