"""Entries in coinsgen's YAML form."""

import re
from collections.abc import Iterable
from typing import Any

import yaml

from coinsgen.formats.records.markdown import escape_markdown
from coinsgen.formats.values.markup import write_markup
from coinsgen.formats.values.names import read_name
from coinsgen.model import Entry, Name
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES

_TYPE_NAMES = {"article-journal": "article", "article": "preprint"}
_PLAIN_NUMBER = re.compile(r"[1-9][0-9]{0,8}")


def write_yaml(entries: Iterable[Entry]) -> str:
    dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    items = (
        yaml.dump(
            [_record(entry)], Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=False, width=1000
        )
        for entry in entries
    )
    return "\n".join(items) or "[]\n"


def _record(entry: Entry) -> dict[str, object]:
    is_serial = entry.type in SERIAL_TYPES
    container = "journal" if is_serial else "booktitle" if entry.type in PART_TYPES else "venue"
    fields: dict[str, object] = {
        "key": entry.key,
        "type": _TYPE_NAMES.get(entry.type, entry.type),
        "title": escape_markdown(write_markup(entry.title)),
        "short_title": entry.title_short,
        "authors": [*map(_name, entry.authors), *(["others"] if entry.more_authors else [])],
        "editors": [*map(_name, entry.editors), *(["others"] if entry.more_editors else [])],
        **{role: [*map(_name, entry.named(role))] for role in entry.roles},
        container: escape_markdown(write_markup(entry.container_title)),
        "short_journal": entry.container_title_short,
        "series": entry.collection_title,
        "series_number": entry.collection_number,
        "event": entry.event_title,
        "event_place": entry.event_place,
        "genre": entry.genre,
        "institution" if entry.type in {"thesis", "report"} else "publisher": entry.publisher,
        "place": entry.place,
        "edition": entry.edition,
        "version": entry.version,
        "volume": entry.volume,
        "issue": entry.issue,
        "article_number" if is_serial else "number": entry.number,
        "pages": entry.pages,
        "number_of_pages": entry.number_of_pages,
        "date": str(entry.issued),
        "status": entry.status,
        "doi": entry.doi,
        "isbn": ", ".join(entry.isbns),
        "issn": ", ".join(entry.issns),
        "eissn": entry.eissn,
        "pmid": entry.pmid,
        "pmcid": entry.pmcid,
        "arxiv": entry.arxiv,
        "url": entry.url,
        "accessed": str(entry.accessed),
        "language": entry.language,
        "abstract": write_markup(entry.abstract),
        "note": write_markup(entry.note),
        "tags": list(entry.tags),
        "links": {link.kind: entry.get_link(link.kind) for link in entry.links},
        "abbr": entry.abbr,
        "award": write_markup(entry.award),
        "thumbnail": entry.thumbnail,
        "selected": entry.selected,
    }
    record = {name: _unquoted(value) for name, value in fields.items() if value}
    return record | ({"custom": dict(entry.extra)} if entry.extra else {})


def _unquoted(value: object) -> object:
    return int(value) if isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value) else value


def _name(name: Name) -> object:
    text = name.inverted + name.marks
    if not name.literal and text != "others" and read_name(text) == name:
        return text
    parts = {part: getattr(name, part) for part in name.__struct_fields__ if getattr(name, part)}
    return {"organization" if part == "literal" else part: value for part, value in parts.items()}
