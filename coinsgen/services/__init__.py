"""The only package that opens a connection: one HTTP helper, and one module for each service."""
