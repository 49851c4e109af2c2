"""Short ways to read entries from text in a test."""

from msgspec import structs

import coinsgen
from coinsgen.model import Origin


def read(text, format=""):
    """Return the entries in some text, and a list of the diagnostics that reading it gave."""
    diagnostics = coinsgen.Diagnostics()
    return coinsgen.read_text(text, format=format, diagnostics=diagnostics), list(diagnostics)


def one(text, format=""):
    """Return the only entry in some text."""
    (entry,), _ = read(text, format)
    return entry


def bib(fields, kind="article"):
    """Return the entry with these BibTeX fields, as in `bib("title = {Rope}, year = 2020")`."""
    return one(f"@{kind}{{key, {fields}}}", "bibtex")


def codes(diagnostics):
    """Return the code of each diagnostic, in order."""
    return [item.code for item in diagnostics]


def span_of(entry):
    """Return the ContextObject in an entry's COinS span."""
    return coinsgen.parse_span(coinsgen.coins(entry))


def without_origins(entries):
    """Return the entries without their file and line, so that those from different files can be compared."""
    return [structs.replace(entry, origin=Origin()) for entry in entries]
