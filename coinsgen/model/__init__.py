"""What a bibliography is made of. Nothing in this package reads or writes anything."""

from coinsgen.model.dates import Date
from coinsgen.model.diagnostics import Diagnostic, Diagnostics, Origin, Severity
from coinsgen.model.entry import Contributor, Entry, Link
from coinsgen.model.errors import CoinsgenError, ConfigError, OutputError
from coinsgen.model.names import Name
from coinsgen.model.richtext import RichText

__all__ = [
    "CoinsgenError",
    "ConfigError",
    "Contributor",
    "Date",
    "Diagnostic",
    "Diagnostics",
    "Entry",
    "Link",
    "Name",
    "Origin",
    "OutputError",
    "RichText",
    "Severity",
]
