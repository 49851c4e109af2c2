"""Reports: a list of works as a document to hand in, in Word, Markdown, LaTeX or plain text."""
