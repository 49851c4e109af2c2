"""The folder that holds site.yaml: its sources, members, lists, theme and fetched data."""
