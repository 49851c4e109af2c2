"""Making sure that a source loses nothing when it is replaced by its own conversion.

These guards use each diagnostic as it was reported. The severities that `checks` sets have no effect on them.
"""

import re
from collections.abc import Sequence
from pathlib import Path

import yaml

from coinsgen.formats.fields import FIELDS
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.model import Diagnostics, Entry, Origin, OutputError, Severity
from coinsgen.model.text import comparable
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import read_bytes

# Warnings that some of a file's text was skipped or could only be guessed at.
_LOSSY_WARNINGS = frozenset(
    """missing-at stray-text repeated-field empty-entry undefined-macro unknown-command guessed-encoding
    doubtful-date""".split()
)
# A line comment, or a record that is not a work: "% checked in May", "@string{jb = ...}".
_BIBTEX_NON_ENTRY = re.compile(r"^[ \t]*%|@[ \t]*(?:comment|string|preamble|xdata|set)\s*[{(]", re.IGNORECASE | re.M)
# All that may stand between the closing brace of one record and the opening brace of the next: ",\n\n@article".
_BETWEEN_BIBTEX_RECORDS = re.compile(r"[\s,]*+(?:@\s*+[\w-]++\s*+)?")


def refuse_lossy_replacement(
    source: str, new_text: str, entries: Sequence[Entry], options: ReadOptions, diagnostics: Diagnostics
) -> None:
    """Raise OutputError if the source would lose anything to `new_text`, which is `entries` in `options.format`."""

    def refusal(loss: str, line: int = 0) -> OutputError:
        message = f"this was left as it is, since {loss} would be lost; write to another file"
        return OutputError("not-replaced", message, Origin(source, line))

    for problem in diagnostics.as_reported():
        is_in_source = Path(problem.origin.file).resolve() == Path(source).resolve()
        if problem.severity is Severity.ERROR:
            raise refusal("entries", problem.origin.line if is_in_source else 0)
        if problem.code in _LOSSY_WARNINGS and is_in_source:
            raise refusal(f"what could not be read here ({problem.code})", problem.origin.line)

    old_text = decode(read_bytes(source), source, Diagnostics(), options.encoding)
    position = _position_of_other_text(old_text, options.format)
    if position is not None:
        raise refusal("comments, definitions and other text between its entries", old_text.count("\n", 0, position) + 1)

    read_back = read_files([Document(new_text.replace("\r\n", "\n"), source)], options, Diagnostics())
    if len(read_back) != len(entries):
        raise refusal("entries")
    for entry, written in zip(entries, read_back, strict=True):
        if field := _lost_field(entry, written):
            raise refusal(f'the field "{field}" of {entry.key}')


def _position_of_other_text(text: str, format: str) -> int | None:
    """Return where a file first has text that belongs to no entry, or None if it has none."""
    if format == "bibtex":
        non_entry = _BIBTEX_NON_ENTRY.search(text)
        return non_entry.end() if non_entry else _position_between_records(text)
    if format == "yaml":
        return _position_of_yaml_comment(text)
    return None


def _position_between_records(text: str) -> int | None:
    """Return the position of the first free text outside the braces of BibTeX's records, or None."""
    depth = gap_start = 0
    for brace in re.finditer(r"[{}]|\Z", text):
        if depth == 0:
            allowed = _BETWEEN_BIBTEX_RECORDS.match(text, gap_start, brace.start())
            if allowed and allowed.end() < brace.start():
                return allowed.end()
        depth += 1 if brace[0] == "{" else -1
        gap_start = brace.end()
    return None


def _position_of_yaml_comment(text: str) -> int | None:
    """Return the position of the first "#" that is not inside a value, or None."""
    gap_start = 0
    try:
        for token in yaml.scan(text, Loader=yaml.BaseLoader):
            if (position := text.find("#", gap_start, token.start_mark.index)) >= 0:
                return position
            gap_start = max(gap_start, token.end_mark.index)
    except yaml.YAMLError:  # the reader forgives more than the scanner does, so any "#" from here on may be a comment
        if (position := text.find("#", gap_start)) >= 0:
            return position
    return None


def _lost_field(entry: Entry, written: Entry) -> str:
    """Return the name of a field of `entry` that `written` lacks or has with other words, or "" if there is none."""
    for field in FIELDS:
        value = getattr(entry, field.attribute)
        if value and _words_of(value) != _words_of(getattr(written, field.attribute)):
            return field.attribute
    written_texts = {comparable(text) for _, text in written.extra}
    return next((name for name, text in entry.extra if comparable(text) not in written_texts), "")


def _words_of(value: object) -> list[str]:
    """Return the words of a value, or of each item of a tuple, in a form that ignores markup and the items' order."""
    items = value if isinstance(value, tuple) else (value,)
    return sorted(comparable(str(item)) for item in items)
