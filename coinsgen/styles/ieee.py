"""The IEEE style, after its Reference Guide of 2023. In the examples, *asterisks* mark italics.

A. B. Quill and I. van Tarn, “On the strength of rope,” *Knots*, vol. 12, no. 3, pp. 101–109, Jun. 2020.
A. B. Quill, *On the strength of rope*, 2nd ed. Ely: Fen Press, 2020.
"""

from collections.abc import Callable

from coinsgen.model import Date
from coinsgen.styles import names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.dates import format_date, format_year
from coinsgen.styles.name_lists import ListFormat, People
from coinsgen.styles.pages import labelled_pages
from coinsgen.styles.punctuation import Phrase, bracketed, italic, join, parenthesised, punctuate, sentences, wrap
from coinsgen.styles.styled_work import StyledWork
from coinsgen.styles.typography import capitalised, curl_quotes, typeset

# IEEE lists up to six authors. Of a longer list it prints the first and "et al."
_AUTHORS = ListFormat(form=names.initialled, between_two="and", before_last="and_last", et_al_from=7, italic_et_al=True)
_EDITORS = ListFormat(form=names.initialled, between_two="and", before_last="and_last")
#: The roles that can stand in for a missing author, in order of preference, with their labels.
_ROLE_LABELS = {
    "editor": ("editor_short", "editors_short"),
    "translator": ("translator_short", "translators_short"),
    "director": ("director_short", "directors_short"),
}
_MONTHS = tuple("Jan. Feb. Mar. Apr. May Jun. Jul. Aug. Sep. Oct. Nov. Dec.".split())
_BOOK_TYPES = frozenset({"bill", "book", "graphic", "legal_case", "legislation", "motion_picture", "song"})
_BOOK_AND_PART_TYPES = _BOOK_TYPES | {"chapter", "paper-conference"}
_ITALIC_TITLE_TYPES = _BOOK_TYPES | {"software", "standard"}
_NEWS_TYPES = frozenset({"article-magazine", "article-newspaper", "broadcast", "interview", "manuscript", "map"})
_WEB_TYPES = frozenset({"post", "post-weblog", "webpage"})


class Ieee(CitationStyle):
    """Formats references as authors, a layout for the type of work, and a DOI or URL. Citations are numbers."""

    is_numeric = True
    _lead_format = _AUTHORS

    def _lead(self, work: StyledWork) -> People:
        return work.take_lead(*_ROLE_LABELS)

    def _reference(self, work: StyledWork) -> Phrase:
        entry = work.entry
        authors = _authors(work)
        layout = _LAYOUTS.get(entry.type, _other_work)
        body = join(", ", authors, layout(work))
        access = _online_access(work)
        ending = "," if layout is _journal_article and access else "."
        return join(" ", punctuate(body, ending), access)


def _journal_article(work: StyledWork) -> Phrase:
    """Lay out an article: “Rope,” *Knots*, vol. 12, no. 3, pp. 101–109, Jun. 2020."""
    entry = work.entry
    journal = italic(typeset(entry.container_title_short or entry.container_title, work.terms))
    pages = work.terms.around("article_short", entry.number) or labelled_pages(work.terms, entry.pages)
    title = join(", ", _title(work), work.review_of(_EDITORS))
    return join(", ", title, journal, _numbering(work), pages, _date(work, entry.issued, "my"), _status(work))


def _conference_paper(work: StyledWork) -> Phrase:
    """Lay out a paper or talk: “Rope,” in *Proc. Knots*, U. Venn, Ed., Ely: Fen Press, Jun. 2020, pp. 101–109."""
    entry = work.entry
    venue = _in_container(work) or work.terms.around("presented_at_the", curl_quotes(entry.event_title))
    publication = join(
        ", ", _publisher(work), _date(work, entry.issued, "my"), labelled_pages(work.terms, entry.pages), _status(work)
    )
    return join(", ", _title(work), venue, _editors(work), join(". ", _series(work), publication))


def _chapter(work: StyledWork) -> Phrase:
    """Lay out a chapter: “Rope,” in *Knots*, U. Venn, Ed., Ely: Fen Press, 2020, ch. 4, pp. 101–109."""
    entry = work.entry
    return join(
        ", ",
        _title(work),
        _in_container(work),
        work.terms.around("by", _EDITORS.format(work.other_book_authors)),
        _numbering(work),
        _editors(work),
        punctuate(_series(work), "."),
        _publisher(work),
        format_year(work.terms, entry.issued),
        numbers.labelled(work.terms, work.extra("chapter-number"), "chapter_short"),
        labelled_pages(work.terms, entry.pages),
    )


def _book(work: StyledWork) -> Phrase:
    """Lay out a book: *Rope*, 2nd ed. Ely: Fen Press, 2020."""
    entry = work.entry
    publication = join(
        ", ", _publisher(work), format_year(work.terms, entry.issued), labelled_pages(work.terms, entry.pages)
    )
    return join(". ", join(", ", _title(work), _numbering(work)), _series(work), publication)


def _report(work: StyledWork) -> Phrase:
    """Lay out a report: “Rope,” Fen Lab, Ely, Tech. Rep. 7, Jun. 2020."""
    return join(", ", _title(work), _publisher(work), _genre_and_number(work), _date(work, work.entry.issued, "my"))


def _thesis(work: StyledWork) -> Phrase:
    """Lay out a thesis: “Rope,” PhD thesis, Fen University, Ely, 2020."""
    entry = work.entry
    return join(", ", _title(work), curl_quotes(entry.genre), _publisher(work), format_year(work.terms, entry.issued))


def _software(work: StyledWork) -> Phrase:
    """Lay out software: *Rope*. (Jun. 04, 2020). Python. Fen Lab."""
    entry = work.entry
    return join(
        ". ", _title(work), parenthesised(_date(work, entry.issued)), curl_quotes(entry.genre), _publisher(work)
    )


def _preprint(work: StyledWork) -> Phrase:
    """Lay out a preprint: “Rope,” Jun. 04, 2020, *arXiv*: 2006.00001."""
    entry = work.entry
    repository = join(": ", italic(_publisher(work)), entry.number)
    return join(", ", _title(work), _date(work, entry.issued), repository)


def _web_page(work: StyledWork) -> Phrase:
    """Lay out a page or post: “Rope,” Knot News."""
    return join(", ", _title(work), typeset(work.entry.container_title, work.terms))


def _patent(work: StyledWork) -> Phrase:
    """Lay out a patent: “Rope,” US 7, Jun. 04, 2020."""
    return join(", ", _title(work), work.entry.number, _date(work, work.entry.issued))


def _standard(work: StyledWork) -> Phrase:
    """Lay out a standard: *Rope*, Fen Standard 7, Ely, Jun. 04, 2020."""
    entry = work.entry
    return join(", ", _title(work), _genre_and_number(work), work.title_case(entry.place), _date(work, entry.issued))


def _news_article(work: StyledWork) -> Phrase:
    """Lay out a magazine or newspaper article: “Rope,” *Fen Times*, Ely, p. 3, Jun. 04, 2020."""
    return join(", ", _title_and_container(work), _publisher_pages_and_date(work))


def _other_work(work: StyledWork) -> Phrase:
    """Lay out a type that has no layout of its own: “Rope,” *Knots*, vol. 2. Fen Press, Ely, 2020."""
    return join(". ", _title_and_container(work), _series(work), _publisher_pages_and_date(work))


#: For each type, the function that lays out everything between the authors and the DOI or URL.
_LAYOUTS: dict[str, Callable[[StyledWork], Phrase]] = {
    "article": _preprint,
    "article-journal": _journal_article,
    "chapter": _chapter,
    "paper-conference": _conference_paper,
    "patent": _patent,
    "report": _report,
    "review": _journal_article,
    "review-book": _journal_article,
    "software": _software,
    "speech": _conference_paper,
    "standard": _standard,
    "thesis": _thesis,
    **dict.fromkeys(_BOOK_TYPES, _book),
    **dict.fromkeys(_NEWS_TYPES, _news_article),
    **dict.fromkeys(_WEB_TYPES, _web_page),
}


def _authors(work: StyledWork) -> Phrase:
    """Return the names that open the reference: "A. B. Quill and I. van Tarn" or "U. Venn, Ed."."""
    people = work.take_lead(*_ROLE_LABELS)
    return join(", ", _AUTHORS.format(people), people.label(_ROLE_LABELS, capital=True))


def _editors(work: StyledWork) -> Phrase:
    """Return "U. Venn, Ed.", unless the editors already open the reference."""
    people = work.people("editor")
    return join(", ", _EDITORS.format(people), people.label(_ROLE_LABELS, capital=True))


def _title(work: StyledWork) -> Phrase:
    """Return the title in italics for a book or similar work, and in quotation marks for any other."""
    if work.entry.type in _ITALIC_TITLE_TYPES:
        return italic(typeset(work.entry.title, work.terms))
    return typeset(work.entry.title, work.terms, quoted=True)


def _title_and_container(work: StyledWork) -> Phrase:
    """Return the title and where it appears: “Rope,” *Knots*, vol. 12, no. 3."""
    container = italic(typeset(work.entry.container_title, work.terms))
    return join(", ", _title(work), work.review_of(_EDITORS), container, _numbering(work))


def _in_container(work: StyledWork) -> Phrase:
    """Return the book or proceedings that the work is in: "in *Knots*"."""
    return work.terms.around("in", italic(typeset(work.entry.container_title, work.terms)))


def _numbering(work: StyledWork) -> Phrase:
    """Return the edition, volume and issue: "2nd ed., vol. 12, no. 3". Only books and their parts give an edition."""
    entry = work.entry
    edition = capitalised(numbers.edition(work.terms, entry.edition)) if entry.type in _BOOK_AND_PART_TYPES else ""
    volume = "" if _is_volume_of_series(work) else numbers.normalised(entry.volume)
    return join(
        ", ",
        edition if work.terms.local else punctuate(edition, "."),
        numbers.labelled(work.terms, volume, "volume"),
        work.volume_count(),
        numbers.labelled(work.terms, numbers.normalised(entry.issue), "number"),
    )


def _is_volume_of_series(work: StyledWork) -> bool:
    """Return whether the volume follows the name of the series. If that has a number, the volume is the book's own."""
    entry = work.entry
    layout = _LAYOUTS.get(entry.type, _other_work)
    if not entry.collection_title:
        return False
    return layout is _conference_paper or (layout in (_book, _chapter, _other_work) and not entry.collection_number)


def _genre_and_number(work: StyledWork) -> Phrase:
    """Return the kind of report or standard, and its number: "Tech. Rep. 7"."""
    return join(" ", curl_quotes(work.entry.genre), work.entry.number)


def _series(work: StyledWork) -> Phrase:
    """Return the series and the work's place in it: "in Studies in rope, no. 7, vol. 2"."""
    entry = work.entry
    if not entry.collection_title:
        return ""
    number = numbers.labelled(work.terms, entry.collection_number, "number")
    volume = numbers.labelled(work.terms, entry.volume, "volume") if _is_volume_of_series(work) else ""
    return join(", ", work.terms.fill("in", curl_quotes(entry.collection_title)), number, volume)


def _publisher(work: StyledWork) -> Phrase:
    """Return "Ely: Fen Press" for a book or a part of one, and "Fen Lab, Ely" for any other work."""
    publisher = curl_quotes(work.entry.publisher)
    place = curl_quotes(work.entry.place)
    if work.entry.type in _BOOK_AND_PART_TYPES:
        return join(": ", place, publisher)
    return join(", ", publisher, place)


def _publisher_pages_and_date(work: StyledWork) -> Phrase:
    """Return "Fen Press, Ely, pp. 3–4, Jun. 04, 2020"."""
    return join(", ", _publisher(work), labelled_pages(work.terms, work.entry.pages), _date(work, work.entry.issued))


def _date(work: StyledWork, date: Date, order: str = "mdy") -> str:
    """Return "Jun. 04, 2020", or "Jun. 2020" for the order "my"."""
    return format_date(work.terms, date, order, _MONTHS, day_width=2)


def _status(work: StyledWork) -> str:
    """Return a status such as "In press" for a work that has no volume, issue or pages yet."""
    entry = work.entry
    if entry.pages or entry.issue or entry.volume:
        return ""
    return capitalised(entry.status)


def _online_access(work: StyledWork) -> Phrase:
    """Return "doi: 10.1000/rope." or "Accessed: Jun. 04, 2020. [Online]. Available: https://example.org"."""
    entry = work.entry
    url = work.url()
    prefers_url = url and entry.type in _WEB_TYPES
    if entry.doi and not prefers_url:
        return wrap("doi: ", work.doi(), ".")
    if not url:
        return ""
    accessed = work.terms.around("accessed_colon", _date(work, entry.accessed))
    medium = capitalised(work.extra("medium"))
    if not medium and (accessed or entry.type in _WEB_TYPES):
        medium = work.terms["online"]
    return join(" ", sentences(accessed, bracketed(medium)), work.terms.around("available", url))
