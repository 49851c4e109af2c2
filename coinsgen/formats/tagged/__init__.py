"""RIS and PubMed, whose records are tagged lines."""
