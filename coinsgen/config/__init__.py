"""Every setting of site.yaml, with its validation and its JSON Schema."""
