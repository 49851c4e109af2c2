"""The MLA style, 9th edition. In the examples, *asterisks* mark italics.

Quill, Ada B., and Ivo van Tarn. “On the Strength of Rope.” *Knots*, vol. 12, no. 3, June 2020, pp. 101–09.
Quill, Ada B. *On the Strength of Rope*. 2nd ed., Fen Press, 2020.
"""

from coinsgen.model import Name
from coinsgen.styles import names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.dates import format_date, format_year
from coinsgen.styles.name_lists import Distinction, ListFormat, People
from coinsgen.styles.pages import format_pages, labelled_pages, pages_in_locator, two_digits
from coinsgen.styles.punctuation import Phrase, bracketed, italic, join, sentences
from coinsgen.styles.styled_work import PERIODICAL_TYPES, StyledWork
from coinsgen.styles.typography import capitalised, curl_quotes

# MLA lists up to two names. Of a longer list it prints the first and "et al."
_AUTHORS = ListFormat(
    form=names.full,
    first_form=names.full_inverted,
    between_two="and_last",
    before_last="and_last",
    et_al_from=3,
    comma_after_one=True,
)
_CONTRIBUTORS = ListFormat(form=names.full, between_two="and", before_last="and_last", et_al_from=3)
_IN_TEXT_NAMES = ListFormat(form=names.surname, between_two="and", before_last="and_last", et_al_from=3)
#: The roles that can stand in for a missing author, in order of preference, with their labels.
_ROLE_LABELS = {"editor": ("editor", "editors"), "translator": ("translator", "translators")}
_CREDITED_ROLES = ("container-author", "editor", "translator", "director", "contributor")
_MONTHS = tuple("Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.".split())
_DATED_TO_THE_YEAR = frozenset({"book", "chapter", "motion_picture", "paper-conference", "thesis"})


class Mla(CitationStyle):
    """Formats references as author, title and containers, and citations as "Quill and van Tarn 3"."""

    cites_year = False
    files_letter_by_letter = True
    _lead_format = _AUTHORS

    def name_parts(self, name: Name) -> names.NameParts:
        """Return ("van Tarn", "Ivo", ""), with the given names in full."""
        return names.parts_by_surname(name)

    def _lead(self, work: StyledWork) -> People:
        return work.take_lead(*_ROLE_LABELS)

    def _reference(self, work: StyledWork) -> Phrase:
        authors = _authors(work)
        source = _source_in_database(work) if work.extra("source") else _source(work)
        return sentences(
            authors, _title(work), work.review_of(_CONTRIBUTORS), work.original_year, _description(work), source
        )

    def _in_text(self, work: StyledWork, locator: str, distinction: Distinction, without_authors: bool) -> Phrase:
        lead: Phrase = ""
        if not without_authors:
            lead = _IN_TEXT_NAMES.format_distinctly(self._lead(work), distinction)
        is_page_enough = without_authors and locator
        if distinction.year_suffix or not (lead or is_page_enough):
            lead = join(", ", lead, _title(work, short=True) or work.review_of(_CONTRIBUTORS))

        if pages := format_pages(pages_in_locator(locator), two_digits):
            return join(" ", lead, pages)
        return join(", ", lead, locator)


def _authors(work: StyledWork) -> Phrase:
    """Return the names that open the reference: "Quill, Ada B., and Ivo van Tarn" or "Venn, Una, editor"."""
    people = work.take_lead(*_ROLE_LABELS)
    return join(", ", _AUTHORS.format(people), people.label(_ROLE_LABELS))


def _title(work: StyledWork, *, short: bool = False) -> Phrase:
    """Return the title in quotation marks or italics. A special issue counts as a whole work."""
    if work.is_special_issue:
        return italic(work.title_case(work.entry.title))
    return work.quoted_or_italic_title(short=short)


def _description(work: StyledWork) -> str:
    """Return the kind of work, such as "Lecture". A thesis or a numbered work gives its kind elsewhere."""
    entry = work.entry
    if entry.type == "thesis" or entry.number:
        return ""
    return capitalised(entry.genre)


def _source(work: StyledWork) -> Phrase:
    """Return the container, the link and any supplement: "Fen Press, 2020, https://example.org. Fen Studies 12"."""
    container = join(", ", _container(work), work.doi_or_url())
    return join(". ", container, join(", ", _accessed_and_medium(work), _supplement(work)))


def _source_in_database(work: StyledWork) -> Phrase:
    """Return the container, and then a database as a second one: "*Knots*, 2020. *Fenbase*, https://example.org"."""
    database: Phrase = ""
    if work.entry.doi or work.entry.url:
        database = join(", ", italic(work.extra("source")), work.doi_or_url())
    return join(". ", _container(work), _supplement(work), database, _accessed_and_medium(work))


def _container(work: StyledWork) -> Phrase:
    """Return the elements of the container in MLA's order: "*Knots*, vol. 12, no. 3, June 2020, pp. 101–09"."""
    entry = work.entry
    opening = _title_contributors_and_version(work)
    volume = ""
    # The style gives no volume for a book that has only its author and title.
    if opening or work.is_serial or not entry.authors:
        volume = numbers.labelled_if_numeric(work.terms, entry.volume, "volume", "volumes")
    return join(
        ", ",
        opening,
        volume,
        numbers.labelled(work.terms, entry.issue, "number", "numbers"),
        _number(work),
        _publisher(work),
        _date(work),
        _event(work),
        work.extra("archive"),
        work.extra("archive_location"),
        labelled_pages(work.terms, entry.pages, two_digits),
    )


def _title_contributors_and_version(work: StyledWork) -> Phrase:
    """Return the first elements of the container: "*Knots*, edited by Una Venn, 2nd ed." or "*Times* [Ely]"."""
    entry = work.entry
    title = italic(work.title_case(entry.container_title))
    if work.is_special_issue:
        title = work.terms.around("special_issue_of", title, capital=True)
    elif entry.issue_title:
        title = join(", ", italic(work.title_case(entry.issue_title)), work.terms.around("special_issue_of", title))
    credits = work.credits(_CONTRIBUTORS, *_CREDITED_ROLES, capital=not title)
    edition = capitalised(numbers.edition(work.terms, entry.edition))
    version = numbers.labelled(work.terms, entry.version, "version", capital=not entry.edition)
    if not work.is_serial:
        return join(", ", title, *credits, edition, version)
    title_and_place = join(" ", title, bracketed(curl_quotes(entry.place)))
    return join(", ", title_and_place, *credits, edition, version, curl_quotes(entry.collection_title))


def _number(work: StyledWork) -> Phrase:
    """Return "Working paper no. 7". The number of a standard has no label."""
    entry = work.entry
    if not entry.number:
        return ""
    number = entry.number
    if entry.type != "standard":
        number = numbers.labelled_if_numeric(work.terms, number, "number", "numbers")
    return join(" ", curl_quotes(entry.genre), number)


def _publisher(work: StyledWork) -> str:
    """Return "Fen Press", or else the place. A periodical gives neither, and a thesis names its university last."""
    entry = work.entry
    if work.is_serial or entry.type == "thesis":
        return ""
    return curl_quotes(entry.publisher or entry.place)


def _date(work: StyledWork) -> str:
    """Return "2020" for a book or similar work, "June 2020" for a journal article, and else "4 June 2020"."""
    entry = work.entry
    if entry.type in _DATED_TO_THE_YEAR:
        return format_year(work.terms, entry.issued)
    if entry.type == "article-journal":
        return format_date(work.terms, entry.issued, "my", _MONTHS)
    return format_date(work.terms, entry.issued, "dmy", _MONTHS)


def _event(work: StyledWork) -> Phrase:
    """Return the event at which an unpublished work was presented: "Rope Congress, 4 June 2020, Ely"."""
    entry = work.entry
    if not entry.event_title or entry.type in PERIODICAL_TYPES or work.is_published_paper:
        return ""
    date = format_date(work.terms, work.event_date, "dmy", _MONTHS)
    return join(", ", capitalised(entry.event_title), date, curl_quotes(entry.event_place))


def _accessed_and_medium(work: StyledWork) -> Phrase:
    """Return "Accessed 4 June 2020, PDF file". Only a work without a date says when it was accessed."""
    entry = work.entry
    medium = capitalised(work.extra("medium"))
    if entry.issued:
        return medium
    return join(", ", work.terms.around("accessed", format_date(work.terms, entry.accessed, "dmy", _MONTHS)), medium)


def _supplement(work: StyledWork) -> Phrase:
    """Return what follows the container: a newspaper's section, "Fen University, PhD thesis" or "Fen Studies 12"."""
    entry = work.entry
    if work.is_serial:
        return work.title_case(work.extra("section"))
    parts: list[Phrase] = []
    if entry.type == "thesis":
        parts += [curl_quotes(entry.publisher), curl_quotes(entry.genre)]
    parts.append(work.series())
    if not entry.volume:
        parts.append(work.volume_count())
    return join(", ", *parts)
