"""The grammar of the rule language, and highlighting for editors."""
