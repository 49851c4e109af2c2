"""Reading bibliographies from files, whatever their format."""

import re
from collections.abc import Iterable, Sequence
from importlib import import_module

from coinsgen.bibliography.keys import make_keys_unique
from coinsgen.bibliography.privacy import without_local_paths
from coinsgen.formats.detection import detect_format
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.registry import FORMAT_ALIASES, FORMATS, Reader
from coinsgen.model import ConfigError, Diagnostics, Entry, Origin, Severity
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import SourcePath, read_bytes, source_name

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_sources(
    sources: Iterable[SourcePath], options: ReadOptions, diagnostics: Diagnostics, *, merge_repeats: bool = True
) -> list[Entry]:
    """Every entry that can be read, in the order of the sources. Raises ConfigError for a missing file."""
    return make_keys_unique(read_keyless(sources, options, diagnostics), diagnostics, merge_repeats=merge_repeats)


def read_keyless(sources: Iterable[SourcePath], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """As `read_sources`, but with keys as they were typed: some may be missing or repeated."""
    documents = []
    for source in sources:
        try:
            file = source_name(source)
            data = read_bytes(source)
            if data.startswith(_WORKBOOK_STARTS):
                documents.append(Document("", file, data))
            else:
                documents.append(Document(decode(data, file, diagnostics, options.encoding), file))
        except InputError as error:
            diagnostics.extend([error.diagnostic])
    return _read(documents, options, diagnostics)


def read_documents(
    documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics, *, merge_repeats: bool = True
) -> list[Entry]:
    return make_keys_unique(_read(documents, options, diagnostics), diagnostics, merge_repeats=merge_repeats)


def _read(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    named = FORMAT_ALIASES.get(options.format, options.format)
    if named and named not in FORMATS:
        raise ConfigError("unknown-format", f'"{options.format}" is not one of {", ".join(sorted(FORMATS))}')
    batches: dict[tuple[str, int], list[Document]] = {}
    for index, document in enumerate(documents):
        if name := "xlsx" if document.data else named.replace("xlsx", "csv") or detect_format(document):
            batches.setdefault((name, -1 if FORMATS[name].reads_together else index), []).append(document)
        elif document.text.strip():
            message = (
                "this is not BibTeX, YAML, CSL-JSON, RIS, PubMed or a table; "
                "if it has one printed reference a line, `coinsgen convert --from text` reads it"
            )
            diagnostics.error("unknown-format", message, Origin(document.file))
    by_file: dict[str, list[Entry]] = {document.file: [] for document in documents}
    for (name, _), batch in batches.items():
        try:
            for entry in _reader(name)(batch, options, diagnostics):
                by_file[entry.origin.file].append(entry)
        except InputError as error:
            diagnostics.extend([error.diagnostic])
    _report_empty([document for document in documents if not by_file[document.file]], diagnostics)
    entries = [entry for found in by_file.values() for entry in found]
    if options.public:
        entries = [without_local_paths(entry, diagnostics) for entry in entries]
    return entries


def _reader(name: str) -> Reader:
    module, _, function = FORMATS[name].reader.partition(":")
    reader: Reader = getattr(import_module(f"coinsgen.formats.{module}"), function)
    return reader


def _report_empty(documents: Iterable[Document], diagnostics: Diagnostics) -> None:
    explained = {item.origin.file for item in diagnostics if item.severity is Severity.ERROR}
    for document in documents:
        if document.file not in explained and not re.search(r"(?i)@\s*(?:string|preamble|xdata)", document.text):
            diagnostics.warn("no-entries", "no entries were found in this file", Origin(document.file))
