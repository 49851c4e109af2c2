"""Adding COinS and library links to existing pages: find the references, tell what each is, and splice."""
