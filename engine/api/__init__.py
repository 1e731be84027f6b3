"""The Python interface: each function is one path through the stages."""
