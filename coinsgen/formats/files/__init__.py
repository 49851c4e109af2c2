"""A user's file as bytes: decoding it, replacing it, and adding to it."""
