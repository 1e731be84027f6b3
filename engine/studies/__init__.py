"""One input varied: where the verdict turns, and how the results move."""
