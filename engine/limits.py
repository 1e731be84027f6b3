"""Bounds on what is read, well above real use. docs/limits.md lists them."""

RULE_FILE_BYTES = 1_000_000
RULEBOOK_BYTES = 5_000_000
RULEBOOK_FILES = 500
STATEMENT_CHARACTERS = 20_000
FORMULA_DEPTH = 60
EXTENDS_DEPTH = 20
