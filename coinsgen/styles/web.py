"""The words of the web layout: what kind of work an entry is, and where and when it appeared."""

from html import escape

from coinsgen.model import Date, Entry
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES, TYPES
from coinsgen.model.strings import Strings

#: The CSL type that each string names, such as "article-journal" for "type_article_journal".
_TYPE_BY_STRING_NAME = {f"type_{entry_type.replace('-', '_')}": entry_type for entry_type in TYPES}


class WebStyle:
    """Describes entries in a site's own words, which are taken from `strings`."""

    def __init__(self, strings: Strings) -> None:
        self.strings = strings
        #: The types that have a name, in the order in which they are listed. Others count as "document".
        self.types = [_TYPE_BY_STRING_NAME[name] for name in strings if name in _TYPE_BY_STRING_NAME]
        self._months = [month.strip() for month in strings["months"].split(",")]
        self._seasons = [season.strip() for season in strings["seasons"].split(",")]

    def shown_type(self, entry_type: str) -> str:
        """Return the type under which an entry is listed: its own if that has a name, or else "document"."""
        return entry_type if entry_type in self.types else "document"

    def type_name(self, entry_type: str, *, plural: bool = False) -> str:
        """Return a type's name, such as "Journal article". A type without a plural name uses its singular."""
        name = self.shown_type(entry_type).replace("-", "_")
        if plural and self.strings.get(f"types_{name}"):
            return self.strings[f"types_{name}"]
        return self.strings[f"type_{name}"]

    def date(self, date: Date) -> str:
        """Return a date or a range in words, such as "13 May 2020", "May–June 2020" or "2019–2020"."""
        if not date.year:
            return date.text
        end = date.end
        if not end:
            text = self._single_date(date)
        elif end.year == date.year and not date.day:
            months = f"{self._part_of_year(date)}–{self._part_of_year(end)}"
            text = self.strings.fill("date_month", month=months, year=date.year)
        else:
            text = f"{self._single_date(date)}–{self._single_date(end)}"
        return f"{text} ({date.text})" if date.text else text

    def _single_date(self, date: Date) -> str:
        """Return a date in words, without the end of its range."""
        part_of_year = self._part_of_year(date)
        if not part_of_year:
            return str(date.year)
        pattern = "date_day" if date.day else "date_month"
        return self.strings.fill(pattern, day=date.day, month=part_of_year, year=date.year)

    def _part_of_year(self, date: Date) -> str:
        """Return the name of a date's month, season or quarter, or an empty string if it has none."""
        # The names come from the user, who may have given too few.
        if date.month:
            return self._months[(date.month - 1) % len(self._months)]
        if date.season:
            return self._seasons[(date.season - 1) % len(self._seasons)]
        if date.quarter:
            return self.strings.fill("quarter", number=date.quarter)
        return ""

    def venue(self, entry: Entry) -> str:
        """Return where and when a work appeared, as HTML such as "<i>Journal of Brine</i> 4(2), 10–19, May 2020"."""
        container = f"<i>{entry.container_title.html(links=False)}</i>" if entry.container_title else ""
        if entry.type in SERIAL_TYPES:
            container = f"{container} {escape(_volume_and_issue(entry), quote=False)}".strip()
            details = [self._place_in_serial(entry)]
        else:
            if container and entry.type in PART_TYPES:
                container = escape(self.strings["in"], quote=False).replace("{title}", container)
            details = self._publication_details(entry)
        details += self._date_and_status(entry)
        details_html = escape(", ".join(filter(None, details)), quote=False)
        if container and details_html:
            return f"{container}, {details_html}"
        return container or details_html

    def _place_in_serial(self, entry: Entry) -> str:
        """Return an article's pages, or else its number."""
        pages = _page_range(entry)
        # In "Brine 3, 4, 1 May 2020" the page would be lost among the other numbers.
        if pages.isdecimal() and entry.issued.day and not entry.issue:
            return self.strings.fill("page", pages=pages)
        return pages or entry.number

    def _publication_details(self, entry: Entry) -> list[str]:
        """Return the phrases that describe a work outside a serial, such as its editors. Some may be empty."""
        fill = self.strings.fill
        container = entry.container_title.plain
        details = [f"{self._genre(entry)} {entry.number}".strip()]
        if not container:
            details.append(entry.event_title)
        if entry.authors and entry.editors:  # without authors, the editors are shown in their place
            details.append(fill("edited_by", names=", ".join(map(str, entry.editors))))
        if translators := entry.names_with_role("translator"):
            details.append(fill("translated_by", names=", ".join(map(str, translators))))
        if " " in entry.edition:  # a whole phrase, such as "Revised edition"
            details.append(entry.edition)
        elif entry.edition:
            details.append(fill("edition", edition=entry.edition))
        if entry.version:
            details.append(fill("version", version=entry.version))
        details.append(f"{entry.collection_title} {entry.collection_number}".strip())
        if entry.volume:
            details.append(fill("volume", volume=_volume_and_issue(entry)))
        if pages := _page_range(entry):
            is_plural = "–" in pages or entry.type == "book"  # a book's number says how many pages it has
            details.append(fill("pages" if is_plural else "page", pages=pages))
        if entry.publisher != container:
            details.append(entry.publisher)
        details.append(entry.place or entry.event_place)
        return details

    def _genre(self, entry: Entry) -> str:
        """Return the kind of work, such as "PhD thesis", or an empty string where the other details make it plain."""
        if entry.genre:
            return entry.genre
        if entry.type in PART_TYPES or entry.type in {"book", "document"} or entry.container_title.plain:
            return ""
        return self.type_name(entry.type)

    def _date_and_status(self, entry: Entry) -> list[str]:
        """Return the date and a status such as "in press", each unless the venue says it already."""
        date = self.date(entry.issued)
        phrases = []
        is_in_container_title = date.isdecimal() and entry.container_title.plain.endswith(f" {date}")  # "ICML 2019"
        if not is_in_container_title:
            phrases.append(date)
        if entry.status.lower() not in date.lower():
            phrases.append(entry.status)
        return phrases


def _volume_and_issue(entry: Entry) -> str:
    """Return "4(2)", or whichever of the two numbers the entry has."""
    if entry.volume and entry.issue:
        return f"{entry.volume}({entry.issue})"
    return entry.volume or entry.issue


def _page_range(entry: Entry) -> str:
    """Return the pages with an en dash, as in "10–19". A range such as "3-3" becomes one page."""
    first, _, last = entry.pages.partition("-")
    return first if first == last else entry.pages.replace("-", "–")
