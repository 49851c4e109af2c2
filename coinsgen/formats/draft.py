"""Turning the values that a reader found into an entry. What is true of every format happens here."""

import re
from collections.abc import Callable
from typing import Any

from coinsgen.formats.fields import CORRECTS, FIELDS, FieldKind
from coinsgen.formats.values.dates import ParsedDate, read_date, read_date_fields
from coinsgen.formats.values.export_cleanup import collaboration_name, split_urls
from coinsgen.formats.values.labelled_links import (
    eprint_links,
    links_in_field,
    split_date_of_access,
    split_labelled_urls,
    with_new_links,
)
from coinsgen.formats.values.names import NameList
from coinsgen.formats.values.types import GENRES
from coinsgen.formats.values.venues import without_leading_in
from coinsgen.model import Contributor, Date, Diagnostics, Entry, Link, Name, Origin, RichText, identifiers
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.diagnostics import quoted
from coinsgen.model.pages import normalize_pages
from coinsgen.model.urls import is_web_url

# A "journal" that is really a preprint server, such as "arXiv preprint arXiv:2001.00001" or DBLP's "CoRR".
_PREPRINT_SERVER = re.compile(r"(?:arxiv|biorxiv|medrxiv|chemrxiv|psyarxiv|corr$|preprint\b)", re.IGNORECASE)
# An identifier as Zotero writes it in a note: "PMID: 12345".
_IDENTIFIER_IN_NOTE = re.compile(r"(?:^|\s)(DOI|PMID|PMCID|arXiv): ?(\S+)")
# A URL that lacks its scheme: "www.example.org".
_BARE_HOST = re.compile(r"www\.[\w-]+\.\w")

# biblatex's keywords for `pubstate`, in words.
_STATUS_WORDS = {"inpress": "in press", "inpreparation": "in preparation", "prepublished": "published online"}
_TRUE_WORDS = frozenset({"true", "yes", "y", "on", "1", "x"})
# For each value that continues another: the value that it continues, and what stands between the two.
_CONTINUATIONS = {
    "subtitle": ("title", ": "),
    "title_addon": ("title", ". "),
    "container_subtitle": ("container_title", ": "),
    "container_title_addon": ("container_title", ". "),
    "issue_subtitle": ("issue_title", ": "),
    "addendum": ("note", ". "),
}
_DATES_BESIDE_ISSUED = [field.attribute for field in FIELDS if field.kind is FieldKind.DATE and not field.target]
# The identifier that `eprint` holds, by the archive that `eprinttype` names.
_EPRINT_TARGETS = {"arxiv": "arxiv", "pubmed": "pmid", "pmid": "pmid", "pmcid": "pmcid"}
# Each of these returns the identifier in a text, or "" if there is none.
_IDENTIFIER_PARSERS: dict[str, Callable[[str], str]] = {
    "doi": identifiers.find_doi,
    "arxiv": lambda text: identifiers.find_arxiv(text, bare=True),
    "pmid": identifiers.parse_pmid,
    "pmcid": identifiers.parse_pmcid,
    "eissn": lambda text: next(iter(identifiers.find_issns(text)[0]), ""),
}


class Draft:
    """An entry that is being read. A reader fills it field by field, and then calls `finish`."""

    def __init__(self, key: str, entry_type: str, origin: Origin, diagnostics: Diagnostics) -> None:
        self.key = key
        self.type = entry_type
        self.has_generic_type = False  # the type was "misc" or not given, so the fields may show a better one
        self.origin = origin
        self.diagnostics = diagnostics
        self.values: dict[str, Any] = {}  # by the targets of the field table
        self.contributors: list[Contributor] = []
        self.tags: list[str] = []
        self.links: list[Link] = []
        self.extra: list[tuple[str, str]] = []
        self._found_links: list[Link] = []  # from fields that are not meant for links, so they may repeat others

    def warn(self, code: str, message: str) -> None:
        """Report a warning about this entry."""
        self.diagnostics.warn(code, message, self.origin, self.key)

    def add_names(self, target: str, names: NameList) -> None:
        """Set the "authors" or the "editors", or add contributors in any other role that `target` names."""
        if target in {"authors", "editors"}:
            self.values[target] = names.names
            self.values[f"more_{target}"] = names.has_more
        else:
            self.contributors += (Contributor(target, name) for name in names.names)

    def add_extra(self, name: str, text: str) -> None:
        """Keep a field that has no attribute. If it holds a URL for visitors, that becomes a link too."""
        self.extra.append((name, text))
        self._found_links += links_in_field(name, text)

    def credit_collaboration(self) -> None:
        """Show the `collaboration` field as the author if there is none, and otherwise in the note."""
        collaboration = next((value for name, value in self.extra if name.lower() == "collaboration"), "")
        if not collaboration:
            return
        note, authors = self.values.get("note", RichText()), self.values.get("authors", ())
        is_credited = collaboration in note.plain or any(collaboration in name.literal for name in authors)
        if not authors:
            self.values["authors"] = (Name(literal=collaboration_name(collaboration)),)
        elif not is_credited:
            self.values["note"] = RichText(collaboration_name(collaboration)).joined(". ", note)

    def finish(self) -> Entry:
        """Parse the dates and identifiers, refine the type, and return the entry."""
        self._join_continuations()
        self._read_issued()
        self._read_url()
        self._read_other_dates()
        self._read_eprint()
        self._parse_identifiers()
        self._parse_standard_numbers()
        self._find_identifiers_in_other_fields()
        self._refine_type()
        self._normalize_words()
        if self._found_links:
            self._add_found_links()
        return Entry(
            key=self.key,
            type=self.type,
            contributors=tuple(self.contributors),
            tags=tuple(dict.fromkeys(filter(None, self.tags))),
            links=tuple(self.links),
            extra=tuple(self.extra),
            origin=self.origin,
            **self.values,
        )

    def _join_continuations(self) -> None:
        """Add a subtitle to its title, and an addendum to the note."""
        for continuation, (target, separator) in _CONTINUATIONS.items():
            if continuation in self.values:
                start: RichText = self.values.get(target, RichText())
                if start.plain.endswith((".", ":", "?", "!")):
                    separator = " "
                self.values[target] = start.joined(separator, self.values.pop(continuation))

    def _read_issued(self) -> None:
        """Make the date of publication from `date`, or from `year`, `month` and `day`."""
        values = self.values
        year, month, day = values.pop("year", ""), values.pop("month", ""), values.pop("day", "")
        date: str | Date = values.pop("date", "")
        if date and year and not month and isinstance(date, str) and _is_rest_of_date(date, year):
            date, month = "", date

        issued = Date()
        if year:
            issued = self._checked_date(read_date_fields(year, month, day), f"{year} {month} {day}")
        if date:
            if isinstance(date, str):
                date = self._checked_date(read_date_fields(date, month, day), date)
            if date.year or not issued:
                issued = date
        elif month and not issued.year:
            self.extra.append(("month", month))
        values["issued"] = issued

        if not issued and not values.get("status"):
            note = str(values.get("note", ""))
            if is_forthcoming(note):
                values["status"] = "in press" if "press" in note.lower() else "forthcoming"

    def _checked_date(self, parsed: ParsedDate, text: str) -> Date:
        """Return the date that was parsed from `text`, with a warning if that took a guess."""
        if parsed.problem:
            outcome = f"read as {parsed.date.iso_or_bce}" if parsed.date.year else "kept as text"
            message = f"the date {quoted(text)} was {outcome}, since {parsed.problem}; write it as YYYY-MM-DD"
            self.warn("doubtful-date", message)
        return parsed.date

    def _read_other_dates(self) -> None:
        if event_date := self.values.pop("event_date", ""):
            self.extra.append(("event-date", str(event_date)))
        if isinstance(original := self.values.get("original_date"), str):
            self.values["original_date"] = self._checked_date(read_date(original), original)
        for attribute in _DATES_BESIDE_ISSUED:
            if isinstance(self.values.get(attribute), str):
                self.values[attribute] = read_date(self.values[attribute]).date

    def _read_url(self) -> None:
        """Leave one whole URL in `url`. Any further ones in that field become links."""
        values = self.values
        if "url" not in values and is_web_url(values.get("publisher", "")):
            values["url"] = values.pop("publisher")  # as in howpublished = {\url{...}}
        if ", " in values.get("url", ""):
            self._read_labels_in_url()
        if " " in values.get("url", ""):
            values["url"], links, accessions = split_urls(values["url"])
            self.links += links
            self.extra += (("wos-id", accession) for accession in accessions if accession)
        if "url" in values and _BARE_HOST.match(values["url"]):
            values["url"] = f"https://{values['url']}"

    def _read_labels_in_url(self) -> None:
        """Read what follows a comma in `url`: the date of access, or a label for each of several URLs."""
        values = self.values
        values["url"], accessed = split_date_of_access(values["url"])
        if accessed:
            values.setdefault("accessed", accessed)
        elif links := split_labelled_urls(values["url"]):
            values["url"] = links[0].url
            self.links = with_new_links(self.links, links)

    def _add_found_links(self) -> None:
        """Add the links from extra fields, except those that repeat the work's URL or DOI."""
        url, doi = self.values.get("url", ""), self.values.get("doi", "").lower()
        repeats = {url}
        for link in self._found_links:
            if identifiers.is_doi_url(link.url) and identifiers.find_doi(link.url).lower() == doi:
                repeats.add(link.url)
        self.links = with_new_links(self.links, (link for link in self._found_links if link.url not in repeats))

    def _read_eprint(self) -> None:
        """Move biblatex's `eprint` to the identifier of its archive, or else keep it as an extra field."""
        eprint, archive = self.values.pop("eprint", ""), self.values.pop("eprint_type", "")
        if not eprint and not archive:
            return
        target = _EPRINT_TARGETS.get(archive.lower()) if archive else "arxiv"
        if target and _IDENTIFIER_PARSERS[target](eprint):
            self.values.setdefault(target, eprint)
            return
        if eprint:
            self.extra.append(("eprint", eprint))
            self._found_links += eprint_links(eprint, archive)
        if archive:
            self.extra.append(("eprinttype", archive))

    def _parse_identifiers(self) -> None:
        """Reduce the DOI and its kin to the bare identifier."""
        for name, parse in _IDENTIFIER_PARSERS.items():
            if name in self.values:
                text = self.values[name]
                self.values[name] = parse(text)
                if not self.values[name]:
                    self._keep_invalid_identifier(name, text)

    def _keep_invalid_identifier(self, name: str, text: str) -> None:
        """Keep what stood in an identifier's field, as a link if it is a URL and otherwise as an extra field."""
        if not is_web_url(text):
            self.extra.append((name, text))
            if name == "doi":
                self.warn("bad-doi", f"{quoted(text)} is not a DOI, which looks like 10.1234/abc; it gets no link")
        elif "url" in self.values:
            self.links.append(Link("paper", text))
        else:
            self.values["url"] = text

    def _parse_standard_numbers(self) -> None:
        """Find the ISBNs and ISSNs in their fields. Text that holds none is kept as an extra field."""
        values = self.values
        if text := values.pop("isbn", ""):
            values["isbns"] = identifiers.find_isbns(text)
            if not values["isbns"]:
                self.extra.append(("isbn", text))
        if text := values.pop("issn", ""):
            values["issns"], electronic = identifiers.find_issns(text)
            values["eissn"] = values.get("eissn") or electronic
            if not values["issns"] and not electronic:
                self.extra.append(("issn", text))

    def _find_identifiers_in_other_fields(self) -> None:
        """Take the identifiers that exporters put in the URL, the journal or the note."""
        values = self.values
        url = values.get("url", "")
        if url and not values.get("doi") and identifiers.is_doi_url(url):
            values["doi"] = identifiers.find_doi(url)
        if "note" in values:
            for label, text in _IDENTIFIER_IN_NOTE.findall(values["note"].plain):
                name = label.lower()
                values[name] = values.get(name) or _IDENTIFIER_PARSERS[name](text)
        if not values.get("arxiv"):
            text = f"{url} {values.get('container_title', '')} {values.get('doi', '')} {values.get('number', '')}"
            if "arxiv" in text.lower() or "CoRR" in text:
                # DBLP writes journal = {CoRR}, volume = {abs/2001.00001}.
                values["arxiv"] = identifiers.find_arxiv(text) or identifiers.find_arxiv(values.get("volume", ""))

    def _refine_type(self) -> None:
        """Recognise a preprint or a web page that was filed under another type."""
        if self._is_preprint():
            self.type = "article"
        elif (
            self.has_generic_type and self.type == "document" and self.values.get("url") and not self.values.get("doi")
        ):
            self.type = "webpage"

    def _is_preprint(self) -> bool:
        container = str(self.values.get("container_title", ""))
        has_arxiv_id = bool(self.values.get("arxiv"))
        if self.type == "paper-conference":
            return bool(_PREPRINT_SERVER.fullmatch(container))
        if self.type == "article-journal":
            return bool(_PREPRINT_SERVER.match(container)) or (has_arxiv_id and not container)
        if self.has_generic_type and self.type in {"document", "webpage", "manuscript"}:
            return has_arxiv_id or bool(_PREPRINT_SERVER.match(container or self.values.get("publisher", "")))
        return False

    def _normalize_words(self) -> None:
        """Put the pages, the venue, the status and other small fields in the one form that entries have."""
        values = self.values
        if "pages" in values:
            values["pages"] = normalize_pages(values["pages"])
        if "container_title" in values:
            values["container_title"] = without_leading_in(values["container_title"], self.type)
        if "other_keys" in values:
            keys = values["other_keys"].replace(",", " ").split()
            values["other_keys"] = tuple(key for key in dict.fromkeys(keys) if key != self.key)
        if "selected" in values:
            values["selected"] = values["selected"].lower() in _TRUE_WORDS
        if "status" in values:
            values["status"] = _STATUS_WORDS.get(values["status"], values["status"])
            # "Published" goes without saying, except in a correction, where it replaces "in press".
            if values["status"].lower() == "published" and CORRECTS not in dict(self.extra):
                del values["status"]
        if "genre" in values:
            values["genre"] = GENRES.get(values["genre"], values["genre"])


def _is_rest_of_date(text: str, year: str) -> bool:
    """Tell whether a text such as "MAY 28" has no year of its own, and makes a whole date with `year`."""
    if read_date(text).date.year:
        return False
    whole = read_date_fields(year, text)
    return not whole.problem and bool(whole.date.month or whole.date.season)
