"""The APA style, 7th edition. In the examples, *asterisks* mark italics.

Quill, A. B., & van Tarn, I. (2020). On the strength of rope. *Knots*, *12*(3), 101–109.
Quill, A. B. (2020). *On the strength of rope* (2nd ed.). Fen Press.
"""

from coinsgen.model import Entry
from coinsgen.styles import names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.dates import format_date
from coinsgen.styles.name_lists import Distinction, ListFormat, People
from coinsgen.styles.pages import all_digits, format_pages, labelled_pages, pages_in_locator
from coinsgen.styles.punctuation import Phrase, bracketed, italic, join, parenthesised, sentences, wrap
from coinsgen.styles.styled_work import WEB_TYPES, StyledWork
from coinsgen.styles.typography import capitalised, curl_quotes, typeset

# APA lists up to 20 names. Of a longer list it prints the first 19, an ellipsis and the last.
_AUTHORS = ListFormat(
    form=names.initialled_inverted,
    between_two="ampersand_last",
    before_last="ampersand_last",
    et_al_from=21,
    et_al_keeps=19,
    comma_after_one=True,
    keeps_last=True,
)
_CONTRIBUTORS = ListFormat(
    form=names.initialled,
    between_two="ampersand",
    before_last="ampersand_last",
    et_al_from=21,
    et_al_keeps=19,
    keeps_last=True,
)
_IN_TEXT_NAMES = ListFormat(form=names.surname, between_two="ampersand", before_last="ampersand_last", et_al_from=3)
_ROLE_LABELS = {
    "editor": ("editor_short", "editors_short"),
    "collection-editor": ("editor_short", "editors_short"),
    "translator": ("translator_short", "translators_short"),
    "director": ("director", "directors"),
}
_DATED_TO_THE_DAY = frozenset(
    """article-magazine article-newspaper broadcast collection document event interview motion_picture pamphlet
    performance personal_communication post post-weblog song speech webpage""".split()
)
#: The term that describes each type that gets one when the entry has no genre or medium.
_DEFAULT_DESCRIPTIONS = {
    "motion_picture": "video",
    "dataset": "dataset",
    "software": "software",
    "post": "post",
}
_LED_BY_PUBLISHER = frozenset({"software", "webpage"})
_DESCRIBED_AFTER_CONTAINER = frozenset({"document", "report", "software", "standard"})


class Apa(CitationStyle):
    """Formats references as author, date, title and source, and citations as "Quill & van Tarn, 2020, p. 3"."""

    files_letter_by_letter = True
    _lead_format = _AUTHORS

    def lead_title(self, entry: Entry) -> str:
        """Return the publisher of software or a web page, which stands in for its author, or else the title."""
        publisher = entry.publisher if entry.type in _LED_BY_PUBLISHER else ""
        return publisher or super().lead_title(entry)

    def _lead(self, work: StyledWork) -> People:
        return _lead_people(work)

    def _reference(self, work: StyledWork) -> Phrase:
        lead = _authors(work)
        title = join(" ", _title(work), _title_details(work))
        description = _title_description(work)
        publisher = _publisher(work)

        # Without an author, the first of these parts that the work has moves to the front.
        if not lead and work.entry.type in _LED_BY_PUBLISHER:
            lead, publisher = publisher, ""
        if not lead:
            lead, title = title, ""
        if not lead:
            lead, description = description, ""

        body = sentences(
            lead,
            _date(work),
            join(" ", title, description),
            _container(work),
            publisher,
            _archive(work),
            _website(work) or _event(work),
        )
        original = parenthesised(work.terms.fill("original_date", work.original_year))
        return join(" ", body, _link(work), _closing_status(work), original)

    def _in_text(self, work: StyledWork, locator: str, distinction: Distinction, without_authors: bool) -> Phrase:
        lead = "" if without_authors else _in_text_lead(work, distinction)
        pages = labelled_pages(work.terms, pages_in_locator(locator), all_digits)
        return join(", ", lead, join("/", work.original_year, work.year()), pages or locator)


def _in_text_lead(work: StyledWork, distinction: Distinction) -> Phrase:
    """Return the surnames that a citation opens with, such as "Quill & van Tarn", or else the short title."""
    surnames = _IN_TEXT_NAMES.format_distinctly(_lead_people(work), distinction)
    return surnames or work.quoted_or_italic_title(short=True) or work.review_of(_CONTRIBUTORS)


def _lead_people(work: StyledWork) -> People:
    """Return the authors, or those who stand in for them. The editors of a book are not the authors of its chapters."""
    is_part = work.entry.container_title and work.entry.type not in ("book", "periodical")
    substitute_roles = () if is_part else ("director", "editor", "collection-editor")
    return work.take_lead(*substitute_roles)


def _authors(work: StyledWork) -> Phrase:
    """Return the names that open the reference: "Venn, U. (Ed.)" or "Quill, A. B. (with van Tarn, I.)"."""
    entry = work.entry
    people = _lead_people(work)
    authors = join(" ", _AUTHORS.format(people), parenthesised(people.label(_ROLE_LABELS, capital=True)))
    if authors and entry.type in ("book", "pamphlet", "report", "standard"):
        contributors = _AUTHORS.format(work.people("contributor"))
        return join(" ", authors, parenthesised(work.terms.around("with", contributors)))
    return authors


def _date(work: StyledWork) -> Phrase:
    """Return "(2020)", or "(2020, May 4)" for the kinds of work that are dated to the day."""
    entry = work.entry
    if entry.type in _DATED_TO_THE_DAY or work.is_unpublished_paper:
        return parenthesised(join(", ", work.year(), format_date(work.terms, entry.issued, "md")))
    return parenthesised(work.year())


def _stands_alone(work: StyledWork) -> bool:
    """Return whether the work is cited as a whole. A web page is, although it belongs to a site."""
    return not work.entry.container_title or work.entry.type in WEB_TYPES


def _title(work: StyledWork) -> Phrase:
    """Return the title, in italics if the work stands alone: "*Rope: Vol. 2. Knots*"."""
    title = typeset(work.entry.title, work.terms)
    if not _stands_alone(work):
        return title
    if work.is_serial:
        return italic(title)
    return italic(join(": ", title, _named_volume(work)))


def _named_volume(work: StyledWork) -> Phrase:
    """Return a volume that is more than a number, and so belongs to the title: "Vol. 2. Knots"."""
    volume = work.entry.volume
    if volume_title := work.extra("volume-title"):
        return join(
            ". ", numbers.labelled_if_numeric(work.terms, volume, "volume", "volumes", capital=True), volume_title
        )
    if numbers.is_numeric(volume):
        return ""
    return capitalised(volume)


def _title_details(work: StyledWork) -> Phrase:
    """Return the parentheses after the title: "(U. Venn, Ed.; 2nd ed.)" or "(Patent No. 7)"."""
    entry = work.entry
    if entry.type == "patent":
        genre = capitalised(entry.genre) or work.terms["patent"]
        return parenthesised(join(" ", genre, numbers.labelled(work.terms, entry.number, "number", capital=True)))
    if not _stands_alone(work):
        return parenthesised(_credit(work, "translator"))
    return parenthesised(join("; ", _editors_and_translators(work), _number(work), _book_details(work)))


def _editors_and_translators(work: StyledWork) -> Phrase:
    """Return "U. Venn, Ed.; I. van Tarn, Trans.", or "U. Venn, Ed. & Trans." if they are the same people."""
    editors = "" if work.is_serial else _credit(work, "editor")
    if editors and work.entry.editors == work.entry.names_with_role("translator"):
        return join(work.terms["ampersand"], editors, work.people("translator").label(_ROLE_LABELS, capital=True))
    return join("; ", editors, _credit(work, "translator"))


def _credit(work: StyledWork, role: str) -> Phrase:
    """Return the people in a role, with its label: "U. Venn, Ed."."""
    people = work.people(role)
    return join(", ", _CONTRIBUTORS.format(people), people.label(_ROLE_LABELS, capital=True))


def _number(work: StyledWork) -> Phrase:
    """Return "Technical Report No. 7", or "Publication No. 7" for a thesis."""
    if work.entry.type == "thesis" and work.entry.genre:
        return work.genre_and_number(work.terms["publication"])
    return work.genre_and_number()


def _book_details(work: StyledWork) -> Phrase:
    """Return the edition, volume and pages of a book or report: "2nd ed., Vol. 3, pp. 101–109"."""
    entry = work.entry
    if work.is_serial or entry.type in WEB_TYPES or entry.type == "speech":
        return ""
    return join(
        ", ",
        numbers.labelled(work.terms, entry.version, "version", capital=True),
        numbers.edition(work.terms, entry.edition),
        _report_series(work),
        _numbered_volume(work),
        numbers.labelled(work.terms, entry.issue, "issue", "issues", capital=True),
        labelled_pages(work.terms, entry.pages, all_digits),
    )


def _report_series(work: StyledWork) -> Phrase:
    """Return the series of a report or similar work: "Fen Papers 12". The series of a book is left out."""
    entry = work.entry
    if entry.type not in ("document", "report", "standard"):
        return ""
    return join(" ", work.title_case(entry.collection_title), entry.collection_number)


def _numbered_volume(work: StyledWork) -> Phrase:
    """Return "Vol. 3" for one volume, or "Vols. 1–4" for a whole set."""
    volume = work.entry.volume
    if not numbers.is_numeric(volume):
        return work.terms.around("volumes", wrap("1–", work.extra("number-of-volumes")), capital=True)
    if work.extra("volume-title"):  # the title already gives the number
        return ""
    return numbers.labelled(work.terms, capitalised(volume), "volume", "volumes", capital=True)


def _title_description(work: StyledWork) -> Phrase:
    """Return the brackets after the title: "[Dataset]" or "[PhD thesis, Fen University]"."""
    entry = work.entry
    if entry.type == "thesis":
        university = curl_quotes(entry.publisher) if _is_published_thesis(work) else ""
        return bracketed(join(", ", capitalised(entry.genre), university))
    if work.reviewed_title:
        term = "review_of_book" if entry.type == "review-book" else "review_of"
        authors = work.terms.around("by", _CONTRIBUTORS.format(work.people("reviewed-author")))
        return bracketed(work.terms.around(term, join(", ", italic(typeset(work.reviewed_title, work.terms)), authors)))
    if work.is_special_issue:
        return bracketed(work.terms.capital("special_issue"))
    if entry.type == "patent" or _is_described_after_container(work):
        return ""
    return bracketed(_description(work))


def _description(work: StyledWork) -> Phrase:
    """Return the words that say what kind of work this is: "Lecture; DVD" or "Computer software"."""
    entry = work.entry
    medium = capitalised(work.extra("medium"))
    if entry.genre and not entry.number:
        return join("; ", capitalised(entry.genre), medium)
    if entry.genre or medium:  # a genre with a number is printed beside that number
        return medium
    if work.is_unpublished_manuscript:
        return work.terms.capital("manuscript")
    return work.terms[_DEFAULT_DESCRIPTIONS[entry.type]] if entry.type in _DEFAULT_DESCRIPTIONS else ""


def _is_described_after_container(work: StyledWork) -> bool:
    """Return whether the description in brackets follows the container's title instead of the work's own."""
    entry = work.entry
    return bool(entry.container_title) and (entry.type in _DESCRIBED_AFTER_CONTAINER or work.is_unpublished_paper)


def _is_published_thesis(work: StyledWork) -> bool:
    """Return whether this is a thesis that can be found online or in an archive."""
    entry = work.entry
    return entry.type == "thesis" and bool(entry.doi or entry.url or work.extra("archive"))


def _container(work: StyledWork) -> Phrase:
    """Return the periodical or book that the work appears in, if any."""
    if work.is_serial:
        return _periodical(work)
    if _stands_alone(work):
        return ""
    return _containing_book(work)


def _containing_book(work: StyledWork) -> Phrase:
    """Return the book that a chapter or paper is in: "In U. Venn (Ed.), *Knots* (pp. 101–109)"."""
    people = work.people("container-author") or work.people("editor") or work.people("collection-editor")
    editors = join(" ", _CONTRIBUTORS.format(people), parenthesised(people.label(_ROLE_LABELS, capital=True)))
    title = italic(join(": ", typeset(work.entry.container_title, work.terms), _named_volume(work)))
    details = parenthesised(join("; ", _number(work), _book_details(work)))
    description = bracketed(_description(work)) if _is_described_after_container(work) else ""
    return join(" ", work.terms.around("in", join(", ", editors, title), capital=True), details, description)


def _periodical(work: StyledWork) -> Phrase:
    """Return the periodical and the place in it: "*Knots*, *12*(3), 101–109" or "*Knots*. In press"."""
    entry = work.entry
    name = italic(join(", ", work.title_case(entry.container_title), work.title_case(entry.collection_title)))
    volume = join("", italic(entry.volume), parenthesised(curl_quotes(entry.issue)))
    pages = work.terms.around("article", entry.number) or format_pages(entry.pages, all_digits)
    status = "" if _has_numbering(work) else capitalised(work.status_beside_date())
    return join(". ", join(", ", name, volume, pages), status)


def _has_numbering(work: StyledWork) -> bool:
    """Return whether the work has been given its place in a series, a volume or an issue."""
    entry = work.entry
    return bool(entry.collection_title or entry.issue or entry.number or entry.pages or entry.volume)


def _closing_status(work: StyledWork) -> Phrase:
    """Return a status such as "(Retracted)", which ends the reference of a work that has its numbering."""
    if not _has_numbering(work):
        return ""
    return parenthesised(capitalised(work.status_beside_date()))


def _publisher(work: StyledWork) -> Phrase:
    """Return "Fen Press". A periodical gives none, and a published thesis names its university in brackets."""
    if work.is_serial or _is_published_thesis(work):
        return ""
    return curl_quotes(work.entry.publisher)


def _archive(work: StyledWork) -> Phrase:
    """Return the archive that holds the work, and the place in it: "Fen Archive (Box 3)"."""
    return join(" ", work.extra("archive"), parenthesised(work.extra("archive_location")))


def _website(work: StyledWork) -> Phrase:
    """Return the site that a page or post is on: "Rope News"."""
    if work.entry.type not in WEB_TYPES:
        return ""
    return work.title_case(work.entry.container_title)


def _event(work: StyledWork) -> Phrase:
    """Return the event at which the work was presented: "Rope Congress, Ely, May 4, 2020"."""
    entry = work.entry
    if not entry.event_title or work.is_published_paper:
        return ""
    date = format_date(work.terms, work.event_date, "mdy")
    return join(", ", capitalised(entry.event_title), curl_quotes(entry.event_place), date)


def _link(work: StyledWork) -> Phrase:
    """Return the DOI or URL. A page without a date gets "Retrieved May 4, 2020, from" before its URL."""
    entry = work.entry
    if entry.doi or entry.issued or entry.status:
        return work.doi_or_url()
    return work.terms.retrieved(work.url(), format_date(work.terms, entry.accessed, "mdy"))
