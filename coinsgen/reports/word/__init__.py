"""A report as a Word document. It needs python-docx, which the extra `docx` installs."""
