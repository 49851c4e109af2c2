"""Entries as CSL-JSON."""

from collections.abc import Iterable

import msgspec

from coinsgen.formats.fields import CSL_EXTRAS
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.markup import write_markup
from coinsgen.formats.values.tags import join_tags
from coinsgen.model import Date, Entry, Name

_NOT_CSL_ROLES = frozenset({"advisor", "holder"})


def write_csl_json(entries: Iterable[Entry]) -> str:
    # The standard library indents in pure Python, several times slower.
    return msgspec.json.format(msgspec.json.encode([to_csl(entry) for entry in entries])).decode() + "\n"


def to_csl(entry: Entry) -> dict[str, object]:
    people = {role: [_name(name) for name in entry.named(role)] for role in entry.roles}
    custom: dict[str, object] = {
        **{role: names for role, names in people.items() if role in _NOT_CSL_ROLES},
        "more-authors": entry.more_authors,
        "more-editors": entry.more_editors,
        "arxiv": entry.arxiv,
        "eissn": entry.eissn,
        "abbr": entry.abbr,
        "award": write_markup(entry.award),
        "thumbnail": entry.thumbnail,
        "selected": entry.selected,
        "links": {link.kind: link.url for link in reversed(entry.links)},
    }
    custom = {**{name: value for name, value in entry.extra if name not in CSL_EXTRAS}, **_filled(custom)}
    item: dict[str, object] = {
        "id": entry.key,
        "type": entry.type,
        "title": write_markup(entry.title, csl=True),
        "title-short": entry.title_short,
        "author": [_name(name) for name in entry.authors],
        "editor": [_name(name) for name in entry.editors],
        **{role: names for role, names in people.items() if role not in _NOT_CSL_ROLES},
        "issued": _date(entry.issued),
        "accessed": _date(entry.accessed),
        "event-date": _date(read_date(entry.get_extra("event-date")).date),
        "status": entry.status,
        "container-title": write_markup(entry.container_title, csl=True),
        "container-title-short": entry.container_title_short,
        "collection-title": entry.collection_title,
        "collection-number": entry.collection_number,
        "event-title": entry.event_title,
        "event-place": entry.event_place,
        "publisher": entry.publisher,
        "publisher-place": entry.place,
        "genre": entry.genre,
        "edition": entry.edition,
        "version": entry.version,
        "volume": entry.volume,
        "issue": entry.issue,
        "number": entry.number,
        "page": entry.pages,
        "number-of-pages": entry.number_of_pages,
        "DOI": entry.doi,
        "ISBN": ", ".join(entry.isbns),
        "ISSN": ", ".join(entry.issns),
        "PMID": entry.pmid,
        "PMCID": entry.pmcid,
        "URL": entry.url,
        "language": entry.language,
        "abstract": write_markup(entry.abstract, csl=True),
        "note": write_markup(entry.note, csl=True),
        "keyword": join_tags(entry.tags),
        **{name: value for name, value in entry.extra if name in CSL_EXTRAS},
        "custom": {name: value for name, value in custom.items() if name != "event-date"},
    }
    return _filled(item)


def _filled(fields: dict[str, object]) -> dict[str, object]:
    return {name: value for name, value in fields.items() if value}


def _name(name: Name) -> dict[str, object]:
    return _filled(
        {
            "family": name.family,
            "given": name.given,
            "non-dropping-particle": name.particle,
            "dropping-particle": name.dropping_particle,
            "suffix": name.suffix,
            "literal": name.literal,
        }
    )


def _date(date: Date) -> dict[str, object]:
    if not date.year:
        return _filled({"literal": date.text})
    parts = [list(end.parts) for end in (date, date.end) if end and (end is date or end.parts != date.parts)]
    # CSL has no place for a quarter or a remark, but `raw` lets them come back.
    is_beyond_csl = date.quarter or date.text or (date.end and date.end.season)
    return _filled({"date-parts": parts, "season": date.season, "raw": str(date) if is_beyond_csl else ""})


def to_citeproc_item(entry: Entry) -> dict[str, object]:
    item = {
        name: value
        for name, value in to_csl(entry).items()
        if name not in {"custom", "abstract", "note", "keyword", "references"}
    }
    if entry.more_authors and isinstance(authors := item.get("author"), list):
        item["author"] = [*authors, {"literal": "others"}]  # which pandoc prints as "et al."
    return item
