"""Reading files of any format, by giving each one to the reader that the registry names."""

import codecs
import io
import re
from collections.abc import Callable, Iterable, Sequence
from pkgutil import resolve_name

from coinsgen.formats.detection import detect_binary_format, detect_format, is_container
from coinsgen.formats.hosts.finding import site_of
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.registry import FORMATS, INPUT_FORMATS, Format, format_by_name, format_by_suffix
from coinsgen.model import ConfigError, Diagnostics, Entry, Origin, Severity
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode, is_ascii_compatible
from coinsgen.utils.files import SourcePath, read_bytes, source_name

Reader = Callable[[Sequence[Document], ReadOptions, Diagnostics], list[Entry]]

# A BibTeX file that holds only "@string{...}" and the like serves other files, and is not empty by mistake.
_BIBTEX_DEFINITION = re.compile(r"@\s*(?:string|preamble|xdata)", re.IGNORECASE)
# <?xml version="1.0" encoding="ISO-8859-2"?>
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,40}encoding=["'](?P<encoding>[\w-]{1,40})""")


def read_files(sources: Iterable[SourcePath | Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return every record that can be read, in the order of the sources. Keys may be missing or repeated.

    A source is a path, "-" for standard input, or a document that is in memory already. A missing file or an unknown
    `options.format` raises ConfigError. Every other problem goes into `diagnostics`.
    """
    requested = _requested_format(options)
    documents = []
    for source in sources:
        try:
            documents.append(_load(source, requested, options.encoding, diagnostics))
        except InputError as error:
            diagnostics.extend([error.diagnostic])

    entries_by_file: dict[str, list[Entry]] = {document.file: [] for document in documents}
    for format, batch in _batches(documents, requested, diagnostics):
        read: Reader = resolve_name(format.reader)
        try:
            entries = read(batch, options, diagnostics)
        except InputError as error:
            diagnostics.extend([error.diagnostic])
            continue
        for entry in entries:
            file = entry.origin.file if format.reads_together else batch[0].file
            entries_by_file[file].append(entry)

    _warn_of_empty([document for document in documents if not entries_by_file[document.file]], diagnostics)
    return [entry for entries in entries_by_file.values() for entry in entries]


def _requested_format(options: ReadOptions) -> Format | None:
    """Return the format that the options name, or None if each file's format is to be detected."""
    if options.format and options.format not in INPUT_FORMATS:
        raise ConfigError("unknown-format", f'"{options.format}" is not one of {", ".join(sorted(INPUT_FORMATS))}')
    return INPUT_FORMATS.get(options.format)


def _load(source: SourcePath | Document, requested: Format | None, encoding: str, diagnostics: Diagnostics) -> Document:
    """Read and decode a source. A binary format has no text and a page declares its encoding, so those stay bytes."""
    if isinstance(source, Document):
        return source
    file, data = source_name(source), read_bytes(source)
    expected = requested or _format_by_place(file) or format_by_suffix(file)
    if is_container(data) or detect_binary_format(io.BytesIO(data), file) or (expected and expected.is_page):
        return Document("", file, data)
    return Document(decode(data, file, diagnostics, encoding or _xml_encoding(data)), file)


def _xml_encoding(data: bytes) -> str:
    """Return the legacy encoding that an XML declaration names, or "". It applies only to bytes that are not UTF-8."""
    declaration = _XML_DECLARATION.match(data)
    if declaration is None or not is_ascii_compatible(name := declaration["encoding"].decode()):
        return ""
    # Files that say Latin-1 are mostly in Windows' extension of it.
    return {"utf-8": "", "ascii": "", "iso8859-1": "cp1252"}.get(codecs.lookup(name).name, name)


def _format_of(document: Document, requested: Format | None) -> Format | None:
    """Return the format in which to read the document, or None if it has no known format."""
    requested = requested or _format_by_place(document.file)
    expected = requested or format_by_suffix(document.file)
    if expected and expected.is_page:
        return expected
    if document.data:
        return detect_binary_format(io.BytesIO(document.data), document.file) or INPUT_FORMATS["xlsx"]
    if requested and requested.name == "xlsx":
        return INPUT_FORMATS["csv"]  # some databases export text under the name of a workbook
    if requested:
        return requested
    detected = format_by_name(detect_format(document))
    # A library such as EndNote's .enl may have any content, or none.
    return detected or (expected if expected and expected.advice else None)


def _format_by_place(file: str) -> Format | None:
    """Return the format that a file has because of where it stands in a host site."""
    site = site_of(file)
    return format_by_name(site.host.format) if site else None


def _batches(
    documents: Iterable[Document], requested: Format | None, diagnostics: Diagnostics
) -> list[tuple[Format, list[Document]]]:
    """Return each call of a reader: its format and its documents. A document that has no reader is reported."""
    batches: list[tuple[Format, list[Document]]] = []
    shared_batches: dict[Format, list[Document]] = {}
    for document in documents:
        format = _format_of(document, requested)
        if format is None:
            if document.text.strip():
                diagnostics.error("unknown-format", _unknown_format_message(), Origin(document.file))
        elif not format.reader:
            message = f"this is {format.label}, which coinsgen does not read; {format.advice}"
            diagnostics.error("not-text" if format.is_binary else "unknown-format", message, Origin(document.file))
        elif format in shared_batches:
            shared_batches[format].append(document)
        else:
            batch = [document]
            batches.append((format, batch))
            if format.reads_together:
                shared_batches[format] = batch
    return batches


def _unknown_format_message() -> str:
    *labels, last = sorted(format.label for format in FORMATS if format.label and format.reader)
    advice = "if it has one printed reference a line, `coinsgen convert --from text` reads it"
    return f"this is not {', '.join(labels)} or {last}; {advice}"


def _warn_of_empty(documents: Iterable[Document], diagnostics: Diagnostics) -> None:
    """Warn about each of these documents that gave no entries, unless another message says why."""
    explained = {
        problem.origin.file
        for problem in diagnostics.as_reported()
        if problem.severity is Severity.ERROR or problem.code == "unpublished"
    }
    for document in documents:
        if document.file not in explained and not _BIBTEX_DEFINITION.search(document.text):
            diagnostics.warn("no-entries", "no entries were found in this file", Origin(document.file))
