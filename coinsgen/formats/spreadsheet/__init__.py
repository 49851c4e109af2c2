"""Reading entries from CSV, TSV and workbooks, and writing CSV."""
