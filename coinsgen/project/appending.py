"""Adding an entry to the end of a user's file, with every byte before it left alone."""

import re
import textwrap
from collections.abc import Iterator

from coinsgen.bibliography.pipeline import read_documents
from coinsgen.formats.bibtex import write_bibtex
from coinsgen.formats.detection import detect_format
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.yaml.writer import write_yaml
from coinsgen.model import CoinsgenError, Diagnostics, Entry, Origin, Severity
from coinsgen.utils.decoding import decode, detect_utf16_or_32
from coinsgen.utils.encodings import guess_encoding


def append_entry(content: bytes, file: str, entry: Entry) -> bytes:
    """The file's new bytes. Each way of adding is read back, and the first that reads rightly is used."""
    text = decode(content, file, Diagnostics())
    kind = detect_format(Document(text, file))
    if kind not in {"bibtex", "yaml"}:
        raise CoinsgenError(
            "cannot-add", "entries can be added to BibTeX and YAML only; name one with --to", Origin(file)
        )
    before, errors = _read(content, file, kind)
    gap = "" if not text.strip() or text.endswith("\n\n") else "\n" if text.endswith("\n") else "\n\n"
    for addition in [write_bibtex([entry])] if kind == "bibtex" else _yaml_forms(text, entry):
        result = content + _encoded(gap + addition, content)
        after, errors_after = _read(result, file, kind)
        if (
            after[:-1] == before
            and [(e.key, e.title.plain) for e in after[-1:]] == [(entry.key, entry.title.plain)]
            and errors_after <= errors
        ):
            return result
    raise CoinsgenError(
        "cannot-add", "an entry at the end of this file would not be read; `coinsgen check` may say why", Origin(file)
    )


def _read(content: bytes, file: str, kind: str) -> tuple[list[Entry], int]:
    diagnostics = Diagnostics()
    document = Document(decode(content, file, diagnostics), file)
    entries = read_documents([document], ReadOptions(format=kind), diagnostics, merge_repeats=False)
    return entries, diagnostics.count(Severity.ERROR)


def _yaml_forms(text: str, entry: Entry) -> Iterator[str]:
    """As an item of the file's list, as a value under its key, or failing those as a document of its own."""
    item = write_yaml([entry])
    first_item = re.search(r"^( *)- ", text, re.MULTILINE)
    yield textwrap.indent(item, first_item[1] if first_item else "")
    yield re.sub(r"\A- key: (.*)", r"\1:", item)
    yield f"---\n{item}"


def _encoded(addition: str, content: bytes) -> bytes:
    """In the encoding and line ends that the file has."""
    encoding = detect_utf16_or_32(content, with_order=True) or "utf-8"
    try:
        sample = content.decode(encoding)
    except UnicodeError:
        encoding = guess_encoding(content)
        sample = content.decode(encoding, "replace")
    addition = addition.replace("\n", next(iter(re.findall(r"\r\n?|\n", sample[:10000])), "\n"))
    try:
        return addition.encode(encoding)
    except UnicodeError:
        return addition.encode()  # a file of mixed encodings is read line by line
