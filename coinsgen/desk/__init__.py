"""The optional web service: library services for any OpenURL, and a loan form whose requests are never lost."""
