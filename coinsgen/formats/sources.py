"""Reading bibliographies from files, whatever their format."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from pathlib import Path

from msgspec import Struct

from coinsgen.formats.files.decoding import decode, plain_spaces
from coinsgen.formats.keys import unique_keys
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.privacy import without_local_paths
from coinsgen.model import ConfigError, Diagnostics, Entry, Origin, Severity
from coinsgen.model.errors import InputError

MAX_FILE_BYTES = 500_000_000
STANDARD_INPUT = "-"

Source = str | os.PathLike[str]
Reader = Callable[[Sequence[Document], ReadOptions, Diagnostics], list[Entry]]


class Format(Struct, frozen=True):
    reader: str  # "module:function", so that a run imports only the readers that it uses
    suffixes: tuple[str, ...]
    signature: str  # a pattern that the start of such a file matches
    reads_together: bool = False


_NEVER = "(?!)"
_ONLY_FOR_REFERENCES = ("bibtex", "ris", "pubmed")
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

#: In the order in which their signatures are tried.
FORMATS = {
    "csl-json": Format("records.reader:read_json", (".json", ".jsonl"), r"\A\s*(?:\[\s*)?\{\s*\""),
    "pubmed": Format("tagged.pubmed:read_pubmed", (".nbib",), r"(?mi)^ {0,3}PMID[ \t]*- ?\d"),
    "ris": Format("tagged.ris:read_ris", (".ris",), r"(?mi)^[ \t]*TY[ \t]*[-–] ?\w"),
    "bibtex": Format("bibtex:read_bibtex", (".bib", ".bibtex", ".biblatex"), r"(?m)^[ \t]*@ *\w+\s*[{(]", True),
    "yaml": Format(
        "records.reader:read_yaml", (".yaml", ".yml"), r"(?m)^\s*(?:- +(?:&\w+ +)?\{?)?[\w\"'-]+ *:(?:\s|$)"
    ),
    "csv": Format(
        "tables.reader:read_csv",
        (".csv", ".tsv"),
        r"(?mi)\APT\tAU\t|^(?:.*[,;\t|])? *\"?(?:\w+ )?title\"? *(?:[,;\t|]|$)",
    ),
    "xlsx": Format("tables.reader:read_workbook", (".xlsx", ".xls", ".ods"), _NEVER),
    "text": Format("references.reader:read_text_references", (), _NEVER),
}
#: Other names that `--from` takes.
FORMAT_ALIASES = {
    "biblatex": "bibtex",
    "json": "csl-json",
    "csl-yaml": "yaml",
    "hayagriva": "yaml",
    "nbib": "pubmed",
    "tsv": "csv",
}


def read_sources(
    sources: Iterable[Source], options: ReadOptions, diagnostics: Diagnostics, *, merge_repeats: bool = True
) -> list[Entry]:
    """Every entry that can be read, in the order of the sources. Raises ConfigError for a missing file."""
    return unique_keys(read_keyless(sources, options, diagnostics), diagnostics, merge_repeats=merge_repeats)


def read_keyless(sources: Iterable[Source], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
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
    return unique_keys(_read(documents, options, diagnostics), diagnostics, merge_repeats=merge_repeats)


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


def source_name(source: Source) -> str:
    return "<stdin>" if source == STANDARD_INPUT else os.fspath(source)


def read_bytes(source: Source) -> bytes:
    origin = Origin(source_name(source))
    too_large = InputError("too-large", f"this is larger than {MAX_FILE_BYTES // 10**6} MB; split it", origin)
    try:
        if source == STANDARD_INPUT:
            data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1) if sys.stdin else b""
        elif Path(source).stat().st_size > MAX_FILE_BYTES:
            raise too_large
        else:
            data = Path(source).read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        cause = "this link leads to no file" if Path(source).is_symlink() else "there is no such file"
        raise ConfigError("missing-file", cause, origin) from None
    except IsADirectoryError:
        raise ConfigError("missing-file", "this is a folder with nothing to read; name a file", origin) from None
    except OSError as error:
        raise InputError("unreadable-file", f"this cannot be read: {error.strerror}", origin) from None
    if len(data) > MAX_FILE_BYTES:
        raise too_large
    return data


def detect_format(document: Document) -> str:
    """By content where that is plain, since exports are often misnamed; else by the file's extension."""
    suffix = Path(document.file).suffix.lower()
    named = next((name for name, known in FORMATS.items() if suffix in known.suffixes), "")
    head = "\n".join(line[:2000] for line in plain_spaces(document.text[:100_000]).split("\n"))
    if named and re.search(FORMATS[named].signature, head):
        return named
    fitting = [name for name, known in FORMATS.items() if re.search(known.signature, head)]
    # Much text looks a little like YAML or a table, so that alone does not overrule an extension.
    if named and named != "xlsx" and set(fitting) <= {"yaml", "csv"}:
        return named
    is_table_first = "csv" in fitting and re.search(FORMATS["csv"].signature, head.lstrip().partition("\n")[0])
    return "csv" if is_table_first and fitting[0] == "yaml" else fitting[0] if fitting else ""


def is_bibliography(path: Path) -> bool:
    """Whether a file that nobody named as one plainly is: by its extension, or by how it starts."""
    suffix = path.suffix.lower()
    if any(suffix in FORMATS[name].suffixes for name in _ONLY_FOR_REFERENCES):
        return True
    if suffix not in {"", ".txt", ".csv", ".tsv", ".json", ".yaml", ".yml"}:
        return False
    try:
        with path.open("rb") as file:
            head = decode(file.read(4096), str(path), Diagnostics())
    except (OSError, InputError):
        return False
    name = detect_format(Document(head, str(path)))
    if name in _ONLY_FOR_REFERENCES or head.startswith("PT\tAU"):
        return True
    has_fields = all(re.search(rf"(?i)\b{field}s?\b", head) for field in ("title", "author"))
    return has_fields and bool(name) and suffix in FORMATS[name].suffixes


def _reader(name: str) -> Reader:
    module, _, function = FORMATS[name].reader.partition(":")
    reader: Reader = getattr(import_module(f"coinsgen.formats.{module}"), function)
    return reader


def _report_empty(documents: Iterable[Document], diagnostics: Diagnostics) -> None:
    explained = {item.origin.file for item in diagnostics if item.severity is Severity.ERROR}
    for document in documents:
        if document.file not in explained and not re.search(r"(?i)@\s*(?:string|preamble|xdata)", document.text):
            diagnostics.warn("no-entries", "no entries were found in this file", Origin(document.file))
