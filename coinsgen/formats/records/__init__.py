"""Entries from records of named values: YAML, JSON, and whatever other readers turn into those."""
