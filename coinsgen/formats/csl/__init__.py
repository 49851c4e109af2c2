"""CSL-JSON, the format of the Citation Style Language."""
