"""The functions of the public API."""

from collections.abc import Callable, Iterable

from coinsgen.bibliography.pipeline import read_documents, read_sources
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.links import Resolver, referrer_for, resolver_link
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Entry, Severity
from coinsgen.model.text import clean
from coinsgen.openurl import coins_span, context_for_span
from coinsgen.utils.files import SourcePath


def read(
    *sources: SourcePath, format: str = "", encoding: str = "", diagnostics: Diagnostics | None = None
) -> list[Entry]:
    """Read bibliography files.

    Problems go into `diagnostics` and the readable entries are returned. Without `diagnostics`, the
    first entry that cannot be read raises CoinsgenError, so that none is lost unnoticed.
    """
    found = diagnostics or Diagnostics()
    entries = read_sources(sources, ReadOptions(format=format, encoding=encoding), found, merge_repeats=False)
    return entries if diagnostics else _unless_failed(entries, found)


def read_text(text: str, *, format: str = "", diagnostics: Diagnostics | None = None) -> list[Entry]:
    """As `read`, from a string."""
    found = diagnostics or Diagnostics()
    document = Document(clean(text.replace("\r\n", "\n").replace("\r", "\n")), "<text>")
    entries = read_documents([document], ReadOptions(format=format), found, merge_repeats=False)
    return entries if diagnostics else _unless_failed(entries, found)


def _unless_failed(entries: list[Entry], diagnostics: Diagnostics) -> list[Entry]:
    for problem in diagnostics:
        if problem.severity is Severity.ERROR:
            raise CoinsgenError(problem.code, problem.statement, problem.origin)
    return entries


def write(entries: Iterable[Entry], format: str) -> str:
    """The entries as "bibtex", "csl-json", "ris" or "yaml"."""
    from coinsgen.formats.bibtex import write_bibtex
    from coinsgen.formats.csl.writer import write_csl_json
    from coinsgen.formats.ris.writer import write_ris
    from coinsgen.formats.yaml.writer import write_yaml

    writers: dict[str, Callable[[Iterable[Entry]], str]] = {
        "bibtex": write_bibtex,
        "csl-json": write_csl_json,
        "ris": write_ris,
        "yaml": write_yaml,
    }
    if format not in writers:
        raise ConfigError("unknown-format", f'"{format}" is not one of {", ".join(writers)}')
    return writers[format](entries)


def coins(entry: Entry, *, site_url: str = "") -> str:
    """The entry's COinS span, as HTML."""
    return coins_span(context_for_span(entry, referrer_for(site_url)))


def library_link(entry: Entry, resolver: Resolver | None = None, *, site_url: str = "") -> str:
    """The entry's OpenURL at a resolver; without one, the query alone."""
    return resolver_link(entry, resolver or Resolver(), referrer_for(site_url))
