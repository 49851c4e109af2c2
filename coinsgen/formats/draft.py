"""From the values that a reader found to a finished entry. What is true of every format happens here."""

import re
from collections.abc import Callable
from typing import Any

from coinsgen.formats.values.dates import ParsedDate, read_date, read_date_fields
from coinsgen.formats.values.export_cleanup import collaboration_name, split_urls
from coinsgen.formats.values.names import NameList
from coinsgen.formats.values.types import GENRES
from coinsgen.model import Contributor, Date, Diagnostics, Entry, Link, Name, Origin, RichText, identifiers
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.diagnostics import quoted
from coinsgen.model.pages import tidy_pages
from coinsgen.model.urls import is_web_url

_PREPRINT_SERVER = re.compile(r"(?:arxiv|biorxiv|medrxiv|chemrxiv|psyarxiv|corr$|preprint\b)", re.IGNORECASE)
_NOTED_IDENTIFIER = re.compile(r"(?:^|\s)(DOI|PMID|PMCID|arXiv): ?(\S+)")
_STATES = {"inpress": "in press", "inpreparation": "in preparation", "prepublished": "published online"}
_TRUE = frozenset({"true", "yes", "y", "on", "1", "x"})
_HOST_ONLY = re.compile(r"www\.[\w-]+\.\w")


class Draft:
    """An entry being read. `values` is keyed by the targets of `fields.py`, and holds values of their kinds."""

    __slots__ = (
        "contributors",
        "diagnostics",
        "extra",
        "has_generic_type",
        "key",
        "links",
        "origin",
        "tags",
        "type",
        "values",
    )

    def __init__(self, key: str, entry_type: str, origin: Origin, diagnostics: Diagnostics) -> None:
        self.key = key
        self.type = entry_type
        self.has_generic_type = False  # the type was "misc" or not given, and the fields may tell a better one
        self.origin = origin
        self.diagnostics = diagnostics
        self.values: dict[str, Any] = {}
        self.contributors: list[Contributor] = []
        self.tags: list[str] = []
        self.links: list[Link] = []
        self.extra: list[tuple[str, str]] = []

    def warn(self, code: str, message: str) -> None:
        self.diagnostics.warn(code, message, self.origin, self.key)

    def add_names(self, target: str, names: NameList) -> None:
        if target in {"authors", "editors"}:
            self.values[target] = names.names
            self.values[f"more_{target}"] = names.has_more
        else:
            self.contributors += (Contributor(target, name) for name in names.names)

    def credit_collaboration(self) -> None:
        """Show the `collaboration` field: as the author if there is none, else in the note."""
        typed = next((value for name, value in self.extra if name.lower() == "collaboration"), "")
        note, authors = self.values.get("note", RichText()), self.values.get("authors", ())
        if typed and not authors:
            self.values["authors"] = (Name(literal=collaboration_name(typed)),)
        elif typed and not any(typed in text for text in (note.plain, *(name.literal for name in authors))):
            self.values["note"] = RichText(collaboration_name(typed)).joined(". ", note)

    def finish(self) -> Entry:
        values = self.values
        self._join_titles()
        self._read_dates()
        self._read_identifiers()
        self._settle_type()
        if "pages" in values:
            values["pages"] = tidy_pages(values["pages"])
        if "selected" in values:
            values["selected"] = values["selected"].lower() in _TRUE
        if "status" in values:
            values["status"] = _STATES.get(values["status"], values["status"])
        if "genre" in values:
            values["genre"] = GENRES.get(values["genre"], values["genre"])
        return Entry(
            key=self.key,
            type=self.type,
            contributors=tuple(self.contributors),
            tags=tuple(dict.fromkeys(filter(None, self.tags))),
            links=tuple(self.links),
            extra=tuple(self.extra),
            origin=self.origin,
            **values,
        )

    def _join_titles(self) -> None:
        values = self.values
        for target, addition, separator in (
            ("title", "subtitle", ": "),
            ("title", "title_addon", ". "),
            ("container_title", "container_subtitle", ": "),
            ("note", "addendum", ". "),
        ):
            if addition in values:
                start: RichText = values.get(target, RichText())
                is_closed = start.plain.endswith((".", ":", "?", "!"))
                values[target] = start.joined(" " if is_closed else separator, values.pop(addition))

    def _read_dates(self) -> None:
        values = self.values
        year, month, day = values.pop("year", ""), values.pop("month", ""), values.pop("day", "")
        typed = values.pop("date", "")
        if typed and year and not month and isinstance(typed, str) and _is_within_year(typed, year):
            typed, month = "", typed
        issued = self._date(read_date_fields(year, month, day), year, month, day) if year else Date()
        if typed:
            dated = self._date(read_date_fields(typed, month, day), typed) if isinstance(typed, str) else typed
            issued = dated if dated.year or not issued else issued
        elif month and not issued.year:
            self.extra.append(("month", month))
        if event_date := values.pop("event_date", ""):
            self.extra.append(("event-date", str(event_date)))
        values["issued"] = issued
        if isinstance(values.get("accessed"), str):
            values["accessed"] = read_date(values["accessed"]).date
        if not issued and not values.get("status") and is_forthcoming(note := str(values.get("note", ""))):
            values["status"] = "in press" if "press" in note.lower() else "forthcoming"

    def _date(self, read: ParsedDate, *typed: str) -> Date:
        if read.doubt:
            kept = f"read as {read.date.iso}" if read.date.year else "kept as text"
            message = f"the date {quoted(' '.join(typed))} was {kept}, since {read.doubt}; write it as YYYY-MM-DD"
            self.warn("doubtful-date", message)
        return read.date

    def _read_identifiers(self) -> None:
        values = self.values
        if is_web_url(values.get("publisher", "")) and "url" not in values:
            values["url"] = values.pop("publisher")  # as in howpublished = {\url{...}}
        if " " in values.get("url", ""):
            values["url"], links, accessions = split_urls(values["url"])
            self.links += links
            self.extra += (("wos-id", accession) for accession in accessions if accession)
        if "url" in values and _HOST_ONLY.match(values["url"]):
            values["url"] = f"https://{values['url']}"
        if "eprint" in values or "eprint_type" in values:
            self._read_eprint(values.pop("eprint", ""), values.pop("eprint_type", ""))
        for name, parse in _PARSERS.items():
            if name in values:
                typed = values[name]
                values[name] = parse(typed)
                if not values[name]:
                    self._keep_unparsed(name, typed)
        if typed := values.pop("isbn", ""):
            values["isbns"] = identifiers.find_isbns(typed)
            if not values["isbns"]:
                self.extra.append(("isbn", typed))
        if typed := values.pop("issn", ""):
            values["issns"], electronic = identifiers.find_issns(typed)
            values["eissn"] = values.get("eissn") or electronic
            if not values["issns"] and not electronic:
                self.extra.append(("issn", typed))
        self._find_stray_identifiers()

    def _read_eprint(self, eprint: str, archive: str) -> None:
        target = {"arxiv": "arxiv", "pubmed": "pmid", "pmid": "pmid", "pmcid": "pmcid"}.get(archive.lower())
        if not archive and identifiers.find_arxiv(eprint, bare=True):
            target = "arxiv"
        if target and _PARSERS[target](eprint):
            self.values.setdefault(target, eprint)
        else:
            self.extra += (pair for pair in (("eprint", eprint), ("eprinttype", archive)) if pair[1])

    def _keep_unparsed(self, name: str, typed: str) -> None:
        if is_web_url(typed) and "url" not in self.values:
            self.values["url"] = typed
        elif is_web_url(typed):
            self.links.append(Link("paper", typed))
        else:
            self.extra.append((name, typed))
            if name == "doi":
                self.warn("bad-doi", f"{quoted(typed)} is not a DOI, which looks like 10.1234/abc; it gets no link")

    def _find_stray_identifiers(self) -> None:
        """Identifiers that exporters put in the address, the journal or the note."""
        values = self.values
        url = values.get("url", "")
        if url and not values.get("doi") and identifiers.is_doi_url(url):
            values["doi"] = identifiers.find_doi(url)
        if "note" in values:
            for label, typed in _NOTED_IDENTIFIER.findall(values["note"].plain):
                values[label.lower()] = values.get(label.lower()) or _PARSERS[label.lower()](typed)
        if not values.get("arxiv"):
            clues = f"{url} {values.get('container_title', '')} {values.get('doi', '')} {values.get('number', '')}"
            if "arxiv" in clues.lower() or "CoRR" in clues:
                values["arxiv"] = identifiers.find_arxiv(clues) or identifiers.find_arxiv(values.get("volume", ""))

    def _settle_type(self) -> None:
        values = self.values
        container = str(values.get("container_title", ""))
        if self.type == "paper-conference" and _PREPRINT_SERVER.fullmatch(container):
            self.type = "article"
        elif self.type == "article-journal":
            if _PREPRINT_SERVER.match(container) or (not container and values.get("arxiv")):
                self.type = "article"
        elif self.has_generic_type and self.type in {"document", "webpage", "manuscript"}:
            if values.get("arxiv") or _PREPRINT_SERVER.match(container or values.get("publisher", "")):
                self.type = "article"
            elif self.type == "document" and values.get("url") and not values.get("doi"):
                self.type = "webpage"


def _is_within_year(typed: str, year: str) -> bool:
    """Whether a date is only the rest of the year beside it, as "MAY 28" is."""
    whole = read_date_fields(year, typed)
    return not (read_date(typed).date.year or whole.doubt) and bool(whole.date.month or whole.date.season)


_PARSERS: dict[str, Callable[[str], str]] = {
    "doi": identifiers.find_doi,
    "arxiv": lambda text: identifiers.find_arxiv(text, bare=True),
    "pmid": identifiers.parse_pmid,
    "pmcid": identifiers.parse_pmcid,
    "eissn": lambda text: next(iter(identifiers.find_issns(text)[0]), ""),
}
