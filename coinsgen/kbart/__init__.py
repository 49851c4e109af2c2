"""KBART title lists (NISO RP-9-2014), from which a library's online holdings are known without a network."""
