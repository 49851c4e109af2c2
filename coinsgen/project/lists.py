"""Choosing works, and putting them in order and in groups. Every sort is stable, so ties stay in file order."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any

from coinsgen.bibliography.grouping import Group, _numbered, year_of
from coinsgen.bibliography.selection import in_years
from coinsgen.bibliography.sorting import SORT_KEY
from coinsgen.config.settings import Arrangement, Filter, Selection
from coinsgen.formats.fields import Dialect, FieldKind, normalize_field_name, plan_fields
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.values.names import read_name
from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.model.text import comparable, fold
from coinsgen.project.people import Members, givens_agree, surname_key
from coinsgen.styles.web import WebStyle
from coinsgen.utils.slugs import label_slug


class Selector:
    def __init__(self, members: Members, describer: WebStyle, type_order: Iterable[str] = ()) -> None:
        self._members = members
        self._describer = describer
        self._type_order = list(dict.fromkeys([*map(self._shown_type, type_order), *describer.types]))

    def select(self, entries: Iterable[Entry], selection: Selection) -> list[Group]:
        chosen = [entry for entry in entries if self._matches(entry, selection.filter)]
        return self.arrange(
            self.sort(chosen, selection.sort)[: selection.limit] if selection.limit else chosen, selection
        )

    def arrange(self, entries: Sequence[Entry], arrangement: Arrangement) -> list[Group]:
        oldest_first = next((not falls for name, falls in map(_sort_key, arrangement.sort) if name in _DATES), False)
        groups = self.group(self.sort(entries, arrangement.sort), arrangement.group, oldest_first=oldest_first)
        return _numbered(groups, arrangement.numbering)

    def sort(self, entries: Sequence[Entry], keys: Sequence[str]) -> list[Entry]:
        ordered = list(entries)
        for name, falls in map(_sort_key, reversed(keys)):
            if name == "file":
                ordered = list(entries[::-1] if falls else entries)
            else:
                ordered.sort(key=self._key_function(name, entries), reverse=falls)
        return ordered

    def group(self, entries: Sequence[Entry], by: str, *, oldest_first: bool = False) -> list[Group]:
        if by == "none":
            return [Group("", "", entries)] if entries else []
        headings: dict[str, str] = {}
        members: dict[str, list[Entry]] = {}
        for entry in entries:
            for slug, heading in self._labels(entry, by).items():
                headings.setdefault(slug, heading)
                members.setdefault(slug, []).append(entry)
        if by == "year":
            order = sorted(members, key=lambda slug: _year_key(members[slug][0]), reverse=not oldest_first)
        elif by == "type":
            order = sorted(members, key=self._type_order.index)
        else:
            collate = collation(headings.values())
            order = sorted(members, key=lambda slug: (not slug, collate(headings[slug])))
        return [Group(slug, headings[slug], members[slug]) for slug in order]

    def _labels(self, entry: Entry, by: str) -> dict[str, str]:
        describer = self._describer
        if by == "year":
            year = year_of(entry)
            return {year: describer.strings.get(year, year)}
        if by == "type":
            return {describer.shown_type(entry.type): describer.type_name(entry.type, plural=True)}
        if by == "tag":
            return {label_slug(tag): tag for tag in entry.tags} or {"": describer.strings["untagged"]}
        if not entry.creators:
            return {"": describer.strings["no_author"]}
        member = self._members.find(entry.creators[0])
        name = (member.name if member else entry.creators[0]).inverted
        heading = name if entry.authors else f"{name} {describer.strings['editor']}"
        return {label_slug(heading): heading}

    def _shown_type(self, name: str) -> str:
        return self._describer.shown_type(find_type(name))

    def _key_function(self, name: str, entries: Sequence[Entry]) -> Callable[[Entry], Any]:
        if name == "year":
            return _year_key
        if name == "date":
            return lambda entry: (entry.is_forthcoming, bool(entry.issued.year), entry.issued.sort_key)
        if name == "type":
            return lambda entry: self._type_order.index(self._describer.shown_type(entry.type))
        text = _SORT_TEXTS[name]
        collate = collation(map(text, entries))
        return lambda entry: collate(text(entry))

    def _matches(self, entry: Entry, wanted: Filter) -> bool:
        tests = (
            (wanted.key, lambda key: key == entry.key or key in entry.other_keys),
            (wanted.type, lambda name: find_type(name) == entry.type),
            (wanted.tag, lambda tag: label_slug(tag) in map(label_slug, entry.tags)),
            (wanted.years, lambda span: in_years(entry, span)),
            (wanted.author, lambda name: self._is_by(entry, name)),
        )
        return (
            wanted.selected in {None, entry.selected}
            and all(any(map(test, values)) for values, test in tests if values)
            and all(_field_holds(entry, name, text) for name, text in wanted.fields.items())
        )

    def _is_by(self, entry: Entry, typed: str) -> bool:
        wanted = read_name(typed)
        if member := self._members.find(wanted):
            return member in self._members.among(entry)
        return any(
            comparable(typed) == comparable(name.surname)
            or (surname_key(name) == surname_key(wanted) and givens_agree(name, wanted))
            for name in entry.creators
        )


_DATES = frozenset({"date", "year"})
_SORT_TEXTS: dict[str, Callable[[Entry], str]] = {
    "author": lambda entry: "  ".join(name.inverted for name in entry.creators[:6]) or entry.title.plain,
    "title": lambda entry: entry.title.plain.lstrip("\"'“‘«[("),
    "venue": lambda entry: entry.container_title.plain,
    "key": lambda entry: entry.key,
}


def _sort_key(typed: str) -> tuple[str, bool]:
    """The key's name, and whether it runs downwards. Dates do unless told otherwise."""
    sign, name, word = found.groups("") if (found := SORT_KEY.fullmatch(typed.lower())) else ("", "file", "")
    return name, sign == "-" or word == "desc" or (name in _DATES and not sign and not word)


def _year_key(entry: Entry) -> tuple[bool, bool, int]:
    return (True, True, 0) if entry.is_forthcoming else (False, bool(entry.issued.year), entry.issued.year)


def collation(texts: Iterable[str]) -> Callable[[str], Any]:
    """A sort key for these texts. The Unicode tables take a while to load, and Latin letters do not need them."""
    is_latin = all(
        letter.isascii() or not letter.isalpha() for text in texts if not text.isascii() for letter in fold(text)
    )
    return (lambda text: fold(text).replace(",", " ")) if is_latin else _unicode_collation()


@cache
def _unicode_collation() -> Callable[[str], Any]:
    from pyuca import Collator

    return cache(Collator().sort_key)


def _field_holds(entry: Entry, name: str, text: str) -> bool:
    """Whether the field, under any name that a source could give it, has a value that contains the text."""
    (slot,) = plan_fields((name,), entry.type, Dialect.PLAIN, ReadOptions())
    target = {"year": "issued", "date": "issued", "isbn": "isbns", "issn": "issns"}.get(slot.target, slot.target)
    if slot.kind is FieldKind.LINK:
        value: object = entry.get_link(target)
    elif target in entry.__struct_fields__:
        value = getattr(entry, target)
    else:
        value = entry.named(target) or tuple(
            v for field, v in entry.extra if normalize_field_name(field) == normalize_field_name(name)
        )
    return any(fold(text) in fold(str(item)) for item in (value if isinstance(value, tuple) else [value]) if item)
