"""Arguments to one call of the library."""
