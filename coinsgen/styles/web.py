"""The words of the web layout: where and when a work appeared."""

from html import escape

from coinsgen.model import Date, Entry
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES, TYPES
from coinsgen.model.strings import Strings

_TYPE_STRINGS = {f"type_{kind.replace('-', '_')}": kind for kind in TYPES}


class WebStyle:
    def __init__(self, strings: Strings) -> None:
        self.strings = strings
        #: The types that have a name, in the order in which they are listed. Others count as "document".
        self.types = [_TYPE_STRINGS[name] for name in strings if name in _TYPE_STRINGS]
        self._months = [month.strip() for month in strings["months"].split(",")]
        self._seasons = [season.strip() for season in strings["seasons"].split(",")]
        self._dates: dict[Date, str] = {}

    def shown_type(self, entry_type: str) -> str:
        return entry_type if entry_type in self.types else "document"

    def type_name(self, entry_type: str, *, plural: bool = False) -> str:
        name = self.shown_type(entry_type).replace("-", "_")
        return (plural and self.strings.get(f"types_{name}")) or self.strings[f"type_{name}"]

    def date(self, date: Date) -> str:
        if date not in self._dates:
            self._dates[date] = self._date(date)
        return self._dates[date]

    def _date(self, date: Date) -> str:
        end = date.end
        if not date.year:
            return date.text
        if end and end.year == date.year and not date.day:
            text = self.strings.fill("date_month", month=f"{self._period(date)}–{self._period(end)}", year=date.year)
        else:
            text = self._day(date) + (f"–{self._day(end)}" if end else "")
        return f"{text} ({date.text})" if date.text else text

    def _period(self, date: Date) -> str:
        if date.month:
            return self._months[(date.month - 1) % len(self._months)]
        if date.season:
            return self._seasons[(date.season - 1) % len(self._seasons)]
        return self.strings.fill("quarter", number=date.quarter) if date.quarter else ""

    def _day(self, date: Date) -> str:
        period = self._period(date)
        if not period:
            return str(date.year)
        return self.strings.fill("date_day" if date.day else "date_month", day=date.day, month=period, year=date.year)

    def venue(self, entry: Entry) -> str:
        """HTML such as "<i>Journal of Brine</i> 4(2), 10–19, May 2020"."""
        container = f"<i>{entry.container_title.html(links=False)}</i>" if entry.container_title else ""
        if entry.type in SERIAL_TYPES:
            issue = f"({entry.issue})" if entry.issue and entry.volume else entry.issue
            lead = f"{container} {escape(entry.volume + issue, False)}".strip()
            pages = _shown_pages(entry)
            is_lost_among_numbers = pages.isdecimal() and entry.issued.day and not entry.issue
            details = [self.strings.fill("page", pages=pages) if is_lost_among_numbers else pages or entry.number]
        else:
            is_part = container and entry.type in PART_TYPES
            lead = escape(self.strings["in"], False).replace("{title}", container) if is_part else container
            details = self._details(entry)
        when = self.date(entry.issued)
        is_in_the_name = when.isdecimal() and entry.container_title.plain.endswith(f" {when}")  # "ICML 2019"
        details += ("" if is_in_the_name else when, entry.status if entry.status.lower() not in when.lower() else "")
        rest = escape(", ".join(filter(None, details)), False)
        return f"{lead}, {rest}" if lead and rest else lead or rest

    def _details(self, entry: Entry) -> list[str]:
        t, container = self.strings, entry.container_title.plain
        is_plain = entry.type in PART_TYPES or entry.type in {"book", "document"} or container
        kind = entry.genre or ("" if is_plain else self.type_name(entry.type))
        editors = ", ".join(map(str, entry.editors)) if entry.authors else ""
        translators = ", ".join(map(str, entry.named("translator")))
        edition = (
            entry.edition if not entry.edition or " " in entry.edition else t.fill("edition", edition=entry.edition)
        )
        pages = _shown_pages(entry)
        return [
            f"{kind} {entry.number}".strip(),
            entry.event_title if not container else "",
            editors and t.fill("edited_by", names=editors),
            translators and t.fill("translated_by", names=translators),
            edition,
            entry.version and t.fill("version", version=entry.version),
            f"{entry.collection_title} {entry.collection_number}".strip(),
            entry.volume and t.fill("volume", volume=entry.volume + (f"({entry.issue})" if entry.issue else "")),
            pages and t.fill("pages" if "–" in pages or entry.type == "book" else "page", pages=pages),
            entry.publisher if entry.publisher != container else "",
            entry.place or entry.event_place,
        ]


def _shown_pages(entry: Entry) -> str:
    first, _, last = entry.pages.partition("-")
    return first if first == last else entry.pages.replace("-", "–")
