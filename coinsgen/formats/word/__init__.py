"""A list of printed references in a Word document (.docx)."""
