"""Helpers that know nothing of bibliographies: files, decoding, suggestions, slugs and worker processes."""
