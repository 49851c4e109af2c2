"""Adding an entry to the end of a user's file, without changing any byte before it."""

import re
import textwrap

from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.bibtex import write_bibtex
from coinsgen.formats.detection import detect_format
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.yaml.writer import write_yaml
from coinsgen.model import CoinsgenError, Diagnostics, Entry, Origin, Severity
from coinsgen.utils.decoding import decode, detect_utf16_or_32
from coinsgen.utils.encodings import guess_encoding

# The start of an item in a YAML list, such as "    - ".
_LIST_ITEM = re.compile(r"^(?P<indent> *)- ", re.MULTILINE)
# The first line of an entry as the YAML writer gives it, such as "- key: quill2020".
_KEY_LINE = re.compile(r"\A- key: (?P<key>.*)")
_LINE_ENDING = re.compile(r"\r\n?|\n")
# How many characters are searched for a file's line ending. A file that has none so early gets "\n".
_LINE_ENDING_SAMPLE = 10_000


def append_entry(content: bytes, file: str, entry: Entry) -> bytes:
    """Return the content of a BibTeX or YAML file with the entry added at its end, or raise CoinsgenError.

    Each way of writing the entry is tried in turn. The first is used with which the file reads back as it did before,
    with the new entry last and with no more errors.
    """
    text = decode(content, file, Diagnostics())
    format_name = detect_format(Document(text, file))
    if format_name == "bibtex":
        additions = [write_bibtex([entry])]
    elif format_name == "yaml":
        additions = _yaml_additions(text, entry)
    else:
        message = "entries can be added to BibTeX and YAML only; name one with --to"
        raise CoinsgenError("cannot-add", message, Origin(file))

    old_entries, old_error_count = _read_entries_and_error_count(content, file, format_name)
    for addition in additions:
        new_content = content + _encode_like(content, _blank_line_after(text) + addition)
        new_entries, new_error_count = _read_entries_and_error_count(new_content, file, format_name)
        if _is_appended(entry, old_entries, new_entries) and new_error_count <= old_error_count:
            return new_content
    message = "an entry at the end of this file would not be read; `coinsgen check` may say why"
    raise CoinsgenError("cannot-add", message, Origin(file))


def _yaml_additions(text: str, entry: Entry) -> list[str]:
    """Return the entry as an item of the file's list, as a value under its key, and as a YAML document of its own."""
    item = write_yaml([entry])
    first_item = _LIST_ITEM.search(text)
    indent = first_item["indent"] if first_item else ""
    return [textwrap.indent(item, indent), _KEY_LINE.sub(r"\g<key>:", item), f"---\n{item}"]


def _blank_line_after(text: str) -> str:
    """Return the line breaks that are needed to leave one blank line after the text, or none if it is blank itself."""
    if not text.strip() or text.endswith("\n\n"):
        return ""
    if text.endswith("\n"):
        return "\n"
    return "\n\n"


def _read_entries_and_error_count(content: bytes, file: str, format_name: str) -> tuple[list[Entry], int]:
    diagnostics = Diagnostics()
    document = Document(decode(content, file, diagnostics), file)
    entries = read_bibliography([document], ReadOptions(format=format_name), diagnostics).works
    return entries, diagnostics.count(Severity.ERROR)


def _is_appended(entry: Entry, old_entries: list[Entry], new_entries: list[Entry]) -> bool:
    """Return whether the new entries are the old ones, followed by one that has the entry's key and title."""
    if not new_entries:
        return False
    *earlier, last = new_entries
    return earlier == old_entries and last.key == entry.key and last.title.plain == entry.title.plain


def _encode_like(content: bytes, addition: str) -> bytes:
    """Return the addition in the encoding and with the line endings that `content` has."""
    encoding = detect_utf16_or_32(content, keeps_mark=True) or "utf-8"
    try:
        text = content.decode(encoding)
    except UnicodeError:
        encoding = guess_encoding(content)
        text = content.decode(encoding, "replace")
    if line_ending := _LINE_ENDING.search(text[:_LINE_ENDING_SAMPLE]):
        addition = addition.replace("\n", line_ending[0])
    try:
        return addition.encode(encoding)
    except UnicodeError:
        # The file's encoding lacks a character. UTF-8 is safe, since a file of mixed encodings is read line by line.
        return addition.encode()
