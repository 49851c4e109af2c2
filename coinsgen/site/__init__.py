"""The static site: configuration, pages, rendering and the output folder."""
