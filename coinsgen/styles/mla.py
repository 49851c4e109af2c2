"""MLA, 9th edition."""

from coinsgen.styles import dates, names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.names import ListFormat
from coinsgen.styles.punctuation import Phrase, bracketed, italic, join, sentences, wrap
from coinsgen.styles.typography import capitalised, curl
from coinsgen.styles.work import PERIODICAL_TYPES, Work

_AUTHORS = ListFormat(
    form=names.full,
    first_form=names.full_inverted,
    between_two=", and ",
    before_last=", and ",
    et_al_from=3,
    comma_after_one=True,
)
_OTHERS = ListFormat(form=names.full, between_two=" and ", before_last=", and ", et_al_from=3)
_CITED = ListFormat(form=names.surname, between_two=" and ", before_last=", and ", et_al_from=3)
_ROLES = {"editor": ("editor", "editors"), "translator": ("translator", "translators")}
_MONTHS = tuple("Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.".split())
_DATED_TO_THE_YEAR = frozenset({"book", "chapter", "motion_picture", "paper-conference", "thesis"})


class Mla(CitationStyle):
    def _reference(self, work: Work) -> Phrase:
        entry = work.entry
        people = work.lead(*_ROLES)
        # A database that holds the work is a second container, and takes the address with it.
        database = work.extra("source")
        accessed = "" if entry.issued else wrap("Accessed ", dates.spell(entry.accessed, "dmy", _MONTHS))
        return sentences(
            join(", ", _AUTHORS(people), people.label(_ROLES)),
            work.headline(),
            "" if entry.type == "thesis" or entry.number else capitalised(entry.genre),
            join(", ", _container(work), "" if database else work.address()),
            _supplement(work) if database else "",
            join(", ", italic(database), work.address()) if database and (entry.doi or entry.url) else "",
            join(", ", accessed, capitalised(work.extra("medium")), "" if database else _supplement(work)),
        )

    def _in_text(self, work: Work, locator: str, without_authors: bool) -> Phrase:
        lead = _CITED(work.lead(*_ROLES)) or work.headline(short=True)
        if without_authors:
            lead = "" if locator else work.headline(short=True)  # something must be left to link
        pages = numbers.page_range(numbers.cited_pages(locator), numbers.two_digits)
        return join(" ", lead, pages) if pages else join(", ", lead, locator)


def _container(work: Work) -> Phrase:
    entry = work.entry
    is_serial = work.is_serial
    title = italic(work.titled(entry.container_title))
    roles = ("container-author", "editor", "translator", "director", "contributor")
    opening = join(
        ", ",
        join(" ", title, bracketed(curl(entry.place))) if is_serial else title,
        *work.credits(_OTHERS, *roles, capital=not title),
        capitalised(numbers.edition(entry.edition)),
        numbers.labelled(entry.version, "version" if entry.edition else "Version"),
        curl(entry.collection_title) if is_serial else "",
    )
    # The style gives no volume for a book that has only its author and title.
    has_volume = opening or is_serial or not entry.authors
    number = entry.number if entry.type == "standard" else numbers.numbered(entry.number, "no.", "nos.")
    return join(
        ", ",
        opening,
        numbers.numbered(entry.volume, "vol.", "vols.") if has_volume else "",
        numbers.labelled(entry.issue, "no.", "nos."),
        number and join(" ", curl(entry.genre), number),
        "" if is_serial or entry.type == "thesis" else curl(entry.publisher or entry.place),
        _date(work),
        _event(work),
        join(", ", work.extra("archive"), work.extra("archive_location")),
        numbers.labelled_pages(entry.pages, numbers.two_digits),
    )


def _date(work: Work) -> str:
    entry = work.entry
    if entry.type in _DATED_TO_THE_YEAR:
        return dates.year(entry.issued)
    return dates.spell(entry.issued, "my" if entry.type == "article-journal" else "dmy", _MONTHS)


def _event(work: Work) -> Phrase:
    entry = work.entry
    is_published = entry.type in PERIODICAL_TYPES or (
        entry.type == "paper-conference" and not work.is_unpublished_paper
    )
    if is_published or not entry.event_title:
        return ""
    date = dates.spell(work.event_date, "dmy", _MONTHS)
    return join(", ", capitalised(entry.event_title), date, curl(entry.event_place))


def _supplement(work: Work) -> Phrase:
    entry = work.entry
    if work.is_serial:
        return work.titled(work.extra("section"))
    thesis = join(", ", curl(entry.publisher), curl(entry.genre)) if entry.type == "thesis" else ""
    return join(
        ", ", thesis, work.series(), "" if entry.volume else wrap("", work.extra("number-of-volumes"), " vols.")
    )
