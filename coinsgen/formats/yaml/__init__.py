"""YAML lists of entries, in coinsgen's own form or in CSL's."""
