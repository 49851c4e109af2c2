"""The Chicago author-date style, 18th edition. In the examples, *asterisks* mark italics.

Quill, Ada B., and Ivo van Tarn. 2020. “On the Strength of Rope.” *Knots* 12 (3): 101–9.
Quill, Ada B. 2020. *On the Strength of Rope*. 2nd ed. Fen Press.
"""

from coinsgen.model import Entry, Name
from coinsgen.styles import names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.dates import format_date
from coinsgen.styles.name_lists import Distinction, ListFormat, People
from coinsgen.styles.pages import chicago_digits, format_pages, pages_in_locator
from coinsgen.styles.punctuation import Phrase, bracketed, italic, join, parenthesised, sentences
from coinsgen.styles.styled_work import WEB_TYPES, StyledWork
from coinsgen.styles.typography import capitalised, curl_quotes

# Chicago lists up to six names. Of a longer list it prints the first three and "et al."
_AUTHORS = ListFormat(
    form=names.full,
    first_form=names.full_by_family,
    between_two="and_last",
    before_last="and_last",
    et_al_from=7,
    et_al_keeps=3,
    comma_after_one=True,
)
_CONTRIBUTORS = ListFormat(form=names.full, between_two="and", before_last="and_last", et_al_from=7, et_al_keeps=3)
_IN_TEXT_NAMES = ListFormat(form=names.surname, between_two="and", before_last="and_last", et_al_from=3)
#: The roles that can stand in for a missing author, in order of preference, with their labels.
_ROLE_LABELS = {
    "editor": ("editor_short", "editors_short"),
    "translator": ("translator_short", "translators_short"),
    "collection-editor": ("editor_short", "editors_short"),
    "director": ("director_short", "directors_short"),
}
_DATED_TO_THE_DAY = frozenset(
    """article broadcast collection dataset document event graphic manuscript map performance
    personal_communication post software song speech standard webpage""".split()
)
_DESCRIBED_AFTER_CONTAINER = frozenset({"document", "report", "software", "standard"})
_QUOTED_TYPES = ("thesis", "webpage")


class Chicago(CitationStyle):
    """Formats references as author, year, title and source, and citations as "Quill and van Tarn 2020, 3"."""

    _lead_format = _AUTHORS

    def lead_title(self, entry: Entry) -> str:
        """Return the site of a web page that names nobody, or else the title."""
        if _is_filed_under_site(entry):
            return entry.container_title.plain
        return super().lead_title(entry)

    def name_parts(self, name: Name) -> names.NameParts:
        """Return ("Tarn", "Ivo van", ""), since Chicago files a name under the part after its particle."""
        return names.parts_by_family(name)

    def heading(self, name: Name) -> str:
        """Return "Tarn, Ivo van"."""
        return name.inverted if name.literal else names.full_by_family(name)

    def _lead(self, work: StyledWork) -> People:
        return work.take_lead(*_ROLE_LABELS)

    def _reference(self, work: StyledWork) -> Phrase:
        lead = _authors(work)
        title = _title(work)
        if _is_filed_under_site(work.entry):
            lead = work.title_case(work.entry.container_title)
        elif not lead:
            lead, title = title, ""
        return sentences(
            lead,
            join(" ", parenthesised(work.original_year), work.year(capital=True)),
            title,
            work.review_of(_CONTRIBUTORS),
            _source(work),
            capitalised(work.extra("medium")),
            work.extra("archive_location"),
            work.extra("archive"),
            _accessed(work),
            work.doi_or_url(),
        )

    def _in_text(self, work: StyledWork, locator: str, distinction: Distinction, without_authors: bool) -> Phrase:
        lead = "" if without_authors else _in_text_lead(work, distinction)
        separator = " " if work.entry.issued else ", "  # "Quill 2020", but "Quill, n.d."
        pages = format_pages(pages_in_locator(locator), chicago_digits)
        years = join(" ", bracketed(work.original_year), work.year())
        return join(", ", join(separator, lead, years), pages or locator)


def _in_text_lead(work: StyledWork, distinction: Distinction) -> Phrase:
    """Return what a citation opens with: surnames such as "Quill and van Tarn", a website or the short title."""
    if _is_filed_under_site(work.entry):
        return work.title_case(work.entry.container_title)
    surnames = _IN_TEXT_NAMES.format_distinctly(work.take_lead(*_ROLE_LABELS), distinction)
    return surnames or work.quoted_or_italic_title(short=True, also_quoted=_QUOTED_TYPES)


def _is_filed_under_site(entry: Entry) -> bool:
    """Return whether this is a web page that names nobody, so that its site takes the author's place."""
    return entry.type == "webpage" and bool(entry.container_title) and not (entry.creators or entry.contributors)


def _authors(work: StyledWork) -> Phrase:
    """Return the names that open the reference: "Quill, Ada B., and Ivo van Tarn" or "Venn, Una, ed."."""
    people = work.take_lead(*_ROLE_LABELS)
    return join(", ", _AUTHORS.format(people), people.label(_ROLE_LABELS))


def _title(work: StyledWork) -> Phrase:
    """Return the title in quotation marks or italics. The title of a patent has neither."""
    if work.entry.type == "patent":
        return capitalised(work.entry.title.plain)
    return work.quoted_or_italic_title(also_quoted=_QUOTED_TYPES)


def _source(work: StyledWork) -> Phrase:
    """Return the sentences after the title, which depend on the kind of work."""
    entry = work.entry
    if work.is_serial:
        return _article(work)
    if entry.type == "patent":
        return _patent(work)
    is_part = entry.container_title and entry.type not in WEB_TYPES
    details = _part_of_book(work) if is_part else _whole_work(work)
    return join(". ", details, _series(work), _event(work), _publication(work))


def _accessed(work: StyledWork) -> Phrase:
    """Return "Accessed May 4, 2020" for a work that has a URL, but neither a date nor a DOI."""
    entry = work.entry
    if entry.doi or entry.issued or not entry.url:
        return ""
    return work.terms.around("accessed", format_date(work.terms, entry.accessed, "mdy"))


def _description(work: StyledWork) -> str:
    """Return the kind of work, such as "lecture". A thesis or a numbered work gives its kind elsewhere."""
    entry = work.entry
    if entry.type == "thesis" or entry.number:
        return ""
    if work.is_unpublished_manuscript and not entry.genre:
        return work.terms["manuscript"]
    return entry.genre


def _number(work: StyledWork) -> Phrase:
    """Return "Working Paper No. 7". The number of a thesis follows its university instead."""
    return "" if work.entry.type == "thesis" else work.genre_and_number()


def _event(work: StyledWork) -> Phrase:
    """Return the event at which the work was presented: "Paper presented at Rope Congress, May 4, 2020, Ely"."""
    entry = work.entry
    if not entry.event_title or work.is_published_paper:
        return ""
    if entry.type != "paper-conference":
        event = capitalised(entry.event_title)
    elif entry.genre:
        event = work.terms.fill("presented_at", curl_quotes(entry.event_title))
    else:
        event = work.terms.fill("paper_presented_at", curl_quotes(entry.event_title))
    return join(", ", event, format_date(work.terms, work.event_date, "mdy"), curl_quotes(entry.event_place))


def _place(work: StyledWork) -> str:
    """Return the place of publication, unless the work has an event, which may give a place of its own."""
    if work.entry.event_title or work.extra("event-date"):
        return ""
    return curl_quotes(work.entry.place)


def _article(work: StyledWork) -> Phrase:
    """Return what follows the title of an article: "Translated by Una Venn. *Knots* 12 (3): 101–9"."""
    entry = work.entry
    parts = [capitalised(_description(work)), work.title_case(work.extra("section"))]
    if entry.type == "paper-conference":
        parts.append(_event(work))
    if not entry.container_title:
        parts += [_number(work), capitalised(numbers.edition(work.terms, entry.edition))]
    parts += work.credits(_CONTRIBUTORS, "translator", capital=True)
    parts.append(work.terms.around("in", work.title_case(entry.issue_title, quoted=True), capital=True))
    kind_of_issue = work.terms.capital("special_issue") if entry.issue_title or work.is_special_issue else ""
    return join(". ", *parts, join(", ", kind_of_issue, _periodical(work)))


def _periodical(work: StyledWork) -> Phrase:
    """Return the periodical, such as "*Knots* (Ely)", and the article's place in it."""
    entry = work.entry
    name = join(" ", italic(work.title_case(entry.container_title)), parenthesised(_place(work)))
    if entry.type in ("article-magazine", "article-newspaper"):
        return _magazine_or_newspaper(work, name)
    if entry.volume or entry.issue:
        return _numbered_journal(work, name)
    return _unnumbered_journal(work, name)


def _magazine_or_newspaper(work: StyledWork, name: Phrase) -> Phrase:
    """Return a periodical that is cited by date: "*Fen Times*, May 4"."""
    entry = work.entry
    return join(", ", name, curl_quotes(entry.collection_title), _status_and_day(work, capital=not name), entry.number)


def _numbered_journal(work: StyledWork, name: Phrase) -> Phrase:
    """Return a journal with a volume or issue: "*Knots* 12 (3): 101–9" or "*Knots*, no. 3 (May): 101–9"."""
    entry = work.entry
    series = curl_quotes(entry.collection_title)
    location = join(": ", join(", ", series, _volume_and_issue(work)), _article_pages(work))
    separator = " " if entry.volume and not series else ", "
    return join(separator, name, location)


def _volume_and_issue(work: StyledWork) -> Phrase:
    """Return "12 (3)", "12 (May)" or "no. 3 (May)". After the name of a series, the volume is "vol. 12"."""
    entry = work.entry
    month = format_date(work.terms, entry.issued, "m")
    if not entry.volume:
        return join(" ", numbers.labelled(work.terms, entry.issue, "number", "numbers"), parenthesised(month))
    if entry.collection_title:
        volume = numbers.labelled_if_numeric(work.terms, entry.volume, "volume", "volumes")
    else:
        volume = curl_quotes(entry.volume)
    return join(" ", volume, parenthesised(curl_quotes(entry.issue) or month))


def _unnumbered_journal(work: StyledWork, name: Phrase) -> Phrase:
    """Return a journal or blog without a volume or issue: "*Knots*, ahead of print, May 4"."""
    entry = work.entry
    parts = [name]
    if name and _is_ahead_of_print(work):
        parts.append(work.terms["ahead_of_print"])
    parts.append(curl_quotes(entry.collection_title))
    if entry.type == "post-weblog":
        parts.append(curl_quotes(entry.publisher))
    return join(", ", *parts, _status_and_day(work, capital=not name), _article_pages(work))


def _is_ahead_of_print(work: StyledWork) -> bool:
    """Return whether a journal article is online with a DOI and a date, but has no pages or other status yet."""
    entry = work.entry
    if entry.collection_title or entry.number or entry.pages or entry.status:
        return False
    return entry.type == "article-journal" and bool(entry.doi and entry.issued)


def _status_and_day(work: StyledWork, *, capital: bool) -> Phrase:
    """Return the day of an article, after any status: "May 4" or "accepted May 4"."""
    status = work.status_beside_date()
    if capital:
        status = capitalised(status)
    return join(" ", status, format_date(work.terms, work.entry.issued, "md"))


def _article_pages(work: StyledWork) -> str:
    """Return the article's number, such as "e1002", or else its pages: "101–9"."""
    return work.entry.number or format_pages(work.entry.pages, chicago_digits)


def _patent(work: StyledWork) -> Phrase:
    """Return what follows the title of a patent: "US Patent 7, issued May 4, 2020"."""
    entry = work.entry
    patent = join(" ", capitalised(entry.genre) or work.terms["patent"], entry.number)
    return join(", ", patent, work.terms.around("issued", format_date(work.terms, entry.issued, "mdy")))


def _whole_work(work: StyledWork) -> Phrase:
    """Return the details of a work that stands alone: "2nd ed. Edited by Una Venn. Vol. 3"."""
    entry = work.entry
    roles = ["container-author", "editor", "translator", "director"]
    if entry.type != "thesis":  # the contributors to a thesis are its advisers
        roles.append("contributor")
    version_term = "version_short" if entry.type == "software" else "version"
    return join(
        ". ",
        capitalised(_description(work)),
        _number(work),
        numbers.labelled(work.terms, entry.version, version_term, capital=True),
        capitalised(numbers.edition(work.terms, entry.edition)),
        *work.credits(_CONTRIBUTORS, *roles, capital=True),
        numbers.labelled_if_numeric(work.terms, capitalised(entry.volume), "volume", "volumes", capital=True)
        or work.volume_count(),
    )


def _part_of_book(work: StyledWork) -> Phrase:
    """Return what follows the title of a chapter: "In *Knots*, by Ivo van Tarn. Edited by Una Venn"."""
    description = ""
    if work.entry.type not in _DESCRIBED_AFTER_CONTAINER:
        description = capitalised(_description(work))

    # The editors follow the book's title, unless the book has authors to put there.
    roles = ("editor", "translator", "contributor")
    book_authors = work.credits(_CONTRIBUTORS, "container-author")
    if book_authors:
        editors = work.credits(_CONTRIBUTORS, *roles, capital=True)
        return join(". ", description, _containing_book(work, book_authors), *editors)
    return join(". ", description, _containing_book(work, work.credits(_CONTRIBUTORS, *roles)))


def _containing_book(work: StyledWork, credits: list[Phrase]) -> Phrase:
    """Return the book that a part is in, with the credits given: "Chap. 4 in *Knots*, 2nd ed., edited by Una Venn"."""
    entry = work.entry
    chapter = numbers.labelled_if_numeric(work.terms, work.extra("chapter-number"), "chapter", capital=True)
    book = work.terms.around("in", italic(work.title_case(entry.container_title)), capital=not chapter)
    description = _description(work) if entry.type in _DESCRIBED_AFTER_CONTAINER else ""
    return join(
        ", ",
        join(" ", chapter, book),
        description,
        _number(work),
        numbers.labelled(work.terms, entry.version, "version"),
        numbers.edition(work.terms, entry.edition),
        *credits,
        numbers.labelled_if_numeric(work.terms, entry.volume, "volume", "volumes"),
    )


def _series(work: StyledWork) -> Phrase:
    """Return the series of a book: "Studies in Rope 12", or "Studies in Rope, vol. 12, no. 3" with an issue."""
    entry = work.entry
    if entry.type in WEB_TYPES:
        return ""
    if not entry.issue:
        return work.series()
    volume = numbers.labelled_if_numeric(work.terms, entry.collection_number, "volume", "volumes")
    issue = numbers.labelled(work.terms, entry.issue, "number", "numbers")
    return join(", ", work.title_case(entry.collection_title), volume, issue)


def _publication(work: StyledWork) -> Phrase:
    """Return who published the work: "Fen Press", "PhD thesis, Fen University" or "Preprint, arXiv, May 4"."""
    entry = work.entry
    publisher = capitalised(entry.publisher or _place(work))
    publication = join(", ", _website_or_kind(work), publisher, _release_day(work))
    if entry.type == "thesis":
        return join(". ", publication, parenthesised(entry.number))
    return publication


def _website_or_kind(work: StyledWork) -> Phrase:
    """Return what comes before the publisher: the name of a website, "Preprint" or "PhD thesis"."""
    entry = work.entry
    if entry.type in WEB_TYPES and not _is_filed_under_site(work.entry):
        return work.title_case(entry.container_title)
    if entry.type == "article" and not entry.genre:
        return work.terms["preprint"]
    if entry.type == "thesis":
        return capitalised(entry.genre)
    return ""


def _release_day(work: StyledWork) -> Phrase:
    """Return the status and day that follow the publisher: "May 4", or "released May 4" for software."""
    entry = work.entry
    day = format_date(work.terms, entry.issued, "md") if entry.type in _DATED_TO_THE_DAY else ""
    status = work.status_beside_date()
    if entry.type == "software" and day and not status:
        return work.terms.fill("released", day, capital=not entry.publisher)
    if not entry.publisher:
        status = capitalised(status)
    return join(" ", status, day)
