"""Making entries from records: mappings from field names to values, as YAML, JSON, RIS and tables provide them."""
