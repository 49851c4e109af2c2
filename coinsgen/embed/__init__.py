"""Putting lists into the pages of another site: finding their placeholders, and where their files belong."""
