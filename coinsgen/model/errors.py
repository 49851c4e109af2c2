"""Failures that stop a whole command. A problem in one entry is a diagnostic instead."""

from coinsgen.model.diagnostics import Diagnostic, Origin, Severity


class CoinsgenError(Exception):
    """The base of every exception that coinsgen raises on purpose. Its `diagnostic` says what is wrong, and where."""

    def __init__(self, code: str, message: str, origin: Origin | None = None) -> None:
        super().__init__(code, message, origin)
        self.diagnostic = Diagnostic(Severity.ERROR, code, message, origin or Origin())

    def __str__(self) -> str:
        return str(self.diagnostic)


class ConfigError(CoinsgenError):
    """The settings or arguments are wrong. Nothing was written."""


class InputError(CoinsgenError):
    """A whole file cannot be read."""


class OutputError(CoinsgenError):
    """The result cannot be written. What was there before is intact."""
