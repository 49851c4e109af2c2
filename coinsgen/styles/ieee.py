"""IEEE, after its Reference Guide of 2023."""

from collections.abc import Callable

from coinsgen.styles import dates, names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.names import ListFormat
from coinsgen.styles.punctuation import Phrase, bracketed, end, italic, join, parenthesised, sentences, wrap
from coinsgen.styles.typography import capitalised, curl, typeset
from coinsgen.styles.work import Work

_AUTHORS = ListFormat(form=names.initialled, between_two=" and ", before_last=", and ", et_al_from=7, italic_et_al=True)
_EDITORS = ListFormat(form=names.initialled, between_two=" and ", before_last=", and ")
_ROLES = {"editor": ("Ed.", "Eds."), "translator": ("Trans.", "Trans."), "director": ("Dir.", "Dirs.")}
_MONTHS = tuple(month if month == "May" else f"{month}." for month in dates.THREE_LETTER_MONTHS)
_BOOK_TYPES = frozenset({"bill", "book", "graphic", "legal_case", "legislation", "motion_picture", "song"})
_BOOKISH_TYPES = _BOOK_TYPES | {"chapter", "paper-conference"}
_WEB_TYPES = frozenset({"post", "post-weblog", "webpage"})


class Ieee(CitationStyle):
    is_numeric = True

    def _reference(self, work: Work) -> Phrase:
        entry = work.entry
        people = work.lead(*_ROLES)
        is_whole = entry.type in _BOOK_TYPES or entry.type in ("software", "standard")
        title = italic(typeset(entry.title)) if is_whole else typeset(entry.title, quoted=True)
        body = _LAYOUTS.get(entry.type, _book if entry.type in _BOOK_TYPES else _other)(work, title)
        body = join(", ", _AUTHORS(people), people.label(_ROLES), body)
        access = _access(work)
        return join(" ", end(body, "," if entry.type == "article-journal" and access else "."), access)


def _article(work: Work, title: Phrase) -> Phrase:
    entry = work.entry
    journal = italic(typeset(entry.container_title_short or entry.container_title))
    pages = wrap("Art. no. ", entry.number) or numbers.labelled_pages(entry.pages)
    return join(", ", title, journal, _locators(work), pages, _date(work, "my"), _status(work))


def _paper(work: Work, title: Phrase) -> Phrase:
    entry = work.entry
    venue = _in_container(work) or wrap("presented at the ", curl(entry.event_title))
    published = join(", ", _publisher(work), _date(work, "my"), numbers.labelled_pages(entry.pages), _status(work))
    return join(", ", title, venue, _editors(work), join(". ", _series(work), published))


def _chapter(work: Work, title: Phrase) -> Phrase:
    entry = work.entry
    return join(
        ", ",
        title,
        _in_container(work),
        _locators(work),
        _editors(work),
        end(_series(work), "."),
        _publisher(work),
        dates.year(entry.issued),
        numbers.labelled(work.extra("chapter-number"), "ch."),
        numbers.labelled_pages(entry.pages),
    )


def _book(work: Work, title: Phrase) -> Phrase:
    entry = work.entry
    published = join(", ", _publisher(work), dates.year(entry.issued), numbers.labelled_pages(entry.pages))
    return join(". ", join(", ", title, _locators(work)), _series(work), published)


def _report(work: Work, title: Phrase) -> Phrase:
    entry = work.entry
    return join(", ", title, _publisher(work), join(" ", curl(entry.genre), entry.number), _date(work, "my"))


def _thesis(work: Work, title: Phrase) -> Phrase:
    return join(", ", title, curl(work.entry.genre), _publisher(work), dates.year(work.entry.issued))


def _software(work: Work, title: Phrase) -> Phrase:
    return join(". ", title, parenthesised(_date(work)), curl(work.entry.genre), _publisher(work))


def _preprint(work: Work, title: Phrase) -> Phrase:
    return join(", ", title, _date(work), join(": ", italic(_publisher(work)), work.entry.number))


def _web_page(work: Work, title: Phrase) -> Phrase:
    return join(", ", title, typeset(work.entry.container_title))


def _patent(work: Work, title: Phrase) -> Phrase:
    return join(", ", title, work.entry.number, _date(work))


def _standard(work: Work, title: Phrase) -> Phrase:
    entry = work.entry
    return join(", ", title, join(" ", curl(entry.genre), entry.number), work.titled(entry.place), _date(work))


def _news(work: Work, title: Phrase) -> Phrase:
    return join(", ", _located(work, title), _published(work))


def _other(work: Work, title: Phrase) -> Phrase:
    return join(". ", _located(work, title), _series(work), _published(work))


_LAYOUTS: dict[str, Callable[[Work, Phrase], Phrase]] = {
    "article": _preprint,
    "article-journal": _article,
    "chapter": _chapter,
    "paper-conference": _paper,
    "patent": _patent,
    "report": _report,
    "software": _software,
    "speech": _paper,
    "standard": _standard,
    "thesis": _thesis,
    **dict.fromkeys(_WEB_TYPES, _web_page),
    **dict.fromkeys(("article-magazine", "article-newspaper", "broadcast", "interview", "manuscript", "map"), _news),
}


def _located(work: Work, title: Phrase) -> Phrase:
    return join(", ", title, italic(typeset(work.entry.container_title)), _locators(work))


def _published(work: Work) -> Phrase:
    return join(", ", _publisher(work), numbers.labelled_pages(work.entry.pages), _date(work))


def _in_container(work: Work) -> Phrase:
    return wrap("in ", italic(typeset(work.entry.container_title)))


def _date(work: Work, order: str = "mdy") -> str:
    return dates.spell(work.entry.issued, order, _MONTHS, day_width=2)


def _editors(work: Work) -> Phrase:
    people = work.people("editor")
    return join(", ", _EDITORS(people), people.label(_ROLES))


def _locators(work: Work) -> Phrase:
    entry = work.entry
    edition = capitalised(numbers.edition(entry.edition)) if entry.type in _BOOKISH_TYPES else ""
    return join(
        ", ",
        end(edition, "."),
        numbers.labelled(numbers.tidied(entry.volume), "vol."),
        wrap("", work.extra("number-of-volumes"), " vols."),
        numbers.labelled(numbers.tidied(entry.issue), "no."),
    )


def _series(work: Work) -> Phrase:
    entry = work.entry
    if not entry.collection_title:
        return ""
    number, volume = numbers.labelled(entry.collection_number, "no."), numbers.labelled(entry.volume, "vol.")
    return join(", ", f"in {curl(entry.collection_title)}", number, volume)


def _publisher(work: Work) -> Phrase:
    publisher, place = curl(work.entry.publisher), curl(work.entry.place)
    return join(": ", place, publisher) if work.entry.type in _BOOKISH_TYPES else join(", ", publisher, place)


def _status(work: Work) -> str:
    entry = work.entry
    return "" if entry.pages or entry.issue or entry.volume else capitalised(entry.status)


def _access(work: Work) -> Phrase:
    entry = work.entry
    url = work.url()
    if entry.doi and not (url and entry.type in _WEB_TYPES):
        return wrap("doi: ", work.doi(), ".")
    if not url:
        return ""
    accessed = wrap("Accessed: ", dates.spell(entry.accessed, "mdy", _MONTHS, day_width=2))
    medium = capitalised(work.extra("medium")) or ("Online" if accessed or entry.type in _WEB_TYPES else "")
    return join(" ", sentences(accessed, bracketed(medium)), "Available:", url)
