"""One writer for each format. BibTeX's stands beside its reader."""
