"""Chicago author-date, 18th edition."""

from coinsgen.styles import dates, names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.names import ListFormat
from coinsgen.styles.punctuation import Phrase, italic, join, parenthesised, sentences, wrap
from coinsgen.styles.typography import capitalised, curl
from coinsgen.styles.work import WEB_TYPES, Work

_AUTHORS = ListFormat(
    form=names.full,
    first_form=names.full_by_family,
    between_two=", and ",
    before_last=", and ",
    et_al_from=7,
    et_al_keeps=3,
    comma_after_one=True,
)
_OTHERS = ListFormat(form=names.full, between_two=" and ", before_last=", and ", et_al_from=7, et_al_keeps=3)
_CITED = ListFormat(form=names.surname, between_two=" and ", before_last=", and ", et_al_from=3)
_ROLES = {
    "editor": ("ed.", "eds."),
    "translator": ("trans.", "trans."),
    "collection-editor": ("ed.", "eds."),
    "director": ("dir.", "dirs."),
}
_DATED_TO_THE_DAY = frozenset(
    """article broadcast collection dataset document event graphic manuscript map performance
    personal_communication post software song speech standard webpage""".split()
)
_NEWS_TYPES = frozenset({"article-magazine", "article-newspaper"})
_QUOTED_TYPES = ("thesis", "webpage")


class Chicago(CitationStyle):
    def _reference(self, work: Work) -> Phrase:
        entry = work.entry
        people = work.lead(*_ROLES)
        lead = join(", ", _AUTHORS(people), people.label(_ROLES))
        title = capitalised(entry.title.plain) if entry.type == "patent" else work.headline(also_quoted=_QUOTED_TYPES)
        if not lead and _is_filed_under_site(work):
            lead = work.titled(entry.container_title)
        elif not lead:
            lead, title = title, ""
        accessed = "" if entry.doi or entry.issued or not entry.url else dates.spell(entry.accessed, "mdy")
        return sentences(
            lead,
            work.year(capital=True),
            title,
            *(_article(work) if work.is_serial else _monograph(work)),
            capitalised(work.extra("medium")),
            work.extra("archive_location"),
            work.extra("archive"),
            wrap("Accessed ", accessed),
            work.address(),
        )

    def _in_text(self, work: Work, locator: str, without_authors: bool) -> Phrase:
        site = work.titled(work.entry.container_title) if _is_filed_under_site(work) else ""
        lead = _CITED(work.lead(*_ROLES)) or site or work.headline(short=True, also_quoted=_QUOTED_TYPES)
        pages = numbers.page_range(numbers.cited_pages(locator), numbers.chicago_digits)
        return join(
            ", ",
            join(" " if work.entry.issued else ", ", "" if without_authors else lead, work.year()),
            pages or locator,
        )


def _is_filed_under_site(work: Work) -> bool:
    entry = work.entry
    return entry.type == "webpage" and bool(entry.container_title) and not (entry.creators or entry.contributors)


def _kind(work: Work) -> str:
    entry = work.entry
    if entry.type == "thesis" or entry.number:
        return ""
    return entry.genre or ("unpublished manuscript" if work.is_bare_manuscript else "")


def _number(work: Work) -> Phrase:
    return "" if work.entry.type == "thesis" else work.designation()


def _event(work: Work) -> Phrase:
    entry = work.entry
    is_paper = entry.type == "paper-conference"
    if not entry.event_title or (is_paper and not work.is_unpublished_paper):
        return ""
    presented = "Presented at " if entry.genre else "Paper presented at "
    name = presented + curl(entry.event_title) if is_paper else capitalised(entry.event_title)
    return join(", ", name, dates.spell(work.event_date, "mdy"), curl(entry.event_place))


def _place(work: Work) -> str:
    """The place of publication, unless an event may give one."""
    return "" if work.entry.event_title or work.extra("event-date") else curl(work.entry.place)


def _article(work: Work) -> list[Phrase]:
    entry = work.entry
    return [
        capitalised(_kind(work)),
        work.titled(work.extra("section")),
        _event(work) if entry.type == "paper-conference" else "",
        "" if entry.container_title else join(". ", _number(work), capitalised(numbers.edition(entry.edition))),
        *work.credits(_OTHERS, "translator", capital=True),
        _periodical(work),
    ]


def _periodical(work: Work) -> Phrase:
    entry = work.entry
    name = join(" ", italic(work.titled(entry.container_title)), parenthesised(_place(work)))
    series = curl(entry.collection_title)
    status = entry.status if entry.issued else ""
    day = join(" ", status if name else capitalised(status), dates.spell(entry.issued, "md"))
    if entry.type in _NEWS_TYPES:
        return join(", ", name, series, day, entry.number)
    pages = entry.number or numbers.page_range(entry.pages, numbers.chicago_digits)
    if not entry.volume and not entry.issue:
        is_early = (
            name and entry.type == "article-journal" and entry.doi and entry.issued and not (series or pages or status)
        )
        publisher = curl(entry.publisher) if entry.type == "post-weblog" else ""
        return join(", ", name, "ahead of print" if is_early else "", series, publisher, day, pages)
    month = dates.spell(entry.issued, "m")
    if entry.volume:
        volume = numbers.numbered(entry.volume, "vol.", "vols.") if series else curl(entry.volume)
        issue = join(" ", volume, parenthesised(curl(entry.issue) or month))
    else:
        issue = join(" ", numbers.labelled(entry.issue, "no.", "nos."), parenthesised(month))
    return join(" " if entry.volume and not series else ", ", name, join(": ", join(", ", series, issue), pages))


def _monograph(work: Work) -> list[Phrase]:
    entry = work.entry
    if entry.type == "patent":
        patent = join(" ", capitalised(entry.genre) or "Patent", entry.number)
        return [join(", ", patent, wrap("issued ", dates.spell(entry.issued, "mdy")))]
    is_part = entry.container_title and entry.type not in WEB_TYPES
    return [*(_part(work) if is_part else _whole(work)), _series(work), _event(work), _publication(work)]


def _whole(work: Work) -> list[Phrase]:
    entry = work.entry
    helpers = () if entry.type == "thesis" else ("contributor",)  # those of a thesis are its advisers
    return [
        capitalised(_kind(work)),
        _number(work),
        numbers.labelled(entry.version, "V." if entry.type == "software" else "Version"),
        capitalised(numbers.edition(entry.edition)),
        *work.credits(_OTHERS, "container-author", "editor", "translator", "director", *helpers, capital=True),
        numbers.numbered(capitalised(entry.volume), "Vol.", "Vols.")
        or wrap("", work.extra("number-of-volumes"), " vols."),
    ]


def _part(work: Work) -> list[Phrase]:
    entry = work.entry
    is_container_described = entry.type in ("document", "report", "software", "standard")
    roles = ("editor", "translator", "contributor")
    book_authors = work.credits(_OTHERS, "container-author")
    chapter = numbers.numbered(work.extra("chapter-number"), "Chap.")
    book = join(
        ", ",
        join(" ", wrap("", chapter, " in") or "In", italic(work.titled(entry.container_title))),
        _kind(work) if is_container_described else "",
        _number(work),
        numbers.labelled(entry.version, "version"),
        numbers.edition(entry.edition),
        *(book_authors or work.credits(_OTHERS, *roles)),
        numbers.numbered(entry.volume, "vol.", "vols."),
    )
    credits = work.credits(_OTHERS, *roles, capital=True) if book_authors else []
    return ["" if is_container_described else capitalised(_kind(work)), book, *credits]


def _series(work: Work) -> Phrase:
    entry = work.entry
    if entry.type in WEB_TYPES:
        return ""
    if not entry.issue:
        return work.series()
    number = numbers.numbered(entry.collection_number, "vol.", "vols.")
    return join(", ", work.titled(entry.collection_title), number, numbers.labelled(entry.issue, "no.", "nos."))


def _publication(work: Work) -> Phrase:
    entry = work.entry
    kind = {"article": "" if entry.genre else "Preprint", "thesis": capitalised(entry.genre)}.get(entry.type, "")
    publisher = capitalised(entry.publisher or _place(work))
    day = dates.spell(entry.issued, "md") if entry.type in _DATED_TO_THE_DAY else ""
    status = (entry.status if entry.issued else "") or ("released" if entry.type == "software" and day else "")
    publication = join(
        ", ",
        work.titled(entry.container_title) if entry.type in WEB_TYPES and not _is_filed_under_site(work) else "",
        kind,
        publisher,
        join(" ", status if entry.publisher else capitalised(status), day),
    )
    return join(". ", publication, parenthesised(entry.number) if entry.type == "thesis" else "")
