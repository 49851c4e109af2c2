"""Reading a host site's pages and data files, whose fields may be in YAML or in TOML."""

import re
import tomllib
from pathlib import Path
from typing import NamedTuple

from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import CoinsgenError, Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import read_bytes

_FRONT_MATTER = re.compile(
    r"""(?P<before> \s* (?P<fence> --- | \+\+\+ ) [ \t]* \n )
        (?P<fields> (?: .*\n )*? )
        (?: (?P=fence) -* | \.\.\. ) [ \t]* (?: \n | \Z )""",
    re.VERBOSE,
)
# The end of tomllib's messages: " (at line 3, column 9)".
_TOML_PLACE = re.compile(r" \(at (?:line (?P<line>\d+)|end).*\)")


class HostPage(NamedTuple):
    """A page's front matter, and the Markdown after it."""

    fields: Record
    body: str


def read_page(document: Document, diagnostics: Diagnostics) -> HostPage:
    """Return the parts of a page. Raise InputError if it has no front matter that can be read."""
    match = _FRONT_MATTER.match(document.text)
    if match is None:
        message = 'this page has no front matter between two lines of "---" or "+++"'
        raise InputError("bad-yaml", message, Origin(document.file, 1))
    # Blank lines stand in for the fence, so that messages have the right line numbers.
    text = Document("\n" * match["before"].count("\n") + match["fields"], document.file)
    fields = _load_toml(text) if match["fence"] == "+++" else next(iter(load_yaml(text, diagnostics)), None)
    return HostPage(as_record(fields), document.text[match.end() :])


def read_fields(file: Path, diagnostics: Diagnostics) -> Record:
    """Return the fields of a data file or of a page. A file that is missing has none, nor has one that is broken."""
    if not file.is_file():
        return {}
    # The site's own generator reports small faults in these files. Here they would only distract.
    repairs = Diagnostics()
    try:
        document = Document(decode(read_bytes(file), str(file), repairs), str(file))
        if file.suffix == ".toml":
            return as_record(_load_toml(document))
        if file.suffix in {".yaml", ".yml", ".json"}:
            return as_record(next(filter(None, load_yaml(document, repairs)), None))
        return read_page(document, repairs).fields
    except CoinsgenError as error:
        problem = error.diagnostic
        diagnostics.warn("unread-file", f"{problem.message}; this file was not used", problem.origin)
        return {}


def as_record(value: Value) -> Record:
    """Return a mapping unchanged, and an empty one for any other value."""
    return value if isinstance(value, dict) else {}


def _load_toml(document: Document) -> Value:
    try:
        return _as_text(tomllib.loads(document.text.replace("\xa0", " "), parse_float=str))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        place = _TOML_PLACE.search(str(error))
        origin = Origin(document.file, int(place["line"] or 0) if place else 0)
        raise InputError("bad-yaml", f"this is not valid TOML: {_TOML_PLACE.sub('', str(error))}", origin) from None


def _as_text(value: object) -> Value:
    """Return TOML's numbers, dates and truth values as text, which is how YAML's are loaded."""
    if isinstance(value, dict):
        return {name: _as_text(item) for name, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)
