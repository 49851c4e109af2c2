"""APA, 7th edition."""

from coinsgen.styles import dates, names, numbers
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.names import ListFormat
from coinsgen.styles.punctuation import Phrase, bracketed, italic, join, parenthesised, sentences, wrap
from coinsgen.styles.typography import capitalised, curl, typeset
from coinsgen.styles.work import WEB_TYPES, Work

_AUTHORS = ListFormat(
    form=names.initialled_inverted,
    between_two=", & ",
    before_last=", & ",
    et_al_from=21,
    et_al_keeps=19,
    comma_after_one=True,
    keeps_last=True,
)
_OTHERS = ListFormat(
    form=names.initialled, between_two=" & ", before_last=", & ", et_al_from=21, et_al_keeps=19, keeps_last=True
)
_CITED = ListFormat(form=names.surname, between_two=" & ", before_last=", & ", et_al_from=3)
_ROLES = {
    "editor": ("Ed.", "Eds."),
    "collection-editor": ("Ed.", "Eds."),
    "translator": ("Trans.", "Trans."),
    "director": ("Director", "Directors"),
}
_DATED_TO_THE_DAY = frozenset(
    """article-magazine article-newspaper broadcast collection document event interview motion_picture pamphlet
    performance personal_communication post post-weblog song speech webpage""".split()
)
_KINDS = {
    "motion_picture": "Video recording",
    "dataset": "Dataset",
    "software": "Computer software",
    "post": "Online post",
}
_DESCRIBED_AFTER_CONTAINER = frozenset({"document", "report", "software", "standard"})


class Apa(CitationStyle):
    def _reference(self, work: Work) -> Phrase:
        entry = work.entry
        # The editors of a book are not the authors of its chapters.
        is_part = entry.container_title and entry.type != "book"
        people = work.lead() if is_part else work.lead("director", "editor", "collection-editor")
        lead = join(" ", _AUTHORS(people), parenthesised(people.label(_ROLES)))
        if lead and entry.type in ("book", "pamphlet", "report", "standard"):
            lead = join(" ", lead, wrap("(with ", _AUTHORS(work.people("contributor")), ")"))
        publisher = _publisher(work)
        if not lead and entry.type in ("software", "webpage"):
            lead, publisher = publisher, ""
        title, description = join(" ", _title(work), _identifiers(work)), _description(work)
        if not lead:
            lead, title, description = (title, "", description) if title else (description, "", "")
        archive = join(" ", work.extra("archive"), parenthesised(work.extra("archive_location")))
        title = join(" ", title, description)
        body = sentences(lead, _date(work), title, _source(work), publisher, archive, _venue(work))
        status = capitalised(entry.status) if entry.issued and _is_placed(work) else ""
        return join(" ", body, _address(work), parenthesised(status))

    def _in_text(self, work: Work, locator: str, without_authors: bool) -> Phrase:
        entry = work.entry
        people = work.lead() if entry.container_title else work.lead("director", "editor")
        pages = numbers.labelled_pages(numbers.cited_pages(locator), numbers.all_digits)
        lead = "" if without_authors else _CITED(people) or work.headline(short=True)
        return join(", ", lead, work.year(), pages or locator)


def _date(work: Work) -> Phrase:
    entry = work.entry
    has_day = entry.type in _DATED_TO_THE_DAY or work.is_unpublished_paper
    return parenthesised(join(", ", work.year(), dates.spell(entry.issued, "md") if has_day else ""))


def _title(work: Work) -> Phrase:
    entry = work.entry
    if entry.container_title and entry.type not in WEB_TYPES:
        return typeset(entry.title)
    return italic(join(": ", typeset(entry.title), "" if work.is_serial else _named_volume(work)))


def _named_volume(work: Work) -> Phrase:
    """A volume that is more than a number belongs to the title."""
    volume = work.entry.volume
    if title := work.extra("volume-title"):
        return join(". ", numbers.numbered(volume, "Vol.", "Vols."), title)
    return "" if numbers.is_numeric(volume) else capitalised(volume)


def _identifiers(work: Work) -> Phrase:
    """What follows the title in parentheses."""
    entry = work.entry
    if entry.type == "patent":
        return parenthesised(join(" ", capitalised(entry.genre) or "Patent", numbers.labelled(entry.number, "No.")))
    translators = _credit(work, "translator")
    if entry.container_title and entry.type not in WEB_TYPES:
        return parenthesised(translators)
    editors = "" if work.is_serial else _credit(work, "editor")
    if editors and entry.editors == entry.named("translator"):
        editors, translators = wrap("", editors, " & Trans."), ""
    return parenthesised(join("; ", editors, translators, _number(work), _details(work)))


def _credit(work: Work, role: str) -> Phrase:
    people = work.people(role)
    return join(", ", _OTHERS(people), people.label(_ROLES)) if people else ""


def _number(work: Work) -> Phrase:
    entry = work.entry
    return work.designation("Publication" if entry.type == "thesis" and entry.genre else "")


def _details(work: Work) -> Phrase:
    """The edition, volume and pages of a book."""
    entry = work.entry
    if work.is_serial or entry.type in WEB_TYPES or entry.type == "speech":
        return ""
    has_series = entry.type in ("document", "report", "standard")
    volume: Phrase
    if numbers.is_numeric(entry.volume):
        volume = "" if work.extra("volume-title") else numbers.labelled(capitalised(entry.volume), "Vol.", "Vols.")
    else:
        volume = wrap("Vols. 1–", work.extra("number-of-volumes"))
    return join(
        ", ",
        numbers.labelled(entry.version, "Version"),
        numbers.edition(entry.edition),
        join(" ", work.titled(entry.collection_title), entry.collection_number) if has_series else "",
        volume,
        numbers.labelled(entry.issue, "Issue", "Issues"),
        numbers.labelled_pages(entry.pages, numbers.all_digits),
    )


def _kind(work: Work) -> Phrase:
    entry = work.entry
    medium = capitalised(work.extra("medium"))
    if entry.genre or medium:
        return join("; ", "" if entry.number else capitalised(entry.genre), medium)
    return "Unpublished manuscript" if work.is_bare_manuscript else _KINDS.get(entry.type, "")


def _is_container_described(work: Work) -> bool:
    entry = work.entry
    return bool(entry.container_title) and (entry.type in _DESCRIBED_AFTER_CONTAINER or work.is_unpublished_paper)


def _is_published_thesis(work: Work) -> bool:
    entry = work.entry
    return entry.type == "thesis" and bool(entry.doi or entry.url or work.extra("archive"))


def _description(work: Work) -> Phrase:
    """What follows the title in brackets."""
    entry = work.entry
    if entry.type == "thesis":
        return bracketed(
            join(", ", capitalised(entry.genre), curl(entry.publisher) if _is_published_thesis(work) else "")
        )
    return "" if entry.type == "patent" or _is_container_described(work) else bracketed(_kind(work))


def _is_placed(work: Work) -> bool:
    entry = work.entry
    return bool(entry.collection_title or entry.issue or entry.number or entry.pages or entry.volume)


def _source(work: Work) -> Phrase:
    entry = work.entry
    if entry.type in WEB_TYPES:
        return ""
    if work.is_serial:
        return _periodical(work)
    if not entry.container_title:
        return ""
    people = work.people("container-author") or work.people("editor") or work.people("collection-editor")
    editors = join(" ", _OTHERS(people), parenthesised(people.label(_ROLES)))
    book = join(", ", editors, italic(join(": ", typeset(entry.container_title), _named_volume(work))))
    details = parenthesised(join("; ", _number(work), _details(work)))
    return join(" ", "In", book, details, bracketed(_kind(work)) if _is_container_described(work) else "")


def _periodical(work: Work) -> Phrase:
    entry = work.entry
    name = italic(join(", ", work.titled(entry.container_title), work.titled(entry.collection_title)))
    volume = join("", italic(entry.volume), parenthesised(curl(entry.issue)))
    pages = wrap("Article ", entry.number) or numbers.page_range(entry.pages, numbers.all_digits)
    status = capitalised(entry.status) if entry.issued and not _is_placed(work) else ""
    return join(". ", join(", ", name, volume, pages), status)


def _publisher(work: Work) -> Phrase:
    return "" if _is_published_thesis(work) or work.is_serial else curl(work.entry.publisher)


def _venue(work: Work) -> Phrase:
    """The event or website where the work appeared."""
    entry = work.entry
    if entry.type in WEB_TYPES and entry.container_title:
        return work.titled(entry.container_title)
    if not entry.event_title or (entry.type == "paper-conference" and not work.is_unpublished_paper):
        return ""
    return join(", ", capitalised(entry.event_title), curl(entry.event_place), dates.spell(work.event_date, "mdy"))


def _address(work: Work) -> Phrase:
    entry = work.entry
    if entry.doi or entry.issued or entry.status:
        return work.address()
    return wrap(f"Retrieved {join(', ', dates.spell(entry.accessed, 'mdy'), 'from')} ", work.url())
