"""Turning the records of several files into one list of works, and choosing, sorting and grouping those works."""
