"""The words of the web layout: what kind of work an entry is, and where and when it appeared."""

import re
from collections.abc import Sequence
from html import escape

from coinsgen.model import Date, Entry, Name
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES, TYPES
from coinsgen.model.strings import Strings
from coinsgen.model.writing import has_right_to_left
from coinsgen.styles.numbers import edition_number
from coinsgen.styles.terms import starts_with_i
from coinsgen.styles.web_dates import WebDates

#: The CSL type that each string names, such as "article-journal" for "type_article_journal".
_TYPE_BY_STRING_NAME = {f"type_{entry_type.replace('-', '_')}": entry_type for entry_type in TYPES}
#: Matches the start of a number that has its own label: "Suppl. 2", "No.5" or "abs/1405.0293", but not "XII A".
_OWN_LABEL = re.compile(r"(?![IVXLC]+\b|[ivxlc]+\b)[^\W\d_]{2,}[./ ]|[第№]")
#: Matches an edition that is only a number: "3", "03" or "3.".
_EDITION_NUMBER = re.compile(r"0*([1-9][0-9]{0,3})\.?")
#: Matches an edition that is one word and does not say "edition" yet: "2nd" or "Revised", but not "2ed" or "第2版".
_EDITION_WORD = re.compile(r"(?![0-9.]*(?:ed|edn|edition|aufl|auflage)\.?$)[a-zà-ž0-9.]+", re.IGNORECASE)
#: Matches the number of pages in a book: "396" or "xii + 224".
_PAGE_COUNT = re.compile(r"(?:[ivxlc]+ ?[+,] ?)?[0-9]+")
#: The statuses that go without saying.
_PLAIN_STATUSES = frozenset({"published", "publish", "ppublish", "epublish"})


class WebStyle:
    """Describes entries in a site's own words, which are taken from `strings`."""

    def __init__(self, strings: Strings) -> None:
        self.strings = strings
        #: The types that have a name, in the order in which they are listed. Others count as "document".
        self.types = [_TYPE_BY_STRING_NAME[name] for name in strings if name in _TYPE_BY_STRING_NAME]
        self._dates = WebDates(strings)

    def shown_type(self, entry_type: str) -> str:
        """Return the type under which an entry is listed: its own if that has a name, or else "document"."""
        return entry_type if entry_type in self.types else "document"

    def type_name(self, entry_type: str, *, plural: bool = False) -> str:
        """Return a type's name, such as "Journal article". A type without a plural name uses its singular."""
        name = self.shown_type(entry_type).replace("-", "_")
        if plural and self.strings.get(f"types_{name}") and self.strings.goes_with(f"types_{name}", f"type_{name}"):
            return self.strings[f"types_{name}"]
        return self.strings[f"type_{name}"]

    def date(self, date: Date) -> str:
        """Return a date or a range in words, such as "13 May 2020", "May–June 2020" or "2019–2020"."""
        return self._dates.date(date)

    def year_name(self, year: str) -> str:
        """Return the heading for a year that works are listed under: "2020", "344 BCE" for "-344", or "Undated"."""
        if year.startswith("-"):
            return self._dates.year(int(year))
        return self.strings.get(year, year)

    def venue(self, entry: Entry, container_attributes: str = "") -> str:
        """Return where and when a work appeared, as HTML such as "<i>Journal of Brine</i> 4(2), 10–19, May 2020".

        `container_attributes` go on the element around the title of the journal or book.
        """
        details = self._place_in_serial(entry) if entry.type in SERIAL_TYPES else self._publication_details(entry)
        details = list(filter(None, details + self._dates_and_status(entry)))
        titles = self._titles(entry, container_attributes)
        line = ", ".join([*titles, escape(", ".join(details), quote=False)] if details else titles)
        if not has_right_to_left(line):
            return line

        # Next to Hebrew or Arabic, numbers and commas change places unless each phrase is isolated. The first is
        # not, because `dir="auto"` takes the line's direction from it.
        phrases = self._titles(entry, container_attributes, isolates=True)
        phrases += [escape(detail, quote=False) for detail in details]
        return ", ".join([phrases[0], *map(_isolated, phrases[1:])])

    def _titles(self, entry: Entry, attributes: str, *, isolates: bool = False) -> list[str]:
        """Return the phrases that name the journal or book and any special issue, as HTML."""
        phrases = []
        if entry.container_title:
            phrases.append(self._container(entry, attributes, isolates))
        if entry.issue_title:
            pattern = escape(self.strings["issue_title"], quote=False)
            phrases.append(pattern.replace("{title}", entry.issue_title.html(links=False)))
        return phrases

    def _container(self, entry: Entry, attributes: str, isolates: bool) -> str:
        """Return HTML such as "<i>Journal of Brine</i> 4(2)" or "In <i>Salt Years</i>"."""
        title = f"<i{attributes}>{entry.container_title.html(links=False)}</i>"
        if entry.type in SERIAL_TYPES and entry.volume:
            numbers = escape(f"{entry.volume}({entry.issue})" if entry.issue else entry.volume, quote=False)
            return f"{title} {_isolated(numbers) if isolates else numbers}"
        if entry.type in PART_TYPES and not entry.container_title.plain.lower().startswith(("in ", "in:")):
            return escape(self.strings["in"], quote=False).replace("{title}", _isolated(title) if isolates else title)
        return title

    def _place_in_serial(self, entry: Entry) -> list[str]:
        """Return an article's pages or number, after any volume and issue that do not stand with its journal."""
        pages = _page_range(entry)
        if not (entry.container_title and entry.volume):
            numbers = [self._labelled("volume", entry.volume), self._labelled("issue", entry.issue)]
            if any(numbers):
                return [*numbers, self._labelled_pages(entry) or entry.number]
        # In "Brine 3, 4, 1 May 2020" the page would be lost among the other numbers.
        if pages.isdecimal() and entry.issued.day and not entry.issue:
            return [self.strings.fill("page", pages=pages)]
        return [pages or entry.number]

    def _publication_details(self, entry: Entry) -> list[str]:
        """Return the phrases that describe a work outside a serial, such as its editors. Some may be empty."""
        container = entry.container_title.plain
        genre = self._genre(entry)
        details = [f"{genre} {entry.number}".strip()] if genre else []
        if not container:
            details.append(entry.event_title)
        details += self._credits(entry)
        if entry.edition:
            details.append(self._edition(entry.edition))
        if entry.version:
            details.append(self._labelled("version", entry.version))
        if entry.collection_title:
            details.append(f"{entry.collection_title} {entry.collection_number}".strip())
        details.append(self._labelled("volume", entry.volume))
        # A number that has no series or genre to stand behind is labelled like an issue.
        numbers = (
            entry.issue,
            "" if entry.collection_title else entry.collection_number,
            "" if genre else entry.number,
        )
        details += [self._labelled("issue", number) for number in dict.fromkeys(numbers) if number]
        details.append(self._labelled_pages(entry))
        if entry.publisher != container:
            details.append(entry.publisher)
        details.append(entry.place or entry.event_place)
        return details

    def _genre(self, entry: Entry) -> str:
        """Return the kind of work, such as "PhD thesis", or an empty string where the other details make it plain."""
        if entry.genre:
            return self.strings.phrase(entry.genre)
        if entry.type in PART_TYPES or entry.type in {"book", "document"} or entry.container_title or entry.issue_title:
            return ""
        return self.type_name(entry.type)

    def _credits(self, entry: Entry) -> list[str]:
        """Return phrases such as "by Pell Osk" and "edited by Ada Venn", for those who are not shown as authors."""
        editors = entry.editors if entry.authors else ()  # without authors, the editors are shown in their place
        if not (editors or entry.contributors):
            return []
        book_authors = entry.names_with_role("container-author")
        translators = entry.names_with_role("translator")
        credits = {"by": () if book_authors == entry.authors else book_authors}
        if editors == translators and self.strings.goes_with("edited_and_translated_by", "edited_by"):
            credits["edited_and_translated_by"] = editors
        else:
            credits |= {"edited_by": editors, "translated_by": translators}
        credits["directed_by"] = entry.names_with_role("director")
        phrases = []
        for string, names in credits.items():
            if names:
                is_cut_short = entry.more_editors and names is editors
                phrases.append(self.strings.fill(string, names=self._names(names, is_cut_short)))
        return phrases

    def _names(self, names: Sequence[Name], is_cut_short: bool) -> str:
        """Return a list such as "Ada Venn and Pell Osk", whose end is plain among the commas of a venue."""
        *others, last = map(str, names)
        strings = self.strings
        separator = strings["name_separator"]
        if is_cut_short:
            return f"{separator.join([*others, last])} {strings['et_al']}"
        if not others or not strings.goes_with("name_list", "edited_by"):
            return separator.join([*others, last])
        pattern = "name_list_before_i"
        if not (strings[pattern] and starts_with_i(last) and strings.goes_with(pattern, "name_list")):
            pattern = "name_list"
        return strings.fill(pattern, names=separator.join(others), last=last)

    def _edition(self, edition: str) -> str:
        """Return "3rd ed." for "3" or "3rd". A whole phrase, such as "Revised edition", stays as it is."""
        if number := _EDITION_NUMBER.fullmatch(edition):
            return self.strings.fill("edition", edition=self._ordinal(int(number[1])))
        if self.strings.get("style_conventions") == "local" and (in_english := edition_number(edition)):
            return self.strings.fill("edition", edition=self._ordinal(in_english))
        if _EDITION_WORD.fullmatch(edition):
            return self.strings.fill("edition", edition=edition)
        return edition

    def _ordinal(self, number: int) -> str:
        """Return "3rd" for 3. A site that words editions in its own way, as in "{edition}. Aufl.", gets "3"."""
        if not self.strings.goes_with("ordinal", "edition"):
            return str(number)
        return self.strings.ordinal(number)

    def _labelled(self, name: str, number: str) -> str:
        """Return a "volume", "issue" or "version" after its label, as in "vol. 19", unless it has a label already."""
        if not number or _OWN_LABEL.match(number):
            return number
        return self.strings.fill(name, **{name: number})

    def _labelled_pages(self, entry: Entry) -> str:
        """Return "p. 10" or "pp. 10–19", or "396 pp." for a book, whose number says how many pages it has."""
        pages = _page_range(entry)
        if not pages or _OWN_LABEL.match(pages):
            return pages
        if entry.type == "book" and _PAGE_COUNT.fullmatch(pages) and self.strings.goes_with("page_count", "pages"):
            return self.strings.fill("page_count", pages=pages)
        is_plural = "–" in pages or "," in pages or entry.type == "book"
        return self.strings.fill("pages" if is_plural else "page", pages=pages)

    def _dates_and_status(self, entry: Entry) -> list[str]:
        """Return the date, a status such as "in press" and the original date, each unless it says nothing new."""
        date = self.date(entry.issued)
        phrases = []
        is_in_container_title = date.isdecimal() and entry.container_title.plain.endswith(f" {date}")  # "ICML 2019"
        if not is_in_container_title:
            phrases.append(date)
        status = self.strings.phrase(entry.status)
        if status.lower() not in date.lower() and entry.status.lower() not in _PLAIN_STATUSES:
            phrases.append(status)
        if entry.original_date and entry.original_date != entry.issued:
            phrases.append(self.strings.fill("original_date", date=self.date(entry.original_date)))
        return phrases


def _isolated(html: str) -> str:
    """Return the HTML in an element that keeps its direction apart from that of the text around it."""
    return f"<bdi>{html}</bdi>"


def _page_range(entry: Entry) -> str:
    """Return the pages with an en dash, as in "10–19". A range such as "3-3" becomes one page."""
    if entry.pages == entry.doi:  # PubMed gives that for an article that has no pages yet
        return ""
    first, _, last = entry.pages.partition("-")
    return first if first == last else entry.pages.replace("-", "–")
