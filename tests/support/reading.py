from msgspec import structs

import coinsgen
from coinsgen.model import Origin


def read(text, format=""):
    """The entries, and the diagnostics."""
    diagnostics = coinsgen.Diagnostics()
    return coinsgen.read_text(text, format=format, diagnostics=diagnostics), list(diagnostics)


def one(text, format=""):
    (entry,), _ = read(text, format)
    return entry


def bib(fields, kind="article"):
    return one(f"@{kind}{{key, {fields}}}", "bibtex")


def codes(diagnostics):
    return [item.code for item in diagnostics]


def span_of(entry):
    return coinsgen.parse_span(coinsgen.coins(entry))


def placeless(entries):
    return [structs.replace(entry, origin=Origin()) for entry in entries]
