"""The Vancouver style, as the National Library of Medicine's Citing Medicine sets it out.

Quill AB, van Tarn I. On the strength of rope. Knots. 2020 Jun;12(3):101–9. doi:10.1000/rope
Quill AB. On the strength of rope. 2nd ed. Ely: Fen Press; 2020.
"""

from coinsgen.model import Date
from coinsgen.model.entry import PART_TYPES
from coinsgen.styles import names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.dates import THREE_LETTER_MONTHS, format_date
from coinsgen.styles.name_lists import ListFormat, People
from coinsgen.styles.pages import changed_digits, format_pages
from coinsgen.styles.punctuation import Phrase, bracketed, join, parenthesised, punctuate, sentences, wrap
from coinsgen.styles.styled_work import PERIODICAL_TYPES, StyledWork
from coinsgen.styles.typography import capitalised, curl_quotes, typeset

# Vancouver lists up to six names. Of a longer list it prints the first six and "et al."
_NAMES = ListFormat(form=names.compact, et_al_from=7, et_al_keeps=6, comma_after_one=True)
#: The roles that can stand in for a missing author, in order of preference, with their labels.
_ROLE_LABELS = {
    "editor": ("editor", "editors"),
    "translator": ("translator", "translators"),
    "collection-editor": ("editor", "editors"),
}
#: The parts of the date for the types that give more than a year, apart from periodicals.
_DATE_ORDERS = {"report": "ym", "speech": "ymd"}


class Vancouver(CitationStyle):
    """Formats references as authors, title, publication and identifiers. Citations are numbers."""

    is_numeric = True
    _lead_format = _NAMES

    def _lead(self, work: StyledWork) -> People:
        return work.take_lead(*_ROLE_LABELS)

    def _reference(self, work: StyledWork) -> Phrase:
        entry = work.entry
        authors = _names(work.take_lead(*_ROLE_LABELS))
        if entry.type == "webpage" and entry.container_title:
            details = _page_of_website(work)
        elif entry.type in PERIODICAL_TYPES:
            details = _article(work)
        else:
            details = _book_or_part(work)
        return join(" ", sentences(authors, details), _availability(work), _pubmed_identifiers(work))


def _article(work: StyledWork) -> Phrase:
    """Lay out an article: "On rope. Knots. 2020 Jun;12(3):101–9"."""
    source = join(". ", _editors_and_container(work), _date_volume_and_pages(work))
    if work.entry.title:
        return join(". ", _title(work), source, _review_of(work))
    return join(". ", bracketed(_review_of(work)), _title(work), source)


def _review_of(work: StyledWork) -> Phrase:
    """Return "Review of: van Tarn I. Knots" for the review of a known work."""
    if not work.reviewed_title:
        return ""
    return work.terms.around(
        "review_of_colon", join(". ", _names(work.people("reviewed-author")), typeset(work.reviewed_title, work.terms))
    )


def _book_or_part(work: StyledWork) -> Phrase:
    """Lay out a book, report or chapter: "On rope. In: Venn U, editor. Knots. Ely: Fen Press; 2020. p. 101–9"."""
    return join(
        ". ",
        _title(work),
        _editors_and_container(work),
        _publication(work),
        _pagination(work),
        _series(work),
        _report_number(work),
    )


def _page_of_website(work: StyledWork) -> Phrase:
    """Lay out a page as a part of its site, which comes first: "Knot News [Internet]. 2020. On rope"."""
    entry = work.entry
    site = join(" ", typeset(entry.container_title, work.terms), bracketed(curl_quotes(entry.genre)), _medium(work))
    editors = _names(work.people("editor"))
    return join(
        ". ", site, editors, _publication(work), _pagination(work), typeset(entry.title, work.terms), _series(work)
    )


def _names(people: People) -> Phrase:
    """Return the names with the label of their role: "Quill AB, van Tarn I" or "Venn U, editor"."""
    return join(", ", _NAMES.format(people), people.label(_ROLE_LABELS))


def _title(work: StyledWork) -> Phrase:
    """Return the title and genre. A work that stands alone adds its medium and edition: "Rope [Internet]. 2nd ed."."""
    entry = work.entry
    title = join(" ", typeset(entry.title, work.terms), bracketed(curl_quotes(entry.genre)))
    if entry.container_title:
        return title
    return join(". ", join(" ", title, _medium(work)), numbers.edition(work.terms, entry.edition))


def _medium(work: StyledWork) -> Phrase:
    """Return a medium such as "[DVD]", or "[Internet]" for a work that has a URL and is not part of a book."""
    if medium := work.extra("medium"):
        return bracketed(capitalised(medium))
    if work.url() and work.entry.type not in PART_TYPES:
        return bracketed(work.terms["internet"])
    return ""


def _editors_and_container(work: StyledWork) -> Phrase:
    """Return "Knots" for an article, and "In: Venn U, editor. Knots" for a part of a book."""
    editors = _names(work.people("editor"))
    if book_authors := _names(work.other_book_authors):  # they take the editors' place before the title
        source = join(". ", book_authors, _container(work), editors)
    else:
        source = join(". ", editors, _container(work))
    if work.entry.type in PART_TYPES:
        return work.terms.around("in_colon", source)
    return source


def _container(work: StyledWork) -> Phrase:
    """Return "Knots [Internet]. 2nd ed.". Without a container, a talk gives its event and a book its volume."""
    entry = work.entry
    if entry.container_title:
        medium = bracketed(work.terms["internet"]) if _url(work) else ""
        return join(". ", join(" ", _container_title(work), medium), numbers.edition(work.terms, entry.edition))
    if entry.type == "speech":
        return work.terms.around("presented_at_colon", curl_quotes(entry.event_title))
    return join(
        ", ",
        numbers.labelled_if_numeric(work.terms, entry.volume, "volume", "volumes", capital=True),
        work.extra("volume-title"),
    )


def _container_title(work: StyledWork) -> Phrase:
    """Return the container's title. A journal's is abbreviated if possible, and has no periods: "J Knot Res"."""
    entry = work.entry
    if entry.type not in ("article-journal", "review", "review-book"):
        return typeset(entry.container_title, work.terms)
    title = entry.container_title_short or entry.container_title.plain
    return typeset(title.replace(".", ""), work.terms)


def _date(work: StyledWork, date: Date, order: str = "ymd") -> str:
    """Return "2020 Jun 4", or as much of it as `order` names."""
    return format_date(work.terms, date, order, THREE_LETTER_MONTHS)


def _date_cited(work: StyledWork) -> Phrase:
    """Return "[cited 2021 Mar 4]" for a work whose URL is printed."""
    if not work.entry.accessed or not _url(work):
        return ""
    return bracketed(work.terms.fill("cited", _date(work, work.entry.accessed)))


def _date_volume_and_pages(work: StyledWork) -> Phrase:
    """Return an article's place in its periodical: "2020 Jun;12(3):101–9", or "2020 Jun 4:3" in a newspaper."""
    entry = work.entry
    date = join(" ", _date(work, entry.issued), _date_cited(work))
    pages = format_pages(entry.pages, changed_digits)
    if entry.type == "article-newspaper":
        return join(":", date, pages)
    issue = parenthesised(curl_quotes(entry.issue))
    volume = join("", curl_quotes(entry.collection_title), curl_quotes(entry.volume), issue)
    return join(";", date, join(":", volume, entry.number or pages))


def _publication(work: StyledWork) -> Phrase:
    """Return the place, publisher and date: "Ely: Fen Press; 2020", or "[Ely]: Fen University; 2020" for a thesis."""
    entry = work.entry
    place: Phrase = curl_quotes(entry.place)
    if entry.type == "thesis":
        place = bracketed(place)

    date: Phrase = _date(work, entry.issued, _DATE_ORDERS.get(entry.type, "y"))
    if entry.type == "patent":
        date = join(", ", entry.number, date)

    publication = join("; ", join(": ", place, curl_quotes(entry.publisher)), join(" ", date, _date_cited(work)))
    if entry.type == "speech":
        return join("; ", publication, curl_quotes(entry.event_place))
    return publication


def _pagination(work: StyledWork) -> Phrase:
    """Return the length of a book, "240 p.", or the pages of any other work, "p. 101–9"."""
    entry = work.entry
    if entry.type != "book":
        return work.terms.fill("page", format_pages(entry.pages, changed_digits))
    if numbers.is_numeric(entry.number_of_pages):
        return work.terms.fill("page_count", entry.number_of_pages)
    return entry.number_of_pages


def _series(work: StyledWork) -> Phrase:
    """Return the series with its editors: "(Venn U, editor. Studies in rope; no. 12)"."""
    entry = work.entry
    if not entry.collection_title:
        return ""
    number = numbers.labelled_if_numeric(work.terms, entry.collection_number, "number", "numbers")
    series = join("; ", curl_quotes(entry.collection_title), number)
    return parenthesised(join(". ", _names(work.people("collection-editor")), series))


def _report_number(work: StyledWork) -> Phrase:
    """Return "Report no.: 7" for a report that has a number."""
    entry = work.entry
    if entry.type != "report" or not entry.number:
        return ""
    genre = capitalised(entry.genre) or work.terms["report"]
    return join(" ", genre, numbers.labelled_if_numeric(work.terms, entry.number, "report_number", "report_numbers"))


def _availability(work: StyledWork) -> Phrase:
    """Return where to get the work: "Located at: Fen Archive; Box 3. Available from: https://example.org"."""
    archive = work.terms.around("located_at", join("; ", work.extra("archive"), work.extra("archive_location")))
    online = join(" ", work.terms.around("available_from", _url(work)), wrap("doi:", work.doi()))
    return join(". ", archive, online)


def _url(work: StyledWork) -> Phrase:
    """Return the URL as a link. A journal article that has an identifier needs none."""
    entry = work.entry
    if entry.type == "article-journal" and (entry.doi or entry.pmid or entry.pmcid):
        return ""
    return work.url()


def _pubmed_identifiers(work: StyledWork) -> Phrase:
    """Return "PubMed PMID: 123; PubMed Central PMCID: PMC456."."""
    pmid = wrap("PubMed PMID: ", work.entry.pmid)
    pmcid = wrap("PubMed Central PMCID: ", work.entry.pmcid)
    return punctuate(join("; ", pmid, pmcid), ".")
