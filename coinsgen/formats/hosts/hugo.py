"""Reading a Hugo site with the theme that has been called Academic, Wowchemy and Hugo Blox."""

import os
import re
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

from coinsgen.formats.hosts import works
from coinsgen.formats.hosts.bodies import as_markup, read_body
from coinsgen.formats.hosts.finding import site_of, without_language
from coinsgen.formats.hosts.front_matter import HostPage, as_record
from coinsgen.formats.hosts.hugo_authors import read_people, slug_of
from coinsgen.formats.hosts.hugo_links import WorkFiles, read_identifiers, read_links
from coinsgen.formats.hosts.profile import HostPerson
from coinsgen.formats.hosts.venue_text import read_venue
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value, as_list
from coinsgen.formats.records.values import text_of
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Entry, Link, Origin
from coinsgen.model.diagnostics import quoted

# The fields that are read here, and those that only steer the theme. So do all that start with "url_".
_HANDLED = frozenset(
    """authors author-notes date publishdate draft publication publication-short publication-types abstract
    abstract-short summary description image image-preview links hugoblox external-link
    projects slides header math highlight aliases slug url type layout lastmod weight share commentable editable profile
    reading-time show-related""".split()
)
# The theme's types by their numbers. 0 is "uncategorized".
_NUMBERED_TYPES = dict(
    enumerate("paper-conference article-journal preprint report book chapter thesis patent".split(), 1)
)
# For these types, the theme's `publication` holds the publisher.
_WHOLE_TYPES = frozenset({"book", "thesis", "report"})
_MAX_BADGE_LENGTH = 16
# A slug, which is nobody's name: "admin", "mara-quill" or "@mq".
_SLUG = re.compile(r"@?[a-z][a-z0-9_-]*")
_NOTE_MARKS = "*†‡§¶"


def read_hugo(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read the work on each page, together with its BibTeX."""
    return works.read_work_pages(documents, diagnostics, _WorkReader(options, diagnostics).read)


class _WorkReader:
    """Reads pages, and each site's people once."""

    def __init__(self, options: ReadOptions, diagnostics: Diagnostics) -> None:
        self._options = options
        self._diagnostics = diagnostics
        self._people_by_root: dict[Path, dict[str, HostPerson]] = {}

    def read(self, page: HostPage, origin: Origin) -> Entry | None:
        """Return a page's work, unless Hugo would not publish the page."""
        options, diagnostics = self._options, self._diagnostics
        fields = {name.lower(): value for name, value in page.fields.items()}  # as Hugo reads them
        file, site = Path(origin.file), site_of(origin.file)
        root = site.root if site else file.parent
        key = file.absolute().parent.name if without_language(file) == "index" else without_language(file)
        if (
            text_of(fields.get("draft")).lower() in {"true", "yes"}
            or text_of(fields.get("publishdate"))[:10] > _today()
        ):
            diagnostics.note(
                "unpublished", "the site does not publish this page, so its work was left out", origin, key
            )
            return None

        files, body = WorkFiles(file, key, root), read_body(page.body)
        entry_type = _type_of(fields)
        record: Record = {
            "type": entry_type,
            "date": works.without_filler(text_of(fields.get("date") or fields.get("publishdate"))),
            "abstract": _abstract(fields, body.abstract),
            "url": text_of(fields.get("external_link")),
            "thumbnail": files.picture(fields),
            **_venue_fields(fields, entry_type),
            **self._author_fields(fields, root, origin, key),
            **read_identifiers(fields),
        }
        others = {name: value for name, value in fields.items() if not name.startswith("url_")}
        record |= works.further_fields(others, _HANDLED, origin, options, diagnostics)
        links = [*read_links(fields, files), *(Link(link.kind, files.find(link.url)) for link in body.links)]
        entry = works.entry_of(record, links, origin, key, options, diagnostics)

        bibtex_file = files.bibtex()
        if entry and bibtex_file and (bibtex := works.bibtex_of(entry, bibtex_file, options, diagnostics)):
            return works.completed_from_bibtex(entry, bibtex, has_type=bool(entry_type))
        return entry

    def _author_fields(self, fields: Record, root: Path, origin: Origin, key: str) -> Record:
        """Return the authors with their slugs resolved, and a note that explains any marks on them."""
        if root not in self._people_by_root:
            self._people_by_root[root] = read_people(root, self._diagnostics)
        people = self._people_by_root[root]
        notes = [text_of(note) for note in as_list(fields.get("author_notes"))]
        marks = dict(zip(dict.fromkeys(filter(None, notes)), _NOTE_MARKS, strict=False))

        authors: list[Value] = []
        for position, author in enumerate(map(text_of, as_list(fields.get("authors")))):
            own_marks = author[len(author.rstrip(_NOTE_MARKS)) :] if not author.startswith("*") else ""
            if person := people.get(slug_of(author)):
                # A name that is typed in full stays as the work prints it.
                is_slug = " " not in author
                author = person.name + own_marks if is_slug else author
            elif _SLUG.fullmatch(author) and author != "others":
                message = f"the author {quoted(author)} has no profile in this site, and is shown as typed"
                self._diagnostics.warn("guessed-names", message, origin, key)
            note = notes[position] if position < len(notes) else ""
            authors.append(author + marks.get(note, ""))
        legend = "; ".join(f"{mark} {note}" for note, mark in marks.items())
        return {"authors": authors if any(authors) else None, "note": legend}


def _today() -> str:
    """Return the day against which a page's release is judged. A reproducible build sets it in the environment."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    moment = datetime.fromtimestamp(int(epoch[:10]), UTC) if epoch.isdecimal() else datetime.now(UTC)
    return moment.date().isoformat()


def _type_of(fields: Record) -> str:
    """Return a name for the work's type that the record reader knows, or "" if the page gives none."""
    stated = text_of(next(iter(as_list(fields.get("publication_types"))), None))
    if stated == "3" and "selected" in fields:
        return "manuscript"  # its meaning in the versions that had this field
    if stated.isdecimal():
        return _NUMBERED_TYPES.get(int(stated[:3]), "")
    return "preprint" if stated == "article" else find_type(stated)


def _abstract(fields: Record, body: str) -> str:
    texts = (fields.get("abstract"), body, fields.get("abstract_short"), fields.get("summary"))
    return next((as_markup(text) for text in texts if isinstance(text, str) and text.strip()), "")


def _venue_fields(fields: Record, entry_type: str) -> Record:
    """Return the venue and its details, from a text or from the newest version's mapping."""
    details = as_record(fields.get("publication"))
    name = text_of(details.get("name") if details else fields.get("publication"))
    short = read_venue(text_of(details.get("short_name") or fields.get("publication_short"))).get("venue", "")
    short = short.removeprefix("In ").removeprefix("in ")
    if short.startswith("("):
        short = short.strip("()")

    record: Record = {**read_venue(name or short)}
    record |= {field: details[field] for field in ("volume", "issue", "pages", "publisher") if details.get(field)}
    if entry_type in _WHOLE_TYPES and "venue" in record and "publisher" not in record:
        record["publisher"] = record.pop("venue")
    elif name and short and short != record.get("venue"):
        is_badge = len(short) <= _MAX_BADGE_LENGTH and (entry_type != "article-journal" or " " not in short)
        record["abbr" if is_badge else "container-title-short"] = short
    return record
