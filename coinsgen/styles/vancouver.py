"""Vancouver, as the National Library of Medicine's Citing Medicine sets it out."""

from coinsgen.model import Date
from coinsgen.model.entry import PART_TYPES
from coinsgen.styles import dates, names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.names import ListFormat, People
from coinsgen.styles.punctuation import Phrase, bracketed, end, join, parenthesised, sentences, wrap
from coinsgen.styles.typography import capitalised, curl, typeset
from coinsgen.styles.work import PERIODICAL_TYPES, Work

_NAMES = ListFormat(
    form=names.compact, between_two=", ", before_last=", ", et_al_from=7, et_al_keeps=6, comma_after_one=True
)
_ROLES = {
    "editor": ("editor", "editors"),
    "translator": ("translator", "translators"),
    "collection-editor": ("editor", "editors"),
}


class Vancouver(CitationStyle):
    is_numeric = True

    def _reference(self, work: Work) -> Phrase:
        entry = work.entry
        lead = _people(work.lead(*_ROLES))
        # A page is cited as a part of its site.
        is_on_site = entry.type == "webpage" and bool(entry.container_title)
        is_whole = is_on_site or not entry.container_title
        title = typeset(entry.container_title if is_on_site else entry.title)
        source = join(". ", _people(work.people("editor")), "" if is_on_site else _container(work))
        body = sentences(
            lead,
            join(" ", title, bracketed(curl(entry.genre)), bracketed(_medium(work)) if is_whole else ""),
            "" if entry.container_title else numbers.edition(entry.edition),
            wrap("In: " if entry.type in PART_TYPES else "", source),
            _issue(work) if entry.type in PERIODICAL_TYPES else _publication(work),
            _extent(work),
            typeset(entry.title) if is_on_site else "",
            _series(work),
            _report_number(work),
        )
        pubmed = join("; ", wrap("PubMed PMID: ", entry.pmid), wrap("PubMed Central PMCID: ", entry.pmcid))
        archive = wrap("Located at: ", join("; ", work.extra("archive"), work.extra("archive_location")))
        online = join(" ", wrap("Available from: ", _url(work)), wrap("doi:", work.doi()))
        return join(" ", body, join(". ", archive, online), end(pubmed, "."))


def _people(people: People) -> Phrase:
    return join(", ", _NAMES(people), people.label(_ROLES)) if people else ""


def _url(work: Work) -> Phrase:
    """An article with an identifier needs no address."""
    entry = work.entry
    return "" if entry.type == "article-journal" and (entry.doi or entry.pmid or entry.pmcid) else work.url()


def _medium(work: Work) -> str:
    return capitalised(work.extra("medium")) or ("Internet" if work.url() and work.entry.type not in PART_TYPES else "")


def _container(work: Work) -> Phrase:
    entry = work.entry
    if not entry.container_title:
        if entry.type == "speech":
            return wrap("Presented at: ", curl(entry.event_title))
        return join(", ", numbers.numbered(entry.volume, "Vol.", "Vols."), work.extra("volume-title"))
    if entry.type in ("article-journal", "review", "review-book"):
        title = typeset((entry.container_title_short or entry.container_title.plain).replace(".", ""))
    else:
        title = typeset(entry.container_title)
    return join(". ", join(" ", title, "[Internet]" if _url(work) else ""), numbers.edition(entry.edition))


def _date(date: Date, order: str = "ymd") -> str:
    return dates.spell(date, order, dates.THREE_LETTER_MONTHS)


def _cited(work: Work) -> Phrase:
    return wrap("[cited ", _date(work.entry.accessed), "]") if work.entry.accessed and _url(work) else ""


def _issue(work: Work) -> Phrase:
    entry = work.entry
    date = join(" ", _date(entry.issued), _cited(work))
    pages = numbers.page_range(entry.pages, numbers.changed_digits)
    if entry.type == "article-newspaper":
        return join(":", date, pages)
    volume = join("", curl(entry.collection_title), curl(entry.volume), parenthesised(curl(entry.issue)))
    return join(";", date, join(":", volume, entry.number or pages))


def _publication(work: Work) -> Phrase:
    entry = work.entry
    place = bracketed(curl(entry.place)) if entry.type == "thesis" else curl(entry.place)
    date = _date(entry.issued, {"report": "ym", "speech": "ymd"}.get(entry.type, "y"))
    dated = join(" ", join(", ", entry.number if entry.type == "patent" else "", date), _cited(work))
    event_place = curl(entry.event_place) if entry.type == "speech" else ""
    return join("; ", join(": ", place, curl(entry.publisher)), dated, event_place)


def _extent(work: Work) -> Phrase:
    entry = work.entry
    if entry.type == "book":
        return wrap("", entry.number_of_pages, " p." if numbers.is_numeric(entry.number_of_pages) else "")
    if entry.type in PERIODICAL_TYPES:
        return ""
    return wrap("p. ", numbers.page_range(entry.pages, numbers.changed_digits))


def _series(work: Work) -> Phrase:
    entry = work.entry
    if entry.type in PERIODICAL_TYPES or not entry.collection_title:
        return ""
    series = join("; ", curl(entry.collection_title), numbers.numbered(entry.collection_number, "no.", "nos."))
    return parenthesised(join(". ", _people(work.people("collection-editor")), series))


def _report_number(work: Work) -> Phrase:
    entry = work.entry
    if entry.type != "report" or not entry.number:
        return ""
    return join(" ", capitalised(entry.genre) or "Report", numbers.numbered(entry.number, "no.:", "nos.:"))
