"""YAML and JSON as text, lists and mappings that remember their lines."""
